package org.castella.plugin.cli;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.member.Member;
import org.castella.engine.result.RunLayout;
import org.castella.engine.tasks.load.Pipeline;
import org.castella.mappers.project.sheet.OpeningsTemplate;
import org.castella.mappers.project.writer.ProjectWriter;
import org.castella.plugin.job.Examples;
import org.castella.plugin.job.Job;
import org.castella.plugin.job.JobNote;
import org.castella.plugin.job.Output;
import org.castella.plugin.job.OutputFolder;
import org.castella.plugin.job.Sources;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code castella init}: writes a file to start from. It never replaces a file, which may hold the user's typing. */
@Command(
        name = "init",
        description = "Writes a starter project file, or an Openings sheet, that lists the members found.")
final class InitCommand implements Callable<Integer> {
    @Mixin
    CommonOptions common = new CommonOptions();

    @Option(names = "--xlsx", description = "Write openings.xlsx in place of project.yaml.")
    boolean xlsx;

    @Option(
            names = "--example",
            paramLabel = "NAME",
            description = "Copy an example, such as hall, into the output folder.")
    @Nullable
    String example;

    @Override
    public Integer call() {
        try (ProgressLine progress = new ProgressLine(common.terminal())) {
            if (example != null) {
                List<Output> files = Examples.of(example);
                if (files.isEmpty()) {
                    throw common.misuse("There is no example \"" + example + "\"; there are "
                            + String.join(", ", Examples.names()) + ".");
                }
                write(files, Sources.NONE, progress);
                common.terminal().tell("Next: castella check " + common.out);
                return Main.PASSED;
            }
            Job job = common.job(Pipeline.Analysis.NEVER, progress);
            List<Member> members =
                    job.chosen().stream().map(LoadedMember::member).toList();
            Map<String, RunLayout> runs = runs(job);
            Output starter = xlsx
                    ? new Output("openings.xlsx", out -> OpeningsTemplate.write(members, runs, out))
                    : Output.text(
                            "project.yaml",
                            ProjectWriter.starter(
                                    OutputFolder.pathsFrom(
                                            common.out, job.sources().files()),
                                    members,
                                    runs));
            write(List.of(starter), job.sources(), progress);
            String inputs = xlsx ? common.files.stream().map(file -> file + " ").collect(Collectors.joining()) : "";
            common.terminal()
                    .tell("Add the openings and restraints to it, then: castella check " + inputs
                            + common.out.resolve(starter.name()));
            common.show(job.describe(), (results, terminal) -> {});
            return Main.PASSED;
        }
    }

    /** Runs are found with the forces, so a model that has only loads is analysed. */
    private static Map<String, RunLayout> runs(Job job) {
        Model model = job.loaded().model();
        if (!model.forces().isEmpty() || model.structure().loads().isEmpty()) {
            return RunLayout.of(job.loaded().members());
        }
        try {
            return RunLayout.of(Job.of(job.sources(), Pipeline.Analysis.IF_NEEDED, List.of())
                    .loaded()
                    .members());
        } catch (InputException refusal) {
            // The starter is where the user mends what the analysis lacks, and check then says what that is.
            return Map.of();
        }
    }

    private void write(List<Output> outputs, Sources sources, ProgressLine progress) {
        Problems problems = new Problems();
        outputs.stream()
                .map(output -> common.out.resolve(output.name()))
                .filter(Files::exists)
                .forEach(path -> problems.add(JobNote.OUTPUT_EXISTS
                        .note("It exists already, and was left as it is.")
                        .at(path.toString())));
        problems.stopOnErrors();
        common.write(outputs, sources, progress);
    }
}
