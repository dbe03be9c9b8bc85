package org.castella.engine.rules.strength;

import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;

/** Notes on the strength methods. */
public enum StrengthNote implements NoteKind {
    COMPRESSION_ALONE_COMPARED(Severity.INFO, "The verdict does not depend on them.");

    private final Severity severity;
    private final String remedy;

    StrengthNote(Severity severity, String remedy) {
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
