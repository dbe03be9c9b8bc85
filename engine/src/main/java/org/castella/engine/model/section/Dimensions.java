package org.castella.engine.model.section;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.castella.engine.base.trace.Numbers;

/** Spells the sizes in a section's name. */
public final class Dimensions {
    private Dimensions() {}

    /** As {@code 200x100x6.3}. */
    public static String text(double... sizes) {
        return Arrays.stream(sizes).mapToObj(Numbers::text).collect(Collectors.joining("x"));
    }
}
