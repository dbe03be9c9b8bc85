package org.castella.engine.mechanics.frame;

import java.util.Arrays;
import org.castella.engine.mechanics.solver.Vectors;
import org.castella.engine.model.forces.Cubic;
import org.castella.engine.model.structure.Vector3;

/**
 * The internal forces that one case's loads cause along a bar whose first end is free of force. The true diagram is
 * this plus that of the end forces. It is cut into pieces at its breaks, where loads start, stop or act; the last piece
 * has no length, and lies just past the bar's end.
 */
public final class BarStatics {
    public static final int N = 0;
    public static final int TORQUE = 1;
    private static final int CURVES = 4;
    private static final int TERMS = 4;

    private final double[] breaks;
    private final double[] coefficients;

    /** With no load yet. All cases of a bar share its breaks, which run from its first end to its last. */
    public BarStatics(double[] breaks) {
        this.breaks = breaks;
        coefficients = new double[breaks.length * CURVES * TERMS];
    }

    public static int moment(BendingPlane plane) {
        return 2 + plane.index();
    }

    public double[] breaks() {
        return breaks;
    }

    /** The piece that runs on from x. */
    public int pieceAfter(double x) {
        int found = Arrays.binarySearch(breaks, x);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    /** One force along one piece, as a cubic of the distance from x. */
    public Cubic curve(int piece, int curve, double x) {
        int at = (piece * CURVES + curve) * TERMS;
        Cubic whole = new Cubic(coefficients[at], coefficients[at + 1], coefficients[at + 2], coefficients[at + 3]);
        return x == breaks[piece] ? whole : whole.from(x - breaks[piece]);
    }

    public void add(double factor, BarStatics other) {
        Vectors.add(coefficients, factor, other.coefficients);
    }

    /** In the member's axes, at a break. */
    public void addPoint(double x, Vector3 force, Vector3 moment) {
        addFrom(x, N, new Cubic(-force.x(), 0, 0, 0));
        addFrom(x, TORQUE, new Cubic(-moment.x(), 0, 0, 0));
        addFrom(x, moment(BendingPlane.WEB), new Cubic(moment.y(), force.z(), 0, 0));
        addFrom(x, moment(BendingPlane.LATERAL), new Cubic(-moment.z(), force.y(), 0, 0));
    }

    /** In the member's axes, between two breaks. */
    public void addSpread(double from, double to, Vector3 start, Vector3 end) {
        Vector3 rise = end.minus(start).times(1 / (to - from));
        for (int piece = pieceAfter(from); piece < pieceAfter(to); piece++) {
            addWithin(piece, from, N, new Cubic(0, -start.x(), -rise.x() / 2, 0));
            addWithin(piece, from, moment(BendingPlane.WEB), new Cubic(0, 0, start.z() / 2, rise.z() / 6));
            addWithin(piece, from, moment(BendingPlane.LATERAL), new Cubic(0, 0, start.y() / 2, rise.y() / 6));
        }
        double length = to - from;
        Vector3 lever = start.times(2).plus(end).times(length * length / 6);
        addPoint(to, start.plus(end).times(length / 2), new Vector3(0, lever.z(), -lever.y()));
    }

    /** The loads' resultant, in the member's axes. */
    public Vector3 force() {
        return new Vector3(
                -past(N).c0(),
                past(moment(BendingPlane.LATERAL)).c1(),
                past(moment(BendingPlane.WEB)).c1());
    }

    /** Their moment about the bar's last end. */
    public Vector3 couple() {
        return new Vector3(
                -past(TORQUE).c0(),
                past(moment(BendingPlane.WEB)).c0(),
                -past(moment(BendingPlane.LATERAL)).c0());
    }

    private Cubic past(int curve) {
        return curve(breaks.length - 1, curve, breaks[breaks.length - 1]);
    }

    private void addFrom(double x, int curve, Cubic bracket) {
        for (int piece = pieceAfter(x); piece < breaks.length; piece++) {
            addWithin(piece, x, curve, bracket);
        }
    }

    private void addWithin(int piece, double origin, int curve, Cubic bracket) {
        Cubic moved = bracket.from(breaks[piece] - origin);
        int at = (piece * CURVES + curve) * TERMS;
        coefficients[at] += moved.c0();
        coefficients[at + 1] += moved.c1();
        coefficients[at + 2] += moved.c2();
        coefficients[at + 3] += moved.c3();
    }
}
