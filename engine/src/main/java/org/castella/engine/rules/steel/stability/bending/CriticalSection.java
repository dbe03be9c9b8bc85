package org.castella.engine.rules.steel.stability.bending;

import org.castella.engine.rules.steel.section.shape.Classification;
import org.castella.engine.rules.steel.section.shape.Moduli;

/**
 * A cross-section that stands for the whole member in its buckling checks.
 *
 * @param moment M_y there, with its sign
 * @param sectionClass under that moment together with the member's greatest compression
 */
public record CriticalSection(double x, double moment, Classification sectionClass, Moduli moduli) {
    /** In Nmm. A smaller moment is rounding. */
    public static final double LEAST_MOMENT = 1e4;

    public boolean isBent() {
        return Math.abs(moment) > LEAST_MOMENT;
    }

    /** The moment over the section modulus. */
    public double stress() {
        return Math.abs(moment) / moduli.wy().value();
    }
}
