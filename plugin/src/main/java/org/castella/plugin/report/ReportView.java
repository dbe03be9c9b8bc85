package org.castella.plugin.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Severity;
import org.castella.engine.model.input.AnalysisResult;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.result.Deflection;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Results;
import org.castella.engine.result.Status;
import org.castella.plugin.report.drawing.FrameDrawing;
import org.castella.plugin.report.drawing.Markup;

/**
 * The results as the templates show them.
 *
 * @param members those that have a line of their own, run by run; both the runs and their members worst first
 */
public record ReportView(Results results, List<MemberView> members) {
    private static final int FEW_COMBINATIONS = 30;

    /** The anchors follow the members' order in the results, and so do not change with their utilisations. */
    public static ReportView of(Results results) {
        List<MemberResult> all = results.members();
        IdentityHashMap<MemberResult, String> anchors = new IdentityHashMap<>();
        IntStream.range(0, all.size()).forEach(i -> anchors.put(all.get(i), "m" + i));
        List<MemberView> members = new ArrayList<>();
        for (List<MemberResult> run : results.byRun()) {
            List<MemberView> parts = run.stream()
                    .map(part -> new MemberView(part, results.judged(), Objects.requireNonNull(anchors.get(part))))
                    .toList();
            parts.forEach(part -> members.add(new MemberView(part.result(), part.judged(), part.anchor(), parts)));
        }
        return new ReportView(results, List.copyOf(members));
    }

    /** The worst member of each run. */
    public List<MemberView> leads() {
        return members.stream().filter(MemberView::leads).toList();
    }

    public String title() {
        String project = results.model().title().project();
        return project.isEmpty()
                ? results.inputs().stream().findFirst().map(Results.Input::name).orElse("Calculation")
                : project;
    }

    public String status() {
        return results.judged() ? results.status().label() : "unchecked";
    }

    public String verdict() {
        if (!results.judged()) {
            return "The members were read but not checked.";
        }
        long failing = count(Status.FAIL);
        long incomplete = count(Status.INCOMPLETE);
        long passing = count(Status.PASS);
        int all = results.members().size();
        int excluded = results.excluded().size();
        List<String> parts = new ArrayList<>();
        if (failing > 0) {
            parts.add(failing + (failing == 1 ? " fails" : " fail"));
        }
        if (incomplete > 0) {
            parts.add(incomplete + (incomplete == 1 ? " is" : " are") + " incomplete");
        }
        if (passing > 0) {
            parts.add(passing + (passing == 1 ? " passes" : " pass"));
        }
        String counts = switch (all) {
            case 0 -> "No member was checked.";
            case 1 -> "The member " + parts.get(0).substring(2) + ".";
            default ->
                passing == all
                        ? "All " + passing + (excluded == 0 ? "" : " checked") + " members pass."
                        : "Of " + all + " members, " + String.join(", ", parts) + ".";
        };
        long warned = members.stream().filter(member -> member.warnings() > 0).count();
        return counts
                + (excluded == 0
                        ? ""
                        : " " + excluded + (all == 0 ? "" : " more") + (excluded == 1 ? " is" : " are") + " excluded.")
                + (warned == 0 ? "" : all == 1 ? " It has warnings." : " There are warnings on " + warned + ".")
                + (Status.of(results.notes()) == Status.PASS ? "" : " A note on the whole model bars a pass.");
    }

    /** The member with the highest utilisation. */
    public Optional<MemberView> highest() {
        return members.stream()
                .filter(member -> member.result().governing().isPresent())
                .max(Comparator.comparingDouble(
                        member -> member.result().governing().orElseThrow().utilisation()));
    }

    public Markup frame() {
        IdentityHashMap<MemberResult, String> anchors = new IdentityHashMap<>();
        members.forEach(member -> anchors.put(member.result(), member.anchor()));
        return FrameDrawing.of(results, member -> anchors.getOrDefault(member, ""));
    }

    /** The notes on the whole model: either the assumptions, or all the others. */
    public List<Note> notes(boolean assumptions) {
        return NoteGroup.sifted(results.notes(), assumptions);
    }

    public List<NoteGroup> groups(boolean assumptions) {
        return NoteGroup.of(members).stream()
                .filter(group -> (group.first().severity() == Severity.INFO) == assumptions)
                .toList();
    }

    /** The combinations that are defined: all if they are few, else those that govern some member's check. */
    public List<Combination> combinations() {
        return cited(results.model().structure().combinations(), Combination::name);
    }

    /** As {@link #combinations}. */
    public List<AnalysisView> analyses() {
        return cited(results.analysis(), AnalysisResult::combination).stream()
                .map(AnalysisView::new)
                .toList();
    }

    private <T> List<T> cited(List<T> all, Function<T, String> name) {
        if (all.size() <= FEW_COMBINATIONS) {
            return all;
        }
        Set<String> cited = new HashSet<>();
        for (MemberResult member : results.members()) {
            member.worstOfEach().forEach(check -> cited.add(check.combination()));
            member.exhibit(Deflection.class).ifPresent(shape -> cited.add(shape.combination()));
        }
        AnalysisView.critical(results).ifPresent(run -> cited.add(run.combination()));
        return results.judged()
                ? all.stream().filter(one -> cited.contains(name.apply(one))).toList()
                : all;
    }

    private long count(Status status) {
        return results.members().stream()
                .filter(member -> member.status() == status)
                .count();
    }
}
