package org.castella.engine.rules.steel.stability.bending;

import org.castella.engine.base.settings.Setting;

/** The choices that EN 1993-1-1, 6.3.2 leaves to the engineer or to a national annex. */
public final class LateralSettings {
    /** Which I-sections use the curves of 6.3.2.3; the others use the general case, 6.3.2.2. */
    public enum Curves {
        GENERAL,
        ROLLED,
        ROLLED_AND_WELDED
    }

    public static final Setting.Choice<Curves> CURVES = new Setting.Choice<>(
            "lateralCurves",
            "Which solid I-sections use the lateral-torsional curves of EN 1993-1-1, 6.3.2.3; the rest use 6.3.2.2",
            Curves.ROLLED);
    public static final Setting.Flag MODIFICATION = new Setting.Flag(
            "lateralModification",
            "Raise χ_LT by the factor f of EN 1993-1-1, 6.3.2.3(2) for the moment diagram",
            true);

    private LateralSettings() {}
}
