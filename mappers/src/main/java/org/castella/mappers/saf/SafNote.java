package org.castella.mappers.saf;

import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;

/** Notes on reading SAF. */
public enum SafNote implements NoteKind {
    SAF_MEMBER_SHAPE(Severity.INCOMPLETE, "Split it into straight members of one section, or check it elsewhere."),
    SAF_SYSTEM_LINE(Severity.WARNING, "Export the results too, or give the offset as an analysis eccentricity."),
    SAF_AXES_ASSUMED(Severity.WARNING, "Export the file with its Model sheet and each member's LCS."),
    SAF_NOT_CHECKED(Severity.INFO, "Check slabs, walls and ribs elsewhere."),
    SAF_COMBINATION(Severity.WARNING, "Export it as linear combinations, or with its results.");
    private final Severity severity;
    private final String remedy;

    SafNote(Severity severity, String remedy) {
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
