package org.castella.engine.assembly.areas.sharing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.castella.engine.assembly.areas.bearers.Bearer;
import org.castella.engine.assembly.areas.geometry.LoadedArea;
import org.castella.engine.assembly.areas.geometry.PlaneVector;

/**
 * Shares a small patch on a two-way panel between two strips that cross under it, so that they deflect alike. The
 * load's resultant stays in place.
 */
final class CrossingStrips {
    private CrossingStrips() {}

    /** Empty unless the patch lies between bearers in this direction and across it. */
    static Optional<SharedArea> of(LoadedArea area, List<Bearer> bearers, PlaneVector direction) {
        OneWayStrips along = new OneWayStrips(area, bearers, direction);
        OneWayStrips across = new OneWayStrips(area, bearers, direction.left());
        PlaneVector centre = area.centroid();
        double first = along.stiffnessAt(centre);
        double second = across.stiffnessAt(centre);
        if (first == 0 || second == 0) {
            return Optional.empty();
        }
        List<BearerShare> shares = Stream.concat(
                        part(along, first / (first + second)), part(across, second / (first + second)))
                .toList();
        return Optional.of(new SharedArea("two ways, on strips that cross under the load", shares, area.area()))
                .filter(SharedArea::isWhole);
    }

    /** A plate gives a beam up to a quarter more than the strips do, so each is checked again as an inner one is. */
    private static Stream<BearerShare> part(OneWayStrips strips, double part) {
        return strips.shares().stream()
                .map(share -> new BearerShare(share.bearer(), share.widths().times(part), true));
    }
}
