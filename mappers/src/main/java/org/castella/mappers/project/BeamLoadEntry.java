package org.castella.mappers.project;

import static org.castella.mappers.project.syntax.Keys.FLAG;
import static org.castella.mappers.project.syntax.Keys.LENGTH;
import static org.castella.mappers.project.syntax.Keys.TEXT;
import static org.castella.mappers.project.syntax.Keys.amount;
import static org.castella.mappers.project.syntax.Keys.key;
import static org.castella.mappers.project.syntax.Keys.list;
import static org.castella.mappers.project.syntax.Keys.words;

import java.util.List;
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
        String kind = LoadKeys.kindOf(entry, KINDS);

        switch (kind) {
            case "uniform", "trapezoid" -> {
                LoadKeys.allowOnly(entry, kind, "from to level");
                LoadKeys.Ends values = LoadKeys.intensities(entry);
                LoadKeys.Ends extent = LoadKeys.extent(entry, Double.POSITIVE_INFINITY);
                return List.of(new BeamLoad.Across(
                        name, new SpanLoad.Spread(extent.start(), extent.end(), values.start(), values.end(), level)));
            }
            case "point" -> {
                LoadKeys.allowOnly(entry, kind, "at bearing level");
                double force = entry.get("point").amount(TypedQuantity.FORCE);
                double bearing = entry.get("bearing").length(0, 0);
                return entry.need("at").notEmpty().places().stream()
                        .<BeamLoad>map(at ->
                                new BeamLoad.Across(name, new SpanLoad.Point(at.position(), force, level, bearing)))
                        .toList();
            }
            case "selfWeight" -> {
                LoadKeys.allowOnly(entry, kind, "");
                return entry.get(kind).flag(false) ? List.of(new BeamLoad.SelfWeight(name)) : List.of();
            }
            case "compression", "tension" -> {
                LoadKeys.allowOnly(entry, kind, "");
                return List.of(new BeamLoad.Axial(
                        name,
                        (kind.equals("tension") ? 1 : -1) * entry.get(kind).amount(TypedQuantity.FORCE)));
            }
            case "endMoments" -> {
                LoadKeys.allowOnly(entry, kind, "");
                double[] moments = entry.get(kind).amounts(TypedQuantity.MOMENT, 2);
                return List.of(new BeamLoad.EndMoments(name, moments[0], moments[1]));
            }
            default -> {
                return List.of();
            }
        }
    }
}
