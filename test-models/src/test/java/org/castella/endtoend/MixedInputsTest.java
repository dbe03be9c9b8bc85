package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.castella.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An export together with what the user types beside it. */
class MixedInputsTest {
    private static final String FRAME = """
            members:
              - {name: B1, span: 6 m, section: IPE 300, steel: S355, loads: [{case: G, uniform: 4}]}
            combinations: [{name: ULS1, type: ULS, factors: {G: 1.5}}]
            frame:
              plane: XZ
              nodes: {A: [0, 0, 0], B: [4 m, 0, 0]}
              bars: [{name: own, from: A, to: B, section: IPE 300, steel: S355}]
              supports: {A: pinned, B: roller}
              loads: [{case: G, bar: own, uniform: 10}]
            """;

    @TempDir
    Path folder;

    private Path[] export(Path... more) throws IOException {
        return Stream.concat(
                        Arrays.stream(more),
                        Stream.of(
                                Files.writeString(folder.resolve("nodes.csv"), "Node;X (m);Z (m)\n1;0;0\n2;6;0\n"),
                                Files.writeString(
                                        folder.resolve("bars.csv"),
                                        "Bar;Node 1;Node 2;Section;Material\n2;1;2;IPE 400;S355\n"),
                                Files.writeString(
                                        folder.resolve("forces.csv"),
                                        "Bar/Node/Case;FX (kN);FZ (kN);MY (kNm)\n2/ 1/ 3 (C);0,0;30,0;0,0\n2/ 2/ 3 (C);0,0;-30,0;0,0\n")))
                .toArray(Path[]::new);
    }

    @Test
    void aLoadedFrameMayStandBesideImportedForces() throws IOException {
        Cli run = Cli.checkProject(folder, FRAME, export());
        Map.of("2", 45.0, "B1", 27.0, "own", 30.0)
                .forEach((member, moment) -> assertThat(run.worst(member, "section.bending")
                                .get("demand")
                                .asDouble())
                        .as("q L² / 8 of " + member)
                        .isCloseTo(moment, within(0.01)));
        assertThat(run.noteCodes("2")).doesNotContain("combination-not-exported");
    }

    @Test
    void aBeamsOwnCombinationIsNotMissingFromTheExport() throws IOException {
        assertThat(Cli.checkProject(folder, FRAME.substring(0, FRAME.indexOf("frame:")), export())
                        .noteCodes("2"))
                .doesNotContain("combination-not-exported");
    }

    @Test
    void loadsCannotReachImportedBars() throws IOException {
        for (String joined : List.of(FRAME.replace("bar: own", "bar: 2"), FRAME.replace("from: A", "from: 1"))) {
            Cli run = Cli.checkProject(folder, joined, export());
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("loads cannot be added");
        }
    }

    @Test
    void theOpeningsSheetIsReadAsASpreadsheetShowsIt() throws IOException {
        Path sheet = Files.writeString(
                folder.resolve("openings.csv"),
                "Member;Shape;Height;At\n2.0;circular;200;1 200.5\n;circular;200;3000 4 500\n");
        assertThat(Cli.check(folder, export(sheet))
                        .member("2")
                        .get("openings")
                        .valueStream()
                        .map(opening -> opening.get("x").asDouble()))
                .containsExactly(1200.5, 3000.0, 4500.0);
        Files.writeString(sheet, "Member;Shape;Height;At\n2;;;\n");
        assertThat(Cli.check(folder, export(sheet)).json().get("notes").toString())
                .contains("no-openings-listed");
    }

    /** The second bar is drawn backwards, so its greatest shear is the member's least. */
    @Test
    void anEnvelopeRunsOnThroughAReversedBar() throws IOException {
        Path bars = Files.writeString(
                folder.resolve("bars.csv"),
                "Bar;Node 1;Node 2;Section;Material;Length (m)\n1;1;2;IPE 400;S355;3\n2;3;2;IPE 400;S355;6\n");
        Path forces = Files.writeString(folder.resolve("forces.csv"), """
                Bar/Node/Case;FX (kN);FZ (kN);MY (kNm)
                1/ 1/ ULS+;0,0;90,0;0,0
                1/ 1/ ULS-;0,0;45,0;0,0
                1/ 2/ ULS+;0,0;30,0;180,0
                1/ 2/ ULS-;0,0;15,0;90,0
                2/ 3/ ULS+;0,0;90,0;0,0
                2/ 3/ ULS-;0,0;45,0;0,0
                2/ 2/ ULS+;0,0;-15,0;180,0
                2/ 2/ ULS-;0,0;-30,0;90,0
                """);
        Cli run = Cli.checkProject(folder, "members: [{name: beam, bars: 1 2}]", bars, forces);
        assertThat(run.noteCodes("beam")).contains("envelope-forces");
        assertThat(run.checks("beam", "web.patch"))
                .as("no step in the shear, so no point load")
                .isEmpty();
    }

    @Test
    void aGuessedCodePageIsSaid() throws IOException {
        Path project = Files.writeString(
                folder.resolve("old.yaml"), "title: {project: Café}\n" + FRAME, StandardCharsets.ISO_8859_1);
        assertThat(Cli.check(folder, project).json().get("notes").toString()).contains("code-page");
    }
}
