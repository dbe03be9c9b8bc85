package org.castella.engine.base.settings;

import java.util.HashMap;
import java.util.Map;

/** The settings that the user chose; every other has its usual value. */
public record Settings(Map<Setting.Quantity, Double> quantities, Map<Setting, String> words) {
    public static final Settings USUAL = new Settings(Map.of(), Map.of());

    public Settings {
        quantities = Map.copyOf(quantities);
        words = Map.copyOf(words);
    }

    public double get(Setting.Quantity setting) {
        return quantities.getOrDefault(setting, setting.usual());
    }

    public boolean get(Setting.Flag setting) {
        return Boolean.parseBoolean(text(setting));
    }

    public <E extends Enum<E>> E get(Setting.Choice<E> setting) {
        String word = words.get(setting);
        return word == null
                ? setting.usual()
                : setting.options().get(setting.words().indexOf(word));
    }

    /** The value as it is printed with the results. */
    public String text(Setting setting) {
        if (setting instanceof Setting.Quantity quantity) {
            return get(quantity) < quantity.least() ? "none" : quantity.unit().text(get(quantity));
        }
        if (setting instanceof Setting.Choice<?> choice) {
            return Setting.word(get(choice));
        }
        return words.getOrDefault(setting, Boolean.toString(((Setting.Flag) setting).usual()));
    }

    public boolean isChosen(Setting setting) {
        return words.containsKey(setting)
                || (setting instanceof Setting.Quantity quantity && quantities.containsKey(quantity));
    }

    public Settings with(Setting.Quantity setting, double value) {
        return overriddenBy(new Settings(Map.of(setting, value), Map.of()));
    }

    public Settings with(Setting.Flag setting, boolean value) {
        return overriddenBy(new Settings(Map.of(), Map.of(setting, Boolean.toString(value))));
    }

    public <E extends Enum<E>> Settings with(Setting.Choice<E> setting, E value) {
        return overriddenBy(new Settings(Map.of(), Map.of(setting, Setting.word(value))));
    }

    public Settings overriddenBy(Settings other) {
        Map<Setting.Quantity, Double> allQuantities = new HashMap<>(quantities);
        allQuantities.putAll(other.quantities);
        Map<Setting, String> allWords = new HashMap<>(words);
        allWords.putAll(other.words);
        return new Settings(allQuantities, allWords);
    }
}
