package org.castella.engine.rules.vierendeel.deflection;

import org.castella.engine.base.settings.Setting;

/** The span of the limit on the whole deflection of a beam that rests on other beams. */
public enum DeflectionSpan {
    /** The longest of its own and those of the beams that carry it. */
    LONGEST,
    OWN;

    public static final Setting.Choice<DeflectionSpan> SETTING = new Setting.Choice<>(
            "deflectionSpan",
            "For a beam on beams, the span that sets the limit on its deflection together with theirs: the longest of them, or its own",
            LONGEST);
}
