package org.castella.engine.tasks.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.ProjectLines;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.RoundBar;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.LoadCase.Nature;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.result.Check;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.MemberResult;
import org.castella.engine.rules.check.CheckNote;
import org.castella.engine.rules.check.Subject;

/** Where a member fails under imported forces, names the assumptions on the safe side that may be the cause. */
final class FailureHints {
    private FailureHints() {}

    static List<Note> of(Subject subject, MemberResult result) {
        Optional<Check> failed = result.governing().filter(Check::fails);
        if (failed.isEmpty() || subject.uls().stream().noneMatch(one -> one.origin() == Loading.Origin.IMPORTED)) {
            return List.of();
        }
        Structure structure = subject.model().model().structure();
        return Stream.concat(
                        structure.combinations().stream()
                                .filter(one -> one.source() == Combination.Source.GENERATED
                                        && one.name().equals(failed.get().combination()))
                                .flatMap(one -> choices(one, structure.cases())),
                        slackTie(subject.member(), result).stream())
                .map(CheckNote.FAILURE_MAY_HANG_ON::note)
                .toList();
    }

    private static Stream<String> choices(Combination combination, List<LoadCase> all) {
        Map<String, Double> factors = combination.factors();
        Stream<String> together = Stream.of(Nature.WIND, Nature.SNOW)
                .filter(nature -> all.stream()
                                .filter(one -> one.nature() == nature && factors.containsKey(one.name()))
                                .count()
                        > 1)
                .map(nature -> {
                    List<LoadCase> free =
                            all.stream().filter(one -> one.nature() == nature).toList();
                    String group = nature == Nature.WIND ? "W" : "S";
                    return "It fails where several of the cases "
                            + Spelling.listed(free.stream().map(LoadCase::name).toList())
                            + " act together. If they are alternatives, write "
                            + free.stream()
                                    .map(one -> "{name: " + ProjectLines.quoted(one.name()) + ", group: " + group + "}")
                                    .collect(Collectors.joining(", ", "cases: [", "]."));
                });
        Stream<String> reversed = all.stream()
                .filter(one -> one.reversible() && factors.getOrDefault(one.name(), 0.0) < 0)
                .map(one -> "It fails under the case " + one.name()
                        + " reversed. If that acts one way only, write cases: [{name: "
                        + ProjectLines.quoted(one.name())
                        + ", nature: wind, group: W}], and put the other winds in that group.");
        return Stream.concat(together, reversed);
    }

    private static Optional<String> slackTie(Member member, MemberResult result) {
        boolean buckles = result.checks().stream()
                .anyMatch(check -> check.fails()
                        && (check.id().equals(CheckId.MEMBER_FLEXURAL_Y)
                                || check.id().equals(CheckId.MEMBER_FLEXURAL_Z)));
        return buckles && (member.section() instanceof RoundBar || member.section() instanceof FlatBar)
                ? Optional.of(
                        "The export compresses it, and it buckles. If it is one of two crossed ties, make it tension-only in the model, and export the nonlinear combinations.")
                : Optional.empty();
    }
}
