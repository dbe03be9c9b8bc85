/** A structure as the stiffness method sees it: numbered bars, their segments and the unknowns. Internal. */
@NullMarked
package org.castella.engine.mechanics.frame;

import org.jspecify.annotations.NullMarked;
