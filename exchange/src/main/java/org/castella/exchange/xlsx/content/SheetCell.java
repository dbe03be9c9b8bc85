package org.castella.exchange.xlsx.content;

/** What one cell holds. Text is never taken for a formula. */
public sealed interface SheetCell {
    SheetCell BLANK = new Text("", Tone.PLAIN);

    Tone tone();

    /** Text. An empty text leaves the cell empty. */
    record Text(String text, Tone tone) implements SheetCell {}

    /** A finite number, shown with its column's decimals and this many more. */
    record Figure(double value, int moreDecimals, Tone tone) implements SheetCell {}

    static SheetCell of(String text) {
        return of(text, Tone.PLAIN);
    }

    static SheetCell of(String text, Tone tone) {
        return new Text(text, tone);
    }

    static SheetCell of(double value) {
        return of(value, Tone.PLAIN);
    }

    /** A spreadsheet can hold neither NaN nor infinity: NaN leaves the cell empty, and infinity is written as ∞. */
    static SheetCell of(double value, Tone tone) {
        if (Double.isFinite(value)) {
            return new Figure(value, 0, tone);
        }
        return Double.isNaN(value) ? BLANK : of(value > 0 ? "∞" : "-∞", tone);
    }
}
