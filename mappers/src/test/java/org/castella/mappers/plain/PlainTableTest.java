package org.castella.mappers.plain;

import static org.assertj.core.api.Assertions.assertThat;

import org.castella.engine.assembly.stations.ExportedCase;
import org.castella.engine.assembly.stations.Station;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.mappers.table.InlineTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainTableTest {
    private static final String HEADER =
            "# S\nMember|x (m)|Combination|N|Vy|Vz|Mx|My|Mz|Type|Envelope|Length (m)|Section|Steel\n";

    @Test
    void forcesKeepTheirSignsAndAreInKilonewtonsAndMetres() {
        InlineTables read = InlineTables.read(HEADER + "B|0|C|1|2|3|4|5|6|ULS||6|IPE 300|S355\nB|6|C|1|2|3|4|5|6|ULS");
        assertThat(read.stations("B", "C"))
                .last()
                .isEqualTo(new Station(6000, new InternalForces(1e3, 2e3, 3e3, 4e6, 5e6, 6e6)));
        assertThat(read.bar("B").section().depth()).isEqualTo(300);
        assertThat(read.bar("B").material().name()).isEqualTo("S355");
        assertThat(read.codes()).containsExactly("units-assumed");
        assertThat(read.codes("B")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"6", "6000"})
    void aDistanceWithoutAUnitIsInMetresOnlyIfItIsSmall(String end) {
        InlineTables read = InlineTables.read("# S\nMember|x|Case|My\nB|0|ULS|1\nB|" + end + "|ULS|1");
        assertThat(read.bar("B").statedLength()).isEqualTo(6000);
        assertThat(read.codes("B")).contains("length-from-stations");
    }

    @Test
    void theTypeTellsCombinationsFromSimpleCases() {
        InlineTables read =
                InlineTables.read(HEADER + "B|0|a|1|0|0|0|0|0|ULS\nB|0|b|1|0|0|0|0|0|SLS\nB|0|c|1|0|0|0|0|0|case");
        assertThat(read.forces("B").cases())
                .extracting(ExportedCase::limitState)
                .containsExactly(LimitState.ULS, LimitState.SLS, null);
    }

    @Test
    void anEnvelopeNeedsBothSides() {
        String maxima = HEADER + "B|0|E|1|0|0|0|0|0|ULS|max\n";
        assertThat(InlineTables.read(maxima).codes("B")).contains("forces-incomplete");
        InlineTables both = InlineTables.read(maxima + "B|0|E|-1|0|0|0|0|0|ULS|min");
        assertThat(both.codes("B")).doesNotContain("forces-incomplete");
        assertThat(both.forces("B").cases()).extracting(ExportedCase::form).containsExactly(ExportedCase.Form.ENVELOPE);
    }
}
