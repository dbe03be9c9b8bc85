package org.castella.engine.rules.opening;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.castella.engine.section.Profile;

/**
 * The exact rigid-plastic interaction of N, V and M in a tee, after Hodge (1957): plane sections, a uniform shear strain
 * in the web strip, von Mises yield and the normality rule. Forces are in units of the yield strength.
 */
final class PlasticTee {
    private static final int STEPS = 32;
    private static final double TOLERANCE = 1e-7;
    private static final double RIGHT_ANGLE = Math.PI / 2 - 1e-6;

    private final List<Profile.Layer> plain = new ArrayList<>();
    private final double top;
    private final double tip;
    private final double tw;
    private final double area;
    private final Map<Integer, Double> nodes = new HashMap<>();

    /** The strip that carries the shear is t_w wide, and runs from the given depth to the stem's tip. */
    PlasticTee(Profile profile, double tw, double top) {
        this.top = top;
        this.tw = tw;
        tip = profile.layers().get(profile.layers().size() - 1).to();
        area = profile.area();
        plain.addAll(profile.between(0, top).layers());
        profile.between(top, tip)
                .layers()
                .forEach(layer -> plain.add(new Profile.Layer(layer.from(), layer.to(), layer.width() - tw)));
    }

    /**
     * The mean of the sagging and the hogging plastic modulus, which the two ends of a tee reach together, between solved
     * points. The yield surface is convex, so the interpolation lies on its safe side.
     */
    double modulus(double axial, double shearRatio) {
        double level = Math.min(shearRatio, 1) * STEPS;
        int low = Math.min((int) level, STEPS - 1);
        double up = level - low;
        double position =
                STEPS * Math.abs(axial) / ((1 - up) * squash((double) low / STEPS) + up * squash((low + 1.0) / STEPS));
        if (!(position < STEPS)) {
            return 0;
        }
        int left = (int) position;
        double along = position - left;
        double lower = (1 - along) * node(low, left) + along * node(low, left + 1);
        return up == 0
                ? lower
                : (1 - up) * lower + up * ((1 - along) * node(low + 1, left) + along * node(low + 1, left + 1));
    }

    /** The same, solved at this very point. */
    double solve(double axial, double shearRatio) {
        return Math.abs(axial) >= squash(shearRatio) ? 0 : (moment(axial, shearRatio) + moment(-axial, shearRatio)) / 2;
    }

    private double squash(double shearRatio) {
        return area - tw * (tip - top) * (1 - Math.sqrt(1 - shearRatio * shearRatio));
    }

    private double node(int level, int step) {
        double ratio = (double) level / STEPS;
        return step == STEPS
                ? 0
                : nodes.computeIfAbsent(level * (STEPS + 1) + step, key -> solve(squash(ratio) * step / STEPS, ratio));
    }

    /** About the flange's outer face. The unknowns are angles, so that a neutral axis at infinity is within reach. */
    private double moment(double axial, double shearRatio) {
        double slip = tip
                * Math.tan(root(
                        angle -> {
                            double trial = tip * Math.tan(angle);
                            return shear(axis(axial, trial), trial) - shearRatio;
                        },
                        1e-9,
                        RIGHT_ANGLE - 1e-3));
        double axis = axis(axial, slip);
        double sum =
                tw * (stripMoment(tip - axis, slip) - stripMoment(top - axis, slip) + axis * stripForce(axis, slip));
        for (Profile.Layer layer : plain) {
            double split = Math.max(layer.from(), Math.min(layer.to(), axis));
            sum += layer.width() * (layer.to() * layer.to() + layer.from() * layer.from() - 2 * split * split) / 2;
        }
        return sum;
    }

    private double axis(double axial, double slip) {
        double scale = tip + slip;
        return scale
                * Math.tan(root(
                        angle -> (axial - force(scale * Math.tan(angle), slip)) / area, -RIGHT_ANGLE, RIGHT_ANGLE));
    }

    private double force(double axis, double slip) {
        double sum = tw * stripForce(axis, slip);
        for (Profile.Layer layer : plain) {
            sum += layer.width() * (layer.to() + layer.from() - 2 * Math.max(layer.from(), Math.min(layer.to(), axis)));
        }
        return sum;
    }

    // At a distance u from the axis, σ/f_y = u/√(u² + slip²) and τ/τ_y = slip/√(u² + slip²). These are their integrals.

    private double stripForce(double axis, double slip) {
        return (tip - top) * (tip + top - 2 * axis) / (norm(tip - axis, slip) + norm(top - axis, slip));
    }

    private static double stripMoment(double u, double slip) {
        return (u * norm(u, slip) - slip * slip * asinh(u / slip)) / 2;
    }

    private double shear(double axis, double slip) {
        return slip * (asinh((tip - axis) / slip) - asinh((top - axis) / slip)) / (tip - top);
    }

    private static double norm(double a, double b) {
        return Math.sqrt(a * a + b * b);
    }

    private static double asinh(double x) {
        return Math.copySign(Math.log(Math.abs(x) + norm(x, 1)), x);
    }

    /** Of a rising function, by the Illinois method; an end of the range where it has none. */
    private static double root(DoubleUnaryOperator function, double from, double to) {
        double a = from;
        double b = to;
        double atA = function.applyAsDouble(a);
        double atB = function.applyAsDouble(b);
        if (atA >= 0 || atB <= 0) {
            return atA >= 0 ? a : b;
        }
        for (int step = 0; step < 200 && Math.abs(atB) > TOLERANCE; step++) {
            double next = (a * atB - b * atA) / (atB - atA);
            double atNext = function.applyAsDouble(next);
            if (atNext * atB < 0) {
                a = b;
                atA = atB;
            } else {
                atA /= 2;
            }
            b = next;
            atB = atNext;
        }
        return b;
    }
}
