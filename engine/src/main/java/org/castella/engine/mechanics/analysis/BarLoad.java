package org.castella.engine.mechanics.analysis;

import java.util.Optional;
import org.castella.engine.mechanics.frame.BarStatics;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Vector3;

/** A load on a bar in global axes, with x along its member. A point load has no length, and only it has a moment. */
record BarLoad(int loadCase, double from, double to, Vector3 start, Vector3 end, Vector3 moment, LoadLevel level) {
    BarLoad between(double newFrom, double newTo) {
        // A load shorter than the spacing of breaks becomes its resultant.
        Vector3 resultant = to > from && newTo == newFrom ? start.plus(end).times((to - from) / 2) : start;
        return new BarLoad(loadCase, newFrom, newTo, resultant, end, moment, level);
    }

    void addTo(BarStatics statics, Axes axes) {
        if (to > from) {
            statics.addSpread(from, to, axes.toLocal(start), axes.toLocal(end));
        } else {
            statics.addPoint(from, axes.toLocal(start), axes.toLocal(moment));
        }
    }

    /** The component in the web's plane, if the load has one. */
    Optional<SpanLoad> inWebPlane(Axes axes) {
        double first = -start.dot(axes.z());
        double last = to > from ? -end.dot(axes.z()) : first;
        if (Math.abs(first) + Math.abs(last) <= 1e-9 * (start.length() + end.length())) {
            return Optional.empty();
        }
        return Optional.of(
                to > from
                        ? new SpanLoad.Spread(from, to, first, last, level)
                        : new SpanLoad.Point(from, first, level, 0));
    }
}
