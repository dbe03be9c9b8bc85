package org.castella.engine.rules.steel.stability;

import java.util.List;
import org.castella.engine.base.settings.Setting;
import org.castella.engine.rules.steel.stability.bending.LateralSettings;

/** The choices that EN 1993-1-1, 6.3 leaves to the engineer or to a national annex. */
public final class StabilitySettings {
    /** Which check decides for an I-member in compression and bending. */
    public enum Method {
        INTERACTION,
        GENERAL,
        BOTH
    }

    /** Where the interaction factors of 6.3.3 come from. */
    public enum Annex {
        ANNEX_A,
        ANNEX_B
    }

    public static final Setting.Choice<Method> METHOD = new Setting.Choice<>(
            "stabilityMethod",
            "Which decides under compression and bending: EN 1993-1-1, 6.3.3 (interaction) or 6.3.4 (general)",
            Method.INTERACTION);
    public static final Setting.Choice<Annex> ANNEX = new Setting.Choice<>(
            "interactionFactors",
            "The annex of EN 1993-1-1 that gives the interaction factors of 6.3.3",
            Annex.ANNEX_B);
    public static final List<Setting> ALL =
            List.of(METHOD, ANNEX, LateralSettings.CURVES, LateralSettings.MODIFICATION);

    private StabilitySettings() {}
}
