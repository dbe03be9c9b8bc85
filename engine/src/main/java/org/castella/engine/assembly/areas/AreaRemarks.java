package org.castella.engine.assembly.areas;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.castella.engine.assembly.areas.bearers.Bearer;
import org.castella.engine.assembly.areas.bearers.Bearers;
import org.castella.engine.assembly.areas.bearers.PanelBracing;
import org.castella.engine.assembly.areas.bearers.PointSupports;
import org.castella.engine.assembly.areas.geometry.PanelPlane;
import org.castella.engine.assembly.areas.geometry.PlaneSegment;
import org.castella.engine.assembly.areas.sharing.BearerShare;
import org.castella.engine.assembly.areas.sharing.SharedArea;
import org.castella.engine.assembly.areas.sharing.SpanChoice;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Structure;

/** Writes the notes for each bar under a panel. No note names a load case, so that a bar gets each only once. */
record AreaRemarks(Structure structure, Panel panel, PanelPlane plane, Bearers bearers, SpanChoice choice) {
    /** Another pattern matters to a bar if it brings this much more load. */
    private static final double MORE = 1.05;

    /** @param shifted whether the resultant has moved enough to doubt the pattern */
    Map<String, List<Note>> byBar(boolean shifted) {
        Map<String, List<Note>> notes = new LinkedHashMap<>();
        bearers.all().stream().map(Bearer::bar).distinct().forEach(bar -> notes.put(bar, onBearer(bar, shifted)));
        for (Bar brace : bearers.braces()) {
            AreaNote kind = PanelBracing.mayBeBeam(brace, structure.length(brace)) && !plane.isWall()
                    ? AreaNote.TRIBUTARY_DOUBTFUL
                    : AreaNote.TRIBUTARY_LOAD;
            notes.put(
                    brace.name(),
                    List.of(kind.note("It was taken as a brace, which carries none of " + panel.name() + ".")));
        }
        return notes;
    }

    private List<Note> onBearer(String bar, boolean shifted) {
        SharedArea taken = choice.taken();
        double own = taken.areaOn(bar);
        boolean stated = !(panel.span() instanceof Panel.Span.Unknown);
        List<Note> notes = new ArrayList<>();
        notes.add(
                AreaNote.TRIBUTARY_LOAD.note("The load on " + panel.name() + " was shared by tributary area, spanning "
                        + taken.way() + (stated ? "" : " (assumed)") + ". The panel adds no stiffness or restraint."));
        if (taken.shares().stream()
                .anyMatch(share -> share.inner() && share.bearer().bar().equals(bar))) {
            notes.add(
                    AreaNote.SLAB_CONTINUITY.note(
                            "The spans of " + panel.name()
                                    + " were taken as simply supported strips. If they are continuous, or act as a plate, this beam gets up to 25 % more."));
        }
        if (choice.others().stream().anyMatch(other -> other.areaOn(bar) > MORE * own + 1e-4 * taken.loadedArea())
                && !(own == 0 && isGirder(bar))) {
            notes.add(AreaNote.SPAN_DIRECTION_ASSUMED.note("Nothing tells how " + panel.name()
                    + " spans. It was taken to span " + taken.way() + "; otherwise this beam gets more load."));
        }
        if (shifted) {
            notes.add(AreaNote.TRIBUTARY_DOUBTFUL.note("Giving the load on " + panel.name()
                    + " to the nearest beams moves its resultant by more than 5 % of the panel's size."));
        }
        return List.copyOf(notes);
    }

    /** Whether loaded beams end on it away from the columns, and so bring it the load that the panel does not. */
    private boolean isGirder(String bar) {
        List<PlaneSegment> own = bearers.all().stream()
                .filter(bearer -> bearer.bar().equals(bar))
                .map(Bearer::whole)
                .toList();
        return choice.taken().shares().stream()
                .filter(BearerShare::inner)
                .map(share -> share.bearer().whole())
                .flatMap(beam -> Stream.of(beam.start(), beam.end()))
                .filter(end -> own.stream().anyMatch(line -> line.distanceTo(end) < Bearers.BESIDE))
                .anyMatch(end -> PointSupports.under(structure, plane)
                        .noneMatch(prop -> prop.minus(end).length() < Bearers.OVERHANG));
    }
}
