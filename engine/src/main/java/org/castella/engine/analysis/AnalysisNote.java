package org.castella.engine.analysis;

import org.castella.engine.note.NoteKind;
import org.castella.engine.note.Severity;

/** Notes on combinations and on the built-in analysis. */
public enum AnalysisNote implements NoteKind {
    COMBINATIONS_MADE(Severity.INFO, "List your own under combinations to replace them."),
    UNKNOWN_NATURE(Severity.WARNING, "Give the case its nature, or list the combinations yourself."),
    TOO_MANY_COMBINATIONS(
            Severity.ERROR, "Put cases that never act together in one group, or list the combinations yourself.");

    private final Severity severity;
    private final String remedy;

    AnalysisNote(Severity severity, String remedy) {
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
