package org.castella.exchange.table;

import org.jspecify.annotations.Nullable;

/** A number as people write it, read once with a decimal point and once with a decimal comma; NaN where that fails. */
public record NumberText(double withPoint, double withComma) {
    private static final NumberText NONE = new NumberText(Double.NaN, Double.NaN);
    private static final String MINUS = "-\u2212\u2013\u2012\u2011\u2010";
    private static final String GROUPING = " '\u2019\u00a0\u202f\u2009.,";
    private static final double[] TENS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    public static NumberText of(String text) {
        double point = read(text, '.');
        double comma = read(text, ',');
        return Double.isNaN(point) && Double.isNaN(comma) ? NONE : new NumberText(point, comma);
    }

    public boolean isNumber() {
        return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
    }
    /** Whether the two readings differ, as they do for {@code 1,234}. */
    public boolean ambiguous() {
        return withPoint < withComma || withPoint > withComma;
    }
    /** NaN if it is ambiguous or no number. */
    public double value() {
        return ambiguous() ? Double.NaN : Double.isNaN(withPoint) ? withComma : withPoint;
    }

    public double with(DecimalMark mark) {
        return mark == DecimalMark.POINT ? withPoint : withComma;
    }

    /** The decimal mark, if the text can be read with only one of the two. */
    @Nullable
    DecimalMark shownMark() {
        if (Double.isNaN(withPoint) == Double.isNaN(withComma)) {
            return null;
        }
        return Double.isNaN(withComma) ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    private static double read(String text, char mark) {
        int end = text.length();
        boolean negative = end > 0 && MINUS.indexOf(text.charAt(0)) >= 0;
        int start = negative || text.startsWith("+") ? 1 : 0;
        int wholeEnd = endOfWholePart(text, start, mark);
        int i = wholeEnd < end && text.charAt(wholeEnd) == mark ? endOfDigits(text, wholeEnd + 1) : wholeEnd;
        int decimals = Math.max(0, i - wholeEnd - 1);
        if (wholeEnd == start && decimals == 0) {
            return Double.NaN;
        }
        double size = i < end || i - start >= TENS.length
                ? inFull(text, start, i, decimals)
                : digits(text, start, i) / TENS[decimals];
        return negative ? 0 - size : size;
    }

    /**
     * Skips the whole part with its thousands marks. These must all be the same character, the first must follow one to
     * three digits that do not start with 0, and three digits must follow each.
     */
    private static int endOfWholePart(String text, int start, char mark) {
        int i = endOfDigits(text, start);
        if (i == start || i - start > 3 || i == text.length() || text.charAt(start) == '0') {
            return i;
        }
        char group = text.charAt(i);
        while (group != mark
                && GROUPING.indexOf(group) >= 0
                && i < text.length()
                && text.charAt(i) == group
                && endOfDigits(text, i + 1) == i + 4) {
            i += 4;
        }
        return i;
    }

    private static int endOfDigits(String text, int from) {
        int i = from;
        while (i < text.length() && isDigit(text.charAt(i))) {
            i++;
        }
        return i;
    }

    private static long digits(String text, int from, int to) {
        long digits = 0;
        for (int i = from; i < to; i++) {
            if (isDigit(text.charAt(i))) {
                digits = 10 * digits + text.charAt(i) - '0';
            }
        }
        return digits;
    }

    /** Reads a number that has an exponent, or more digits than a double holds exactly. */
    private static double inFull(String text, int from, int to, int decimals) {
        long exponent = 0;
        if (to < text.length()) {
            if ((text.charAt(to) != 'e' && text.charAt(to) != 'E') || to + 1 == text.length()) {
                return Double.NaN;
            }
            boolean negative = MINUS.indexOf(text.charAt(to + 1)) >= 0;
            int first = negative || text.charAt(to + 1) == '+' ? to + 2 : to + 1;
            if (first == text.length() || endOfDigits(text, first) < text.length() || text.length() - first > 3) {
                return Double.NaN;
            }
            exponent = (negative ? -1 : 1) * digits(text, first, text.length());
        }
        StringBuilder plain = new StringBuilder();
        for (int i = from; i < to; i++) {
            if (isDigit(text.charAt(i))) {
                plain.append(text.charAt(i));
            }
        }
        double value =
                Double.parseDouble(plain.append('e').append(exponent - decimals).toString());
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
