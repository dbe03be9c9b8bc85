package org.castella.mappers.submodel;

import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Vector3;

/** An axis of the structure. SAF, Robot's text and the schedule list a load's components one axis at a time. */
public enum GlobalAxis {
    X,
    Y,
    Z;

    public double of(Vector3 vector) {
        return switch (this) {
            case X -> vector.x();
            case Y -> vector.y();
            case Z -> vector.z();
        };
    }

    /** Whether the load has a component along this axis. */
    public boolean carries(Load.Spread load) {
        return Math.abs(of(load.start())) + Math.abs(of(load.end())) > WrittenValues.ROUND_OFF;
    }
}
