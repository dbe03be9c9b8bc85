package org.castella.frames;

import static java.util.stream.Collectors.joining;
import static org.castella.frames.Drawn.decimal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Vector3;
import org.castella.frames.SteelFrame.Combination;
import org.castella.frames.SteelFrame.Freedom;

/** A frame as Robot's tables, which show no releases and no loads. Forces are first-order, and printed to two decimals. */
final class RobotCsv {
    private final SteelFrame frame;
    private final Labels labels;

    RobotCsv(SteelFrame frame) {
        this.frame = frame;
        labels = frame.labels();
    }

    /** The lines of each file, by its name. */
    Map<String, List<String>> tables() {
        return Map.of(
                "nodes.csv", nodes(), "bars.csv", bars(), "combinations.csv", combinations(), "forces.csv", forces());
    }

    private List<String> nodes() {
        List<String> rows = new ArrayList<>();
        rows.add("Node;X (m);" + (frame.plane() ? "" : "Y (m);") + "Z (m);Support code");
        frame.nodes().keySet().stream()
                .sorted(Comparator.comparingInt(labels::number))
                .forEach(node -> {
                    Vector3 at = frame.at(node).times(1e-3);
                    rows.add(labels.number(node) + ";" + decimal(at.x()) + ";"
                            + (frame.plane() ? "" : decimal(at.y()) + ";") + decimal(at.z()) + ";" + code(node));
                });
        return rows;
    }

    private String code(int node) {
        Set<Freedom> held = frame.supports().getOrDefault(node, Set.of());
        return Stream.of(Freedom.values())
                .filter(freedom -> !held.isEmpty() && !(frame.plane() && Unknowns.OUT_OF_PLANE.contains(freedom)))
                .map(freedom -> held.contains(freedom) ? "x" : "f")
                .collect(joining());
    }

    private List<String> bars() {
        List<String> rows = new ArrayList<>(List.of("Bar;Node 1;Node 2;Section;Material;Gamma (Deg)"));
        for (Drawn bar : Drawn.all(frame)) {
            rows.add(labels.number(bar.id()) + ";" + labels.number(bar.from()) + ";" + labels.number(bar.to()) + ";"
                    + bar.member().section().name() + ";" + Profile.GRADE + ";" + decimal(bar.gamma()));
        }
        return rows;
    }

    private List<String> combinations() {
        List<String> rows = new ArrayList<>(List.of("Combinations;Name;Analysis type;Combination type;Definition"));
        for (Combination combination : frame.combinations()) {
            String definition = frame.actions().stream()
                    .filter(action -> combination.factor(action) != 0)
                    .map(action -> (frame.actions().indexOf(action) + 1) + "*" + decimal(combination.factor(action)))
                    .collect(joining("+"));
            rows.add(key(combination) + ";" + labels.combination(combination) + ";Linear Combination;"
                    + (combination.ultimate() ? "ULS" : "SLS") + ";" + definition);
        }
        return rows;
    }

    private String key(Combination combination) {
        int index = frame.combinations().indexOf(combination);
        return (labels.renamed() ? 29 - index : 4 + index) + " (C)";
    }

    private List<String> forces() {
        FirstOrder analysis = new FirstOrder(frame);
        List<String> rows = new ArrayList<>();
        rows.add("Bar/Point/Case;"
                + (frame.plane() ? "FX (kN);FZ (kN);MY (kNm)" : "FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)"));
        int last = FirstOrder.STATIONS - 1;
        for (Drawn bar : Drawn.all(frame)) {
            for (Combination combination : frame.combinations()) {
                for (int i = 0; i <= last; i++) {
                    double share = (double) (bar.reversed() ? last - i : i) / last;
                    rows.add(labels.number(bar.id()) + "/ " + (i + 1) + "/" + (last + 1) + "/ " + key(combination) + ";"
                            + cells(bar, analysis.at(combination, bar.member(), bar.index(), share)));
                }
            }
        }
        return rows;
    }

    /** A plane frame's forces ignore gamma. */
    private String cells(Drawn bar, Resultant found) {
        Axes own = frame.axes(bar.member(), bar.index());
        Axes shown = bar.axes(frame.plane() ? 0 : bar.gamma());
        double sign = bar.reversed() ? -1 : 1;
        Vector3 force = shown.toLocal(own.toGlobal(found.force())).times(sign * 1e-3);
        Vector3 moment = shown.toLocal(own.toGlobal(found.moment())).times(sign * 1e-6);
        return (frame.plane()
                        ? Stream.of(force.x(), force.z(), moment.y())
                        : Stream.of(force.x(), force.y(), force.z(), moment.x(), moment.y(), moment.z()))
                .map(value -> String.format(Locale.ROOT, "%.2f", value))
                .collect(joining(";"));
    }
}
