package org.castella.engine.assembly.members;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.structure.Combination;

/** Finds the load cases of a project file that no combination holds, as happens when a case's name is misspelt. */
public final class UncombinedOwnCases {
    private UncombinedOwnCases() {}

    public static List<Note> uncombined(Member member, Collection<String> loadedCases, List<Combination> combinations) {
        List<Note> notes = new ArrayList<>();
        List<String> left = leftOut(loadedCases, combinations, LimitState.ULS);
        if (!left.isEmpty()) {
            notes.add(AssemblyNote.CASE_NOT_COMBINED.note(
                    "No ULS combination holds the load case " + Spelling.listed(left) + "."));
        }
        List<String> unseen = leftOut(loadedCases, combinations, LimitState.SLS);
        if (member.design().deflectionLimit() > 0 && !unseen.isEmpty() && !unseen.containsAll(loadedCases)) {
            notes.add(AssemblyNote.CASE_NOT_IN_DEFLECTION.note("The deflection leaves out the load case "
                    + Spelling.listed(unseen) + ", which no SLS combination holds."));
        }
        return notes;
    }

    private static List<String> leftOut(
            Collection<String> cases, List<Combination> combinations, LimitState limitState) {
        return cases.stream()
                .distinct()
                .filter(name -> combinations.stream()
                        .noneMatch(combination -> combination.limitState() == limitState
                                && combination.factors().getOrDefault(name, 0.0) != 0))
                .toList();
    }
}
