package org.castella.mappers.project;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.castella.engine.base.settings.Setting;
import org.castella.engine.base.settings.Settings;
import org.castella.mappers.project.syntax.Keys;
import org.castella.mappers.project.syntax.ProjectEntry;
import org.castella.mappers.project.syntax.TypedQuantity;
import org.castella.mappers.project.syntax.ValueShape;

/** Reads the settings. */
final class SettingsEntry {
    private SettingsEntry() {}

    static ValueShape.Form form(List<Setting> known) {
        return new ValueShape.Form(
                "the settings",
                known.stream()
                        .map(setting -> Keys.key(
                                setting.key(),
                                shape(setting),
                                setting.meaning() + ". Default: `" + Settings.USUAL.text(setting) + "`"))
                        .toList());
    }

    static Settings read(ProjectEntry entry, List<Setting> known) {
        entry.as(form(known));
        Map<Setting.Quantity, Double> quantities = new HashMap<>();
        Map<Setting, String> words = new HashMap<>();
        for (Setting setting : known) {
            ProjectEntry value = entry.get(setting.key());
            if (!value.isGiven()) {
                continue;
            }
            if (setting instanceof Setting.Quantity quantity) {
                quantities.put(
                        quantity, value.within(TypedQuantity.of(quantity.unit()), quantity.least(), quantity.most()));
            } else if (setting instanceof Setting.Choice<?> choice) {
                words.put(setting, value.word(choice.words(), Setting.word(choice.usual())));
            } else {
                words.put(setting, Boolean.toString(value.flag(false)));
            }
        }
        return new Settings(quantities, words);
    }

    private static ValueShape shape(Setting setting) {
        if (setting instanceof Setting.Quantity quantity) {
            return Keys.amount(TypedQuantity.of(quantity.unit()));
        }
        return setting instanceof Setting.Choice<?> choice ? new ValueShape.Words(choice.words()) : Keys.FLAG;
    }
}
