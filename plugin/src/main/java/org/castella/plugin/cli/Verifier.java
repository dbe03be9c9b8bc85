package org.castella.plugin.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.castella.engine.result.MemberResult;
import org.castella.engine.tasks.verify.Outcome;
import org.castella.engine.tasks.verify.SecondOpinion;
import org.castella.engine.tasks.verify.Solver;
import org.castella.engine.tasks.verify.Verification;
import org.castella.engine.tasks.verify.VerifyNote;
import org.castella.mappers.Product;
import org.castella.mappers.calculix.CalculixSolver;
import org.castella.mappers.calculix.ParaViewFile;
import org.castella.mappers.calculix.Pictures;
import org.castella.plugin.job.Output;

/** Analyses members side by side, each with a solver process of its own. */
record Verifier(
        Path program, Verification.Options options, Duration limit, int cores, boolean keep, Progress progress) {
    /**
     * A member that is to be analysed.
     *
     * @param stem begins the names of the files that are kept
     */
    record Task(SecondOpinion opinion, MemberResult checked, String stem) {}

    /** A member's result, and the files that are kept of it. */
    record Done(MemberResult result, List<Output> files) {}

    List<Done> run(List<Task> tasks) {
        int together = Math.min(cores, tasks.size());
        progress.stage(
                tasks.size() == 1
                        ? "Verifying " + tasks.get(0).checked().name()
                        : "Verifying " + tasks.size() + " members",
                tasks.size());
        ExecutorService pool = Executors.newFixedThreadPool(together);
        try {
            List<CompletableFuture<Done>> runs = tasks.stream()
                    .map(task -> CompletableFuture.supplyAsync(() -> run(task, cores / together), pool))
                    .toList();
            return runs.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
    }

    private Done run(Task task, int threads) {
        SecondOpinion opinion = task.opinion();
        List<Output> files = new ArrayList<>();
        double[] shown = {0};
        Verification.Progress bar = share -> {
            progress.advance(share - shown[0]);
            shown[0] = share;
        };
        MemberResult result;
        try (CalculixSolver solver = new CalculixSolver(
                program,
                threads,
                limit,
                Product.NAME + ": " + task.checked().name() + " under "
                        + opinion.loading().combination())) {
            try {
                Outcome outcome = opinion.analyse(options, solver, bar);
                result = opinion.addedTo(task.checked(), outcome, options).adding(List.of(), Pictures.of(outcome));
                if (keep) {
                    files.add(Output.text(task.stem() + ".vtu", ParaViewFile.of(outcome)));
                }
            } finally {
                if (keep) {
                    solver.decks()
                            .forEach((job, deck) -> files.add(Output.text(task.stem() + "-" + job + ".inp", deck)));
                }
            }
        } catch (Solver.Failure failure) {
            result = task.checked()
                    .adding(
                            List.of(VerifyNote.FE_FAILED.note(
                                    "There is no finite-element result: " + failure.getMessage() + ".")),
                            List.of());
        }
        bar.at(1);
        return new Done(result, files);
    }
}
