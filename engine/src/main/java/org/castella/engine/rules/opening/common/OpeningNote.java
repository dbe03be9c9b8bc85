package org.castella.engine.rules.opening.common;

import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;

/** Notes on openings, posts and stiffeners. */
public enum OpeningNote implements NoteKind {
    OPENINGS_NOT_COVERED(Severity.INCOMPLETE, "Check the openings elsewhere."),
    WEB_OUT_OF_SCOPE(Severity.INCOMPLETE, "Use a thicker web, or confirm the beam by finite elements."),
    OPENING_OUT_OF_SCOPE(
            Severity.INCOMPLETE, "Resize, move or fill the opening, or confirm the beam by finite elements."),
    OPENING_PROPORTIONS(
            Severity.WARNING, "Resize, move or stiffen the opening, or confirm the beam by finite elements."),
    NARROW_POST(
            Severity.WARNING, "Widen the posts, or set postCurve: c and keep a reserve on post shear and buckling."),
    NARROW_END_POST(
            Severity.WARNING, "Move or fill the end opening, or check the end post together with its connection."),
    SHALLOW_TEES(Severity.WARNING, "Use smaller openings, keep a reserve, or confirm the beam by finite elements."),
    LOAD_NEAR_OPENING(
            Severity.WARNING, "Fill the cell, move it away from the load, or stiffen the web under the load."),
    AXIAL_FORCE_AT_OPENINGS(
            Severity.WARNING,
            "The tees are checked with it by statics; see the member.* checks for buckling of the whole member."),
    STIFFENER_DETAILING(Severity.WARNING, "Change the stiffener."),
    STIFFENER_DETAILS_ASSUMED(
            Severity.INFO,
            "Put these on the drawing, or give the stiffener's anchorage and weld to have them checked."),
    RING_STIFFENER_IGNORED(Severity.INFO, "Use flats above and below the opening for a stiffener that counts."),
    CORNER_RADIUS_ASSUMED(Severity.INFO, "Round the corners, and give the radius."),
    FILLED_CELLS_ASSUMED(Severity.INFO, "Weld in plates as thick and as strong as the web, with full-strength welds."),
    SWAY_NOT_CHECKED(Severity.INFO, "Add an SLS combination.");

    private final Severity severity;
    private final String remedy;

    OpeningNote(Severity severity, String remedy) {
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
