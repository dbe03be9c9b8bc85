package org.castella.engine.model.member;

import org.castella.engine.model.forces.ForceDiagram;

/**
 * One bar of the analysis model as a part of a member.
 *
 * @param start where along the member the bar's span begins
 * @param reversed the bar runs against the member
 * @param turned the bar's z axis points to the member's bottom flange
 */
public record BarSpan(String bar, double start, double length, boolean reversed, boolean turned) {
    /** A diagram in the bar's axes, in the member's. */
    public ForceDiagram inMemberAxes(ForceDiagram diagram) {
        ForceDiagram upright = turned ? diagram.turnedOver() : diagram;
        return reversed ? upright.reversed() : upright;
    }
}
