package org.castella.engine.rules.steel.stability;

import org.castella.engine.model.forces.Component;
import org.castella.engine.model.member.Member;

/** Whether the moment diagram between braced points may lower the equivalent uniform moment, about each axis. */
record Bracing(Kind inPlane, Kind sideways) {
    /** What is known of the points that hold the member. */
    enum Kind {
        BRACED,
        SWAY,
        /** Held at points that the member's description does not give. */
        UNKNOWN
    }

    /** A buckling length below this share of the bay cannot come from the ends' fixity in a real frame. */
    private static final double LEAST_RATIO = 0.7;

    static Bracing of(Member member, Case state, Strut strut) {
        double ratio = strut.lengthY() / member.length();
        Kind inPlane = state.swayForce().isPresent() || member.isCantilever() || ratio > 1.001
                ? Kind.SWAY
                : ratio < LEAST_RATIO ? Kind.UNKNOWN : Kind.BRACED;
        double given = member.design().bucklingLengthZ();
        double bay = MomentShape.bays(member, state.diagram(), Component.MZ).stream()
                .mapToDouble(shape -> shape.to() - shape.from())
                .max()
                .orElseThrow();
        boolean continuous = member.restraints().top().continuous()
                || member.restraints().bottom().continuous();
        Kind sideways = continuous || (given > 0 && given < LEAST_RATIO * bay)
                ? Kind.UNKNOWN
                : member.isCantilever() || given > 1.001 * bay ? Kind.SWAY : Kind.BRACED;
        return new Bracing(inPlane, sideways);
    }
}
