package org.castella.engine.assembly.runs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.castella.engine.assembly.runs.lines.ConnectedStructure;
import org.castella.engine.assembly.runs.lines.RunOnLine;
import org.castella.engine.assembly.runs.lines.RunSettings;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.mechanics.frame.BendingPlane;
import org.castella.engine.model.input.Run;

/**
 * An exported frame that cannot stand alone leans on the others through the slabs, and lowers their critical loads.
 * This adds to each run the modes that it has when slabs tie all the frames together.
 */
final class LeaningFrames {
    /** Critical factors within this ratio belong to the same mode. */
    private static final double ALIKE = 1.01;

    private final Map<String, List<Run.Mode>> tied = new HashMap<>();
    private final boolean certain;

    /** @param tiedRuns as found with {@link #tying} */
    LeaningFrames(List<RunOnLine> tiedRuns, Settings settings) {
        tiedRuns.forEach(placed -> tied.put(placed.run().name(), placed.run().modes()));
        certain = settings.get(RunSettings.HOLDS) == RunSettings.Holds.LIKELY
                && settings.get(RunSettings.ORDER) == RunSettings.Order.FIRST_ORDER;
    }

    /** Under {@code likely}, the slabs of a single frame are in its modes already. */
    static boolean mayCount(Settings settings, int frames) {
        RunSettings.Holds holds = settings.get(RunSettings.HOLDS);
        return settings.get(RunSettings.ORDER) != RunSettings.Order.SECOND_ORDER
                && (holds == RunSettings.Holds.AUTO || (holds == RunSettings.Holds.LIKELY && frames > 1));
    }

    /** Whether the user has said so; otherwise it is only another reading. */
    boolean isCertain() {
        return certain;
    }

    static Settings tying(Settings settings) {
        return settings.with(RunSettings.HOLDS, RunSettings.Holds.LIKELY)
                .with(RunSettings.ORDER, RunSettings.Order.FIRST_ORDER);
    }

    /** The run keeps its own modes, so that a stiff frame is never taken to steady a weak one. */
    RunOnLine addedTo(RunOnLine placed, ConnectedStructure frame) {
        Run run = placed.run();
        // What holds a plane frame out of its plane is judged with that frame.
        List<Run.Mode> together = tied.getOrDefault(run.name(), List.of()).stream()
                .filter(mode -> !frame.planesOutOfFrame(placed)
                        .contains(mode.aboutY() ? BendingPlane.WEB : BendingPlane.LATERAL))
                .filter(mode -> certain || !isKnown(mode, run))
                .toList();
        if (together.isEmpty()) {
            return placed;
        }
        Run leantOn = run.withModes(
                Stream.concat(run.modes().stream(), together.stream()).toList());
        return placed.with(
                certain
                        ? leantOn
                        : run.doubting(new Run.Doubt(
                                "its forces are of first order, and slabs tie it to frames that cannot stand alone",
                                "importedForces, and nodeRestraints: likely or shown, under settings",
                                leantOn)));
    }

    /** Whether some reading of the run has the mode already, so that its user need not be warned twice. */
    private static boolean isKnown(Run.Mode mode, Run run) {
        return Stream.concat(Stream.of(run), run.doubts().stream().map(Run.Doubt::run))
                .flatMap(reading -> reading.modes().stream())
                .anyMatch(own -> own.combination().equals(mode.combination())
                        && own.from() == mode.from()
                        && own.aboutY() == mode.aboutY()
                        && own.factor() < ALIKE * mode.factor());
    }
}
