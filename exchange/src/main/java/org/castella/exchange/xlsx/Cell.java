package org.castella.exchange.xlsx;

/** What one cell holds. Text is never taken for a formula. */
public sealed interface Cell {
    Cell BLANK = new Text("", Tone.PLAIN);

    Tone tone();

    /** Words; none leave the cell empty. */
    record Text(String text, Tone tone) implements Cell {}

    /** A finite number, shown with its column's decimals and this many more. */
    record Figure(double value, int moreDecimals, Tone tone) implements Cell {}

    static Cell of(String text) {
        return of(text, Tone.PLAIN);
    }

    static Cell of(String text, Tone tone) {
        return new Text(text, tone);
    }

    static Cell of(double value) {
        return of(value, Tone.PLAIN);
    }

    /** A spreadsheet holds neither NaN, which leaves the cell empty, nor infinity, which is written as a sign. */
    static Cell of(double value, Tone tone) {
        if (Double.isFinite(value)) {
            return new Figure(value, 0, tone);
        }
        return Double.isNaN(value) ? BLANK : of(value > 0 ? "∞" : "-∞", tone);
    }
}
