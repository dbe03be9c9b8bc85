package org.castella.mappers.sap.frames;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.sap.export.CsiExport;
import org.castella.mappers.sap.export.Facts;
import org.castella.mappers.sap.export.FieldQuantity;
import org.castella.mappers.sap.export.TableKind;

/** How a frame lies between its joints and meets them. CSI's axis 2 is the engine's z, and its axis 3 the engine's -y. */
public final class FrameEnds {
    /** A frame is vertical if the sine of its lean is less than this (CSI Analysis Reference Manual, The Frame Element). */
    private static final double VERTICAL = 1e-3;

    /** In the order of a {@link Fixity}. */
    private static final List<String> RELEASES = List.of("p", "v3", "v2", "t", "m3", "m2");

    private final CsiExport export;
    private final String frame;

    public FrameEnds(CsiExport export, String frame) {
        this.export = export;
        this.frame = frame;
    }

    /** The names of its joints I and J, which are empty where the export does not give them. */
    List<String> joints() {
        Facts own = export.about(frame, TableKind.CONNECTIVITY);
        List<String> joints = List.of(own.text("jointi", "uniquepti"), own.text("jointj", "uniqueptj"));
        if (!joints.contains("")) {
            return joints;
        }
        List<Facts> elements = export.about(frame, TableKind.ELEMENTS).each();
        List<String> starts = elements.stream()
                .map(one -> one.text("elmjti", "jointi", "elemjti"))
                .toList();
        List<String> ends = elements.stream()
                .map(one -> one.text("elmjtj", "jointj", "elemjtj"))
                .toList();
        List<String> outer = Stream.concat(
                        starts.stream().filter(joint -> !ends.contains(joint)),
                        ends.stream().filter(joint -> !starts.contains(joint)))
                .distinct()
                .toList();
        return outer.size() == 2 ? outer : List.of("", "");
    }

    Bar.End end(String joint, String which) {
        Facts releases = export.about(frame, TableKind.RELEASES);
        Facts springs = export.about(frame, TableKind.PARTIAL_FIXITY);
        double[] held = Fixity.FIXED.toArray();
        for (int i = 0; i < 6; i++) {
            String key = RELEASES.get(i) + which;
            FieldQuantity quantity = i < 3 ? FieldQuantity.STIFFNESS : FieldQuantity.ROTATION_STIFFNESS;
            if (releases.yes(key)) {
                held[i] = Math.max(0, springs.number(quantity, key) + releases.number(quantity, key + "spring"));
            }
        }
        return new Bar.End(joint, Fixity.of(held), Vector3.ZERO);
    }

    /** The bar with its axes and its insertion point, given its joints' places. */
    Bar placed(Bar bar, Vector3 from, Vector3 to) {
        if (to.minus(from).length() == 0) {
            throw export.about(frame, TableKind.CONNECTIVITY)
                    .error("The joints of frame " + frame + " are at one point.");
        }
        Vector3 one = to.minus(from).unit();
        Vector3 usual = Math.hypot(one.x(), one.y()) < VERTICAL ? Vector3.X : Vector3.Z;
        Vector3 unturned = usual.minus(one.times(usual.dot(one))).unit();
        double angle = export.about(frame, TableKind.LOCAL_AXES, TableKind.SUMMARY)
                .number(FieldQuantity.ANGLE, "angle", "axisangle");
        Vector3 two = unturned.times(Math.cos(angle)).plus(one.cross(unturned).times(Math.sin(angle)));
        Axes csi = new Axes(one, two, one.cross(two));
        Vector3 rise = two.times(centroidAbove() * bar.section().depth());
        Vector3 start = jointOffset("i", csi).plus(rise);
        Vector3 end = jointOffset("j", csi).plus(rise);
        return bar.withEnds(
                        new Bar.End(bar.start().node(), bar.start().fixity(), start),
                        new Bar.End(bar.end().node(), bar.end().fixity(), end))
                .withGamma(Axes.gammaOf(to.plus(end).minus(from.plus(start)), two));
    }

    /** The lengths at I and at J in which the program gives no forces. SAP2000 does not print those that it finds itself. */
    public EndZones endZones() {
        Facts offsets = export.about(frame, TableKind.END_OFFSETS, TableKind.SUMMARY);
        OptionalDouble first = offsets.find(FieldQuantity.LENGTH, "lengthi", "offseti", "offsetiend");
        OptionalDouble second = offsets.find(FieldQuantity.LENGTH, "lengthj", "offsetj", "offsetjend");
        boolean automatic = export.about(frame, TableKind.END_OFFSETS)
                .text("type", "offsetoption", "offsetopt")
                .matches("(?i)auto.*");
        return automatic && first.orElse(0) == 0 && second.orElse(0) == 0 && isSap(offsets)
                ? EndZones.AUTOMATIC
                : new EndZones(first.orElse(0), second.orElse(0));
    }

    /** 1 to 3 are at the section's bottom, 7 to 9 at its top, and 10 is its centroid. */
    int cardinalPoint() {
        Facts insertion = insertion();
        String text = insertion.text("cardinalpt", "cardinalpoint");
        Matcher number = Pattern.compile("(1[01]|[1-9])(?!\\d).*").matcher(text);
        if (!text.isEmpty() && !number.matches()) {
            throw insertion.error("\"" + text + "\" is not a cardinal point.");
        }
        return text.isEmpty() ? 10 : Integer.parseInt(number.group(1));
    }

    Facts insertion() {
        return export.about(frame, TableKind.INSERTION, TableKind.END_OFFSETS);
    }

    private static boolean isSap(Facts offsets) {
        return offsets.lines().stream().anyMatch(line -> line.table().header().has("frame"));
    }

    /**
     * As a share of the depth. ETABS draws every beam from its top, and leaves that out of the analysis; it is also where
     * beams are taken to hold one another. Any other point tells at which flange they meet.
     */
    private double centroidAbove() {
        int point = cardinalPoint();
        if (point <= 3) {
            return 0.5;
        }
        Facts insertion = insertion();
        boolean analysed = insertion.yes("transform", "stifftransform")
                || insertion.text("notransformstiffness", "notransform").equalsIgnoreCase("No");
        return point >= 7 && point <= 9 && analysed ? -0.5 : 0;
    }

    private Vector3 jointOffset(String which, Axes csi) {
        Facts insertion = insertion();
        double[] parts = Stream.of("x", "y", "z")
                .mapToDouble(axis -> insertion.number(FieldQuantity.LENGTH, "jtoffset" + axis + which, axis + which))
                .toArray();
        Vector3 offset = new Vector3(parts[0], parts[1], parts[2]);
        String system = insertion.text("coordsys", "offsetcsys");
        if (offset.length() > 0 && !system.matches("(?i)|global|local")) {
            throw insertion.error(
                    "The joint offsets of frame " + frame + " are in the system " + system + ", which is not read.");
        }
        return system.equalsIgnoreCase("Local") ? csi.toGlobal(offset) : offset;
    }
}
