package org.castella.mappers.ifc.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.StepException;

/** Finds which way a body lies, how far it reaches, and where it is best cut across. */
public final class BodyMeasures {
    private static final int MOST_STATIONS = 10;
    private static final int MOST_DIRECTIONS = 1000;
    private static final double PARALLEL = Math.cos(Math.toRadians(1));

    private BodyMeasures() {}

    /**
     * Places at which to cut across a body: midway between its corners, the widest gaps first. Some of them pass
     * through no hole.
     */
    public static double[] stations(Body body, Vector3 origin, Vector3 along) {
        Set<Long> tenths = new HashSet<>();
        double base = origin.dot(along);
        body.pieces(true)
                .forEach(piece ->
                        piece.forEachCorner(corner -> tenths.add(Math.round(10 * (corner.dot(along) - base)))));
        double[] sorted =
                tenths.stream().mapToDouble(tenth -> tenth / 10.0).sorted().toArray();
        NavigableMap<Long, Double> byWidth = new TreeMap<>();
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] - sorted[i - 1] > 0.5) {
                byWidth.putIfAbsent(Math.round(sorted[i] - sorted[i - 1]), (sorted[i] + sorted[i - 1]) / 2);
            }
        }
        return byWidth.descendingMap().values().stream()
                .limit(MOST_STATIONS)
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    public static Extent extent(List<SurfaceMesh> pieces, Vector3 origin, Vector3 along) {
        DoubleSummaryStatistics reach = new DoubleSummaryStatistics();
        double base = origin.dot(along);
        pieces.forEach(piece -> piece.forEachCorner(corner -> reach.accept(corner.dot(along) - base)));
        return new Extent(reach.getMin(), reach.getMax());
    }

    /**
     * Axes whose x is the direction that most of the surface faces, and whose y is the next: in a beam, the normals of
     * the web and the flanges.
     */
    public static Placement mainAxes(List<SurfaceMesh> pieces) {
        List<SurfaceMesh.Face> faces =
                pieces.stream().flatMap(piece -> piece.faces().stream()).toList();
        List<Vector3> normals = faces.stream()
                .map(SurfaceMesh.Face::normal)
                .filter(normal -> normal.length() > 1e-6)
                .toList();
        Vector3 first = commonest(normals);
        Vector3 second = commonest(normals.stream()
                .filter(normal -> Math.abs(normal.unit().dot(first)) < 0.95)
                .toList());
        Vector3 origin = faces.stream()
                .flatMap(face -> face.bounds().stream())
                .flatMap(List::stream)
                .findFirst()
                .orElse(Vector3.ZERO);
        return Placement.of(origin, first.cross(second), first);
    }

    private static Vector3 commonest(List<Vector3> normals) {
        List<Vector3> directions = new ArrayList<>();
        List<Vector3> sums = new ArrayList<>();
        for (Vector3 normal : normals) {
            Vector3 unit = normal.unit();
            int i = 0;
            while (i < directions.size() && Math.abs(directions.get(i).dot(unit)) < PARALLEL) {
                i++;
            }
            if (i == MOST_DIRECTIONS) {
                continue;
            }
            if (i == directions.size()) {
                directions.add(unit);
                sums.add(normal);
            } else {
                sums.set(
                        i,
                        directions.get(i).dot(unit) > 0
                                ? sums.get(i).plus(normal)
                                : sums.get(i).minus(normal));
            }
        }
        return sums.stream()
                .max(Comparator.comparingDouble(Vector3::length))
                .orElseThrow(() -> new StepException("its body has no volume"))
                .unit();
    }
}
