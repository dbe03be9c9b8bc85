package org.castella.mappers.project;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.castella.engine.base.settings.Setting;
import org.castella.engine.base.settings.Settings;

/** Reads the settings. */
final class SettingsEntry {
    private SettingsEntry() {}

    static Shape.Form form(List<Setting> known) {
        return new Shape.Form(
                "the settings",
                known.stream()
                        .map(setting -> Keys.key(
                                setting.key(),
                                shape(setting),
                                setting.meaning() + ". Default: `" + Settings.USUAL.text(setting) + "`"))
                        .toList());
    }

    static Settings read(Entry entry, List<Setting> known) {
        entry.as(form(known));
        Map<Setting.Quantity, Double> quantities = new HashMap<>();
        Map<Setting, String> words = new HashMap<>();
        for (Setting setting : known) {
            Entry value = entry.get(setting.key());
            if (!value.isGiven()) {
                continue;
            }
            if (setting instanceof Setting.Quantity quantity) {
                quantities.put(quantity, value.within(Measure.of(quantity.unit()), quantity.least(), quantity.most()));
            } else if (setting instanceof Setting.Choice<?> choice) {
                words.put(setting, value.word(choice.words(), Setting.word(choice.usual())));
            } else {
                words.put(setting, Boolean.toString(value.flag(false)));
            }
        }
        return new Settings(quantities, words);
    }

    private static Shape shape(Setting setting) {
        if (setting instanceof Setting.Quantity quantity) {
            return Keys.amount(Measure.of(quantity.unit()));
        }
        return setting instanceof Setting.Choice<?> choice ? new Shape.Words(choice.words()) : Keys.FLAG;
    }
}
