package org.castella.engine.rules.opening.tees;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.result.Clause;
import org.castella.engine.rules.opening.common.OpeningClauses;
import org.jspecify.annotations.Nullable;

/** The moment that an end of a tee resists under axial force and shear. */
final class TeeHinge {
    /** M_NV,T,Rd, with the class and the rule that gave it. */
    record Moment(Term formula, String subscript, Term sectionClass, Clause clause) {
        Term resistance() {
            return formula.named("M_NV," + subscript + ",Rd", Unit.KNM);
        }

        Moment withSubscript(String other) {
            return new Moment(formula, other, sectionClass, clause);
        }
    }

    /** The shear at which the thinned stem leaves Class 2, and the elastic resistance just beyond it. */
    private record ClassChange(Term shear, Tee.Resistance beyond) {}

    /** The exact solution takes over as μ rises by this much above one half, so that the resistance has no step. */
    private static final double FADE = 0.05;

    private final Tee tee;
    private final TeePlates plates;
    private @Nullable ExactPlasticTee exact;
    private @Nullable ClassChange classChange;

    TeeHinge(Tee tee) {
        this.tee = tee;
        plates = tee.plates();
    }

    Moment mNVRd(Term axialForce, Term shearForce) {
        return mNVRd(tee.resistance(shearForce), axialForce, shearForce.value());
    }

    /**
     * M_NV,T,Rd, given what the shear leaves of the tee: elastic by prEN 1993-1-13, 8.4, or plastic by SCI P355, 3.4.
     * Under high shear the plastic rule is compared with the exact solution, and the lower stands.
     */
    Moment mNVRd(Tee.Resistance left, Term axialForce, double shearForce) {
        Term rule = left.momentWith(axialForce);
        Clause clause = left.isPlastic() ? OpeningClauses.VIERENDEEL_PLASTIC : OpeningClauses.VIERENDEEL_ELASTIC;
        double mu = Math.abs(shearForce) / tee.shear().value();
        if (left.isPlastic() && mu > 0.5) {
            Term solved = mExact(axialForce, mu);
            clause = solved.value() < rule.value() ? OpeningClauses.VIERENDEEL_EXACT : clause;
            rule = fadedInto(solved, rule, mu);
        }
        return new Moment(rule, tee.name(), left.sectionClass(), clause);
    }

    /**
     * V_T,class: the shear at which the thinned stem leaves Class 2 (prEN 1993-1-13, 7.5), if the tee would fail there at
     * once, its moment growing with the shear; else null. Without this limit, a low utilisation would hide that the tee
     * is about to fail.
     */
    @Nullable
    Term vClass(Term axialForce, double shearForce, double moment) {
        double v = Math.abs(shearForce);
        if (v <= tee.shear().value() / 2 || !tee.isPlastic() || plates.slenderStem() == TeePlates.SlenderStem.PLASTIC) {
            return null;
        }
        if (classChange == null) {
            classChange = classChange();
        }
        double limit = classChange.shear().value();
        double momentThere = Math.abs(moment) * limit / v;
        return v <= limit
                        && momentThere
                                > classChange.beyond().momentWith(axialForce).value()
                ? classChange.shear()
                : null;
    }

    private Term mExact(Term axialForce, double mu) {
        if (exact == null) {
            exact = ExactPlasticTee.of(
                    tee.resistance().profile(),
                    plates.shape().tw(),
                    plates.shape().tf() / 2);
        }
        double fyd = tee.steel().fyd().value();
        return Term.given(
                "M_exact," + tee.name(),
                fyd * exact.modulus(axialForce.value() / fyd, mu),
                Unit.KNM,
                "exact plastic solution under N and V, the mean of both ends");
    }

    /** M − k_exact max(M − M_exact, 0), which ends as the lower of the two. */
    private static Term fadedInto(Term solved, Term rule, double mu) {
        Term kExact =
                Term.given("k_exact", (mu - 0.5) / FADE, Unit.NONE, "rises from 0 to 1 as μ goes from 0.5 to 0.55");
        return kExact.value() >= 1
                ? rule.min(solved)
                : rule.minus(kExact.times(rule.minus(solved).max(0)));
    }

    /** Solves t_w,eff = t_w (1 − (2μ − 1)²) for μ, at the least thickness of a Class 2 stem. */
    private ClassChange classChange() {
        double lost = 1 - plates.leastCompactThickness() / plates.shape().tw();
        double shear = (1 + Math.sqrt(lost)) / 2 * tee.shear().value();
        return new ClassChange(
                Term.given(
                        "V_" + tee.name() + ",class",
                        shear * (1 - 1e-9),
                        Unit.KN,
                        "at which the thinned stem leaves Class 2"),
                tee.resistance(Term.number(shear * (1 + 1e-9))));
    }
}
