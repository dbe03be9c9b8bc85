package org.castella.generator;

import static org.castella.exchange.step.StepWriter.symbol;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.OpeningShape;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.StepValue;
import org.castella.exchange.step.StepValue.Ref;
import org.castella.exchange.step.StepWriter;

/** Draws an opening's outline, about its centre: as corners, or as an exact profile. */
public final class IfcHole {
    private IfcHole() {}

    /** Anticlockwise, with so many sides to a full circle. */
    public static List<Vector3> corners(Opening hole, int sides) {
        double a = hole.length() / 2;
        double b = hole.height() / 2;
        double f = hole.flat() / 2;
        List<Vector3> upper = new ArrayList<>();
        switch (hole.shape()) {
            case CIRCULAR -> {
                return IntStream.range(0, sides)
                        .mapToObj(i -> polar(0, 0, b, 2 * Math.PI * i / sides))
                        .toList();
            }
            case HEXAGONAL -> upper.addAll(List.of(new Vector3(a, 0, 0), new Vector3(f, b, 0)));
            case SINUSOIDAL ->
                IntStream.rangeClosed(0, sides / 2)
                        .forEach(i -> upper.add(new Vector3(
                                a - (a - f) * i * 2 / sides, b * Math.pow(Math.sin(Math.PI * i / sides), 2), 0)));
            case ELONGATED, RECTANGULAR -> {
                double r = hole.shape() == OpeningShape.ELONGATED ? b : hole.cornerRadius();
                IntStream.rangeClosed(0, r > 0 ? sides / 4 : 0)
                        .forEach(i -> upper.add(polar(a - r, b - r, r, 2 * Math.PI * i / sides)));
            }
        }
        for (int i = upper.size() - 1; i >= 0; i--) {
            upper.add(new Vector3(-upper.get(i).x(), upper.get(i).y(), 0));
        }
        return Stream.concat(upper.stream(), upper.stream().map(corner -> corner.times(-1)))
                .map(corner -> new Vector3(corner.x() + 0.0, corner.y() + 0.0, 0))
                .distinct()
                .toList();
    }

    public static Ref profile(IfcDraft ifc, Opening hole) {
        StepValue area = symbol("AREA");
        return switch (hole.shape()) {
            case CIRCULAR ->
                ifc.out.add("IFCCIRCLEPROFILEDEF", area, null, ifc.flatAxes(0, 0), ifc.length(hole.height() / 2));
            case RECTANGULAR ->
                hole.cornerRadius() > 0
                        ? ifc.out.add(
                                "IFCROUNDEDRECTANGLEPROFILEDEF",
                                area,
                                null,
                                ifc.flatAxes(0, 0),
                                ifc.length(hole.length()),
                                ifc.length(hole.height()),
                                ifc.length(hole.cornerRadius()))
                        : ifc.out.add(
                                "IFCRECTANGLEPROFILEDEF",
                                area,
                                null,
                                ifc.flatAxes(0, 0),
                                ifc.length(hole.length()),
                                ifc.length(hole.height()));
            case ELONGATED -> closed(ifc, ifc.is2x3() ? trimmedSlot(ifc, hole) : indexedSlot(ifc, hole));
            case HEXAGONAL, SINUSOIDAL -> closed(ifc, polyline(ifc, corners(hole, 32)));
        };
    }

    public static Ref closed(IfcDraft ifc, Ref curve) {
        return ifc.out.add("IFCARBITRARYCLOSEDPROFILEDEF", symbol("AREA"), null, curve);
    }

    public static Ref polyline(IfcDraft ifc, List<Vector3> corners) {
        List<Ref> points = corners.stream().map(ifc::flatPoint).collect(Collectors.toCollection(ArrayList::new));
        points.add(points.get(0));
        return ifc.out.add("IFCPOLYLINE", points);
    }

    private static Ref indexedSlot(IfcDraft ifc, Opening hole) {
        List<List<Double>> points = corners(hole, 4).stream()
                .map(corner -> ifc.coordinates(corner).subList(0, 2))
                .toList();
        List<Object> segments = List.of(
                indices("IFCARCINDEX", 6, 1, 2),
                indices("IFCLINEINDEX", 2, 3),
                indices("IFCARCINDEX", 3, 4, 5),
                indices("IFCLINEINDEX", 5, 6));
        return ifc.out.add("IFCINDEXEDPOLYCURVE", ifc.out.add("IFCCARTESIANPOINTLIST2D", points), segments, false);
    }

    private static Object indices(String type, Integer... numbers) {
        return Map.entry(type, List.of(numbers));
    }

    private static Ref trimmedSlot(IfcDraft ifc, Opening hole) {
        double r = hole.height() / 2;
        double x = hole.length() / 2 - r;
        List<Ref> segments = new ArrayList<>();
        for (int side : new int[] {1, -1}) {
            Ref arc = ifc.out.add(
                    "IFCTRIMMEDCURVE",
                    ifc.out.add("IFCCIRCLE", ifc.flatAxes(side * x, 0), ifc.length(r)),
                    List.of(StepWriter.typed("IFCPARAMETERVALUE", Math.PI * (1 + side / 2.0))),
                    List.of(StepWriter.typed("IFCPARAMETERVALUE", Math.PI * (1 - side / 2.0))),
                    true,
                    symbol("PARAMETER"));
            Ref line = ifc.out.add(
                    "IFCPOLYLINE",
                    List.of(
                            ifc.flatPoint(new Vector3(side * x, side * r, 0)),
                            ifc.flatPoint(new Vector3(-side * x, side * r, 0))));
            Stream.of(arc, line)
                    .forEach(curve ->
                            segments.add(ifc.out.add("IFCCOMPOSITECURVESEGMENT", symbol("CONTINUOUS"), true, curve)));
        }
        return ifc.out.add("IFCCOMPOSITECURVE", segments, false);
    }

    private static Vector3 polar(double x, double y, double radius, double angle) {
        return new Vector3(
                x + Math.rint(1e6 * radius * Math.cos(angle)) / 1e6,
                y + Math.rint(1e6 * radius * Math.sin(angle)) / 1e6,
                0);
    }
}
