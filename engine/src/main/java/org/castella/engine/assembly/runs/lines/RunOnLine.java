package org.castella.engine.assembly.runs.lines;

import org.castella.engine.mechanics.frame.BendingPlane;
import org.castella.engine.model.input.Run;
import org.castella.engine.model.member.Hold;

/** A run, with the line from which it was cut and the numbers of its end nodes on that line. */
public record RunOnLine(Run run, BarLine line, int from, int to) {
    public RunOnLine with(Run other) {
        return new RunOnLine(other, line, from, to);
    }

    /** Whether a node, numbered along the run, is held in a plane. */
    public boolean isHeld(int node, BendingPlane plane) {
        Hold hold = run.nodes().get(node).hold();
        return plane == BendingPlane.WEB ? hold.inPlane() : hold.isHeldSideways();
    }

    public double shortestBarAt(int node) {
        return line.legsAt(from + node).stream()
                .mapToDouble(leg -> leg.to() - leg.from())
                .min()
                .orElseThrow();
    }
}
