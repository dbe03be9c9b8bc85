package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Combination;
import org.castella.exchange.table.Book;
import org.castella.exchange.table.FileLimits;
import org.castella.exchange.table.Sheet;
import org.castella.generator.TextWorkbook;
import org.castella.testing.Cli;
import org.castella.testing.Imported;
import org.castella.testing.Outside;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** SAF, Robot's text file, SAP2000, ETABS and the plain table. Expected values are from statics or from the files' own results. */
@Tag("slow")
class OtherProgramsTest {
    /** An 8 m beam under 20 kN/m downwards and 40 kN of compression, with 60 kNm of hogging at its end. */
    private static final String ROBOT = """
            Bar/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm);Length (m)
             1/ 1/ ULS/1;40;0;72,5;0;0;0;8
             1/ 2/ ULS/1;40;0;-87,5;0;-60;0;8
            """;

    private static final String SAP = """
            TABLE:  Element Forces - Frames
            Frame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3
            Text,m,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m
            1,0,ULS,Combination,-40,-72.5,0,0,0,0
            1,4,ULS,Combination,-40,7.5,0,0,0,130
            1,8,ULS,Combination,-40,87.5,0,0,0,-60
            """;
    private static final String ETABS = """
            Story,Beam,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3
            ,,,,,,mm,N,N,N,N-mm,N-mm,N-mm
            Story1,B7,1,ULS,Combination,,0,-40000,-72500,0,0,0,0
            Story1,B7,1,ULS,Combination,,8000,-40000,87500,0,0,0,-6e7
            """;
    private static final String PLAIN =
            "member,x,combination,N,Vy,Vz,Mx,My,Mz\n1,0,ULS,-40,0,72.5,0,0,0\n1,8,ULS,-40,0,-87.5,0,-60,0\n";
    private static final String SAF_MODEL = """
            # Model
            Global coordinate system|Z vertical
            LCS of cross-section|ZYX
            # StructuralMaterial
            Name|Type|Quality
            M|Steel|S 355
            # StructuralCrossSection
            Name|Material|Cross-section type|Shape|Parameters [mm]|Profile
            C|M|Manufactured|||IPE500
            # StructuralPointConnection
            Name|Coordinate X [m]|Coordinate Y [m]|Coordinate Z [m]
            A|0|0|0
            B|8|0|0
            # StructuralCurveMember
            Name|Cross section|Nodes|Segments|LCS|LCS Rotation [deg]|Coordinate X [m]|Coordinate Y [m]|Coordinate Z [m]
            1|C|A;B|Line|z by vector|0|0|0|1
            # StructuralPointSupport
            Name|Node|ux|uy|uz|fix|fiy|fiz
            S1|A|Rigid|Rigid|Rigid|Rigid|Free|Free
            S2|B|Free|Rigid|Rigid|Rigid|Free|Free
            # StructuralLoadCase
            Name|Action type|Load type
            G|Permanent|Others
            # StructuralLoadCombination
            Name|Category|Type|Load factor 1|Multiplier 1|Load case name 1
            U|ULS (Ultimate Limit State)|Linear|1.25|1.6|G
            """;
    private static final String SAF_RESULTS = """
            # ResultInternalForce1D
            Result on|Member|Result for|Load case|Load combination|Section at [m]|Index|N [kN]|Vy [kN]|Vz [kN]|Mx [kNm]|My [kNm]|Mz [kNm]
            On beam|1|Load combination||U|8|2|-40|0|-87.5|0|-60|0
            On beam|1|Load combination||U|0|1|-40|0|72.5|0|0|0
            """;
    private static final String SAF_LOADS = """
            # StructuralCurveAction
            Name|Force action|Distribution|Direction|Value 1 [kN/m]|Value 2 [kN/m]|Member|Load case|Coordinate system|Location|Coordinate definition|Origin|Start point [m]|End point [m]
            L|On beam|Trapez|Z|-9|0|1|G|Global|Length|Absolute|From end|0|6
            # StructuralPointAction
            Name|Direction|Force action|Reference member|Vector (X;Y;Z) [kN]|Load case|Coordinate system|Origin|Coordinate definition|Position x [m]|Repeat (n)|Delta x [m]
            P|Vector|On beam|1|(0;0;-4)|G|Local|From start|Relative|0.25|2|0.25
            """;
    private static final String IFC = """
            ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('IFC4'));ENDSEC;DATA;
            #1=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,(#7),#4);
            #2=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#3=IFCSIUNIT(*,.FORCEUNIT.,$,.NEWTON.);#4=IFCUNITASSIGNMENT((#2,#3));
            #5=IFCCARTESIANPOINT((0.,0.,0.));#6=IFCAXIS2PLACEMENT3D(#5,$,$);#7=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#6,$);
            #8=IFCCARTESIANPOINT((8.,0.,0.));#9=IFCVERTEXPOINT(#5);#10=IFCVERTEXPOINT(#8);#11=IFCEDGE(#9,#10);
            #12=IFCTOPOLOGYREPRESENTATION(#7,'Reference','Edge',(#11));#13=IFCPRODUCTDEFINITIONSHAPE($,$,(#12));#14=IFCDIRECTION((0.,0.,1.));
            #15=IFCSTRUCTURALCURVEMEMBER('0000000000000000000015',$,'1',$,$,$,#13,.RIGID_JOINED_MEMBER.,#14);
            #16=IFCSTRUCTURALLOADCASE('0000000000000000000016',$,'G',$,$,.LOAD_CASE.,.PERMANENT_G.,.DEAD_LOAD_G.,1.,$,$);
            #17=IFCSTRUCTURALLOADGROUP('0000000000000000000017',$,'ULS',$,$,.LOAD_COMBINATION.,.NOTDEFINED.,.NOTDEFINED.,1.,'ULS');
            #18=IFCRELASSIGNSTOGROUPBYFACTOR('0000000000000000000018',$,$,$,(#16),$,#17,2.);
            #19=IFCSTRUCTURALLOADLINEARFORCE($,0.,0.,-10000.,$,$,$);
            #20=IFCSTRUCTURALCURVEACTION('0000000000000000000020',$,$,$,$,$,$,#19,.GLOBAL_COORDS.,$,.TRUE_LENGTH.,.CONST.);
            #21=IFCRELCONNECTSSTRUCTURALACTIVITY('0000000000000000000021',$,$,$,#15,#20);#22=IFCRELASSIGNSTOGROUP('0000000000000000000022',$,$,$,(#20),$,#16);
            #23=IFCSTRUCTURALLOADSINGLEFORCE($,40000.,0.,72500.,0.,0.,0.);#24=IFCSTRUCTURALLOADSINGLEFORCE($,-40000.,0.,87500.,0.,60000.,0.);
            #25=IFCSTRUCTURALLOADCONFIGURATION($,(#23,#24),((0.),(8.)));
            #26=IFCSTRUCTURALCURVEREACTION('0000000000000000000026',$,$,$,$,$,$,#25,.LOCAL_COORDS.,.DISCRETE.);
            #27=IFCSTRUCTURALRESULTGROUP('0000000000000000000027',$,$,$,$,.FIRST_ORDER_THEORY.,#17,.T.);
            #28=IFCRELCONNECTSSTRUCTURALACTIVITY('0000000000000000000028',$,$,$,#15,#26);#29=IFCRELASSIGNSTOGROUP('0000000000000000000029',$,$,$,(#26),$,#27);
            ENDSEC;END-ISO-10303-21;
            """;

    @TempDir
    Path folder;

    private Path saf(String text) throws IOException {
        return TextWorkbook.write(folder.resolve("model.saf"), text);
    }

    @Test
    void oneBeamGivesTheSameUtilisationsThroughEveryProgram() throws IOException {
        String upsideDown = (SAF_MODEL + SAF_RESULTS)
                .replace("Z vertical", "minus Z vertical")
                .replace("|ZYX", "|MinusZMinusYX")
                .replace("-87.5|0|-60", "87.5|0|60")
                .replace("72.5", "-72.5");
        List<Map<String, Double>> results = new ArrayList<>();
        for (String input : List.of(ROBOT, SAP, ETABS, PLAIN, SAF_MODEL + SAF_RESULTS, upsideDown, IFC)) {
            Cli run = Cli.checkProject(
                    folder,
                    """
                    format: 1
                    members:
                      - {name: B, bars: 1, section: IPE 500, steel: S355, restraints: {top: continuous, start: held, end: held},
                         openings: [{shape: circular, height: 300, at: 600, spacing: 900, count: 7}]}
                    """,
                    input.startsWith("# ") ? saf(input) : Files.writeString(folder.resolve("forces"), input));
            assertThat(run.checks("B", "opening.bending"))
                    .as(input)
                    .filteredOn(check -> check.get("x").asDouble() == 3300)
                    .singleElement()
                    .satisfies(check -> assertThat(check.get("demand").asDouble())
                            .isCloseTo(72.5 * 3.3 - 10 * 3.3 * 3.3, within(0.06)));
            Map<String, Double> utilisations = new TreeMap<>();
            run.member("B")
                    .get("checks")
                    .forEach(check -> utilisations.merge(
                            check.get("id").asString(), check.get("utilisation").asDouble(), Math::max));
            results.add(utilisations);
        }
        assertThat(results).allSatisfy(result -> {
            assertThat(result.keySet()).isEqualTo(results.get(0).keySet());
            result.forEach((id, utilisation) ->
                    assertThat(utilisation).as(id).isCloseTo(results.get(0).get(id), within(1e-4)));
        });
    }

    @Test
    void sapsOtherTablesGiveTheLengthAndTheSection() throws IOException {
        Imported read = Imported.ofTexts(folder, SAP + """

TABLE:  Connectivity - Frame
Frame,JointI,JointJ,IsCurved,Length
Text,Text,Text,Yes/No,m
1,4,5,No,8.2

TABLE:  Frame Section Assignments
Frame,SectionType,AutoSelect,AnalSect,DesignSect,MatProp
Text,Text,Text,Text,Text,Text
1,I/Wide Flange,N.A.,W18X35,W18X35,A992Fy50
""");
        Member member = read.member("1").member();
        assertThat(List.<Object>of(
                        member.length(), member.section(), member.material().name()))
                .containsExactly(8200.0, Sections.find("W18X35").orElseThrow(), "A992");
        assertThat(read.codes("1")).contains("forces-extended");
    }

    @Test
    void thePlainTableTakesJumpsEnvelopesAndLimitStates() throws IOException {
        Imported read = Imported.ofTexts(folder, """
member;x (mm);combination;limit state;envelope;N;Vz;My
B;0;a;SLS;;0;5;0
B;2000;a;SLS;;0;5;10
B;2000;a;SLS;;0;-5;10
B;4000;a;SLS;;0;-5;0
B;0;b;ULS;max;0;5;0
B;4000;b;ULS;max;0;-5;0
""");
        assertThat(read.loadings("B", "a")).singleElement().satisfies(loading -> {
            assertThat(loading.limitState()).isEqualTo(LimitState.SLS);
            assertThat(loading.loads()).containsExactly(new SpanLoad.Point(2000, 1e4, LoadLevel.TOP, 0));
        });
        assertThat(read.codes("B")).contains("envelope-forces", "forces-incomplete", "columns-missing");
    }

    @Test
    void sapsMinorAxisIsTurnedWithItsShear() throws IOException {
        Imported read = Imported.ofTexts(
                folder, ETABS.replace("-72500,0,0,0", "-72500,1000,5,8e6").replace("87500,0,0,0", "87500,1000,5,0"));
        assertThat(read.at("1", "ULS", 0)).isEqualTo(new InternalForces(-4e4, 1000, 72_500, 5, 0, -8e6));
        assertThat(read.codes("1")).doesNotContain("shear-moment-disagree");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void safLoadsAreAnalysedWhicheverAxisIsUp(boolean yUp) throws IOException {
        String text = SAF_MODEL + SAF_LOADS;
        Imported read = Imported.of(saf(
                yUp
                        ? text.replace("Z vertical", "Y vertical")
                                .replace("z by vector|0|0|0|1", "z by point|0|3|1|0")
                                .replace("Trapez|Z", "Trapez|Y")
                        : text));
        // Twice: 27 kN at 6 m, and 4 kN at 2 m and at 4 m.
        assertThat(read.at("1", "U", 0).vz()).isCloseTo(2 * (27e3 * 2 + 4e3 * 6 + 4e3 * 4) / 8, withinPercentage(0.01));
    }

    @Test
    void safTeesAreTheRightWayUpAndASlabLoadCannotPass() throws IOException {
        for (String shape : List.of("T Section|200;150;12;8", "T tee|200;150;12;8;0")) {
            Bar bar = Imported.of(saf(SAF_MODEL.replace("Manufactured|||IPE500", "Parametric|" + shape + "|")))
                    .model()
                    .model()
                    .structure()
                    .bar("1");
            assertThat(bar.section()).isEqualTo(new TeeSection(200, 150, 8, 12, 0));
            assertThat(Math.cos(bar.gamma())).isEqualTo(shape.contains("tee") ? -1 : 1);
        }
        assertThat(Imported.of(saf(SAF_MODEL + SAF_LOADS
                                + "# StructuralSurfaceAction\nName|Value [kN/m2]|Load case\nF|-3|G\n"))
                        .codes("1"))
                .contains("load-not-carried");
    }

    @Test
    void aSafEnvelopeIsWrittenOutByItsGroups() throws IOException {
        String text = SAF_MODEL.substring(0, SAF_MODEL.indexOf("# StructuralLoadCase")) + """
                # StructuralLoadGroup
                Name|Load group type|Relation
                W|Variable|Exclusive
                # StructuralLoadCase
                Name|Action type|Load group
                G|Permanent|
                W1|Variable|W
                W2|Variable|W
                # StructuralLoadCombination
                Name|Category|Type|Load factor 1|Load case name 1|Load factor 2|Load case name 2|Load factor 3|Load case name 3
                U|ULS (Ultimate Limit State)|Envelope|1.35|G|1.5|W1|1.5|W2
                """;
        assertThat(Imported.of(saf(text)).model().model().structure().combinations())
                .extracting(Combination::factors)
                .containsExactly(Map.of("G", 1.35), Map.of("G", 1.35, "W1", 1.5), Map.of("G", 1.35, "W2", 1.5));
    }

    @ParameterizedTest
    @CsvSource({
        "saf/SAF_example_HOUSE_metric_ZYX_220.xlsx,42",
        "saf/SAF_example_STEEL_HALL_metrix_ZYX_210.xlsx,47",
        "saf/rfem_import_test_saf.saf,0",
        "robot/written-by-robot.str,4",
        "robot/metku_portal_frame.str,51",
        "other/sap_data_example.xls,87"
    })
    void realFilesAreRead(String file, int members) {
        Cli run = Cli.run("inspect", "--json", Outside.shared("files/" + file));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json().get("members")).hasSize(members);
    }

    @Test
    void robotsOwnTextFileCarriesItsLoadThroughTheMiddleColumn() throws IOException {
        Imported read = Imported.of(
                Outside.shared("files/robot/written-by-robot.str"),
                Files.writeString(
                        folder.resolve("p.yaml"),
                        "format: 1\ncombinations: [{name: S, type: SLS, factors: {'1': 1}}]"));
        assertThat(Stream.of("2", "3", "4")
                        .mapToDouble(column -> read.at(column, "S", 0).n())
                        .sum())
                .isCloseTo(-33e3 * 28, withinPercentage(0.01));
        assertThat(read.member("1").member().length()).isCloseTo(28_000, within(1e-6));
    }

    @Test
    void everyRowOfSciasResultsIsOnADiagramWhoseShearIsItsSlope() throws IOException {
        Path file = Outside.shared("files/saf/saf-example1.xlsx");
        Imported read = Imported.of(file, Files.writeString(folder.resolve("cases.yaml"), """
                format: 1
                combinations:
                  - {name: LC1 alone, type: SLS, factors: {LC1: 1}}
                  - {name: LC2 alone, type: SLS, factors: {LC2: 1}}
                  - {name: LC3 alone, type: SLS, factors: {LC3: 1}}
                """));
        assertThat(read.model().members()).hasSize(31).allSatisfy(member -> {
            assertThat(read.codes(member.member().name()))
                    .doesNotContain("shear-moment-disagree", "forces-incomplete", "envelope-forces");
            member.loadings().stream()
                    .flatMap(loading -> loading.diagram().pieces().stream())
                    .forEach(piece -> {
                        assertThat(piece.my().slope().at(piece.length() / 3))
                                .isCloseTo(piece.vz().at(piece.length() / 3), within(1.0));
                        assertThat(piece.mz().slope().at(piece.length() / 3))
                                .isCloseTo(piece.vy().at(piece.length() / 3), within(1.0));
                    });
        });
        Sheet rows = Book.read(file, "ResultInternalForce1D"::equals, FileLimits.USUAL)
                .sheets()
                .get(0);
        assertThat(rows.rowCount() - 1).isEqualTo(16_430);
        assertThat(IntStream.range(1, rows.rowCount())
                        .filter(row -> read
                                .loadings(
                                        rows.text(row, 1),
                                        rows.text(row, 4).isEmpty() ? rows.text(row, 5) : rows.text(row, 4) + " alone")
                                .stream()
                                .map(loading -> loading.at(1e3 * rows.number(row, 6)))
                                .noneMatch(f -> Math.abs(f.my() - 1e6 * rows.number(row, 12)) < 1e3)))
                .isEmpty();
    }
}
