package org.castella.engine.vierendeel;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.rules.opening.Tee;
import org.castella.engine.rules.opening.Tees;
import org.castella.engine.trace.Term;

/** The shear that each tee of an equivalent opening carries across it, by the resistances that its check uses. */
final class TeePair {
    /** From half a tee's shear resistance up to the whole. */
    private static final int SHEAR_LEVELS = 16;

    private static final int HALVINGS = 16;

    /** Both tees' axial forces, and the shears that their end moments stand for. */
    record Forces(double topAxial, double bottomAxial, double topShear, double bottomShear) {}

    private final Tees tees;
    private final Capacity top;
    private final Capacity bottom;

    TeePair(Tees tees, double length) {
        this.tees = tees;
        top = new Capacity(tees.top(), length);
        bottom = tees.areAlike() ? top : new Capacity(tees.bottom(), length);
    }

    boolean arePlastic() {
        return tees.top().isPlastic() && tees.bottom().isPlastic();
    }

    /** Whether the tees are as strong as each other, so that nothing is gained by moving shear. */
    boolean isEven(Forces forces) {
        return tees.areAlike() && Math.abs(forces.topAxial() + forces.bottomAxial()) <= 1e-6 * top.squash();
    }

    /** The multiple of the forces at which both tees are used up. */
    double collapse(Forces forces) {
        double shear = Math.abs(forces.topShear() + forces.bottomShear());
        double carried = 0;
        double exceeded = Math.min(
                (tees.top().shear().value() + tees.bottom().shear().value()) / shear,
                Math.min(top.squash() / Math.abs(forces.topAxial()), bottom.squash() / Math.abs(forces.bottomAxial())));
        for (int i = 0; i < HALVINGS && exceeded < Double.POSITIVE_INFINITY; i++) {
            double factor = (carried + exceeded) / 2;
            if (top.shear(factor * forces.topAxial()) + bottom.shear(factor * forces.bottomAxial()) >= factor * shear) {
                carried = factor;
            } else {
                exceeded = factor;
            }
        }
        return exceeded < Double.POSITIVE_INFINITY ? carried : exceeded;
    }

    /** The least shear to move to the top tee so that both carry this multiple of the forces, which is not beyond collapse. */
    double moved(Forces forces, double factor) {
        if (!(factor > 0 && factor < Double.POSITIVE_INFINITY)) {
            return 0;
        }
        double upper = top.shear(factor * forces.topAxial()) / factor;
        double lower = bottom.shear(factor * forces.bottomAxial()) / factor;
        double least = Math.max(-upper - forces.topShear(), forces.bottomShear() - lower);
        double most = Math.min(upper - forces.topShear(), forces.bottomShear() + lower);
        return Math.max(least, Math.min(most, 0));
    }

    /** One tee, with its resistances at rising shear. */
    private static final class Capacity {
        private final Tee tee;
        private final double length;
        private final List<Tee.Resistance> levels = new ArrayList<>();

        Capacity(Tee tee, double length) {
            this.tee = tee;
            this.length = length;
        }

        double squash() {
            return tee.resistance().axial().value();
        }

        double shear(double axial) {
            double safe = 0;
            for (int level = 0; level < SHEAR_LEVELS; level++) {
                double limit = tee.shear().value() * (SHEAR_LEVELS + level) / (2 * SHEAR_LEVELS);
                if (level == levels.size()) {
                    levels.add(level == 0 ? tee.resistance() : tee.resistance(Term.number(limit)));
                }
                Tee.Resistance left = levels.get(level);
                double ratio = Math.abs(axial) / left.axial().value();
                double bent = 2 * left.moment().value() * (1 - (left.parabolic() ? ratio * ratio : ratio)) / length;
                if (!(bent >= limit)) {
                    return bent > safe ? bent : safe;
                }
                safe = limit;
            }
            return safe;
        }
    }
}
