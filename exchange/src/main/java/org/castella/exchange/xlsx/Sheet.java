package org.castella.exchange.xlsx;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One table on a sheet of its own, with a frozen header, a filter, widths that fit, and set up to print on A4.
 *
 * @param heading lines above the header, the first as a title; none puts the header in row 1
 * @param rows asked for more than once, so that no table has to be held in memory; a row may be short
 * @param footer printed on every page
 */
public record Sheet(
        String name,
        List<String> heading,
        List<Column> columns,
        Supplier<Stream<List<Cell>>> rows,
        String footer,
        @Nullable BarChart chart) {
    private static final int LONGEST_NAME = 31;

    public static Sheet of(String name, List<Column> columns, List<List<Cell>> rows) {
        return streamed(name, columns, rows::stream);
    }

    public static Sheet streamed(String name, List<Column> columns, Supplier<Stream<List<Cell>>> rows) {
        return new Sheet(name, List.of(), columns, rows, "", null);
    }

    public Sheet named(String other) {
        return new Sheet(other, heading, columns, rows, footer, chart);
    }

    public Sheet headed(String... lines) {
        return new Sheet(name, List.of(lines), columns, rows, footer, chart);
    }

    public Sheet withFooter(String text) {
        return new Sheet(name, heading, columns, rows, text, chart);
    }

    public Sheet withChart(BarChart bars) {
        return new Sheet(name, heading, columns, rows, footer, bars);
    }

    /** From 0. */
    int headerRow() {
        return heading.size();
    }

    Sheet slice(long from, long count) {
        return new Sheet(name, heading, columns, () -> rows.get().skip(from).limit(count), footer, chart);
    }

    /** The first is the name itself, the second is "Name 2"; each is cut to the length that Excel allows. */
    static String numbered(String name, int number) {
        String suffix = number == 1 ? "" : " " + number;
        return name.substring(0, Math.min(name.length(), LONGEST_NAME - suffix.length())) + suffix;
    }
}
