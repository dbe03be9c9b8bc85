package org.castella.engine.rules.joint;

import org.castella.engine.base.settings.Settings;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.material.Aluminium;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.SectionProperties;

/** The resistances of a circular chord's wall to a brace: EN 1993-1-8, Tables 7.2 and 7.5, times Đuričić's k_al for aluminium. */
final class ChordWall {
    /** A brace as the formulas see it. */
    record Brace(Term d, Term angle) {
        static Brace of(TubeJoint joint, TubeArm arm, int number) {
            return new Brace(
                    Term.given("d_" + number, arm.d(), Unit.MM),
                    Term.given("theta_" + number, Math.asin(joint.sine(arm)), Unit.DEGREES));
        }

        Term sine() {
            return angle.sin();
        }
    }

    private static final Term ONE = Term.number(1);

    private final SectionProperties properties;
    private final Term d0;
    private final Term t0;
    private final Term gamma;
    private final Term strength;
    private final Term design;

    ChordWall(TubeJoint joint, Settings settings) {
        TubeArm chord = joint.chord();
        properties = chord.member().section().properties();
        d0 = Term.given("d_0", chord.d(), Unit.MM, "chord " + chord.member().name());
        t0 = Term.given("t_0", chord.t(), Unit.MM);
        gamma = d0.over(t0.times(2)).named("gamma", Unit.NONE);
        Term gammaM5 = Term.given("gamma_M5", settings.get(JointRules.GAMMA_M5), Unit.NONE);
        double weakest =
                joint.chords().stream().mapToDouble(ChordWall::strength).min().orElseThrow();
        if (chord.member().material() instanceof Aluminium alloy) {
            strength = Term.given("f_o", weakest, Unit.MPA);
            Term widest = Term.given(
                    "d_max",
                    joint.braces().stream().mapToDouble(TubeArm::d).max().orElseThrow(),
                    Unit.MM,
                    "the widest brace");
            design = softening(alloy, widest).times(strength).over(gammaM5);
        } else {
            strength = Term.given("f_y0", weakest, Unit.MPA);
            design = (weakest > 355
                            ? Term.given("k_fy", 0.9, Unit.NONE, "above S355, 7.1.1(4)")
                                    .times(strength)
                            : strength)
                    .over(gammaM5);
        }
    }

    /** f_y or f_o. */
    static double strength(TubeArm arm) {
        Material material = arm.member().material();
        return material instanceof Aluminium alloy ? alloy.proofStrength() : ((Steel) material).fy(arm.t());
    }

    /** The strength in the formulas, with every factor on it. */
    double designStrength() {
        return design.value();
    }

    /** n_p by eq. 7.2; compression is positive. */
    Term chordStress(JointForces forces) {
        return Term.given("N_p,Ed", forces.preload(), Unit.KN, "chord's compression without the braces' components")
                .over(Term.given("A_0", properties.area(), Unit.MM2))
                .plus(Term.given("M_0,Ed", forces.chordMoment(), Unit.KNM)
                        .over(Term.given("W_el,0", properties.welY(), Unit.MM3)))
                .named("sigma_p,Ed", Unit.MPA)
                .over(strength)
                .max(0)
                .named("n_p", Unit.NONE);
    }

    /** k_p. It stays just above zero, so that a chord far past yield fails the joint and gives no NaN. */
    static Term stressFactor(Term chordStress) {
        Term factor = ONE.minus(chordStress.times(0.3).times(ONE.plus(chordStress)));
        return (factor.value() > 1e-3 ? factor : factor.max(1e-3)).named("k_p", Unit.NONE);
    }

    /** The axial resistance of a T or Y joint. */
    Term asYJoint(Brace brace, Term kp) {
        return gamma.pow(0.2)
                .times(face(brace, kp))
                .times(Term.number(2.8).plus(beta(brace).squared().times(14.2)));
    }

    /** The axial resistance of a K or N joint. The compressed brace's diameter sets it for both braces. */
    Term asKJoint(Brace brace, Brace compressed, Term gap, Term kp) {
        Term kg = gamma.pow(0.2)
                .times(ONE.plus(gamma.pow(1.2)
                        .times(0.024)
                        .over(ONE.plus(gap.times(0.5).over(t0).minus(1.33).exp()))))
                .named("k_g", Unit.NONE);
        return kg.times(face(brace, kp))
                .times(Term.number(1.8).plus(compressed.d().times(10.2).over(d0)));
    }

    /** The axial resistance of an X joint. */
    Term asXJoint(Brace brace, Term kp) {
        return face(brace, kp).times(5.2).over(ONE.minus(beta(brace).times(0.81)));
    }

    Term faceInPlane(Brace brace, Term kp) {
        return face(brace, kp)
                .times(4.85)
                .times(brace.d())
                .times(gamma.sqrt())
                .times(beta(brace))
                .named("M_ip,Rd", Unit.KNM);
    }

    Term faceOutOfPlane(Brace brace, Term kp) {
        return face(brace, kp)
                .times(2.7)
                .times(brace.d())
                .over(ONE.minus(beta(brace).times(0.81)))
                .named("M_op,Rd", Unit.KNM);
    }

    /** A brace that is wider than the chord's bore bears on its sides, and cannot punch through. */
    boolean canPunch(Brace brace) {
        return brace.d().value() <= d0.value() - 2 * t0.value() + 1e-9;
    }

    Term punching(Brace brace) {
        return shear(brace).times(Term.PI).times(ONE.plus(brace.sine())).over(2).named("N_1,Rd", Unit.KN);
    }

    Term punchingInPlane(Brace brace) {
        return shear(brace)
                .times(brace.d())
                .times(ONE.plus(brace.sine().times(3)))
                .over(4)
                .named("M_ip,Rd", Unit.KNM);
    }

    Term punchingOutOfPlane(Brace brace) {
        return shear(brace)
                .times(brace.d())
                .times(Term.number(3).plus(brace.sine()))
                .over(4)
                .named("M_op,Rd", Unit.KNM);
    }

    private Term shear(Brace brace) {
        return design.over(Term.SQRT3)
                .times(t0)
                .times(brace.d())
                .over(brace.sine().squared());
    }

    private Term face(Brace brace, Term kp) {
        return kp.times(design).times(t0.squared()).over(brace.sine());
    }

    private Term beta(Brace brace) {
        Term ratio = brace.d().over(d0);
        return (ratio.value() > 1 ? ratio.min(1) : ratio).named("beta", Unit.NONE);
    }

    /** Eqs. 5.18 and 5.19 of the thesis: the mean strength round the chord. A small chord is softened all round, and no more. */
    private Term softening(Aluminium alloy, Term brace) {
        Term width = Term.given("b_haz", alloy.hazWidth(t0.value()), Unit.MM);
        Term rho = Term.given("f_o,haz", alloy.heatAffected().proof(), Unit.MPA)
                .over(strength)
                .min(1)
                .named("rho_o,haz", Unit.NONE);
        Term round = Term.PI.times(d0);
        Term soft = d0.times(brace.over(d0).min(1).asin())
                .plus(width.times(2))
                .min(width.times(4))
                .min(round)
                .named("L_haz", Unit.MM, "softened part of the chord's circumference");
        return ONE.minus(ONE.minus(rho).times(soft).over(round)).named("k_al", Unit.NONE, "a research proposal");
    }
}
