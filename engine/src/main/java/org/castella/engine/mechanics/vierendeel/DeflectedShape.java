package org.castella.engine.mechanics.vierendeel;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.castella.engine.mechanics.solver.SortedPoints;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Piece;

/** The deflection of members that lie end to end, under one loading and in both planes. Each x runs along them all. */
public final class DeflectedShape {
    private static final int INTERVALS = 40;
    private static final int REFINEMENTS = 24;

    /**
     * One of the members, with its solved model.
     *
     * @param slope against the line between the ends of them all, towards the top flange
     */
    public record Part(
            VierendeelLayout layout,
            VierendeelSolution solution,
            ForceDiagram diagram,
            Rigidity sideways,
            double slope) {}

    /** The straight line from which a span's deflection is measured. */
    public sealed interface Datum {}

    /** Through the member at two points, which have themselves fallen by so much. */
    public record Through(double first, double second, double firstFall, double secondFall) implements Datum {
        public Through(double first, double second) {
            this(first, second, 0, 0);
        }
    }

    /** Square to the section at one end, which has itself fallen and turned; its slope is a fall for each mm of x. */
    public record Tangent(boolean atStart, double fall, double slope) implements Datum {}

    /** A length that has a limit of its own. */
    public record Span(double from, double to, Datum datum) {}

    /** The size of the deflection and its two parts: towards the bottom flange, and sideways. */
    public record Reading(double x, double inPlane, double lateral) {
        public double size() {
            return Math.sqrt(inPlane * inPlane + lateral * lateral);
        }
    }

    /** One member's fall from the line between its ends, the slopes of its end sections against that, and its stretch. */
    private record Bent(DoubleUnaryOperator fall, double startSlope, double endSlope, double elongation) {}

    /** One plane's fall, square to the line between the ends of them all, and its slope at the two end sections. */
    private record Plane(DoubleUnaryOperator fall, DoubleUnaryOperator along, double startSlope, double endSlope) {}

    private final List<Part> parts;
    private final double[] starts;
    private final Plane inPlane;
    private final Plane lateral;

    public DeflectedShape(
            VierendeelLayout layout, VierendeelSolution solution, ForceDiagram diagram, Rigidity sideways) {
        this(List.of(new Part(layout, solution, diagram, sideways, 0)), List.of());
    }

    /** Without falls the members are joined rigidly. With hinges between them, the falls of all their ends place them. */
    public DeflectedShape(List<Part> parts, List<Double> falls) {
        this.parts = parts;
        starts = new double[parts.size() + 1];
        for (int i = 0; i < parts.size(); i++) {
            starts[i + 1] = starts[i] + parts.get(i).layout().length();
        }
        inPlane = joined(parts.stream().map(DeflectedShape::inPlane).toList(), true, falls);
        lateral = joined(
                parts.stream()
                        .map(part -> falls.isEmpty() || parts.size() == 1
                                ? lateral(part)
                                : new Bent(lateral(part).fall(), 0, 0, 0))
                        .toList(),
                false,
                List.of());
    }

    /** At even steps, at the members' ends and at the faces of the openings. */
    public List<Reading> curve(Span span) {
        DoubleStream faces = IntStream.range(0, parts.size())
                .boxed()
                .flatMapToDouble(i -> DoubleStream.concat(
                                DoubleStream.of(0),
                                parts.get(i).layout().cells().stream()
                                        .flatMapToDouble(cell -> DoubleStream.of(
                                                cell.over().from(), cell.over().to())))
                        .map(x -> starts[i] + x))
                .filter(x -> x > span.from() && x < span.to());
        DoubleStream steps = IntStream.rangeClosed(0, INTERVALS)
                .mapToDouble(i -> span.from() + (span.to() - span.from()) * i / INTERVALS);
        return DoubleStream.concat(steps, faces)
                .sorted()
                .distinct()
                .mapToObj(reader(span))
                .toList();
    }

    public Reading largest(Span span) {
        DoubleFunction<Reading> reader = reader(span);
        Reading best = Collections.max(curve(span), Comparator.comparingDouble(Reading::size));
        double step = (span.to() - span.from()) / INTERVALS;
        for (int i = 0; i < REFINEMENTS; i++) {
            Reading near = reader.apply(Math.max(span.from(), Math.min(span.to(), best.x() + step)));
            best = near.size() > best.size() * (1 + 1e-9) ? near : best;
            step *= -0.7;
        }
        return best;
    }

    /** The straight distance between a span's ends. */
    public double reach(Span span) {
        return inPlane.along().applyAsDouble(span.to()) - inPlane.along().applyAsDouble(span.from());
    }

    private static Bent inPlane(Part part) {
        Deformation ends = part.solution().deformation();
        return new Bent(part.solution()::deflection, ends.startRotation(), -ends.endRotation(), ends.elongation());
    }

    private static Bent lateral(Part part) {
        if (part.diagram().peak(Component.MZ).value() == 0) {
            return new Bent(x -> 0, 0, 0, 0);
        }
        List<Piece> pieces = part.diagram().pieces();
        Rigidity sideways = part.sideways();
        DoubleUnaryOperator sag = x -> CubicIntegrals.sag(pieces, Component.MZ, sideways.ei(), sideways.ga(), x);
        double slope =
                -sag.applyAsDouble(part.layout().length()) / part.layout().length();
        double turn = pieces.stream()
                        .mapToDouble(piece -> CubicIntegrals.area(piece.mz(), piece.length()))
                        .sum()
                / sideways.ei();
        return new Bent(x -> sag.applyAsDouble(x) + slope * x, slope, slope - turn, 0);
    }

    /** Each member's chord turns so that the sections on both sides of a joint stay together. */
    private Plane joined(List<Bent> bent, boolean cranked, List<Double> falls) {
        int count = parts.size();
        double[] cosines = parts.stream()
                .mapToDouble(part -> cranked ? Math.cos(part.slope()) : 1)
                .toArray();
        double[] fallen = new double[count + 1];
        double[] along = new double[count + 1];
        double chord = 0;
        for (int i = 0; i < count; i++) {
            double length = starts[i + 1] - starts[i];
            chord += i == 0 ? 0 : bent.get(i - 1).endSlope() - bent.get(i).startSlope();
            along[i + 1] = along[i] + length * cosines[i];
            fallen[i + 1] = falls.isEmpty()
                    ? fallen[i]
                            + chord * length * cosines[i]
                            - bent.get(i).elongation() * Math.sin(parts.get(i).slope())
                    : falls.get(i + 1) - falls.get(0);
        }
        double firstChord = falls.isEmpty() ? 0 : fallen[1] / along[1];
        double lastChord =
                falls.isEmpty() ? chord : (fallen[count] - fallen[count - 1]) / (along[count] - along[count - 1]);
        return new Plane(
                x -> {
                    int i = partAt(x);
                    double share = (x - starts[i]) / (starts[i + 1] - starts[i]);
                    return fallen[i]
                            + share * (fallen[i + 1] - fallen[i])
                            + cosines[i] * bent.get(i).fall().applyAsDouble(x - starts[i]);
                },
                x -> along[partAt(x)] + (x - starts[partAt(x)]) * cosines[partAt(x)],
                firstChord + bent.get(0).startSlope(),
                lastChord + bent.get(count - 1).endSlope());
    }

    private int partAt(double x) {
        return SortedPoints.intervalAt(starts, x);
    }

    private DoubleFunction<Reading> reader(Span span) {
        DoubleUnaryOperator down = from(inPlane, span.datum(), 1);
        DoubleUnaryOperator sideways = from(lateral, span.datum(), 0);
        return x -> new Reading(x, down.applyAsDouble(x), sideways.applyAsDouble(x));
    }

    /**
     * A plane's deflection from a datum. The datum itself moves only in the web's plane, where moving is 1; sideways it
     * is 0.
     */
    private DoubleUnaryOperator from(Plane plane, Datum datum, double moving) {
        double origin;
        double shift;
        double slope;
        if (datum instanceof Through line) {
            origin = line.first();
            shift = moving * line.firstFall() - plane.fall().applyAsDouble(origin);
            slope = (moving * line.secondFall() - plane.fall().applyAsDouble(line.second()) - shift)
                    / (plane.along().applyAsDouble(line.second())
                            - plane.along().applyAsDouble(origin));
        } else {
            Tangent root = (Tangent) datum;
            origin = root.atStart() ? 0 : starts[parts.size()];
            shift = moving * root.fall() - plane.fall().applyAsDouble(origin);
            slope = moving * root.slope() - (root.atStart() ? plane.startSlope() : plane.endSlope());
        }
        double start = plane.along().applyAsDouble(origin);
        return x ->
                plane.fall().applyAsDouble(x) + shift + slope * (plane.along().applyAsDouble(x) - start);
    }
}
