package org.castella.exchange.xlsx.content;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One table on a sheet of its own, with a frozen header, a filter, widths that fit, and set up to print on A4.
 *
 * @param heading lines above the header, the first as a title; none puts the header in row 1
 * @param rows is called more than once, so that no table has to be held in memory; a row may be short
 * @param footer printed on every page
 */
public record TableSheet(
        String name,
        List<String> heading,
        List<SheetColumn> columns,
        Supplier<Stream<List<SheetCell>>> rows,
        String footer,
        @Nullable BarChart chart) {

    public static TableSheet of(String name, List<SheetColumn> columns, List<List<SheetCell>> rows) {
        return streamed(name, columns, rows::stream);
    }

    public static TableSheet streamed(String name, List<SheetColumn> columns, Supplier<Stream<List<SheetCell>>> rows) {
        return new TableSheet(name, List.of(), columns, rows, "", null);
    }

    public TableSheet named(String other) {
        return new TableSheet(other, heading, columns, rows, footer, chart);
    }

    public TableSheet headed(String... lines) {
        return new TableSheet(name, List.of(lines), columns, rows, footer, chart);
    }

    public TableSheet withFooter(String text) {
        return new TableSheet(name, heading, columns, rows, text, chart);
    }

    public TableSheet withChart(BarChart bars) {
        return new TableSheet(name, heading, columns, rows, footer, bars);
    }

    /** The index of the header's row, counted from 0. */
    public int headerRow() {
        return heading.size();
    }

    public TableSheet slice(long from, long count) {
        return new TableSheet(
                name, heading, columns, () -> rows.get().skip(from).limit(count), footer, chart);
    }
}
