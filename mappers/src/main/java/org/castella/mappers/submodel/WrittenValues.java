package org.castella.mappers.submodel;

import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/** What the writers ask of a load. */
public final class WrittenValues {
    private static final double ROUND_OFF = 1e-9;

    /** A global axis. */
    public enum Axis {
        X,
        Y,
        Z;

        public double of(Vector3 vector) {
            return this == X ? vector.x() : this == Y ? vector.y() : vector.z();
        }

        public boolean acts(Load.Spread load) {
            return Math.abs(of(load.start())) + Math.abs(of(load.end())) > ROUND_OFF;
        }
    }

    private WrittenValues() {}

    static boolean coversBar(Structure structure, Load.Spread load) {
        return load.from() < 1e-3 && load.to() > structure.length(structure.bar(load.bar())) - 1e-3;
    }

    static boolean isUniformOverBar(Structure structure, Load.Spread load) {
        return coversBar(structure, load) && load.end().minus(load.start()).length() < ROUND_OFF;
    }
}
