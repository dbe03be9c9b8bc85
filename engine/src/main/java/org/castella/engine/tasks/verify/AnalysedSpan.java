package org.castella.engine.tasks.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.castella.engine.assembly.runs.RunExcerpt;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.Run;
import org.castella.engine.model.member.Restraints;
import org.jspecify.annotations.Nullable;

/**
 * The length that is analysed for a member: the spans of its run in which it lies, as the rules take them for buckling.
 *
 * @param run null for a member that is in no frame, which is analysed as it is
 * @param first the number of the run's node at which it starts
 * @param last the same for its end
 */
public record AnalysedSpan(LoadedMember loaded, @Nullable Run run, int first, int last) {
    /** A change of slope below this, in radians, is taken as straight. */
    private static final double STRAIGHT = 0.01;
    /** A node that moves less than this, in mm, stands still. */
    private static final double STILL = 0.05;

    static AnalysedSpan around(LoadedMember member) {
        Run run = member.run();
        if (run == null) {
            return new AnalysedSpan(member, null, 0, 0);
        }
        List<List<Integer>> spans =
                RunExcerpt.spans(run, run.part(member.member().name()));
        int first = spans.get(0).get(0);
        int last = spans.get(spans.size() - 1).get(1);
        return new AnalysedSpan(RunExcerpt.of(member, run, first, last).loaded(), run, first, last);
    }

    /** The members that lie in it, in order. */
    List<String> names() {
        return run == null
                ? List.of(loaded.member().name())
                : parts().stream().map(part -> part.member().name()).toList();
    }

    /** Why one solid model cannot stand for it; empty when it can. */
    Optional<String> obstacle() {
        if (!loaded.steps().isEmpty()) {
            return Optional.of("it buckles together with "
                    + Spelling.listed(loaded.steps().stream()
                            .map(step -> step.other().name())
                            .toList())
                    + ", of another section or steel");
        }
        if (run != null && !loaded.member().notes().isEmpty()) {
            return Optional.of("the inputs lack some of the forces in its span");
        }
        return inner().stream()
                .filter(Run.Node::hinge)
                .findFirst()
                .map(node -> "its span has a hinge at node " + node.name());
    }

    /** What was analysed, in a sentence; empty where that is the member itself. */
    String described() {
        if (run == null || (parts().size() == 1 && !parts().get(0).reversed())) {
            return "";
        }
        return " It is of the whole span " + String.join("+", names()) + ", "
                + Unit.MM.text(loaded.member().length()) + " long, with x from node "
                + run.nodes().get(first).name() + ".";
    }

    /** What is lost by modelling it as a straight beam on rigid supports, in words. */
    List<String> leftOut() {
        List<String> missing = new ArrayList<>();
        if (isCranked()) {
            missing.add("the crank in its span, which is straightened and keeps its forces");
        }
        List<String> moving = inner().stream()
                .filter(node -> node.hold().inPlane() && (!node.still() || sinks(node)))
                .map(Run.Node::name)
                .toList();
        if (!moving.isEmpty()) {
            missing.add(
                    "the movement of node " + Spelling.listed(moving) + " in the web's plane, and the moments from it");
        }
        return missing;
    }

    /** Whether the frame has a mode that moves its nodes and that the forces leave out, in any reading. */
    boolean sways(String combination) {
        return run != null
                && Stream.concat(Stream.of(run), run.doubts().stream().map(Run.Doubt::run))
                        .flatMap(reading -> reading.modes().stream())
                        .anyMatch(mode -> mode.combination().equals(combination)
                                && mode.to() > x(first) + Restraints.SAME_PLACE
                                && mode.from() < x(last) - Restraints.SAME_PLACE);
    }

    /** Whether the rules measure its deflection from the very points that the model holds. */
    boolean hasRulesDatum() {
        if (run == null) {
            return true;
        }
        List<Run.Node> held = run.nodes().subList(first, last + 1).stream()
                .filter(node -> node.hold().inPlane())
                .toList();
        List<Run.Node> ends =
                List.of(run.nodes().get(0), run.nodes().get(run.nodes().size() - 1));
        boolean rootTurns = held.size() < 2
                && (run.nodes().size() > last - first + 1
                        || run.settlements().values().stream()
                                .anyMatch(moved ->
                                        Math.abs(held.contains(ends.get(0)) ? moved.startSlope() : moved.endSlope())
                                                        * run.length()
                                                > STILL));
        return !isCranked()
                && !rootTurns
                && held.stream().allMatch(node -> (node.still() || ends.contains(node)) && !sinks(node));
    }

    private boolean sinks(Run.Node node) {
        if (run == null) {
            return false;
        }
        int number = run.nodes().indexOf(node);
        return run.settlements().values().stream()
                .anyMatch(moved -> Math.abs(moved.sinking().get(number)) > STILL);
    }

    private boolean isCranked() {
        return loaded.cranks().stream().anyMatch(crank -> Math.abs(crank.turn()) > STRAIGHT);
    }

    private List<Run.Node> inner() {
        return run == null ? List.of() : run.nodes().subList(first + 1, last);
    }

    private List<Run.Part> parts() {
        return run == null
                ? List.of()
                : run.parts().stream()
                        .filter(part -> part.end() > x(first) + Restraints.SAME_PLACE
                                && part.start() < x(last) - Restraints.SAME_PLACE)
                        .toList();
    }

    private double x(int node) {
        return run == null ? 0 : run.nodes().get(node).x();
    }
}
