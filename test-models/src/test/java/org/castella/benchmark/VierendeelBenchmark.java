package org.castella.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.mechanics.vierendeel.ModelKind;
import org.castella.engine.mechanics.vierendeel.VierendeelModel;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.SimpleBeam;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.section.ISection;

/** How the Vierendeel model's time grows with the openings, and what a further combination costs. */
final class VierendeelBenchmark extends Benchmark {
    private static final int OPENINGS_IN_ALL = 100_000;

    @Override
    protected List<String> run(Path scratch) {
        seconds(20, 30);
        double baseline = seconds(20, 1);
        return List.of(
                "20 openings, built and solved once: " + Numbers.fixed(baseline / OPENINGS_IN_ALL * 1e6, 1)
                        + " µs for each opening (the baseline)",
                "200 openings: " + Numbers.fixed(seconds(200, 1) / baseline, 2)
                        + " times the baseline for each opening",
                "20 openings under 30 combinations: " + Numbers.fixed(seconds(20, 30) / baseline, 1)
                        + " times the baseline");
    }

    private static double seconds(int openings, int combinations) {
        double span = 600.0 * (openings + 1);
        Member beam = Member.of("B", span, ISection.of(600, 190, 9.4, 14.6, 0), Steel.withYield(355))
                .withOpenings(IntStream.rangeClosed(1, openings)
                        .mapToObj(i -> Opening.circular(600 * i, 400))
                        .toList());
        Loading load = SimpleBeam.uniform("ULS", LimitState.ULS, span, 10);
        long start = System.nanoTime();
        for (int i = 0; i < OPENINGS_IN_ALL / openings; i++) {
            VierendeelModel model = VierendeelModel.of(beam, ModelKind.REFINED);
            for (int k = 0; k < combinations; k++) {
                if (!model.solve(load).isBalanced()) {
                    throw new IllegalStateException("No equilibrium with " + openings + " openings");
                }
            }
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
