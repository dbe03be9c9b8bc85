package org.castella.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.castella.engine.base.trace.Numbers;
import org.castella.testing.Cli;

/** Ten times the members, and ten times the openings. Timed warm, in this process, so that start-up flatters no ratio. */
final class ScalingBenchmark extends Benchmark {
    private static final int RUNS = 3;

    @Override
    protected List<String> run(Path scratch) throws Exception {
        best(scratch, 500, 20);
        return List.of(
                ratio("members, 200 to 2,000", best(scratch, 200, 20), best(scratch, 2000, 20)),
                ratio("openings in each member, 20 to 200", best(scratch, 150, 20), best(scratch, 150, 200)));
    }

    private static String ratio(String what, double small, double large) {
        return what + ": " + Numbers.fixed(small, 2) + " s to " + Numbers.fixed(large, 2) + " s; ratio "
                + Numbers.fixed(large / small, 1);
    }

    private static double best(Path scratch, int members, int openings) throws IOException {
        double span = 600.0 * (openings + 1);
        String beams = IntStream.range(0, members)
                .mapToObj(i -> "  - {name: B" + i + ", span: " + (span + i)
                        + ", section: IPE 600, steel: S355, restraints: {top: continuous}, openings: {shape: circular, height: 400, spacing: 600, count: "
                        + openings + "}, loads: [{case: G, uniform: " + 2e9 / span / span + "}, {case: Q, uniform: "
                        + 1e9 / span / span + "}]}\n")
                .collect(Collectors.joining());
        Path project = Files.writeString(scratch.resolve("beams.yaml"), "members:\n" + beams);
        double best = Double.POSITIVE_INFINITY;
        for (int i = 0; i < RUNS; i++) {
            long start = System.nanoTime();
            assertThat(Cli.run("check", project, "--write", "json,xlsx", "--out", scratch)
                            .status())
                    .isLessThan(2);
            best = Math.min(best, (System.nanoTime() - start) / 1e9);
        }
        return best;
    }
}
