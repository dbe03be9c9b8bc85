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

/**
 * Reads the stiffnesses of supports and joints. IFC4 gives booleans or numbers; IFC2X3 gives numbers, with -1 for
 * rigid.
 */
final class BoundaryConditions {
    /** Axes that lean less than this are taken as parallel. */
    private static final double LEAN = 0.02;

    private BoundaryConditions() {}

    /**
     * Reads a condition in its own axes. An unset component is taken from {@code ifUnset}, and any note goes to {@code
     * doubts}.
     */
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

    /** A negative stiffness is rigid in IFC2X3. IFC4 withdrew that convention, and allows springs that push. */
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

    /** Expresses one set of axes in another. */
    static Placement seenFrom(Axes viewer, Axes axes) {
        return new Placement(
                Vector3.ZERO, viewer.toLocal(axes.x()), viewer.toLocal(axes.y()), viewer.toLocal(axes.z()));
    }

    /**
     * Turns a fixity from the frame's axes into those that the frame is given in; empty if the frame is skew and the
     * stiffnesses differ.
     */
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
