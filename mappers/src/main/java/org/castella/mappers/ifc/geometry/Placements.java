package org.castella.mappers.ifc.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepValue;

/** Reads IFC's lengths, points, directions and coordinate systems, in millimetres. */
public final class Placements {
    private static final int DEEPEST = 200;

    /** No length is greater than this, in mm; not even a map's eastings and northings. */
    private static final double FARTHEST = 1e11;

    private final double millimetres;
    private final double radians;

    /** The placements that others are relative to, by record number. */
    private final Map<Long, Placement> parents = new ConcurrentHashMap<>();

    /** Takes the file's unit of length in millimetres, and its unit of angle in radians. */
    public Placements(double millimetres, double radians) {
        this.millimetres = millimetres;
        this.radians = radians;
    }

    public double length(Entity entity, int attribute) {
        return length(entity, entity.get(attribute));
    }

    /** Reads a length, which is zero when it is unset. */
    public double optionalLength(Entity entity, int attribute) {
        return entity.has(attribute) ? length(entity, attribute) : 0;
    }

    public double length(Entity entity, StepValue value) {
        double length = entity.number(value) * millimetres;
        if (Math.abs(length) > FARTHEST) {
            throw entity.fault("has a length of " + length + " mm");
        }
        return length;
    }

    public double angle(double inFileUnits) {
        return inFileUnits * radians;
    }

    /** Reads a Cartesian point or a vertex. */
    public Vector3 point(Entity point) {
        Entity cartesian = point.is("IFCVERTEXPOINT") ? point.ref(0) : point;
        return coordinates(cartesian, cartesian.get(0));
    }

    Vector3 coordinates(Entity owner, StepValue list) {
        List<StepValue> values = list.items();
        if (values.size() < 2) {
            throw owner.fault("lacks a point's coordinates");
        }
        return new Vector3(
                length(owner, values.get(0)),
                length(owner, values.get(1)),
                values.size() > 2 ? length(owner, values.get(2)) : 0);
    }

    /** Reads a Cartesian point list. */
    List<Vector3> points(Entity list) {
        List<Vector3> points = new ArrayList<>();
        list.get(0).items().forEach(item -> points.add(coordinates(list, item)));
        return points;
    }

    public static Vector3 direction(Entity direction) {
        double[] ratios = Arrays.copyOf(direction.numbers(direction.get(0)), 3);
        Vector3 vector = new Vector3(ratios[0], ratios[1], ratios[2]);
        if (!(vector.length() > 1e-12 && vector.length() < 1e12)) {
            throw direction.fault("points nowhere");
        }
        return vector.unit();
    }

    static Vector3 direction(Entity owner, int attribute, Vector3 usual) {
        return owner.has(attribute) ? direction(owner.ref(attribute)) : usual;
    }

    /** Reads the 2D or 3D axis placement that an attribute refers to; the world's axes when it is unset. */
    public Placement axes(Entity owner, int attribute) {
        if (!owner.has(attribute)) {
            return Placement.WORLD;
        }
        Entity axes = owner.ref(attribute);
        Vector3 origin = axes.has(0) ? point(axes.ref(0)) : Vector3.ZERO;
        return axes.is("IFCAXIS2PLACEMENT2D")
                ? Placement.of(origin, Vector3.Z, direction(axes, 1, Vector3.X))
                : Placement.of(origin, direction(axes, 1, Vector3.Z), direction(axes, 2, Vector3.X));
    }

    /** A product's coordinate system in the world's. */
    public Placement of(Entity product) {
        return chain(product, IfcFile.PLACEMENT);
    }

    /** Reads the object placement that an attribute refers to, through all its parents, in the world's coordinates. */
    public Placement chain(Entity owner, int attribute) {
        return owner.has(attribute) ? placed(owner.ref(attribute), 0) : Placement.WORLD;
    }

    private Placement placed(Entity placement, int depth) {
        if (!placement.is("IFCLOCALPLACEMENT")) {
            throw placement.fault("is a kind of placement that is not read");
        }
        if (depth == DEEPEST) {
            throw placement.fault("is placed relative to itself, or more than " + DEEPEST + " deep");
        }
        if (!placement.has(0)) {
            return axes(placement, 1);
        }
        Entity parent = placement.ref(0);
        Placement outer = parents.get(parent.id());
        if (outer == null) {
            outer = placed(parent, depth + 1);
            parents.put(parent.id(), outer);
        }
        return outer.place(axes(placement, 1));
    }

    /** Reads a Cartesian transformation operator, which may scale and mirror. */
    Placement operator(Entity operator) {
        boolean solid = operator.type().contains("3D");
        Placement turn = Placement.of(
                point(operator.ref(2)),
                solid ? direction(operator, 4, Vector3.Z) : Vector3.Z,
                direction(operator, 0, Vector3.X));
        double mirror = direction(operator, 1, turn.y()).dot(turn.y()) < 0 ? -1 : 1;
        double scale = operator.number(3, 1);
        double scaleY = operator.number(solid ? 5 : 4, scale);
        double scaleZ = solid ? operator.number(6, scale) : 1;
        if (DoubleStream.of(scale, scaleY, scaleZ).map(Math::abs).anyMatch(factor -> factor < 1e-6 || factor > 1e6)) {
            throw operator.fault("has a scale out of all proportion");
        }
        return new Placement(
                turn.origin(),
                turn.x().times(scale),
                turn.y().times(mirror * scaleY),
                turn.z().times(scaleZ));
    }

    /** Where a mapped item puts the representation that it maps. */
    public Placement mapping(Entity mappedItem) {
        return operator(mappedItem.ref(1)).place(axes(mappedItem.ref(0), 0));
    }
}
