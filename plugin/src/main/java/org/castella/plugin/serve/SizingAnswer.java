package org.castella.plugin.serve;

import java.util.List;
import java.util.Optional;
import org.castella.engine.model.member.Member;
import org.castella.engine.tasks.load.Pipeline;
import org.castella.mappers.project.writer.ProjectWriter;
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
 * @param others the entries of the parts of its run that get the same section
 * @param html the best few, or why there is none
 */
record SizingAnswer(@Nullable JsonNode best, List<JsonNode> others, String section, String html) {
    static SizingAnswer of(Revision revision, String name) {
        Job job = revision.job();
        if (revision.member(name).isEmpty()) {
            throw new Refusal(Refusal.NOT_FOUND, "There is no member \"" + name + "\".");
        }
        SizingJob sizing = SizingJob.run(Job.of(job.sources(), Pipeline.Analysis.NEVER, List.of(name)), true, () -> {});
        Optional<Member> best = sizing.sized().stream()
                .filter(member -> member.name().equals(name))
                .findFirst();
        return new SizingAnswer(
                best.map(SizingAnswer::entry).orElse(null),
                sizing.sized().stream()
                        .filter(member -> !member.name().equals(name))
                        .map(SizingAnswer::entry)
                        .toList(),
                best.map(member -> member.section().name()).orElse(""),
                Templates.render("page/sizes", sizing.results().member(name).orElseThrow()));
    }

    private static JsonNode entry(Member member) {
        return JsonMapper.shared().readTree(ProjectWriter.entryJson(member));
    }
}
