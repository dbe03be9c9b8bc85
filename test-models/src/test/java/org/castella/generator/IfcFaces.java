package org.castella.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.OpeningShape;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.StepValue;
import org.castella.exchange.step.StepValue.Ref;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.geometry.SurfaceMesh;

/** A welded beam with its holes as faces, in IfcBeam's coordinates: z along it, y up. */
final class IfcFaces {
    private final IfcDraft ifc;
    private final IfcBeam beam;
    private final Placement frame;

    /** Each face is its outer loop, then its inner ones. */
    private final List<List<List<Vector3>>> faces = new ArrayList<>();

    private final Map<Vector3, Integer> corners = new LinkedHashMap<>();

    /** The corners are written in the frame. Convex faces have no inner loops; with them, faces meet at T-junctions. */
    IfcFaces(IfcDraft ifc, IfcBeam beam, Placement frame, boolean convex) {
        this.ifc = ifc;
        this.beam = beam;
        this.frame = frame;
        List<Vector3> outline = IfcBeam.outline(beam.section());
        double half = beam.section().tw() / 2;
        for (int i = 0; i < outline.size(); i++) {
            Vector3 from = outline.get(i);
            Vector3 to = outline.get((i + 1) % outline.size());
            Vector3 outward = to.minus(from).cross(Vector3.Z);
            Vector3 along = Vector3.Z.times(beam.length());
            boolean web = Math.abs(from.x()) == half && from.x() == to.x();
            if (web && convex) {
                strips(from.x(), outward);
                continue;
            }
            add(outward, List.of(from, to, to.plus(along), from.plus(along)));
            for (Opening hole : web ? beam.holes() : List.<Opening>of()) {
                faces.get(faces.size() - 1).add(facing(outward.times(-1), rim(hole, from.x())));
            }
        }
        for (double z : new double[] {0, beam.length()}) {
            for (int[] part : convex
                    ? new int[][] {{0, 1, 2, 11}, {3, 4, 9, 10}, {5, 6, 7, 8}}
                    : new int[][] {IntStream.range(0, 12).toArray()}) {
                add(
                        Vector3.Z.times(z - 1),
                        Arrays.stream(part)
                                .mapToObj(outline::get)
                                .map(corner -> corner.plus(Vector3.Z.times(z)))
                                .toList());
            }
        }
    }

    Ref facetedBrep() {
        walls(hole -> true);
        Map<Vector3, Ref> points = new HashMap<>();
        return brep(
                "IFCFACETEDBREP",
                faces.stream()
                        .map(face -> ifc.out.add(
                                "IFCFACE",
                                bounds(face.stream()
                                        .map(loop -> ifc.out.add(
                                                "IFCPOLYLOOP",
                                                loop.stream()
                                                        .map(corner -> points.computeIfAbsent(
                                                                corner, at -> ifc.point(frame.point(at))))
                                                        .toList()))
                                        .toList())))
                        .toList());
    }

    Ref polygons() {
        walls(hole -> true);
        List<Ref> records = faces.stream()
                .map(face -> face.size() == 1
                        ? ifc.out.add("IFCINDEXEDPOLYGONALFACE", indices(face.get(0)))
                        : ifc.out.add(
                                "IFCINDEXEDPOLYGONALFACEWITHVOIDS",
                                indices(face.get(0)),
                                face.stream().skip(1).map(this::indices).toList()))
                .toList();
        return ifc.out.add("IFCPOLYGONALFACESET", pointList(), true, records, null);
    }

    Ref triangles() {
        walls(hole -> true);
        List<List<Integer>> triangles = new ArrayList<>();
        for (List<List<Vector3>> face : faces) {
            List<Integer> loop = indices(face.get(0));
            IntStream.range(2, loop.size())
                    .forEach(i -> triangles.add(List.of(loop.get(0), loop.get(i - 1), loop.get(i))));
        }
        return ifc.out.add("IFCTRIANGULATEDFACESET", pointList(), null, true, triangles, null);
    }

    /** Round holes have true circles for edges and two half cylinders for walls, as Revit writes them. */
    Ref advancedBrep() {
        walls(hole -> hole.shape() != OpeningShape.CIRCULAR);
        Map<List<Vector3>, Ref> edges = new HashMap<>();
        Map<Vector3, Ref> vertices = new HashMap<>();
        Map<List<Vector3>, Ref> arcs = new HashMap<>();
        List<Ref> records = new ArrayList<>();
        Function<Vector3, Ref> vertex =
                corner -> vertices.computeIfAbsent(corner, at -> ifc.out.add("IFCVERTEXPOINT", ifc.point(at)));
        BiFunction<Vector3, Vector3, Ref> straight = (from, to) -> edges.containsKey(List.of(to, from))
                ? oriented(edges.get(List.of(to, from)), false)
                : oriented(
                        edges.computeIfAbsent(
                                List.of(from, to),
                                ends -> ifc.out.add(
                                        "IFCEDGECURVE",
                                        vertex.apply(from),
                                        vertex.apply(to),
                                        ifc.out.add("IFCPOLYLINE", List.of(ifc.point(from), ifc.point(to))),
                                        true)),
                        true);
        Map<Set<Vector3>, Ref> roundLoops = new HashMap<>();
        for (Opening hole : beam.holes().stream()
                .filter(one -> one.shape() == OpeningShape.CIRCULAR)
                .toList()) {
            double half = beam.section().tw() / 2;
            BiFunction<Double, Integer, Vector3> at =
                    (x, side) -> new Vector3(x, hole.offset(), hole.x() + side * hole.height() / 2);
            BiFunction<Double, Integer, Ref> arc = (x, side) -> arcs.computeIfAbsent(
                    List.of(at.apply(x, side)),
                    key -> ifc.out.add(
                            "IFCEDGECURVE",
                            vertex.apply(at.apply(x, side)),
                            vertex.apply(at.apply(x, -side)),
                            ifc.out.add(
                                    "IFCCIRCLE",
                                    ifc.axes(Placement.of(at.apply(x, 0), Vector3.X, Vector3.Z)),
                                    ifc.length(hole.height() / 2)),
                            true));
            for (int side : new int[] {1, -1}) {
                Ref wall = ifc.out.add(
                        "IFCEDGELOOP",
                        List.of(
                                oriented(arc.apply(half, side), true),
                                straight.apply(at.apply(half, -side), at.apply(-half, -side)),
                                oriented(arc.apply(-half, side), false),
                                straight.apply(at.apply(-half, side), at.apply(half, side))));
                records.add(ifc.out.add(
                        "IFCADVANCEDFACE",
                        bounds(List.of(wall)),
                        ifc.out.add(
                                "IFCCYLINDRICALSURFACE",
                                ifc.axes(Placement.of(at.apply(0.0, 0), Vector3.X, Vector3.Z)),
                                ifc.length(hole.height() / 2)),
                        false));
                roundLoops.put(
                        Set.copyOf(rim(hole, side * half)),
                        ifc.out.add(
                                "IFCEDGELOOP",
                                List.of(
                                        oriented(arc.apply(side * half, 1), side < 0),
                                        oriented(arc.apply(side * half, -1), side < 0))));
            }
        }
        for (List<List<Vector3>> face : faces) {
            List<Ref> loops = face.stream()
                    .map(loop -> roundLoops.computeIfAbsent(
                            Set.copyOf(loop),
                            key -> ifc.out.add(
                                    "IFCEDGELOOP",
                                    IntStream.range(0, loop.size())
                                            .mapToObj(i -> straight.apply(loop.get(i), loop.get((i + 1) % loop.size())))
                                            .toList())))
                    .toList();
            Ref plane = ifc.out.add(
                    "IFCPLANE",
                    ifc.axes(Placement.of(face.get(0).get(0), new SurfaceMesh.Face(face).normal(), Vector3.Z)));
            records.add(ifc.out.add("IFCADVANCEDFACE", bounds(loops), plane, true));
        }
        return brep("IFCADVANCEDBREP", records);
    }

    private Ref oriented(Ref edge, boolean forward) {
        return ifc.out.add("IFCORIENTEDEDGE", StepValue.Absent.DERIVED, StepValue.Absent.DERIVED, edge, forward);
    }

    private List<Ref> bounds(List<Ref> loops) {
        return IntStream.range(0, loops.size())
                .mapToObj(i -> ifc.out.add(i == 0 ? "IFCFACEOUTERBOUND" : "IFCFACEBOUND", loops.get(i), true))
                .toList();
    }

    private Ref brep(String type, List<Ref> records) {
        return ifc.out.add(type, ifc.out.add("IFCCLOSEDSHELL", records));
    }

    private void walls(Predicate<Opening> wanted) {
        Vector3 across = Vector3.X.times(beam.section().tw());
        for (Opening hole : beam.holes().stream().filter(wanted).toList()) {
            List<Vector3> rim = facing(Vector3.X, rim(hole, -beam.section().tw() / 2));
            for (int i = 0; i < rim.size(); i++) {
                Vector3 next = rim.get((i + 1) % rim.size());
                faces.add(List.of(List.of(next, rim.get(i), rim.get(i).plus(across), next.plus(across))));
            }
        }
    }

    /** One face of the web: a panel between holes, and a strip from each side of a hole to the nearer flange. */
    private void strips(double x, Vector3 outward) {
        double top = beam.section().hw() / 2;
        double from = 0;
        for (Opening hole : beam.holes()) {
            add(
                    outward,
                    List.of(
                            new Vector3(x, -top, from),
                            new Vector3(x, -top, hole.start()),
                            new Vector3(x, top, hole.start()),
                            new Vector3(x, top, from)));
            List<Vector3> rim = rim(hole, x);
            for (int i = 0; i < rim.size(); i++) {
                Vector3 a = rim.get(i);
                Vector3 b = rim.get((i + 1) % rim.size());
                double y = b.z() < a.z() ? top : -top;
                if (a.z() != b.z()) {
                    add(outward, List.of(a, b, new Vector3(x, y, b.z()), new Vector3(x, y, a.z())));
                }
            }
            from = hole.end();
        }
        add(
                outward,
                List.of(
                        new Vector3(x, -top, from),
                        new Vector3(x, -top, beam.length()),
                        new Vector3(x, top, beam.length()),
                        new Vector3(x, top, from)));
    }

    private List<Vector3> rim(Opening hole, double x) {
        return IfcHole.corners(hole, beam.sides()).stream()
                .map(corner -> new Vector3(x, hole.offset() + corner.y(), hole.x() + corner.x()))
                .toList();
    }

    private void add(Vector3 outward, List<Vector3> loop) {
        faces.add(new ArrayList<>(List.of(facing(outward, loop))));
    }

    private static List<Vector3> facing(Vector3 outward, List<Vector3> loop) {
        List<Vector3> turned = new ArrayList<>(loop);
        if (new SurfaceMesh.Face(List.of(loop)).normal().dot(outward) < 0) {
            Collections.reverse(turned);
        }
        return turned;
    }

    private List<Integer> indices(List<Vector3> loop) {
        return loop.stream()
                .map(corner -> corners.computeIfAbsent(corner, key -> corners.size() + 1))
                .toList();
    }

    private Ref pointList() {
        return ifc.out.add(
                "IFCCARTESIANPOINTLIST3D",
                corners.keySet().stream()
                        .map(frame::point)
                        .map(ifc::coordinates)
                        .toList());
    }
}
