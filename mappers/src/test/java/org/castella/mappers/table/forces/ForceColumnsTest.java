package org.castella.mappers.table.forces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.castella.engine.assembly.stations.Rounding;
import org.castella.mappers.table.InlineTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForceColumnsTest {
    @ParameterizedTest
    @CsvSource({"N|Vz|My, columns-missing", "N, axial-force-only", "N|My, forces-incomplete"})
    void theNoteOnMissingColumnsDependsOnWhichAreThere(String columns, String code) {
        InlineTables read = InlineTables.read(
                "# S\nMember|x|Case|Length|" + columns + "\nB|0|ULS|6|" + columns.replaceAll("\\w+", "1"));
        assertThat(read.codes("B")).containsExactly(code);
    }

    @Test
    void theRoundingIsThatOfTheLastPrintedDigit() {
        Rounding rounding = InlineTables.read(
                        "# S\nMember|x (m)|Case|N (kN)|My (kNm)\nB|0|ULS|1.25|3.5\nB|2.125|ULS|1|4")
                .forces("B")
                .rounding();
        assertThat(rounding.force()).isCloseTo(10, within(1e-9));
        assertThat(rounding.moment()).isCloseTo(1e5, within(1e-6));
        assertThat(rounding.position()).isCloseTo(1, within(1e-9));
    }
}
