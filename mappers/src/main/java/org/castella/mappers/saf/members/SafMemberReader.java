package org.castella.mappers.saf.members;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.saf.file.SafFile;
import org.castella.mappers.saf.file.SafNote;
import org.castella.mappers.saf.file.SafReference;
import org.castella.mappers.saf.file.SafRow;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.table.UnitKind;

/** Makes a bar of each row of StructuralCurveMember, with its section, its local axes and its offsets. */
final class SafMemberReader {
    private final SafFile file;
    private final SafSections sections;
    private final Map<String, Vector3> nodes;

    /** For each varying definition that does not vary after all, its one section. */
    private final Map<String, String> prismatic = new HashMap<>();

    SafMemberReader(SafFile file, SafSections sections, Map<String, Vector3> nodes) {
        this.file = file;
        this.sections = sections;
        this.nodes = nodes;
        file.each(SafReference.VARYING, this::varying);
    }

    SafMember read(SafRow row) {
        String varying = row.text("Arbitrary definition");
        SafSections.Definition section =
                sections.named(prismatic.getOrDefault(varying, row.name("Cross section")), row);
        List<String> names = row.text("Nodes").isEmpty()
                ? List.of(row.name("Begin node"), row.name("End node"))
                : row.names("Nodes");
        List<Vector3> points =
                names.stream().map(nodes::get).filter(Objects::nonNull).toList();
        if (points.size() < Math.max(2, names.size())) {
            throw row.error("Nodes", "does not name two or more nodes that the file places");
        }
        Line line = new Line(points.get(0), points.get(points.size() - 1));
        boolean closed = line.length() == 0;
        Line along = closed ? new Line(points.get(0), points.get(1)) : line;
        if (along.length() == 0) {
            throw row.error("Nodes", "has both ends at one place");
        }
        List<Note> notes = new ArrayList<>(section.notes());
        Axes axes = axes(row, along, notes);
        boolean straight = !closed
                && points.stream().allMatch(point -> line.distanceTo(point) < 1)
                && row.choice("Segments").matches("(line)*");
        if (!straight || (!varying.isEmpty() && !prismatic.containsKey(varying))) {
            notes.add(SafNote.SAF_MEMBER_SHAPE.note(
                    "It is " + (straight ? "tapered or changes section" : "curved or cranked")
                            + ", but was read as straight and of one section."));
            file.gaps().unanalysed(row, "the true shape of member " + row.name());
        }
        Vector3 centroid = centroid(row, section.placed(), notes);
        String behaviour = row.choice("Behaviour in analysis");
        Fixity ends = behaviour.endsWith("only") ? Fixity.HINGE : Fixity.FIXED;
        int turns = section.placed().turns();
        double gamma = Math.IEEEremainder(Axes.gammaOf(along.direction(), axes.z()) + turns * Math.PI / 2, 2 * Math.PI);
        Bar bar = new Bar(
                row.name(),
                new Bar.End(names.get(0), ends, offset(row, axes, "Beg", centroid)),
                new Bar.End(names.get(closed ? 1 : names.size() - 1), ends, offset(row, axes, "End", centroid)),
                section.placed().section(),
                section.material(),
                Math.abs(gamma) < 1e-9 ? 0 : gamma,
                0,
                List.of(),
                notes,
                behaviour.equals("tensiononly"),
                section.labels());
        Set<String> inner = new LinkedHashSet<>();
        if (straight) {
            Stream.concat(names.subList(1, names.size() - 1).stream(), row.names("Internal nodes").stream())
                    .filter(nodes::containsKey)
                    .forEach(inner::add);
        }
        return new SafMember(
                bar,
                along.end()
                        .plus(bar.end().offset())
                        .minus(along.start().plus(bar.start().offset()))
                        .length(),
                axes,
                section,
                inner);
    }

    private static Axes axes(SafRow row, Line line, List<Note> notes) {
        String way = row.choice("LCS");
        Vector3 x = line.direction();
        Vector3 toward = !way.matches("[yz]by(vector|point)")
                ? Vector3.ZERO
                : way.endsWith("point") ? row.coordinates().minus(line.start()) : row.coordinates();
        double gamma = 0;
        if (toward.cross(x).length() > 1e-6 * toward.length()) {
            gamma = Axes.gammaOf(x, way.startsWith("y") ? x.cross(toward) : toward);
        } else {
            notes.add(SafNote.SAF_AXES_ASSUMED.note("The file does not fix its local axes: z was taken to point up."));
        }
        return Axes.of(x, gamma + row.quantityOrZero("LCS Rotation", UnitKind.ANGLE));
    }

    /** From the system line to the centroid, in the member's axes. The faces are those of the section's drawing. */
    private Vector3 centroid(SafRow row, TurnedSection placed, List<Note> notes) {
        String line = row.choice("System line");
        Vector3 up = TurnedSection.turned(Vector3.Z, row.conventions().sectionTurns());
        Vector3 left = up.cross(Vector3.X).times(row.conventions().mirrored() ? -1 : 1);
        Vector3 centroid = Vector3.ZERO;
        for (Vector3 face : List.of(
                up.times(line.startsWith("top") ? 1 : line.startsWith("bottom") ? -1 : 0),
                left.times(line.endsWith("left") ? 1 : line.endsWith("right") ? -1 : 0))) {
            centroid = centroid.minus(face.times(placed.reach(face)));
        }
        if (placed.section() instanceof OtherSection && !line.matches("cent(re|er)|")) {
            file.gaps().unanalysed(row, "the offset of member " + row.name() + " from its system line");
            if (file.tables(SafFile.RESULTS).isEmpty()) {
                notes.add(SafNote.SAF_SYSTEM_LINE.note("Its system line is \"" + row.text("System line")
                        + "\", but its size is not known, so it is analysed on its centre line."));
            }
        }
        return centroid;
    }

    private static Vector3 offset(SafRow row, Axes axes, String end, Vector3 centroid) {
        double[] yz = Stream.of("Y", "Z")
                .mapToDouble(axis -> Stream.of(
                                "Analysis " + axis + " Eccentricity of " + end + " Node", "Eccentricity e" + axis)
                        .filter(name -> row.column(name).present())
                        .limit(1)
                        .mapToDouble(row::small)
                        .sum())
                .toArray();
        return axes.toGlobal(new Vector3(0, yz[0], yz[1]).plus(centroid)).plus(Vector3.ZERO);
    }

    private void varying(SafRow row) {
        Set<String> used = new HashSet<>();
        boolean centred = true;
        for (TableColumn column : row.header().columns()) {
            String text = row.row().text(column);
            if (column.key().startsWith("crosssections")) {
                used.addAll(SafRow.split(text.replace(',', ';')));
            }
            centred &= !column.key().startsWith("alignment")
                    || TableColumn.keyOf(text).matches("cent(re|er)|");
        }
        if (used.size() == 1 && centred) {
            prismatic.put(row.name(), used.iterator().next());
        }
    }
}
