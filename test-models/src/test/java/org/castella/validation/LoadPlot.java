package org.castella.validation;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.castella.engine.result.Chart;

/** A scatter of one load against another, on equal logarithmic axes from 1 to 500. */
final class LoadPlot {
    private static final int MARGIN = 60;
    private static final int SIDE = 560;
    private static final double MOST = 500;

    private final StringBuilder svg = new StringBuilder();
    private int series;

    LoadPlot(String xLabel, String yLabel) {
        int size = SIDE + MARGIN + 20;
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' width='%d' font-family='sans-serif' font-size='13'>",
                size, size, size);
        add("<rect width='%d' height='%d' fill='white'/>", size, size);
        for (int tick : new int[] {1, 2, 5, 10, 20, 50, 100, 200, 500}) {
            add("<path d='M%d %dV%dM%d %dH%d' stroke='#ddd'/>", x(tick), y(1), y(MOST), x(1), y(tick), x(MOST));
            add("<text x='%d' y='%d' text-anchor='middle'>%d</text>", x(tick), y(1) + 18, tick);
            add("<text x='%d' y='%d' text-anchor='end'>%d</text>", x(1) - 6, y(tick) + 4, tick);
        }
        add("<text x='%d' y='%d' text-anchor='middle'>%s</text>", MARGIN + SIDE / 2, y(1) + 44, xLabel);
        add("<text transform='translate(18 %d) rotate(-90)' text-anchor='middle'>%s</text>", 20 + SIDE / 2, yLabel);
    }

    /** Points that fall on one pixel are drawn once. */
    void add(String name, String colour, List<Chart.Point> points) {
        String dots = points.stream()
                .map(point -> "M" + x(point.x()) + " " + y(point.y()) + "h0")
                .distinct()
                .collect(Collectors.joining());
        add("<path d='%s' stroke='%s' stroke-width='2.5' stroke-linecap='round'/>", dots, colour);
        int top = 44 + 20 * series++;
        add(
                "<circle cx='%d' cy='%d' r='4' fill='%s'/><text x='%d' y='%d'>%s (%d)</text>",
                MARGIN + 20, top - 4, colour, MARGIN + 32, top, name, points.size());
    }

    String svg() {
        return svg
                + String.format(
                        Locale.ROOT,
                        "<path d='M%d %dL%d %d' stroke='black'/><path d='M%d %dL%d %d' stroke='black' stroke-dasharray='5 4'/>"
                                + "<text x='%d' y='%d' text-anchor='end'>solid: equal; dashed: FE 10 %% lower</text></svg>\n",
                        x(1),
                        y(1),
                        x(MOST),
                        y(MOST),
                        x(1 / 0.9),
                        y(1),
                        x(MOST),
                        y(0.9 * MOST),
                        x(MOST) - 10,
                        y(1) - 12);
    }

    private void add(String format, Object... values) {
        svg.append(new java.util.Formatter(Locale.ROOT).format(format, values)).append('\n');
    }

    private static int x(double load) {
        return MARGIN + (int) Math.round(SIDE * Math.log(load) / Math.log(MOST));
    }

    private static int y(double load) {
        return 20 + SIDE + MARGIN - x(load);
    }
}
