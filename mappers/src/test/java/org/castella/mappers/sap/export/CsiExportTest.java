package org.castella.mappers.sap.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.castella.engine.assembly.stations.Station;
import org.castella.mappers.sap.CsiBeam;
import org.castella.mappers.table.InlineTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsiExportTest {
    private static final String ROW = CsiBeam.FORCES + "1|6|G|LinStatic|1|0|0|0|0|1\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"N, mm, C | 1 | 1", "Kip, ft, F | 4448.2216 | 304.8", "Ton, m, C | 9806.65 | 1000"})
    void fieldsWithoutUnitsAreInTheProgramsCurrentOnes(String system, double force, double length) {
        Station station = InlineTables.read(CsiBeam.TEXT.replace("KN, m, C", system) + ROW)
                .stations("1", "G")
                .get(0);
        assertThat(station.x()).isCloseTo(6 * length, withinPercentage(1e-4));
        assertThat(station.forces().n()).isCloseTo(force, withinPercentage(1e-4));
        assertThat(station.forces().my()).isCloseTo(force * length, withinPercentage(1e-4));
    }

    @Test
    void anUnknownTableLeavesOnlyItsFramesIncomplete() {
        String novelty = CsiBeam.TEXT + ROW + "TABLE: Frame Novelties\nFrame|Value\n";
        assertThat(InlineTables.read(novelty + "1|5").codes("1")).contains("sap-not-honoured");
        assertThat(InlineTables.read(novelty + "2|5").codes("1")).doesNotContain("sap-not-honoured");
    }
}
