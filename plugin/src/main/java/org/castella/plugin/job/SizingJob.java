package org.castella.plugin.job;

import java.nio.file.Path;
import java.util.List;
import org.castella.engine.model.member.Member;
import org.castella.engine.result.Results;
import org.castella.engine.tasks.size.Sizer;
import org.castella.mappers.InputFile;
import org.castella.mappers.project.ProjectFile;
import org.castella.mappers.project.writer.ProjectWriter;

/** Sizes a job's members, and writes the project file that has those sizes. */
public record SizingJob(Job job, Results results, List<Member> sized) {
    /**
     * Sizes the members that the user chose, or else those that are usually sized. The job must be loaded without
     * analysis, since a frame's members may have no sections yet.
     */
    public static SizingJob run(Job job, boolean chosenByUser, Runnable onMemberDone) {
        List<String> names = chosenByUser
                ? job.chosen().stream().map(loaded -> loaded.member().name()).toList()
                : Sizer.usualChoice(job.judged().isEmpty() ? job.chosen() : job.judged());
        Sizer.Sized outcome = Sizer.size(job.checker(), job.loaded(), names, onMemberDone);
        return new SizingJob(job, outcome.results().withInputs(job.sources().inputs()), outcome.sized());
    }

    /** Writes the sizes into a copy of the user's project file, or into a new one, that will lie in this folder. */
    public Output projectFile(Path folder) {
        List<ProjectFile> projects = job.sources().projects();
        List<InputFile> imports = job.sources().files().stream()
                .filter(file -> projects.size() != 1 || !ProjectFile.accepts(file))
                .toList();
        return Output.text(
                "sized.yaml",
                ProjectWriter.withMembers(
                        projects.size() == 1 ? projects.get(0) : null, OutputFolder.pathsFrom(folder, imports), sized));
    }
}
