package org.castella.engine.assembly.stations;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Unit;

/** Makes a case's stations reach both ends of the bar, and notes it where the export stops well short of them. */
final class EndStations {
    /** Lengths and positions are printed to the centimetre, and a bar's may be measured a little differently. */
    private static final double LENGTH_ROUNDING = 15;

    private static final double LENGTH_SHARE = 0.002;
    /** Programs leave out the rigid zone inside a column, which is shorter than both of these. */
    private static final double END_ZONE = 600;

    private static final double END_ZONE_SHARE = 0.099;

    private EndStations() {}

    /** The most of a bar that may lie inside the members that it meets. */
    static double endZone(double length) {
        return Math.min(END_ZONE, END_ZONE_SHARE * length);
    }

    static List<Station> of(List<Station> given, double length, String name, GravestNotes remarks) {
        double slack = Math.min(length / 20, Math.max(LENGTH_ROUNDING, LENGTH_SHARE * length));
        double first = given.get(0).x();
        double last = given.get(given.size() - 1).x();
        if (first == 0 && last == length) {
            return given;
        }
        double gap = Math.max(first, length - last);
        Supplier<String> extent = () -> "The forces under " + name + " are given from x = " + Numbers.text(first)
                + " to " + Unit.MM.text(last) + " of a bar " + Unit.MM.text(length) + " long";
        if (first < -slack || last > length + slack || gap > Math.max(slack, endZone(length))) {
            remarks.add(StationNote.FORCES_INCOMPLETE, Math.abs(gap), () -> extent.get() + ".");
        } else if (gap > slack) {
            remarks.add(
                    StationNote.FORCES_EXTENDED,
                    gap,
                    () -> extent.get() + ", and were carried on to its ends with a constant shear.");
        }
        List<Station> stations = new ArrayList<>();
        List<List<Station>> points = Interval.points(given);
        if (first > slack) {
            points.get(0).forEach(row -> stations.add(row.carriedTo(0)));
        }
        for (Station row : given) {
            boolean atStart = first <= slack && row.x() <= Math.max(0, first + Interval.ONE_POINT);
            boolean atEnd = last >= length - slack && row.x() >= Math.min(length, last - Interval.ONE_POINT);
            stations.add(atStart || atEnd ? new Station(atStart ? 0 : length, row.forces()) : row);
        }
        if (last < length - slack) {
            points.get(points.size() - 1).forEach(row -> stations.add(row.carriedTo(length)));
        }
        return stations;
    }
}
