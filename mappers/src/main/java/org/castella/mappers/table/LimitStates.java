package org.castella.mappers.table;

import java.util.Optional;
import java.util.regex.Pattern;
import org.castella.engine.model.forces.LimitState;

/** The words for limit states in the languages of Robot and of the Eurocodes' national editions. */
public final class LimitStates {
    private static final String ULTIMATE =
            "ULS|ELU|SGN|SLU|GZT|UGT|MSÚ|MSU|GSN|ПС1|ALS|ACC|ELA|WYJ|SEI|STR|GEO|EQU|ULTIMATE|STRENGTH";
    private static final String SERVICE = "SLS|ELS|SGU|SLE|GZG|BGT|MSP|GSU|ПС2|SERVICE|SERVICEABILITY";
    private static final Pattern ULS = word(ULTIMATE);
    private static final Pattern SLS = word(SERVICE);

    private LimitStates() {}

    /** What a combination's type or name says. Accidental ones are ultimate, and so is one that says both. */
    public static Optional<LimitState> named(String text) {
        return ULS.matcher(text).find()
                ? Optional.of(LimitState.ULS)
                : SLS.matcher(text).find() ? Optional.of(LimitState.SLS) : Optional.empty();
    }

    private static Pattern word(String words) {
        return Pattern.compile("(?iu)(?<!\\p{L})(" + words + ")(?!\\p{L})");
    }
}
