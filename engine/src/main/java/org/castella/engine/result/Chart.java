package org.castella.engine.result;

import java.util.List;

/** A plot. Values are in the units that the axes' labels name. */
public record Chart(String title, String xLabel, String yLabel, List<Series> series) implements Exhibit {
    /** One point; a label may be empty. */
    public record Point(double x, double y, String label) {
        public static Point of(double x, double y) {
            return new Point(x, y, "");
        }
    }

    /** Points joined by a line, or else marked one by one. */
    public record Series(String name, boolean joined, List<Point> points) {}
}
