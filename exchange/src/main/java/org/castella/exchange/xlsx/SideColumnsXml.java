package org.castella.exchange.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.castella.exchange.xlsx.content.SheetCell;
import org.castella.exchange.xlsx.content.SideColumns;
import org.castella.exchange.xlsx.parts.XmlElement;
import org.castella.exchange.xlsx.parts.XmlOut;
import org.castella.exchange.xlsx.parts.XmlScanner;

/**
 * Copies the XML of one of the user's sheets, and adds our columns to it. It reads the sheet twice and never holds it
 * in memory.
 */
final class SideColumnsXml {
    private static final Pattern SPANS = Pattern.compile("\\sspans=\"[^\"]*\"");

    private final SideColumns side;
    private final StylesXml styles;
    private final int[] places;
    private final boolean overwrites;
    /** The added columns' indices, from left to right on the sheet. */
    private final int[] order;

    private final List<CellXml> writers = new ArrayList<>();

    SideColumnsXml(SideColumns side, StylesXml styles, InputStream sheet, MarkerTexts texts) throws IOException {
        this.side = side;
        this.styles = styles;
        SideColumnPlaces search = survey(side, new XmlScanner(sheet), texts);
        places = search.places();
        overwrites = search.foundEarlierColumns();
        order = IntStream.range(0, places.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> places[i]))
                .mapToInt(i -> i)
                .toArray();
    }

    /** Whether the sheet has some of the columns already. */
    boolean overwrites() {
        return overwrites;
    }

    /** The first pass, which finds out which columns the sheet uses. */
    private static SideColumnPlaces survey(SideColumns side, XmlScanner tags, MarkerTexts texts) throws IOException {
        SideColumnPlaces search = new SideColumnPlaces(side, CellAddress.COLUMNS);
        int row = -1;
        int column = -1;
        boolean header = false;
        while (tags.next()) {
            if (tags.starts("c")) {
                column = column(tags, column);
                search.noteCell(column, tags.kind() == XmlScanner.Kind.OPEN);
                if (header) {
                    search.noteHeader(column, texts.of(tags));
                }
            } else if (tags.starts("row")) {
                row = row(tags, row);
                column = -1;
                header = side.headerRows().contains(row);
            } else if (tags.starts("mergeCell")) {
                search.noteMergeTo(CellAddress.column(tags.attribute("ref")));
            }
        }
        return search;
    }

    void copy(InputStream sheet, XmlOut out) throws IOException {
        XmlScanner tags = new XmlScanner(sheet);
        boolean sized = false;
        int row = -1;
        while (tags.next()) {
            if (tags.starts("row")) {
                row = row(tags, row);
                copyRow(tags, row, out);
            } else if (tags.starts("dimension")) {
                out.raw(widened(XmlElement.at(tags)).markup());
            } else if (!sized && tags.starts("cols")) {
                sized = true;
                out.raw(sized(XmlElement.at(tags)).markup());
            } else {
                if (tags.starts("sheetData")) {
                    String prefix = tags.prefix();
                    if (!sized) {
                        out.raw(sized(XmlElement.of("<" + prefix + "cols/>")).markup());
                    }
                    for (int i = 0; i < places.length; i++) {
                        writers.add(new CellXml(side.columns().get(i), places[i], styles, prefix));
                    }
                }
                tags.copyTo(out);
            }
        }
    }

    private void copyRow(XmlScanner tags, int row, XmlOut out) throws IOException {
        List<SheetCell> cells = side.rows().get(row);
        if (tags.kind() == XmlScanner.Kind.EMPTY
                || (cells == null && !side.headerRows().contains(row))) {
            tags.copyTo(out);
            return;
        }
        // The spans are a hint of which columns the row uses, and would now be wrong.
        if (tags.attribute("spans").isEmpty()) {
            tags.copyTo(out);
        } else {
            out.raw(SPANS.matcher(tags.markup()).replaceFirst(""));
        }
        int done = 0;
        int column = -1;
        while (tags.next()) {
            boolean last = tags.ends("row");
            if (last || tags.starts("c")) {
                column = last ? CellAddress.COLUMNS : column(tags, column);
                boolean replaced = false;
                for (; done < order.length && places[order[done]] <= column; done++) {
                    int i = order[done];
                    if (cells == null) {
                        writers.get(i).writeHeader(out, row);
                    } else {
                        writers.get(i).write(out, row, cells.get(i));
                    }
                    replaced = places[i] == column;
                }
                if (replaced) {
                    tags.content();
                    continue;
                }
            }
            tags.copyTo(out);
            if (last) {
                return;
            }
        }
    }

    private XmlElement widened(XmlElement dimension) {
        Matcher range = Pattern.compile("([A-Z]+\\d+):([A-Z]+)(\\d+)").matcher(dimension.get("ref"));
        if (!range.matches()) {
            return dimension;
        }
        int last = Math.max(CellAddress.column(range.group(2)), places[order[order.length - 1]]);
        return dimension.set("ref", range.group(1) + ":" + CellAddress.letters(last) + range.group(3));
    }

    /**
     * Puts our columns' widths among the user's. A range of columns that includes one of ours is split, since ranges
     * may not overlap.
     */
    private XmlElement sized(XmlElement widths) {
        NavigableMap<Integer, XmlElement> ranges = new TreeMap<>();
        widths.all("col").forEach(range -> ranges.put(range.integer("min"), range));
        for (int place : places) {
            int number = place + 1;
            Map.Entry<Integer, XmlElement> before = ranges.floorEntry(number);
            if (before != null && before.getValue().integer("max") >= number) {
                XmlElement range = before.getValue();
                if (range.integer("max") > number) {
                    ranges.put(number + 1, XmlElement.of(range.markup()).set("min", Integer.toString(number + 1)));
                }
                range.set("max", Integer.toString(number - 1));
            }
            ranges.put(
                    number,
                    XmlElement.of("<col min=\"" + number + "\" max=\"" + number + "\" width=\"" + SideColumnPlaces.WIDTH
                            + "\" customWidth=\"1\"/>"));
        }
        widths.remove(range -> true);
        ranges.values().forEach(range -> widths.add(range.markup().replaceAll("<(/?)[\\w.-]+:", "<$1")));
        return widths;
    }

    private static int row(XmlScanner row, int previous) throws IOException {
        String number = row.attribute("r");
        try {
            return number.isEmpty() ? previous + 1 : Integer.parseInt(number.strip()) - 1;
        } catch (NumberFormatException e) {
            throw new IOException("a row is numbered " + number, e);
        }
    }

    private static int column(XmlScanner cell, int previous) {
        String address = cell.attribute("r");
        return address.isEmpty() ? previous + 1 : CellAddress.column(address);
    }
}
