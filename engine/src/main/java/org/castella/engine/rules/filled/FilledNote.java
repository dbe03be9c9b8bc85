package org.castella.engine.rules.filled;

import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;

/** Notes on concrete-filled tubes. */
public enum FilledNote implements NoteKind {
    FILLED_TUBE_ASSUMPTIONS(
            Severity.INFO,
            "Give creep and permanentShare in its section, and check the introduction of the load to EN 1994-1-1, 6.7.4."),
    FILLED_TUBE_OUT_OF_SCOPE(
            Severity.INCOMPLETE,
            "The figures are a guide only: change the section, or use the general method of EN 1994-1-1, 6.7.2.");

    private final Severity severity;
    private final String remedy;

    FilledNote(Severity severity, String remedy) {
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
