package org.castella.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;
import org.castella.testing.Classes;

/** Runs every benchmark, or those whose names hold one of the arguments. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        System.out.println(Runtime.getRuntime().availableProcessors() + " cores, Java " + Runtime.version());
        for (Benchmark benchmark : Classes.instances("org.castella.benchmark", Benchmark.class)) {
            String name = benchmark.getClass().getSimpleName();
            if (args.length == 0
                    || Arrays.stream(args)
                            .anyMatch(wanted ->
                                    name.toLowerCase(Locale.ROOT).contains(wanted.toLowerCase(Locale.ROOT)))) {
                Path scratch = Files.createTempDirectory("castella-benchmark");
                try {
                    System.out.println("\n" + name);
                    benchmark.run(scratch).forEach(line -> System.out.println("  " + line));
                } finally {
                    try (Stream<Path> files = Files.walk(scratch)) {
                        files.sorted(Comparator.reverseOrder())
                                .forEach(file -> file.toFile().delete());
                    }
                }
            }
        }
    }
}
