package org.castella.engine.model.member;

import java.util.List;

/**
 * The limits within which {@code size} may choose.
 *
 * @param families catalogue families, and {@code welded}; empty for the usual ones
 * @param maxDepth infinite when not limited
 * @param minOpening the least height of an opening; zero when not limited
 * @param shapes empty for the usual ones
 * @param keepSolid points along the member that no opening may cover
 */
public record SizingLimits(
        List<String> families, double maxDepth, double minOpening, List<OpeningShape> shapes, List<Double> keepSolid) {
    public static final SizingLimits OPEN =
            new SizingLimits(List.of(), Double.POSITIVE_INFINITY, 0, List.of(), List.of());
}
