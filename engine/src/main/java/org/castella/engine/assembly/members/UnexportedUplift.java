package org.castella.engine.assembly.members;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.assembly.stations.StationNote;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;

/**
 * Finds the ULS combinations that were not exported, and in which a wind has less weight against it than in any that was.
 * A larger factor is not the safer one there: 1.0 G + 1.5 W lifts a beam more than 1.35 G + 1.5 W does.
 */
final class UnexportedUplift {
    /** An exported combination stands for another if it has this share of its wind. */
    private static final double ALIKE = 0.8;

    /** Going from 1.35 G to 1.0 G takes off 0.26 of a force, which reverses one that the wind has brought below this share. */
    private static final double RELIEVED = 0.3;

    /** In MPa: a force that stresses the member less than this has no sign worth reversing. */
    private static final double LEAST_STRESS = 2;

    private final Map<String, Combination> ultimate = new LinkedHashMap<>();
    private final Set<String> winds;
    private final Set<String> permanent;

    /** The winds, and the cases of unknown nature that may be winds. */
    private final Set<String> mayLift;

    /** @param ownCases those of the project file's own loads, which the export is not expected to have */
    UnexportedUplift(Structure structure, Set<String> ownCases) {
        structure.combinations().stream()
                .filter(one -> one.limitState() == LimitState.ULS)
                .forEach(one -> ultimate.put(one.name(), one));
        winds = cases(structure, LoadCase.Nature.WIND, ownCases);
        permanent = cases(structure, LoadCase.Nature.PERMANENT, ownCases);
        mayLift = new HashSet<>(winds);
        Set<String> known = new HashSet<>(ownCases);
        structure.cases().stream()
                .filter(one -> one.nature() != LoadCase.Nature.UNKNOWN)
                .forEach(one -> known.add(one.name()));
        List<Set<String>> held = ultimate.values().stream()
                .map(one -> one.factors().keySet())
                .filter(names -> !ownCases.containsAll(names))
                .toList();
        // A case of unknown nature counts as permanent if every combination holds it.
        held.stream()
                .flatMap(Set::stream)
                .distinct()
                .filter(name -> !known.contains(name))
                .forEach(name ->
                        (held.stream().allMatch(names -> names.contains(name)) ? permanent : mayLift).add(name));
    }

    /** Empty too where the factors of some exported combination are not known. */
    Optional<Note> on(Member member, List<Loading> exported) {
        Set<String> names = exported.stream().map(Loading::combination).collect(Collectors.toSet());
        if (!names.stream()
                .allMatch(name -> ultimate.containsKey(name) && !factors(name).isEmpty())) {
            return Optional.empty();
        }
        List<String> left = ultimate.keySet().stream()
                .filter(name -> !names.contains(name)
                        && mayLift.stream().anyMatch(wind -> mayGovern(name, wind, member, exported)))
                .toList();
        return left.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        StationNote.CASE_NOT_EXPORTED.note(
                                "The export has no forces under " + Spelling.listed(left)
                                        + ", where the wind has less weight against it than in any combination that was checked."));
    }

    private boolean mayGovern(String missing, String wind, Member member, List<Loading> exported) {
        double wanted = factors(missing).getOrDefault(wind, 0.0);
        if (wanted == 0) {
            return false;
        }
        List<Loading> windy = exported.stream()
                .filter(loading -> factors(loading.combination()).getOrDefault(wind, 0.0) / wanted >= ALIKE)
                .toList();
        if (windy.stream().anyMatch(loading -> weight(loading.combination()) <= weight(missing))) {
            return false;
        }
        Optional<Loading> calm = exported.stream()
                .filter(loading -> factors(loading.combination()).keySet().stream()
                        .noneMatch(name -> name.equals(wind) || winds.contains(name)))
                .min(Comparator.comparingInt(
                        loading -> factors(loading.combination()).size()));
        if (windy.isEmpty() || calm.isEmpty()) {
            // The forces cannot show what the case does to the member.
            return winds.contains(wind);
        }
        return windy.stream().anyMatch(loading -> relieves(loading, calm.get(), member));
    }

    /** Whether the wind takes away most of some force that the member has without it. */
    private static boolean relieves(Loading windy, Loading calm, Member member) {
        SectionProperties section = member.section().properties();
        return Map.of(Component.N, section.area(), Component.MY, section.welY(), Component.MZ, section.welZ())
                .entrySet()
                .stream()
                .anyMatch(modulus -> {
                    Component force = modulus.getKey();
                    return Stream.of(
                                    calm.diagram().highest(force),
                                    calm.diagram().lowest(force))
                            .anyMatch(peak -> Math.abs(peak.value()) > LEAST_STRESS * modulus.getValue()
                                    && force.of(windy.at(peak.x())) / peak.value() < RELIEVED);
                });
    }

    /** The greatest factor on a permanent case. */
    private double weight(String combination) {
        return permanent.stream()
                .mapToDouble(name -> factors(combination).getOrDefault(name, 0.0))
                .max()
                .orElse(0);
    }

    private Map<String, Double> factors(String combination) {
        return Objects.requireNonNull(ultimate.get(combination)).factors();
    }

    private static Set<String> cases(Structure structure, LoadCase.Nature nature, Set<String> ownCases) {
        return structure.cases().stream()
                .filter(one -> one.nature() == nature && !ownCases.contains(one.name()))
                .map(LoadCase::name)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
