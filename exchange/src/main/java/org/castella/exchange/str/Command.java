package org.castella.exchange.str;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One command of a text file, read from left to right. An equals sign counts as a space. */
public final class Command {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d{1,3})?(?![\\d.,])");
    private static final Pattern WORD = Pattern.compile("\\p{L}+(?:-\\p{L}+)?");
    private static final Pattern NAME = Pattern.compile("\"([^\"]*)\"|([^\\s\"]+)");
    private static final int SIGNIFICANT = 3;

    /** The command is not as the syntax has it. The message completes a sentence that starts with the command. */
    public static final class Malformed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Malformed(String message) {
            super(message);
        }
    }

    private final int line;
    private final String text;
    private int at;

    Command(int line, String text) {
        this.line = line;
        this.text = text;
    }

    public int line() {
        return line;
    }

    public String text() {
        return text;
    }

    public boolean isDone() {
        return skipSpaces() == text.length();
    }

    public String rest() {
        return text.substring(skipSpaces());
    }

    public void skipRest() {
        at = text.length();
    }

    public boolean atNumber() {
        return next(NUMBER).lookingAt();
    }

    /** The next word in capitals, without moving on; empty if no word is next. */
    public String word() {
        Matcher word = next(WORD);
        return word.lookingAt() ? word.group().toUpperCase(Locale.ROOT) : "";
    }

    /** Its first three letters, which are all that count of a keyword. */
    public String peek() {
        String word = word();
        return word.substring(0, Math.min(SIGNIFICANT, word.length()));
    }

    public String keyword() {
        String keyword = peek();
        take(WORD, "a keyword");
        return keyword;
    }

    public boolean takes(String keyword) {
        return peek().equals(keyword) && !keyword().isEmpty();
    }

    /** With a decimal point or comma. */
    public double number() {
        double value = Double.parseDouble(take(NUMBER, "a number").group().replace(',', '.'));
        if (Math.abs(value) > 1e30) {
            throw new Malformed("has a number that is too large");
        }
        return value;
    }

    /** The number of a node, an element or a case. */
    public String label() {
        double value = number();
        if (value != (int) value || value < 0) {
            throw new Malformed("has " + value + " where a whole number should be");
        }
        return Integer.toString((int) value);
    }

    /** In quotes, or up to the next space. */
    public String name() {
        Matcher name = take(NAME, "a name");
        return name.group(1) != null ? name.group(1).strip() : name.group(2);
    }

    /** May be empty. */
    public List<Integer> list() {
        try {
            NumberList.Leading list = NumberList.leading(rest());
            at += list.end();
            return list.numbers();
        } catch (NumberList.Refused e) {
            throw new Malformed(String.valueOf(e.getMessage()));
        }
    }

    private Matcher take(Pattern pattern, String what) {
        Matcher found = next(pattern);
        if (!found.lookingAt()) {
            throw new Malformed(
                    isDone() ? "ends where " + what + " should follow" : "lacks " + what + " at character " + (at + 1));
        }
        at = found.end();
        return found;
    }

    private Matcher next(Pattern pattern) {
        return pattern.matcher(text).region(skipSpaces(), text.length());
    }

    private int skipSpaces() {
        while (at < text.length() && " =#".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }
}
