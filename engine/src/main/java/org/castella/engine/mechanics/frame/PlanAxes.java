package org.castella.engine.mechanics.frame;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/** Finds the two horizontal axes on which a frame is set out. */
final class PlanAxes {
    private static final double QUARTER = Math.PI / 2;

    /** Bars within this angle of one another, or of a right angle, are set out together. */
    private static final double ALIKE = Math.toRadians(0.5);

    private PlanAxes() {}

    /** Those along which most of its beams run, by length; without beams, those of most of its columns. */
    static List<Vector3> of(Structure structure) {
        if (structure.plane() != Structure.Plane.SPACE) {
            return List.of(Vector3.X, Vector3.Y);
        }
        Map<Double, Double> lengths = new LinkedHashMap<>();
        for (Bar bar : structure.bars().values()) {
            structure.axes(bar).ifPresent(axes -> {
                Vector3 heading = axes.isUpright() ? axes.y() : axes.x();
                double own = Math.IEEEremainder(Math.atan2(heading.y(), heading.x()), QUARTER);
                double angle = lengths.keySet().stream()
                        .filter(known -> Math.abs(Math.IEEEremainder(known - own, QUARTER)) < ALIKE)
                        .findFirst()
                        .orElse(own);
                lengths.merge(
                        angle,
                        axes.isUpright()
                                ? 1
                                : structure.length(bar) * structure.bars().size(),
                        Double::sum);
            });
        }
        double angle = lengths.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0.0);
        Vector3 first = new Vector3(Math.cos(angle), Math.sin(angle), 0);
        return Math.abs(angle) < ALIKE ? List.of(Vector3.X, Vector3.Y) : List.of(first, Vector3.Z.cross(first));
    }
}
