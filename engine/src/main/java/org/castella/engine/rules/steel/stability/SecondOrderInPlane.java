package org.castella.engine.rules.steel.stability;

import java.util.Arrays;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.section.SectionForces;
import org.castella.engine.rules.steel.section.shape.SteelSection;
import org.castella.engine.rules.steel.stability.compression.StrutBuckling;
import org.castella.engine.rules.strut.Euler;

/**
 * The moments of a bowed beam-column in its web's plane, to second order. Between pins they are the exact solution, as a
 * sine series; otherwise every moment is amplified as the bow is.
 */
final class SecondOrderInPlane {
    /** The n-th sine wave is amplified by less than 1/n² of the first, so a few are enough. */
    private static final int WAVES = 5;

    private static final int STEPS = 32;
    private static final double[][] SINES = new double[WAVES][STEPS];

    /** The amplification grows without bound at the critical force, by when the member has long failed. */
    private static final double NEAR_CRITICAL = 0.999;

    static {
        for (int n = 0; n < WAVES; n++) {
            int wave = n + 1;
            Arrays.setAll(SINES[n], i -> Math.sin(wave * Math.PI * (i + 0.5) / STEPS));
        }
    }

    private final BucklingCase state;
    private final double length;
    private final double criticalForce;
    private final boolean pinEnded;
    private final boolean alreadyIncluded;
    private final Term bow;

    /** The first-order moment as a sine series. */
    private final double[] waves = new double[WAVES];

    SecondOrderInPlane(Subject subject, SteelSection section, BucklingCase state) {
        this.state = state;
        StrutBuckling strut = state.strut();
        length = subject.member().length();
        criticalForce = state.aboutY().critical().value();
        pinEnded = state.swayForce().isEmpty()
                && subject.loaded().steps().isEmpty()
                && Math.abs(strut.lengthY() - length) < 1e-3 * length;
        alreadyIncluded = subject.effect(state.loading().combination())
                .filter(effect -> effect.bowIncluded() && effect.swayIncluded())
                .isPresent();
        double bowLength = state.swayForce().isEmpty()
                ? strut.lengthY()
                : Euler.length(
                        section.steel().elasticModulus() * section.gross().iy(), criticalForce);
        bow = alreadyIncluded
                ? Term.given("e_0", 0, Unit.MM, "the forces hold the bow")
                : Term.given("e_0", bowLength / strut.curve(true).lengthOverBow(), Unit.MM, "Table 5.1");
        for (int i = 0; i < STEPS; i++) {
            double moment = state.diagram().after(length * (i + 0.5) / STEPS).my();
            for (int n = 0; n < WAVES; n++) {
                waves[n] += 2 * moment * SINES[n][i] / STEPS;
            }
        }
    }

    /** e_0; zero where the frame's analysis has had the bow already. */
    Term bow() {
        return bow;
    }

    /** The size of the moment at a cross-section, under a multiple of the combination. */
    double moment(SectionForces cut, double factor) {
        double axial = factor * state.compression();
        double ratio = alreadyIncluded ? 0 : Math.min(NEAR_CRITICAL, axial / criticalForce);
        double first = factor * cut.forces().my();
        double shifted = factor * cut.compression() * state.moduli().shift();
        if (!pinEnded) {
            return (Math.abs(first) + axial * bow.value() + shifted) / (1 - ratio);
        }
        double s = cut.x() / length;
        double bowed = 4 * s * (1 - s);
        double twiceCosine = 2 * Math.cos(Math.PI * s);
        double sine = Math.sin(Math.PI * s);
        double previous = 0;
        for (int n = 1; n <= WAVES; n++) {
            double growth = sine * ratio / (n * n - ratio);
            first += factor * waves[n - 1] * growth;
            bowed += n % 2 == 1 ? 32 * growth / (Math.PI * Math.PI * Math.PI * n * n * n) : 0;
            // The sine of the next wave follows from those of the last two.
            double next = twiceCosine * sine - previous;
            previous = sine;
            sine = next;
        }
        return Math.abs(first) + axial * bow.value() * bowed + shifted / (1 - ratio);
    }
}
