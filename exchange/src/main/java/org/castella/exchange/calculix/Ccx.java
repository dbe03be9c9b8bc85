package org.castella.exchange.calculix;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The CalculiX solver, run as a separate process in a scratch folder. Closing it ends the solver and removes the
 * folder.
 */
public final class Ccx implements AutoCloseable {
    private static final long POLL_MILLISECONDS = 100;
    private static final Pattern VERSION = Pattern.compile("Version\\s+([\\w.]*\\w)");

    private final Path program;
    private final int threads;
    private final Path folder;
    /** This shutdown hook cleans up after Ctrl-C too. */
    private final Thread hook = new Thread(this::cleanUp);

    private @Nullable Process running;
    private boolean closed;
    private Duration processorTime = Duration.ZERO;
    private String version = "";

    /** How a job ended. */
    public enum End {
        FINISHED,
        STOPPED,
        TIMED_OUT,
        DIVERGED,
        FAILED
    }

    /**
     * How a job ended, and why.
     *
     * @param complaint the solver's own words, when it failed
     */
    public record JobResult(End end, String complaint) {}

    public Ccx(Path program, int threads) throws IOException, InterruptedException {
        this.program = program.toAbsolutePath();
        this.threads = threads;
        // The hook comes first and waits for this lock, so that Ctrl-C can leave no folder behind.
        synchronized (this) {
            try {
                Runtime.getRuntime().addShutdownHook(hook);
            } catch (IllegalStateException shuttingDown) {
                throw new InterruptedException();
            }
            try {
                folder = Files.createTempDirectory("castella-ccx");
            } catch (IOException e) {
                closed = true;
                throw e;
            }
        }
    }

    /** Runs a deck, and hands over each block of results as it appears, until the listener answers false. */
    public JobResult run(String job, Deck deck, Duration limit, Predicate<ResultBlock> listener)
            throws IOException, InterruptedException {
        Path log = folder.resolve(job + ".log");
        long start = System.nanoTime();
        Process process = start(job, deck, log);
        ResultFile results = new ResultFile(folder.resolve(job + ".frd"));
        Duration before = processorTime;
        try {
            for (boolean ended = false; !ended; ) {
                process.info().totalCpuDuration().ifPresent(used -> processorTime = before.plus(used));
                ended = process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                if (!results.newBlocks().stream().allMatch(listener)) {
                    return new JobResult(End.STOPPED, "");
                }
                if (!ended && Duration.ofNanos(System.nanoTime() - start).compareTo(limit) > 0) {
                    return new JobResult(End.TIMED_OUT, "");
                }
            }
        } finally {
            end(process);
        }
        return judge(Files.readString(log, StandardCharsets.ISO_8859_1), process.exitValue());
    }

    /** The version as the solver printed it; empty before a job has finished. */
    public String version() {
        return version;
    }

    /** The processor time of all jobs so far, to within a tenth of a second for each. */
    public Duration processorTime() {
        return processorTime;
    }

    @Override
    public void close() {
        cleanUp();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and finds nothing left to do.
        }
    }

    private synchronized Process start(String job, Deck deck, Path log) throws IOException, InterruptedException {
        if (closed) {
            throw new InterruptedException();
        }
        Files.deleteIfExists(folder.resolve(job + ".frd"));
        Files.writeString(folder.resolve(job + ".inp"), deck.text(), StandardCharsets.US_ASCII);
        ProcessBuilder builder = new ProcessBuilder(program.toString(), "-i", job)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("OMP_NUM_THREADS", Integer.toString(threads));
        // The threaded equation solver of some builds gives wrong answers now and then; threaded BLAS only spins.
        builder.environment().put("CCX_NPROC_EQUATION_SOLVER", "1");
        builder.environment().put("OPENBLAS_NUM_THREADS", "1");
        Process process = builder.start();
        running = process;
        process.getOutputStream().close();
        return process;
    }

    private JobResult judge(String log, int status) throws InterruptedException {
        synchronized (this) {
            if (closed) {
                throw new InterruptedException();
            }
        }
        Matcher printed = VERSION.matcher(log);
        if (printed.find()) {
            version = printed.group(1);
        }
        int error = log.indexOf("*ERROR");
        if (error < 0) {
            return status == 0 && log.contains("Job finished")
                    ? new JobResult(End.FINISHED, "")
                    : new JobResult(End.FAILED, "it ended with status " + status + " before the job was finished");
        }
        String complaint = log.substring(error)
                .lines()
                .limit(3)
                .map(String::strip)
                .collect(Collectors.joining(" "))
                .strip();
        boolean diverged = Stream.of(
                        "too many cutbacks",
                        "increment size smaller",
                        "too slow convergence",
                        "solution seems to diverge",
                        "max. # of increments")
                .anyMatch(complaint::contains);
        return new JobResult(diverged ? End.DIVERGED : End.FAILED, complaint);
    }

    private synchronized void cleanUp() {
        if (closed) {
            return;
        }
        closed = true;
        if (running != null) {
            end(running);
        }
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException e) {
            // A scratch folder that stays behind does no harm to the result.
        }
    }

    /** Ends the process and its children, since the program may be a script that launches the solver. */
    private static void end(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
