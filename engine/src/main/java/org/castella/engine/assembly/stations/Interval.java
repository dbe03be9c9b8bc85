package org.castella.engine.assembly.stations;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.model.forces.InternalForces;

/** A length of bar with the forces at its two ends. */
record Interval(double from, InternalForces start, double to, InternalForces end) {
    /** Stations nearer than this, in mm, are one point. */
    static final double ONE_POINT = 0.5;

    private static final double SLIVER = 0.01;

    double length() {
        return to - from;
    }

    /** It only carries a row that would otherwise be lost, and has no equilibrium of its own. */
    boolean isSliver() {
        return start.equals(end) && length() < 2 * SLIVER;
    }

    /** The stations' rows, point by point. */
    static List<List<Station>> points(List<Station> stations) {
        List<List<Station>> points = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= stations.size(); i++) {
            if (i == stations.size()
                    || stations.get(i).x() - stations.get(first).x() > ONE_POINT) {
                points.add(stations.subList(first, i));
                first = i;
            }
        }
        return points;
    }

    /** Between stations that run from 0 to the length. A row that is on neither side of an interval gets a sliver. */
    static List<Interval> between(List<Station> stations, double length) {
        List<List<Station>> points = points(stations);
        List<Interval> intervals = new ArrayList<>();
        double from = 0;
        for (int i = 0; i + 1 < points.size(); i++) {
            List<Station> here = points.get(i);
            List<Station> next = points.get(i + 1);
            boolean last = i + 2 == points.size();
            InternalForces start = here.get(here.size() - 1).forces();
            InternalForces end = next.get(0).forces();
            for (InternalForces extra :
                    others(here, start, i == 0 ? start : here.get(0).forces())) {
                intervals.add(new Interval(from, extra, from + SLIVER, extra));
                from += SLIVER;
            }
            List<InternalForces> beyond = last ? others(next, end, end) : List.of();
            double to = last
                    ? length - beyond.size() * SLIVER
                    : (next.get(0).x() + next.get(next.size() - 1).x()) / 2;
            intervals.add(new Interval(from, start, to, end));
            from = to;
            for (int k = 0; k < beyond.size(); k++) {
                to = length - (beyond.size() - 1 - k) * SLIVER;
                intervals.add(new Interval(from, beyond.get(k), to, beyond.get(k)));
                from = to;
            }
        }
        return intervals;
    }

    /** At most 20, which is as many as fit between two points. */
    private static List<InternalForces> others(List<Station> rows, InternalForces one, InternalForces another) {
        return rows.size() == 1
                ? List.of()
                : rows.stream()
                        .map(Station::forces)
                        .filter(row -> !row.equals(one) && !row.equals(another))
                        .distinct()
                        .limit(20)
                        .toList();
    }
}
