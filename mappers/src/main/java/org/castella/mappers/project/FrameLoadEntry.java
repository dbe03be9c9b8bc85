package org.castella.mappers.project;

import static org.castella.mappers.project.syntax.Keys.FLAG;
import static org.castella.mappers.project.syntax.Keys.LENGTH;
import static org.castella.mappers.project.syntax.Keys.TEXT;
import static org.castella.mappers.project.syntax.Keys.amount;
import static org.castella.mappers.project.syntax.Keys.key;
import static org.castella.mappers.project.syntax.Keys.list;
import static org.castella.mappers.project.syntax.Keys.words;

import java.util.List;
import java.util.Set;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.project.syntax.ProjectEntry;
import org.castella.mappers.project.syntax.TypedQuantity;
import org.castella.mappers.project.syntax.ValueShape;

/** Reads the loads on a frame. */
final class FrameLoadEntry {
    private static final List<String> BAR_KINDS =
            List.of("uniform", "trapezoid", "point", "temperature", "gradient", "selfWeight");
    private static final List<String> DIRECTIONS = List.of("down", "X", "Y", "Z", "local-x", "local-y", "local-z");

    static final ValueShape.Form FORM = ValueShape.Form.of(
            "a frame's load",
            key("case", TEXT, "The load case"),
            key("node", list(TEXT), "The nodes that it acts on"),
            key("force", list(amount(TypedQuantity.FORCE)), "On a node, along X, Y, Z"),
            key("moment", list(amount(TypedQuantity.MOMENT)), "On a node, about X, Y, Z"),
            key("bar", list(TEXT), "The bars that it acts on"),
            key("uniform", amount(TypedQuantity.LINE_LOAD), "Along a bar"),
            key("trapezoid", list(amount(TypedQuantity.LINE_LOAD)), "Its values at `from` and `to`"),
            key("from", LENGTH, "Where a spread load starts, from the bar's start"),
            key("to", LENGTH, "Where it ends"),
            key("point", amount(TypedQuantity.FORCE), "On a bar"),
            key("at", list(LENGTH), "Where the point load acts; a list repeats it"),
            key("direction", new ValueShape.Words(DIRECTIONS), "Of a positive load on a bar; `down` by default"),
            key("projected", FLAG, "The spread load is per length on plan, as snow is"),
            key("level", words(LoadLevel.values()), "Where on the section it acts; `top` by default"),
            key("temperature", amount(TypedQuantity.TEMPERATURE), "A uniform rise"),
            key("gradient", amount(TypedQuantity.TEMPERATURE), "How much warmer the bar's +z face is than the other"),
            key("selfWeight", FLAG, "The weight of the named bars, or of all"));

    private FrameLoadEntry() {}

    static List<Load> read(ProjectEntry entry, Structure structure) {
        String name = entry.as(FORM).need("case").text();
        if (entry.has("node")) {
            LoadKeys.allowOnly(entry, "node", "force moment");
            if (!entry.has("moment")) {
                entry.need("force");
            }
            Vector3 force = entry.get("force").vector(TypedQuantity.FORCE);
            Vector3 moment = entry.get("moment").vector(TypedQuantity.MOMENT);
            return named(entry.get("node"), "node", structure.nodes().keySet()).stream()
                    .<Load>map(node -> new Load.Nodal(name, node, force, moment))
                    .toList();
        }
        String kind = LoadKeys.kindOf(entry, BAR_KINDS);
        if (kind.isEmpty()) {
            return List.of();
        }
        LoadKeys.allowOnly(
                entry,
                kind,
                switch (kind) {
                    case "uniform", "trapezoid" -> "bar from to direction projected level";
                    case "point" -> "bar at direction level";
                    default -> "bar";
                });
        if (kind.equals("selfWeight")) {
            List<String> bars = entry.has("bar")
                    ? named(entry.get("bar"), "bar", structure.bars().keySet())
                    : List.of("");
            return entry.get(kind).flag(false)
                    ? bars.stream()
                            .<Load>map(bar -> new Load.SelfWeight(name, bar, Vector3.Z.times(-1)))
                            .toList()
                    : List.of();
        }
        return named(entry.need("bar"), "bar", structure.bars().keySet()).stream()
                .flatMap(bar -> onBar(entry, name, bar, structure.length(structure.bar(bar))).stream())
                .toList();
    }

    private static List<Load> onBar(ProjectEntry entry, String name, String bar, double length) {
        if (entry.has("temperature") || entry.has("gradient")) {
            return List.of(new Load.Temperature(
                    name,
                    bar,
                    entry.get("temperature").amount(TypedQuantity.TEMPERATURE, 0),
                    entry.get("gradient").amount(TypedQuantity.TEMPERATURE, 0)));
        }
        String word = entry.get("direction").word(DIRECTIONS, "down");
        Vector3 unit = switch (Character.toLowerCase(word.charAt(word.length() - 1))) {
            case 'x' -> Vector3.X;
            case 'y' -> Vector3.Y;
            case 'z' -> Vector3.Z;
            default -> Vector3.Z.times(-1);
        };
        boolean projected = entry.get("projected").flag(false);
        if (projected && word.startsWith("local")) {
            entry.get("projected").refuse("Only a load in a global direction can be projected.");
        }
        Load.Direction direction = word.startsWith("local")
                ? Load.Direction.LOCAL
                : projected ? Load.Direction.PROJECTED : Load.Direction.GLOBAL;
        LoadLevel level = entry.get("level").choice(LoadLevel.TOP);
        if (entry.has("point")) {
            Vector3 force = unit.times(entry.get("point").amount(TypedQuantity.FORCE));
            return entry.need("at").notEmpty().places().stream()
                    .<Load>map(at -> new Load.Point(
                            name, bar, within(at, at.position(), bar, length), force, Vector3.ZERO, direction, level))
                    .toList();
        }
        if (length == 0) {
            return List.of();
        }
        LoadKeys.Ends values = LoadKeys.intensities(entry);
        LoadKeys.Ends extent = LoadKeys.extent(entry, length);
        return List.of(new Load.Spread(
                name,
                bar,
                extent.start(),
                within(entry.get("to"), extent.end(), bar, length),
                unit.times(values.start()),
                unit.times(values.end()),
                direction,
                level));
    }

    private static double within(ProjectEntry entry, double x, String bar, double length) {
        if (length > 0 && x > length + 1) {
            entry.refuse(Unit.MM.text(x) + " is beyond the end of bar " + bar + ", which is " + Unit.MM.text(length)
                    + " long.");
        }
        return Math.min(x, length);
    }

    /** Returns those of the entry's names that exist. The first one that does not is an error. */
    private static List<String> named(ProjectEntry entry, String what, Set<String> known) {
        List<String> names = entry.isText() && known.contains(entry.text())
                ? List.of(entry.text())
                : entry.notEmpty().names();
        names.stream()
                .filter(name -> !known.contains(name))
                .findFirst()
                .ifPresent(name -> entry.known(name, what, known));
        return names.stream().filter(known::contains).toList();
    }
}
