package org.castella.mappers.sap.export;

import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;
import org.castella.mappers.table.TableNote;

/** Notes on the tables of SAP2000 and ETABS. */
public enum SapNote implements NoteKind {
    SAP_NOT_HONOURED(
            Severity.INCOMPLETE,
            "Check the member by other means. If this cannot matter to it, leave that table or field out of the export."),
    SAP_CASE_NOT_EXPORTED(Severity.INCOMPLETE, "Export the forces of every load case, or of the combinations."),
    SAP_COMBINATION_MISSING(Severity.INCOMPLETE, "Export the forces under that combination too."),
    SAP_FORCES_MISSING(
            Severity.WARNING,
            "Run the analysis, and export the table Element Forces - Frames (in ETABS, Element Forces - Beams, Columns and Braces) with the model."),
    SAP_SECTIONS_DIFFER(Severity.WARNING, "Run the analysis again with the design sections, and export that."),
    SAP_SECTION_APPROXIMATED(Severity.WARNING, "If that decides the verdict, check the true section by other means."),
    SAP_STIFFNESS_MODIFIED(
            Severity.WARNING,
            "Unless the member is detailed to shed that load, run the analysis without the modifier."),
    SAP_SLAB_SHARES_LOAD(
            Severity.WARNING,
            "Unless the slab is designed to carry that part, model it as a membrane or a deck on the beam's axis, and export again."),
    SAP_YIELD_OVERWRITTEN(Severity.INFO, "To take another strength, give the member's steel in the project file."),
    SAP_RIGID_DIAPHRAGM(
            Severity.INFO,
            "If it is a collector, a chord or the beam of a braced bay, take a joint of it out of the diaphragm and export again."),
    SAP_NO_SELF_WEIGHT(
            Severity.WARNING, "Unless the weight is among the loads, give the dead load pattern a multiplier of 1."),
    SAP_SHAPE_NOT_READ(
            Severity.INFO, "If Castella has such a shape, give the section and its openings in the project file."),
    SAP_FRAMES_LEFT_OUT(Severity.INFO, "To have them checked, export their forces too."),
    SAP_TABLES_NOT_ANALYSED(Severity.INFO, "Check slabs, walls, cables and links by other means.");

    private final Severity severity;
    private final String remedy;

    SapNote(Severity severity, String remedy) {
        this.severity = severity;
        this.remedy = remedy;
    }

    @Override
    public Severity severity() {
        return severity;
    }

    @Override
    public String remedy() {
        return remedy;
    }

    /** What would have been an error in the input, as the reason why one member is incomplete. */
    public static Note unreadable(InputException refusal) {
        Note first = refusal.problems().get(0);
        return TableNote.ROW_NOT_READ.note(first.message()).at(first.place());
    }

    @Override
    public boolean isOnSectionAsRead() {
        return this == SAP_SECTION_APPROXIMATED;
    }
}
