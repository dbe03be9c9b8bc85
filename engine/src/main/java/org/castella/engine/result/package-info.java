/** The result tree. Internal. */
@NullMarked
package org.castella.engine.result;

import org.jspecify.annotations.NullMarked;
