package org.castella.mappers.sap.frames;

import java.util.Optional;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.structure.Bar;
import org.castella.mappers.sap.export.CsiExport;
import org.castella.mappers.sap.export.Facts;
import org.castella.mappers.sap.export.SapNote;
import org.castella.mappers.sap.export.TableKind;

/** The rigid diaphragms, which take the axial force out of the beams that lie in them. */
final class Diaphragms {
    private final CsiExport export;
    private final boolean areasAreRigid;

    Diaphragms(CsiExport export) {
        this.export = export;
        // ETABS may list no area, and then shows the diaphragm only at its centre of mass.
        areasAreRigid = Stream.of(TableKind.AREA_DIAPHRAGMS, TableKind.JOINT_DIAPHRAGMS)
                .flatMap(kind -> export.names(kind).stream().flatMap(name -> export.about(name, kind).lines().stream()))
                .anyMatch(line -> isRigid(line.row().shown(line.column("diaphragm"))));
    }

    /** For a bar that was exported with no axial force. */
    Optional<Note> around(Bar bar) {
        Facts assigned = export.about(bar.start().node(), TableKind.JOINT_DIAPHRAGMS);
        Facts other = export.about(bar.end().node(), TableKind.JOINT_DIAPHRAGMS);
        boolean shared = assigned.each().stream().anyMatch(this::isRigid)
                && other.each().stream().anyMatch(this::isRigid);
        return shared
                ? Optional.of(SapNote.SAP_RIGID_DIAPHRAGM
                        .note("It lies in a rigid diaphragm, so the export gives it no axial force.")
                        .at(assigned.place()))
                : Optional.empty();
    }

    private boolean isRigid(Facts joint) {
        String name = joint.text("constraint", "diaphragm");
        return name.matches("(?i)from .*")
                ? areasAreRigid
                : isRigid(name) || joint.text("type").equalsIgnoreCase("Diaphragm");
    }

    private boolean isRigid(String name) {
        Facts defined = export.about(name, TableKind.DIAPHRAGMS);
        return !defined.isEmpty() && !defined.firstText("rigiditytype").matches("(?i)semi.*");
    }
}
