package org.castella.engine.rules.opening.tees;

import java.util.HashMap;
import java.util.Map;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.result.Clause;
import org.castella.engine.rules.opening.common.OpeningClauses;
import org.jspecify.annotations.Nullable;

/** The moment that an end of a tee resists under axial force and shear, and the shear that the tee can carry by it. */
final class TeeHinge {
    /** M_NV,T,Rd, with the class and the rule that gave it. */
    record Moment(Term resistance, Term sectionClass, Clause clause) {}

    /** The shear at which the thinned stem leaves Class 2, and the elastic resistance beyond it. */
    private record ClassChange(Term shear, Tee.Resistance beyond) {}

    /** Between half its shear resistance and the whole. */
    private static final int SHEAR_LEVELS = 40;

    /** Over this much of the shear ratio above one half the exact solution takes over, so that the resistance has no step. */
    private static final double FADE = 0.05;

    private final Tee tee;
    private final TeePlates plates;
    private final Term shear;
    private final Tee.Resistance full;
    private final Map<Integer, Tee.Resistance> levels = new HashMap<>();
    private @Nullable ExactPlasticTee exact;
    private @Nullable ClassChange classChange;

    TeeHinge(Tee tee) {
        this.tee = tee;
        plates = tee.plates();
        shear = tee.shear();
        full = tee.resistance();
    }

    Moment moment(Term axialForce, Term shearForce) {
        return moment(tee.resistance(shearForce), axialForce, shearForce.value());
    }

    /**
     * The shear at which the tee fails at once by turning elastic, its moment growing with the shear; else null. Without it
     * a low utilisation would hide that the tee is about to fail.
     */
    @Nullable
    Term classLimit(Term axialForce, double shearForce, double moment) {
        double v = Math.abs(shearForce);
        if (v <= shear.value() / 2 || !full.isPlastic() || plates.slenderStem() == TeePlates.SlenderStem.PLASTIC) {
            return null;
        }
        if (classChange == null) {
            classChange = classChange();
        }
        double limit = classChange.shear().value();
        return v <= limit
                        && Math.abs(moment) * limit / v
                                > classChange.beyond().momentWith(axialForce).value()
                ? classChange.shear()
                : null;
    }

    /** The shear that the tee carries over a lever before its stem is thinned. */
    double lowShearCapacity(Term axialForce, double lever) {
        return Math.min(shear.value() / 2, 2 * full.momentWith(axialForce.value()) / lever);
    }

    /** The greatest shear that it carries over a lever, with the thinning that this shear causes. */
    double shearCapacity(Term axialForce, double lever) {
        double low = lowShearCapacity(axialForce, lever);
        if (low < shear.value() / 2) {
            return low;
        }
        int passes = 0;
        int fails = SHEAR_LEVELS + 1;
        double beyond = 0;
        while (fails - passes > 1) {
            int level = (passes + fails) / 2;
            Tee.Resistance left = levels.computeIfAbsent(level, key -> tee.resistance(Term.number(shearAt(key))));
            double carried =
                    2 * moment(left, axialForce, shearAt(level)).resistance().value() / lever;
            if (carried >= shearAt(level)) {
                passes = level;
            } else {
                fails = level;
                beyond = carried;
            }
        }
        return Math.max(shearAt(passes), beyond);
    }

    private ClassChange classChange() {
        double ratio = (1
                        + Math.sqrt(1
                                - plates.leastCompactThickness()
                                        / plates.shape().tw()))
                / 2;
        return new ClassChange(
                Term.given(
                        "V_" + tee.name() + ",class",
                        ratio * shear.value() * (1 - 1e-9),
                        Unit.KN,
                        "at which the thinned stem leaves Class 2"),
                tee.resistance(Term.number(ratio * shear.value() * (1 + 1e-9))));
    }

    private double shearAt(int level) {
        return shear.value() * (SHEAR_LEVELS + level) / (2 * SHEAR_LEVELS);
    }

    /** Under high shear the plastic rule is held against the exact solution, and the lower stands. */
    Moment moment(Tee.Resistance left, Term axialForce, double shearForce) {
        Term rule = left.momentWith(axialForce);
        Clause clause = left.isPlastic() ? OpeningClauses.VIERENDEEL_PLASTIC : OpeningClauses.VIERENDEEL_ELASTIC;
        double ratio = Math.abs(shearForce) / shear.value();
        if (left.isPlastic() && ratio > 0.5) {
            if (exact == null) {
                exact = ExactPlasticTee.of(
                        full.profile(), plates.shape().tw(), plates.shape().tf() / 2);
            }
            double fyd = tee.steel().fyd().value();
            Term solved = Term.given(
                    "M_exact," + tee.name(),
                    fyd * exact.modulus(axialForce.value() / fyd, ratio),
                    Unit.KNM,
                    "exact plastic solution under N and V, the mean of both ends");
            clause = solved.value() < rule.value() ? OpeningClauses.VIERENDEEL_EXACT : clause;
            Term weight = Term.given(
                    "k_exact", (ratio - 0.5) / FADE, Unit.NONE, "rises from 0 to 1 as μ goes from 0.5 to 0.55");
            rule = weight.value() >= 1
                    ? rule.min(solved)
                    : rule.minus(weight.times(rule.minus(solved).max(0)));
        }
        return new Moment(rule.named("M_NV," + tee.name() + ",Rd", Unit.KNM), left.sectionClass(), clause);
    }
}
