package org.castella.mappers.robot.common;

import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;

/** Notes on reading Robot's tables and text files. */
public enum RobotNote implements NoteKind {
    BAR_ENDS_BY_ORDER(Severity.INFO, "If the rows were sorted after the export, export the bar table too."),
    KEY_WAS_DATE(Severity.WARNING, "Format the first column as text before pasting, and paste the table again."),
    LENGTHS_DIFFER(
            Severity.WARNING, "Export the node and bar tables from the same model; look for offsets on the bar."),
    SECTION_DIFFERS(Severity.WARNING, "Give the section's dimensions in the project file."),
    SECTION_FROM_TABLE(Severity.INFO, "If its shape is another, give the section in the project file."),
    BAR_PROPERTY_NOT_READ(Severity.INCOMPLETE, "Check the member for that by other means."),
    BAR_COLUMNS_NOT_READ(Severity.INFO, "If they change a member's section or restraints, say so in the project file."),
    MODES_LEFT_OUT(Severity.INFO, "A mode's forces have no scale. Export the combinations that use the modes."),
    SPECTRAL_COMBINATION(
            Severity.WARNING, "Export one combination with the spectral case added and one with it subtracted."),
    PLANE_FRAME_GAMMA(Severity.WARNING, "If the model is not a plane frame, export all six forces."),
    BAD_STR_LINE(
            Severity.ERROR,
            "Correct the line, or save the file again from Robot with English as its working language."),
    STR_NOT_READ(Severity.WARNING, "If it changes the forces, export them from Robot as a table and check with those.");
    private final Severity severity;
    private final String remedy;

    RobotNote(Severity severity, String remedy) {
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

    @Override
    public boolean isOnSectionAsRead() {
        return this == SECTION_DIFFERS || this == SECTION_FROM_TABLE;
    }
}
