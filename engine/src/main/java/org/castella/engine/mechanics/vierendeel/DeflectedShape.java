package org.castella.engine.mechanics.vierendeel;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Piece;

/** A member's deflection under one loading, in both planes, from the line between its ends. */
public final class DeflectedShape {
    private static final int INTERVALS = 40;
    private static final int REFINEMENTS = 24;

    /** The straight line from which a span's deflection is measured. */
    sealed interface Datum {}

    /** Through the member at two points. */
    public record Through(double first, double second) implements Datum {}

    /** Square to the section at one end. */
    public record Tangent(boolean atStart) implements Datum {}

    /** A length that has a limit of its own. */
    public record Span(double from, double to, Datum datum) {}

    /** The size of the deflection and its two parts: towards the bottom flange, and sideways. */
    public record Reading(double x, double inPlane, double lateral) {
        public double size() {
            return Math.sqrt(inPlane * inPlane + lateral * lateral);
        }
    }

    /** One plane's fall, and its slope at each end section. */
    private record Plane(DoubleUnaryOperator fall, double startSlope, double endSlope) {
        DoubleUnaryOperator from(Datum datum, double length) {
            if (datum instanceof Through line) {
                double first = fall.applyAsDouble(line.first());
                double slope = (fall.applyAsDouble(line.second()) - first) / (line.second() - line.first());
                return x -> fall.applyAsDouble(x) - first - slope * (x - line.first());
            }
            return ((Tangent) datum).atStart()
                    ? x -> fall.applyAsDouble(x) - startSlope * x
                    : x -> fall.applyAsDouble(x) - endSlope * (x - length);
        }
    }

    private final Layout layout;
    private final Plane inPlane;
    private final Plane lateral;

    public DeflectedShape(Layout layout, Solution solution, ForceDiagram diagram, Rigidity sideways) {
        this.layout = layout;
        Deformation ends = solution.deformation();
        inPlane = new Plane(solution::deflection, ends.startRotation(), -ends.endRotation());
        List<Piece> pieces = diagram.pieces();
        if (diagram.peak(Component.MZ).value() == 0) {
            lateral = new Plane(x -> 0, 0, 0);
        } else {
            DoubleUnaryOperator sag = x -> Integrals.sag(pieces, Component.MZ, sideways.ei(), sideways.ga(), x);
            double slope = -sag.applyAsDouble(layout.length()) / layout.length();
            double turn = pieces.stream()
                            .mapToDouble(piece -> Integrals.area(piece.mz(), piece.length()))
                            .sum()
                    / sideways.ei();
            lateral = new Plane(x -> sag.applyAsDouble(x) + slope * x, slope, slope - turn);
        }
    }

    /** At even steps and at the faces of the openings. */
    public List<Reading> curve(Span span) {
        DoubleStream faces = layout.cells().stream()
                .flatMapToDouble(
                        cell -> DoubleStream.of(cell.over().from(), cell.over().to()))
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

    private DoubleFunction<Reading> reader(Span span) {
        DoubleUnaryOperator down = inPlane.from(span.datum(), layout.length());
        DoubleUnaryOperator sideways = lateral.from(span.datum(), layout.length());
        return x -> new Reading(x, down.applyAsDouble(x), sideways.applyAsDouble(x));
    }
}
