package org.castella.engine.rules.steel.web;

import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;

/** Notes on the checks of webs. */
public enum WebNote implements NoteKind {
    BEARING_ASSUMED(Severity.INFO, "Give the stiff bearing length, as in bearing: 100, or add a transverse stiffener."),
    SUPPORTS_STIFFENED(Severity.INFO, "Detail the connections so that they stiffen the web there."),
    LOAD_THROUGH_WEB(Severity.INFO, "Check the web with the connection, or put the load on a flange."),
    LOAD_ON_SUPPORT(Severity.INFO, "Check the web there with the connection."),
    LOAD_ON_TUBE(Severity.INFO, "Check the tube's walls with the connection."),
    FLEXIBLE_STIFFENER(Severity.WARNING, "Use wider flats."),
    SLENDER_STIFFENER(Severity.WARNING, "Use thicker flats."),
    FLANGE_INDUCED_BUCKLING(Severity.FAILURE, "Use a thicker web or a smaller flange.");

    private final Severity severity;
    private final String remedy;

    WebNote(Severity severity, String remedy) {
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
