package org.castella.mappers.ifc.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.StepException;

/** Joins the loose sides of a cut through a mesh into loops. */
final class LoopStitcher {
    /** The widest gap, in mm, that is closed where neighbouring faces do not share their corners. */
    private static final double GAP = 1;

    private static final long MOST_SEARCHED = 50_000_000;

    /** Side i has the ends 2i and 2i + 1. */
    private final List<Vector3> ends = new ArrayList<>();

    private final Map<Long, List<Integer>> meeting = new HashMap<>();
    private final BitSet used = new BitSet();
    private long searched;

    void add(Vector3 from, Vector3 to) {
        if (key(from) != key(to)) {
            for (Vector3 end : List.of(from, to)) {
                meeting.computeIfAbsent(key(end), key -> new ArrayList<>(2)).add(ends.size());
                ends.add(end);
            }
        }
    }

    Region region() {
        List<Loop> loops = new ArrayList<>();
        for (int side = 0; 2 * side < ends.size(); side = used.nextClearBit(side)) {
            Loop loop = Loop.of(follow(2 * side));
            if (loop.area() > 0.01) {
                loops.add(loop);
            }
        }
        Region region = new Region(loops);
        return meeting.values().stream().anyMatch(there -> there.size() > 2) ? region.untangled() : region;
    }

    private List<Vector3> follow(int first) {
        List<Vector3> corners = new ArrayList<>();
        for (int end = first; end >= 0; ) {
            used.set(end / 2);
            corners.add(ends.get(end));
            Vector3 at = ends.get(end ^ 1);
            end = key(at) == key(ends.get(first)) ? -1 : next(at, ends.get(first));
        }
        return corners;
    }

    /** The free end that goes on from a point; -1 when the loop's start is nearer. */
    private int next(Vector3 at, Vector3 start) {
        for (int end : meeting.getOrDefault(key(at), List.of())) {
            if (!used.get(end / 2)) {
                return end;
            }
        }
        int nearest = -1;
        double least = at.minus(start).length();
        for (int end = 0; end < ends.size(); end++) {
            if (!used.get(end / 2) && ends.get(end).minus(at).length() < least) {
                least = ends.get(end).minus(at).length();
                nearest = end;
            }
        }
        searched += ends.size();
        if (least > GAP || searched > MOST_SEARCHED) {
            throw new StepException("its faces do not close");
        }
        return nearest;
    }

    /** A key that is the same for points within about a thousandth of a millimetre. */
    private static long key(Vector3 point) {
        return Math.round(point.x() * 1024) * 0x9E3779B97F4A7C15L + Math.round(point.y() * 1024);
    }
}
