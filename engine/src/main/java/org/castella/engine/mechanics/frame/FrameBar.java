package org.castella.engine.mechanics.frame;

import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;

/**
 * A bar turned to its member's direction and axes. Every x is along the member.
 *
 * @param origin the place of its first end
 */
public record FrameBar(
        int index, Bar bar, FrameMember owner, BarSpan span, double from, double to, Vector3 origin, Axes axes) {

    static FrameBar of(int index, Bar bar, Line line, FrameMember owner, BarSpan span, double from) {
        Axes own = Axes.of(line.direction(), bar.gamma());
        Vector3 x = own.x().times(span.reversed() ? -1 : 1);
        Vector3 z = own.z().times(span.turned() ? -1 : 1);
        return new FrameBar(
                index,
                bar,
                owner,
                span,
                from,
                from + line.length(),
                span.reversed() ? line.end() : line.start(),
                new Axes(x, z.cross(x), z));
    }

    public String name() {
        return bar.name();
    }

    public double length() {
        return to - from;
    }

    public Bar.End first() {
        return span.reversed() ? bar.end() : bar.start();
    }

    public Bar.End last() {
        return span.reversed() ? bar.start() : bar.end();
    }

    public Vector3 at(double x) {
        return origin.plus(axes.x().times(x - from));
    }

    /** A distance from the bar's own start, along the member. */
    public double along(double distance) {
        return span.reversed() ? to - distance : from + distance;
    }

    /** A vector in the bar's own axes, in the global ones. */
    public Vector3 fromOwnAxes(Vector3 own) {
        int x = span.reversed() ? -1 : 1;
        int z = span.turned() ? -1 : 1;
        return axes.toGlobal(new Vector3(x * own.x(), x * z * own.y(), z * own.z()));
    }

    public boolean isColumn() {
        return axes.isUpright();
    }
}
