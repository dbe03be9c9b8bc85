package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.castella.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Members whose ends nothing holds must not pass as if something did. */
class UnheldEndsTest {
    private static final String ONCE =
            "combinations: [{name: U, type: ULS, factors: {G: 1}}, {name: S, type: SLS, factors: {G: 1}}]\n";

    @TempDir
    Path folder;

    private static String bar(String name, String from, String to, String section) {
        return "    - {name: " + name + ", from: " + from + ", to: " + to + ", section: " + section
                + ", steel: S355}\n";
    }

    private static double value(Cli run, String member, String id, String symbol) {
        return run.worst(member, id).get("values").get(symbol).asDouble();
    }

    /** HEA 200 has I_z = 1336 cm⁴, so 192 kN buckle a 6 m cantilever sideways. */
    @Test
    void aColumnWithAMomentOrABracketAtItsTopIsACantilever() throws IOException {
        Cli run = Cli.checkProject(
                folder,
                ONCE + """
                frame:
                  plane: XZ
                  nodes: {A: [0, 0, 0], B: [0, 0, 6 m], C: [5 m, 0, 0], D: [5 m, 0, 6 m], E: [6 m, 0, 6 m]}
                  supports: {A: fixed, C: fixed}
                  loads:
                    - {case: G, node: B, force: [0, 0, -200], moment: [0, 10, 0]}
                    - {case: G, node: D, force: [0, 0, -200]}
                    - {case: G, node: E, force: [0, 0, -5]}
                  bars:
                """ + bar("pole", "A", "B", "HEA 200") + bar("post", "C", "D", "HEA 200")
                        + bar("arm", "D", "E", "HEA 200"));
        for (String column : List.of("pole", "post")) {
            assertThat(value(run, column, "member.flexural-z", "NcrZ")).isCloseTo(192.3, within(1.0));
            assertThat(run.verdict(column)).isEqualTo("fail");
        }
    }

    /** Under q on the overhang the tip drops by q c³ (4 a + 3 c) / 24 EI, and shear adds a little. The far end may turn on plan. */
    @Test
    void anOverhangHasAFreeTipAndIsHeldOverItsSupport() throws IOException {
        Cli run = Cli.checkProject(
                folder,
                ONCE + """
                members: [{name: beam, bars: [back, tip]}, {name: strut, bars: [s1, s2]}]
                frame:
                  plane: XZ
                  nodes: {A: [0, 0, 0], B: [6 m, 0, 0], C: [9 m, 0, 0], D: [0, 0, 1 m], E: [6 m, 0, 1 m], F: [6.1 m, 0, 1 m]}
                  supports: {A: pinned, B: roller, D: pinned, E: roller}
                  loads: [{case: G, bar: tip, uniform: 10}, {case: G, node: F, force: [-50, 0, 0]}]
                  bars:
                """ + bar("back", "A", "B", "IPE 400") + bar("tip", "B", "C", "IPE 400")
                        + bar("s1", "D", "E", "IPE 400") + bar("s2", "E", "F", "IPE 400"));
        double bending = 10 * Math.pow(3000, 3) * 33_000 / (24 * 210e3 * 23130e4);
        assertThat(run.member("beam").get("deflection").asDouble()).isBetween(bending, 1.04 * bending);
        assertThat(run.noteCodes("beam")).contains("free-end", "overhang").doesNotContain("cantilever-root");
        assertThat(value(run, "strut", "member.flexural-y", "LcrY")).isCloseTo(6200, within(0.01));
        assertThat(run.noteCodes("beam")).contains("no-self-weight");
        double euler = Math.PI * Math.PI * 210e3 * 1318e4 / 6000 / 6000 / 1e3;
        assertThat(value(run, "strut", "member.flexural-z", "NcrZ")).isBetween(0.9 * euler, euler);
    }

    /** Its loads follow its shape, so second order adds no moment. EN 1993-1-1, 6.3.1.2 gives χ = 0.14 at this α_cr. */
    @Test
    void anArchNearItsCriticalLoadFails() throws IOException {
        String nodes = IntStream.rangeClosed(0, 8)
                .mapToObj(i -> "N" + i + ": [" + 2500 * i + ", 0, " + 250 * i * (8 - i) + "]")
                .collect(Collectors.joining(", "));
        String bars = IntStream.range(0, 8)
                .mapToObj(i -> bar("A" + i, "N" + i, "N" + (i + 1), "CHS 168.3x8"))
                .collect(Collectors.joining());
        Cli run = Cli.checkProject(
                folder,
                ONCE + "frame:\n  plane: XZ\n  nodes: {" + nodes + "}\n  supports: {N0: pinned, N8: pinned}\n"
                        + "  loads: [{case: G, node: [N1, N2, N3, N4, N5, N6, N7], force: [0, 0, -34]}]\n  bars:\n"
                        + bars);
        assertThat(run.json().get("analysis").get(0).get("alphaCr").asDouble()).isBetween(1.1, 1.2);
        assertThat(run.worst("A0", "member.flexural-y").get("utilisation").asDouble())
                .isCloseTo(1.04, within(0.02));
    }

    /** The two halves of a pinned column have the Euler load of the whole, 769 kN. */
    @Test
    void aSplitColumnInSpaceBucklesAsOne() throws IOException {
        Cli run = Cli.checkProject(
                folder, ONCE + """
                frame:
                  nodes: {A: [0, 0, 0], B: [0, 0, 3 m], C: [0, 0, 6 m]}
                  supports: {A: [ux, uy, uz, rz], C: [ux, uy]}
                  loads: [{case: G, node: C, force: [0, 0, -650]}]
                  bars:
                """ + bar("lower", "A", "B", "HEA 200") + bar("upper", "B", "C", "HEA 200"));
        assertThat(value(run, "upper", "member.flexural-z", "NcrZ")).isCloseTo(769, within(8.0));
        assertThat(run.verdict("upper")).isEqualTo("fail");
    }

    @Test
    void aSplitBeamWithoutCoordinatesBucklesAsOne() throws IOException {
        Path[] tables = {
            Files.writeString(
                    folder.resolve("nodes.csv"),
                    "Node;X (m);Z (m);Support\n1;0;0;Pinned\n2;3;0;\n3;9;0;Pinned\n4;0;5;Fixed\n5;4;5;\n"),
            Files.writeString(
                    folder.resolve("bars.csv"),
                    "Bar;Node 1;Node 2;Section;Material\n1;1;2;IPE 400;S355\n2;3;2;IPE 400;S355\n3;4;5;IPE 400;S355\n"),
            Files.writeString(folder.resolve("forces.csv"), """
                    Bar/Node/Case;FX (kN);FZ (kN);MY (kNm)
                    1/ 1/ 3 (C);0,0;67,5;0,0
                    1/ 2/ 3 (C);0,0;22,5;135,0
                    2/ 3/ 3 (C);0,0;67,5;0,0
                    2/ 2/ 3 (C);0,0;-22,5;135,0
                    3/ 4/ 3 (C);0,0;10,0;-40,0
                    3/ 5/ 3 (C);0,0;10,0;0,0
                    """)
        };
        Cli whole = Cli.checkProject(folder, "members: [{name: beam, bars: 1 2}]", tables);
        assertThat(whole.verdict("beam")).isEqualTo("fail");
        assertThat(whole.member("beam").get("notes").toString()).contains("Bar 2 (x from its own start)");
        assertThat(whole.noteCodes("3"))
                .as("the Support column shows which end is the tip")
                .contains("free-end");

        Cli split = Cli.check(folder, tables);
        assertThat(List.of(split.verdict("1"), split.verdict("2"))).containsOnly("fail");
        assertThat(split.member("1").get("utilisation").asDouble())
                .isCloseTo(whole.member("beam").get("utilisation").asDouble(), within(1e-6));

        Cli held = Cli.checkProject(
                folder, "members: [{name: 1, restraints: {end: held}}, {name: 2, restraints: {end: held}}]", tables);
        assertThat(held.status()).as(held.out()).isZero();
    }
}
