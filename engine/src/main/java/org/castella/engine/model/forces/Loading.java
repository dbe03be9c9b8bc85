package org.castella.engine.model.forces;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One member's forces under one combination. Where the forces can be read in several ways, as an envelope's can, each
 * reading is a loading of its own under the same name, and the worst governs.
 *
 * @param knownLoads the loads between the ends, where the source states them; see {@link #loads}
 */
@RecordBuilder
public record Loading(
        String combination,
        LimitState limitState,
        ForceDiagram diagram,
        Origin origin,
        @Nullable List<SpanLoad> knownLoads)
        implements LoadingBuilder.With, LoadState<Loading> {
    /** A step in the shear below this share of the largest shear is rounding, not a load. */
    private static final double LEAST_STEP = 1e-3;

    /** Where the forces come from. */
    public enum Origin {
        /** Another program's analysis, of whatever order its user chose. */
        IMPORTED,
        FIRST_ORDER,
        SECOND_ORDER
    }

    public static Loading imported(String combination, LimitState limitState, ForceDiagram diagram) {
        return new Loading(combination, limitState, diagram, Origin.IMPORTED, null);
    }

    public InternalForces at(double x) {
        return diagram.at(x);
    }

    @Override
    public Loading times(double factor) {
        return new Loading(
                combination,
                limitState,
                diagram.times(factor),
                origin,
                knownLoads == null
                        ? null
                        : knownLoads.stream().map(load -> load.times(factor)).toList());
    }

    /** The known loads, or else those that the shear diagram implies, taken on the top flange. */
    public List<SpanLoad> loads() {
        if (knownLoads != null) {
            return knownLoads;
        }
        double least = LEAST_STEP * Math.abs(diagram.peak(Component.VZ).value());
        List<SpanLoad> loads = new ArrayList<>();
        for (Piece piece : diagram.pieces()) {
            double step = diagram.before(piece.from()).vz() - piece.vz().at(0);
            if (Math.abs(step) > least) {
                loads.add(new SpanLoad.Point(piece.from(), step, LoadLevel.TOP, 0));
            }
            Cubic slope = piece.vz().slope();
            if (slope.at(0) != 0 || slope.at(piece.length()) != 0) {
                loads.add(new SpanLoad.Spread(
                        piece.from(), piece.to(), -slope.at(0), -slope.at(piece.length()), LoadLevel.TOP));
            }
        }
        return loads;
    }
}
