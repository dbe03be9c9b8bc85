package org.castella.mappers.table.limitstates;

import java.util.Optional;
import java.util.regex.Pattern;
import org.castella.engine.model.forces.LimitState;
import org.castella.mappers.words.WordList;

/** Reads a limit state from the words in a combination's type or name. limit-states.txt lists those words. */
public final class LimitStateWords {
    private static final WordList WORDS = WordList.of("limit-states");
    private static final Pattern ULS = pattern("ULS");
    private static final Pattern SLS = pattern("SLS");
    private static final Pattern ACCIDENTAL = pattern("ACCIDENTAL");
    private static final Pattern ALLOWABLE = pattern("ALLOWABLE_STRESS");

    private LimitStateWords() {}

    /** What a combination's type or name says. Accidental ones are ultimate, and so is one that says both. */
    public static Optional<LimitState> named(String text) {
        return ULS.matcher(text).find()
                ? Optional.of(LimitState.ULS)
                : SLS.matcher(text).find() ? Optional.of(LimitState.SLS) : Optional.empty();
    }

    /** Whether it names an accidental or a seismic situation. */
    static boolean isAccidental(String text) {
        return ACCIDENTAL.matcher(text).find();
    }

    /** Whether it names allowable-stress design, whose combinations are for strength but carry no load factors. */
    public static boolean isAllowableStress(String text) {
        return ALLOWABLE.matcher(text).find();
    }

    /** Whole words in any case; and capitals that stand out from small letters, as in "ComboSLS" or "ULSa". */
    private static Pattern pattern(String meaning) {
        String capitals = String.join("|", WORDS.words(meaning + "_CAPITALS"));
        return Pattern.compile(WORDS.wholeWord(meaning) + "|(?<!\\p{Lu})(?:" + capitals + ")(?!\\p{Lu})");
    }
}
