package org.castella.generator;

import static org.castella.exchange.step.StepWriter.symbol;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.StepValue.Ref;
import org.castella.mappers.ifc.geometry.Placement;

/**
 * A beam with holes, which can be written in each of the ways that exporters use.
 *
 * @param gamma its turn about its axis, in radians
 * @param holes in order from its start
 * @param sides of a circle, where it is written as faces
 */
public record IfcBeam(String name, Line axis, double gamma, ISection section, List<Opening> holes, int sides) {
    /** How the holes are modelled. */
    public enum Way {
        OPENING_ELEMENTS,
        BOOLEAN_CUTS,
        MAPPED_CUTS,
        BREP,
        PLATES,
        VOIDING_FEATURES,
        ADVANCED_BREP,
        POLYGONS,
        TRIANGLES,
        TRIANGLES_IN_WORLD,
        REFERENCE_VIEW;

        public boolean isIn2x3() {
            return compareTo(PLATES) <= 0;
        }
    }

    public static IfcBeam of(String name, Vector3 start, Vector3 end, ISection section, List<Opening> holes) {
        return new IfcBeam(name, new Line(start, end), 0, section, holes, 24);
    }

    public double length() {
        return axis.length();
    }

    /** IfcBeam's own coordinates in the world's: z along it, y up. */
    public Placement frame() {
        return Placement.of(
                axis.start(), axis.direction(), Axes.of(axis.direction(), gamma).y());
    }

    public Ref write(IfcDraft ifc, Way way) {
        Placement world = way == Way.TRIANGLES_IN_WORLD ? Placement.WORLD : frame();
        Ref placement = ifc.placement(ifc.floor, ifc.floorFrame.local(world));
        String type = axis.direction().z() > 0.99 ? "IFCCOLUMN" : "IFCBEAM";
        BiFunction<String, List<Ref>, Ref> element =
                (kind, items) -> ifc.element(type, name, placement, "Body", kind, items);
        Ref beam = switch (way) {
            case OPENING_ELEMENTS ->
                element.apply("SweptSolid", List.of(ifc.extrusion(ifc.profile(section), Placement.WORLD, length())));
            case VOIDING_FEATURES ->
                element.apply(
                        "SweptSolid",
                        List.of(ifc.extrusion(
                                IfcHole.closed(ifc, IfcHole.polyline(ifc, outline(section))),
                                Placement.WORLD,
                                length())));
            case BOOLEAN_CUTS -> element.apply("CSG", List.of(cuts(ifc, Placement.WORLD)));
            case MAPPED_CUTS -> element.apply("MappedRepresentation", List.of(mapped(ifc)));
            case BREP -> element.apply("Brep", List.of(new IfcFaces(ifc, this, Placement.WORLD, false).facetedBrep()));
            case ADVANCED_BREP ->
                element.apply("AdvancedBrep", List.of(new IfcFaces(ifc, this, Placement.WORLD, false).advancedBrep()));
            case POLYGONS, REFERENCE_VIEW ->
                element.apply("Tessellation", List.of(new IfcFaces(ifc, this, Placement.WORLD, false).polygons()));
            case TRIANGLES, TRIANGLES_IN_WORLD ->
                element.apply(
                        "Tessellation",
                        List.of(new IfcFaces(ifc, this, way == Way.TRIANGLES ? Placement.WORLD : frame(), true)
                                .triangles()));
            case PLATES -> element.apply("SweptSolid", plates(ifc));
        };
        for (int i = 0;
                i < holes.size()
                        && EnumSet.of(Way.OPENING_ELEMENTS, Way.VOIDING_FEATURES, Way.REFERENCE_VIEW)
                                .contains(way);
                i++) {
            boolean feature = way == Way.VOIDING_FEATURES;
            Ref at = feature
                    ? ifc.placement(null, frame().place(across(holes.get(i))))
                    : ifc.placement(placement, across(holes.get(i)));
            ifc.link(
                    "IFCRELVOIDSELEMENT",
                    beam,
                    ifc.element(
                            feature ? "IFCVOIDINGFEATURE" : "IFCOPENINGELEMENT",
                            name + " opening " + (i + 1),
                            at,
                            way == Way.REFERENCE_VIEW ? "Reference" : "Body",
                            "SweptSolid",
                            List.of(ifc.extrusion(IfcHole.profile(ifc, holes.get(i)), Placement.WORLD, 100))));
        }
        ifc.link("IFCRELASSOCIATESMATERIAL", List.of(beam), ifc.steel("S355"));
        return beam;
    }

    /** At a hole's centre, 50 mm before the web, with x along the beam and z through the web. */
    public static Placement across(Opening hole) {
        return Placement.of(new Vector3(50, hole.offset(), hole.x()), Vector3.X.times(-1), Vector3.Z);
    }

    /** Anticlockwise, without fillets. */
    static List<Vector3> outline(ISection section) {
        double b = section.width() / 2;
        double w = section.tw() / 2;
        double h = section.depth() / 2;
        double c = section.hw() / 2;
        double[] pairs = {-b, -h, b, -h, b, -c, w, -c, w, c, b, c, b, h, -b, h, -b, c, -w, c, -w, -c, -b, -c};
        return IntStream.range(0, 12)
                .mapToObj(i -> new Vector3(pairs[2 * i], pairs[2 * i + 1], 0))
                .toList();
    }

    /** As Tekla does, the body is swept from the far end back to the start. */
    private Ref cuts(IfcDraft ifc, Placement frame) {
        Ref body = ifc.extrusion(
                ifc.profile(section),
                frame.place(Placement.of(Vector3.Z.times(length()), Vector3.Z.times(-1), Vector3.X)),
                length());
        for (Opening hole : holes) {
            body = ifc.out.add(
                    "IFCBOOLEANRESULT",
                    symbol("DIFFERENCE"),
                    body,
                    ifc.extrusion(IfcHole.profile(ifc, hole), frame.place(across(hole)), 100));
        }
        return body;
    }

    private Ref mapped(IfcDraft ifc) {
        Placement target = Placement.of(new Vector3(100, 200, 300), Vector3.X, Vector3.Y);
        Ref map = ifc.out.add(
                "IFCREPRESENTATIONMAP",
                ifc.axes(Placement.WORLD),
                ifc.shape("Body", "CSG", List.of(cuts(ifc, target.local(Placement.WORLD)))));
        return ifc.out.add(
                "IFCMAPPEDITEM",
                map,
                ifc.out.add(
                        "IFCCARTESIANTRANSFORMATIONOPERATOR3D",
                        ifc.direction(target.x()),
                        ifc.direction(target.y()),
                        ifc.point(target.origin()),
                        1.0,
                        ifc.direction(target.z())));
    }

    /** Two flanges, and a web plate whose profile has voids. */
    private List<Ref> plates(IfcDraft ifc) {
        Function<Opening, Ref> rim = hole -> IfcHole.polyline(
                ifc,
                IfcHole.corners(hole, sides).stream()
                        .map(new Vector3(hole.x(), hole.offset(), 0)::plus)
                        .toList());
        Ref web = ifc.out.add(
                "IFCARBITRARYPROFILEDEFWITHVOIDS",
                symbol("AREA"),
                null,
                rim.apply(Opening.rectangular(length() / 2, section.hw(), length())),
                holes.stream().map(rim).toList());
        List<Ref> plates = new ArrayList<>(List.of(ifc.extrusion(
                web, Placement.of(Vector3.X.times(section.tw() / 2), Vector3.X.times(-1), Vector3.Z), section.tw())));
        for (int side : new int[] {1, -1}) {
            plates.add(ifc.extrusion(
                    IfcHole.profile(ifc, Opening.rectangular(0, section.top().tf(), section.width())),
                    Placement.WORLD.movedTo(Vector3.Y.times(side * section.flangeSpacing() / 2)),
                    length()));
        }
        return plates;
    }
}
