package org.castella.engine.rules.combinations;

import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;

/** Notes on the combinations that Castella makes. */
public enum CombinationNote implements NoteKind {
    COMBINATIONS_MADE(Severity.INFO, "List your own under combinations to replace them."),
    IMPOSED_PATTERNED(Severity.INFO, "To load every span together, set patternImposed: false."),
    UNKNOWN_NATURE(Severity.WARNING, "Give the case its nature, or list the combinations yourself."),
    TOO_MANY_COMBINATIONS(
            Severity.INCOMPLETE, "Put cases that never act together in one group, or list the combinations yourself.");

    private final Severity severity;
    private final String remedy;

    CombinationNote(Severity severity, String remedy) {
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
