package org.castella.mappers.ifc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepFile;
import org.castella.mappers.ifc.source.IfcSource;

/** A small IFC file, written record by record. Each method that adds a record returns its reference, such as "#7". */
public class IfcText {
    public static final String MILLIMETRE = "IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)";
    public static final String METRE = "IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)";
    public static final String KILONEWTON = "IFCSIUNIT(*,.FORCEUNIT.,.KILO.,.NEWTON.)";

    private final String schema;
    private final List<String> records = new ArrayList<>();
    private final List<String> units = new ArrayList<>();

    public IfcText(String schema, String... unitRecords) {
        this.schema = schema;
        Stream.of(unitRecords).forEach(unit -> units.add(append(unit)));
    }

    public static void assertNear(Vector3 actual, double x, double y, double z) {
        assertThat(actual.minus(new Vector3(x, y, z)).length()).as("%s", actual).isLessThan(1e-6);
    }

    public static List<String> codes(List<Note> notes) {
        return notes.stream().map(note -> note.kind().code()).toList();
    }

    /** Each %s in the record takes one of the values. */
    @SuppressWarnings("AnnotateFormatMethod")
    public String add(String record, Object... values) {
        return append(record.formatted(values));
    }

    /** Adds a record whose GlobalId is its name, followed by the attributes from ObjectType on. */
    public String named(String type, String name, String rest, Object... values) {
        return add(type + "('" + name + "',$,'" + name + "',$," + rest + ")", values);
    }

    public void relate(String type, String rest, Object... values) {
        add(type + "('r" + records.size() + "',$,$,$," + rest + ")", values);
    }

    public void declare(String unit) {
        units.add(unit);
    }

    public String point(double x, double y, double z) {
        return add("IFCCARTESIANPOINT((%s,%s,%s))", x, y, z);
    }

    public String direction(Vector3 along) {
        return add("IFCDIRECTION((%s,%s,%s))", along.x(), along.y(), along.z());
    }

    public String axes(String origin, Vector3 z, Vector3 x) {
        return add("IFCAXIS2PLACEMENT3D(%s,%s,%s)", origin, direction(z), direction(x));
    }

    /** A shape with one representation. */
    public String shape(String identifier, String item) {
        String representation = add("IFCSHAPEREPRESENTATION($,'%s','SweptSolid',(%s))", identifier, item);
        return add("IFCPRODUCTDEFINITIONSHAPE($,$,(%s))", representation);
    }

    public String extrusion(String profile, String axes, double length) {
        return add("IFCEXTRUDEDAREASOLID(%s,%s,%s,%s)", profile, axes, direction(Vector3.Z), length);
    }

    /** A closed profile through the points (x1, y1), (x2, y2) and so on. */
    public String polygon(double... pairs) {
        String points = IntStream.rangeClosed(0, pairs.length / 2)
                .mapToObj(i -> point(pairs[2 * i % pairs.length], pairs[(2 * i + 1) % pairs.length], 0))
                .collect(Collectors.joining(","));
        return add("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,%s)", add("IFCPOLYLINE((%s))", points));
    }

    public String text() {
        return "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('" + schema + "'));\nENDSEC;\nDATA;\n" + String.join("", records)
                + "#90000=IFCUNITASSIGNMENT((" + String.join(",", units) + "));\nENDSEC;\nEND-ISO-10303-21;\n";
    }

    public IfcSource source() {
        return new IfcSource("a.ifc", new IfcFile(StepFile.of(text().getBytes(StandardCharsets.UTF_8))));
    }

    public Entity entity(String reference) {
        return source().file()
                .step()
                .find(Long.parseLong(reference.substring(1)))
                .orElseThrow();
    }

    private String append(String record) {
        String reference = "#" + (records.size() + 1);
        records.add(reference + "=" + record + ";\n");
        return reference;
    }
}
