package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.castella.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Expected values are a cantilever's closed forms. E I_y of an HEA 300 is 210 GPa times 18 260 cm⁴. */
class SwayTest {
    private static final double EI = 210e3 * 18_263e4;

    /** Two cantilevers, tied by pinned beams at 4 m and 8 m; the second is so weak that it only follows. */
    private static final String FRAME = """
            format: 1
            settings: {swayLimit: LIMIT, shearDeformation: false}
            frame:
              plane: XZ
              nodes: {A: [0, 0, 0], B: [0, 0, 4 m], C: [0, 0, 8 m], D: [6 m, 0, 0], E: [6 m, 0, 4 m], F: [6 m, 0, 8 m]}
              bars:
                - {name: C1, from: A, to: B, section: HEA 300, steel: S355}
                - {name: C2, from: C, to: B, section: HEA 300, steel: S355}
                - {name: P1, from: D, to: E, section: HEA 160, steel: S355, hinges: [start]}
                - {name: P2, from: E, to: F, section: HEA 160, steel: S355, hinges: [start]}
                - {name: MID, from: B, to: E, section: BETWEEN, steel: S355, hinges: [start, end]}
                - {name: TOP, from: C, to: F, section: IPE 300, steel: S355, hinges: [start, end]}
              supports: {A: fixed, D: fixed}
              loads:
                - {case: G, bar: TOP, uniform: 5}
                - {case: W, node: C, force: [6, 0, 0]}
            """;

    private static final double TIP = 6e3 * Math.pow(8000, 3) / 3 / EI;

    private static Cli frame(Path folder, String limit, String between) throws IOException {
        return Cli.checkProject(folder, FRAME.replace("LIMIT", limit).replace("BETWEEN", between));
    }

    @Test
    void eachStoreyIsCheckedAndSoIsTheWholeHeight(@TempDir Path folder) throws IOException {
        Cli run = frame(folder, "H/300", "IPE 300");
        // Halfway up, a cantilever has moved 5/16 of its tip's sway.
        assertThat(sway(run, "C1", "storey 1")).isCloseTo(5 * TIP / 16 / (4000.0 / 300), withinPercentage(0.2));
        assertThat(sway(run, "C2", "storey 2")).isCloseTo(11 * TIP / 16 / (4000.0 / 300), withinPercentage(0.2));
        assertThat(sway(run, "C2", "overall")).isCloseTo(TIP / (8000.0 / 300), withinPercentage(0.2));
        assertThat(run.member("C2").get("status").asString()).isEqualTo("fail");
        assertThat(run.checks("TOP", "member.sway")).isEmpty();
    }

    @Test
    void aRailMakesNoStorey(@TempDir Path folder) throws IOException {
        Cli run = frame(folder, "150", "IPE 120");
        for (String bar : List.of("C1", "C2")) {
            assertThat(run.checks(bar, "member.sway")).hasSize(1);
            assertThat(sway(run, bar, "storey 1")).isCloseTo(TIP / (8000.0 / 150), withinPercentage(0.2));
        }
    }

    @Test
    void aLightBeamThatCarriesAFloorMakesOne(@TempDir Path folder) throws IOException {
        Cli run = Cli.checkProject(
                folder,
                FRAME.replace("LIMIT", "300").replace("BETWEEN", "IPE 120")
                        + "    - {case: G, bar: MID, uniform: 2}\n");
        assertThat(sway(run, "C2", "storey 2")).isCloseTo(11 * TIP / 16 / (4000.0 / 300), withinPercentage(0.2));
    }

    @Test
    void withNoLimitThereIsNoCheck(@TempDir Path folder) throws IOException {
        Cli run =
                Cli.checkProject(folder, FRAME.replace("swayLimit: LIMIT, ", "").replace("BETWEEN", "IPE 300"));
        assertThat(run.checks("C2", "member.sway")).isEmpty();
    }

    @Test
    void aLimitThatCannotBeCheckedIsSaidSo(@TempDir Path folder) throws IOException {
        Cli ultimateOnly = Cli.checkProject(
                folder,
                FRAME.replace("LIMIT", "300").replace("BETWEEN", "IPE 300")
                        + "combinations: [{name: U, type: ULS, factors: {G: 1.35, W: 1.5}}]\n");
        assertThat(ultimateOnly.noteCodes("C1")).contains("sway-unchecked");
        Cli imported = Cli.checkProject(
                folder, "format: 1\nsettings: {swayLimit: 300}\n", Cli.example("hall-robot/hall.xlsx"));
        assertThat(imported.out()).contains("sway-unchecked", "the inputs hold no displacements");
    }

    @Test
    void aBadLimitIsRefused(@TempDir Path folder) throws IOException {
        for (String limit : List.of("0.003", "H/", "tight")) {
            Cli run = frame(folder, limit, "IPE 300");
            assertThat(run.status()).as(limit).isEqualTo(2);
            assertThat(run.err()).contains("swayLimit");
        }
    }

    private static double sway(Cli run, String member, String place) {
        List<JsonNode> checks = run.checks(member, "member.sway").stream()
                .filter(check -> check.get("place").asString().equals(place))
                .toList();
        assertThat(checks).hasSize(1);
        return checks.get(0).get("utilisation").asDouble();
    }
}
