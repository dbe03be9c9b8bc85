package org.castella.engine.assembly.areas.sharing;

import java.util.List;
import org.castella.engine.assembly.areas.geometry.LoadedArea;
import org.castella.engine.assembly.areas.geometry.PlaneVector;

/**
 * A loaded area, as one pattern shares it among the bearers.
 *
 * @param way the pattern, in the words of a note
 */
public record SharedArea(String way, List<BearerShare> shares, double loadedArea) {
    static SharedArea of(String way, SharingPattern pattern) {
        return new SharedArea(way, pattern.shares(), pattern.area.area());
    }

    public double sharedArea() {
        return shares.stream().mapToDouble(BearerShare::area).sum();
    }

    /** Whether the shares add up, but for slivers: 0.1 % of a large panel, and 1 % or 0.25 m² of a small one. */
    public boolean isWhole() {
        return Math.abs(sharedArea() - loadedArea) <= Math.max(1e-3 * loadedArea, Math.min(0.01 * loadedArea, 0.25e6));
    }

    public double areaOn(String bar) {
        return shares.stream()
                .filter(share -> share.bearer().bar().equals(bar))
                .mapToDouble(BearerShare::area)
                .sum();
    }

    /** How far the shares' resultant lies from the load's, over the panel's size in that direction. */
    public double shift(LoadedArea area) {
        PlaneVector shift = shares.stream()
                .map(BearerShare::moment)
                .reduce(new PlaneVector(0, 0), PlaneVector::plus)
                .times(1 / sharedArea())
                .minus(area.centroid());
        return shift.length() < 1
                ? 0
                : shift.length() / area.outline().extent(shift.unit()).length();
    }
}
