package org.castella.engine.rules.analysis;

import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;

/** Notes on the method and the findings of the built-in analysis. */
public enum AnalysisNote implements NoteKind {
    CASE_WITHOUT_LOADS(Severity.WARNING, "Give it its loads, or take it out of the combinations."),
    WEIGHT_LACKING(Severity.WARNING, "Give that material its density, or put its weight on as a load."),
    SETTINGS_CONFLICT(Severity.ERROR, "Choose analysis: auto or second-order, or imperfections: sway."),
    FRAME_BUCKLES(Severity.FAILURE, "Stiffen or brace the frame, or this member."),
    FRAME_UNSTABLE(Severity.INCOMPLETE, "Make the frame stable first: see the members that buckle."),
    SLACK_MECHANISM(Severity.FAILURE, "Add a brace that pulls the other way, or make this one a strut."),
    BAR_SLACK(Severity.INFO, "A slack bar carries no axial force, and so has no buckling check."),
    BRACES_TAKEN_AS_SLACK(
            Severity.WARNING,
            "Write only: tension on these bars, or make them tension-only in their model. If they are to push, give them a stockier section."),
    TENSION_BAR_COMPRESSED(
            Severity.INCOMPLETE,
            "Export the results of a nonlinear analysis of each combination: sums of cases do not hold where bars go slack."),
    SNAP_THROUGH(Severity.FAILURE, "Give the frame more rise, or stiffen its tie, its abutments or this member."),
    SNAP_THROUGH_NEAR(
            Severity.WARNING, "Check it again with the least rise that may be built, and with springs for any slip."),
    LARGE_DISPLACEMENTS(Severity.INFO, "More rise, or a stiffer tie, lessens the effect."),
    FRAME_ORDER(Severity.INFO, "The settings analysis and imperfections choose the method."),
    STABILITY_ESTIMATED(
            Severity.WARNING,
            "Use analysis: auto to find the critical factor by eigenvalue, and second-order forces where they matter."),
    SECOND_ORDER_NEEDED(Severity.INCOMPLETE, "Use analysis: auto."),
    NO_IMPERFECTIONS(Severity.WARNING, "Include equivalent forces in the loads, or use imperfections: sway."),
    BUCKLING_LENGTH(Severity.INFO, "These are for comparison; the member's checks state the length that they use."),
    FILLED_TUBE_STIFFNESS(
            Severity.INFO,
            "A stiffer column attracts more moment: to bound that, run again with creep: 0 in its section.");

    private final Severity severity;
    private final String remedy;

    AnalysisNote(Severity severity, String remedy) {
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
