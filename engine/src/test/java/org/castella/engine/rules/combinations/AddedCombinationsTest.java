package org.castella.engine.rules.combinations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;
import org.junit.jupiter.api.Test;

class AddedCombinationsTest {
    @Test
    void theSettingsReplaceTheRecommendedFactors() {
        List<LoadCase> cases =
                List.of(LoadCase.of("G", LoadCase.Nature.PERMANENT), LoadCase.of("Q", LoadCase.Nature.IMPOSED));
        Combination own = new Combination("ULS1", LimitState.ULS, Map.of("G", 1.1));
        List<Combination> all = new ArrayList<>(List.of(own));
        all.addAll(AddedCombinations.provisional(cases, all, new Problems()));
        Model model = Model.of(
                        new Structure(Structure.Plane.SPACE, Map.of(), Map.of(), Map.of(), cases, List.of(), all),
                        Map.of())
                .withSettings(Settings.USUAL.with(Combinations.GAMMA_G, 1.2).with(Combinations.GAMMA_Q, 1.6));
        List<Combination> settled =
                AddedCombinations.settled(model, new Problems()).structure().combinations();
        assertThat(settled).contains(own).extracting(Combination::name).doesNotHaveDuplicates();
        assertThat(settled)
                .extracting(Combination::factors)
                .contains(Map.of("G", 1.2, "Q", 1.6))
                .doesNotContain(Map.of("G", 1.35, "Q", 1.5));
    }
}
