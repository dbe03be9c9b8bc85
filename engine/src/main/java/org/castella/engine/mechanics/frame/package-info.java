/** A frame as numbered bars, segments and unknowns. Internal. */
@NullMarked
package org.castella.engine.mechanics.frame;

import org.jspecify.annotations.NullMarked;
