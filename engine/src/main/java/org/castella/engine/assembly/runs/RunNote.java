package org.castella.engine.assembly.runs;

import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;

/** Notes on runs, and on what holds them. */
public enum RunNote implements NoteKind {
    CHECKED_AS_RUN(
            Severity.INFO,
            "The report shows what was taken to hold the run; add any other restraint under restraints."),
    HELD_OUT_OF_PLANE(
            Severity.INFO,
            "If purlins, rails or stays hold them, say so, as in restraints: {top: nodes, bottom: nodes}; if floors hold the joints of beams with columns, write nodeRestraints: likely under settings."),
    FRAME_SWAYS(
            Severity.INFO,
            "Say what order the analysis was, with importedForces: first-order or second-order under settings.");

    private final Severity severity;
    private final String remedy;

    RunNote(Severity severity, String remedy) {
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
