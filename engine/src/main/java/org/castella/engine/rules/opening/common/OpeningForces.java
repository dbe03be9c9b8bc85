package org.castella.engine.rules.opening.common;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LoadState;

/**
 * The forces at one opening under one combination.
 *
 * @param centre at the opening's centre
 * @param shear V_Ed of the shear and Vierendeel checks, by its size
 * @param edgeShear the largest over the opening, by its size
 * @param highest the most sagging moment over the opening
 * @param lowest the most hogging one
 * @param serviceShear the largest at the centre under the SLS combinations; zero where there are none
 * @param beside the point loads on the web within half the opening's height of either end
 */
public record OpeningForces(
        String combination,
        InternalForces centre,
        double shear,
        double edgeShear,
        double highest,
        double lowest,
        TeeLoad top,
        TeeLoad bottom,
        double serviceShear,
        double beside)
        implements LoadState<OpeningForces> {
    /**
     * The loads on one tee, by their size.
     *
     * @param spread the mean over the opening
     * @param points the sum of the point loads
     * @param reaction the larger share of them at either end
     */
    public record TeeLoad(double spread, double points, double reaction) {
        TeeLoad times(double factor) {
            return new TeeLoad(factor * spread, factor * points, factor * reaction);
        }
    }

    @Override
    public OpeningForces times(double factor) {
        return new OpeningForces(
                combination,
                centre.times(factor),
                factor * shear,
                factor * edgeShear,
                factor * highest,
                factor * lowest,
                top.times(factor),
                bottom.times(factor),
                factor * serviceShear,
                factor * beside);
    }

    public TeeLoad load(Side side) {
        return side == Side.TOP ? top : bottom;
    }

    /** The sum of the point loads on both tees. */
    public double points() {
        return top.points() + bottom.points();
    }

    public Term n() {
        return Term.given("N_Ed", centre.n(), Unit.KN);
    }

    public Term m() {
        return Term.given("M_Ed", centre.my(), Unit.KNM);
    }

    public Term v() {
        return Term.given("V_Ed", shear, Unit.KN);
    }

    /** Every force that a check at the opening grows with, given the axial force in the bottom tee. */
    public double[] effects(double inBottomTee) {
        return new double[] {
            centre.n(),
            centre.my(),
            inBottomTee,
            centre.n() - inBottomTee,
            Math.abs(centre.vz()),
            Math.abs(centre.mz()),
            shear,
            edgeShear,
            highest,
            lowest,
            top.spread(),
            top.points(),
            top.reaction(),
            bottom.spread(),
            bottom.points(),
            bottom.reaction(),
            beside
        };
    }
}
