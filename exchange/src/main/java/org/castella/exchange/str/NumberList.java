package org.castella.exchange.str;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Robot's lists: {@code 2 3 6}, {@code 6to10by2}, {@code 4R3}, {@code 1to58exc44 49}, also in French and Polish. */
public final class NumberList {
    public static final int MOST = 1_000_000;
    private static final String NUMBER = "(\\d{1,9})(?!\\d)";
    private static final ResourceBundle WORDS =
            ResourceBundle.getBundle("org.castella.exchange.str.list-words", Locale.ROOT);

    /** Its groups are: the word for "except"; the first number; the word for "to" or "repeat"; the second number; the step. */
    private static final Pattern ITEM = Pattern.compile("(?iu)[\\s,]*(?:(" + WORDS.getString("except") + ")|" + NUMBER
            + "(?:\\s*(" + WORDS.getString("to") + "|r(?:ep\\p{L}*)?)\\s*" + NUMBER + "(?:\\s*(?:"
            + WORDS.getString("by") + ")\\s*" + NUMBER + ")?)?)");

    /** The numbers at the start of a text, in order and each once, and where they end. */
    public record Leading(List<Integer> numbers, int end) {}

    /** The text is no list, or too long a one. The message completes a sentence that starts with the text. */
    public static final class Refused extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Refused(String message) {
            super(message);
        }
    }

    private NumberList() {}

    public static List<Integer> of(String text) {
        Leading leading = leading(text);
        if (!text.substring(leading.end()).isBlank()) {
            throw new Refused("is not a list such as 1 2 6to10");
        }
        return leading.numbers();
    }

    public static Leading leading(String text) {
        Set<Integer> numbers = new LinkedHashSet<>();
        Matcher item = ITEM.matcher(text);
        boolean excluding = false;
        long listed = 0;
        int end = 0;
        while (item.region(end, text.length()).lookingAt()) {
            end = item.end();
            if (item.group(1) != null) {
                excluding = true;
                continue;
            }
            long first = Long.parseLong(item.group(2));
            long step = item.group(5) == null ? 1 : Long.parseLong(item.group(5));
            long second = item.group(4) == null ? first : Long.parseLong(item.group(4));
            boolean repeat =
                    item.group(3) != null && Character.toLowerCase(item.group(3).charAt(0)) == 'r';
            if (step == 0 || (!repeat && second < first)) {
                throw new Refused("has a range that does not rise");
            }
            long count = 1 + (repeat ? second : (second - first) / step);
            listed += count;
            if (listed > MOST || first + count * step > Integer.MAX_VALUE) {
                throw new Refused("lists more than 1,000,000 numbers, or too large a one");
            }
            for (long i = 0; i < count; i++) {
                Integer number = (int) (first + i * step);
                if (excluding) {
                    numbers.remove(number);
                } else {
                    numbers.add(number);
                }
            }
        }
        return new Leading(List.copyOf(numbers), end);
    }
}
