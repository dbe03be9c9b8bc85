package org.castella.engine.model.section.catalogue;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.castella.engine.base.data.DataFile;
import org.castella.engine.model.section.catalogue.SectionName.Meaning;

/** The words that names hold beside their sizes, from {@code name-words.txt}. */
final class NameWords {
    private static final List<List<String>> ROWS = DataFile.rows(NameWords.class, "name-words.txt", 2);
    private static final Map<Meaning, Pattern> MEANINGS = new EnumMap<>(Meaning.class);
    private static final Pattern HARMLESS = pattern("HARMLESS", "[\\p{L}\\d]");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]+(?:[=.,/][\\p{L}\\d]+)*");

    static {
        for (Meaning meaning : List.of(Meaning.OPENINGS, Meaning.VARYING, Meaning.BUILT_UP, Meaning.HALVED)) {
            MEANINGS.put(meaning, pattern(meaning.name(), "\\p{L}"));
        }
    }

    private NameWords() {}

    /** For each meaning that the text has, the first word that gives it. */
    static Map<Meaning, String> meanings(String text) {
        Map<Meaning, String> found = new EnumMap<>(Meaning.class);
        MEANINGS.forEach((meaning, words) -> {
            Matcher word = words.matcher(text);
            if (word.find()) {
                found.put(meaning, word.group().strip());
            }
        });
        return found;
    }

    /** The words that are neither harmless nor have a meaning. */
    static List<String> unknown(String text) {
        String rest = text;
        for (Pattern words : MEANINGS.values()) {
            rest = words.matcher(rest).replaceAll(" ");
        }
        return WORD.matcher(HARMLESS.matcher(rest).replaceAll(" "))
                .results()
                .map(word -> word.group())
                .toList();
    }

    private static Pattern pattern(String kind, String joined) {
        String words = ROWS.stream()
                .filter(row -> row.get(0).equals(kind))
                .map(row -> row.get(1))
                .collect(Collectors.joining("|"));
        return Pattern.compile("(?iu)(?<!" + joined + ")(?:" + words + ")(?!" + joined + ")");
    }
}
