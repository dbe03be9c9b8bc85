package org.castella.engine.assembly.runs.lines;

import java.util.List;
import org.castella.engine.base.settings.Setting;

/** What the engineer can say of the frame that the inputs do not. */
public final class RunSettings {
    /** Whether another program's forces hold the effects of the frame's sway. */
    public enum Order {
        UNKNOWN,
        FIRST_ORDER,
        SECOND_ORDER
    }

    /** Which nodes hold a member. */
    public enum Holds {
        /** As {@link #LIKELY}, with a warning where a verdict hangs on that; out of a plane frame, only where the beams have restraints. */
        AUTO,
        /** Those that the model shows, and the joints of beams with columns, which slabs and ties nearly always hold. */
        LIKELY,
        /** Only those that the model shows. */
        SHOWN,
        /** Only a run's ends and supports, and those that are typed: no bar holds another sideways. */
        TYPED
    }

    public static final Setting.Choice<Order> ORDER = new Setting.Choice<>(
            "importedForces",
            "The order of the analysis that gave imported forces; first-order takes buckling lengths from the frame's sway modes, and unknown warns where those would fail a member",
            Order.UNKNOWN);

    public static final Setting.Choice<Holds> HOLDS = new Setting.Choice<>(
            "nodeRestraints",
            "Which nodes hold a member: shown, those that the model shows to be held; likely, the joints of beams with columns too; typed, sideways only supports and what is typed. Auto is likely with a warning where a verdict hangs on it, but out of a plane frame only where the beams have restraints",
            Holds.AUTO);

    public static final List<Setting> ALL = List.of(ORDER, HOLDS);

    private RunSettings() {}
}
