package org.castella.mappers.project;

import static org.castella.mappers.project.syntax.Keys.LENGTH;
import static org.castella.mappers.project.syntax.Keys.TEXT;
import static org.castella.mappers.project.syntax.Keys.amount;
import static org.castella.mappers.project.syntax.Keys.either;
import static org.castella.mappers.project.syntax.Keys.key;
import static org.castella.mappers.project.syntax.Keys.list;
import static org.castella.mappers.project.syntax.Keys.words;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Labels;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.project.syntax.ProjectEntry;
import org.castella.mappers.project.syntax.TypedQuantity;
import org.castella.mappers.project.syntax.ValueShape;

/** Reads the nodes, bars and supports of a model for the built-in analysis. */
final class FrameEntry {
    private static final List<String> DIRECTIONS = List.of("ux", "uy", "uz", "rx", "ry", "rz");
    private static final List<String> SUPPORTS = List.of("fixed", "pinned", "roller");
    private static final Fixity ROLLER = new Fixity(0, Fixity.RIGID, Fixity.RIGID, 0, 0, 0);
    /** A bar that leans less than this is meant to be vertical. */
    private static final double OUT_OF_PLUMB = 1.0 / 200;

    private static final double SHORTEST_BAR = 30;

    private static final ValueShape.Form FIXITY = new ValueShape.Form(
            "a fixity",
            DIRECTIONS.stream()
                    .map(name -> key(
                            name,
                            either(words("fixed", "free"), amount(spring(name))),
                            (name.startsWith("u") ? "Along " : "About ") + name.charAt(1)
                                    + ": `fixed`, `free` or a spring"))
                    .toList());

    private static final ValueShape.Form SPRINGS = ValueShape.Form.of(
            "a bar's end springs",
            key("start", FIXITY, "In the bar's axes; what is not named is fixed"),
            key("end", FIXITY, "As `start`"));

    private static final ValueShape.Form OFFSETS = ValueShape.Form.of(
            "a bar's offsets",
            key("start", list(LENGTH), "From the node to the bar's end, in X, Y, Z"),
            key("end", list(LENGTH), "As `start`"));

    private static final ValueShape.Form BAR = ValueShape.Form.of(
            "a bar",
            key("name", TEXT, "Its name"),
            key("from", TEXT, "Its start node"),
            key("to", TEXT, "Its end node"),
            key("section", either(TEXT, SectionEntry.FORM), "As for a member, whose own section replaces it"),
            key("steel", MaterialEntry.STEEL, "As for a member"),
            key("aluminium", MaterialEntry.ALUMINIUM, "As for a member"),
            key("hinges", list(words("start", "end")), "The ends that pass no bending moment"),
            key(
                    "only",
                    words("tension"),
                    "It goes slack where it would be compressed. Without `hinges` or `springs`, both ends are hinged"),
            key("springs", SPRINGS, "Other releases and springs at its ends"),
            key("offsets", OFFSETS, "Rigid links at its ends"),
            key(
                    "gamma",
                    amount(TypedQuantity.ANGLE),
                    "Turn about its own axis. At 0 the web is vertical; a vertical bar's web is in the XZ plane"));

    static final ValueShape.Form FORM = ValueShape.Form.of(
            "a frame",
            key("plane", words("XZ", "YZ", "XY"), "Confines the frame to a plane; Z is up"),
            key("nodes", new ValueShape.Named(list(LENGTH)), "`[X, Y, Z]` by name"),
            key("bars", list(BAR), "The bars"),
            key(
                    "supports",
                    new ValueShape.Named(either(
                            either(new ValueShape.Words(SUPPORTS), list(new ValueShape.Words(DIRECTIONS))), FIXITY)),
                    "By node: a word (a `roller` moves along X), a list of the held directions, or a fixity, in which what is not named is free"),
            key("loads", list(FrameLoadEntry.FORM), "Loads on its nodes and bars, or on imported ones"));

    private FrameEntry() {}

    /** Returns the typed frame alone. Its bars, supports and loads may refer to imported nodes and bars. */
    static Structure read(ProjectEntry entry, Structure imported) {
        entry.as(FORM);
        Map<String, Vector3> nodes = new LinkedHashMap<>();
        entry.get("nodes")
                .byName()
                .forEach((name, place) ->
                        nodes.put(name, entry.get("nodes").need(name).vector(TypedQuantity.LENGTH)));
        Map<String, Vector3> allNodes = new LinkedHashMap<>(imported.nodes());
        allNodes.putAll(nodes);
        Map<String, Bar> bars = new LinkedHashMap<>();
        for (ProjectEntry item : entry.get("bars").items()) {
            Bar bar = bar(item.as(BAR), allNodes);
            if (bars.put(bar.name(), bar) != null || imported.bars().containsKey(bar.name())) {
                item.get("name").refuse("Another bar is named \"" + bar.name() + "\".");
            }
        }
        Map<String, Fixity> supports = new LinkedHashMap<>();
        entry.get("supports")
                .byName()
                .forEach((node, support) -> supports.put(
                        support.known(node, "node", allNodes.keySet()),
                        support(entry.get("supports").need(node))));
        Structure.Plane plane = Structure.Plane.valueOf(entry.get("plane").word(List.of("XZ", "YZ", "XY"), "SPACE"));
        Map<String, Bar> allBars = new LinkedHashMap<>(imported.bars());
        allBars.putAll(bars);
        Structure whole = new Structure(plane, allNodes, allBars, Map.of(), List.of(), List.of(), List.of());
        List<Load> loads = entry.get("loads").items().stream()
                .flatMap(load -> FrameLoadEntry.read(load, whole).stream())
                .toList();
        return new Structure(plane, nodes, bars, supports, List.of(), loads, List.of());
    }

    private static Bar bar(ProjectEntry entry, Map<String, Vector3> nodes) {
        entry.get("springs").as(SPRINGS);
        entry.get("offsets").as(OFFSETS);
        boolean tensionOnly = !entry.get("only").word(List.of("tension"), "").isEmpty();
        List<String> hinges = tensionOnly && !entry.has("hinges") && !entry.has("springs")
                ? List.of("start", "end")
                : entry.get("hinges").items().stream()
                        .map(hinge -> hinge.word(List.of("start", "end"), ""))
                        .toList();

        Bar bar = new Bar(
                entry.need("name").text(),
                end(entry, "from", "start", hinges, nodes.keySet()),
                end(entry, "to", "end", hinges, nodes.keySet()),
                Objects.requireNonNullElse(SectionEntry.read(entry.get("section"), List.of()), OtherSection.named("")),
                Objects.requireNonNullElse(MaterialEntry.read(entry), OtherMaterial.named("")),
                entry.get("gamma").amount(TypedQuantity.ANGLE, 0),
                0,
                List.of(),
                List.of(),
                tensionOnly,
                new Labels(SectionEntry.label(entry.get("section")), ""));
        Vector3 from = nodes.get(bar.start().node());
        Vector3 to = nodes.get(bar.end().node());
        if (from != null && to != null && to.minus(from).length() < SHORTEST_BAR) {
            entry.refuse("The bar is " + Unit.MM.text(to.minus(from).length())
                    + " long. A bare coordinate is in mm; for metres write 6 m.");
        }
        return from == null || to == null ? bar : bar.withGamma(bar.gamma() + asIfPlumb(to.minus(from)));
    }

    /** Reads one end of a bar. Its node is under "from" or "to", and its side is called "start" or "end". */
    private static Bar.End end(ProjectEntry bar, String nodeKey, String side, List<String> hinges, Set<String> nodes) {
        return new Bar.End(
                bar.get(nodeKey).known(bar.need(nodeKey).text(), "node", nodes),
                fixity(bar.get("springs").get(side), hinges.contains(side) ? Fixity.HINGE : Fixity.FIXED),
                bar.get("offsets").get(side).vector(TypedQuantity.LENGTH));
    }

    /** Returns the turn that gives a column which is slightly out of plumb the same web plane as a vertical one. */
    private static double asIfPlumb(Vector3 along) {
        double lean = Math.hypot(along.x(), along.y());
        return lean > 0 && lean < OUT_OF_PLUMB * Math.abs(along.z())
                ? Axes.gammaOf(along, Axes.of(Vector3.Z.times(along.z()), 0).z())
                : 0;
    }

    private static Fixity support(ProjectEntry entry) {
        if (entry.isText()) {
            String word = entry.word(SUPPORTS, "fixed");
            return word.equals("fixed") ? Fixity.FIXED : word.equals("pinned") ? Fixity.PINNED : ROLLER;
        }
        if (entry.isList()) {
            List<String> held = entry.items().stream()
                    .map(item -> item.word(DIRECTIONS, ""))
                    .toList();
            return Fixity.of(DIRECTIONS.stream()
                    .mapToDouble(direction -> held.contains(direction) ? Fixity.RIGID : 0)
                    .toArray());
        }
        return fixity(entry, Fixity.of(new double[6]));
    }

    private static Fixity fixity(ProjectEntry entry, Fixity unnamed) {
        entry.as(FIXITY);
        double[] stiffness = unnamed.toArray();
        for (int i = 0; i < stiffness.length; i++) {
            ProjectEntry value = entry.get(DIRECTIONS.get(i));
            if (value.isGiven()) {
                stiffness[i] = value.text().equals("fixed")
                        ? Fixity.RIGID
                        : value.text().equals("free") ? 0 : value.within(spring(DIRECTIONS.get(i)), 0, 1e20);
            }
        }
        return Fixity.of(stiffness);
    }

    private static TypedQuantity spring(String direction) {
        return direction.startsWith("u") ? TypedQuantity.LINE_LOAD : TypedQuantity.ROTATION_SPRING;
    }
}
