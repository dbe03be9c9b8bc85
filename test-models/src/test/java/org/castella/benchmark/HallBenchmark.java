package org.castella.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.castella.engine.base.trace.Numbers;
import org.castella.testing.Cli;

/** The hall with all outputs, through the launcher. The baseline is the launcher printing the version. */
final class HallBenchmark extends Benchmark {
    private static final int RUNS = 5;

    @Override
    protected List<String> run(Path scratch) throws Exception {
        String launcher = launcher();
        double start = median(List.of(launcher, "--version"));
        List<String> lines = new ArrayList<>();
        for (String example : List.of("hall", "hall-robot")) {
            double check =
                    median(List.of(launcher, "check", Cli.example(example).toString(), "--out", scratch.toString()));
            lines.add(example + " " + Numbers.fixed(check, 2) + " s; --version " + Numbers.fixed(start, 2)
                    + " s; ratio " + Numbers.fixed(check / start, 1));
        }
        return lines;
    }

    private static double median(List<String> command) throws Exception {
        double[] times = new double[RUNS];
        for (int i = 0; i < RUNS; i++) {
            times[i] = seconds(command);
        }
        Arrays.sort(times);
        return times[RUNS / 2];
    }
}
