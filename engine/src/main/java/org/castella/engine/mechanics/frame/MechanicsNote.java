package org.castella.engine.mechanics.frame;

import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;

/** Notes on a frame that cannot be solved as it is given. */
public enum MechanicsNote implements NoteKind {
    MECHANISM(
            Severity.ERROR,
            "Add a support or a brace, or remove a hinge. For a plane frame, state its plane, as in frame: {plane: XZ}."),
    BARS_UNSUPPORTED(
            Severity.ERROR,
            "Give them supports, or join them to the frame at shared nodes. An export may have left out rigid links or slabs: then import its forces."),
    BAR_NOT_ANALYSABLE(
            Severity.ERROR,
            "Give it two distinct nodes, and a section and a material in the project file; or import its forces."),
    LOAD_NOT_APPLICABLE(Severity.ERROR, "Correct the load or the combination."),
    LOAD_NOT_CARRIED(
            Severity.INCOMPLETE,
            "Put that load on the bars that carry it, or import the forces from your analysis program."),
    ILL_CONDITIONED(
            Severity.ERROR,
            "Look for a near-mechanism, a very short bar, or stiffnesses that differ by many orders of magnitude."),
    CONDENSATION_INEXACT(
            Severity.INCOMPLETE,
            "Analyse the frame with this member's Vierendeel model spelt out (castella submodel), and import the forces.");

    private final Severity severity;
    private final String remedy;

    MechanicsNote(Severity severity, String remedy) {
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
