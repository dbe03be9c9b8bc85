package org.castella.mappers.project.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.MemberDescription;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.input.OpeningRow;
import org.castella.engine.model.input.RestraintLayout;
import org.castella.engine.model.member.Opening;
import org.castella.mappers.InputFile;
import org.castella.mappers.programs.ProgramTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpeningsSheetTest {
    @TempDir
    Path folder;

    private MemberDescription read(String table) throws IOException {
        Path file = Files.writeString(folder.resolve("openings.csv"), table);
        Problems problems = new Problems();
        Model model = ProgramTables.importer(new OpeningsSheet()).read(List.of(InputFile.of(file)), problems);
        problems.stopOnErrors();
        assertThat(model.descriptions()).hasSize(1);
        return model.descriptions().get(0);
    }

    @Test
    void aHeadersUnitHoldsForItsColumnAndARowWithoutANameGoesOn() throws IOException {
        MemberDescription beam = read("""
                Member|Shape|Height (cm)|Length|At (m)|Offset
                B1|circular|30||1.5; 2.5|
                |rectangular|20|450|4|-35
                """);
        assertThat(beam.openings().stream().map(OpeningRow::first))
                .extracting(Opening::x, Opening::height, Opening::length, Opening::offset)
                .containsExactly(
                        tuple(1500.0, 300.0, 300.0, 0.0),
                        tuple(2500.0, 300.0, 300.0, 0.0),
                        tuple(4000.0, 200.0, 450.0, -35.0));
    }

    @Test
    void eachColumnGoesToItsOwnFlangeAndAxis() throws IOException {
        MemberDescription beam = read("""
                Member|Shape|Height|At|Top restraint|Bottom restraint|Bottom restraints at|Buckling length y|Buckling length z
                B1|circular|300|1500|continuous|2000|500; 7500|9000|3000
                """);
        RestraintLayout held = Objects.requireNonNull(beam.restraints());
        assertThat(held.top().continuous()).isTrue();
        assertThat(held.bottom()).isEqualTo(new RestraintLayout.Flange(false, 2000, List.of(500.0, 7500.0)));
        assertThat(List.of(beam.design().bucklingLengthY(), beam.design().bucklingLengthZ()))
                .containsExactly(9000.0, 3000.0);
    }

    @Test
    void rowsThatContradictEachOtherAreRefused() {
        assertThatThrownBy(() -> read("""
                        Member|Steel|Shape|Height|At
                        B1|S235|circular|300|1500
                        B1|S355|circular|300|2500
                        """)).isInstanceOf(InputException.class).hasMessageContaining("contradicts");
    }

    @Test
    void twoPlacesWithOnlyACommaBetweenThemAreNotOneNumber() throws IOException {
        String table = "Member;Shape;Height;At\nB1;circular;300;";
        assertThatThrownBy(() -> read(table + "4000,7000")).hasMessageContaining("can be read in two ways");
        assertThat(read(table + "4000,75").openings().get(0).first().x()).isEqualTo(4000.75);
    }
}
