package org.castella.engine.rules.slender;

import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;

/** Notes on the methods for slender webs. */
public enum SlenderNote implements NoteKind {
    OUTSIDE_TESTED_RANGE(Severity.INFO, "The verdict does not depend on it."),
    EMPIRICAL_FIT(Severity.INFO, "The verdict does not depend on it."),
    DISTORTION_LOWERS_RESISTANCE(Severity.WARNING, "Stiffen the web under the load, or hold the flange there.");

    private final Severity severity;
    private final String remedy;

    SlenderNote(Severity severity, String remedy) {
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
