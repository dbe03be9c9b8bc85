package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.castella.testing.Cli;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** {@code size} on members that are parts of a run, or that the frame does not hold. */
@Tag("slow")
class SizeRunsTest {
    private static final List<String> PARTS = List.of("1", "2", "3");

    @TempDir
    Path folder;

    private Cli size(Path project) {
        return Cli.run("size", project, "--json", "--write", "json", "--out", folder.resolve("sized"));
    }

    private Cli size(String yaml) throws IOException {
        return size(Files.writeString(folder.resolve("frame.yaml"), "format: 1\n" + yaml));
    }

    private Cli checkSized() {
        return Cli.check(folder, folder.resolve("sized/sized.yaml"));
    }

    private static String section(Cli run, String member) {
        return run.member(member).get("section").get("name").asString();
    }

    /** Solid, HEA 360 (33,090 cm⁴) deflects 54 mm and HEA 400 (45,070 cm⁴) 40 mm, against 48; openings add to that. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSplitBeamGetsOneSectionThatIsStiffEnoughOverItsSpan(boolean exported) throws IOException {
        Cli run = size(SplitBeam.project(
                folder, exported, "[{name: 2, deflectionLimit: 250, sizing: {families: [HEA], maxDepth: 390}}]"));
        Cli checked = checkSized();
        for (String part : PARTS) {
            assertThat(section(checked, part)).isEqualTo(section(run, "2"));
            assertThat(checked.member(part).get("status").asString()).isEqualTo("pass");
        }
        assertThat(section(run, "2")).isEqualTo("HEA 400");
        assertThat(checked.member("2").get("deflection").asDouble())
                .isBetween(0.99 * SplitBeam.deflection(45_070e4, 371 * 11), 48.0);
        assertThat(run.noteCodes("1")).contains("sized-as-run").doesNotContain("forces-stale");
    }

    @Test
    void onlyThePartsThatAskForOpeningsGetThem() throws IOException {
        size(SplitBeam.project(
                folder, false, "[{name: 2, deflectionLimit: 250, sizing: {families: [IPE], minOpening: 300}}]"));
        Cli checked = checkSized();
        assertThat(checked.member("2").get("openings")).isNotEmpty();
        assertThat(checked.member("2").get("deflection").asDouble()).isBetween(30.0, 48.0);
        for (String part : List.of("1", "3")) {
            assertThat(checked.member(part).get("openings")).isEmpty();
            assertThat(section(checked, part)).isEqualTo(section(checked, "2"));
        }
        assertThat(checked.status()).isZero();
    }

    @Test
    void aPartIsNotLightenedUntilItsNeighbourOfAnotherSectionFails() throws IOException {
        size("members: [{name: 1, deflectionLimit: 250}, {name: 2, sizing: {families: [HEA], maxDepth: 490}}]\n"
                + SplitBeam.FRAME.replace(
                        "to: 3, section: IPE 450, steel: S355}\n    - {name: 3",
                        "to: 3, section: IPE 600, steel: S355}\n    - {name: 3"));
        Cli checked = checkSized();
        assertThat(section(checked, "1")).isEqualTo("IPE 450");
        assertThat(checked.member("1").get("deflection").asDouble()).isBetween(35.0, 48.0);
        assertThat(checked.status()).isZero();
    }

    /** w L⁴ / 8 EI is 25.5 mm for IPE 300 (8356 cm⁴), against a limit of 22.2. */
    @Test
    void aFasciaDoesNotLightenTheCantileversThatCarryIt() throws IOException {
        Cli run = size("""
                members:
                  - {name: K1, deflectionLimit: 180, sizing: {families: [IPE]}}
                  - {name: K2, deflectionLimit: 180, sizing: {families: [IPE]}}
                frame:
                  nodes: {A: [0, 0, 3000], B: [4000, 0, 3000], C: [0, 5000, 3000], D: [4000, 5000, 3000]}
                  bars:
                    - {name: K1, from: A, to: B, section: IPE 300, steel: S355}
                    - {name: K2, from: C, to: D, section: IPE 300, steel: S355}
                    - {name: EDGE, from: B, to: D, section: IPE 160, steel: S355, hinges: [start, end]}
                  supports: {A: fixed, C: fixed}
                  loads: [{case: G, bar: [K1, K2], uniform: 6}, {case: Q, bar: [K1, K2], uniform: 8}]
                """);
        JsonNode cantilever = run.member("K1");
        assertThat(cantilever.get("section").get("h").asDouble()).isGreaterThan(300);
        assertThat(cantilever.get("deflection").asDouble()).isBetween(5.0, 4000 / 180.0);
        assertThat(checkSized().status()).isZero();
    }

    /** H L³ / 3 EI is more than 4000/500 = 8 mm for any I below 12,700 cm⁴, and 60 kNm needs far less. */
    @Test
    void saysThatItDoesNotSizeForSway() throws IOException {
        Cli run = size("""
                settings: {swayLimit: 500}
                members: [{name: C, sizing: {families: [HEA]}}]
                frame:
                  plane: XZ
                  nodes: {A: [0, 0, 0], B: [0, 0, 4000]}
                  bars: [{name: C, from: A, to: B, section: HEA 300, steel: S355}]
                  supports: {A: fixed}
                  loads: [{case: Q, node: B, force: [10, 0, 0]}]
                """);
        assertThat(run.noteCodes("C")).contains("not-sized-for");
        assertThat(run.status()).isEqualTo(1);
    }
}
