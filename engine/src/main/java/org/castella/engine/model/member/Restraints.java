package org.castella.engine.model.member;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What holds a member. The flanges' points include those that the structure holds.
 *
 * @param stated whether the user gave restraints
 * @param holds those that the structure gives at its nodes, the ends among them, in order
 */
@RecordBuilder
public record Restraints(Flange top, Flange bottom, End start, End end, boolean stated, List<Hold> holds)
        implements RestraintsBuilder.With {
    /** Points nearer than this, in mm, are one. */
    public static final double SAME_PLACE = 0.5;

    public static final Restraints ENDS_ONLY = new Restraints(Flange.FREE, Flange.FREE, End.HELD, End.HELD, false);
    public static final Restraints TOP_CONTINUOUS =
            new Restraints(Flange.CONTINUOUS, Flange.FREE, End.HELD, End.HELD, true);

    public Restraints(Flange top, Flange bottom, End start, End end, boolean stated) {
        this(top, bottom, start, end, stated, List.of());
    }

    /** Lateral restraint to one flange: all along, or at points. */
    public record Flange(boolean continuous, List<Double> at) {
        public static final Flange FREE = new Flange(false, List.of());
        public static final Flange CONTINUOUS = new Flange(true, List.of());

        public Flange {
            at = at.stream().sorted().distinct().toList();
        }
    }

    /** The state of an end out of the web's plane. */
    public enum End {
        /** A fork: no sideways movement and no twist. */
        HELD,
        /** A fork that also prevents rotation on plan and warping. */
        FIXED,
        /** A cantilever's tip, which nothing holds in either plane unless a {@link Hold} or a flange's point says so. */
        FREE
    }

    /** Whether either flange is held anywhere. */
    public boolean holdsAFlange() {
        return !top.equals(Flange.FREE) || !bottom.equals(Flange.FREE);
    }

    public Restraints withEnds(End newStart, End newEnd) {
        return new Restraints(top, bottom, newStart, newEnd, stated, holds);
    }

    /** Whether an end can move in the web's plane. */
    public boolean isTip(boolean atStart, double length) {
        return inPlane(length).stream().noneMatch(x -> Math.abs(x - (atStart ? 0 : length)) < SAME_PLACE);
    }

    /** The points that cannot move in the web's plane, ascending. */
    public List<Double> inPlane(double length) {
        return withEnds(length, holds.stream().filter(Hold::inPlane).map(Hold::x));
    }

    /** The points at which some part of the section cannot move sideways, ascending. */
    public List<Double> sideways(double length) {
        return withEnds(
                length,
                Stream.of(
                                top.at().stream(),
                                bottom.at().stream(),
                                holds.stream().filter(Hold::isHeldSideways).map(Hold::x))
                        .flatMap(points -> points));
    }

    /**
     * The buckling length of a strut that is held at these points. A span a with an overhang c is taken as a + 2 c,
     * which is safe.
     */
    public static double bucklingLength(List<Double> held, double length) {
        if (held.isEmpty()) {
            return 2 * length;
        }
        int last = held.size() - 1;
        double before = 2 * held.get(0);
        double after = 2 * (length - held.get(last));
        return IntStream.rangeClosed(1, last)
                .mapToDouble(i -> held.get(i) - held.get(i - 1) + (i == 1 ? before : 0) + (i == last ? after : 0))
                .max()
                .orElse(Math.max(before, after));
    }

    /** Says in words how {@link #bucklingLength} was found. */
    public static String lengthInWords(List<Double> held, double length) {
        if (held.size() < 2) {
            return "twice the cantilever's length";
        }
        return held.get(0) > 0 || held.get(held.size() - 1) < length
                ? "the span and twice the overhang"
                : held.size() > 2 ? "between the restraints" : "the member's length";
    }

    private List<Double> withEnds(double length, Stream<Double> points) {
        Stream<Double> ends = Stream.concat(
                Stream.of(0.0).filter(x -> start != End.FREE), Stream.of(length).filter(x -> end != End.FREE));
        return Stream.concat(ends, points.map(x -> x < SAME_PLACE ? 0 : x > length - SAME_PLACE ? length : x))
                .sorted()
                .distinct()
                .toList();
    }
}
