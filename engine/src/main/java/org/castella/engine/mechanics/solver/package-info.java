/** Sparse symmetric equations and their buckling eigenvalue. Internal. */
@NullMarked
package org.castella.engine.mechanics.solver;

import org.jspecify.annotations.NullMarked;
