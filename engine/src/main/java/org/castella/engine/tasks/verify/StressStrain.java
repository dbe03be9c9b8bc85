package org.castella.engine.tasks.verify;

import java.util.List;

/**
 * A steel's curve: elastic, a yield plateau, and two lines of hardening up to the tensile strength, by Yun and Gardner
 * (2017). The points are true stress and true plastic strain, by eqs. 5.1 and 5.2 of Ranisavljević (2023).
 */
public record StressStrain(double elasticModulus, double fy, double fu) {
    public static final double POISSON = 0.3;

    /** A point of the curve beyond yield. */
    public record Point(double stress, double plasticStrain) {}

    public List<Point> points() {
        double strength = Math.max(fu, fy);
        double hardens = Math.max(0.015, Math.min(0.03, 0.1 * fy / strength - 0.055));
        double ultimate = Math.max(0.06, 0.6 * (1 - fy / strength));
        double knee = hardens + 0.25 * (ultimate - hardens);
        return List.of(
                new Point(fy, 0),
                truly(fy, hardens),
                truly(fy + (strength - fy) * 0.25 / 0.4, knee),
                truly(strength, ultimate),
                truly(strength, 1));
    }

    private Point truly(double stress, double strain) {
        double trueStress = stress * (1 + strain);
        return new Point(trueStress, Math.log1p(strain) - trueStress / elasticModulus);
    }
}
