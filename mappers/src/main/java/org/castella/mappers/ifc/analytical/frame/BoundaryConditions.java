package org.castella.mappers.ifc.analytical.frame;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepValue;
import org.castella.mappers.ifc.analytical.items.StructuralNote;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.source.IfcSource;

/** Supports and releases: booleans or stiffnesses in IFC4; in IFC2X3 stiffnesses, of which -1 is rigid. */
final class BoundaryConditions {
    /** Axes that lean less than this are taken as parallel. */
    private static final double LEAN = 0.02;

    private BoundaryConditions() {}

    /** In the condition's own axes. A component that is unset takes the given one's stiffness. Doubts go to its owner. */
    static Fixity of(IfcSource source, Entity condition, Fixity ifUnset, Consumer<Note> doubts) {
        double[] six = new double[6];
        for (int i = 0; i < 6; i++) {
            StepValue value = condition.get(i + 1).bare();
            double unit = i < 3
                    ? source.forceUnit("LINEARSTIFFNESSUNIT", -1)
                    : source.forceUnit("ROTATIONALSTIFFNESSUNIT", 1);
            if (value instanceof StepValue.Real stiffness) {
                six[i] = stiffness.value() < 0 ? negative(source, stiffness.value(), doubts) : stiffness.value() * unit;
            } else {
                six[i] = !(value instanceof StepValue.Symbol held)
                        ? ifUnset.toArray()[i]
                        : held.name().equals("T") ? Fixity.RIGID : 0;
            }
        }
        return Fixity.of(six);
    }

    /** IFC4 withdrew the convention, and allows springs that push. */
    private static double negative(IfcSource source, double stiffness, Consumer<Note> doubts) {
        if (source.file().is2x3()) {
            return Fixity.RIGID;
        } else if (stiffness == -1) {
            doubts.accept(StructuralNote.IFC_SPRING_AS_RIGID
                    .note("A stiffness of -1 is taken as rigid, as it was in IFC2X3; in IFC4 it is a negative spring.")
                    .at(source.name()));
            return Fixity.RIGID;
        }
        doubts.accept(StructuralNote.IFC_MODEL_APPROXIMATE.note(
                "A support or a joint has the negative stiffness " + stiffness + "; the analysis takes it as free."));
        return 0;
    }

    /** One set of axes, given in another. */
    static Placement seenFrom(Axes viewer, Axes axes) {
        return new Placement(
                Vector3.ZERO, viewer.toLocal(axes.x()), viewer.toLocal(axes.y()), viewer.toLocal(axes.z()));
    }

    /** In the axes that the frame is given in; empty where it is skew and its stiffnesses differ. */
    static Optional<Fixity> turned(Fixity fixity, Placement frame) {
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
