package org.castella.mappers.ifc.geometry;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.StepException;

/** A bounding box whose sides are parallel to the axes. */
public record Box(Extent x, Extent y, Extent z) {
    /** The box around a body before anything is cut from it. */
    public static Box around(Body solid) {

        if (solid instanceof Prism prism) {
            return new Box(prism.outline().across(), prism.outline().up(), new Extent(0, 1)).placed(prism.frame());
        }
        List<Vector3> corners = new ArrayList<>();
        solid.pieces(false).forEach(piece -> piece.forEachCorner(corners::add));
        if (corners.isEmpty()) {
            throw new StepException("its body has no bounds");
        }
        return around(corners);
    }

    /** The box around a stretch of a member, with x along it and y to its top flange. */
    public static Box around(Section section, Extent along) {
        return new Box(along, Extent.about(0, section.depth()), Extent.about(0, section.width()));
    }

    /** The box around this one once it is placed by the given axes. */
    public Box placed(Placement frame) {
        Vector3 middle = frame.point(x.middle(), y.middle(), z.middle());
        return new Box(
                Extent.about(middle.x(), size(frame, Vector3::x)),
                Extent.about(middle.y(), size(frame, Vector3::y)),
                Extent.about(middle.z(), size(frame, Vector3::z)));
    }

    public boolean meets(Box other) {
        return x.meets(other.x) && y.meets(other.y) && z.meets(other.z);
    }

    Box with(Box other) {
        return new Box(x.with(other.x), y.with(other.y), z.with(other.z));
    }

    private static Box around(List<Vector3> points) {
        return new Box(extent(points, Vector3::x), extent(points, Vector3::y), extent(points, Vector3::z));
    }

    private static Extent extent(List<Vector3> points, ToDoubleFunction<Vector3> coordinate) {
        DoubleSummaryStatistics all = points.stream().mapToDouble(coordinate).summaryStatistics();
        return new Extent(all.getMin(), all.getMax());
    }

    private double size(Placement frame, ToDoubleFunction<Vector3> coordinate) {
        return Math.abs(coordinate.applyAsDouble(frame.x())) * x.length()
                + Math.abs(coordinate.applyAsDouble(frame.y())) * y.length()
                + Math.abs(coordinate.applyAsDouble(frame.z())) * z.length();
    }
}
