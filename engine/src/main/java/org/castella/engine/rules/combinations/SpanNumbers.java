package org.castella.engine.rules.combinations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.rules.combinations.BeamLine.Stop;

/** Numbers the spans of continuous beams that run one way, and finds the spans that each load comes to rest on. */
final class SpanNumbers {
    /** Points nearer than this, in mm, are one point. */
    private static final double SAME_POINT = 5;

    private final LoadPaths paths;
    private final Structure structure;
    private final ToDoubleFunction<Vector3> along;
    private final Set<BeamLine> continuous;

    /** The bounds of the line with the most spans, which the others fall in with. */
    private final double[] grid;

    private final Map<BeamLine, List<Span>> ofBars = new HashMap<>();

    /** Its number along its line, and how many such lines lie below it on its columns. */
    record Span(int number, int storey) {}

    /** @param along grows in the direction of counting */
    SpanNumbers(LoadPaths paths, Structure structure, List<BeamLine> lines, ToDoubleFunction<Vector3> along) {
        this.paths = paths;
        this.structure = structure;
        this.along = along;
        continuous = Set.copyOf(lines);
        grid = lines.stream()
                .map(this::bounds)
                .max(Comparator.<double[]>comparingInt(bounds -> bounds.length).thenComparing(SpanNumbers::compare))
                .orElseThrow();
        lines.forEach(line -> ofBars.put(line, number(line)));
    }

    /** Empty for a load that bends none of these beams. */
    Set<Span> under(Load load) {
        Set<Span> spans = new HashSet<>();
        Set<Stop> seen = new HashSet<>();
        if (load instanceof Load.Nodal nodal) {
            atNode(nodal.node(), spans, seen);
        } else if (!load.bar().isEmpty()) {
            Bar bar = structure.bar(load.bar());
            Stop stop = paths.lineOf(bar.name());
            double x = load instanceof Load.Point point ? point.x() : Double.NaN;
            if (stop == null || x < SAME_POINT) {
                atNode(bar.start().node(), spans, seen);
            } else if (x > structure.length(bar) - SAME_POINT) {
                atNode(bar.end().node(), spans, seen);
            } else {
                between(stop.line(), stop.index(), stop.index() + 1, spans, seen);
            }
        }
        return spans;
    }

    private void atNode(String node, Set<Span> spans, Set<Stop> seen) {
        for (Stop carrier : paths.carriersAt(node)) {
            if (seen.add(carrier)) {
                between(carrier.line(), carrier.index(), carrier.index(), spans, seen);
            }
        }
    }

    /** For a load on one bar of a line, or at a node of it that is no support. */
    private void between(BeamLine line, int from, int to, Set<Span> spans, Set<Stop> seen) {
        List<Span> own = ofBars.get(line);
        if (own != null) {
            spans.add(own.get(Math.min(from, own.size() - 1)));
        } else if (line.supports().isEmpty()) {
            // A truss's chord or diagonal hands its load to the span that it lies in.
            double x = (along.applyAsDouble(line.place(from)) + along.applyAsDouble(line.place(to))) / 2;
            if (Arrays.stream(grid).noneMatch(bound -> Math.abs(bound - x) < SAME_POINT)) {
                spans.add(new Span(inGrid(x), 0));
            }
        } else {
            Stream.of(line.supports().floor(from), line.supports().ceiling(to))
                    .filter(Objects::nonNull)
                    .forEach(support -> atNode(line.nodes().get(support), spans, seen));
        }
    }

    private List<Span> number(BeamLine line) {
        List<Integer> bounds = line.bounds();
        double[] places = bounds(line);
        int first = inGrid((places[0] + places[1]) / 2);
        boolean forwards = along.applyAsDouble(line.place(0))
                <= along.applyAsDouble(line.place(line.bars().size()));
        int storey = storey(line);
        int count = bounds.size() - 1;
        List<Span> spans = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            spans.addAll(Collections.nCopies(
                    bounds.get(i + 1) - bounds.get(i), new Span(first + (forwards ? i : count - 1 - i), storey)));
        }
        return spans;
    }

    private int storey(BeamLine line) {
        return line.supports().stream()
                .mapToInt(node -> (int) paths.stopsAt(line.nodes().get(node)).stream()
                        .filter(stop -> continuous.contains(stop.line())
                                && stop.line().place(stop.index()).z()
                                        < line.place(node).z() - SAME_POINT)
                        .count())
                .max()
                .orElse(0);
    }

    private int inGrid(double x) {
        return (int) Arrays.stream(grid).filter(bound -> bound < x + SAME_POINT).count() - 1;
    }

    private double[] bounds(BeamLine line) {
        return line.bounds().stream()
                .map(line::place)
                .mapToDouble(along)
                .sorted()
                .toArray();
    }

    private static int compare(double[] first, double[] second) {
        for (int i = 0; i < first.length; i++) {
            if (Math.abs(first[i] - second[i]) > SAME_POINT) {
                return Double.compare(second[i], first[i]);
            }
        }
        return 0;
    }
}
