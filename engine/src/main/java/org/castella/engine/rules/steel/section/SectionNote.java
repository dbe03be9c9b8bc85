package org.castella.engine.rules.steel.section;

import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;

/** Notes on the checks of cross-sections. */
public enum SectionNote implements NoteKind {
    SLENDER_TUBE(Severity.INCOMPLETE, "Use a thicker wall, or check the shell's buckling to EN 1993-1-6."),
    SMALL_TORSION(Severity.INFO, "If the member needs this torsion for equilibrium, check its warping stresses too."),
    WARPING_TORSION(
            Severity.INCOMPLETE,
            "Release the torsion in the model if equilibrium does not need it, use a tube, or check warping elsewhere.");

    private final Severity severity;
    private final String remedy;

    SectionNote(Severity severity, String remedy) {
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
