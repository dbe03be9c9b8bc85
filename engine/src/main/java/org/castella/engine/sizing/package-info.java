/** The search for the lightest section and opening layout. Internal. */
@NullMarked
package org.castella.engine.sizing;

import org.jspecify.annotations.NullMarked;
