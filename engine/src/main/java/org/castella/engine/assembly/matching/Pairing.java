package org.castella.engine.assembly.matching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Structure;

/** Decides which bars are which physical member: as the user says, else by their link, else by position, else by name. */
final class Pairing {
    /** In mm: two members may overlap by this much on one bar, and a member may end this far from its bar's node. */
    private static final double SLACK = 600;

    private final Structure structure;
    private final Map<String, List<PairedMember>> partsOfBar = new HashMap<>();
    private final Map<String, List<String>> barsOfId = new HashMap<>();

    Pairing(Structure structure) {
        this.structure = structure;
        structure
                .bars()
                .values()
                .forEach(bar -> bar.ids()
                        .forEach(id -> barsOfId.computeIfAbsent(id, key -> new ArrayList<>())
                                .add(bar.name())));
    }

    List<PairedMember> partsOf(String bar) {
        return partsOfBar.getOrDefault(bar, List.of());
    }

    List<String> barsWithId(String id) {
        return barsOfId.getOrDefault(id, List.of());
    }

    void join(PairedMember part, List<String> bars, String how) {
        for (String bar : bars) {
            if (structure.bars().containsKey(bar) && !part.bars.contains(bar)) {
                part.bars.add(bar);
                part.matchedBy = how;
                partsOfBar.computeIfAbsent(bar, key -> new ArrayList<>(1)).add(part);
            }
        }
    }

    /** Matches those that are not matched yet. The function gives the bars that go by a name. */
    void match(List<PairedMember> parts, Function<String, List<String>> barsNamed) {
        Set<String> chosen = Set.copyOf(partsOfBar.keySet());
        for (PairedMember part : unmatched(parts)) {
            join(
                    part,
                    part.member.linkedIds().stream()
                            .flatMap(id -> barsWithId(id).stream())
                            .filter(bar -> !chosen.contains(bar))
                            .toList(),
                    "their link");
        }
        byPosition(unmatched(parts));
        for (PairedMember part : unmatched(parts)) {
            List<String> bars = barsNamed.apply(part.name);
            double length = bars.stream()
                    .map(structure::bar)
                    .mapToDouble(structure::length)
                    .sum();
            boolean fits = length == 0
                    || part.length() == 0
                    || Math.abs(length - part.length()) < Math.min(2 * SLACK, 0.2 * length);
            if (fits && bars.stream().allMatch(bar -> partsOf(bar).isEmpty())) {
                join(part, bars, "name");
            }
        }
    }

    private void byPosition(List<PairedMember> parts) {
        if (parts.isEmpty() || structure.bars().isEmpty()) {
            return;
        }
        NearbyBars nearby = new NearbyBars(
                structure,
                structure.bars().values().stream()
                        .filter(bar -> partsOf(bar.name()).isEmpty())
                        .toList());
        Map<String, List<NearbyBars.Pair>> onBar = new HashMap<>();
        Map<PairedMember, List<NearbyBars.Pair>> onPart = new HashMap<>();
        for (NearbyBars.Pair pair : parts.stream()
                .flatMap(nearby::pairs)
                .sorted(Comparator.comparingDouble(NearbyBars.Pair::misfit))
                .toList()) {
            List<NearbyBars.Pair> ofBar = onBar.computeIfAbsent(pair.bar().name(), key -> new ArrayList<>());
            List<NearbyBars.Pair> ofPart = onPart.computeIfAbsent(pair.part(), key -> new ArrayList<>());
            if (Stream.concat(ofBar.stream(), ofPart.stream())
                    .noneMatch(taken -> overlap(taken.stretch(), pair.stretch()))) {
                ofBar.add(pair);
                ofPart.add(pair);
                join(pair.part(), List.of(pair.bar().name()), "position");
            }
        }
    }

    private static boolean overlap(Line taken, Line other) {
        return taken.overlap(other) > Math.min(SLACK, Math.min(taken.length(), other.length()) / 2);
    }

    private static List<PairedMember> unmatched(List<PairedMember> parts) {
        return parts.stream().filter(part -> part.bars.isEmpty()).toList();
    }
}
