package org.castella.mappers.ifc.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepException;

/** Reads the body of one product. What it cannot read it throws as a {@link StepException}. */
public final class BodyReader {
    private static final int DEEPEST = 32;
    private static final int MOST_ITEMS = 5000;
    private static final int MOST_FACES = 300_000;

    private final Placements placements;
    private final ProfileOutlines outlines;
    private int items;
    private int faces;

    public BodyReader(Placements placements, ProfileOutlines outlines) {
        this.placements = placements;
        this.outlines = outlines;
    }

    /** Reads shape representations, placed by the given axes. */
    public Body of(List<Entity> representations, Placement frame) {
        return of(representations, frame, 0);
    }

    private Body of(List<Entity> representations, Placement frame, int depth) {
        List<Body> parts = new ArrayList<>();
        for (Entity representation : representations) {
            for (Entity item : representation.refs(3)) {
                if (!isDrawing(item.type())) {
                    parts.add(item(item, frame, depth));
                }
            }
        }
        return Body.Union.of(parts);
    }

    private static boolean isDrawing(String type) {
        return type.endsWith("CURVE")
                || (type.endsWith("SET") && !type.endsWith("FACESET"))
                || type.equals("IFCPOLYLINE")
                || type.equals("IFCBOUNDINGBOX");
    }

    private Body item(Entity item, Placement frame, int depth) {
        count(item, depth);
        Body solid = solid(item, frame, depth);
        if (!item.is("IFCMAPPEDITEM")) {
            faces += faceCount(solid);
        }
        if (faces > MOST_FACES) {
            throw item.fault("is part of a body with more than " + MOST_FACES + " faces");
        }
        return solid;
    }

    private static int faceCount(Body solid) {
        if (solid instanceof Prism prism) {
            return prism.outline().loops().stream().mapToInt(Loop::size).sum();
        }
        return solid instanceof SurfaceMesh mesh ? mesh.faces().size() : 0;
    }

    private Body solid(Entity item, Placement frame, int depth) {
        return switch (item.type()) {
            case "IFCEXTRUDEDAREASOLID" -> {
                Placement axes = frame.place(placements.axes(item, 1));
                Vector3 sweep =
                        axes.direction(Placements.direction(item.ref(2))).times(placements.length(item, 3));
                yield new Prism(
                        outlines.of(item.ref(0)), new Placement(axes.origin(), axes.x(), axes.y(), sweep), item.ref(0));
            }
            case "IFCSURFACECURVESWEPTAREASOLID",
                    "IFCFIXEDREFERENCESWEPTAREASOLID",
                    "IFCSWEPTDISKSOLID",
                    "IFCSWEPTDISKSOLIDPOLYGONAL" -> new SweepReader(placements, outlines).of(item, frame);
            case "IFCMAPPEDITEM" -> of(List.of(item.ref(0).ref(1)), frame.place(placements.mapping(item)), depth + 1);
            case "IFCBOOLEANRESULT", "IFCBOOLEANCLIPPINGRESULT" -> operations(item, frame, depth);
            case "IFCCSGSOLID" -> item(item.ref(0), frame, depth + 1);
            case "IFCFACETEDBREP", "IFCADVANCEDBREP", "IFCFACETEDBREPWITHVOIDS", "IFCADVANCEDBREPWITHVOIDS" ->
                new MeshReader(placements, frame)
                        .shells(Stream.concat(item.refs(0).stream(), item.refs(1).stream())
                                .toList());
            case "IFCSHELLBASEDSURFACEMODEL", "IFCFACEBASEDSURFACEMODEL" ->
                new MeshReader(placements, frame).shells(item.refs(0));
            case "IFCTRIANGULATEDFACESET", "IFCPOLYGONALFACESET" -> new MeshReader(placements, frame).faceSet(item);
            case "IFCHALFSPACESOLID", "IFCBOXEDHALFSPACE" -> halfSpace(item, frame);
            case "IFCPOLYGONALBOUNDEDHALFSPACE" -> {
                Placement axes = frame.place(placements.axes(item, 2));
                Body column = prism(
                        new Curves(placements).loop(item.ref(3)), axes.shifted(0, 0, -Body.FAR / 4), Body.FAR / 2);
                yield new Body.Intersection(column, halfSpace(item, frame));
            }
            case "IFCBLOCK" -> {
                Placement axes = frame.place(placements.axes(item, 0));
                double x = outlines.size(item, 1);
                double y = outlines.size(item, 2);
                yield prism(ProfileOutlines.rectangle(x, y, 0), axes.shifted(x / 2, y / 2, 0), outlines.size(item, 3));
            }
            case "IFCRIGHTCIRCULARCYLINDER" ->
                prism(
                        ProfileOutlines.ellipse(outlines.size(item, 2), outlines.size(item, 2)),
                        frame.place(placements.axes(item, 0)),
                        outlines.size(item, 1));
            default -> throw item.fault("is a kind of solid that is not read");
        };
    }

    /**
     * Reads boolean operations. Tekla nests one for each cut, hundreds deep, so the first operands are followed in a
     * loop.
     */
    private Body operations(Entity last, Placement frame, int depth) {
        Deque<Entity> steps = new ArrayDeque<>();
        Entity first = last;
        while (first.type().startsWith("IFCBOOLEAN")) {
            count(first, depth);
            steps.push(first);
            first = first.ref(1);
        }
        Body result = item(first, frame, depth + 1);
        for (int level = depth + 1; !steps.isEmpty(); level++) {
            String operator = steps.element().symbol(0);
            List<Body> operands = new ArrayList<>();
            do {
                operands.add(item(steps.pop().ref(2), frame, level));
            } while (!operator.equals("INTERSECTION")
                    && !steps.isEmpty()
                    && steps.element().symbol(0).equals(operator));
            result = switch (operator) {
                case "DIFFERENCE" -> new Body.Difference(result, operands);
                case "INTERSECTION" -> new Body.Intersection(result, operands.get(0));
                case "UNION" ->
                    new Body.Union(
                            Stream.concat(Stream.of(result), operands.stream()).toList());
                default -> throw last.fault("has the unknown operator " + operator);
            };
        }
        return result;
    }

    private Body halfSpace(Entity item, Placement frame) {
        if (!item.ref(0).is("IFCPLANE")) {
            throw item.ref(0).fault("is a kind of surface that is not read");
        }
        Placement plane = frame.place(placements.axes(item.ref(0), 0));
        // A true agreement flag means that the normal points away from the material.
        return new Body.HalfSpace(
                plane.origin(), plane.z().unit().times(item.symbol(1).equals("F") ? -1 : 1));
    }

    private static Body prism(Loop outline, Placement axes, double length) {
        return new Prism(
                Region.of(outline),
                new Placement(axes.origin(), axes.x(), axes.y(), axes.z().times(length)),
                null);
    }

    private void count(Entity item, int depth) {
        if (depth > DEEPEST || ++items > MOST_ITEMS) {
            throw item.fault("is part of itself, or of a body with more than " + MOST_ITEMS + " parts or " + DEEPEST
                    + " levels");
        }
    }
}
