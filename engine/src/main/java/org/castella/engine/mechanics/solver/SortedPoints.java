package org.castella.engine.mechanics.solver;

import java.util.Arrays;

/** Finds a place among points in ascending order, such as the nodes along a member. */
public final class SortedPoints {
    private SortedPoints() {}

    /** The interval in which x lies, by the index of its first point. Beyond the ends it is the nearest interval. */
    public static int intervalAt(double[] points, double x) {
        int found = Arrays.binarySearch(points, x);
        return Math.max(0, Math.min(points.length - 2, found >= 0 ? found : -found - 2));
    }

    /** The index of the point nearest to x; the earlier of two that are equally near. */
    public static int nearest(double[] points, double x) {
        int interval = intervalAt(points, x);
        return x - points[interval] <= points[interval + 1] - x ? interval : interval + 1;
    }
}
