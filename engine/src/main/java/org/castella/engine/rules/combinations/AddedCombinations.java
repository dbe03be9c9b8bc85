package org.castella.engine.rules.combinations;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.note.Severity;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;

/**
 * Adds EN 1990's combinations to an export's own, where the other program designs for more combinations than it
 * exports.
 */
public final class AddedCombinations {
    private AddedCombinations() {}

    /** With the recommended factors, since a reader does not know the settings. */
    public static List<Combination> provisional(List<LoadCase> cases, List<Combination> given, Problems problems) {
        return made(cases, given, Settings.USUAL, Combination.Source.PROVISIONAL, problems);
    }

    /** With the provisional combinations made again by the model's settings. */
    public static Model settled(Model model, Problems problems) {
        Structure structure = model.structure();
        Set<String> held = structure.combinations().stream()
                .filter(one -> one.source() == Combination.Source.PROVISIONAL)
                .flatMap(one -> one.factors().keySet().stream())
                .collect(Collectors.toSet());
        if (held.isEmpty()) {
            return model;
        }
        List<Combination> all = new ArrayList<>(structure.combinations());
        all.removeIf(one -> one.source() == Combination.Source.PROVISIONAL);
        List<LoadCase> cases = structure.cases().stream()
                .filter(one -> held.contains(one.name()))
                .toList();
        all.addAll(made(cases, all, model.settings(), Combination.Source.GENERATED, problems));
        return model.withStructure(structure.withCombinations(all));
    }

    private static List<Combination> made(
            List<LoadCase> cases,
            List<Combination> given,
            Settings settings,
            Combination.Source source,
            Problems problems) {
        Combinations.Made made = Combinations.of(cases, settings);
        made.notes().stream()
                .filter(note ->
                        note.severity() != Severity.INFO && !problems.notes().contains(note))
                .forEach(problems::add);
        Set<String> taken = given.stream().map(Combination::name).collect(Collectors.toSet());
        return made.combinations().stream()
                .map(one -> new Combination(
                        taken.contains(one.name()) ? one.name() + " (made)" : one.name(),
                        one.limitState(),
                        one.factors(),
                        source))
                .toList();
    }
}
