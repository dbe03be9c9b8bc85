package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.castella.engine.model.section.DoubleAngle;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.testing.Cli;
import org.castella.testing.Imported;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What holds, weakens and bends a brace at its ends. Expected values are worked by hand from the tables' properties. */
class StrutsAndTiesTest {
    private static final String BARS = "Bar;Node 1;Node 2;Section;Material;Length (m)\n";
    private static final String NODES = "Node;X (m);Y (m);Z (m);Support code\n";
    private static final String ULS =
            "Combinations;Name;Analysis type;Combination type;Definition\n3 (C);ULS;Linear Combination;ULS;1*1.35\n";

    @TempDir
    Path folder;

    private Cli alone(String... members) throws IOException {
        return Cli.checkProject(folder, "format: 1\nmembers:\n  - " + String.join("\n  - ", members) + "\n");
    }

    private static double value(Cli run, String member, String check, String key) {
        return run.worst(member, check).get(key).asDouble();
    }

    /** Four panels of 3 m, 2 m deep. The diagonal u1 is 2.5 m long and takes 1.35 × 1.25 times the load. */
    private Cli warren(double load, String connection) throws IOException {
        StringBuilder nodes = new StringBuilder("B4: [12000,0,0]");
        StringBuilder bars = new StringBuilder();
        for (int i = 0; i < 4; i++) {
            nodes.append(", B%d: [%d,0,0], T%d: [%d,0,2000]".formatted(i, 3000 * i, i, 3000 * i + 1500));
            String bar = "    - {name: %s, from: %s, to: %s, section: %s, steel: S235%s}\n";
            String hinged = ", hinges: [start, end]";
            bars.append(bar.formatted("b" + i, "B" + i, "B" + (i + 1), "HEA 120", ""));
            bars.append(bar.formatted("u" + i, "B" + i, "T" + i, i == 0 ? "L 80x8" : "L 50x5", hinged));
            bars.append(bar.formatted("d" + i, "T" + i, "B" + (i + 1), i == 3 ? "L 80x8" : "L 50x5", hinged));
            bars.append(i == 3 ? "" : bar.formatted("t" + i, "T" + i, "T" + (i + 1), "HEA 140", ""));
        }
        return Cli.checkProject(folder, """
                format: 1
                members: [{name: u1, connection: {type: %s}}, {name: d2, connection: {type: %s}}]
                frame:
                  plane: XZ
                  nodes: {%s}
                  supports: {B0: pinned, B4: roller}
                  loads: [{case: G, node: [T0, T1, T2, T3], force: [0, 0, %s]}]
                  bars:
                %s""".formatted(connection, connection, nodes, -load, bars));
    }

    @Test
    void aWeldedDiagonalBetweenChordsHasItsFixityInTheFrameToo() throws IOException {
        // λ_v = 2.736 and λ_eff = 2.265, so N_b = 18.89 kN, above the 15.1 kN of Euler's pinned strut.
        Cli run = warren(10, "welded");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.noteCodes("u1")).doesNotContain("braces-taken-as-slack");
        assertThat(value(run, "u1", "member.flexural-v", "utilisation")).isCloseTo(16.875 / 18.89, withinPercentage(2));
        assertThat(warren(12, "welded").verdict("u1")).isEqualTo("fail");
    }

    @Test
    void aPinnedDiagonalOfAWarrenTrussBucklesAndDoesNotGoSlack() throws IOException {
        assertThat(warren(10, "concentric").noteCodes("u1"))
                .contains("frame-buckles")
                .doesNotContain("braces-taken-as-slack");
    }

    @Test
    void aPostThatNoChordHoldsAtBothEndsEarnsNoFixity() throws IOException {
        // λ_v = 3.70 and χ = 0.0671, so N_b = 22.65 kN; Euler's load is 24.8 kN.
        Cli free = alone(
                "{name: P, span: 5 m, section: L 80x8, steel: S275, connection: {type: bolted, bolts: 2}, loads: [{case: G, compression: 25}]}");
        assertThat(value(free, "P", "member.flexural-v", "utilisation")).isCloseTo(33.75 / 22.65, withinPercentage(1));
        Cli framed = Cli.checkProject(folder, """
                format: 1
                members: [{name: P, connection: {type: welded}}]
                frame:
                  plane: XZ
                  nodes: {A: [0,0,0], B: [0,0,5000], C: [4000,0,5000]}
                  bars:
                    - {name: P, from: A, to: B, section: L 80x8, steel: S275, hinges: [end]}
                    - {name: B, from: B, to: C, section: HEA 200, steel: S275}
                  supports: {A: pinned, C: pinned}
                  loads: [{case: G, node: B, force: [0,0,-10]}]
                """);
        assertThat(value(framed, "P", "member.flexural-v", "utilisation")).isCloseTo(13.5 / 22.65, withinPercentage(1));
    }

    @Test
    void channelAndTeeTiesAreWarnedOfTheirHoles() throws IOException {
        Cli run = alone(
                "{name: U, span: 3 m, section: UPN 100, steel: S355, loads: [{case: G, tension: 340}]}",
                "{name: T, span: 3 m, section: 1/2 IPE 200, steel: S355, loads: [{case: G, tension: 360}]}",
                "{name: light, span: 3 m, section: UPN 100, steel: S355, loads: [{case: G, tension: 280}]}");
        assertThat(run.noteCodes("U")).contains("verdict-hangs-on");
        assertThat(run.noteCodes("T")).contains("verdict-hangs-on");
        assertThat(run.noteCodes("light")).doesNotContain("verdict-hangs-on");
    }

    @Test
    void aChannelStrutThatIsFastenedByItsWebIsBentByItsForce() throws IOException {
        String strut =
                "{name: %s, span: 3 m, section: UPN 160, steel: S235, %s loads: [{case: G, compression: 100}%s]}";
        Cli run = alone(
                strut.formatted("bolted", "connection: {type: bolted},", ""),
                strut.formatted("concentric", "connection: {type: concentric},", ""),
                strut.formatted("bare", "", ""),
                strut.formatted("beam", "", ", {case: G, uniform: 5}").replace("100", "50"));
        // 135 kN × 18.4 mm.
        assertThat(value(run, "bolted", "section.bending", "demand")).isCloseTo(2.484, withinPercentage(1));
        assertThat(run.verdict("bolted")).isEqualTo("fail");
        assertThat(run.verdict("concentric")).isEqualTo("pass");
        assertThat(run.noteCodes("concentric")).doesNotContain("verdict-hangs-on");
        assertThat(run.noteCodes("bare")).contains("verdict-hangs-on");
        assertThat(run.verdict("beam")).isEqualTo("pass");
        assertThat(run.noteCodes("beam")).doesNotContain("verdict-hangs-on");
    }

    @Test
    void treadsKeepAStringerFromTwistingButDistantHoldsDoNot() throws IOException {
        String stringer =
                "{name: S%d, span: 5 m, section: UPN 200, steel: S235, restraints: {top: {spacing: %<d}}, loads: [{case: G, uniform: 4}, {case: Q, uniform: 6}]}";
        Cli run = alone(stringer.formatted(280), stringer.formatted(1250));
        // 45 kNm on W_pl = 228 cm³.
        assertThat(run.member("S280").get("utilisation").asDouble()).isCloseTo(45 / (228 * 0.235), withinPercentage(1));
        assertThat(run.verdict("S1250")).isEqualTo("fail");
    }

    @Test
    void tensionSteadiesAFlatButLessThanTheClosedFormSays() throws IOException {
        String flat =
                "{name: F%d, span: 6 m, section: FL 100x10, steel: S275, connection: {type: welded}, loads: [{case: G, tension: %<d}, {case: G, selfWeight: true}, {case: Q, point: 1, at: 3000}]}";
        Cli run = alone(flat.formatted(100), flat.formatted(1));
        assertThat(run.verdict("F100")).isEqualTo("pass");
        // M_cr = √(G I_t (N_z + T)) = 18.5 kNm would give χ = 0.70 on 6.875 kNm.
        assertThat(value(run, "F100", "member.lateral", "resistance")).isLessThan(0.70 * 6.875);
        assertThat(run.verdict("F1")).isEqualTo("fail");
    }

    private Cli robot(String nodes, String bars, String forces) throws IOException {
        return Cli.check(
                folder,
                Files.writeString(folder.resolve("nodes.csv"), NODES + nodes),
                Files.writeString(folder.resolve("bars.csv"), BARS + bars),
                Files.writeString(folder.resolve("combinations.csv"), ULS),
                Files.writeString(folder.resolve("forces.csv"), forces));
    }

    @Test
    void aRodThatCarriesOnlyItsWeightHangs() throws IOException {
        String forces = """
                Bar/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)
                1/ 1/ 3 (C);%s;0;0.10;0;0;0
                1/ 2/ 3 (C);%s;0;-0.10;0;0;0
                """;
        String nodes = "1;0;0;0;xxxfff\n2;6;0;4;xxxfff\n";
        String rod = "1;1;2;ROND 20;S235;7.21\n";
        assertThat(robot(nodes, rod, forces.formatted("0.07", "-0.07")).verdict("1"))
                .isEqualTo("pass");
        assertThat(robot(nodes, rod, forces.formatted("1.07", "0.93")).verdict("1"))
                .isEqualTo("fail");
    }

    @Test
    void axialForcesAloneServeOnlyWhereTheBarsMakeTriangles() throws IOException {
        String nodes = "1;0;0;0;xxxfff\n2;4;0;0;fxxfff\n3;2;0;1.5;\n";
        String rafters = "1;1;3;CAE 100x10;S235;2.5\n2;3;2;CAE 100x10;S235;2.5\n";
        String forces = "Bar/Node/Case;FX (kN)\n1/ 1/ 3 (C);50\n1/ 3/ 3 (C);50\n2/ 3/ 3 (C);50\n2/ 2/ 3 (C);50\n";
        Cli truss = robot(nodes, rafters + "3;1;2;CAE 60x6;S235;4\n", forces + "3/ 1/ 3 (C);-40\n3/ 2/ 3 (C);-40\n");
        assertThat(truss.verdict("3")).isEqualTo("pass");
        assertThat(truss.noteCodes("3")).contains("taken-as-truss");
        assertThat(value(truss, "3", "section.axial", "utilisation"))
                .isCloseTo(40 / (691 * 0.235), withinPercentage(1));
        Cli frame = robot(nodes, rafters, forces);
        assertThat(frame.verdict("1")).isEqualTo("incomplete");
        assertThat(frame.noteCodes("1")).contains("axial-force-only");
    }

    @Test
    void pairsAndTeesAreKnownByTheirUsualNames() {
        for (String name : List.of("2 CAE 60x6", "DCED 60x6", "2 LR 60x6")) {
            assertThat(area(name)).as(name).isCloseTo(2 * 691, withinPercentage(0.5));
        }
        assertThat(area("T 60x60x7")).isCloseTo(794, withinPercentage(1));
        assertThat(area("UKT 102x152x13")).isCloseTo(3160 / 2.0, withinPercentage(1));
        assertThat(Sections.find("DCEC 60x6")).isEmpty();
        assertThat(Sections.find("UKT 102x152x20")).isEmpty();
    }

    private static double area(String name) {
        return Sections.find(name).orElseThrow().properties().area();
    }

    @Test
    void anUnequalPairIsTakenWithItsWeakerDepthAndTriedTheOtherWay() throws IOException {
        // Held in its plane, it buckles sideways, where the long legs back to back are the weaker.
        String strut =
                "{name: %s, span: 4 m, section: 2L 100x65x8 %s, steel: S235, bucklingLength: {y: 500}, loads: [{case: G, compression: 160}]}";
        Cli run = alone(strut.formatted("unsaid", ""), strut.formatted("long", "LLBB"));
        assertThat(run.verdict("long")).isEqualTo("fail");
        assertThat(run.noteCodes("unsaid")).contains("paired-legs-assumed", "verdict-hangs-on");
    }

    @Test
    void aDoubleAngleOfSap2000ComesFromItsDimensions() throws IOException {
        Path file = Files.writeString(folder.resolve("pair.s2k"), """
                TABLE:  "PROGRAM CONTROL"
                   ProgramName=SAP2000   Version=22.0.0   CurrUnits="N, mm, C"

                TABLE:  "FRAME SECTION PROPERTIES 01 - GENERAL"
                   SectionName=DA1   Material=S275   Shape="Double Angle"   t3=100   t2=140   SngAngWid=65   tf=8   tw=8   dis=10

                TABLE:  "FRAME SECTION ASSIGNMENTS"
                   Frame=1   AnalSect=DA1   MatProp=Default

                TABLE:  "ELEMENT FORCES - FRAMES"
                   Frame=1   Station=0   OutputCase=ULS1   CaseType=Combination   P=-50000   V2=0   V3=0   T=0   M2=0   M3=0
                   Frame=1   Station=2000   OutputCase=ULS1   CaseType=Combination   P=-50000   V2=0   V3=0   T=0   M2=0   M3=0

                END TABLE DATA
                """);
        Section section = Imported.of(file).member("1").member().section();
        assertThat(section).isInstanceOf(DoubleAngle.class);
        assertThat(section.width()).isEqualTo(140);
        assertThat(section.properties().area()).isCloseTo(2 * 157 * 8, withinPercentage(0.01));
    }

    @Test
    void aDoubleAngleThatIsWrittenToSafIsReadBack() throws IOException {
        Path project = Files.writeString(folder.resolve("frame.yaml"), """
                format: 1
                members: [{name: B, openings: [{shape: circular, height: 240, spacing: 400}]}]
                frame:
                  plane: XZ
                  nodes: {A: [0,0,0], B: [0,0,3000], C: [4000,0,3000]}
                  bars:
                    - {name: P, from: A, to: B, section: 2L100x65x8LLBB, steel: S235}
                    - {name: B, from: B, to: C, section: IPE 400, steel: S235}
                  supports: {A: pinned, C: pinned}
                  loads: [{case: G, bar: B, uniform: 10}]
                """);
        Cli.run("submodel", project, "--frame", "--format", "saf", "--out", folder);
        assertThat(Imported.of(folder.resolve("frame.vierendeel.xlsx"))
                        .member("P")
                        .member()
                        .section())
                .isEqualTo(Sections.find("2L100x65x8LLBB").orElseThrow());
    }
}
