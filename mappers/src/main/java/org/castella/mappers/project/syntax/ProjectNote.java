package org.castella.mappers.project.syntax;

import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;

/** Notes on a project file or an Openings sheet. */
public enum ProjectNote implements NoteKind {
    PROJECT_SYNTAX(Severity.ERROR, "Indent with spaces, and put text that holds a colon or a comma in quotes."),
    PROJECT_TOO_NEW(Severity.ERROR, "Open it with a newer Castella."),
    UNKNOWN_KEY(Severity.ERROR, "Correct or remove it."),
    MISSING_KEY(Severity.ERROR, "Add it."),
    WRONG_VALUE(Severity.ERROR, "Correct it."),
    NO_OPENINGS_LISTED(
            Severity.WARNING,
            "Fill in Shape, Height and At, and save the file; until then its members are checked as solid."),
    COLUMN_NOT_READ(Severity.WARNING, "Correct its header, or head it Notes.");

    private final Severity severity;
    private final String remedy;

    ProjectNote(Severity severity, String remedy) {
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
}
