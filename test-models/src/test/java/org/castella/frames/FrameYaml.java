package org.castella.frames;

import static java.util.stream.Collectors.joining;
import static org.castella.frames.Drawn.decimal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.model.structure.Vector3;
import org.castella.frames.SteelFrame.Action;
import org.castella.frames.SteelFrame.Combination;
import org.castella.frames.SteelFrame.NodeLoad;

/** The {@code frame}, {@code cases} and {@code combinations} of a project file. */
final class FrameYaml {
    private FrameYaml() {}

    static List<String> lines(SteelFrame frame) {
        Labels labels = frame.labels();
        List<String> lines = new ArrayList<>(List.of("frame:"));
        if (frame.plane()) {
            lines.add("  plane: XZ");
        }
        lines.add("  nodes:");
        frame.nodes().keySet().stream()
                .sorted(Comparator.comparingInt(labels::number))
                .forEach(node -> lines.add("    " + labels.node(node) + ": " + vector(frame.at(node), 1)));
        lines.add("  bars:");
        Drawn.all(frame).forEach(bar -> lines.add(bar(bar, labels)));
        lines.add("  supports:");
        frame.supports()
                .forEach((node, held) -> lines.add("    " + labels.node(node) + ": "
                        + list(held.stream().sorted().map(Kind::label))));
        lines.add("  loads:");
        frame.loads().forEach(load -> lines.add(load(load, labels)));
        frame.members()
                .forEach(
                        member -> member.loads().forEach((action, load) -> spread(frame, member, action, load, lines)));
        lines.add("cases:");
        for (Action action : frame.actions()) {
            lines.add("  - {name: " + labels.action(action) + ", nature: " + Kind.label(action) + "}");
        }
        lines.add("combinations:");
        frame.combinations().forEach(combination -> lines.add(combination(frame, combination)));
        return lines;
    }

    static String list(Stream<String> items) {
        return items.collect(joining(", ", "[", "]"));
    }

    private static String bar(Drawn bar, Labels labels) {
        List<String> hinges = new ArrayList<>();
        if (bar.member().hingedAt(bar.from())) {
            hinges.add("start");
        }
        if (bar.member().hingedAt(bar.to())) {
            hinges.add("end");
        }
        return "    - {name: %s, from: %s, to: %s, section: %s, steel: %s%s%s}  # %s"
                .formatted(
                        labels.bar(bar.id()),
                        labels.node(bar.from()),
                        labels.node(bar.to()),
                        bar.member().section().name(),
                        Profile.GRADE,
                        hinges.isEmpty() ? "" : ", hinges: " + list(hinges.stream()),
                        bar.gamma() == 0 ? "" : ", gamma: " + decimal(bar.gamma()),
                        bar.member().name());
    }

    private static String load(NodeLoad load, Labels labels) {
        return "    - {case: %s, node: %s, %s}"
                .formatted(
                        labels.action(load.action()),
                        labels.node(load.node()),
                        load.moment().length() == 0
                                ? "force: " + vector(load.force(), 1e-3)
                                : "moment: " + vector(load.moment(), 1e-6));
    }

    private static void spread(SteelFrame frame, Member member, Action action, Vector3 load, List<String> lines) {
        double[] parts = {load.x(), load.y(), -load.z()};
        for (int i = 0; i < parts.length; i++) {
            if (Math.abs(parts[i]) > 1e-6) {
                lines.add("    - {case: %s, bar: %s, uniform: %s, direction: %s, level: %s}"
                        .formatted(
                                frame.labels().action(action),
                                list(member.bars().stream()
                                        .map(bar -> frame.labels().bar(bar.id()))),
                                decimal(parts[i]),
                                List.of("X", "Y", "down").get(i),
                                frame.upright(member) ? "centre" : "top"));
            }
        }
    }

    private static String combination(SteelFrame frame, Combination combination) {
        return "  - {name: %s, type: %s, factors: {%s}}"
                .formatted(
                        frame.labels().combination(combination),
                        combination.ultimate() ? "ULS" : "SLS",
                        frame.actions().stream()
                                .filter(action -> combination.factor(action) != 0)
                                .map(action ->
                                        frame.labels().action(action) + ": " + decimal(combination.factor(action)))
                                .collect(joining(", ")));
    }

    private static String vector(Vector3 vector, double unit) {
        return list(Stream.of(vector.x(), vector.y(), vector.z()).map(value -> decimal(value * unit)));
    }
}
