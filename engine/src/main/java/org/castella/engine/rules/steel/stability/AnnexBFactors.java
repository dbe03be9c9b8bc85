package org.castella.engine.rules.steel.stability;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.Channel;
import org.castella.engine.result.Basis;
import org.castella.engine.result.Clause;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.section.shape.SteelI;
import org.castella.engine.rules.steel.section.shape.SteelSection;
import org.castella.engine.rules.steel.stability.bending.BeamBuckling;
import org.castella.engine.rules.steel.stability.bending.MomentShape;
import org.castella.engine.rules.steel.stability.compression.StrutMode;

/** The interaction factors of EN 1993-1-1, Annex B, for one combination. */
final class AnnexBFactors {
    static final Clause CLAUSE =
            Clause.of("EN 1993-1-1", "6.3.3, Annex B", "Compression and bending, method 2", Basis.STANDARD);
    static final Clause EXTENDED = Clause.of(
            "EN 1993-1-1",
            "6.3.3, Annex B",
            "Compression and bending, extended to channels, angles, tees, flats and rods",
            Basis.OWN);

    private static final Term ONE = Term.number(1);

    private final Term cmy;
    private final Term cmz;
    private final Term cmLt;
    private final Shape shape;
    private final boolean twists;

    /** The kinds of section. The annex is written for I-sections and tubes only. */
    enum Shape {
        I,
        TUBE,
        /** Taken as an I-section, but without the relief of 0.6 between the axes. */
        CHANNEL,
        /**
         * Taken as a channel, but its plastic reserve about y is that of an I-section about z, so k_yy has the form of
         * k_zz.
         */
        OTHER;

        static Shape of(SteelSection section) {
            return section instanceof SteelI
                    ? I
                    : section.isClosed() ? TUBE : section.shape() instanceof Channel ? CHANNEL : OTHER;
        }

        boolean isCovered() {
            return this == I || this == TUBE;
        }
    }

    AnnexBFactors(
            Subject subject,
            BayBracing bracing,
            ForceDiagram diagram,
            double minorMoment,
            Shape shape,
            boolean twists) {
        Member member = subject.member();
        this.shape = shape;
        this.twists = twists;

        double aboutY = bracing.inPlane() == BayBracing.Kind.UNKNOWN
                ? 1
                : MomentShape.governing(MomentShape.baysInPlane(member, diagram), MomentShape::cm);
        double aboutZ = minorMoment == 0 || bracing.sideways() == BayBracing.Kind.UNKNOWN
                ? 1
                : overBays(member, diagram, Component.MZ);
        cmy = factor("C_my", aboutY, bracing.inPlane());
        cmz = factor("C_mz", aboutZ, bracing.sideways());
        cmLt = factor(
                "C_mLT",
                twists && BeamBuckling.hasBays(subject) ? overBays(member, diagram, Component.MY) : 1,
                BayBracing.Kind.BRACED);
    }

    private static double overBays(Member member, ForceDiagram diagram, Component moment) {
        return MomentShape.governing(MomentShape.bays(member, diagram, moment), MomentShape::cm);
    }

    private static Term factor(String symbol, double value, BayBracing.Kind kind) {
        return kind == BayBracing.Kind.SWAY && value < 0.9
                ? Term.given(symbol, 0.9, Unit.NONE, "Table B.3, for a sway mode")
                : Term.given(symbol, value, Unit.NONE, "Table B.3");
    }

    Clause clause() {
        return shape.isCovered() ? CLAUSE : EXTENDED;
    }

    InteractionFactors factors(InteractionFactors.Inputs in) {
        // Past n = 1 the member has failed, and the formulas would turn.
        Term ny = in.axial().over(in.y().resistance()).min(1).named("n_y", Unit.NONE);
        Term nz = in.axial().over(in.z().resistance()).min(1).named("n_z", Unit.NONE);
        Term kyy = direct(cmy, in.y(), ny, in.plastic(), shape == Shape.OTHER).named("k_yy", Unit.NONE);
        Term kzz = direct(cmz, in.z(), nz, in.plastic(), shape != Shape.TUBE).named("k_zz", Unit.NONE);
        Term kyz = in.plastic() && shape.isCovered() ? kzz.times(0.6) : kzz;
        Term kzy = twists ? kzyWithTwist(in, nz) : kzyWithoutTwist(in, kyy);
        return new InteractionFactors(kyy, kyz.named("k_yz", Unit.NONE), kzy.named("k_zy", Unit.NONE), kzz);
    }

    /**
     * k_yy or k_zz of Table B.1.
     *
     * @param largeReserve whether the section has as much plastic reserve about this axis as an I-section has about z
     */
    private static Term direct(Term cm, StrutMode mode, Term n, boolean plastic, boolean largeReserve) {
        Term lambda = mode.slenderness().min(1);
        Term slope =
                !plastic ? lambda.times(0.6) : largeReserve ? lambda.times(2).minus(0.6) : lambda.minus(0.2);
        return cm.times(ONE.plus(slope.times(n)));
    }

    /** Table B.1. */
    private Term kzyWithoutTwist(InteractionFactors.Inputs in, Term kyy) {
        return shape.isCovered() ? kyy.times(in.plastic() ? 0.6 : 0.8) : kyy;
    }

    /** Table B.2. */
    private Term kzyWithTwist(InteractionFactors.Inputs in, Term nz) {
        Term lambda = in.z().slenderness().min(1);
        Term kzy = ONE.minus(lambda.times(in.plastic() ? 0.1 : 0.05).times(nz).over(cmLt.minus(0.25)));
        return in.plastic() && shape.isCovered() && lambda.value() < 0.4
                ? kzy.min(in.z().slenderness().plus(0.6))
                : kzy;
    }
}
