package org.castella.mappers.robot;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.words.WordList;

/**
 * The first cell of a row of forces: {@code 1/ 2/5/ 3 (C)} is bar 1, the second of five points, combination 3.
 *
 * @param loadCase as written, with its marks and any mode
 */
record ForceKey(String bar, Position position, String loadCase) {
    private static final int MOST_POINTS = 1000;
    /** Without spaces, "2/153/ULS+" is more likely a node and a case than one of so many points. */
    private static final int MOST_UNSPACED_POINTS = 101;

    private static final Pattern DISTANCE =
            Pattern.compile("(?i).*?x\\s*=\\s*(\\d+(?:[.,]\\d+)?)\\s*(?:\\(([+-])\\))?");
    private static final Pattern DECIMAL = Pattern.compile("(\\d*[.,]\\d+)\\s*(?:\\(([+-])\\))?");
    private static final Pattern NAMED_END = Pattern.compile("(\\p{L}[\\p{L}. ]*)\\(\\s*(\\d{1,9})\\s*\\)");
    private static final WordList WORDS = WordList.of("robot-cells");
    private static final Pattern START_WORD = WORDS.pattern("BAR_START");
    private static final Pattern END_WORD = WORDS.pattern("BAR_END");

    /** Where on the bar. */
    sealed interface Position {}

    /**
     * At a node.
     *
     * @param end 0 if the key calls it the bar's start, and 1 if its end
     */
    record Node(String name, OptionalInt end) implements Position {}

    /**
     * At a share of its length.
     *
     * @param points of how many; zero if not said
     */
    record Share(double share, int points) implements Position {}

    /**
     * At a characteristic point, or at a number that may be a distance or a share.
     *
     * @param side -1 just before a jump, +1 just after, else 0
     * @param bare whether the number stands alone, with no "x="
     */
    record Distance(double value, int side, boolean bare) implements Position {}

    /** Empty if the text is no key, or can be read in two ways. */
    static Optional<ForceKey> parse(String cell, boolean withMode) {
        String text = cell.replace("+/-", "±").replace('\u2212', '-');
        int first = text.indexOf('/');
        int second = first < 0 ? -1 : text.indexOf('/', first + 1);
        int bar = second < 0 ? -1 : whole(text.substring(0, first).strip());
        if (bar < 0) {
            return Optional.empty();
        }
        String point = text.substring(first + 1, second).strip();
        int number = whole(point);
        int third = text.indexOf('/', second + 1);
        int count = third < 0 || number < 0
                ? -1
                : whole(text.substring(second + 1, third).strip());

        // Robot puts a space after the slashes between a key's parts, but not inside "2/5" (the second of five points).
        boolean spacesTell = spaced(text, first) && (!spaced(text, second) || withMode);
        boolean slashInCase = spaced(text, first) && spaced(text, second) && !spaced(text, third);
        boolean counted = number >= 1
                && count >= Math.max(2, number)
                && !slashInCase
                && (spacesTell ? !spaced(text, second) && count <= MOST_POINTS : count <= MOST_UNSPACED_POINTS);
        if (counted && withMode && !spacesTell && text.indexOf('/', third + 1) < 0) {
            // "1/2/5/3" may also be bar 1, node 2, case 5 and mode 3.
            return Optional.empty();
        }

        String loadCase = text.substring((counted ? third : second) + 1).strip();
        Optional<Position> position = counted
                ? Optional.of(new Share((number - 1.0) / (count - 1), count))
                : number >= 0 ? Optional.of(new Node(Integer.toString(number), OptionalInt.empty())) : position(point);
        return loadCase.isEmpty()
                ? Optional.empty()
                : position.map(found -> new ForceKey(Integer.toString(bar), found, loadCase));
    }

    /** The number that the text is, or -1. */
    static int whole(String text) {
        int value = text.isEmpty() || text.length() > 9 ? -1 : 0;
        for (int i = 0; value >= 0 && i < text.length(); i++) {
            char c = text.charAt(i);
            value = c >= '0' && c <= '9' ? 10 * value + c - '0' : -1;
        }
        return value;
    }

    private static boolean spaced(String text, int slash) {
        return slash + 1 < text.length() && text.charAt(slash + 1) <= ' ';
    }

    private static Optional<Position> position(String point) {
        Matcher decimal = DECIMAL.matcher(point);
        Matcher found = decimal.matches() ? decimal : DISTANCE.matcher(point);
        if (found.matches()) {
            int side = found.group(2) == null ? 0 : found.group(2).equals("+") ? 1 : -1;
            return Optional.of(new Distance(
                    Double.parseDouble(found.group(1).replace(',', '.')),
                    side,
                    found.pattern().equals(DECIMAL)));
        }
        Matcher end = NAMED_END.matcher(point);
        if (!end.matches()) {
            return Optional.empty();
        }
        String word = TableColumn.keyOf(end.group(1));
        return Optional.of(new Node(
                Integer.toString(whole(end.group(2))),
                START_WORD.matcher(word).matches()
                        ? OptionalInt.of(0)
                        : END_WORD.matcher(word).matches() ? OptionalInt.of(1) : OptionalInt.empty()));
    }
}
