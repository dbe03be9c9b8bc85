package org.castella.generator;

import static org.castella.exchange.step.StepWriter.symbol;
import static org.castella.exchange.step.StepWriter.typed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.ifc.GlobalId;
import org.castella.exchange.step.StepValue;
import org.castella.exchange.step.StepValue.Ref;
import org.castella.exchange.step.StepWriter;
import org.castella.mappers.ifc.geometry.Placement;
import org.jspecify.annotations.Nullable;

/** An IFC file in the making. Its methods take newtons and millimetres, and write the file's own units. */
public final class IfcDraft {
    public final StepWriter out = new StepWriter();
    public final Ref context;

    /** The storey's placement, which is moved and turned so that a reader must follow the chain. */
    final Ref floor;

    final Placement floorFrame = Placement.of(new Vector3(1000, -2000, 500), Vector3.Z, Vector3.Y);

    private final String schema;
    private final double millimetres;
    private final Ref storey;
    private final List<Ref> contained = new ArrayList<>();
    private final Map<String, Ref> steels = new HashMap<>();
    private final @Nullable Ref owner;
    private int links;

    /** The unit of length is 1 or 1000 mm; that of force is the newton with the first, the kilonewton with the second. */
    public IfcDraft(String schema, double millimetres) {
        this.schema = schema;
        this.millimetres = millimetres;
        Ref firm = out.add("IFCORGANIZATION", null, "Castella", null, null, null);
        Ref user = out.add(
                "IFCPERSONANDORGANIZATION",
                out.add("IFCPERSON", null, "Generator", null, null, null, null, null, null),
                firm,
                null);
        owner = out.add(
                "IFCOWNERHISTORY",
                user,
                out.add("IFCAPPLICATION", firm, "1", "Castella", "Castella"),
                null,
                symbol("NOCHANGE"),
                null,
                null,
                null,
                0);
        context = out.add("IFCGEOMETRICREPRESENTATIONCONTEXT", null, "Model", 3, 1e-5, axes(Placement.WORLD), null);
        Ref units = out.add(
                "IFCUNITASSIGNMENT",
                List.of(
                        unit("LENGTHUNIT", millimetres == 1 ? "MILLI" : null, "METRE"),
                        unit("FORCEUNIT", millimetres == 1 ? null : "KILO", "NEWTON"),
                        unit("PLANEANGLEUNIT", null, "RADIAN")));
        Ref project = rooted("IFCPROJECT", "Project", null, null, null, List.of(context), units);
        Ref ground = placement(null, Placement.WORLD);
        Ref building = rooted("IFCBUILDING", "Building", null, ground, null, null, symbol("ELEMENT"), null, null, null);
        floor = placement(ground, floorFrame);
        storey = rooted("IFCBUILDINGSTOREY", "Floor", null, floor, null, null, symbol("ELEMENT"), null);
        link("IFCRELAGGREGATES", project, List.of(building));
        link("IFCRELAGGREGATES", building, List.of(storey));
    }

    /** The GlobalId that an object of that type and name gets. */
    public static String id(String type, String name) {
        return GlobalId.of(type + " " + name);
    }

    public boolean is2x3() {
        return schema.equals("IFC2X3");
    }

    /** The attributes are those after the description. */
    public Ref rooted(String type, String name, Object... more) {
        return out.add(
                type,
                Stream.concat(Stream.of(id(type, name), owner, name, null), Arrays.stream(more))
                        .toArray());
    }

    public Ref link(String type, Object... more) {
        return out.add(
                type,
                Stream.concat(Stream.of(id("link", String.valueOf(++links)), owner, null, null), Arrays.stream(more))
                        .toArray());
    }

    /** A beam, a column or an opening, with one body. */
    public Ref element(String type, String name, Ref placement, String identifier, String kind, List<Ref> items) {
        Ref shape = out.add("IFCPRODUCTDEFINITIONSHAPE", null, null, List.of(shape(identifier, kind, items)));
        Ref element = is2x3()
                ? rooted(type, name, null, placement, shape, null)
                : rooted(type, name, null, placement, shape, null, null);
        if (!type.contains("OPENING") && !type.contains("VOID")) {
            contained.add(element);
        }
        return element;
    }

    public Ref shape(String identifier, String kind, List<Ref> items) {
        return out.add("IFCSHAPEREPRESENTATION", context, identifier, kind, items);
    }

    public Ref steel(String grade) {
        return steels.computeIfAbsent(
                grade, name -> is2x3() ? out.add("IFCMATERIAL", name) : out.add("IFCMATERIAL", name, null, "Steel"));
    }

    public Ref profile(ISection section) {
        TeeSection half = section.top();
        List<Object> attributes = new ArrayList<>(Arrays.asList(
                symbol("AREA"),
                section.name(),
                flatAxes(0, 0),
                length(half.b()),
                length(section.depth()),
                length(half.tw()),
                length(half.tf()),
                half.r() > 0 ? length(half.r()) : null));
        attributes.addAll(Collections.nCopies(is2x3() ? 0 : 2, null));
        return out.add("IFCISHAPEPROFILEDEF", attributes.toArray());
    }

    /** Along the frame's z. */
    public Ref extrusion(Ref profile, Placement frame, double depth) {
        return out.add("IFCEXTRUDEDAREASOLID", profile, axes(frame), direction(Vector3.Z), length(depth));
    }

    public Ref placement(@Nullable Ref parent, Placement frame) {
        return out.add("IFCLOCALPLACEMENT", parent, axes(frame));
    }

    public Ref axes(Placement frame) {
        return out.add("IFCAXIS2PLACEMENT3D", point(frame.origin()), direction(frame.z()), direction(frame.x()));
    }

    public Ref flatAxes(double x, double y) {
        return out.add("IFCAXIS2PLACEMENT2D", flatPoint(new Vector3(x, y, 0)), null);
    }

    public Ref point(Vector3 point) {
        return out.add("IFCCARTESIANPOINT", coordinates(point));
    }

    public Ref flatPoint(Vector3 point) {
        return out.add("IFCCARTESIANPOINT", coordinates(point).subList(0, 2));
    }

    /** To a thousandth of a millimetre, as exporters round them. */
    public List<Double> coordinates(Vector3 point) {
        return Stream.of(point.x(), point.y(), point.z())
                .map(value -> length(Math.rint(1000 * value) / 1000))
                .toList();
    }

    public Ref direction(Vector3 direction) {
        return out.add(
                "IFCDIRECTION",
                Stream.of(direction.x(), direction.y(), direction.z())
                        .map(ratio -> Math.rint(1e12 * ratio) / 1e12)
                        .toList());
    }

    public double length(double size) {
        return size / millimetres;
    }

    /** A force times a length to a power. */
    public double force(double size, int lengthPower) {
        return size / Math.pow(millimetres, 1 + lengthPower);
    }

    public void describe(Ref object, String setName, Map<String, String> texts) {
        List<Ref> properties = new TreeMap<>(texts)
                .entrySet().stream()
                        .map(text -> out.add(
                                "IFCPROPERTYSINGLEVALUE",
                                text.getKey(),
                                null,
                                typed("IFCLABEL", text.getValue()),
                                null))
                        .toList();
        link(
                "IFCRELDEFINESBYPROPERTIES",
                List.of(object),
                out.add("IFCPROPERTYSET", id(setName, object.toString()), owner, setName, null, properties));
    }

    public Path write(Path file) throws IOException {
        if (!contained.isEmpty()) {
            link("IFCRELCONTAINEDINSPATIALSTRUCTURE", List.copyOf(contained), storey);
            contained.clear();
        }
        return Files.write(
                file,
                out.file(schema, "Written by Castella's generator", String.valueOf(file.getFileName()), "Castella"));
    }

    private Ref unit(String type, @Nullable String prefix, String name) {
        return out.add(
                "IFCSIUNIT",
                StepValue.Absent.DERIVED,
                symbol(type),
                prefix == null ? null : symbol(prefix),
                symbol(name));
    }
}
