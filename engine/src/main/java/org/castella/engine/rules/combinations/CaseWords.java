package org.castella.engine.rules.combinations;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.data.DataFile;
import org.castella.engine.base.note.ProjectLines;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.LoadCase.Nature;

/** What the words in the names of exported cases suggest. They never decide a nature. */
final class CaseWords {
    private static final List<Map.Entry<Nature, Pattern>> WORDS =
            DataFile.rows(CaseWords.class, "natures.txt", 2).stream()
                    .map(row -> Map.entry(Nature.valueOf(row.get(0)), whole(row.get(1))))
                    .toList();

    private static final UnaryOperator<String> ARRANGEMENTS = DataFile.byKey(CaseWords.class, "arrangements.txt");

    /** A direction, or the number of one of a standard's arrangements. */
    private static final Pattern ARRANGEMENT = Pattern.compile("(?iu)[+-]?(?<![a-vx-z])[xy](?!\\p{L})\\s?[+-]?"
            + "|\\([+-]\\)|(?<=cp[ei])[+-]|(?<=wind)[xy][+-]?|(?<![\\d.,])(?:0|90|180|270)(?![\\d.,])"
            + "|(?<!\\p{L})(?:(?:" + ARRANGEMENTS.apply("CASE") + ") ?(?:[IV]+|\\d+)|\\p{L}{1,2}\\.?/\\p{L}{1,2}"
            + ")(?!\\p{L})");

    /** A side is where a wind comes from, unless a part of the building is named with it. Of snow, it is where that lies. */
    private static final Pattern SIDE = whole(ARRANGEMENTS.apply("SIDE"));

    private static final Pattern PART = whole(ARRANGEMENTS.apply("PART"));

    private static final Pattern INTERNAL = whole(ARRANGEMENTS.apply("INTERNAL"));

    /** Shorter words are initials, which mean too many things to be held against a stated nature. */
    private static final int LEAST_LETTERS = 4;

    private CaseWords() {}

    static String toPaste(List<LoadCase> cases) {
        return cases.stream()
                .map(loadCase -> "{name: " + ProjectLines.quoted(loadCase.name()) + ", nature: "
                        // Storage is never reduced and may be absent, so it is safe for a name that tells nothing.
                        + suggested(loadCase, 1).orElse(Nature.STORAGE).name().toLowerCase(Locale.ROOT) + "}")
                .collect(Collectors.joining(", ", "cases: [", "]"));
    }

    /** Whether its name says variable and its nature permanent, or the reverse. */
    static boolean belies(LoadCase loadCase) {
        return suggested(loadCase, LEAST_LETTERS)
                .filter(nature -> (nature == Nature.PERMANENT) != (loadCase.nature() == Nature.PERMANENT))
                .isPresent();
    }

    /**
     * The cases of one nature that have no group, and that are alternatives, since each names another direction or
     * arrangement. An internal pressure acts with any of them, and is not among them.
     */
    static List<LoadCase> alternatives(List<LoadCase> cases, Nature nature) {
        List<LoadCase> found = new ArrayList<>();
        List<List<String>> seen = new ArrayList<>();
        for (LoadCase loadCase : cases) {
            boolean sided =
                    nature == Nature.WIND && !PART.matcher(words(loadCase)).find();
            List<String> arrangement = (sided ? Stream.of(ARRANGEMENT, SIDE) : Stream.of(ARRANGEMENT))
                    .flatMap(kind -> kind.matcher(words(loadCase)).results())
                    .map(MatchResult::group)
                    .map(word -> word.strip().toLowerCase(Locale.ROOT))
                    .toList();
            if (loadCase.nature() == nature
                    && loadCase.group().isEmpty()
                    && !arrangement.isEmpty()
                    && !INTERNAL.matcher(words(loadCase)).find()) {
                // Two cases of one direction are parts of one action, such as its walls' and its roof's.
                if (seen.contains(arrangement)) {
                    return List.of();
                }
                seen.add(arrangement);
                found.add(loadCase);
            }
        }
        return found.size() > 1 ? found : List.of();
    }

    private static Optional<Nature> suggested(LoadCase loadCase, int letters) {
        return WORDS.stream()
                .filter(words -> words.getValue()
                        .matcher(words(loadCase))
                        .results()
                        .anyMatch(word -> word.group().length() >= letters))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static String words(LoadCase loadCase) {
        return loadCase.title().isEmpty() ? loadCase.name() : loadCase.title();
    }

    private static Pattern whole(String words) {
        return Pattern.compile("(?iu)(?<!\\p{L})(?:" + words + ")(?!\\p{L})");
    }
}
