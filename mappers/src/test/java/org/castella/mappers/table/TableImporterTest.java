package org.castella.mappers.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.castella.engine.assembly.stations.Station;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.input.Model;
import org.castella.mappers.table.forces.ForceColumns;
import org.castella.mappers.table.forces.NamedForces;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableImporterTest {
    private static final String HEADER = "Member|x (m)|Combination|N (kN)\n";

    /** A new format, made as the comment of {@link TableMapper} says. Its program takes compression as positive. */
    private static final class StrutTables implements TableMapper {
        private static final List<ForceColumns.Name> NAMES = Stream.of("Push", "Qy", "Qz", "Tx", "By", "Bz")
                .map(label -> ForceColumns.Name.of(label, label.equals("Push") ? -1 : 1))
                .toList();

        @Override
        public boolean recognises(Header header) {
            return header.hasAll("strut", "push");
        }

        @Override
        public Model read(List<Table> tables, Model soFar, Problems problems) {
            NamedForces forces = new NamedForces();
            NamedForces.Case design = new NamedForces.Case("design", false, Optional.of(LimitState.ULS), "");
            Table.readEach(tables, problems, table -> {
                Header header = table.header();
                ForceColumns columns = new ForceColumns(header, NAMES, "kN", "kNm");
                TableColumn at = header.require("At");
                double unit = UnitKind.LENGTH.of(at, header);
                table.forEachRow(
                        problems,
                        row -> forces.add(row, columns, row.name(header.find("strut")), unit * row.number(at), design));
            });
            return forces.addedTo(soFar, tables.get(0).place(), problems);
        }
    }

    @Test
    void aNewFormatNeedsOnlyItsMapper() {
        InlineTables read = InlineTables.read("# S\nStrut|At (cm)|Push\nS1|0|5\nS1|250|5", new StrutTables());
        assertThat(read.stations("S1", "design"))
                .extracting(Station::x, station -> station.forces().n())
                .containsExactly(tuple(0.0, -5e3), tuple(2500.0, -5e3));
    }

    @Test
    void tablesAreFoundUnderTitlesAndBelowOneAnother() {
        InlineTables read = InlineTables.read("# S\nRoof beams\n" + HEADER + "A|0|ULS|1\nA|2|ULS|1\n\nFloor beams\n"
                + HEADER + "B|0|ULS|2\nB|3|ULS|2");
        assertThat(read.model().forces()).containsOnlyKeys("A", "B");
        assertThat(read.codes()).isEmpty();
    }

    @Test
    void unitsMayStandInARowOfTheirOwn() {
        InlineTables read =
                InlineTables.read("# S\nMember|x|Combination|N|My\n|cm||daN|kNcm\nA|0|ULS|1|2\nA|300|ULS|1|2");
        assertThat(read.stations("A", "ULS")).last().isEqualTo(new Station(3000, InternalForces.inPlane(10, 0, 2e4)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total", "Grand total:", "Summe", "Razem", "Итого"})
    void aLastRowOfTotalsIsNoMember(String word) {
        InlineTables read = InlineTables.read("# S\n" + HEADER + "A|0|ULS|1\nA|2|ULS|1\n" + word + "|2|ULS|2");
        assertThat(read.model().forces()).containsOnlyKeys("A");
    }

    @Test
    void aBadCellLeavesOnlyItsOwnBarIncomplete() {
        InlineTables read = InlineTables.read("# S\n" + HEADER + "A|0|ULS|1\nA|2|ULS|many\nB|0|ULS|1\nB|2|ULS|1");
        assertThat(read.codes("A")).contains("row-not-read");
        assertThat(read.codes("B")).doesNotContain("row-not-read");
    }

    @Test
    void anUnknownUnitIsAnError() {
        assertThat(InlineTables.read("# S\nMember|x (m)|Combination|N (stone)\nA|0|ULS|1")
                        .codes())
                .containsExactly("bad-header");
    }

    @Test
    void aSheetOfForcesThatIsNotReadIsReported() {
        assertThat(InlineTables.read("# S\n" + HEADER + "A|0|ULS|1\n# Extremes\nKind|FX|FZ\nmax|1|2")
                        .codes())
                .containsExactly("forces-not-read");
    }
}
