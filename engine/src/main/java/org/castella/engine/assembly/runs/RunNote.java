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
    DEFLECTION_NEEDS_NODES(
            Severity.INCOMPLETE,
            "Export the nodes and all the bars of the structure, or take the limit off this member."),
    ROOT_NOT_SHOWN(
            Severity.INCOMPLETE,
            "Export the nodes and the members that carry it. If its root stands firm, name that end, as in restraints: {start: held}."),
    FRAME_SWAYS(
            Severity.INFO,
            "Say what order the analysis was, with importedForces: first-order or second-order under settings. If slabs tie the columns at each floor, add nodeRestraints: likely.");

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
