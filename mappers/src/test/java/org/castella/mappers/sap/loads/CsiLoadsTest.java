package org.castella.mappers.sap.loads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.castella.mappers.table.InlineTables.assertNear;

import java.util.List;
import java.util.Map;
import org.castella.engine.assembly.stations.StatedLoads;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.LoadCase;
import org.castella.mappers.sap.CsiBeam;
import org.castella.mappers.table.InlineTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsiLoadsTest {
    private static final String CASES =
            CsiBeam.TEXT + CsiBeam.FORCES + "1|0|G|LinStatic|1|0|0|0|0|0\n1|0|Q|LinStatic|2|0|0|0|0|0\n";
    private static final String WIND = "1|0|W|LinStatic|3|0|0|0|0|0\n";
    private static final String COMBINATIONS =
            "TABLE: Combination Definitions\nComboName|ComboType|CaseName|ScaleFactor\n";

    @Test
    void naturesComeFromThePatternsAndALoneWindBlowsBothWays() {
        assertThat(InlineTables.read(CASES + WIND).structure().cases())
                .extracting(LoadCase::nature, LoadCase::reversible)
                .containsExactly(
                        tuple(LoadCase.Nature.PERMANENT, false),
                        tuple(LoadCase.Nature.IMPOSED, false),
                        tuple(LoadCase.Nature.WIND, true));
    }

    @ParameterizedTest
    @CsvSource({"WX+, WX-, false", "Wind left, Wind right, false", "Wind north, Wind east, true"})
    void windsWithOppositeNamesAreNotReversed(String one, String other, boolean reversed) {
        InlineTables read = InlineTables.read(CASES.replace("W|Wind|0", one + "|Wind|0\n" + other + "|Wind|0")
                + WIND.replace("W", one)
                + WIND.replace("W", other));
        assertThat(read.structure().cases())
                .filteredOn(loadCase -> loadCase.nature() == LoadCase.Nature.WIND)
                .extracting(LoadCase::reversible)
                .containsExactly(reversed, reversed);
    }

    @Test
    void nestedCombinationsAndEnvelopesAreWrittenOut() {
        InlineTables read = InlineTables.read(CASES + WIND + COMBINATIONS + """
                Either|Envelope|Q|1
                Either||W|-1
                U|Linear Add|G|1.35
                U||Either|1.5
                S|Linear Add|G|1
                S||Q|1
                """);
        assertThat(read.structure().combinations())
                .contains(
                        new Combination("U/1", LimitState.ULS, Map.of("G", 1.35, "Q", 1.5)),
                        new Combination("U/2", LimitState.ULS, Map.of("G", 1.35, "W", -1.5)),
                        new Combination("S", LimitState.SLS, Map.of("G", 1.0, "Q", 1.0)));
    }

    @Test
    void aLoadWithoutForcesLeavesTheFramesIncomplete() {
        assertThat(InlineTables.read(CASES).codes("1")).contains("sap-case-not-exported");
        assertThat(InlineTables.read(CASES + COMBINATIONS + "U|Linear Add|G|1.35\nU||W|1.5")
                        .codes("1"))
                .contains("sap-combination-missing");
    }

    @ParameterizedTest
    @CsvSource({"Gravity, 0, -4", "2, 0, 4", "3, -4, 0", "Y, 4, 0"})
    void frameLoadsAreTurnedIntoTheBarsAxes(String direction, double y, double z) {
        InlineTables read = InlineTables.read(
                CASES + "TABLE: Frame Loads - Distributed\nFrame|LoadPat|Dir|RelDistA|RelDistB|FOverLA|FOverLB\n1|Q|"
                        + direction + "|0|0.5|4|4");
        StatedLoads.Spread load = (StatedLoads.Spread)
                read.forces("1").loads().byCase().getOrDefault("Q", List.of()).get(0);
        assertThat(load.to()).isEqualTo(3000);
        assertNear(load.start(), 0, y, z);
    }
}
