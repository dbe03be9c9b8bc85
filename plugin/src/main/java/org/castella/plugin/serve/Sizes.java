package org.castella.plugin.serve;

import java.util.List;
import java.util.Optional;
import org.castella.engine.model.member.Member;
import org.castella.engine.tasks.check.Pipeline;
import org.castella.mappers.project.ProjectText;
import org.castella.plugin.job.Job;
import org.castella.plugin.job.SizingJob;
import org.castella.plugin.report.Templates;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The outcome of sizing one member. Nothing changes until the user takes it.
 *
 * @param best as a project file's entry; null when nothing passes
 * @param html the best few, or why there is none
 */
record Sizes(@Nullable JsonNode best, String section, String html) {
    static Sizes of(Revision revision, String name) {
        Job job = revision.job();
        if (revision.member(name).isEmpty()) {
            throw new Refusal(Refusal.NOT_FOUND, "There is no member \"" + name + "\".");
        }
        SizingJob sizing = SizingJob.run(Job.of(job.sources(), Pipeline.Analysis.NEVER, List.of(name)), true, () -> {});
        Optional<Member> best = sizing.sized().stream().findFirst();
        return new Sizes(
                best.map(member -> JsonMapper.shared().readTree(ProjectText.entryJson(member)))
                        .orElse(null),
                best.map(member -> member.section().name()).orElse(""),
                Templates.render("page/sizes", sizing.results().member(name).orElseThrow()));
    }
}
