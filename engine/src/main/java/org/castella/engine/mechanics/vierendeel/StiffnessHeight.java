package org.castella.engine.mechanics.vierendeel;

import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.EquivalentOpening;
import org.castella.engine.model.member.NetSection;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.OpeningShape;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.SectionProperties;

/**
 * The height of the rectangular opening whose tees are as stiff in shear as a real opening's. The
 * {@link EquivalentOpening} is meant for strength: over an elongated opening its tees are deeper than the real ones
 * along the whole flat, and up to twice as stiff.
 */
final class StiffnessHeight {
    private static final int STEPS = 24;
    private static final int HALVINGS = 8;
    /** E over G. */
    private static final double MODULI = Steel.E / Steel.G;

    private StiffnessHeight() {}

    /** A height between the equivalent opening's and the real one, for an opening of the equivalent length. */
    static double of(ISection section, Opening opening) {
        EquivalentOpening equivalent = EquivalentOpening.of(opening);
        if (opening.shape() != OpeningShape.ELONGATED) {
            return equivalent.height();
        }
        double flat = (opening.length() - opening.height()) / 2;
        double step = opening.height() / 2 / STEPS;
        double real = sway(section, opening, opening.height(), 0, flat);
        for (int i = 0; i < STEPS; i++) {
            real += sway(
                    section,
                    opening,
                    opening.heightAt(flat + (i + 0.5) * step),
                    flat + i * step,
                    flat + (i + 1) * step);
        }
        double wanted = real - sway(section, opening, 0, equivalent.length() / 2, opening.length() / 2);
        double low = equivalent.height();
        double high = opening.height();
        for (int i = 0; i < HALVINGS; i++) {
            double height = (low + high) / 2;
            if (sway(section, opening, height, 0, equivalent.length() / 2) < wanted) {
                low = height;
            } else {
                high = height;
            }
        }
        return Math.min(opening.height(), Math.rint((low + high) / 2));
    }

    /** E times the sway under a unit shear, of the tees between two distances from the opening's centre. */
    private static double sway(ISection section, Opening opening, double height, double from, double to) {
        NetSection net = NetSection.of(section, height, opening.offset());
        SectionProperties top = net.top().properties();
        SectionProperties bottom = net.bottom().properties();
        return (to * to * to - from * from * from) / (3 * (top.iy() + bottom.iy()))
                + MODULI * (to - from) / (top.shearAreaZ() + bottom.shearAreaZ());
    }
}
