package org.castella.mappers.ifc.analytical;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepValue;
import org.castella.mappers.ifc.geometry.Frame;
import org.castella.mappers.ifc.source.Source;

/** Supports and releases: booleans or stiffnesses in IFC4; in IFC2X3 stiffnesses, of which -1 is rigid. */
final class Conditions {
    /** Axes that lean less than this are taken as parallel. */
    private static final double LEAN = 0.02;

    private Conditions() {}

    /** In the condition's own axes. A component that is unset takes the given stiffness. */
    static Fixity of(Source source, Entity condition, double ifUnset) {
        double[] six = new double[6];
        for (int i = 0; i < 6; i++) {
            StepValue value = condition.get(i + 1).bare();
            double unit = i < 3
                    ? source.forceUnit("LINEARSTIFFNESSUNIT", -1)
                    : source.forceUnit("ROTATIONALSTIFFNESSUNIT", 1);
            if (value instanceof StepValue.Real stiffness) {
                six[i] = stiffness.value() < 0 ? Fixity.RIGID : stiffness.value() * unit;
            } else {
                six[i] = !(value instanceof StepValue.Symbol held)
                        ? ifUnset
                        : held.name().equals("T") ? Fixity.RIGID : 0;
            }
        }
        return Fixity.of(six);
    }

    /** In the axes that the frame is given in; empty where it is skew and its stiffnesses differ. */
    static Optional<Fixity> turned(Fixity fixity, Frame frame) {
        double[] own = fixity.toArray();
        double[] six = new double[6];
        List<Vector3> axes = List.of(frame.x(), frame.y(), frame.z());
        for (int i = 0; i < 6; i++) {
            Vector3 direction = List.of(Vector3.X, Vector3.Y, Vector3.Z).get(i % 3);
            int first = i - i % 3;
            double[] along = IntStream.range(0, 3)
                    .filter(axis -> Math.abs(axes.get(axis).dot(direction)) > LEAN)
                    .mapToDouble(axis -> own[first + axis])
                    .distinct()
                    .toArray();
            if (along.length != 1) {
                return Optional.empty();
            }
            six[i] = along[0];
        }
        return Optional.of(Fixity.of(six));
    }
}
