package org.castella.engine.rules.sway;

import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;

/** Notes on the sway of frames. */
public enum SwayNote implements NoteKind {
    SWAY_UNCHECKED(
            Severity.INCOMPLETE,
            "Let Castella analyse the frame with SLS combinations, or check its sway elsewhere and remove swayLimit.");

    private final Severity severity;
    private final String remedy;

    SwayNote(Severity severity, String remedy) {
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
