package org.castella.plugin.report.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;

/** Fits points in space into a drawing: square on if they lie in one of the global planes, else from a corner above. */
record Projection(Vector3 right, Vector3 up, double factor, double left, double top, double height) {
    private static final double MARGIN = 34;
    private static final double TALLEST = 400;
    /** In mm. */
    private static final double FLAT = 1;

    private static final double TURN = Math.toRadians(32);
    private static final double TILT = Math.toRadians(24);

    static Projection of(List<Vector3> points) {
        Vector3 right = new Vector3(Math.cos(TURN), Math.sin(TURN), 0);
        Vector3 up = Vector3.Z.cross(right).times(Math.sin(TILT)).plus(Vector3.Z.times(Math.cos(TILT)));
        if (extent(points, Vector3.Y) < FLAT || extent(points, Vector3.X) < FLAT) {
            right = extent(points, Vector3.Y) < FLAT ? Vector3.X : Vector3.Y;
            up = Vector3.Z;
        } else if (extent(points, Vector3.Z) < FLAT) {
            right = Vector3.X;
            up = Vector3.Y;
        }
        double factor = Math.min(
                (Svg.WIDTH - 4 * MARGIN) / Math.max(FLAT, extent(points, right)),
                TALLEST / Math.max(FLAT, extent(points, up)));
        return new Projection(
                right,
                up,
                factor,
                (Svg.WIDTH - factor * extent(points, right)) / 2
                        - factor * range(points, right).getMin(),
                MARGIN + factor * range(points, up).getMax(),
                2 * MARGIN + factor * extent(points, up));
    }

    double x(Vector3 point) {
        return left + factor * point.dot(right);
    }

    double y(Vector3 point) {
        return top - factor * point.dot(up);
    }

    Svg.Trace line(Svg.Trace trace, Line line) {
        return trace.from(x(line.start()), y(line.start())).to(x(line.end()), y(line.end()));
    }

    private static double extent(List<Vector3> points, Vector3 direction) {
        DoubleSummaryStatistics range = range(points, direction);
        return range.getMax() - range.getMin();
    }

    private static DoubleSummaryStatistics range(List<Vector3> points, Vector3 direction) {
        return points.stream().mapToDouble(direction::dot).summaryStatistics();
    }
}
