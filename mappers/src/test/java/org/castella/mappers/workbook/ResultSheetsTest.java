package org.castella.mappers.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.base.note.Problems;
import org.castella.engine.result.Results;
import org.castella.exchange.xlsx.Xlsx;
import org.castella.exchange.xlsx.content.SheetCell;
import org.castella.exchange.xlsx.content.SheetColumn;
import org.castella.exchange.xlsx.content.TableSheet;
import org.castella.exchange.xlsx.content.Tone;
import org.castella.mappers.InputFile;
import org.castella.mappers.SheetRows;
import org.castella.mappers.programs.ProgramTables;
import org.castella.mappers.project.Projects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultSheetsTest {
    /** Our sheets have a title and a line of explanation above the header. */
    private static final int HEADER = 2;

    @TempDir
    Path folder;

    private Path workbook(String yaml) throws IOException {
        Path file = folder.resolve("utilisation.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            UtilisationWorkbook.write(Projects.checked(Projects.model(yaml)), out);
        }
        return file;
    }

    /** A cantilever 2 m along X. The support balances the force and its moment r × F = (0, 6, 4) kNm. */
    @Test
    void reactionsAreInKilonewtonsAlongAndAboutTheGlobalAxes() throws IOException {
        Path file = workbook("""
                settings: {imperfections: none, analysis: first-order}
                frame:
                  nodes: {A: [0, 0, 0], B: [2 m, 0, 0]}
                  bars: {name: 1, from: A, to: B, section: HEB 200, steel: S235}
                  supports: {A: fixed}
                  loads: {case: G, node: B, force: [1, 2, -3], moment: [0.5, 0, 0]}
                combinations: {name: ULS1, type: ULS, factors: {G: 1}}
                """);
        assertThat(SheetRows.of(file, "Reactions", HEADER)
                        .under("Node", "FX (kN)", "FY (kN)", "FZ (kN)", "MX (kNm)", "MY (kNm)", "MZ (kNm)"))
                .containsExactly("A|-1|-2|3|-0.5|-6|-4");
    }

    /** A 100 x 10 flat of S235 yields at 235 kN. */
    @Test
    void theWorstMemberComesFirstWithItsDemandAndResistance() throws IOException {
        Path file = workbook("""
                members:
                  - {name: light, span: 1 m, section: {shape: flat, h: 100, b: 10}, steel: S235, connection: {type: concentric}, loads: {case: G, tension: 47}}
                  - {name: heavy, span: 1 m, section: {shape: flat, h: 100, b: 10}, steel: S235, connection: {type: concentric}, loads: {case: G, tension: 282}}
                combinations: {name: ULS1, type: ULS, factors: {G: 1}}
                """);
        assertThat(SheetRows.of(file, "Summary", HEADER).under("Member", "Length (mm)", "Utilisation", "Status"))
                .containsExactly("heavy|1000|1.2|fail", "light|1000|0.2|pass");
        assertThat(SheetRows.of(file, "Checks", HEADER).under("Member", "Demand", "Resistance", "Unit"))
                .contains("heavy|282|235|kN");
        assertThat(SheetRows.of(file, "Chart", HEADER).under("pass", "fail")).containsExactly("|1.2", "0.2|");
    }

    /** Each chord is a 200 x 10 flange with 90 x 10 of web: 29 cm². Near midspan each carries half of wL²/8. */
    @Test
    void theWebsSheetsHaveEachOpeningPostAndChord() throws IOException {
        Path file = workbook("""
                members:
                  - name: B1
                    span: 6 m
                    section: {shape: I, h: 400, b: 200, tw: 10, tf: 10}
                    steel: S235
                    openings: {shape: rectangular, height: 200, length: 300, at: 2750, spacing: 500, count: 2}
                    restraints: {top: continuous}
                    loads: {case: G, uniform: 10}
                combinations: {name: ULS1, type: ULS, factors: {G: 1}}
                """);
        assertThat(SheetRows.of(file, "Openings and posts", HEADER).under("x (mm)", "Height (mm)", "Length (mm)"))
                .containsSubsequence("2750|200|300", "3000||200", "3250|200|300");
        List<String> chords =
                SheetRows.of(file, "Vierendeel", HEADER).under("Role", "A (cm²)", "z1 (mm)", "N (kN)", "M (kNm)");
        assertThat(chords)
                .filteredOn(row -> row.startsWith("chord|"))
                .isNotEmpty()
                .allSatisfy(row -> {
                    double[] cells = Stream.of(row.split("\\|", -1))
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray();
                    assertThat(cells[0]).isEqualTo(29);
                    double halfOfMoment = -cells[2] * cells[1] / 1000 + cells[3];
                    assertThat(halfOfMoment).isCloseTo(45.0 / 2, withinPercentage(2));
                });
    }

    @Test
    void aFailureJustOverOneIsNeverShownAsOne() {
        assertThat(VerdictCells.utilisation(1.001, true)).isEqualTo(new SheetCell.Figure(1.001, 2, Tone.BAD));
        assertThat(VerdictCells.utilisation(1, true)).isEqualTo(new SheetCell.Figure(1, 0, Tone.PLAIN));
    }

    /** An IPE 200 of S235 has a plastic moment of 52 kNm. */
    @Test
    void eachRowOfTheUsersTableGetsItsOwnBarsVerdict() throws IOException {
        List<SheetColumn> columns = Stream.of(
                        "Member", "Section", "Steel", "Combination", "x (mm)", "N (kN)", "Vz (kN)", "My (kNm)")
                .map(SheetColumn::text)
                .toList();
        List<List<SheetCell>> rows = Stream.of("a 0 5", "a 500 5", "b 0 90", "b 500 90")
                .map(row -> row.split(" ", -1))
                .map(row -> Stream.of(row[0], "IPE 200", "S235", "ULS1", row[1], "0", "0", row[2])
                        .map(SheetCell::of)
                        .toList())
                .toList();
        Path users = folder.resolve("forces.xlsx");
        try (OutputStream out = Files.newOutputStream(users)) {
            Xlsx.write(List.of(TableSheet.of("Forces", columns, rows)), out);
        }
        InputFile input = InputFile.of(users);
        Results results = Projects.checked(ProgramTables.importer().read(List.of(input), new Problems()));
        WorkbookAnnotator annotator = new WorkbookAnnotator();
        Path copy = folder.resolve(annotator.outputName(input).orElseThrow());
        try (OutputStream out = Files.newOutputStream(copy)) {
            annotator.annotate(input, results, out);
        }
        assertThat(SheetRows.of(copy, "Forces", 0).under("Member", "My (kNm)", "Castella status"))
                .containsExactly("a|5|pass", "a|5|pass", "b|90|fail", "b|90|fail");
    }
}
