package org.castella.engine.rules.check;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.castella.engine.assembly.runs.RunExcerpt;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.model.input.Run;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.member.Design;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.Section;
import org.castella.engine.result.Check;

/** Makes a check on the whole run, or on one of its spans, and hands the result to the member that is a part of it. */
public final class ChecksOnRun {
    /** What makes the checks of two parts on one length the same. */
    private record Key(
            String job,
            List<Integer> nodes,
            Section section,
            Material top,
            Material bottom,
            Design design,
            Settings settings) {}

    private record Checked(RunExcerpt excerpt, Findings findings) {}

    private ChecksOnRun() {}

    /** For buckling: on each span in which the member lies. It gets the worst check of each kind, wherever in the span that is. */
    public static void spans(String job, Subject subject, Findings findings, BiConsumer<Subject, Findings> rule) {
        Run run = subject.loaded().run();
        if (run == null) {
            rule.accept(subject, findings);
            return;
        }
        Run.Part part = run.part(subject.member().name());
        Map<List<Object>, Check> worst = new LinkedHashMap<>();
        for (List<Integer> span : RunExcerpt.spans(run, part)) {
            Checked checked = checked(job, subject, run, span, findings, rule);
            findings.addAllButChecks(checked.findings());
            for (Check check : checked.findings().checks()) {
                worst.merge(
                        List.of(check.id(), check.decides()),
                        check.at(part.own(checked.excerpt().from() + check.x())),
                        (first, next) -> next.utilisation() > first.utilisation() ? next : first);
            }
        }
        worst.values().forEach(findings::add);
    }

    /** The longest of the spans in which a member lies; the member itself if it is in no run. */
    public static Subject longestSpan(Subject subject) {
        Run run = subject.loaded().run();
        return run == null
                ? subject
                : subject.with(RunExcerpt.spans(run, run.part(subject.member().name())).stream()
                        .map(span -> RunExcerpt.of(subject.loaded(), run, span.get(0), span.get(1))
                                .loaded())
                        .max(Comparator.comparingDouble(span -> span.member().length()))
                        .orElseThrow());
    }

    /** For local checks: on the whole run. The member gets those that lie on it, its ends included. */
    public static void along(String job, Subject subject, Findings findings, BiConsumer<Subject, Findings> rule) {
        Run run = subject.loaded().run();
        if (run == null) {
            rule.accept(subject, findings);
            return;
        }
        Run.Part part = run.part(subject.member().name());
        // A failure on another part is no reason to refuse this one.
        Checked checked = checked(
                job,
                subject,
                run,
                List.of(0, run.nodes().size() - 1),
                run.parts().size() == 1 ? findings : new Findings(),
                rule);
        findings.addAllButChecks(checked.findings());
        checked.findings().checks().stream()
                .filter(check -> part.covers(check.x()))
                .forEach(check -> findings.add(check.at(part.own(check.x()))));
    }

    private static Checked checked(
            String job,
            Subject subject,
            Run run,
            List<Integer> nodes,
            Findings like,
            BiConsumer<Subject, Findings> rule) {
        Supplier<Checked> work = () -> {
            RunExcerpt excerpt = RunExcerpt.of(subject.loaded(), run, nodes.get(0), nodes.get(1));
            Findings own = like.blank();
            excerpt.loaded().member().notes().forEach(own::note);
            rule.accept(subject.with(excerpt.loaded()), own);
            return new Checked(excerpt, own);
        };
        if (like.isScreening() || !run.isSharedWith(subject.loaded())) {
            return work.get();
        }
        Member member =
                RunExcerpt.inRun(subject.member(), run.part(subject.member().name()));
        return run.memo()
                .get(
                        new Key(
                                job,
                                nodes,
                                member.section(),
                                member.material(),
                                member.bottomMaterial(),
                                member.design(),
                                subject.settings()),
                        Checked.class,
                        work);
    }
}
