package org.castella.engine.rules.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.mechanics.frame.FrameMember;

/** What the engineer is told of slack bars and of large displacements, over all combinations. */
record NonlinearityNotes(AnalysisOptions options, List<CombinationOutcome> outcomes) {
    /** What EN 1993-1-1, 5.2.1(3), lets a first-order analysis leave out. */
    private static final double NEGLIGIBLE = 1 / AnalysisOptions.STIFF;

    List<Note> ofFrame() {
        List<Note> notes = new ArrayList<>();
        mostRaised(LargeDisplacements.NOTICEABLE)
                .filter(outcome -> options.order() != AnalysisOptions.Order.FIRST_ORDER)
                .ifPresent(outcome -> notes.add(AnalysisNote.LARGE_DISPLACEMENTS.note(
                        flattening(outcome) + " The members are checked with the raised forces.")));
        outcomes.stream()
                .min(Comparator.comparingDouble(
                        outcome -> outcome.nonlinearity().limit()))
                .filter(outcome -> outcome.buckling().isEmpty() && isSnap(outcome))
                .ifPresent(outcome -> notes.add(AnalysisNote.SNAP_THROUGH_NEAR.note("The frame snaps through at "
                        + Numbers.text(outcome.nonlinearity().limit()) + " times the loads of "
                        + outcome.result().combination()
                        + ". A little less rise, or slip in its joints, lowers that limit sharply.")));
        return notes;
    }

    List<Note> of(FrameMember member) {
        List<Note> notes = new ArrayList<>();
        if (options.order() == AnalysisOptions.Order.FIRST_ORDER) {
            mostRaised(NEGLIGIBLE)
                    .ifPresent(outcome -> notes.add(AnalysisNote.SECOND_ORDER_NEEDED.note(
                            flattening(outcome) + " The analysis is first order, and leaves that out.")));
        }
        List<String> slack = outcomes.stream()
                .filter(outcome -> !outcome.nonlinearity().mechanism()
                        && member.member().bars().stream()
                                .anyMatch(span -> outcome.nonlinearity().slack().contains(span.bar())))
                .map(outcome -> outcome.result().combination())
                .toList();
        if (!slack.isEmpty()) {
            notes.add(AnalysisNote.BAR_SLACK.note(
                    "It takes only tension, and is slack under " + Spelling.listed(slack) + "."));
        }
        return notes;
    }

    /** A limit at α_cr is ordinary buckling, which the imperfections cover. */
    private static boolean isSnap(CombinationOutcome outcome) {
        double limit = outcome.nonlinearity().limit();
        return Double.isFinite(limit)
                && !(limit > (1 - NEGLIGIBLE) * outcome.result().alphaCr());
    }

    private Optional<CombinationOutcome> mostRaised(double least) {
        return outcomes.stream()
                .filter(outcome -> outcome.nonlinearity().rise() > least)
                .max(Comparator.comparingDouble(
                        outcome -> outcome.nonlinearity().rise()));
    }

    private static String flattening(CombinationOutcome outcome) {
        return "The frame changes its shape under load: with large displacements, the stresses under "
                + outcome.result().combination() + " are up to "
                + Math.round(100 * outcome.nonlinearity().rise()) + " % higher.";
    }
}
