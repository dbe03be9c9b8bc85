package org.castella.engine.mechanics.frame;

import java.util.List;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Vector3;

/** The two planes in which a bar bends. In both, a positive moment curves it towards the positive axis. */
public enum BendingPlane {
    /** Movement along z, under M_y. */
    WEB,
    /** Movement along y, under M_z. */
    LATERAL;

    public static final List<BendingPlane> BOTH = List.of(WEB, LATERAL);

    /** Its place in arrays of two. */
    public int index() {
        return this == WEB ? 0 : 1;
    }

    /** The axis of its moment. */
    public String axis() {
        return this == WEB ? "y" : "z";
    }

    /** The direction of its movement. */
    public Vector3 across(Axes axes) {
        return this == WEB ? axes.z() : axes.y();
    }

    /** The movement's place among a joint's six. */
    public int movement() {
        return this == WEB ? 2 : 1;
    }

    /** The rotation's place among a joint's six. */
    int rotation() {
        return this == WEB ? 4 : 5;
    }

    /** The slope that a unit rotation gives. */
    int slope() {
        return this == WEB ? -1 : 1;
    }

    /** Where its two end moments start among a segment's forces. */
    public int moments() {
        return this == WEB ? 2 : 4;
    }
}
