package org.castella.engine.rules.vierendeel.deflection;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.mechanics.vierendeel.DeflectedShape.Span;
import org.castella.engine.mechanics.vierendeel.DeflectedShape.Tangent;
import org.castella.engine.mechanics.vierendeel.DeflectedShape.Through;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.input.Run;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;
import org.jspecify.annotations.Nullable;

/** The lengths of a member over which deflection is measured. */
final class MeasuredSpans {
    /** A force nearer to an end than this share of the length makes no span of its own. */
    private static final double LEAST_SPAN = 0.05;

    private MeasuredSpans() {}

    /** Those of a member's run, or of the member itself if it has no run. */
    static List<Span> of(Member member, @Nullable Run run, ForceDiagram diagram) {
        if (run == null) {
            Restraints restraints = member.restraints();
            return between(
                    diagram,
                    restraints.isTip(true, member.length()),
                    restraints.isTip(false, member.length()),
                    List.of());
        }
        List<Run.Node> nodes = run.nodes();
        // Every node of a column counts as standing still, so only those that are also held in the web's plane end a
        // span.
        List<Double> still = nodes.subList(1, nodes.size() - 1).stream()
                .filter(node -> node.still() && node.hold().inPlane())
                .map(Run.Node::x)
                .toList();
        boolean freeStart = !nodes.get(0).hold().inPlane();
        boolean freeEnd = !nodes.get(nodes.size() - 1).hold().inPlane();
        return Stream.concat(between(diagram, freeStart, freeEnd, still).stream(), suspended(run))
                .distinct()
                .toList();
    }

    /** A drop-in beam also has a span of its own: between two hinges, or from one to the run's end. */
    private static Stream<Span> suspended(Run run) {
        List<Run.Node> nodes = run.nodes();
        IntPredicate isEnd = i -> i == 0 || i == nodes.size() - 1;
        int[] stops = IntStream.range(0, nodes.size())
                .filter(i ->
                        isEnd.test(i) || nodes.get(i).hinge() || nodes.get(i).still())
                .toArray();
        IntPredicate rests = i ->
                nodes.get(i).hinge() || (isEnd.test(i) && nodes.get(i).hold().inPlane());
        return IntStream.range(1, stops.length)
                .filter(k -> rests.test(stops[k - 1])
                        && rests.test(stops[k])
                        && (nodes.get(stops[k - 1]).hinge()
                                || nodes.get(stops[k]).hinge()))
                .mapToObj(k -> {
                    double from = nodes.get(stops[k - 1]).x();
                    double to = nodes.get(stops[k]).x();
                    return new Span(from, to, new Through(from, to));
                });
    }

    /**
     * Each length between points that stand still, and within it those between the supports that only the forces show.
     *
     * @param still the points between the ends that are known to stand still
     */
    private static List<Span> between(ForceDiagram diagram, boolean freeStart, boolean freeEnd, List<Double> still) {
        double length = diagram.length();
        TreeSet<Double> certain = new TreeSet<>(still);
        if (!freeStart) {
            certain.add(0.0);
        }
        if (!freeEnd) {
            certain.add(length);
        }
        TreeSet<Double> all = new TreeSet<>(certain);
        innerSupports(
                        diagram,
                        (freeEnd ? diagram.before(length).vz() : 0)
                                - (freeStart ? diagram.after(0).vz() : 0))
                .stream()
                .filter(x -> still.stream().noneMatch(known -> Math.abs(known - x) < 1))
                .forEach(all::add);
        if (all.size() < 2) {
            return List.of(
                    new Span(0, length, freeStart == freeEnd ? new Through(0, length) : new Tangent(freeEnd, 0, 0)));
        }
        Set<Span> spans = new LinkedHashSet<>();
        List<Double> supports = List.copyOf(all);
        for (List<Double> points : List.of(List.copyOf(certain), supports)) {
            for (int i = 1; i < points.size(); i++) {
                spans.add(new Span(points.get(i - 1), points.get(i), new Through(points.get(i - 1), points.get(i))));
            }
        }
        int last = supports.size() - 1;
        if (freeStart) {
            spans.add(new Span(0, supports.get(0), new Through(supports.get(0), supports.get(1))));
        }
        if (freeEnd) {
            spans.add(new Span(supports.get(last), length, new Through(supports.get(last - 1), supports.get(last))));
        }
        return List.copyOf(spans);
    }

    /**
     * A support pushes against the sum of the other loads, reverses the shear, and stands under a peak of the moment.
     */
    private static List<Double> innerSupports(ForceDiagram diagram, double onFreeEnds) {
        double length = diagram.length();
        double load = onFreeEnds;
        double down = 0;
        double up = 0;
        List<Piece> pieces = diagram.pieces();
        for (Piece piece : pieces) {
            load += piece.vz().at(0) - piece.vz().at(piece.length());
            double step = diagram.before(piece.from()).vz() - piece.vz().at(0);
            down += Math.max(0, step);
            up += Math.max(0, -step);
        }
        // With no spread or tip load to tell by, the supports are the lesser of the point forces.
        double sense = Math.signum(Math.abs(load) > 1e-3 * (down + up) ? load : down - up);
        return pieces.stream()
                .map(Piece::from)
                .filter(x -> x > LEAST_SPAN * length && x < (1 - LEAST_SPAN) * length)
                .filter(x -> sense * diagram.before(x).vz() < 0
                        && sense * diagram.after(x).vz() > 0
                        && sense * diagram.after(x).my() < 0
                        && Math.abs(diagram.after(x).vz() - diagram.before(x).vz())
                                > 0.1 * Math.abs(diagram.peak(Component.VZ).value()))
                .toList();
    }
}
