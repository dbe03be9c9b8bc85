package org.castella.mappers.ifc.physical.cuts;

import java.util.List;
import java.util.Optional;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.section.Section;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.step.Entity;
import org.castella.mappers.ifc.geometry.Body;
import org.castella.mappers.ifc.geometry.BodyMeasures;
import org.castella.mappers.ifc.geometry.Box;
import org.castella.mappers.ifc.geometry.Extent;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.geometry.SurfaceMesh;
import org.castella.mappers.ifc.source.IfcNote;

/**
 * A void, in the coordinates of the member that it cuts.
 *
 * @param reference it only repeats a hole that the body should already have, as in the Reference View
 */
public record CuttingTool(Entity element, String place, Body solid, boolean reference) {
    /** The box around it in the given axes; empty for a half space. */
    Optional<Box> box(Placement axes) {
        List<SurfaceMesh> pieces = solid.pieces(false).toList();
        return pieces.isEmpty()
                ? Optional.empty()
                : Optional.of(new Box(
                        BodyMeasures.extent(pieces, axes.origin(), axes.x()),
                        BodyMeasures.extent(pieces, axes.origin(), axes.y()),
                        BodyMeasures.extent(pieces, axes.origin(), axes.z())));
    }

    /** A note if it misses its member altogether: it was meant for some place on the member, and nothing says which. */
    Optional<Note> missing(Section section, Placement axes, Extent reach) {
        Box member = Box.around(section, reach);
        return box(axes)
                .filter(box -> !box.meets(new Box(reach.widened(1), member.y(), member.z())))
                .map(box -> isBoltHole(box) || isSpareTrim(box, member)
                        ? IfcNote.IFC_CUT_IGNORED.note("A bolt hole or an end cut of its own does not reach it.")
                        : IfcNote.IFC_OPENING_OUTSIDE
                                .note(called() + " lies outside the member, so its true place is unknown.")
                                .at(place));
    }

    String called() {
        return "The opening " + element.text(IfcFile.GLOBAL_ID);
    }

    private static boolean isBoltHole(Box box) {
        return BoltHoles.isBoltSize(
                box.x().length(), Math.min(box.y().length(), box.z().length()));
    }

    /** Whether it lies just past an end and over a flange, as when the member was shortened after it was coped. */
    private static boolean isSpareTrim(Box box, Box member) {
        return box.meets(new Box(member.x().widened(member.y().length()), member.y(), member.z()))
                && !member.y().widened(-1).holds(box.y());
    }
}
