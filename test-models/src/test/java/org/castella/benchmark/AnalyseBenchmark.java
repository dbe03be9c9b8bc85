package org.castella.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.castella.generator.SpaceFrame;

/** {@code analyse} on a large space frame, as a whole process, against {@code inspect}, which only reads the file. */
final class AnalyseBenchmark extends Benchmark {
    @Override
    protected List<String> run(Path scratch) throws Exception {
        SpaceFrame frame = new SpaceFrame(8, 7, 10, 50);
        double baseline = castellaSeconds(
                List.of(), "inspect", Files.writeString(scratch.resolve("frame.yaml"), frame.yaml("auto")));
        List<String> lines = new ArrayList<>(List.of(String.format(
                Locale.ROOT,
                "A space frame of %d members and %d combinations: inspect %.1f s",
                frame.members(),
                frame.combinations(),
                baseline)));
        for (String analysis : List.of("first-order", "auto")) {
            Path file = Files.writeString(scratch.resolve("frame.yaml"), frame.yaml(analysis));
            double seconds = castellaSeconds(List.of(), "analyse", file, "--out", scratch.resolve(analysis));
            lines.add(String.format(
                    Locale.ROOT,
                    "analyse with analysis: %s %.1f s, %.1f times inspect",
                    analysis,
                    seconds,
                    seconds / baseline));
        }
        return lines;
    }
}
