package org.castella.exchange.xlsx.content;

import java.util.List;

/**
 * One column of a table.
 *
 * @param decimals how many are shown; a number is stored with four more
 * @param choices offered in a drop-down list, also in the empty rows below the table
 */
public record SheetColumn(String header, Kind kind, int decimals, List<String> choices) {
    /** What the column holds. */
    public enum Kind {
        /** Formatted as text, so that what is typed later stays as typed. */
        TEXT,
        /** Sentences, which wrap. */
        PROSE,
        /** Numbers shown and stored in full. */
        GENERAL,
        FIXED,
        /** As fixed, under a header that is turned upright to save width. */
        NARROW,
        /** Numbers on a colour scale from white through amber, and red above 1. */
        RATIO
    }

    public boolean isText() {
        return kind == Kind.TEXT || kind == Kind.PROSE;
    }

    public static SheetColumn text(String header) {
        return new SheetColumn(header, Kind.TEXT, 0, List.of());
    }

    public static SheetColumn prose(String header) {
        return new SheetColumn(header, Kind.PROSE, 0, List.of());
    }

    public static SheetColumn choice(String header, List<String> choices) {
        return new SheetColumn(header, Kind.TEXT, 0, List.copyOf(choices));
    }

    public static SheetColumn number(String header) {
        return new SheetColumn(header, Kind.GENERAL, 0, List.of());
    }

    public static SheetColumn number(String header, int decimals) {
        return new SheetColumn(header, Kind.FIXED, decimals, List.of());
    }

    public static SheetColumn narrow(String header, int decimals) {
        return new SheetColumn(header, Kind.NARROW, decimals, List.of());
    }

    public static SheetColumn ratio(String header) {
        return new SheetColumn(header, Kind.RATIO, 2, List.of());
    }
}
