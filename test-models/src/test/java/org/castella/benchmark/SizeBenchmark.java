package org.castella.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.castella.engine.base.trace.Numbers;

/** Sizes a 12 m beam over the IPE and HE families. The baseline is one check of the result, as a whole process. */
final class SizeBenchmark extends Benchmark {
    @Override
    protected List<String> run(Path scratch) throws Exception {
        Path beam = Files.writeString(scratch.resolve("beam.yaml"), """
                members:
                  - name: B1
                    span: 12 m
                    steel: S355
                    restraints: {top: {spacing: 2000}}
                    deflectionLimit: 250
                    sizing: {families: [IPE, HE], minOpening: 300}
                    loads: [{case: G, selfWeight: true}, {case: G, uniform: 12}, {case: Q, uniform: 9}]
                """);
        double size = castellaSeconds(List.of(), "size", beam, "--out", scratch);
        double check = castellaSeconds(List.of(), "check", scratch.resolve("sized.yaml"), "--out", scratch);
        return List.of("size " + Numbers.fixed(size, 1) + " s; check " + Numbers.fixed(check, 1) + " s; ratio "
                + Numbers.fixed(size / check, 1));
    }
}
