package org.castella.engine.rules.steel.web;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.castella.engine.mechanics.buckling.TransverseLoads;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Seat;

/**
 * A load that presses on one flange.
 *
 * @param force not negative
 * @param through whether another presses on the other flange at the same place
 */
public record PatchLoad(double x, double force, boolean onTop, double bearing, boolean through) {
    /**
     * The point loads on the flanges of a member, those at one place as one. A load that hangs from a flange is taken to
     * press on the web as well, which is on the safe side. One on a support goes into the connection.
     */
    public static List<PatchLoad> on(Member member, Loading loading) {
        TreeMap<Long, List<SpanLoad.Point>> byPlace = new TreeMap<>();
        for (SpanLoad load : TransverseLoads.of(member, loading)) {
            if (load instanceof SpanLoad.Point point
                    && point.level() != LoadLevel.CENTRE
                    && !isOnSupport(member, point.x())) {
                byPlace.computeIfAbsent(Math.round(point.x()), unused -> new ArrayList<>())
                        .add(point);
            }
        }
        List<PatchLoad> patches = new ArrayList<>();
        for (List<SpanLoad.Point> points : byPlace.values()) {
            double top = sum(points, LoadLevel.TOP);
            double bottom = sum(points, LoadLevel.BOTTOM);
            Seat seat = member.web().seatAt(points.get(0).x()).orElse(new Seat(0, 1, 0));
            double usual = member.design().bearing() > 0 ? member.design().bearing() : seat.bearing();
            double bearing = points.stream()
                    .mapToDouble(point -> point.bearing() > 0 ? point.bearing() : usual)
                    .min()
                    .orElseThrow();
            double force = seat.share() * Math.max(Math.abs(top + bottom), Math.max(Math.abs(top), Math.abs(bottom)));
            if (force >= 1) {
                patches.add(new PatchLoad(
                        points.get(0).x(), force, Math.abs(top) >= Math.abs(bottom), bearing, top > 0 && bottom < 0));
            }
        }
        return patches;
    }

    /** This load and those up to the last, as one load on a bearing that runs between the outer two: EN 1993-1-5, 6.3(2). */
    PatchLoad upTo(PatchLoad last, double total) {
        return new PatchLoad(
                (x + last.x) / 2,
                total,
                onTop,
                Math.max(last.x - x, Math.min(bearing, last.bearing)),
                through || last.through);
    }

    private static double sum(List<SpanLoad.Point> points, LoadLevel level) {
        return points.stream()
                .filter(point -> point.level() == level)
                .mapToDouble(SpanLoad.Point::force)
                .sum();
    }

    static boolean isOnSupport(Member member, double x) {
        return (x < 1 && !member.restraints().isTip(true, member.length()))
                || (x > member.length() - 1 && !member.restraints().isTip(false, member.length()));
    }
}
