package org.castella.engine.assembly.matching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Structure;

/** Gathers the bars under perforated physical members into straight lines, each of which becomes one member. */
final class PerforatedLines {
    private PerforatedLines() {}

    /**
     * The bars of a part, and of every perforated part that shares one with it, in order from the part's start.
     *
     * @param free whether a bar is still to be had
     */
    static List<List<String>> of(PairedMember part, Pairing pairing, Structure structure, Predicate<String> free) {
        List<String> names = new ArrayList<>(part.bars);
        for (int i = 0; i < names.size(); i++) {
            pairing.partsOf(names.get(i)).stream()
                    .filter(PairedMember::isPerforated)
                    .flatMap(other -> other.bars.stream())
                    .filter(bar -> !names.contains(bar))
                    .toList()
                    .forEach(names::add);
        }
        List<Bar> bars = names.stream()
                .distinct()
                .filter(free)
                .map(structure::bar)
                .collect(Collectors.toCollection(ArrayList::new));
        if (!bars.isEmpty() && bars.stream().allMatch(bar -> structure.line(bar).isPresent())) {
            Line axis = part.member.axis() != null
                    ? part.member.axis()
                    : structure.line(bars.get(0)).orElseThrow();
            bars.sort(Comparator.comparingDouble(bar ->
                    structure.line(bar).map(line -> axis.along(line.middle())).orElseThrow()));
        }
        List<List<String>> runs = new ArrayList<>();
        for (int i = 0; i < bars.size(); i++) {
            if (i == 0 || !meet(bars.get(i - 1), bars.get(i))) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(bars.get(i).name());
        }
        return runs;
    }

    private static boolean meet(Bar first, Bar second) {
        return Stream.of(first.start().node(), first.end().node())
                        .filter(node -> node.equals(second.start().node())
                                || node.equals(second.end().node()))
                        .count()
                == 1;
    }
}
