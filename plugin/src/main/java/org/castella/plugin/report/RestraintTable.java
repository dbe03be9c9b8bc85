package org.castella.plugin.report;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.member.Hold;
import org.castella.engine.result.RunLayout;

/** The report's table of what holds a run, and of where each restraint came from. */
public final class RestraintTable {
    private static final String FREE = "–";

    private RestraintTable() {}

    /** One node, or what was typed for one flange of one member. */
    public record Row(String place, String inPlane, String sideways, String twist, String source) {}

    static List<Row> of(RunLayout run) {
        List<Row> rows =
                new ArrayList<>(run.held().stream().map(RestraintTable::row).toList());
        for (RunLayout.Part part : run.parts()) {
            for (boolean top : new boolean[] {true, false}) {
                String places = part.typedPlaces(top);
                if (!places.isEmpty()) {
                    rows.add(new Row(
                            (run.hasSeveralParts() ? part.member().name() + ", " : "")
                                    + places.replaceFirst("^at ", ""),
                            FREE,
                            level(top ? Hold.Level.TOP : Hold.Level.BOTTOM),
                            FREE,
                            "as given"));
                }
            }
        }
        return rows;
    }

    private static Row row(RunLayout.Held node) {
        Hold hold = node.hold();
        return new Row(
                "x\u00a0=\u00a0" + Numbers.fixed(node.x(), 0) + (node.node().isEmpty() ? "" : ", node " + node.node()),
                !hold.inPlane() ? FREE : node.still() ? "held" : "held; may deflect",
                level(hold.sideways()) + (node.fixed() ? "; fixed on plan" : ""),
                twist(hold.twist()) + (node.fixed() ? "; no warping" : ""),
                hold.source());
    }

    private static String level(Hold.Level level) {
        return switch (level) {
            case NONE -> FREE;
            case TOP -> "top flange";
            case CENTRE -> "axis";
            case BOTTOM -> "bottom flange";
        };
    }

    private static String twist(double stiffness) {
        return stiffness == 0 ? FREE : Double.isInfinite(stiffness) ? "held" : Unit.KNM.text(stiffness) + "/rad";
    }
}
