package org.castella.engine.assembly;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.castella.engine.forces.LimitState;
import org.castella.engine.note.Note;
import org.castella.engine.note.Spelling;
import org.castella.engine.structure.Combination;

/** Finds loads that no design combination carries, as a misspelt case name leaves them. */
public final class CaseCoverage {
    private CaseCoverage() {}

    public static List<Note> uncombined(Collection<String> loadedCases, List<Combination> combinations) {
        Set<String> combined = combinations.stream()
                .filter(combination -> combination.limitState() == LimitState.ULS)
                .flatMap(combination -> combination.factors().keySet().stream())
                .collect(Collectors.toSet());
        List<String> left = loadedCases.stream()
                .distinct()
                .filter(name -> !combined.contains(name))
                .toList();
        return left.isEmpty()
                ? List.of()
                : List.of(AssemblyNote.CASE_NOT_COMBINED.note(
                        "No ULS combination holds the load case " + Spelling.listed(left) + "."));
    }
}
