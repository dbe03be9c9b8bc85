package org.castella.mappers.table.limitstates;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.castella.engine.model.forces.LimitState;
import org.junit.jupiter.api.Test;

class LimitStateChooserTest {
    private static final Map<String, Double> FACTORED = Map.of("G", 1.35, "Q", 1.5);
    private static final Map<String, Double> PLAIN = Map.of("G", 1.0, "Q", 1.0);

    @Test
    void onlyWholeWordsCount() {
        for (String text : List.of("dead and services", "PANELS", "Models", "MODULS", "street", "infrequently")) {
            assertThat(LimitStateWords.named(text)).as(text).isEmpty();
        }
        for (String text : List.of("SLS_1", "ComboSLS2", "SLSchar", "els 3", "Quasi-permanent", "DStlD1")) {
            assertThat(LimitStateWords.named(text)).as(text).contains(LimitState.SLS);
        }
        assertThat(LimitStateWords.named("ULSa, characteristic wind")).contains(LimitState.ULS);
    }

    @Test
    void theFieldComesBeforeTheNameAndTheNameBeforeTheFactors() {
        assertThat(read("SLS 1", "ULS", FACTORED)).isEqualTo("ULS");
        assertThat(read("ULS 1", "", PLAIN)).isEqualTo("ULS limit-state-conflict");
        assertThat(read("SLS 1", "", PLAIN)).isEqualTo("SLS limit-state-by-name");
        assertThat(read("dead and services", "", FACTORED)).isEqualTo("ULS limit-state-by-factors");
        assertThat(read("C1", "", PLAIN)).isEqualTo("ULS limit-state-assumed");
        assertThat(read("C1", "", Map.of())).isEqualTo("ULS limit-state-assumed");
    }

    @Test
    void aContradictionIsNeverSilent() {
        assertThat(read("SLS 1", "", FACTORED)).isEqualTo("ULS limit-state-conflict");
        assertThat(read("C1", "SLS", FACTORED)).isEqualTo("SLS limit-state-conflict");
        assertThat(read("ULS 1", "SLS", PLAIN)).isEqualTo("SLS limit-state-conflict");
    }

    @Test
    void onlyTheUnfactoredTwinOfAFactoredCombinationIsServiceByItsFactors() {
        LimitStateChooser kinds = new LimitStateChooser(List.of(FACTORED, PLAIN));
        assertThat(kinds.of("C2", "", List.of(), PLAIN)).isEqualTo(LimitState.SLS);
        assertThat(kinds.of("C3", "", List.of(), Map.of("G", 1.0, "impact", 1.0)))
                .isEqualTo(LimitState.ULS);
    }

    @Test
    void allowableStressIsNotUltimate() {
        assertThat(read("C1", "IBC-ASD ultimate", PLAIN)).isEqualTo("SLS allowable-stress-combination");
        assertThat(read("ASD 2", "Strength", PLAIN)).isEqualTo("SLS allowable-stress-combination");
        LimitStateChooser both = new LimitStateChooser();
        both.of("ASD 2", "", List.of(), PLAIN);
        both.of("LRFD 2", "", List.of(), FACTORED);
        assertThat(both.notes()).extracting(note -> note.kind().code()).containsExactly("limit-state-by-name");
    }

    private static String read(String name, String field, Map<String, Double> factors) {
        LimitStateChooser kinds = new LimitStateChooser();
        return kinds.of(name, field, List.of(), factors)
                + kinds.notes().stream().map(note -> " " + note.kind().code()).collect(Collectors.joining());
    }
}
