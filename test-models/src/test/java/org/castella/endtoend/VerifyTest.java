package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.castella.collapse.FeCase;
import org.castella.collapse.Figures;
import org.castella.collapse.PublishedCases;
import org.castella.collapse.RunStudies;
import org.castella.testing.Cli;
import org.castella.testing.Outside;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import tools.jackson.databind.JsonNode;

/** The command, with the real CalculiX. */
@Tag("slow")
class VerifyTest {
    private static final String COMBINATION = "combinations: [{name: ULS, type: ULS, factors: {Q: 1}}]\n";
    /** I 300 x 150 x 8 x 12, welded. */
    private static final String SECTION = "section: {shape: I, h: 300, b: 150, tw: 8, tf: 12}, steel: {fy: 355}";

    private static final double EI_Y = 210_000 * (150 * Math.pow(300, 3) - 142 * Math.pow(276, 3)) / 12;
    private static final double EI_Z = 210_000 * (24 * Math.pow(150, 3) + 276 * Math.pow(8, 3)) / 12;

    @TempDir
    Path folder;

    @Test
    void theExampleCollapsesAsTheReferenceModelDoes() throws Exception {
        Outside.program("ccx");
        Path out = folder.resolve("out");
        Cli run = Cli.run("verify", Cli.example("verify"), "--json", "--keep", "--cores", 1, "--out", out);
        JsonNode collapse = run.member("B1").get("collapse");
        assertThat(60 * collapse.get("loadFactor").asDouble()).isCloseTo(94.7, within(9.47));
        assertThat(60 * collapse.get("loadFactor").asDouble())
                .as("the stored figure, our own")
                .isCloseTo(Figures.stored(PublishedCases.collapses().get(0)).collapse(), within(1.0));
        assertThat(60 * collapse.get("criticalFactor").asDouble()).isCloseTo(179.0, within(9.0));
        assertThat(collapse.get("peak").asBoolean()).isTrue();
        assertThat(collapse.get("combination").asString()).isEqualTo("ULS");
        assertThat(run.noteCodes("B1").contains("fe-below-rules"))
                .isEqualTo(collapse.get("rulesFactor").asDouble()
                        > collapse.get("loadFactor").asDouble());
        assertThat(out.resolve("fe-B1-collapse.inp")).content().contains("*PLASTIC");
        Element piece = (Element) DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(out.resolve("fe-B1.vtu").toFile())
                .getElementsByTagName("Piece")
                .item(0);
        NodeList fields = ((Element) piece.getElementsByTagName("PointData").item(0)).getElementsByTagName("DataArray");
        assertThat(fields.getLength()).isEqualTo(4);
        for (int i = 0; i < fields.getLength(); i++) {
            assertThat(fields.item(i).getTextContent().strip().lines())
                    .hasSize(Integer.parseInt(piece.getAttribute("NumberOfPoints")));
        }
    }

    @Test
    void aStubColumnCarriesWhatItDidInTheLaboratory() {
        FeCase stub = PublishedCases.stubColumns().get(0);
        assertThat(RunStudies.run(stub).collapse())
                .isCloseTo(1327.7, within(0.06 * 1327.7))
                .isCloseTo(Figures.stored(stub).collapse(), within(10.0));
    }

    @Test
    void linearResultsAgreeWithClosedForms() throws IOException {
        Cli run = verify(
                "members:\n"
                        + "- {name: strut, span: 5000, " + SECTION + ", loads: [{case: Q, compression: 100}]}\n"
                        + "- {name: fixed, span: 5000, " + SECTION
                        + ", restraints: {start: fixed, end: fixed}, loads: [{case: Q, compression: 100}]}\n"
                        + "- {name: bent, span: 5000, " + SECTION + ", loads: [{case: Q, endMoments: [50, 50]}]}\n"
                        + "- {name: tube, span: 5000, section: {shape: tube, d: 100, t: 5}, steel: S355, loads: [{case: Q, compression: 10}]}\n",
                "--linear",
                "--mesh",
                "coarse");
        double euler = Math.PI * Math.PI * EI_Z / 25e6;
        double torsion = 80_770 * (2 * 150 * Math.pow(12, 3) + 276 * Math.pow(8, 3)) / 3;
        assertThat(collapse(run, "strut", "criticalFactor") * 100e3 / euler).isCloseTo(1, within(0.02));
        assertThat(collapse(run, "fixed", "criticalFactor") * 100e3 / (4 * euler))
                .isCloseTo(1, within(0.03));
        assertThat(collapse(run, "bent", "criticalFactor") * 50e6 / Math.sqrt(euler * (torsion + euler * 144 * 144)))
                .isCloseTo(1, within(0.03));
        assertThat(collapse(run, "bent", "deflection") / (50e6 * 25e6 / 8 / EI_Y))
                .isCloseTo(1, within(0.01));
        assertThat(run.member("bent").get("collapse").has("loadFactor")).isFalse();
        assertThat(run.noteCodes("tube")).contains("fe-not-modelled");
    }

    @Test
    void aCantileverBendsAsTimoshenkosDoes() throws IOException {
        Cli run = verify(
                "members: [{name: K, bars: K, restraints: {end: free}}]\nframe:\n  nodes: {A: [0, 0, 0], B: [3000, 0, 0]}\n  bars: [{name: K, from: A, to: B, "
                        + SECTION + "}]\n  supports: {A: fixed}\n  loads: [{case: Q, node: B, force: [0, 0, -10]}]\n",
                "--linear",
                "--mesh",
                "coarse");
        assertThat(collapse(run, "K", "deflection") / (1e4 * 27e9 / 3 / EI_Y + 1e4 * 3000 / (80_770 * 288 * 8)))
                .isCloseTo(1, within(0.015));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPartOfASplitBeamDeflectsWithItsWholeSpan(boolean exported) throws IOException {
        Outside.program("ccx");
        Cli run = Cli.run(
                "verify",
                SplitBeam.project(folder, exported, "[]"),
                "--members",
                "1,3",
                "--combination",
                "3",
                "--linear",
                "--mesh",
                "coarse",
                "--json",
                "--write",
                "json",
                "--out",
                folder.resolve("out"));
        for (String part : List.of("1", "3")) {
            assertThat(collapse(run, part, "deflection") / SplitBeam.deflection(33_740e4, 435 * 9.4))
                    .isCloseTo(1, within(0.02));
            assertThat(run.noteCodes(part)).doesNotContain("fe-left-out");
        }
    }

    /** A rail at mid-height halves the length about z alone; a prop in the web's plane does nothing for it. */
    @Test
    void aColumnIsHeldAtANodeOnlyInTheDirectionOfWhatMeetsIt() throws IOException {
        String column = """
                frame:
                  nodes: {A: [0, 0, 0], M: [0, 0, 5000], T: [0, 0, 10000], R: %s}
                  bars:
                    - {name: C1, from: A, to: M, %s}
                    - {name: C2, from: M, to: T, %2$s}
                    - {name: RAIL, from: M, to: R, section: SHS 80x80x4, steel: S355, hinges: [start, end]}
                  supports: {A: [ux, uy, uz, rz], T: [ux, uy, rz], R: fixed}
                  loads: [{case: Q, node: T, force: [0, 0, -100]}]
                """;
        double euler = Math.PI * Math.PI * EI_Z / 1e8;
        Cli rail = verify(column.formatted("[0, 3000, 5000]", SECTION), "--linear", "--mesh", "coarse");
        assertThat(collapse(rail, "C1", "criticalFactor") * 100e3 / (4 * euler)).isCloseTo(1, within(0.03));
        Cli prop = verify(column.formatted("[3000, 0, 5000]", SECTION), "--linear", "--mesh", "coarse");
        assertThat(collapse(prop, "C1", "criticalFactor") * 100e3 / euler).isCloseTo(1, within(0.03));
    }

    /** By Rayleigh's method, a spring K against twist at midspan adds 2 K EI_z / L to the square of the critical moment. */
    @Test
    void aCrossBeamResistsTwistWithTheStiffnessThatCheckGivesIt() throws IOException {
        Cli run = verify("""
                frame:
                  nodes: {A: [0, 0, 0], M: [3000, 0, 0], B: [6000, 0, 0], R: [3000, 6000, 0]}
                  bars:
                    - {name: P1, from: A, to: M, %s}
                    - {name: P2, from: M, to: B, %1$s}
                    - {name: X, from: M, to: R, section: SHS 40x40x3, steel: S355}
                  supports: {A: [ux, uy, uz, rx], B: [uy, uz, rx], R: [uz]}
                  loads: [{case: Q, node: A, moment: [0, 50, 0]}, {case: Q, node: B, moment: [0, -50, 0]}]
                """.formatted(SECTION), "--linear", "--mesh", "coarse");
        double spring =
                1e6 * run.member("P1").get("holds").get(1).get("twistStiffness").asDouble();
        double euler = Math.PI * Math.PI * EI_Z / 36e6;
        double torsion = 80_770 * (2 * 150 * Math.pow(12, 3) + 276 * Math.pow(8, 3)) / 3;
        assertThat(spring).isGreaterThan(3e6);
        assertThat(collapse(run, "P1", "criticalFactor")
                        * 50e6
                        / Math.sqrt(euler * (torsion + euler * 144 * 144) + 2 * spring * EI_Z / 6000))
                .isCloseTo(1, within(0.03));
    }

    /** P c² (a + c) / 3 EI, and the shear in the overhang and the back span. */
    @Test
    void anOverhangTurnsWithItsBackSpan() throws IOException {
        Cli run = verify("""
                frame:
                  plane: XZ
                  nodes: {A: [0, 0, 0], B: [5000, 0, 0], C: [7000, 0, 0]}
                  bars: [{name: S, from: A, to: B, %s}, {name: K, from: B, to: C, %1$s}]
                  supports: {A: pinned, B: roller}
                  loads: [{case: Q, node: C, force: [0, 0, -10]}]
                """.formatted(SECTION), "--linear", "--mesh", "coarse");
        assertThat(collapse(run, "K", "deflection")
                        / (1e4 * 4e6 * 7000 / 3 / EI_Y + 1e4 * 2000 * 1.4 / (80_770 * 288 * 8)))
                .isCloseTo(1, within(0.02));
    }

    @Test
    void aSpanThatChangesSectionIsNotConfirmedByOneOfItsParts() throws IOException {
        Cli run = verify(
                SplitBeam.FRAME.replaceFirst("IPE 450", "IPE 500").replaceFirst("(?s)combinations:.*", ""),
                "--members",
                "2,4",
                "--linear",
                "--mesh",
                "coarse");
        assertThat(run.noteCodes("2")).contains("fe-not-modelled");
        assertThat(run.member("2").has("collapse")).isFalse();
    }

    @Test
    void aSolverThatGivesNothingLeavesTheMemberIncomplete() {
        Cli run = Cli.run(
                "verify",
                Cli.example("verify"),
                "--json",
                "--ccx",
                Outside.program("false"),
                "--write",
                "json",
                "--out",
                folder);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.noteCodes("B1")).contains("fe-failed");
        assertThat(run.member("B1").has("collapse")).isFalse();
    }

    @Test
    void aWrongCallSaysWhatToDo() throws IOException {
        Cli missing = Cli.run("verify", Cli.example("verify"), "--ccx", folder.resolve("none"), "--out", folder);
        assertThat(missing.status()).isEqualTo(2);
        assertThat(missing.err()).contains("no-calculix", "apt install calculix-ccx");
        Cli unknown = verify(
                "members: [{name: B, span: 3000, " + SECTION + ", loads: [{case: Q, uniform: 5}]}]\n",
                "--combination",
                "ULS9");
        assertThat(unknown.status()).isEqualTo(2);
        assertThat(unknown.err()).contains("\"ULS9\"", "have ULS");
    }

    @Test
    void aProjectFileCannotNameTheSolver() throws IOException {
        Cli run = verify("settings: {ccx: solver}\nmembers: [{name: B, span: 3000, " + SECTION
                + ", loads: [{case: Q, uniform: 5}]}]\n");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("settings.ccx");
    }

    private Cli verify(String project, String... options) throws IOException {
        Outside.program("ccx");
        Path file = Files.writeString(folder.resolve("project.yaml"), "format: 1\n" + project + COMBINATION);
        return Cli.run(Stream.concat(
                        Stream.of(
                                "verify",
                                file,
                                "--json",
                                "--write",
                                "json",
                                "--cores",
                                1,
                                "--out",
                                folder.resolve("out")),
                        Arrays.stream(options))
                .toArray());
    }

    private static double collapse(Cli run, String member, String key) {
        return run.member(member).get("collapse").get(key).asDouble();
    }
}
