package org.castella.plugin.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.castella.engine.result.Listing;
import org.castella.engine.result.Results;
import org.castella.engine.tasks.load.Pipeline;
import org.castella.engine.tasks.size.Sizer;
import org.castella.plugin.job.Job;
import org.castella.plugin.job.Output;
import org.castella.plugin.job.SizingJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code castella size}: finds the lightest sections and openings. */
@Command(
        name = "size",
        description = "Finds the lightest section and opening layout that pass with no warning, and writes sized.yaml.")
final class SizeCommand implements Callable<Integer> {
    @Mixin
    CommonOptions common = new CommonOptions();

    @Override
    public Integer call() {
        try (ProgressLine progress = new ProgressLine(common.terminal())) {
            Job job = common.job(Pipeline.Analysis.NEVER, progress);
            progress.stage("Sizing", 0);
            SizingJob sizing = SizingJob.run(job, !common.members.isEmpty(), progress::step);
            // The user's own files still hold the old sizes, so they are not annotated with the new ones' results.
            Set<Output.Kind> kinds = common.kinds();
            kinds.remove(Output.Kind.ANNOTATED);
            List<Output> outputs = new ArrayList<>(Output.of(sizing.results(), job.sources(), kinds));
            if (!sizing.sized().isEmpty()) {
                outputs.add(sizing.projectFile(common.out));
            }
            common.write(outputs, job.sources(), progress);
            common.show(sizing.results(), SizeCommand::print);
            return CommonOptions.exitStatus(sizing.results());
        }
    }

    private static void print(Results results, Terminal terminal) {
        // The parts of a run share one list.
        results.members().stream()
                .flatMap(member -> member.exhibits(Listing.class).stream())
                .distinct()
                .filter(listing -> listing.title().startsWith(Sizer.LISTING))
                .forEach(listing -> {
                    terminal.print(listing.title());
                    TextTable table = new TextTable(listing.headers().stream()
                            .map(header -> header.matches(".*\\)|Utilisation") ? ">" + header : header)
                            .toArray(String[]::new));
                    listing.rows().forEach(row -> table.add(row.toArray(String[]::new)));
                    table.print(terminal);
                    terminal.print("");
                });
        TerminalSummary.verdicts(results, terminal);
    }
}
