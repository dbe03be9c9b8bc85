package org.castella.engine.mechanics.vierendeel;

import org.castella.engine.base.settings.Setting;

/** Which Vierendeel model stands for a perforated member. */
public enum ModelKind {
    /** Every bar on its own centroid, long solid lengths as solid beams, and the tees' own moments moved into their couple. */
    REFINED,
    /** As prEN 1993-1-13 is read by Ranisavljević (2023), 6.1, and checked on its raw forces. */
    LITERAL;

    public static final Setting.Choice<ModelKind> SETTING = new Setting.Choice<>(
            "model", "The Vierendeel model: literal is the thesis's own, checked on its raw forces", REFINED);
}
