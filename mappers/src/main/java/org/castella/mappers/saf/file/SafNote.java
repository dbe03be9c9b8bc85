package org.castella.mappers.saf.file;

import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;

/** Notes on reading SAF. */
public enum SafNote implements NoteKind {
    SAF_MEMBER_SHAPE(Severity.INCOMPLETE, "Split it into straight members of one section, or check it elsewhere."),
    SAF_SYSTEM_LINE(Severity.WARNING, "Export the results too, or give the offset as an analysis eccentricity."),
    SAF_AXES_ASSUMED(Severity.WARNING, "Export the file with its Model sheet and each member's LCS."),
    SAF_NOT_CHECKED(Severity.INFO, "Check slabs, walls and ribs elsewhere."),
    SAF_COMBINATION(Severity.WARNING, "Export it as linear combinations, or with its results."),
    SAF_ULS_LEFT_OUT(Severity.INCOMPLETE, "Export it as linear combinations, or with its results."),
    SAF_RESULTS_MISSING(Severity.INCOMPLETE, "Export its results too, or those of its load cases."),
    SAF_TAKEN_AS_ENVELOPE(Severity.INFO, "If those cases do act together, give it the Type Linear."),
    SAF_NO_DESIGN_COMBINATION(
            Severity.INCOMPLETE, "Export the combinations of EN 1990 for persistent situations (Set B) too."),
    SAF_OTHER_STANDARD(Severity.WARNING, "Make sure that its ultimate combinations are factored as EN 1990 asks."),
    SAF_CONTENT_UNKNOWN(
            Severity.INCOMPLETE, "If it has no bearing on the structure, delete it from a copy of the file."),
    SAF_ROW_UNREAD(Severity.INCOMPLETE, "Correct the cell, or export the file again."),
    SAF_SECTION_UNREAD(Severity.WARNING, "Correct its row, or give the section in the project file."),
    SAF_SECTION_DIFFERS(Severity.WARNING, "If it is another section, give its dimensions in the project file."),
    SAF_FLANGE_LEFT_OUT(Severity.INFO, "To count it, check the member elsewhere."),
    SAF_ONE_WAY(Severity.WARNING, "Compare with your program's loads, or export line loads or the members' forces."),
    SAF_NAMED_BEAM_UNLOADED(
            Severity.INCOMPLETE,
            "Correct the panel's \"Distribution to\" or \"Load applied to\", or export line loads or the members' forces."),
    SAF_LOAD_OVERHANGS(Severity.INFO, "If all of it should act, extend the slabs or panels."),
    SAF_LOAD_MISSES_MEMBER(Severity.WARNING, "If this member carries that part, give it a panel or a line load."),
    SAF_LOAD_HEIGHT(
            Severity.INCOMPLETE,
            "Check its lateral-torsional buckling elsewhere, or model what holds the load as a member of its own.");

    private final Severity severity;
    private final String remedy;

    SafNote(Severity severity, String remedy) {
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

    @Override
    public boolean isOnSectionAsRead() {
        return this == SAF_SECTION_UNREAD || this == SAF_SECTION_DIFFERS;
    }
}
