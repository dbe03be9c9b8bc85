package org.castella.engine.tasks.check;

import org.castella.engine.base.settings.Setting;

/** Whether a load on the top flange that acts away from the web is known to be there. */
enum UpliftLevel {
    UNKNOWN,
    TOP;

    static final Setting.Choice<UpliftLevel> SETTING = new Setting.Choice<>(
            "upliftLevel",
            "Where a load that lifts an unrestrained top flange acts: top is as given, and unknown warns where a member would fail with it on the bottom flange",
            UNKNOWN);
}
