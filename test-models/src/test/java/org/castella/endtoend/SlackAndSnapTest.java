package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.generator.TextWorkbook;
import org.castella.plugin.job.Sources;
import org.castella.testing.Cli;
import org.castella.testing.Imported;
import org.castella.validation.Submodels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tension-only bars and shallow frames, from the files to the verdict. Expected values are by statics and exact geometry. */
class SlackAndSnapTest {
    private static final String BAY = """
            format: 1
            frame:
              plane: XZ
              nodes: {A: [0,0,0], B: [0,0,4000], C: [6000,0,4000], D: [6000,0,0]}
              bars:
                - {name: C1, from: A, to: B, section: HEA 200, steel: S355}
                - {name: C2, from: D, to: C, section: HEA 200, steel: S355}
                - {name: B, from: B, to: C, section: HEA 200, steel: S355, hinges: [start, end]}
                - {name: X1, from: A, to: C, section: {shape: flat, h: 100, b: 10}, steel: S355, hinges: [start, end]}
                - {name: X2, from: D, to: B, section: {shape: flat, h: 100, b: 10}, steel: S355, hinges: [start, end]}
              supports: {A: pinned, D: pinned}
              loads:
                - {case: G, node: [B, C], force: [0,0,-150]}
                - {case: W, node: B, force: [50,0,0]}
            """;
    private static final String ROOF = """
            format: 1
            members:
              - {name: R1, restraints: {top: continuous, bottom: continuous}}
              - {name: R2, restraints: {top: continuous, bottom: continuous}}
            frame:
              plane: XZ
              nodes: {A: [0,0,0], B: [6000,0,500], C: [12000,0,0]}
              bars:
                - {name: R1, from: A, to: B, section: HEB 240, steel: S355, hinges: [end]}
                - {name: R2, from: B, to: C, section: HEB 240, steel: S355}
                - {name: TIE, from: A, to: C, section: CHS 88.9x8, steel: S355, hinges: [start, end]}
              supports: {A: pinned, C: roller}
              loads:
                - {case: G, node: B, force: [0,0,-61.5]}
            """;
    private static final String TIED =
            BAY.replace("b: 10}, steel: S355, hinges: [start, end]", "b: 10}, steel: S355, only: tension");

    private static final String FORCES = """
            Frame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3,Section,Material
            Text,m,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m,Text,Text
            1,0,ULS,NonStatic,%1$s,0,0,0,0,0,HEA200,S355
            1,4,ULS,NonStatic,%1$s,0,0,0,0,0,HEA200,S355
            2,0,ULS,NonStatic,40,0,0,0,0,0,HEA200,S355
            2,4,ULS,NonStatic,40,0,0,0,0,0,HEA200,S355
            3,0,ULS,NonStatic,-40,0,0,0,0,0,HEA200,S355
            3,4,ULS,NonStatic,-40,0,0,0,0,0,HEA200,S355
            """;
    private static final String SAP_LIMITS = """
            TABLE:  Frame Tension And Compression Limits
            Frame,TensLimit,CompLimit,Tension,Compression
            Text,Yes/No,Yes/No,KN,KN
            1,No,Yes,,0
            2,No,Yes,,0
            3,No,Yes,,-100
            """;
    private static final String ETABS_LIMITS = """
            TABLE:  Frame Assignments - Tension and Compression Limits
            Story,Label,UniqueName,Include Tension Limit,Tension Limit,Include Compression Limit,Compression Limit
            ,,,,kN,,kN
            Story1,D1,1,No,,Yes,0
            Story1,D2,2,No,,Yes,0
            Story1,D3,3,Yes,500,No,0
            """;

    @TempDir
    Path folder;

    private static double utilisation(Cli run, String member, String check) {
        return run.worst(member, check).get("utilisation").asDouble();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theStretchedFlatCarriesTheWind(boolean said) throws IOException {
        Cli run = Cli.checkProject(folder, said ? TIED : BAY);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(utilisation(run, "X1", "section.axial"))
                .isCloseTo(1.5 * 50 * Math.hypot(6, 4) / 6 / 355, withinPercentage(0.5));
        assertThat(utilisation(run, "C2", "section.axial"))
                .isCloseTo((1.35 * 150 + 1.5 * 50 * 4 / 6) / (5383 * 0.355), withinPercentage(0.5));
        assertThat(run.checks("X2", "member.flexural-z")).isEmpty();
        assertThat(run.noteCodes("X2").contains("braces-taken-as-slack")).isEqualTo(!said);
    }

    @Test
    void aLoneFlatFailsAsAStrutAndAsATie() throws IOException {
        Cli strut = Cli.checkProject(folder, BAY.replaceAll(".*name: X1.*\n", ""));
        assertThat(strut.member("X2").get("status").asString()).isEqualTo("fail");
        Cli tie = Cli.checkProject(folder, TIED.replaceAll(".*name: X1.*\n", ""));
        assertThat(tie.member("X2").get("status").asString()).isEqualTo("fail");
        assertThat(tie.noteCodes("X2")).contains("slack-mechanism");
        assertThat(tie.noteCodes("B")).contains("frame-unstable");
    }

    @Test
    void theProjectFileRefusesCompressionOnly() throws IOException {
        Cli run = Cli.checkProject(folder, TIED.replace("only: tension", "only: compression"));
        assertThat(run.status()).isNotZero();
        assertThat(run.err()).contains("only", "compression", "tension");
    }

    /** In kN, with the rafters shortened and the tie stretched by the forces of the deformed triangle. */
    private static double[] roofLoadAndTie(double rise) {
        double length = Math.hypot(6000, 500);
        double rafter = 210.0 * 10_600;
        double tie = 210 * Math.PI * (88.9 - 8) * 8;
        double half = 6000;
        double pull = 0;
        for (int round = 0; round < 500; round++) {
            double now = Math.hypot(half, rise);
            pull = rafter * (1 - now / length) * half / now;
            half += 0.1 * (6000 * (1 + pull / tie) - half);
        }
        return new double[] {2 * pull * rise / half, pull};
    }

    @Test
    void theShallowRoofSnapsThrough() throws IOException {
        double limit = IntStream.range(200, 500)
                .mapToDouble(rise -> roofLoadAndTie(rise)[0])
                .max()
                .orElseThrow();
        assertThat(limit).isCloseTo(79.5, within(0.3));
        Cli run = Cli.checkProject(folder, ROOF);
        assertThat(run.member("R1").get("status").asString()).isEqualTo("fail");
        assertThat(run.noteCodes("R1")).contains("snap-through");
        assertThat(Imported.ofTexts(folder, ROOF)
                        .model()
                        .analysis()
                        .get(0)
                        .working()
                        .values()
                        .get("alphaLim"))
                .isCloseTo(limit / (1.35 * 61.5), withinPercentage(0.5));
    }

    @Test
    void belowItsLimitTheRoofsTieTakesTheFlattenedForce() throws IOException {
        double[] flattened = roofLoadAndTie(370);
        Imported roof = Imported.ofTexts(folder, ROOF.replace("61.5", String.valueOf(flattened[0] / 1.35)));
        assertThat(roof.at("TIE", "ULS1", 0).n() / 1e3).isCloseTo(flattened[1], withinPercentage(0.5));
        assertThat(roof.codes()).contains("large-displacements", "snap-through-near");
    }

    @ParameterizedTest
    @ValueSource(strings = {SAP_LIMITS, ETABS_LIMITS})
    void importedCompressionInATieIsNeverPassed(String limits) throws IOException {
        Imported linear = Imported.ofTexts(folder, FORCES.formatted("-40"), limits);
        assertThat(linear.codes("1")).contains("tension-bar-compressed");
        assertThat(linear.codes("2")).contains("tension-bar-compressed");
        assertThat(linear.codes("3")).doesNotContain("tension-bar-compressed");
        Imported slack = Imported.ofTexts(folder, FORCES.formatted("-0.3"), limits);
        assertThat(slack.codes("1")).doesNotContain("tension-bar-compressed");
        assertThat(slack.at("1", "ULS", 0).n()).isZero();
    }

    private static String bracedCellularBay() {
        return TIED.replace("name: B, from: B, to: C, section: HEA 200", "name: B, from: B, to: C, section: IPE 400")
                + "members: [{name: B, openings: [{shape: circular, height: 240, spacing: 400, count: 11}]}]\n";
    }

    @ParameterizedTest
    @ValueSource(strings = {"ifc", "saf"})
    void aSubmodelKeepsItsTies(String format) throws IOException {
        String clampedAtOneEnd = bracedCellularBay().replace("only: tension", "only: tension, hinges: [start]");
        Path model = Submodels.write(folder, clampedAtOneEnd, format, "--frame").model();
        assertThat(Sources.read(List.of(model)).imported().structure().bars().values())
                .filteredOn(Bar::tensionOnly)
                .allMatch(bar ->
                        bar.start().fixity().ry() == 0 && bar.end().fixity().equals(Fixity.FIXED))
                .extracting(Bar::name)
                .containsExactly("X1", "X2");
    }

    @Test
    void aRobotSubmodelSaysThatItCannotKeepThem() throws IOException {
        Path project = Files.writeString(folder.resolve("job.yaml"), bracedCellularBay());
        Cli run = Cli.run("submodel", project, "--format", "str", "--frame", "--out", folder);
        assertThat(run.out()).contains("submodel-omits", "takes only tension");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Tension only", "Compression only"})
    void safsBehaviourIsFollowedOrSaid(String behaviour) throws IOException {
        Imported hanger = Imported.of(TextWorkbook.write(folder.resolve("model.saf"), """
                # Model
                Global coordinate system|Z vertical
                LCS of cross-section|ZYX
                # StructuralMaterial
                Name|Type|Quality
                M|Steel|S 355
                # StructuralCrossSection
                Name|Material|Cross-section type|Shape|Parameters [mm]|Profile
                C|M|Manufactured|||IPE100
                # StructuralPointConnection
                Name|Coordinate X [m]|Coordinate Y [m]|Coordinate Z [m]
                A|0|0|0
                B|2|0|0
                C|4|0|0
                # StructuralCurveMember
                Name|Cross section|Nodes|Segments|LCS|LCS Rotation [deg]|Coordinate X [m]|Coordinate Y [m]|Coordinate Z [m]|Behaviour in analysis
                1|C|A;B|Line|z by vector|0|0|0|1|Standard
                2|C|B;C|Line|z by vector|0|0|0|1|%s
                # StructuralPointSupport
                Name|Node|ux|uy|uz|fix|fiy|fiz
                S1|A|Rigid|Rigid|Rigid|Rigid|Rigid|Rigid
                S2|C|Rigid|Rigid|Rigid|Rigid|Free|Free
                # StructuralLoadCase
                Name|Action type|Load type
                G|Permanent|Others
                # StructuralLoadCombination
                Name|Category|Type|Load factor 1|Multiplier 1|Load case name 1
                U|ULS (Ultimate Limit State)|Linear|1|1|G
                # StructuralPointAction
                Name|Direction|Force action|Reference node|Value [kN]|Load case|Coordinate system
                P|X|In node|B|10|G|Global
                """.formatted(behaviour)));
        boolean tie = behaviour.startsWith("Tension");
        assertThat(hanger.at("1", "U", 0).n()).isCloseTo(tie ? 10e3 : 5e3, within(1.0));
        assertThat(hanger.codes("1").contains("load-not-carried")).isEqualTo(!tie);
    }
}
