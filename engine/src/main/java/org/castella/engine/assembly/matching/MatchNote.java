package org.castella.engine.assembly.matching;

import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;

/** Notes on joining a physical model to an analysis model. */
public enum MatchNote implements NoteKind {
    NAME_AMBIGUOUS(Severity.ERROR, "Name the member by its GlobalId."),
    BEAM_NOT_MATCHED(
            Severity.INCOMPLETE,
            "Name it in the project file and list its bars, or give both models the same coordinates."),
    MATCH_CONFLICT(
            Severity.INCOMPLETE,
            "Correct one of the models, or give the member's bars, section and openings in the project file."),
    MEMBERS_NOT_MATCHED(Severity.WARNING, "To check one, name it in the project file and list its bars."),
    BAR_NOT_MATCHED(Severity.INFO, "If it has openings, give them in the project file."),
    MEMBER_MATCHED(
            Severity.INFO, "If that is another member, name the right one in the project file and list its bars."),
    MATCH_DIRECTION_ASSUMED(
            Severity.WARNING, "Compare the ends with the analysis model, or give the openings in the project file."),
    MODELS_DIFFER(
            Severity.WARNING, "Bring the two models into line, or give the section and steel in the project file."),
    LENGTH_FROM_BEAM(
            Severity.WARNING, "Export the table of bars with their lengths, or give the span in the project file."),
    BEAM_SET_BACK(Severity.INFO, "Design the connection for the reaction at that distance from the node."),
    END_POST_NARROWER(
            Severity.INCOMPLETE,
            "Check that end post with its splice or connection, then give the openings in the project file.");

    private final Severity severity;
    private final String remedy;

    MatchNote(Severity severity, String remedy) {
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
