package org.castella.engine.rules.check;

import org.castella.engine.base.settings.Setting;
import org.castella.engine.result.CheckId;

/** Which checks decide where hand statics and the Vierendeel model cover the same failure. */
public enum Route {
    BOTH,
    STATICS,
    FRAME;

    public static final Setting.Choice<Route> SETTING =
            new Setting.Choice<>("route", "Which decide where opening.* and post.* overlap with frame.*", BOTH);

    public boolean decides(CheckId id) {
        return switch (id.role()) {
            case ALWAYS -> true;
            case STATICS -> this != FRAME;
            case FRAME -> this != STATICS;
            case COMPARISON -> false;
        };
    }
}
