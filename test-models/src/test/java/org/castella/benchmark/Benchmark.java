package org.castella.benchmark;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.castella.testing.Outside;

/** One measurement of speed or memory. Each subclass is run by {@link Benchmarks}. */
public abstract class Benchmark {
    private static boolean built;

    /** Measures, and returns lines of figures with their ratios to a baseline of the same run. */
    protected abstract List<String> run(Path scratch) throws Exception;

    /** The checkout's launcher, once it has built the jar and its class-data archive. */
    protected static String launcher() throws Exception {
        String launcher = Outside.root().resolve("castella").toString();
        if (!built) {
            seconds(List.of(launcher, "--version"));
            built = true;
        }
        return launcher;
    }

    /** Seconds for a command of Castella's, as a user runs it: through the launcher, with these options for Java. */
    protected static double castellaSeconds(List<String> options, Object... args) throws Exception {
        List<String> command =
                new ArrayList<>(List.of("env", "CASTELLA_OPTS=" + String.join(" ", options), launcher()));
        Arrays.stream(args).map(String::valueOf).forEach(command::add);
        return seconds(command);
    }

    /** Seconds for a fresh Java process to run a main class of this class path, which must end with status 0 or 1. */
    protected static double processSeconds(List<String> options, Class<?> main, Object... args) throws Exception {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:+UseParallelGC"));
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        Arrays.stream(args).map(String::valueOf).forEach(command::add);
        return seconds(command);
    }

    /** Seconds for a command, which must end with status 0 or 1. */
    protected static double seconds(List<String> command) throws Exception {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() > 1) {
            throw new IllegalStateException(errors);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
