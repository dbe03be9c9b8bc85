package org.castella.mappers.sap.frames;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.assembly.stations.Station;

/** A frame's end offsets: the lengths inside what it meets, where the program prints no forces. */
public record EndZones(double start, double end) {
    /** Half the depth of the deepest member that a frame is likely to meet. */
    static final EndZones AUTOMATIC = new EndZones(600, 600);

    /** Stations are printed to the centimetre at worst. */
    private static final double ROUNDING = 10;

    /**
     * Carries the forces on to the joints with a constant shear, which gives the moments at the centre lines. An envelope's
     * shears do not belong to its moments, so it is carried on unchanged.
     */
    public List<Station> covered(List<Station> given, double length, boolean concurrent) {
        List<Station> all = new ArrayList<>(given);
        Station first = given.get(0);
        Station last = given.get(given.size() - 1);
        if (start > 0 && first.x() > ROUNDING && first.x() <= start + ROUNDING && first.x() < last.x()) {
            all.add(0, carried(first, 0, concurrent));
        }
        double gap = length - last.x();
        if (end > 0 && gap > ROUNDING && gap <= end + ROUNDING && first.x() < last.x()) {
            all.add(carried(last, length, concurrent));
        }
        return all;
    }

    private static Station carried(Station from, double x, boolean concurrent) {
        return concurrent ? from.carriedTo(x) : new Station(x, from.forces());
    }
}
