package org.castella.benchmark;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.castella.collapse.FeCase;
import org.castella.collapse.PublishedCases;
import org.castella.engine.member.Restraints;
import org.castella.engine.verify.Outcome;
import org.castella.engine.verify.Verification;
import org.castella.engine.verify.mesh.MeshDensity;
import org.castella.mappers.calculix.CalculixSolver;
import org.castella.testing.Outside;

/** Times the nonlinear analysis of an ordinary floor beam on all cores, with its linear analysis as the baseline. */
public final class VerifyBenchmark {
    private VerifyBenchmark() {}

    /** An argument gives another number of cores. */
    public static void main(String[] args) {
        int cores = args.length > 0
                ? Integer.parseInt(args[0])
                : Runtime.getRuntime().availableProcessors();
        FeCase held = PublishedCases.floorBeam();
        FeCase braced = held.with(held.member()
                .withRestraints(new Restraints(
                        new Restraints.Flange(false, List.of(3000.0, 6000.0, 9000.0)),
                        Restraints.Flange.FREE,
                        Restraints.End.HELD,
                        Restraints.End.HELD,
                        true)));
        double baseline = time(
                "held all along, linear",
                held.with(new Verification.Options(MeshDensity.NORMAL, true, false)),
                cores,
                Double.NaN);
        time("held all along", held, cores, baseline);
        time("held every 3 m", braced, cores, baseline);
    }

    private static double time(String what, FeCase beam, int cores, double baseline) {
        long start = System.nanoTime();
        try (CalculixSolver solver = new CalculixSolver(Outside.program("ccx"), cores, Duration.ofHours(1), what)) {
            Outcome outcome =
                    Verification.run(beam.member(), beam.loading(), beam.options(), solver, Verification.Progress.NONE);
            double used = solver.processorTime().toMillis() / 1e3;
            System.out.printf(
                    Locale.ROOT,
                    "12 m, 19 cells, %s: %d elements; %.1f s on %d cores; solver %.1f s of processor time%s%n",
                    what,
                    outcome.mesh().elements().size(),
                    (System.nanoTime() - start) / 1e9,
                    cores,
                    used,
                    outcome.nonlinear() == null
                            ? ""
                            : String.format(
                                    Locale.ROOT,
                                    ", %.0f times the baseline; %s at %.1f kN/m",
                                    used / baseline,
                                    outcome.nonlinear().ending().label(),
                                    outcome.loadFactor()));
            return used;
        }
    }
}
