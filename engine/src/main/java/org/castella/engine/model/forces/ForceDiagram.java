package org.castella.engine.model.forces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** The six internal forces along a member, piece by piece. They may jump where pieces meet. */
public final class ForceDiagram {
    /** Points nearer than this, in mm, are one point. */
    public static final double SAME_POINT = 1e-6;

    private final List<Piece> pieces;
    private final double factor;

    /** The pieces run from 0 to the member's length without gaps. */
    public ForceDiagram(List<Piece> pieces) {
        this(List.copyOf(pieces), 1);
    }

    private ForceDiagram(List<Piece> pieces, double factor) {
        this.pieces = pieces;
        this.factor = factor;
    }

    /** A value and where it occurs. */
    public record Peak(double x, double value) {}

    /** Diagrams end to end. */
    public static ForceDiagram joined(List<ForceDiagram> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        List<Piece> all = new ArrayList<>();
        double start = 0;
        for (ForceDiagram part : parts) {
            for (Piece piece : part.pieces()) {
                all.add(Piece.of(start + piece.from(), start + piece.to(), piece::curve));
            }
            start += part.length();
        }
        return new ForceDiagram(all);
    }

    public double length() {
        return pieces.get(pieces.size() - 1).to();
    }

    public List<Piece> pieces() {
        return factor == 1
                ? pieces
                : pieces.stream()
                        .map(piece -> Piece.of(
                                piece.from(), piece.to(), c -> piece.curve(c).times(factor)))
                        .toList();
    }

    /** Just before x. */
    public InternalForces before(double x) {
        return pieceAt(x - SAME_POINT).at(x).times(factor);
    }

    /** Just after x. */
    public InternalForces after(double x) {
        return pieceAt(x + SAME_POINT).at(x).times(factor);
    }

    /** At x; where a force jumps there, its value on the side where it is larger. */
    public InternalForces at(double x) {
        Piece piece = pieceAt(x + SAME_POINT);
        InternalForces b = piece.at(x).times(factor);
        if (piece.from() < x - SAME_POINT) {
            return b;
        }
        InternalForces a = before(x);
        return new InternalForces(
                larger(a.n(), b.n()),
                larger(a.vy(), b.vy()),
                larger(a.vz(), b.vz()),
                larger(a.mx(), b.mx()),
                larger(a.my(), b.my()),
                larger(a.mz(), b.mz()));
    }

    /** The value of greatest size over the whole length, with its sign. */
    public Peak peak(Component component) {
        return peak(component, 0, length());
    }

    /** The value of greatest size between two points, with its sign. */
    public Peak peak(Component component, double from, double to) {
        return extreme(component, from, to, Math::abs);
    }

    /** The most positive value. */
    public Peak highest(Component component) {
        return extreme(component, 0, length(), value -> value);
    }

    /** The most negative value. */
    public Peak lowest(Component component) {
        return extreme(component, 0, length(), value -> -value);
    }

    /** The pieces' ends and the turning points of both moments, ascending. */
    public double[] stations() {
        double[] stations = new double[1 + 5 * pieces.size()];
        int count = 1;
        for (Piece piece : pieces) {
            stations[count++] = piece.to();
            for (Cubic moment : new Cubic[] {piece.my(), piece.mz()}) {
                for (double s : moment.turningPoints(piece.length())) {
                    stations[count++] = piece.from() + s;
                }
            }
        }
        Arrays.sort(stations, 0, count);
        int distinct = 1;
        for (int i = 1; i < count; i++) {
            if (stations[i] != stations[distinct - 1]) {
                stations[distinct++] = stations[i];
            }
        }
        return Arrays.copyOf(stations, distinct);
    }

    /** Costs nothing: the pieces are shared. */
    public ForceDiagram times(double multiple) {
        return new ForceDiagram(pieces, factor * multiple);
    }

    /** The sum of two diagrams of one member. */
    public ForceDiagram plus(ForceDiagram other) {
        double[] ends = Stream.concat(pieces.stream(), other.pieces.stream())
                .mapToDouble(Piece::to)
                .sorted()
                .toArray();
        List<Piece> sum = new ArrayList<>();
        double start = 0;
        for (double end : ends) {
            if (end - start > SAME_POINT) {
                double from = start;
                Piece a = pieceAt((from + end) / 2);
                Piece b = other.pieceAt((from + end) / 2);
                sum.add(Piece.of(
                        from,
                        end,
                        c -> a.curve(c)
                                .from(from - a.from())
                                .times(factor)
                                .plus(b.curve(c).from(from - b.from()).times(other.factor))));
                start = end;
            }
        }
        return new ForceDiagram(sum);
    }

    /** Seen from the other end with the same side on top, so x and y change direction. */
    public ForceDiagram reversed() {
        double length = length();
        List<Piece> back = new ArrayList<>();
        for (Piece piece : pieces) {
            back.add(Piece.of(
                    length - piece.to(),
                    length - piece.from(),
                    c -> piece.curve(c)
                            .backFrom(piece.length())
                            .times(c == Component.VZ || c == Component.MZ ? -1 : 1)));
        }
        Collections.reverse(back);
        return new ForceDiagram(List.copyOf(back), factor);
    }

    /** In axes turned half a turn about x. */
    public ForceDiagram turnedOver() {
        return new ForceDiagram(
                pieces.stream()
                        .map(piece -> Piece.of(
                                piece.from(),
                                piece.to(),
                                c -> piece.curve(c).times(c == Component.N || c == Component.MX ? 1 : -1)))
                        .toList(),
                factor);
    }

    /** In axes turned a quarter turn about x, so that the forces along y and z change places. */
    public ForceDiagram onItsSide() {
        return new ForceDiagram(
                pieces.stream()
                        .map(piece -> new Piece(
                                piece.from(),
                                piece.to(),
                                piece.n(),
                                /* vy= */ piece.vz().times(-1),
                                /* vz= */ piece.vy(),
                                piece.mx(),
                                /* my= */ piece.mz(),
                                /* mz= */ piece.my().times(-1)))
                        .toList(),
                factor);
    }

    private Peak extreme(Component component, double from, double to, DoubleUnaryOperator size) {
        int first = indexAt(from + SAME_POINT);
        double bestX = from;
        double best = factor
                * pieces.get(first).curve(component).at(from - pieces.get(first).from());
        for (int i = first; i < pieces.size() && pieces.get(i).from() < to - SAME_POINT; i++) {
            Piece piece = pieces.get(i);
            Cubic curve = piece.curve(component);
            double start = Math.max(from, piece.from()) - piece.from();
            double end = Math.min(to, piece.to()) - piece.from();
            double[] turns = curve.turningPoints(end);
            for (int k = -2; k < turns.length; k++) {
                double s = k == -2 ? start : k == -1 ? end : Math.max(start, turns[k]);
                double value = factor * curve.at(s);
                if (Double.isNaN(value) || size.applyAsDouble(value) > size.applyAsDouble(best)) {
                    bestX = piece.from() + s;
                    best = value;
                }
            }
        }
        return new Peak(bestX, best);
    }

    private Piece pieceAt(double x) {
        return pieces.get(indexAt(x));
    }

    private int indexAt(double x) {
        int low = 0;
        int high = pieces.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (pieces.get(middle).to() <= x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static double larger(double a, double b) {
        return Math.abs(a) > Math.abs(b) ? a : b;
    }

    /** The length between two points, with x from the first. */
    public ForceDiagram between(double from, double to) {
        List<Piece> within = new ArrayList<>();
        for (Piece piece : pieces.subList(indexAt(from + SAME_POINT), indexAt(to - SAME_POINT) + 1)) {
            double start = within.isEmpty() ? from : piece.from();
            within.add(Piece.of(
                    start - from,
                    Math.min(to, piece.to()) - from,
                    c -> piece.curve(c).from(start - piece.from())));
        }
        return new ForceDiagram(List.copyOf(within), factor);
    }

    /** With no force anywhere. */
    public static ForceDiagram none(double length) {
        return new ForceDiagram(List.of(Piece.between(0, InternalForces.ZERO, length, InternalForces.ZERO)));
    }
}
