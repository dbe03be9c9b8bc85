package org.castella.exchange.calculix;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** A CalculiX input deck, built card by card. */
public final class Deck {
    /** CalculiX reads at most 16 entries from a line. */
    private static final int ENTRIES = 16;

    private final StringBuilder text = new StringBuilder();

    /** Adds a comment. Anything but printable ASCII becomes a question mark, so that no text can start a card. */
    public Deck comment(String words) {
        String plain = words.replaceAll("[^ -~]", "?");
        text.append("** ").append(plain, 0, Math.min(plain.length(), 120)).append('\n');
        return this;
    }

    /** A keyword line, such as {@code card("ELEMENT", "TYPE=C3D20R")}. */
    public Deck card(String keyword, String... parameters) {
        text.append('*').append(keyword);
        for (String parameter : parameters) {
            text.append(", ").append(parameter);
        }
        text.append('\n');
        return this;
    }

    /** A data line of names, such as those of sets or of results. */
    public Deck words(String... words) {
        text.append(String.join(", ", words)).append('\n');
        return this;
    }

    /** A data line, continued as often as it needs. */
    public Deck line(Number... values) {
        return line(List.of(values), ENTRIES);
    }

    /** A data line with at most so many entries on each row. */
    public Deck line(List<? extends Number> values, int perRow) {
        for (int i = 0; i < values.size(); i++) {
            text.append(number(values.get(i)))
                    .append(i == values.size() - 1 ? "\n" : (i + 1) % perRow == 0 ? ",\n" : ",");
        }
        return this;
    }

    public String text() {
        return text.toString();
    }

    /** CalculiX reads only the first 20 characters of a number, and wants a decimal point in a real one. */
    private static String number(Number value) {
        if (value instanceof Integer) {
            return value.toString();
        }
        double real = value.doubleValue();
        if (!Double.isFinite(real)) {
            throw new IllegalArgumentException("a deck cannot hold " + real);
        }
        String shortest = Double.toString(real);
        return shortest.length() <= 18
                ? shortest
                : Double.toString(
                        new BigDecimal(real).round(new MathContext(12)).doubleValue());
    }
}
