package org.castella.engine.assembly.stations;

import org.castella.engine.model.forces.LimitState;
import org.jspecify.annotations.Nullable;

/**
 * One bar's exported forces under one case or combination.
 *
 * @param limitState null for a simple load case, which is no design combination
 */
public record ExportedCase(String name, @Nullable LimitState limitState, Form form, Stations stations) {
    /** What the rows at a point mean. */
    public enum Form {
        /** Forces that act together. */
        CONCURRENT,
        /** Each force lies between the least and the greatest of its rows, whatever the others are. */
        ENVELOPE
    }

    public static ExportedCase concurrent(String name, @Nullable LimitState limitState, Stations stations) {
        return new ExportedCase(name, limitState, Form.CONCURRENT, stations);
    }
}
