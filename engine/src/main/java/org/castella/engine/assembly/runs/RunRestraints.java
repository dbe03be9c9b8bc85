package org.castella.engine.assembly.runs;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.model.input.Run;
import org.castella.engine.model.member.Hold;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;

/** Turns the holds at a run's nodes, and the restraints typed for its parts, into the restraints of one length of it. */
final class RunRestraints {
    /** A continuous restraint that holds only some parts is placed as points this many depths apart. */
    private static final double CLOSE = 1.5;

    private RunRestraints() {}

    /** What holds the run between two of its nodes: what the structure gives, and what was typed for its parts. */
    static Restraints between(Run run, int first, int last) {
        double from = run.nodes().get(first).x();
        double to = run.nodes().get(last).x();
        List<Run.Part> parts = run.parts().stream()
                .filter(part -> part.end() > from + Restraints.SAME_PLACE && part.start() < to - Restraints.SAME_PLACE)
                .toList();
        Restraints.End start = run.nodes().get(first).end();
        Restraints.End end = run.nodes().get(last).end();
        List<Hold> holds = run.nodes().subList(first, last + 1).stream()
                .map(Run.Node::hold)
                .filter(hold -> !hold.source().isEmpty())
                .map(hold -> hold.at(hold.x() - from, false))
                .toList();
        // An end that is held needs no point of its own, which would make the flanges seem unlike.
        Predicate<Double> isOpen = x -> (x > Restraints.SAME_PLACE || start == Restraints.End.FREE)
                && (x < to - from - Restraints.SAME_PLACE || end == Restraints.End.FREE);
        List<Restraints.Flange> flanges = Stream.of(true, false)
                .map(top -> {
                    Function<Run.Part, Restraints.Flange> typed = part -> top != part.turned()
                            ? part.member().restraints().top()
                            : part.member().restraints().bottom();
                    boolean continuous =
                            parts.stream().allMatch(part -> typed.apply(part).continuous());
                    Stream<Double> stated = run.parts().stream()
                            .flatMap(part -> (typed.apply(part).continuous() && !continuous
                                            ? closely(part.member())
                                            : typed.apply(part).at().stream())
                                    .map(x -> part.inRun(x) - from))
                            .filter(x -> x > -Restraints.SAME_PLACE && x < to - from + Restraints.SAME_PLACE)
                            .map(x -> holds.stream()
                                    .map(Hold::x)
                                    .filter(at -> Math.abs(at - x) < Restraints.SAME_PLACE)
                                    .findFirst()
                                    .orElse(x));
                    return new Restraints.Flange(
                            continuous,
                            Stream.concat(
                                            stated,
                                            holds.stream()
                                                    .filter(hold -> hold.holdsFlange(top))
                                                    .map(Hold::x))
                                    .filter(isOpen)
                                    .toList());
                })
                .toList();
        return new Restraints(
                flanges.get(0),
                flanges.get(1),
                start,
                end,
                parts.stream().anyMatch(part -> part.member().restraints().stated()),
                holds);
    }

    /** The restraints of one part, in its member's own direction. Where the run goes on, the member's end is no tip. */
    static Restraints ofPart(Run run, Run.Part part, int first, int last) {
        Restraints inRun = between(run, first, last);
        Restraints typed = part.member().restraints();
        double length = part.member().length();
        UnaryOperator<Double> along = x -> part.reversed() ? length - x : x;
        Restraints.End start = first > 0 && inRun.start() == Restraints.End.FREE ? Restraints.End.HELD : inRun.start();
        Restraints.End end =
                last < run.nodes().size() - 1 && inRun.end() == Restraints.End.FREE ? Restraints.End.HELD : inRun.end();
        List<Hold> holds = inRun.holds().stream()
                .map(hold -> hold.at(along.apply(hold.x()), part.turned()))
                .sorted(Comparator.comparingDouble(Hold::x))
                .toList();
        List<Restraints.Flange> flanges = Stream.of(true, false)
                .map(top -> {
                    Restraints.Flange given = top ? typed.top() : typed.bottom();
                    Stream<Double> found = inRun.holds().stream()
                            .filter(hold -> hold.holdsFlange(top != part.turned()))
                            .map(Hold::x)
                            .filter(x -> (x > Restraints.SAME_PLACE || start == Restraints.End.FREE)
                                    && (x < length - Restraints.SAME_PLACE || end == Restraints.End.FREE))
                            .map(along)
                            .filter(x -> given.at().stream().noneMatch(at -> Math.abs(at - x) < Restraints.SAME_PLACE));
                    return new Restraints.Flange(
                            given.continuous(),
                            Stream.concat(given.at().stream(), found).toList());
                })
                .toList();
        return new Restraints(
                flanges.get(0),
                flanges.get(1),
                part.reversed() ? end : start,
                part.reversed() ? start : end,
                typed.stated(),
                holds);
    }

    private static Stream<Double> closely(Member member) {
        int count = (int)
                Math.ceil(member.length() / Math.max(CLOSE * member.section().depth(), member.length() / 24));
        return IntStream.rangeClosed(0, count).mapToObj(i -> member.length() * i / count);
    }
}
