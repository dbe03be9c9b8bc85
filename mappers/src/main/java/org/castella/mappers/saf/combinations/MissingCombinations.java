package org.castella.mappers.saf.combinations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.mappers.saf.file.SafNote;

/**
 * Finds the ultimate combinations for which a member has no forces, and which load it more than any that is checked.
 */
public final class MissingCombinations {
    /**
     * An ultimate combination of the file.
     *
     * @param sums the linear combinations that it stands for
     * @param addable whether the engine is given those, and so adds them up where it has their cases
     */
    record Ultimate(String name, List<Map<String, Double>> sums, boolean addable, String place) {}

    private final List<Ultimate> ultimate;

    /** Most members have the same results. */
    private final Map<List<Set<String>>, List<Note>> found = new HashMap<>();

    public MissingCombinations(List<Ultimate> ultimate) {
        this.ultimate = ultimate;
    }

    /** For a member with results for these combinations, and with forces that can be added up for these cases. */
    public List<Note> of(Set<String> combinations, Set<String> cases) {
        return found.computeIfAbsent(List.of(combinations, cases), unused -> find(combinations, cases));
    }

    private List<Note> find(Set<String> combinations, Set<String> cases) {
        List<Map<String, Double>> checked = new ArrayList<>();
        List<Map.Entry<Ultimate, Map<String, Double>>> missing = new ArrayList<>();
        for (Ultimate one : ultimate) {
            for (Map<String, Double> sum : one.sums()) {
                if (combinations.contains(one.name()) || (one.addable() && cases.containsAll(sum.keySet()))) {
                    checked.add(sum);
                } else if (!sum.isEmpty()) {
                    missing.add(Map.entry(one, sum));
                }
            }
        }
        List<Map.Entry<Ultimate, Map<String, Double>>> heavier = missing.stream()
                .filter(entry -> checked.stream().noneMatch(sum -> holds(sum, entry.getValue())))
                .toList();
        if (heavier.isEmpty()) {
            return List.of();
        }
        return List.of(SafNote.SAF_RESULTS_MISSING
                .note(
                        "The ULS combination "
                                + Spelling.listed(heavier.stream()
                                        .map(entry -> entry.getKey().name())
                                        .distinct()
                                        .toList())
                                + " has no results for this member and cannot be added up. No checked combination has all its cases with factors as large.")
                .at(heavier.get(0).getKey().place()));
    }

    /** Whether one sum has every case of another, in the same sense and at least as much. */
    private static boolean holds(Map<String, Double> sum, Map<String, Double> other) {
        return other.entrySet().stream()
                .allMatch(factor -> sum.getOrDefault(factor.getKey(), 0.0) * Math.signum(factor.getValue())
                        > Math.abs(factor.getValue()) - 1e-6);
    }
}
