package org.castella.mappers.project;

import static org.castella.mappers.project.syntax.Keys.FLAG;
import static org.castella.mappers.project.syntax.Keys.LENGTH;
import static org.castella.mappers.project.syntax.Keys.TEXT;
import static org.castella.mappers.project.syntax.Keys.amount;
import static org.castella.mappers.project.syntax.Keys.key;
import static org.castella.mappers.project.syntax.Keys.list;
import static org.castella.mappers.project.syntax.Keys.words;

import java.util.List;
import java.util.function.Consumer;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.input.BeamLoad;
import org.castella.mappers.project.syntax.ProjectEntry;
import org.castella.mappers.project.syntax.TypedQuantity;
import org.castella.mappers.project.syntax.ValueShape;

/** Reads the loads on a free-standing beam. */
final class BeamLoadEntry {
    private static final List<String> KINDS =
            List.of("uniform", "trapezoid", "point", "selfWeight", "compression", "tension", "endMoments");

    static final ValueShape.Form FORM = ValueShape.Form.of(
            "a beam's load",
            key("case", TEXT, "The load case"),
            key("uniform", amount(TypedQuantity.LINE_LOAD), "Downward"),
            key("trapezoid", list(amount(TypedQuantity.LINE_LOAD)), "Its values at `from` and `to`"),
            key("from", LENGTH, "Where a spread load starts; 0 by default"),
            key("to", LENGTH, "Where it ends; the beam's end by default"),
            key("point", amount(TypedQuantity.FORCE), "Downward"),
            key("at", list(LENGTH), "Where the point load acts; a list repeats it"),
            key("bearing", LENGTH, "The point load's stiff bearing length"),
            key("level", words(LoadLevel.values()), "Where on the section it acts; `top` by default"),
            key("selfWeight", FLAG, "The beam's own weight, openings deducted"),
            key("compression", amount(TypedQuantity.FORCE), "Axial force"),
            key("tension", amount(TypedQuantity.FORCE), "Axial force"),
            key("endMoments", list(amount(TypedQuantity.MOMENT)), "At the start and the end; hogging is negative"));

    private BeamLoadEntry() {}

    static List<BeamLoad> read(ProjectEntry entry) {
        String name = entry.as(FORM).need("case").text();
        LoadLevel level = entry.get("level").choice(LoadLevel.TOP);
        String kind = kindOf(entry, KINDS);
        Consumer<String> allow = keys -> only(entry, kind, keys);
        switch (kind) {
            case "uniform", "trapezoid" -> {
                allow.accept("from to level");
                double[] values = intensities(entry);
                double[] range = range(entry, Double.POSITIVE_INFINITY);
                return List.of(new BeamLoad.Across(
                        name, new SpanLoad.Spread(range[0], range[1], values[0], values[1], level)));
            }
            case "point" -> {
                allow.accept("at bearing level");
                double force = entry.get("point").amount(TypedQuantity.FORCE);
                double bearing = entry.get("bearing").length(0, 0);
                return entry.need("at").items().stream()
                        .<BeamLoad>map(at ->
                                new BeamLoad.Across(name, new SpanLoad.Point(position(at), force, level, bearing)))
                        .toList();
            }
            case "selfWeight" -> {
                allow.accept("");
                return entry.get(kind).flag(false) ? List.of(new BeamLoad.SelfWeight(name)) : List.of();
            }
            case "compression", "tension" -> {
                allow.accept("");
                return List.of(new BeamLoad.Axial(
                        name,
                        (kind.equals("tension") ? 1 : -1) * entry.get(kind).amount(TypedQuantity.FORCE)));
            }
            case "endMoments" -> {
                allow.accept("");
                double[] moments = entry.get(kind).amounts(TypedQuantity.MOMENT, 2);
                return List.of(new BeamLoad.EndMoments(name, moments[0], moments[1]));
            }
            default -> {
                return List.of();
            }
        }
    }

    /** The one key of these that a load has; empty, with an error, if it has none or several. */
    static String kindOf(ProjectEntry entry, List<String> kinds) {
        List<String> given = kinds.stream().filter(entry::has).toList();
        if (given.size() != 1 && !entry.isWrong()) {
            entry.refuse("A load is exactly one of " + String.join(", ", kinds)
                    + (given.isEmpty() ? "." : "; this has " + String.join(" and ", given) + "."));
        }
        return given.size() == 1 ? given.get(0) : "";
    }

    /** Refuses keys that mean nothing for this kind of load. */
    static void only(ProjectEntry entry, String kind, String keys) {
        if (!entry.isWrong()) {
            entry.only(
                    List.of(("case " + kind + " " + keys).strip().split(" ", -1)), "a key of a \"" + kind + "\" load");
        }
    }

    /** A spread load's values at its start and end. */
    static double[] intensities(ProjectEntry entry) {
        if (entry.has("trapezoid")) {
            return entry.get("trapezoid").amounts(TypedQuantity.LINE_LOAD, 2);
        }
        double value = entry.get("uniform").amount(TypedQuantity.LINE_LOAD);
        return new double[] {value, value};
    }

    /** Where a spread load starts and ends. */
    static double[] range(ProjectEntry entry, double length) {
        double from = entry.has("from") ? position(entry.get("from")) : 0;
        double to = entry.has("to") ? position(entry.get("to")) : length;
        if (to <= from) {
            entry.refuse(
                    "The load starts at " + Unit.MM.text(from) + ", not before its end at " + Unit.MM.text(to) + ".");
        }
        return new double[] {from, to};
    }

    /** A place along a member. One within a few mm of the start was meant in metres, and would put the load on the support. */
    static double position(ProjectEntry entry) {
        return entry.text().matches("[\\d.,]+") && entry.amount(TypedQuantity.LENGTH) > 0
                ? entry.length(30)
                : entry.length(0);
    }
}
