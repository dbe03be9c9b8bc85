package org.castella.engine.rules.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.mechanics.frame.BendingPlane;
import org.castella.engine.mechanics.frame.FrameMember;
import org.castella.engine.mechanics.frame.JunctionSpan;
import org.jspecify.annotations.Nullable;

/** What the engineer is told of the frame's stability, over all combinations. */
final class FrameStabilityNotes {
    private final SolvedFrame solved;
    private final List<CombinationOutcome> ultimate;
    private final List<CombinationOutcome> unstable;
    private final Map<Integer, Note> lengths = new HashMap<>();
    private final List<Note> onAll = new ArrayList<>();
    private final @Nullable CombinationOutcome worst;

    FrameStabilityNotes(SolvedFrame solved, List<CombinationOutcome> outcomes) {
        this.solved = solved;
        ultimate = outcomes.stream().filter(CombinationOutcome::isUltimate).toList();
        unstable = outcomes.stream()
                .filter(outcome -> !outcome.buckling().isEmpty())
                .sorted(Comparator.comparingDouble(outcome ->
                        Math.min(outcome.alphaCr(), outcome.nonlinearity().limit())))
                .toList();
        worst = ultimate.stream()
                .min(Comparator.comparingDouble(CombinationOutcome::alphaCr))
                .filter(outcome -> Double.isFinite(outcome.alphaCr()))
                .orElse(null);
        if (worst != null) {
            if (solved.options().order() == AnalysisOptions.Order.FIRST_ORDER) {
                warnOfEstimate(worst);
            } else {
                findLengths(worst);
            }
        }
    }

    /** How the forces were found, given each separate frame's outcomes; empty without ULS combinations. */
    static Optional<Note> order(List<List<CombinationOutcome>> frames) {
        Comparator<CombinationOutcome> byFactor = Comparator.comparingDouble(CombinationOutcome::alphaCr);
        List<CombinationOutcome> ultimate = IntStream.range(0, frames.get(0).size())
                .mapToObj(i ->
                        frames.stream().map(frame -> frame.get(i)).min(byFactor).orElseThrow())
                .filter(CombinationOutcome::isUltimate)
                .toList();
        String counts = ultimate.stream()
                .collect(Collectors.groupingBy(
                        outcome -> outcome.result().order(), LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> count.getValue() + " in " + count.getKey().replace(", ", " with "))
                .collect(Collectors.joining("; "))
                .replace(" in unstable; ", " unstable, with ");
        return ultimate.stream()
                .min(byFactor)
                .map(worst -> AnalysisNote.FRAME_ORDER.note(
                        "The forces are from the built-in elastic analysis. ULS combinations: " + counts + "."
                                + (Double.isFinite(worst.alphaCr())
                                        ? " The least α_cr is " + Numbers.text(worst.alphaCr()) + ", under "
                                                + worst.result().combination()
                                                + (Double.isNaN(worst.result().alphaCr())
                                                        ? ", by the sway formula alone."
                                                        : ".")
                                        : "")
                                + (frames.size() > 1
                                        ? " Structures that no bar joins were analysed apart; this describes the one nearest to buckling."
                                        : "")));
    }

    List<Note> ofFrame() {
        List<Note> notes = new ArrayList<>();
        if (solved.options().imperfections() == AnalysisOptions.Imperfections.NONE
                && ultimate.stream().anyMatch(outcome -> Double.isFinite(outcome.estimate()))) {
            notes.add(AnalysisNote.NO_IMPERFECTIONS.note(
                    "The frame was analysed without the sway imperfection of EN 1993-1-1, 5.3.2."));
        }
        if (!unstable.isEmpty()) {
            CombinationOutcome first = unstable.get(0);
            notes.add(kind(first)
                    .note(collapse(first)
                            + (first.nonlinearity().mechanism()
                                    ? ""
                                    : " Members that buckle: " + culprits(first) + ".")));
        }
        return notes;
    }

    List<Note> of(FrameMember member) {
        List<Note> notes = new ArrayList<>(onAll);
        if (!unstable.isEmpty()) {
            notes.add(unstable.stream()
                    .filter(outcome -> outcome.buckling().contains(member.index()))
                    .findFirst()
                    .map(outcome -> kind(outcome)
                            .note(collapse(outcome)
                                    + (outcome.nonlinearity().mechanism()
                                            ? " This member would have to push."
                                            : " This member is among those that buckle.")))
                    .orElseGet(() -> AnalysisNote.FRAME_UNSTABLE.note(collapse(unstable.get(0))
                            + " This member's forces are first order, and cannot be relied on.")));
        }
        Note length = lengths.get(member.index());
        if (length != null) {
            notes.add(length);
        }
        return notes;
    }

    private String culprits(CombinationOutcome outcome) {
        return Spelling.listed(outcome.buckling().stream()
                .sorted()
                .map(index -> solved.frame().members().get(index).member().name())
                .toList());
    }

    private static AnalysisNote kind(CombinationOutcome outcome) {
        if (outcome.nonlinearity().mechanism()) {
            return AnalysisNote.SLACK_MECHANISM;
        }
        return outcome.nonlinearity().limit() < 1 ? AnalysisNote.SNAP_THROUGH : AnalysisNote.FRAME_BUCKLES;
    }

    private static String collapse(CombinationOutcome outcome) {
        Nonlinearity found = outcome.nonlinearity();
        String slack = "with " + Spelling.listed(found.slack()) + " slack";
        if (found.mechanism()) {
            return "The frame is a mechanism under " + outcome.result().combination() + ", " + slack + ".";
        }
        if (found.limit() < 1) {
            return "The frame snaps through at " + Numbers.text(found.limit()) + " times the loads of "
                    + outcome.result().combination() + ".";
        }
        String factor =
                "α_cr = " + Numbers.text(outcome.alphaCr()) + (found.slack().isEmpty() ? "" : ", " + slack);
        return "The frame is unstable under " + outcome.result().combination()
                + (outcome.alphaCr() <= 1
                        ? ": it buckles before the design loads are reached (" + factor + ")."
                        : ": no stable equilibrium was found on its deformed shape (" + factor + ").");
    }

    private void warnOfEstimate(CombinationOutcome least) {
        String start = "The analysis is first order, ";
        if (least.alphaCr() < AnalysisOptions.STIFF) {
            onAll.add((least.alphaCr() < AnalysisOptions.LEAST_FOR_AMPLIFYING
                            ? AnalysisNote.SECOND_ORDER_NEEDED
                            : AnalysisNote.STABILITY_ESTIMATED)
                    .note(start + "but the sway formula gives α_cr = " + Numbers.text(least.alphaCr()) + " under "
                            + least.result().combination() + ", below 10."));
        } else {
            ultimate.stream()
                    .filter(outcome -> !outcome.breach().isEmpty())
                    .findFirst()
                    .ifPresent(outcome -> onAll.add(AnalysisNote.STABILITY_ESTIMATED.note(
                            start + "and the sway formula for α_cr does not apply under "
                                    + outcome.result().combination() + ": " + outcome.breach() + ".")));
        }
    }

    /** Notes each column's buckling length. A member of several storeys gets that of its most compressed one. */
    private void findLengths(CombinationOutcome least) {
        List<JunctionSpan> columns = solved.skeleton().columns();
        Term alphaCr = Term.number(least.alphaCr());
        IntStream.range(0, columns.size())
                .boxed()
                .filter(i -> least.compression().get(i) > 0)
                .sorted(Comparator.comparingDouble(least.compression()::get))
                .forEach(i -> {
                    JunctionSpan column = columns.get(i);
                    BendingPlane plane = least.planes().get(column.owner().index());
                    String byEnds = Double.isFinite(least.estimate())
                            ? ReportedColumnLength.fromEnds(solved.skeleton(), column, plane)
                                    .map(length -> ", and " + Unit.MM.text(length.value())
                                            + " from the stiffness at its ends if the frame sways")
                                    .orElse("")
                            : "";
                    lengths.put(
                            column.owner().index(),
                            AnalysisNote.BUCKLING_LENGTH.note("Its buckling length about " + plane.axis() + " is "
                                    + Unit.MM.text(ReportedColumnLength.fromCriticalFactor(
                                                    column,
                                                    plane,
                                                    alphaCr,
                                                    least.compression().get(i))
                                            .value())
                                    + " from α_cr = " + Numbers.text(least.alphaCr()) + " under "
                                    + least.result().combination() + byEnds + "."));
                });
    }
}
