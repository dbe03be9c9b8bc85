package org.castella.mappers.saf.combinations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.rules.combinations.CombinationNote;
import org.castella.engine.rules.combinations.Combinations;

/** Writes a SAF combination out as the linear sums of load cases that it stands for. */
final class CombinationSums {
    private static final int MOST_IN_ENVELOPE = 512;

    private final Map<String, LoadCase> cases;
    private final Map<String, String> togetherWith;
    private final Map<CombinationRow, Combinations.Made> madeFor = new HashMap<>();

    CombinationSums(SafCases cases) {
        this.cases = cases.cases();
        togetherWith = cases.togetherWith();
    }

    /** The factors by case of each sum; empty if the combination cannot be written out. */
    List<Map<String, Double>> of(CombinationRow one, LimitState limitState) {
        return switch (one.type()) {
            case LINEAR -> List.of(one.factors());
            case ENVELOPE -> enveloped(one);
            case ENVELOPE_OR_LINEAR -> {
                List<Map<String, Double>> apart = enveloped(one);
                yield apart.isEmpty()
                        ? apart
                        : Stream.concat(apart.stream(), Stream.of(one.factors()))
                                .toList();
            }
            case BY_EUROCODE -> byEurocode(one, limitState);
            case BY_OTHER_CODE -> List.of();
        };
    }

    /** What the engine assumed in making the sums of a combination to EN 1990. */
    List<Note> notesOnMaking(CombinationRow one) {
        return made(one).notes().stream()
                .filter(note -> note.kind() != CombinationNote.COMBINATIONS_MADE)
                .toList();
    }

    private Combinations.Made made(CombinationRow one) {
        return madeFor.computeIfAbsent(
                one,
                unused -> Combinations.of(
                        cases.values().stream()
                                .filter(loadCase -> one.factors().containsKey(loadCase.name()))
                                .toList(),
                        settings(one.standard())));
    }

    private List<Map<String, Double>> byEurocode(CombinationRow one, LimitState limitState) {
        return made(one).combinations().stream()
                .filter(combination -> combination.limitState() == limitState)
                .filter(combination -> !one.isAccidental()
                        || combination.factors().keySet().stream()
                                .map(cases::get)
                                .anyMatch(loadCase -> loadCase.nature().isExceptional()))
                .map(combination -> {
                    Map<String, Double> factors = new LinkedHashMap<>(combination.factors());
                    factors.replaceAll((name, factor) -> factor * one.factors().getOrDefault(name, 1.0));
                    return factors;
                })
                .toList();
    }

    /** Set C is EN 1990, Table A1.2(C). */
    private static Settings settings(String standard) {
        return standard.endsWith("setc")
                ? Settings.USUAL.with(Combinations.GAMMA_G, 1).with(Combinations.GAMMA_Q, 1.3)
                : Settings.USUAL.with(
                        Combinations.SERVICE,
                        standard.endsWith("frequent")
                                ? Combinations.Service.FREQUENT
                                : standard.endsWith("permanent")
                                        ? Combinations.Service.QUASI_PERMANENT
                                        : Combinations.Service.CHARACTERISTIC);
    }

    /**
     * Permanent cases always act. Of an exclusive group, one case acts or none does. Every other case, and every group
     * whose cases act together, acts or does not.
     */
    private List<Map<String, Double>> enveloped(CombinationRow one) {
        Map<String, Double> permanent = new LinkedHashMap<>();
        Map<String, List<Map<String, Double>>> choices = new LinkedHashMap<>();
        one.factors().forEach((name, factor) -> {
            LoadCase loadCase = cases.getOrDefault(name, LoadCase.of(name, LoadCase.Nature.UNKNOWN));
            if (loadCase.nature() == LoadCase.Nature.PERMANENT
                    && loadCase.group().isEmpty()) {
                permanent.put(name, factor);
                return;
            }
            String group = togetherWith.getOrDefault(name, loadCase.group());
            List<Map<String, Double>> options = choices.computeIfAbsent(
                    group.isEmpty() ? "case " + name : "group " + group, unused -> new ArrayList<>());
            if (options.isEmpty() || !togetherWith.containsKey(name)) {
                options.add(new LinkedHashMap<>());
            }
            options.get(options.size() - 1).put(name, factor);
        });
        List<Map<String, Double>> members = new ArrayList<>(List.of(permanent));
        for (List<Map<String, Double>> options : choices.values()) {
            if ((long) members.size() * (options.size() + 1) > MOST_IN_ENVELOPE) {
                return List.of();
            }
            for (Map<String, Double> without : List.copyOf(members)) {
                for (Map<String, Double> option : options) {
                    Map<String, Double> with = new LinkedHashMap<>(without);
                    with.putAll(option);
                    members.add(with);
                }
            }
        }
        return members.stream().filter(factors -> !factors.isEmpty()).toList();
    }
}
