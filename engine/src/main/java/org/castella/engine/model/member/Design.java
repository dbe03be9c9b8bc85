package org.castella.engine.model.member;

import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The engineer's choices for one member. A zero means "not given".
 *
 * @param deflectionLimit span over this
 * @param bucklingLengthY for flexural buckling in the web's plane
 * @param bucklingLengthZ for flexural buckling out of it
 * @param bearing the stiff bearing length of point loads that state none
 */
@RecordBuilder
public record Design(
        double deflectionLimit,
        double bucklingLengthY,
        double bucklingLengthZ,
        double bearing,
        @Nullable SizingLimits sizing,
        EndConnection connection)
        implements DesignBuilder.With {
    public static final Design USUAL = new Design(0, 0, 0, 0, null);

    public Design(
            double deflectionLimit,
            double bucklingLengthY,
            double bucklingLengthZ,
            double bearing,
            @Nullable SizingLimits sizing) {
        this(deflectionLimit, bucklingLengthY, bucklingLengthZ, bearing, sizing, EndConnection.UNKNOWN);
    }

    /** The later choices, and these where it makes none. */
    public Design overriddenBy(Design later) {
        return new Design(
                later.deflectionLimit > 0 ? later.deflectionLimit : deflectionLimit,
                later.bucklingLengthY > 0 ? later.bucklingLengthY : bucklingLengthY,
                later.bucklingLengthZ > 0 ? later.bucklingLengthZ : bucklingLengthZ,
                later.bearing > 0 ? later.bearing : bearing,
                later.sizing != null ? later.sizing : sizing,
                later.connection.isKnown() ? later.connection : connection);
    }
}
