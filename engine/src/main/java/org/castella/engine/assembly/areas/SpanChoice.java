package org.castella.engine.assembly.areas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The pattern that is taken for a panel.
 *
 * @param others those that it might have instead, where its span is not stated
 */
record SpanChoice(Sharing taken, List<Sharing> others) {
    /** A shift of the resultant, over the panel's size, from which the bearers do not balance the load. */
    static final double UNBALANCED = 0.25;

    /** Bays at least this much longer than wide span their short way. */
    private static final double OBLONG = 1.99;

    /** A patch smaller than this, in mm, is a point load. */
    private static final double POINT = 500;

    static SpanChoice oneWay(LoadedArea area, List<Bearer> bearers, Xy direction) {
        return new SpanChoice(Sharing.of("one way", new Strips(area, bearers, direction)), List.of());
    }

    static SpanChoice twoWay(LoadedArea area, List<Bearer> bearers) {
        return new SpanChoice(sharedTwoWays(area, bearers), List.of());
    }

    /** Where nothing tells the span, oblong bays span their short way, and others two ways. */
    static SpanChoice guessed(LoadedArea area, List<Bearer> bearers) {
        Sharing twoWay = sharedTwoWays(area, bearers);
        record Way(double span, Sharing sharing) {}
        Xy main = mainDirection(bearers);
        List<Way> ways = new ArrayList<>();
        for (Xy direction : List.of(main.left(), main)) {
            Strips strips = new Strips(area, bearers, direction);
            Sharing sharing = Sharing.of("one way, the shorter", strips);
            if (sharing.isWhole()) {
                ways.add(new Way(strips.meanSpan(), sharing));
            }
        }
        ways.sort(Comparator.comparingDouble(Way::span));
        if (ways.isEmpty()) {
            return new SpanChoice(twoWay, List.of());
        }
        boolean oneWay =
                ways.size() == 1 || ways.get(1).span() > OBLONG * ways.get(0).span() || !twoWay.isWhole();
        return oneWay
                ? new SpanChoice(ways.get(0).sharing(), twoWay.isWhole() ? List.of(twoWay) : List.of())
                : new SpanChoice(twoWay, ways.stream().map(Way::sharing).toList());
    }

    /** The nearest beam alone cannot balance a load that stands on a small part of a bay. */
    private static Sharing sharedTwoWays(LoadedArea area, List<Bearer> bearers) {
        Sharing nearest = Sharing.of("two ways, to the nearest beam", new NearestEdge(area, bearers));
        Xy main = mainDirection(bearers);
        return area.patches().stream()
                .filter(patch -> Math.max(
                                        patch.extent(main).length(),
                                        patch.extent(main.left()).length())
                                < POINT
                        || nearest.shift(area) > UNBALANCED)
                .findFirst()
                .flatMap(patch -> CrossingStrips.of(area, bearers, main))
                .orElse(nearest);
    }

    /** The direction in which the greatest length of bearers runs. */
    private static Xy mainDirection(List<Bearer> bearers) {
        return bearers.stream()
                .map(bearer -> bearer.part().direction())
                .max(Comparator.comparingDouble(direction -> bearers.stream()
                        .filter(other -> other.part().sine(direction) < 0.02)
                        .mapToDouble(other -> other.part().length())
                        .sum()))
                .orElseThrow();
    }
}
