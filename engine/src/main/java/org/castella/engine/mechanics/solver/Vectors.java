package org.castella.engine.mechanics.solver;

/** Arithmetic on plain arrays. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Adds a multiple of one vector to another, in place. */
    public static void add(double[] to, double multiple, double[] other) {
        for (int i = 0; i < to.length; i++) {
            to[i] += multiple * other[i];
        }
    }

    public static double[] times(double multiple, double[] a) {
        double[] scaled = new double[a.length];
        add(scaled, multiple, a);
        return scaled;
    }

    /** The greatest size of any entry. */
    public static double largest(double[] a) {
        double most = 0;
        for (double value : a) {
            most = Math.max(most, Math.abs(value));
        }
        return most;
    }
}
