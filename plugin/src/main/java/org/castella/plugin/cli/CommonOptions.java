package org.castella.plugin.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.castella.engine.result.Results;
import org.castella.engine.result.Status;
import org.castella.engine.tasks.load.Pipeline;
import org.castella.plugin.job.Job;
import org.castella.plugin.job.Output;
import org.castella.plugin.job.OutputFolder;
import org.castella.plugin.job.Sources;
import org.castella.plugin.json.ResultsJson;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The inputs and options that the commands share, and what they do with them. */
final class CommonOptions {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..*",
            description = "Project files, workbooks, tables, IFC files, or folders of them.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "Where the outputs go (default: castella-out).")
    Path out = Path.of("castella-out");

    @Option(names = "--members", paramLabel = "LIST", description = "Only these members, as in R1,R2 or 5to9.")
    List<String> members = new ArrayList<>();

    @Option(names = "--json", description = "Print the results as JSON, in place of the table.")
    boolean json;

    @Option(
            names = "--write",
            paramLabel = "KIND",
            split = ",",
            description = "Which outputs to write: json, xlsx, html, annotated (default: all).")
    List<Output.Kind> write = new ArrayList<>();

    Terminal terminal() {
        return Main.terminal(Objects.requireNonNull(command));
    }

    /** Makes the error to throw when the command line is wrong. */
    ParameterException misuse(String message) {
        return new ParameterException(Objects.requireNonNull(command).commandLine(), message);
    }

    Sources sources(ProgressLine progress) {
        if (files.isEmpty()) {
            throw misuse("Name at least one file or folder.");
        }
        progress.stage("Reading", 0);
        return Sources.read(files);
    }

    /** Reads the files and loads the chosen members. */
    Job job(Pipeline.Analysis analysis, ProgressLine progress) {
        return job(sources(progress), analysis, progress);
    }

    Job job(Sources sources, Pipeline.Analysis analysis, ProgressLine progress) {
        progress.stage("Finding the forces", 0);
        return Job.of(sources, analysis, members);
    }

    /** The kinds of output that --write names; all by default. */
    Set<Output.Kind> kinds() {
        return write.isEmpty() ? EnumSet.allOf(Output.Kind.class) : EnumSet.copyOf(write);
    }

    /** Writes into the output folder, closes the progress line, and says where the files went. */
    void write(List<Output> outputs, Sources sources, ProgressLine progress) {
        progress.stage("Writing", 0);
        List<Path> written = OutputFolder.write(out, outputs, sources.files());
        progress.close();
        if (!written.isEmpty()) {
            terminal()
                    .tell("Wrote "
                            + written.stream()
                                    .map(path -> String.valueOf(path.getFileName()))
                                    .collect(Collectors.joining(", "))
                            + " in " + out);
        }
    }

    /** Prints the JSON if it was asked for, and otherwise the given view. */
    void show(Results results, BiConsumer<Results, Terminal> view) {
        if (json) {
            ResultsJson.write(results, terminal().out());
        } else {
            view.accept(results, terminal());
        }
    }

    static int exitStatus(Results results) {
        return results.status() == Status.PASS ? Main.PASSED : Main.NOT_PASSED;
    }
}
