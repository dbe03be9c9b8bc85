package org.castella.engine.rules.steel.section;

import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;

/** Notes on the checks of cross-sections. */
public enum SectionNote implements NoteKind {
    SLENDER_TUBE(Severity.INCOMPLETE, "Use a thicker wall, or check the shell's buckling to EN 1993-1-6.");

    private final Severity severity;
    private final String remedy;

    SectionNote(Severity severity, String remedy) {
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
