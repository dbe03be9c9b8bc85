package org.castella.engine.rules.opening.beam;

import java.util.List;
import org.castella.engine.model.member.Opening;
import org.castella.engine.result.Place;
import org.castella.engine.rules.opening.common.OpeningForces;
import org.castella.engine.rules.opening.common.OpeningGeometry;
import org.castella.engine.rules.opening.common.SolidBeam;

/**
 * One opening in its place on the beam.
 *
 * @param before the solid web up to the neighbour or the web's start
 * @param after the same on its other side
 * @param all its forces under each ULS combination, in order
 * @param governing those of them that can govern
 */
public record PlacedOpening(
        Opening opening,
        Place place,
        OpeningResistances resistances,
        double before,
        double after,
        List<OpeningForces> all,
        List<OpeningForces> governing) {
    /** Within this share of the boundary between close and wide spacing, the checks of both are made. */
    private static final double NEARLY_WIDE = 0.75;

    /** Whether it is widely spaced on at least one side. */
    public boolean hasWideSide() {
        return Math.max(before, after) >= NEARLY_WIDE * OpeningGeometry.closeSpacing(opening);
    }

    /** Whether any combination's shear exceeds half the solid section's plastic shear resistance. */
    public boolean isUnderHighShear(SolidBeam beam) {
        double displaced =
                opening.height() * beam.section().tw() * beam.web().fyd().value() / Math.sqrt(3);
        double half = (resistances.shear().resistance().value() + displaced) / 2;
        return governing.stream().anyMatch(each -> each.shear() > half);
    }

    /** Whether it is widely spaced on both sides. */
    public boolean isIsolated() {
        return Math.min(before, after) >= NEARLY_WIDE * OpeningGeometry.closeSpacing(opening);
    }
}
