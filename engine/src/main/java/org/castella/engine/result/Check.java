package org.castella.engine.result;

import io.soabase.recordbuilder.core.RecordBuilder;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.base.trace.Working;

/**
 * One check at one place, under its worst combination.
 *
 * @param demand in engine units, not negative
 * @param loadFactor the multiple of that combination at which the check reaches 1
 * @param decides whether it has a say in the verdict
 * @param working its last two results are the demand and the resistance; may be empty but on the worst check of an id
 * @param remedy what would mend a failure; may be empty
 */
@RecordBuilder
public record Check(
        CheckId id,
        Place place,
        String combination,
        double demand,
        double resistance,
        Unit unit,
        double utilisation,
        double loadFactor,
        Clause clause,
        boolean decides,
        Working working,
        String remedy)
        implements CheckBuilder.With {
    /** Stands for an unbounded utilisation or load factor, which JSON and spreadsheets cannot hold. */
    public static final double UNBOUNDED = 999;

    public double x() {
        return place.x();
    }

    public boolean fails() {
        return utilisation > 1;
    }

    public Check withoutWorking() {
        return withWorking(Working.NONE);
    }

    /** The same at another x. */
    public Check at(double x) {
        return withPlace(place.movedTo(x));
    }
}
