package org.castella.engine.assembly.runs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.input.AnalysisResult;
import org.castella.engine.model.input.Run;

/**
 * The runs of one structure, each with the frame's buckling modes that its forces leave out. Another program's forces
 * may include the frame's sway. They never include the sideways buckling of a chord, or a plane frame's tipping over.
 *
 * @param lowestSway the sway mode with the least factor, whether or not the forces include it
 */
record RunModes(List<PlacedRun> runs, Optional<Run.Mode> lowestSway) {
    private static final Comparator<Run.Mode> LOWEST = Comparator.comparingDouble(Run.Mode::factor);

    static RunModes find(
            Surroundings around, List<PlacedRun> found, List<AnalysisResult> analysis, Supplier<StickModel> whole) {
        List<StickModel.Tie> typed = UnmodelledHolds.typed(found);
        List<List<Run.Mode>> none = Collections.nCopies(found.size(), List.of());
        List<List<Run.Mode>> within = mayBuckle(around, analysis) ? withinFrame(around, found, typed, whole) : none;
        List<List<Run.Mode>> across = UnmodelledHolds.canTip(around, found) ? outOfFrame(around, found, typed) : none;
        RunSettings.Order order =
                around.imported() ? around.settings().get(RunSettings.ORDER) : RunSettings.Order.FIRST_ORDER;
        List<PlacedRun> runs = new ArrayList<>();
        List<Run.Mode> sways = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            PlacedRun placed = found.get(i);
            List<Run.Mode> all = Stream.concat(across.get(i).stream(), within.get(i).stream())
                    .toList();
            List<Run.Mode> sway = within.get(i).stream()
                    .filter(mode -> mode.aboutY() || placed.line().isUpright())
                    .toList();
            sways.addAll(sway);
            runs.add(placed.with(withModes(placed.run(), all, sway, order)));
        }
        return new RunModes(runs, sways.stream().min(LOWEST));
    }

    /** Our own analysis has its α_cr already, so a frame that it found stiff is not searched again. */
    private static boolean mayBuckle(Surroundings around, List<AnalysisResult> analysis) {
        return around.imported()
                || analysis.stream()
                        .anyMatch(result ->
                                result.limitState() == LimitState.ULS && !(result.alphaCr() >= FrameModes.STIFF));
    }

    private static List<List<Run.Mode>> withinFrame(
            Surroundings around, List<PlacedRun> runs, List<StickModel.Tie> typed, Supplier<StickModel> whole) {
        List<StickModel.Tie> ties = Stream.concat(typed.stream(), UnmodelledHolds.floors(around).stream())
                .toList();
        return FrameModes.of(
                around,
                runs,
                false,
                () -> ties.isEmpty() ? whole.get() : StickModel.whole(around, around.structure(), ties));
    }

    private static List<List<Run.Mode>> outOfFrame(
            Surroundings around, List<PlacedRun> runs, List<StickModel.Tie> typed) {
        List<StickModel.Tie> ties = Stream.concat(typed.stream(), UnmodelledHolds.customary(around, runs).stream())
                .toList();
        return FrameModes.of(
                around, runs, true, () -> StickModel.whole(around, UnmodelledHolds.inSpace(around, runs), ties));
    }

    /** Sway modes count for first-order forces alone. Where the order is not known, they are the run's other reading. */
    private static Run withModes(Run run, List<Run.Mode> all, List<Run.Mode> sway, RunSettings.Order order) {
        if (order == RunSettings.Order.FIRST_ORDER) {
            return run.withModes(all);
        }
        Run unswayed =
                run.withModes(all.stream().filter(mode -> !sway.contains(mode)).toList());
        if (order == RunSettings.Order.SECOND_ORDER || sway.isEmpty()) {
            return unswayed;
        }
        return unswayed.doubting(new Run.Doubt(
                "its forces are of first order, so that it buckles as the frame sways (α_cr = "
                        + Numbers.text(Collections.min(sway, LOWEST).factor()) + ")",
                "importedForces: first-order or second-order under settings",
                run.withModes(all)));
    }
}
