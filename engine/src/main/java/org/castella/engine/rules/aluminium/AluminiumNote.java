package org.castella.engine.rules.aluminium;

import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;

/** Notes on aluminium members. */
public enum AluminiumNote implements NoteKind {
    ALUMINIUM_WELDS(
            Severity.INFO,
            "Check the weld metal to EN 1999-1-1, 8.6.3. Say how it is welded, as in aluminium: {alloy: EN AW-6082 T6, welding: tig}."),
    ALUMINIUM_NOT_WELDED(Severity.INFO, "Check its connections, and the net section at any hole."),
    ALUMINIUM_WALL_TOO_THICK(
            Severity.INCOMPLETE, "Give the strengths, as in aluminium: {fo: 250, fu: 290, foHaz: 100, fuHaz: 148}.");

    private final Severity severity;
    private final String remedy;

    AluminiumNote(Severity severity, String remedy) {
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
