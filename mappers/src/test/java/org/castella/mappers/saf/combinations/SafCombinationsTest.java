package org.castella.mappers.saf.combinations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Map;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.LoadCase;
import org.castella.mappers.saf.SafBeam;
import org.castella.mappers.table.InlineTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SafCombinationsTest {
    private static final String ULS = "U|ULS (Ultimate Limit State)||";

    @Test
    void naturesAndExclusiveGroupsComeFromTheLoadGroups() {
        assertThat(InlineTables.read(SafBeam.TEXT).structure().cases())
                .extracting(LoadCase::nature, LoadCase::group)
                .containsExactly(
                        tuple(LoadCase.Nature.PERMANENT, ""),
                        tuple(LoadCase.Nature.IMPOSED, ""),
                        tuple(LoadCase.Nature.WIND, "Winds"),
                        tuple(LoadCase.Nature.WIND, "Winds"));
    }

    @Test
    void aLinearCombinationIsOneSum() {
        assertThat(read(ULS + "Linear|1.35|G|1.5|Q").structure().combinations())
                .containsExactly(new Combination("U", LimitState.ULS, Map.of("G", 1.35, "Q", 1.5)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Envelope", ""})
    void anEnvelopeTakesOneCaseOfAnExclusiveGroupOrNone(String type) {
        assertThat(read(ULS + type + "|1.35|G|1.5|W1|1.5|W2").structure().combinations())
                .extracting(Combination::factors)
                .containsExactly(Map.of("G", 1.35), Map.of("G", 1.35, "W1", 1.5), Map.of("G", 1.35, "W2", 1.5));
    }

    /** EN 1990, Tables A1.2(B) and A1.2(C). */
    @ParameterizedTest
    @CsvSource({"B, 1.35, 1.5, false", "C, 1, 1.3, true"})
    void theStandardSetsTheFactors(String set, double permanent, double variable, boolean tooLight) {
        InlineTables read = read("U|According national standard|EN-ULS (STR/GEO) Set " + set + "||1|G|1|Q");
        assertThat(read.structure().combinations())
                .extracting(Combination::factors)
                .contains(Map.of("G", permanent, "Q", variable));
        assertThat(read.codes("B").contains("saf-no-design-combination")).isEqualTo(tooLight);
    }

    @ParameterizedTest
    @CsvSource({"1.35|G|1.05|Q, false", "1.35|G|1.5|W1, true", "1.35|G|-1.5|Q, true"})
    void aCombinationWithoutResultsCountsIfNoCheckedOneHoldsIt(String factors, boolean missing) {
        InlineTables read = read(ULS + "Linear|1.35|G|1.5|Q\nV|ULS (Ultimate Limit State)||Linear|" + factors + "\n"
                + SafBeam.RESULTS + "On beam|B|U|0|1|0|0|0|0|0");
        assertThat(read.codes("B").contains("saf-results-missing")).isEqualTo(missing);
    }

    private static InlineTables read(String rows) {
        return InlineTables.read(SafBeam.TEXT + SafBeam.COMBINATIONS + rows);
    }
}
