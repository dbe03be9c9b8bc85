package org.castella.mappers.ifc.physical;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.RoundBar;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepException;
import org.castella.mappers.ifc.geometry.Body;
import org.castella.mappers.ifc.geometry.Extent;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.geometry.Prism;
import org.castella.mappers.ifc.geometry.Region;
import org.castella.mappers.ifc.geometry.SurfaceMesh;
import org.castella.mappers.ifc.source.OutlineSections;
import org.castella.mappers.ifc.source.ProfileSections;
import org.castella.mappers.ifc.source.Shaped;
import org.jspecify.annotations.Nullable;

/**
 * The straight bar that a body was cut from.
 *
 * @param profile null when it was measured
 * @param axes on the section's mid-depth: x along the bar, y to its top flange, so that xy is the web's plane
 */
record UncutBar(Shaped shaped, @Nullable Entity profile, Placement axes) {
    private static final int MOST_STATIONS = 10;
    private static final int MOST_DIRECTIONS = 1000;
    private static final double PARALLEL = Math.cos(Math.toRadians(1));

    Section section() {
        return shaped.section();
    }

    /** From the profile of a plain extrusion, else by cutting across the body. */
    static UncutBar of(Body body, ProfileSections profiles) {
        Body base = body;
        while (base instanceof Body.Difference cut) {
            base = cut.base();
        }
        if (base instanceof Body.Swept swept) {
            base = swept.longest();
        }
        if (base instanceof Prism prism && prism.profile() != null && isPlain(prism.frame())) {
            Shaped shaped = profiles.of(prism.profile());
            Placement across = new Placement(
                    prism.frame().origin(),
                    prism.frame().x(),
                    prism.frame().y(),
                    prism.frame().z().unit());
            if (!prism.profile().type().endsWith("VOIDS") || !(shaped.section() instanceof OtherSection)) {
                return placed(shaped, prism.profile(), across);
            }
        }
        return measured(base);
    }

    /** Neither scaled nor skew. */
    private static boolean isPlain(Placement sweep) {
        return Math.abs(sweep.x().length() - 1) < 1e-6
                && Math.abs(sweep.y().length() - 1) < 1e-6
                && Math.abs(sweep.z().unit().dot(sweep.x().cross(sweep.y()))) > 1 - 1e-9;
    }

    private static UncutBar placed(Shaped shaped, @Nullable Entity profile, Placement across) {
        Placement section = across.place(shaped.axes());
        return new UncutBar(
                shaped,
                profile,
                new Placement(
                        section.origin(), across.z(), section.y(), across.z().cross(section.y())));
    }

    private static UncutBar measured(Body body) {
        List<SurfaceMesh> pieces = body.pieces(false).toList();
        Placement main = mainAxes(pieces);
        List<Vector3> axes = Stream.of(main.x(), main.y(), main.z())
                .map(axis ->
                        Map.entry(axis, -extent(pieces, main.origin(), axis).length()))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        List<UncutBar> readings = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            Vector3 along = axes.get(i);
            for (double station : stations(body, main.origin(), along)) {
                Placement across =
                        Placement.of(main.origin().plus(along.times(station)), along, axes.get(i == 2 ? 1 : 2));
                Region cut = body.slice(across);
                UncutBar stock = placed(OutlineSections.measure(cut), null, across);
                if (stock.section() instanceof ISection) {
                    return stock;
                }
                // Any bar is a rectangle when it is cut lengthwise, and a cope leaves a tee.
                if (!cut.isEmpty() && (readings.isEmpty() || isThinWalled(stock.section()))) {
                    readings.add(stock);
                }
            }
            UncutBar first = readings.isEmpty() ? null : readings.get(0);
            if (first != null && isThinWalled(first.section()) && isSlender(first, pieces)) {
                return first;
            }
        }
        if (readings.isEmpty()) {
            throw new StepException("its body has no volume");
        }
        UncutBar widest = readings.get(0);
        return isSlender(widest, pieces) && !(widest.section() instanceof OtherSection)
                ? widest
                : readings.stream()
                        .filter(stock -> isThinWalled(stock.section()))
                        .filter(stock -> !(stock.section() instanceof TeeSection) || stock.equals(widest))
                        .findFirst()
                        .orElse(widest);
    }

    private static boolean isThinWalled(Section section) {
        return !(section instanceof OtherSection || section instanceof FlatBar || section instanceof RoundBar);
    }

    private static boolean isSlender(UncutBar stock, List<SurfaceMesh> pieces) {
        return extent(pieces, stock.axes.origin(), stock.axes.x()).length()
                > 3 * Math.max(stock.section().depth(), stock.section().width());
    }

    /** Midway between the planes in which the body has corners, the widest gaps first: some of them pass through no hole. */
    static double[] stations(Body body, Vector3 origin, Vector3 along) {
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

    static Extent extent(List<SurfaceMesh> pieces, Vector3 origin, Vector3 along) {
        DoubleSummaryStatistics reach = new DoubleSummaryStatistics();
        double base = origin.dot(along);
        pieces.forEach(piece -> piece.forEachCorner(corner -> reach.accept(corner.dot(along) - base)));
        return new Extent(reach.getMin(), reach.getMax());
    }

    /** Square to the two directions that most of the surface faces: those of the web and the flanges. Its x is the first. */
    static Placement mainAxes(List<SurfaceMesh> pieces) {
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
