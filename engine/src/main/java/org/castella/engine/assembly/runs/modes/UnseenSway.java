package org.castella.engine.assembly.runs.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.assembly.runs.lines.BarLine;
import org.castella.engine.assembly.runs.lines.ConnectedStructure;
import org.castella.engine.assembly.runs.lines.ForcesByBar;
import org.castella.engine.assembly.runs.lines.LoneEnds;
import org.castella.engine.assembly.runs.lines.RunLoadings;
import org.castella.engine.assembly.runs.lines.RunOnLine;
import org.castella.engine.assembly.runs.lines.RunSettings;
import org.castella.engine.mechanics.frame.BendingPlane;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.input.Run;
import org.castella.engine.model.structure.Bar;

/**
 * Doubts a moment frame's column where the export shows too little of the frame to find its modes: the column is also
 * checked as if the frame swayed.
 */
public final class UnseenSway {
    /** A buckling length in storeys: that of a portal on pinned feet whose beam is a third as stiff as its columns. */
    private static final int STOREYS = 3;

    /** A column that is joined rigidly has this share of its greatest moment at an end, or more. */
    private static final double END_MOMENT = 0.5;

    private UnseenSway() {}

    public static RunOnLine doubting(ConnectedStructure connected, RunOnLine placed, boolean hasPlaces) {
        BarLine line = placed.line();
        Run run = placed.run();
        boolean unseen = !hasPlaces
                || (line.isUpright()
                        && IntStream.rangeClosed(placed.from(), placed.to())
                                .anyMatch(node -> connected.assumed().contains(line.name(node))
                                        && !(line.isEnd(node) && new LoneEnds(connected).isFoot(line, node))));
        if (!connected.imported()
                || !unseen
                || connected.settings().get(RunSettings.ORDER) == RunSettings.Order.SECOND_ORDER) {
            return placed;
        }
        List<Run.Mode> modes = new ArrayList<>();
        int first = 0;
        for (int last = 1; last < run.nodes().size(); last++) {
            if (placed.isHeld(last, BendingPlane.WEB)) {
                addModes(connected, placed, first, last, modes);
                first = last;
            }
        }
        if (modes.isEmpty()) {
            return placed;
        }
        Run.Doubt doubt = new Run.Doubt(
                "its forces are of first order and its frame sways, so that it buckles over " + STOREYS
                        + " times its length, which the inputs are too few to rule out",
                "its bucklingLength, or importedForces: second-order under settings, or export all the nodes and bars",
                run.withModes(
                        Stream.concat(run.modes().stream(), modes.stream()).toList()));
        return placed.with(run.doubting(doubt));
    }

    private static void addModes(
            ConnectedStructure connected, RunOnLine placed, int first, int last, List<Run.Mode> modes) {
        double from = placed.run().nodes().get(first).x();
        double to = placed.run().nodes().get(last).x();
        ForcesByBar forces = connected.forces();
        BarLine line = placed.line();
        List<Bar> bars = line.legs().subList(placed.from() + first, placed.from() + last).stream()
                .map(BarLine.Leg::bar)
                .toList();
        if (!forces.isAxial(bars.get(0), 2)
                || IntStream.rangeClosed(placed.from() + first, placed.from() + last)
                        .anyMatch(node -> connected.continuity().isPanelPoint(line, node))) {
            return;
        }
        double greatest = bars.stream()
                .mapToDouble(bar -> forces.greatest(bar, Component.MY))
                .max()
                .orElseThrow();
        double atEnd = RunLoadings.joined(placed.run().parts()).stream()
                .flatMapToDouble(loading -> DoubleStream.of(
                        loading.diagram().after(from).my(),
                        loading.diagram().before(to).my()))
                .map(Math::abs)
                .max()
                .orElse(0);
        if (atEnd < Math.max(100 * ForcesByBar.LEAST_MOMENT, END_MOMENT * greatest)) {
            return;
        }
        double critical = Math.PI * Math.PI * line.stiffness(BendingPlane.WEB) / Math.pow(STOREYS * (to - from), 2);
        for (String combination : forces.ultimate()) {
            double factor = critical
                    / bars.stream()
                            .mapToDouble(bar -> forces.compression(bar, combination))
                            .max()
                            .orElseThrow();
            if (factor > 0 && factor < BayModes.STIFF) {
                modes.add(new Run.Mode(combination, from, to, true, factor));
            }
        }
    }
}
