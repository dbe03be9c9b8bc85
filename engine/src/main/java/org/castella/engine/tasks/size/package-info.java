/** The search for the lightest section and opening layout. Internal. */
@NullMarked
package org.castella.engine.tasks.size;

import org.jspecify.annotations.NullMarked;
