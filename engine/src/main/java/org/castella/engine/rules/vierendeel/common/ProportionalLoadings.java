package org.castella.engine.rules.vierendeel.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.Piece;

/** Drops each loading that is a smaller multiple of another, and so can govern nowhere. Floors are full of those. */
public final class ProportionalLoadings {
    /** Printed forces are multiples only to their last digit: each may be off by this share of its peak. */
    private static final double ROUNDING = 1e-3;
    /** But by no more than this share of the margin between the two loadings. */
    private static final double OF_MARGIN = 0.05;

    private static final List<Component> FORCES =
            List.of(Component.N, Component.VZ, Component.MY, Component.MZ, Component.MX);
    private static final int POINTS = 4;

    /** A loading, with enough values of each force to fix every piece of its diagram. */
    private static final class Sampled {
        private final Loading loading;
        private final double[] ends;
        private final double[][] values;
        private final double[] peaks = new double[FORCES.size()];
        private final boolean hangs;

        Sampled(Loading loading, double depth) {
            this.loading = loading;
            List<Piece> pieces = loading.diagram().pieces();
            ends = pieces.stream().mapToDouble(Piece::to).toArray();
            values = new double[FORCES.size()][POINTS * pieces.size()];
            for (int force = 0; force < values.length; force++) {
                for (int i = 0; i < values[force].length; i++) {
                    Piece piece = pieces.get(i / POINTS);
                    values[force][i] = piece.curve(FORCES.get(force)).at(piece.length() * (i % POINTS) / (POINTS - 1));
                    peaks[force] = Math.max(peaks[force], Math.abs(values[force][i]));
                }
            }
            // The axial force is measured against the force that the moment puts in the chords, if that is greater.
            peaks[0] = Math.max(peaks[0], peaks[2] / depth);
            hangs = loading.knownLoads() != null
                    && loading.knownLoads().stream().anyMatch(load -> load.level() == LoadLevel.BOTTOM);
        }

        boolean covers(Sampled other) {
            double factor = other.peaks[0] / peaks[0];
            if (hangs || other.hangs || !(factor <= 1) || !Arrays.equals(ends, other.ends)) {
                return false;
            }
            double tolerance = Math.min(ROUNDING, OF_MARGIN * (1 - factor));
            for (int force = 0; force < values.length; force++) {
                for (int i = 0; i < values[force].length; i++) {
                    if (!(Math.abs(other.values[force][i] - factor * values[force][i]) <= tolerance * peaks[force])) {
                        return false;
                    }
                }
            }
            return true;
        }
    }

    private ProportionalLoadings() {}

    /** The loadings that are left, in their order. Of two that are equal, the first is kept. */
    public static List<Loading> without(List<Loading> loadings, double depth) {
        if (loadings.size() < 2) {
            return loadings;
        }
        List<Sampled> kept = new ArrayList<>();
        for (Loading loading : loadings) {
            Sampled sampled = new Sampled(loading, depth);
            if (kept.stream().noneMatch(other -> other.covers(sampled))) {
                kept.removeIf(sampled::covers);
                kept.add(sampled);
            }
        }
        return kept.stream().map(sampled -> sampled.loading).toList();
    }
}
