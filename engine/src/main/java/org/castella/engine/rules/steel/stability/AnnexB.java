package org.castella.engine.rules.steel.stability;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.member.Member;
import org.castella.engine.result.Basis;
import org.castella.engine.result.Clause;
import org.castella.engine.rules.check.Subject;

/** The interaction factors of EN 1993-1-1, Annex B, for one combination. */
final class AnnexB {
    static final Clause CLAUSE =
            Clause.of("EN 1993-1-1", "6.3.3, Annex B", "Compression and bending, method 2", Basis.STANDARD);
    private static final Term ONE = Term.number(1);

    private final Term cmy;
    private final Term cmz;
    private final Term cmLt;
    private final boolean open;
    private final boolean twists;

    AnnexB(Subject subject, Bracing bracing, Case state, boolean open, boolean twists) {
        Member member = subject.member();
        this.open = open;
        this.twists = twists;
        ForceDiagram diagram = state.diagram();
        double aboutY = bracing.inPlane() == Bracing.Kind.UNKNOWN
                ? 1
                : MomentShape.governing(MomentShape.baysInPlane(member, diagram), MomentShape::annexB);
        double aboutZ = state.minorMoment() == 0 || bracing.sideways() == Bracing.Kind.UNKNOWN
                ? 1
                : overBays(member, diagram, Component.MZ);
        cmy = factor("C_my", aboutY, bracing.inPlane());
        cmz = factor("C_mz", aboutZ, bracing.sideways());
        cmLt = factor(
                "C_mLT",
                twists && Beam.hasBays(subject) ? overBays(member, diagram, Component.MY) : 1,
                Bracing.Kind.BRACED);
    }

    private static double overBays(Member member, ForceDiagram diagram, Component moment) {
        return MomentShape.governing(MomentShape.bays(member, diagram, moment), MomentShape::annexB);
    }

    private static Term factor(String symbol, double value, Bracing.Kind kind) {
        return kind == Bracing.Kind.SWAY && value < 0.9
                ? Term.given(symbol, 0.9, Unit.NONE, "Table B.3, for a sway mode")
                : Term.given(symbol, value, Unit.NONE, "Table B.3");
    }

    InteractionFactors factors(InteractionFactors.Inputs in) {
        // Past n = 1 the member has failed, and the formulas would turn.
        Term ny = in.axial().over(in.y().resistance()).min(1).named("n_y", Unit.NONE);
        Term nz = in.axial().over(in.z().resistance()).min(1).named("n_z", Unit.NONE);
        Term ly = in.y().slenderness().min(1);
        Term lz = in.z().slenderness().min(1);
        Term kyy = cmy.times(ONE.plus((in.plastic() ? ly.minus(0.2) : ly.times(0.6)).times(ny)))
                .named("k_yy", Unit.NONE);
        Term slope = !in.plastic() ? lz.times(0.6) : open ? lz.times(2).minus(0.6) : lz.minus(0.2);
        Term kzz = cmz.times(ONE.plus(slope.times(nz))).named("k_zz", Unit.NONE);
        Term kzy = kyy.times(in.plastic() ? 0.6 : 0.8);
        if (twists) {
            kzy = ONE.minus(lz.times(in.plastic() ? 0.1 : 0.05).times(nz).over(cmLt.minus(0.25)));
            if (in.plastic() && lz.value() < 0.4) {
                kzy = kzy.min(in.z().slenderness().plus(0.6));
            }
        }
        return new InteractionFactors(
                kyy, (in.plastic() ? kzz.times(0.6) : kzz).named("k_yz", Unit.NONE), kzy.named("k_zy", Unit.NONE), kzz);
    }
}
