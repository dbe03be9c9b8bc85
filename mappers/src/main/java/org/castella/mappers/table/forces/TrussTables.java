package org.castella.mappers.table.forces;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.castella.engine.assembly.stations.ExportedForces;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Structure;
import org.castella.mappers.table.TableNote;

/** Recognises the export of a truss model, which rightly has no forces but the axial one. */
public final class TrussTables {
    private TrussTables() {}

    /** Whether every bar has axial forces alone, and every bar of the structure is a side of a triangle. */
    public static boolean isTruss(Structure structure, Map<String, ExportedForces> forces) {
        if (!forces.values().stream().allMatch(own -> own.notes().stream().anyMatch(TrussTables::isAxialOnly))) {
            return false;
        }
        Map<String, Set<String>> neighbours = new HashMap<>();
        for (Bar bar : structure.bars().values()) {
            String start = bar.start().node();
            String end = bar.end().node();
            if (bar.nodes().distinct().count() < 2) {
                return false;
            }
            neighbours.computeIfAbsent(start, node -> new HashSet<>()).add(end);
            neighbours.computeIfAbsent(end, node -> new HashSet<>()).add(start);
        }
        return structure.bars().values().stream()
                .noneMatch(bar -> Collections.disjoint(
                        neighbours.getOrDefault(bar.start().node(), Set.of()),
                        neighbours.getOrDefault(bar.end().node(), Set.of())));
    }

    /** The same forces, with a warning in place of the note that left the member incomplete. */
    public static ExportedForces asTruss(ExportedForces forces) {
        return new ExportedForces(
                forces.cases(),
                forces.combinations(),
                forces.rounding(),
                forces.notes().stream()
                        .map(note -> isAxialOnly(note)
                                ? TableNote.TAKEN_AS_TRUSS.note(
                                        "The force table has the axial force alone, and all bars meet in triangles. The model is taken as a truss, with no bending.")
                                : note)
                        .toList(),
                forces.loads(),
                forces.foreign());
    }

    private static boolean isAxialOnly(Note note) {
        return note.kind() == TableNote.AXIAL_FORCE_ONLY;
    }
}
