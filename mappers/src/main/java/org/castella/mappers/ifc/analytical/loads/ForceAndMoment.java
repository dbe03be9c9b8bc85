package org.castella.mappers.ifc.analytical.loads;

import java.util.function.UnaryOperator;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.Entity;
import org.castella.mappers.ifc.source.IfcSource;

/** A force and a moment, in N and mm, or the same per length. */
public record ForceAndMoment(Vector3 force, Vector3 moment) {
    public static boolean isSingle(Entity load) {
        return load.type().startsWith("IFCSTRUCTURALLOADSINGLEFORCE");
    }

    /** Reads a single or a linear force. A component that is unset is zero. */
    public static ForceAndMoment of(IfcSource source, Entity load) {
        boolean single = isSingle(load);
        if (!single && !load.is("IFCSTRUCTURALLOADLINEARFORCE")) {
            throw load.fault("is not a force");
        }
        return new ForceAndMoment(
                vector(load, 1)
                        .times(single ? source.forceUnit("FORCEUNIT", 0) : source.forceUnit("LINEARFORCEUNIT", -1)),
                vector(load, 4)
                        .times(single ? source.forceUnit("TORQUEUNIT", 1) : source.forceUnit("LINEARMOMENTUNIT", 0)));
    }

    static Vector3 vector(Entity load, int first) {
        return new Vector3(load.number(first, 0), load.number(first + 1, 0), load.number(first + 2, 0));
    }

    public ForceAndMoment map(UnaryOperator<Vector3> change) {
        return new ForceAndMoment(change.apply(force), change.apply(moment));
    }
}
