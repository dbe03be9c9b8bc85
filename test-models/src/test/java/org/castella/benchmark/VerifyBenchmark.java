package org.castella.benchmark;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.castella.collapse.FeCase;
import org.castella.collapse.PublishedCases;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.tasks.verify.FeOutcome;
import org.castella.engine.tasks.verify.Verification;
import org.castella.engine.tasks.verify.mesh.MeshDensity;
import org.castella.mappers.calculix.CalculixSolver;
import org.castella.testing.Outside;

/** The nonlinear analysis of an ordinary floor beam on two cores, with its linear analysis as the baseline. */
public final class VerifyBenchmark extends Benchmark {
    private static final int CORES = 2;

    private record Timed(FeOutcome outcome, double seconds, double processorSeconds) {}

    @Override
    protected List<String> run(Path scratch) {
        FeCase held = PublishedCases.floorBeam();
        Restraints.Flange quarters = new Restraints.Flange(false, List.of(3000.0, 6000.0, 9000.0));
        FeCase braced = held.with(held.member()
                .withRestraints(new Restraints(
                        quarters, Restraints.Flange.FREE, Restraints.End.HELD, Restraints.End.HELD, true)));
        Timed linear = time(held.with(new Verification.Options(MeshDensity.NORMAL, true, false)));
        return List.of(
                line("held all along, linear (the baseline)", linear, linear),
                line("held all along", time(held), linear),
                line("held every 3 m", time(braced), linear));
    }

    private static String line(String what, Timed run, Timed baseline) {
        FeOutcome outcome = run.outcome();
        return String.format(
                Locale.ROOT,
                "12 m, 19 cells, %s: %d elements, %.1f s; the solver's processor time %.1f s, %.0f x the baseline%s",
                what,
                outcome.mesh().elements().size(),
                run.seconds(),
                run.processorSeconds(),
                run.processorSeconds() / baseline.processorSeconds(),
                outcome.nonlinear() == null
                        ? ""
                        : "; " + outcome.nonlinear().ending().label() + " at " + Numbers.fixed(outcome.loadFactor(), 1)
                                + " kN/m");
    }

    private static Timed time(FeCase beam) {
        long start = System.nanoTime();
        try (CalculixSolver solver = new CalculixSolver(
                Outside.program("ccx"), Integer.getInteger("cores", CORES), Duration.ofHours(1), beam.name())) {
            FeOutcome outcome =
                    Verification.run(beam.member(), beam.loading(), beam.options(), solver, Verification.Progress.NONE);
            return new Timed(
                    outcome,
                    (System.nanoTime() - start) / 1e9,
                    solver.processorTime().toMillis() / 1e3);
        }
    }
}
