/** Solves a frame: its load cases, its buckling modes and its second-order equilibrium. Internal. */
@NullMarked
package org.castella.engine.mechanics.analysis;

import org.jspecify.annotations.NullMarked;
