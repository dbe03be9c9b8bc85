/** The Vierendeel model of a member: its layout, stiffness, forces and deflection. Internal. */
@NullMarked
package org.castella.engine.mechanics.vierendeel;

import org.jspecify.annotations.NullMarked;
