package org.castella.mappers.ifc.geometry;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.Entity;

/** Reads profiles and discs that are swept along a curve. The mitres at its bends are left out. */
final class SweepReader {
    private static final int MOST_STRETCHES = 200;

    /** A corner that is nearer than this, in mm, to the line through its neighbours is not a bend. */
    private static final double STRAIGHT = 0.01;

    private final Placements placements;
    private final ProfileOutlines outlines;

    SweepReader(Placements placements, ProfileOutlines outlines) {
        this.placements = placements;
        this.outlines = outlines;
    }

    Body of(Entity item, Placement frame) {
        boolean disc = item.type().contains("DISK");
        // Exporters end the whole curve at 1 or at the count of its segments.
        if (item.number(3, 0) != 0 || item.number(4, 1) < 1) {
            throw item.fault("is swept along part of its curve, which is not read");
        }
        List<Vector3> corners = bends(new Curves(placements).points(item.ref(disc ? 0 : 2)));
        if (corners.size() < 2 || corners.size() > MOST_STRETCHES) {
            throw item.fault("is swept along no length, or round more than " + MOST_STRETCHES + " bends");
        }
        Region outline = disc ? disc(item) : outlines.of(item.ref(0));
        Placement position = disc ? frame : frame.place(placements.axes(item, 1));
        Vector3 across = disc ? Vector3.X : across(item);
        List<Prism> stretches = new ArrayList<>();
        for (int i = 1; i < corners.size(); i++) {
            Vector3 step = corners.get(i).minus(corners.get(i - 1));
            Placement axes = Placement.of(corners.get(i - 1), step, across);
            stretches.add(new Prism(
                    outline,
                    position.place(new Placement(axes.origin(), axes.x(), axes.y(), step)),
                    disc ? null : item.ref(0)));
        }
        return stretches.size() == 1 ? stretches.get(0) : new Body.Swept(stretches);
    }

    private Region disc(Entity item) {
        Region whole = Region.of(ProfileOutlines.ellipse(outlines.size(item, 1), outlines.size(item, 1)));
        double bore = placements.optionalLength(item, 2);
        return bore > 0 ? whole.minus(Region.of(ProfileOutlines.ellipse(bore, bore))) : whole;
    }

    /** The direction of the profile's x: the fixed reference, or the normal of the surface that holds the curve. */
    private Vector3 across(Entity item) {
        Entity reference = item.ref(5);
        if (reference.is("IFCDIRECTION")) {
            return Placements.direction(reference);
        } else if (reference.is("IFCPLANE")) {
            return placements.axes(reference, 0).z();
        }
        throw reference.fault("is a kind of surface that is not read");
    }

    private static List<Vector3> bends(List<Vector3> points) {
        List<Vector3> corners = new ArrayList<>();
        for (Vector3 point : points) {
            int last = corners.size() - 1;
            if (last >= 0 && point.minus(corners.get(last)).length() < STRAIGHT) {
                continue;
            }
            if (last >= 1) {
                Vector3 chord = point.minus(corners.get(last - 1));
                Vector3 first = corners.get(last).minus(corners.get(last - 1));
                if (chord.length() > first.length() && first.cross(chord.unit()).length() < STRAIGHT) {
                    corners.remove(last);
                }
            }
            corners.add(point);
        }
        return corners;
    }
}
