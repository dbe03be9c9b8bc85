package org.castella.plugin.report.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.result.Chart;

/** Draws a chart that a rule or an analysis has made. Series differ by their dashes or marks as well as by colour. */
public final class ChartPlot {
    private static final double HEIGHT = 300;
    private static final double LEFT = 92;
    private static final double RIGHT = 620;
    private static final int STYLES = 4;

    private ChartPlot() {}

    public static Markup of(Chart chart) {
        Scale x = scale(chart, Chart.Point::x, LEFT, RIGHT);
        Scale y = scale(chart, Chart.Point::y, HEIGHT - 42, 28);
        Svg svg = new Svg(HEIGHT, chart.title());
        for (double tick : x.ticks(8)) {
            svg.line("grid", x.at(tick), y.from(), x.at(tick), y.to());
            svg.text("faint", x.at(tick), y.from() + 16, Numbers.text(tick));
        }
        for (double tick : y.ticks(6)) {
            svg.line("grid", LEFT, y.at(tick), RIGHT, y.at(tick));
            svg.text("faint end", LEFT - 6, y.at(tick) + 4, Numbers.text(tick));
        }
        svg.path("axis", Svg.trace().to(LEFT, y.to()).to(LEFT, y.from()).to(RIGHT, y.from()));
        svg.text("name", (LEFT + RIGHT) / 2, HEIGHT - 6, Typeset.inDrawing(chart.xLabel()));
        svg.text("name start", LEFT - 30, 14, Typeset.inDrawing(chart.yLabel()));
        for (int i = 0; i < chart.series().size(); i++) {
            series(svg, chart.series().get(i), i, x, y);
        }
        return svg.done();
    }

    private static void series(Svg svg, Chart.Series series, int index, Scale x, Scale y) {
        double key = y.to() + 8 + 18 * index;
        Svg.Trace trace = Svg.trace();
        for (Chart.Point point : series.points()) {
            if (Double.isFinite(point.x() + point.y())) {
                if (series.joined()) {
                    trace.to(x.at(point.x()), y.at(point.y()));
                } else {
                    mark(trace, index, x.at(point.x()), y.at(point.y()));
                }
                if (!point.label().isEmpty()) {
                    svg.label("figure", x.at(point.x()), y.at(point.y()) - 8, point.label());
                }
            }
        }
        if (series.joined()) {
            trace.from(RIGHT + 16, key).to(RIGHT + 40, key);
        } else {
            mark(trace, index, RIGHT + 28, key);
        }
        svg.path((series.joined() ? "series s" : "points s") + index % STYLES, trace);
        svg.text("start", RIGHT + 46, key + 4, Typeset.inDrawing(series.name()));
    }

    private static void mark(Svg.Trace trace, int index, double x, double y) {
        switch (index % STYLES) {
            case 0 -> trace.circle(x, y, 3.5);
            case 1 -> trace.box(x - 3, y - 3, x + 3, y + 3);
            case 2 -> trace.from(x, y - 4).to(x + 4, y + 3).to(x - 4, y + 3).close();
            default ->
                trace.from(x, y - 4).to(x + 4, y).to(x, y + 4).to(x - 4, y).close();
        }
    }

    private static Scale scale(Chart chart, ToDoubleFunction<Chart.Point> value, double from, double to) {
        DoubleSummaryStatistics range = chart.series().stream()
                .flatMap(series -> series.points().stream())
                .mapToDouble(value)
                .filter(Double::isFinite)
                .summaryStatistics();
        return new Scale(1.05 * Math.min(0, range.getMin()), 1.05 * Math.max(0, range.getMax()), from, to);
    }
}
