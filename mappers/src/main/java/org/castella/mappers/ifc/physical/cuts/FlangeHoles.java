package org.castella.mappers.ifc.physical.cuts;

import java.util.List;
import org.castella.engine.model.member.FlangeCut;
import org.castella.mappers.ifc.geometry.Extent;
import org.castella.mappers.ifc.geometry.Loop;
import org.castella.mappers.ifc.geometry.Region;

/** Measures what holes and side cuts take from the width of a flange, in a cut along it. */
final class FlangeHoles {
    /** A loss that is narrower than this, in mm, is a rounded toe or an exporter's rounding. */
    private static final double NARROWEST = 4;

    private FlangeHoles() {}

    /**
     * Finds the holes and side cuts in one flange. Their positions run from the origin.
     *
     * @param flange with u along the member
     * @param web the cut along the web
     * @param level of the cut along the flange, from mid-depth
     */
    static List<FlangeCut> in(Region flange, Region web, double level, double origin) {
        List<Extent> steel = web.spansAt(level);
        if (steel.isEmpty() || flange.isEmpty()) {
            return List.of();
        }
        Extent along = steel.get(0).with(steel.get(steel.size() - 1)).widened(-1);
        Region missing = Region.rectangle(along, flange.up().widened(-1)).minus(flange);
        Region upright = web.transposed();
        List<Loop> holes = missing.loops().stream()
                .filter(loop ->
                        Math.min(loop.up().length(), loop.across().length()) > NARROWEST && !missing.isHole(loop))
                .filter(loop -> !isSkewEnd(loop, along))
                // Revit stops a beam at each face of a column that it passes.
                .filter(loop -> !upright.spansAt(loop.across().middle()).isEmpty())
                .toList();
        return holes.stream()
                .map(hole -> {
                    List<Loop> row = holes.stream()
                            .filter(other -> other.across().holds(hole.across().middle()))
                            .toList();
                    boolean bolts = row.stream().allMatch(BoltHoles::isBoltSize);
                    return new FlangeCut(
                            bolts ? FlangeCut.Kind.BOLT_HOLES : FlangeCut.Kind.NARROWING,
                            level > 0,
                            Math.rint(hole.across().from() - origin),
                            Math.rint(hole.across().to() - origin),
                            Math.rint(row.stream()
                                    .mapToDouble(one -> width(one, flange.up()))
                                    .sum()));
                })
                .distinct()
                .toList();
    }

    /** The width that a hole takes. One at the flange's edge gets back the millimetre that was left off there. */
    private static double width(Loop hole, Extent flange) {
        return hole.up().length() + (flange.widened(-1.5).holds(hole.up()) ? 0 : 1);
    }

    /** Whether it is the corner that an end loses when it is not square in plan. */
    private static boolean isSkewEnd(Loop loop, Extent along) {
        return !along.widened(-1).holds(loop.across())
                && loop.across().length() < 4 * loop.up().length()
                && loop.area() < 0.6 * loop.across().length() * loop.up().length();
    }
}
