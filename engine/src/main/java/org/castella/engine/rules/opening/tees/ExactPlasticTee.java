package org.castella.engine.rules.opening.tees;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.castella.engine.model.section.Profile;

/**
 * The exact rigid-plastic interaction of N, V and M in a tee, after Hodge (1957): plane sections, a uniform shear strain
 * in the web strip, von Mises yield and the normality rule. Forces are in units of the yield strength.
 */
final class ExactPlasticTee {
    private static final int STEPS = 32;
    private static final double TOLERANCE = 1e-6;
    private static final int MOST_ITERATIONS = 60;

    private static final int MOST_SHARED = 256;

    private record Shape(Profile profile, double tw, double top) {}

    private static final Map<Shape, ExactPlasticTee> SHARED = new ConcurrentHashMap<>();

    private final List<Profile.Layer> plain = new ArrayList<>();
    private final double top;
    private final double tip;
    private final double tw;
    private final double area;
    private final Map<Integer, Double> nodes = new ConcurrentHashMap<>();

    /** The strip that carries the shear is t_w wide, and runs from the given depth to the stem's tip. */
    ExactPlasticTee(Profile profile, double tw, double top) {
        this.top = top;
        this.tw = tw;
        tip = profile.layers().get(profile.layers().size() - 1).to();
        area = profile.area();
        plain.addAll(profile.between(0, top).layers());
        profile.between(top, tip)
                .layers()
                .forEach(layer -> plain.add(new Profile.Layer(layer.from(), layer.to(), layer.width() - tw)));
    }

    /** Equal tees share their solved points, which do not depend on the order of solving. */
    static ExactPlasticTee of(Profile profile, double tw, double top) {
        if (SHARED.size() > MOST_SHARED) {
            SHARED.clear();
        }
        return SHARED.computeIfAbsent(new Shape(profile, tw, top), shape -> new ExactPlasticTee(profile, tw, top));
    }

    /**
     * The mean of the sagging and the hogging plastic modulus, which the two ends of a tee reach together, between solved
     * points. The yield surface is convex, so the interpolation lies on its safe side.
     */
    double modulus(double axial, double shearRatio) {
        double ratio = Math.min(shearRatio, 1);
        int low = Math.min((int) (STEPS * (1 - Math.sqrt(1 - ratio))), STEPS - 1);
        double up = (ratio - ratioAt(low)) / (ratioAt(low + 1) - ratioAt(low));
        double position = STEPS * Math.abs(axial) / ((1 - up) * squash(ratioAt(low)) + up * squash(ratioAt(low + 1)));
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

    /** The levels crowd towards full shear, where the surface turns fastest. */
    private static double ratioAt(int level) {
        double left = 1 - (double) level / STEPS;
        return 1 - left * left;
    }

    private double squash(double shearRatio) {
        return area - tw * (tip - top) * (1 - Math.sqrt(1 - shearRatio * shearRatio));
    }

    private double node(int level, int step) {
        double ratio = ratioAt(level);
        return step == STEPS
                ? 0
                : nodes.computeIfAbsent(level * (STEPS + 1) + step, key -> solve(squash(ratio) * step / STEPS, ratio));
    }

    /**
     * About the flange's outer face. The slip, the shear strain over the curvature, is found by false position on its
     * logarithm, with the Illinois step.
     */
    private double moment(double axial, double shearRatio) {
        double slip = (tip - top) * Math.max(TOLERANCE, shearRatio * shearRatio);
        double axis = axis(axial, slip, top);
        double miss = shear(axis, slip) - shearRatio;
        double otherSlip = Double.NaN;
        double otherMiss = Double.NaN;
        for (int step = 0; step < MOST_ITERATIONS && Math.abs(miss) > TOLERANCE; step++) {
            double next = slip
                    * (Double.isNaN(otherSlip)
                            ? (miss < 0 ? 2 : 0.5)
                            : Math.exp(Math.log(otherSlip / slip) * miss / (miss - otherMiss)));
            axis = axis(axial, next, axis);
            double nextMiss = shear(axis, next) - shearRatio;
            if (nextMiss * miss < 0) {
                otherSlip = slip;
                otherMiss = miss;
            } else {
                otherMiss /= 2;
            }
            slip = next;
            miss = nextMiss;
        }
        double sum =
                tw * (stripMoment(tip - axis, slip) - stripMoment(top - axis, slip) + axis * stripForce(axis, slip));
        for (Profile.Layer layer : plain) {
            double split = Math.max(layer.from(), Math.min(layer.to(), axis));
            sum += layer.width() * (layer.to() * layer.to() + layer.from() * layer.from() - 2 * split * split) / 2;
        }
        return sum;
    }

    /** The neutral axis that gives this axial force, by Newton's method within a bracket. */
    private double axis(double axial, double slip, double guess) {
        double axis = guess;
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_ITERATIONS; step++) {
            double excess = tw * stripForce(axis, slip) - axial;
            double slope = tw * ((tip - axis) / norm(tip - axis, slip) - (top - axis) / norm(top - axis, slip));
            for (Profile.Layer layer : plain) {
                double split = axis < layer.from() ? layer.from() : axis > layer.to() ? layer.to() : axis;
                excess += layer.width() * (layer.to() + layer.from() - 2 * split);
                slope += split == axis ? 2 * layer.width() : 0;
            }
            if (Math.abs(excess) <= TOLERANCE * tw * tip / 10) {
                break;
            }
            if (excess > 0) {
                low = axis;
            } else {
                high = axis;
            }
            double next = axis + Math.copySign(Math.min(Math.abs(excess / slope), tip + Math.abs(axis)), excess);
            axis = next > low && next < high ? next : (low + high) / 2;
        }
        return axis;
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
}
