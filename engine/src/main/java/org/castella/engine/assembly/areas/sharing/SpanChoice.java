package org.castella.engine.assembly.areas.sharing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.castella.engine.assembly.areas.bearers.Bearer;
import org.castella.engine.assembly.areas.geometry.LoadedArea;
import org.castella.engine.assembly.areas.geometry.PlaneVector;

/**
 * The way that a panel is taken to span, and the sharing of its load that follows.
 *
 * @param others those that it might have instead, where its span is not stated
 */
public record SpanChoice(SharedArea taken, List<SharedArea> others) {
    /** A shift of the resultant, over the panel's size, from which the bearers do not balance the load. */
    public static final double UNBALANCED = 0.25;

    /** Bays at least this much longer than wide span their short way. */
    private static final double OBLONG = 1.99;

    /** A patch smaller than this, in mm, is a point load. */
    private static final double POINT = 500;

    public static SpanChoice oneWay(LoadedArea area, List<Bearer> bearers, PlaneVector direction) {
        return new SpanChoice(SharedArea.of("one way", new OneWayStrips(area, bearers, direction)), List.of());
    }

    public static SpanChoice twoWay(LoadedArea area, List<Bearer> bearers) {
        return new SpanChoice(sharedTwoWays(area, bearers), List.of());
    }

    /** Where nothing tells the span, oblong bays span their short way, and others two ways. */
    public static SpanChoice guessed(LoadedArea area, List<Bearer> bearers) {
        SharedArea twoWay = sharedTwoWays(area, bearers);
        record Way(double span, SharedArea sharing) {}
        PlaneVector main = mainDirection(bearers);
        List<Way> ways = new ArrayList<>();
        for (PlaneVector direction : List.of(main.left(), main)) {
            OneWayStrips strips = new OneWayStrips(area, bearers, direction);
            SharedArea sharing = SharedArea.of("one way, the shorter", strips);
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
    private static SharedArea sharedTwoWays(LoadedArea area, List<Bearer> bearers) {
        SharedArea nearest = SharedArea.of("two ways, to the nearest beam", new NearestBearer(area, bearers));
        PlaneVector main = mainDirection(bearers);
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
    private static PlaneVector mainDirection(List<Bearer> bearers) {
        return bearers.stream()
                .map(bearer -> bearer.part().direction())
                .max(Comparator.comparingDouble(direction -> bearers.stream()
                        .filter(other -> other.part().sine(direction) < 0.02)
                        .mapToDouble(other -> other.part().length())
                        .sum()))
                .orElseThrow();
    }
}
