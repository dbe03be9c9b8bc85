/**
 * Every equation solver and eigenvalue search that the engine has of its own. Internal.
 *
 * <ul>
 * <li>A whole frame is sparse. {@link SparseFactorisation} solves it, in the order that {@link MinimumDegree} gives.
 *   {@link StabilityEquations} and {@link LowestModes} find its buckling modes by {@link Lanczos}.
 * <li>One member or one plate is a narrow band. {@link CriticalFactor} finds its critical load by factorising a
 *   {@link Band} for one trial load after another. That proves a lower bound, but would be too slow for a frame.
 * <li>A Vierendeel model is a narrow band too, solved by {@link BandEquations}. That divides by its pivots, where
 *   {@link Band} multiplies by their inverses for speed. They differ only in round-off, but round-off decides which of
 *   two symmetric bars is reported as governing, so one cannot stand in for the other.
 * <li>{@link Complementarity} finds which tension-only bars are slack, on a {@link UpdatableCholesky}.
 * <li>{@link SmallMatrices} serves an element's flexibility and a member's torsion.
 * </ul>
 *
 * <p>EJML has a sparse Cholesky factor, but no order that keeps it sparse and no sparse eigenvalue search. It also
 * stops at the first zero pivot, where we must go on to name the mechanism, and it cannot drop a row from a factor. Its
 * dense routines could replace {@link SmallMatrices}, at the price of other round-off in every frame's results. The
 * tests use them as the judge of the sparse solvers.
 */
@NullMarked
package org.castella.engine.mechanics.solver;

import org.jspecify.annotations.NullMarked;
