package org.castella.mappers.robot;

import java.util.regex.Pattern;
import org.castella.mappers.words.WordList;

/**
 * The case of a key, taken apart: {@code 3 (C)}, {@code 118 (C) (CQC)}, {@code ULS/42}, {@code 153/ELU+}.
 *
 * @param name without marks
 * @param marked whether it carries the mark of a combination
 */
record CaseLabel(String name, boolean marked, boolean spectral) {
    private static final WordList WORDS = WordList.of("robot-cells");
    private static final Pattern COMBINED = Pattern.compile("\\(\\s*" + WORDS.anyOf("COMBINATION_MARK") + "\\s*\\)");
    private static final Pattern SPECTRAL =
            Pattern.compile("/?\\s*\\(?\\s*" + WORDS.anyOf("SPECTRAL_MARK") + "\\s*\\)?");
    private static final Pattern TIDY = Pattern.compile("\\s*(/)\\s*|^0+(?=\\d)|\\s*/?\\s*$");

    static CaseLabel of(String text) {
        String name = SPECTRAL.matcher(COMBINED.matcher(text).replaceAll(""))
                .replaceAll("")
                .strip()
                .replaceFirst("\\s*/$", "");
        return new CaseLabel(
                TIDY.matcher(name).replaceAll("$1"),
                COMBINED.matcher(text).find(),
                SPECTRAL.matcher(text).find());
    }

    /** The case to which a component or a mode belongs. */
    String parent() {
        return name.contains("/") ? name.substring(0, name.indexOf('/')) : name;
    }
}
