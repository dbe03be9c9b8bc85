package org.castella.engine.base.settings;

import java.util.List;
import java.util.Locale;
import org.castella.engine.base.trace.Unit;

/** One key under {@code settings} in a project file. Declare it beside the rule that reads it. */
public sealed interface Setting {
    String key();

    /** One line for the manual, the schema and the printed assumptions. */
    String meaning();

    /** A number within a range, in engine units. A usual value below the range stands for none. */
    record Quantity(String key, String meaning, double usual, double least, double most, Unit unit)
            implements Setting {}

    /** On or off. */
    record Flag(String key, String meaning, boolean usual) implements Setting {}

    /** One constant of an enum. */
    record Choice<E extends Enum<E>>(String key, String meaning, E usual) implements Setting {
        public List<E> options() {
            return List.of(usual.getDeclaringClass().getEnumConstants());
        }

        public List<String> words() {
            return options().stream().map(Setting::word).toList();
        }
    }

    /** How users spell an option: {@code SECOND_ORDER} is {@code second-order}, unless the enum overrides toString. */
    static String word(Enum<?> option) {
        String text = option.toString();
        return text.equals(option.name()) ? text.toLowerCase(Locale.ROOT).replace('_', '-') : text;
    }
}
