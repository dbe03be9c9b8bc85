package org.castella.plugin.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.castella.engine.result.Exhibit;
import org.castella.engine.result.MemberResult;
import org.castella.engine.tasks.verify.FeOutcome;
import org.castella.engine.tasks.verify.FeSolver;
import org.castella.engine.tasks.verify.SecondOpinion;
import org.castella.engine.tasks.verify.Verification;
import org.castella.engine.tasks.verify.VerifyNote;
import org.castella.mappers.Product;
import org.castella.mappers.calculix.CalculixSolver;
import org.castella.mappers.calculix.MeshPictures;
import org.castella.mappers.calculix.ParaViewFile;
import org.castella.plugin.job.Output;

/** Analyses members side by side, each with a solver process of its own. */
record ParallelVerifier(
        Path program, Verification.Options options, Duration limit, int cores, boolean keep, ProgressLine progress) {
    /**
     * A member that is to be analysed.
     *
     * @param stem begins the names of the files that are kept
     */
    record Task(SecondOpinion opinion, MemberResult checked, String stem) {}

    /** A member's result, and the files that are kept of it. */
    record Verified(MemberResult result, List<Output> files) {}

    /** Runs the tasks. Members in the same span share one analysis, whose files take the first one's name. */
    List<Verified> run(List<Task> all) {
        List<List<Task>> tasks = List.copyOf(all.stream()
                .collect(Collectors.groupingBy(
                        task -> task.opinion().analysisKey(), LinkedHashMap::new, Collectors.toList()))
                .values());
        int together = Math.min(cores, tasks.size());
        progress.stage(
                tasks.size() == 1 ? "Verifying " + all.get(0).checked().name() : "Verifying " + all.size() + " members",
                tasks.size());
        ExecutorService pool = Executors.newFixedThreadPool(together);
        try {
            List<CompletableFuture<List<Verified>>> runs = tasks.stream()
                    .map(task -> CompletableFuture.supplyAsync(() -> run(task, cores / together), pool))
                    .toList();
            return runs.stream().flatMap(run -> run.join().stream()).toList();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
    }

    private List<Verified> run(List<Task> sharing, int threads) {
        Task task = sharing.get(0);
        SecondOpinion opinion = task.opinion();
        List<Output> files = new ArrayList<>();
        double[] shown = {0};
        Verification.Progress bar = share -> {
            progress.advance(share - shown[0]);
            shown[0] = share;
        };
        Function<Task, MemberResult> result;
        try (CalculixSolver solver = new CalculixSolver(
                program,
                threads,
                limit,
                Product.NAME + ": " + task.checked().name() + " under "
                        + opinion.loading().combination())) {
            try {
                FeOutcome outcome = opinion.analyse(options, solver, bar);
                List<? extends Exhibit> pictures = MeshPictures.of(outcome);
                result = part ->
                        part.opinion().addedTo(part.checked(), outcome, options).adding(List.of(), pictures);
                if (keep) {
                    files.add(Output.text(task.stem() + ".vtu", ParaViewFile.of(outcome)));
                }
            } finally {
                if (keep) {
                    solver.decks()
                            .forEach((job, deck) -> files.add(Output.text(task.stem() + "-" + job + ".inp", deck)));
                }
            }
        } catch (FeSolver.Failure failure) {
            result = part -> part.checked()
                    .adding(
                            List.of(VerifyNote.FE_FAILED.note(
                                    "There is no finite-element result: " + failure.getMessage() + ".")),
                            List.of());
        }
        bar.at(1);
        List<Verified> done = new ArrayList<>();
        for (Task part : sharing) {
            done.add(new Verified(result.apply(part), done.isEmpty() ? files : List.of()));
        }
        return done;
    }
}
