package org.castella.engine.rules.steel.stability;

import java.util.List;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.stability.bending.MomentShape;
import org.castella.engine.rules.steel.stability.compression.StrutBuckling;

/**
 * Whether a member is braced or sways, about each axis. That decides how far the shape of its moment diagram may lower
 * the equivalent uniform moment.
 */
record BayBracing(Kind inPlane, Kind sideways) {
    /** What is known of the points that hold the member. */
    enum Kind {
        BRACED,
        SWAY,
        /** Held at points that the member's description does not give. */
        UNKNOWN
    }

    /** A buckling length below this share of the bay cannot come from the ends' fixity in a real frame. */
    private static final double LEAST_RATIO = 0.7;

    static BayBracing of(Subject subject, BucklingCase state) {
        if (!subject.loaded().steps().isEmpty()) {
            return new BayBracing(Kind.UNKNOWN, Kind.UNKNOWN);
        }
        Member member = subject.member();
        StrutBuckling strut = state.strut();
        Restraints restraints = member.restraints();
        double ratio = strut.lengthY() / longest(MomentShape.baysInPlane(member, state.diagram()));
        boolean tip = restraints.isTip(true, member.length()) || restraints.isTip(false, member.length());
        Kind inPlane = state.swayForce().isPresent() || tip || ratio > 1.001
                ? Kind.SWAY
                : ratio < LEAST_RATIO ? Kind.UNKNOWN : Kind.BRACED;
        double given = member.design().bucklingLengthZ();
        double bay = longest(MomentShape.bays(member, state.diagram(), Component.MZ));
        boolean continuous =
                restraints.top().continuous() || restraints.bottom().continuous();
        Kind sideways = continuous || (given > 0 && given < LEAST_RATIO * bay)
                ? Kind.UNKNOWN
                : member.isCantilever() || strut.swaysSideways() || given > 1.001 * bay ? Kind.SWAY : Kind.BRACED;
        return new BayBracing(inPlane, sideways);
    }

    private static double longest(List<MomentShape> bays) {
        return bays.stream()
                .mapToDouble(shape -> shape.to() - shape.from())
                .max()
                .orElseThrow();
    }
}
