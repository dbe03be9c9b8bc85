package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.castella.engine.base.note.Problems;
import org.castella.mappers.project.ProjectFile;
import org.castella.mappers.project.writer.ProjectWriter;
import org.castella.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ProjectFileTest {
    static final String BEAM = """
            format: 1
            members:
              - name: B1
                span: 12 m
                section: {shape: I, h: 600, b: 190, tw: 9.4, tf: 14.6}
                steel: S355
                openings:
                  - {shape: circular, height: 400, at: 600, spacing: 600, count: 19}
                restraints: {top: continuous}
                loads:
                  - {case: G, uniform: 10}
                  - {case: Q, uniform: 5}
            combinations:
              - {name: ULS1, type: ULS, factors: {G: 1.35, Q: 1.5}}
              - {name: SLS1, type: SLS, factors: {G: 1, Q: 1}}
            """;

    @TempDir
    Path folder;

    @Test
    void aFreeStandingBeamHasTheMomentOfStatics() throws IOException {
        Cli run = Cli.checkProject(folder, BEAM);
        assertThat(run.status()).as(run.err()).isZero();
        JsonNode bending = run.worst("B1", "opening.bending");
        assertThat(bending.get("x").asDouble()).isEqualTo(6000);
        assertThat(bending.get("demand").asDouble()).isCloseTo(21 * 144 / 8.0, within(1e-4));
        assertThat(run.noteCodes("B1")).contains("no-self-weight");
        assertThat(folder.resolve("out/results.json"))
                .content(StandardCharsets.UTF_8)
                .isEqualTo(run.out());
    }

    @Test
    void selfWeightEndMomentsAndPartLoadsAddUp() throws IOException {
        Cli run = Cli.checkProject(
                folder,
                BEAM.replace(
                        "{case: Q, uniform: 5}",
                        "{case: Q, trapezoid: [0, 6], to: 6 m}\n      - {case: Q, endMoments: [-40, -20]}\n      - {case: G, selfWeight: true}"));
        double volume = (2 * 190 * 14.6 + 570.8 * 9.4) * 12_000 - 19 * Math.PI * 200 * 200 * 9.4;
        double weight = volume * 7850e-9 * 9.81e-3 / 12;
        // The triangle is 18 kN at 4 m, so the far reaction is 6 kN.
        double moment = 1.35 * (10 + weight) * 18 + 1.5 * (6 * 6 - 30);
        assertThat(run.checks("B1", "opening.bending").get(9).get("demand").asDouble())
                .isCloseTo(moment, within(1e-3));
    }

    @Test
    void aFilledTubesSelfWeightHoldsItsConcrete() throws IOException {
        Cli run = Cli.checkProject(folder, """
        format: 1
        members:
          - name: B1
            span: 6 m
            section: {shape: filled-tube, d: 300, t: 10, concrete: C30/37}
            steel: S355
            loads: [{case: G, selfWeight: true}]
        combinations: [{name: ULS1, type: ULS, factors: {G: 1}}]
        """);
        double weight = Math.PI * ((150 * 150 - 140 * 140) * 7850 + 140 * 140 * 2500) * 9.81e-9;
        assertThat(run.worst("B1", "section.shear").get("demand").asDouble()).isCloseTo(weight * 6 / 2, within(1e-4));
    }

    @Test
    void anOverloadedBeamFailsWithStatusOne() throws IOException {
        Cli run = Cli.checkProject(folder, BEAM.replace("uniform: 10", "uniform: 60"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().get("status").asString()).isEqualTo("fail");
    }

    @Test
    void aLoadThatNoCombinationHoldsIsNeverAPass() throws IOException {
        Cli run = Cli.checkProject(
                folder, BEAM.replace("{case: Q, uniform: 5}", "{case: Q, uniform: 5}\n      - {case: q, uniform: 50}"));
        assertThat(run.member("B1").get("status").asString()).isEqualTo("incomplete");
        assertThat(run.noteCodes("B1")).contains("case-not-combined");
    }

    @Test
    void combinationsAreMadeWhereNoneAreGiven() throws IOException {
        Cli run = Cli.checkProject(folder, BEAM.substring(0, BEAM.indexOf("combinations")));
        assertThat(run.worst("B1", "opening.bending").get("demand").asDouble()).isCloseTo(21 * 144 / 8.0, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{shape: I, h: 600, b: 190, tw: 9.4, tf: 14.6}|IPE 610|line 5, members[0].section|nearest is IPE 600",
                "steel: S355|steel: S350|line 6|\"S350\" is not known; the nearest name is S",
                "span: 12 m|span: 12|line 4|for metres write 12 m",
                "span: 12 m|span: 12 yd|line 4|its unit must be one of mm",
                "span: 12 m|bars: 7|line 3|both bars and loads",
                "restraints:|restraint:|line 9|nearest is \"restraints\"",
                "tw: 9.4|tw: 9,4|line 5|decimal comma",
                "spacing: 600|spacing: 390|line 8, members[0].openings[0]|overlaps the one at 600 mm",
                "height: 400|height: 580|line 8|cuts a flange",
                "count: 19|count: 20|line 8|past an end",
                "count: 19|count: 19, filled: [20]|line 8|the row has 19",
                "shape: circular|shape: round|line 8|not one of circular, rectangular",
                "shape: circular|shape: rectangular|line 8|\"length\" is missing",
                "uniform: 5|point: 5, at: 13 m|line 3|beyond its span",
                "uniform: 5|point: 5, at: 6|line 12|for metres write 6 m",
                "uniform: 5|uniform: 5, at: 3000|line 12|not a key of a \"uniform\" load",
                "Q: 1.5|S: 1.5|line 14|no load case \"S\"",
                "format: 1|format: 2|line 1|reads up to 1",
                "format: 1|settings: {gammaM0: 0.1}|line 1|outside the range 1 to 2",
                "format: 1|import: [lost.xlsx]|line 1, import[0]|There is no file",
                "{top: continuous}|{top: continuous|line|not valid YAML",
                "steel: S355|span: 9 m|line 6|given twice"
            })
    void badInputNamesItsPlaceAndValue(String right, String wrong, String place, String message) throws IOException {
        Cli run = Cli.checkProject(folder, BEAM.replace(right, wrong));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("project.yaml, " + place, message).doesNotContain("Exception", "\tat ");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void everyErrorIsToldAtOnce() throws IOException {
        Cli run = Cli.checkProject(
                folder,
                BEAM.replace(
                                "members:\n",
                                "members:\n  - {name: A, bars: 4}\n  - {name: C, span: 5 m, section: IPE 1, stele: S355}\n")
                        .replace("count: 19", "count: 25"));
        assertThat(run.json()
                        .get("notes")
                        .valueStream()
                        .map(note -> note.get("code").asString()))
                .containsExactlyInAnyOrder("unknown-bar", "section-unknown", "unknown-key", "opening-misplaced");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void anyEncodingAndLineEndGivesTheSameResult(String encoding) throws IOException {
        Path file = Files.write(
                folder.resolve("mödel file.txt".replace("ö", "o")),
                BEAM.replace("B1", "Träger 1").replace("\n", "\r\n").getBytes(Charset.forName(encoding)));
        assertThat(Cli.check(folder, file).member("Träger 1").get("utilisation"))
                .isEqualTo(Cli.checkProject(folder, BEAM).member("B1").get("utilisation"));
    }

    @Test
    void jsonAndAnotherLocaleGiveTheSameResult() throws IOException {
        String json = ProjectWriter.json(
                ProjectFile.parse("p", BEAM, List.of(), new Problems()).orElseThrow());
        JsonNode expected = Cli.checkProject(folder, BEAM).member("B1");
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(Cli.check(folder, Files.writeString(folder.resolve("p.json"), json.replace(", ", ",\n\t")))
                            .member("B1"))
                    .isEqualTo(expected);
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void anOpeningsSheetSaysWhatAProjectFileDoes() throws IOException {
        JsonNode expected = Cli.checkProject(folder, BEAM).member("B1");
        Path sheet = Files.writeString(folder.resolve("openings.csv"), """
                Member;Shape;Height (cm);At (m);Spacing;Count;Top restraint;h;b;tw;tf
                B1;circular;40;0,6;600;9;continuous;600;190;9,4;14,6
                ;Circular;40;6;600 mm;10;;;;;
                """);
        String rest = BEAM.lines()
                .filter(line -> !line.matches(" *(section|openings|- \\{shape|restraints).*"))
                .collect(Collectors.joining("\n"));
        assertThat(Cli.checkProject(folder, rest, sheet).member("B1")).isEqualTo(expected);

        Files.writeString(sheet, Files.readString(sheet).replace(";Circular;40", ";Circular;4o"));
        assertThat(Cli.checkProject(folder, rest, sheet).err()).contains("openings.csv, line 3", "\"4o\"");
    }
}
