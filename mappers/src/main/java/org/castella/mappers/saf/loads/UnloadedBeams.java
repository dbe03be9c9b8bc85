package org.castella.mappers.saf.loads;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.assembly.areas.TributaryLoads;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.mappers.saf.file.SafNote;
import org.castella.mappers.saf.file.SafRow;

/** Finds the beams that a one-way panel is said to load, but that get nothing from it in its span direction. */
final class UnloadedBeams {
    /** A beam whose line load is below this share of the heaviest has next to none. */
    private static final double NEXT_TO_NONE = 0.02;

    /** In mm: a beam that ends this near another bears on it, unless it is also that near the other's end. */
    private static final double NEAR = 300;

    private UnloadedBeams() {}

    /**
     * Notes for those that get no load, neither from the panel nor as the girders of its beams.
     *
     * @param trial the shares of a load on the whole panel
     */
    static TributaryLoads unloaded(SafRow row, Structure structure, List<String> named, TributaryLoads trial) {
        Map<String, Double> mean = new HashMap<>();
        for (Load load : trial.loads()) {
            if (load instanceof Load.Spread spread) {
                double force = spread.start().plus(spread.end()).length() / 2 * (spread.to() - spread.from());
                mean.merge(spread.bar(), force / structure.length(structure.bar(spread.bar())), Double::sum);
            }
        }
        double least = NEXT_TO_NONE
                * mean.values().stream().mapToDouble(value -> value).max().orElse(0);
        mean.values().removeIf(value -> value < least);
        List<Line> loaded = mean.keySet().stream()
                .flatMap(bar -> structure.line(structure.bar(bar)).stream())
                .toList();
        List<Note> note = List.of(SafNote.SAF_NAMED_BEAM_UNLOADED
                .note("Panel " + row.name() + " names this member under \"Load applied to\", but \""
                        + row.text("Distribution to") + "\" gives it none of the load.")
                .at(row.row().place()));
        return new TributaryLoads(
                List.of(),
                trial.notes().keySet().stream()
                        .filter(bar -> named.contains(bar)
                                && !mean.containsKey(bar)
                                && !structure.bar(bar).tensionOnly())
                        .filter(bar -> structure
                                .line(structure.bar(bar))
                                .filter(line -> isGirder(line, loaded))
                                .isEmpty())
                        .collect(Collectors.toMap(bar -> bar, bar -> note)));
    }

    private static boolean isGirder(Line line, List<Line> loaded) {
        return loaded.stream()
                .flatMap(beam -> Stream.of(beam.start(), beam.end()))
                .anyMatch(end -> line.distanceTo(end) < NEAR
                        && line.along(end) > NEAR
                        && line.along(end) < line.length() - NEAR);
    }
}
