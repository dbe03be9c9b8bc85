package org.castella.engine.base.trace;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as they are printed for people, the same in every locale. */
public final class Numbers {
    private static final MathContext FOUR_DIGITS = new MathContext(4);
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final double ROUND_OFF = 1e-10;

    private Numbers() {}

    /** Four significant digits; whole numbers up to five digits; beyond that {@code 171.3×10³}. */
    public static String text(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "∞" : "-∞";
        }
        double size = Math.abs(value);
        if (size < ROUND_OFF) {
            return "0";
        }
        if (size >= 1e-4 && size < 1e5) {
            return size >= 1e4 ? Long.toString(Math.round(value)) : plain(value);
        }
        int exponent = 3 * (int) Math.floor(Math.log10(size) / 3);
        StringBuilder text = new StringBuilder(plain(value / Math.pow(10, exponent))).append("×10");
        for (char c : Integer.toString(exponent).toCharArray()) {
            text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0'));
        }
        return text.toString();
    }

    /** A fixed number of decimals. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : text(value);
    }

    /** A utilisation to two decimals; one just above 1 is never shown as 1.00. */
    public static String utilisation(double value) {
        return fixed(value > 1 ? Math.max(value, 1.01) : value, 2);
    }

    /** The size is between 1e-4 and 1e4. */
    private static String plain(double value) {
        int decimals = 0;
        double scale = 1;
        while (Math.abs(value) * scale < 1000) {
            scale *= 10;
            decimals++;
        }
        double digits = Math.abs(value) * scale;
        // Only near a tie does it take the slow, exact decimal to tell which way to round.
        if (Math.abs(digits - Math.floor(digits) - 0.5) < ROUND_OFF) {
            return BigDecimal.valueOf(value)
                    .round(FOUR_DIGITS)
                    .stripTrailingZeros()
                    .toPlainString();
        }
        long rounded = Math.round(digits);
        while (decimals > 0 && rounded % 10 == 0) {
            rounded /= 10;
            decimals--;
        }
        return BigDecimal.valueOf(value < 0 ? -rounded : rounded, decimals).toPlainString();
    }
}
