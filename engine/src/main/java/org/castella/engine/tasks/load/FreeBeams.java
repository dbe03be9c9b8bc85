package org.castella.engine.tasks.load;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.castella.engine.assembly.members.AssembledMember;
import org.castella.engine.assembly.members.BeamForces;
import org.castella.engine.model.input.BeamLoad;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Load;
import org.castella.engine.rules.combinations.Combinations;

/** The beams that stand in no frame, and carry the loads that the project file gives them. */
final class FreeBeams {
    private FreeBeams() {}

    static Set<String> cases(Model model) {
        return model.descriptions().stream()
                .flatMap(beam -> beam.loads().stream())
                .map(BeamLoad::loadCase)
                .collect(Collectors.toSet());
    }

    /** The model's combinations. Where none of them holds a case of these beams, those of EN 1990 are made instead. */
    static Combinations.Made combinations(Model model) {
        Set<String> cases = cases(model);
        List<Combination> given = model.structure().combinations();
        if (cases.isEmpty()
                || given.stream()
                        .anyMatch(combination ->
                                !Collections.disjoint(combination.factors().keySet(), cases))) {
            return new Combinations.Made(given, List.of());
        }
        // A frame beside the beams shares their combinations, so that each name has one meaning.
        Set<String> frameCases = given.isEmpty()
                ? model.structure().loads().stream().map(Load::loadCase).collect(Collectors.toSet())
                : Set.of();
        return Combinations.of(
                model.structure().cases().stream()
                        .filter(loadCase -> cases.contains(loadCase.name()) || frameCases.contains(loadCase.name()))
                        .toList(),
                model.settings());
    }

    static LoadedMember loaded(AssembledMember beam, Combinations.Made made) {
        List<BeamLoad> loads = beam.description().loads();
        return BeamForces.load(
                beam.member().noting(loads.isEmpty() ? List.of() : made.notes()), loads, made.combinations());
    }
}
