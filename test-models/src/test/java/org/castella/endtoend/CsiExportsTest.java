package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.RoundBar;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.plugin.job.Sources;
import org.castella.testing.Cli;
import org.castella.testing.Imported;
import org.castella.testing.Outside;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables of SAP2000 and ETABS. Expected values are from statics and from the sections' published properties. */
@Tag("slow")
class CsiExportsTest {
    /** An IPE 500 of 8 m in S355, on a pin and a roller. */
    static final String MODEL = """
            File beam.$2k was saved on m/d/yy at h:mm:ss

            TABLE:  "PROGRAM CONTROL"
               ProgramName=SAP2000   Version=25.2.0   CurrUnits="KN, m, C"   SteelCode="Eurocode 3-2005"
            TABLE:  "MATERIAL PROPERTIES 01 - GENERAL"
               Material="Our steel"   Type=Steel   SymType=Isotropic   TempDepend=No   Notes="plates of 1/2" and less"
               Material=Mix   Type=Concrete
            TABLE:  "MATERIAL PROPERTIES 03A - STEEL DATA"
               Material="Our steel"   Fy=355000   Fu=490000
            TABLE:  "FRAME SECTION PROPERTIES 01 - GENERAL"
               SectionName=IPE500   Material="Our steel"   Shape="I/Wide Flange"   t3=0.5   t2=0.2   tf=0.016 _
                    tw=0.0102   t2b=0.2   tfb=0.016   Area=0.0116
            TABLE:  "JOINT COORDINATES"
               Joint=1   CoordSys=GLOBAL   CoordType=Cartesian   XorR=0   Y=0   Z=0
               Joint=2   CoordSys=GLOBAL   CoordType=Cartesian   XorR=8.000   Y=0   Z=0
            TABLE:  "CONNECTIVITY - FRAME"
               Frame=1   JointI=1   JointJ=2   IsCurved=No
            TABLE:  "JOINT RESTRAINT ASSIGNMENTS"
               Joint=1   U1=Yes   U2=Yes   U3=Yes   R1=Yes   R2=No   R3=No
               Joint=2   U1=No   U2=Yes   U3=Yes   R1=Yes   R2=No   R3=No
            TABLE:  "FRAME SECTION ASSIGNMENTS"
               Frame=1   AutoSelect=N.A.   AnalSect=IPE500   DesignSect=N.A.   MatProp=Default
            TABLE:  "LOAD PATTERN DEFINITIONS"
               LoadPat=G   DesignType=Dead   SelfWtMult=1
               LoadPat=Q   DesignType=Live   SelfWtMult=0
               LoadPat=W   DesignType=Wind   SelfWtMult=0
            """;

    private static final String ULTIMATE = forces("ULS", "CaseType=Combination", 10);
    private static final String CASES = forces("G", "CaseType=LinStatic", 4)
            + forces("Q", "CaseType=LinStatic", 3)
            + forces("W", "CaseType=LinStatic", -2);
    static final String SLAB = """
            TABLE:  "JOINT COORDINATES"
               Joint=3   XorR=8   Y=3   Z=0
               Joint=4   XorR=0   Y=3   Z=0
            TABLE:  "CONNECTIVITY - AREA"
               Area=1   NumJoints=4   Joint1=1   Joint2=2   Joint3=3   Joint4=4
            TABLE:  "AREA SECTION ASSIGNMENTS"
               Area=1   Section=Floor   MatProp=Default
            TABLE:  "AREA SECTION PROPERTIES"
               Section=Floor   Material=Mix   AreaType=Shell   Thickness=0.15
            """;

    @TempDir
    Path folder;

    /** Frame 1 under an even load in kN/m, at every metre. */
    static String forces(String name, String fields, double load) {
        return IntStream.rangeClosed(0, 8)
                .mapToObj(x -> row("1", x, name, fields, load * (x - 4), load * x * (8 - x) / 2))
                .collect(Collectors.joining("", "TABLE:  \"ELEMENT FORCES - FRAMES\"\n", ""));
    }

    private static String row(String frame, double x, String name, String fields, double shear, double moment) {
        return String.format(
                Locale.ROOT,
                " Frame=%s Station=%s OutputCase=\"%s\" %s P=0 V2=%s V3=0 T=0 M2=0 M3=%s%n",
                frame,
                x,
                name,
                fields,
                shear,
                moment);
    }

    static String table(String title, String... rows) {
        return "TABLE:  \"" + title + "\"\n " + String.join("\n ", rows) + "\n";
    }

    private Path file(String tables) throws IOException {
        return Files.writeString(folder.resolve("beam.$2k"), tables + "\nEND TABLE DATA\n");
    }

    private Imported read(String tables) throws IOException {
        return Imported.of(file(tables));
    }

    private Structure structure(String tables) throws IOException {
        return Sources.read(List.of(file(tables))).imported().structure();
    }

    private Cli check(String tables) throws IOException {
        return Cli.check(folder, file(tables));
    }

    private static Path sample(String name) {
        return Outside.root().resolve("test-models/cases/files").resolve(name);
    }

    private static double utilisation(Cli run, String member, String check) {
        return run.worst(member, check).get("utilisation").asDouble();
    }

    @ParameterizedTest
    @ValueSource(strings = {"etabs-material-in-section-table", "etabs-slab-and-beam-share-a-number"})
    void theSectionTableGivesShapeAndSteel(String name) {
        Cli run = Cli.check(folder, sample(name));
        assertThat(run.verdict("1")).isEqualTo("pass");
        assertThat(utilisation(run, "1", "section.bending")).isCloseTo(80 / (2194 * 0.355), withinPercentage(0.2));
    }

    @Test
    void forcesAreCarriedOverAnEndOffset() {
        Cli run = Cli.check(folder, sample("etabs-column-end-offset"));
        assertThat(run.verdict("1")).isEqualTo("pass");
        assertThat(run.noteCodes("1")).doesNotContain("forces-extended");
        assertThat(run.worst("1", "section.bending").get("demand").asDouble()).isCloseTo(32 + 20 * 0.4, within(0.01));
        assertThat(utilisation(run, "1", "member.interaction")).isCloseTo(0.29, within(0.01));
    }

    @Test
    void forcesAloneAreReadFromText() {
        assertThat(Imported.of(sample("sap2000-s2k-forces"))
                        .at("1", "ULS1", 4000)
                        .my())
                .isCloseTo(80e6, within(1.0));
    }

    @Test
    void aModelWithoutForcesIsListedAndNamesTheTable() throws IOException {
        Cli bare = Cli.check(folder, sample("sap2000-model-without-forces"));
        assertThat(bare.verdict("1")).isEqualTo("incomplete");
        assertThat(bare.out()).contains("Element Forces - Frames");
        assertThat(check(MODEL).noteCodes("1")).containsExactly("no-forces");
    }

    @Test
    void aRealModelLacksOnlyItsForces() {
        Imported read = Imported.of(Outside.shared("files/more/sap2000_canopy_model_q345.xlsx"));
        assertThat(read.model().members()).hasSize(51).allSatisfy(loaded -> {
            assertThat(loaded.member().section()).isNotInstanceOf(OtherSection.class);
            assertThat(loaded.member().material()).isInstanceOf(Steel.class);
            assertThat(read.codes(loaded.member().name())).doesNotContain("sap-not-honoured", "row-not-read");
        });
    }

    @Test
    void aRealEnvelopeIsReadInTonnes() {
        assertThat(Imported.of(Outside.shared("files/more/etabs_one_beam_envelope.xlsx"))
                        .loadings("2", "ENVOLVENTE"))
                .anySatisfy(loading ->
                        assertThat(loading.at(2000).my()).isCloseTo(34.0491 * 9.80665e6, withinPercentage(0.01)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void textGivesAVerdictWithEitherDecimalMark(boolean comma) throws IOException {
        String text = MODEL + ULTIMATE;
        Cli run = check(
                comma ? text.replaceAll("(=-?\\d+)\\.(\\d+)(?=\\s)", "$1,$2").replace("\n", "\r\n") : text);
        assertThat(run.verdict("1")).isEqualTo("pass");
        // The catalogue's root radius of 21 mm is in this plastic modulus.
        assertThat(utilisation(run, "1", "section.bending")).isCloseTo(80 / (2194 * 0.355), withinPercentage(0.2));
    }

    @Test
    void imperialUnitsAreConverted() throws IOException {
        Imported read = read(
                MODEL.replace("KN, m, C", "Kip, ft, F").replace("Fy=355000   Fu=490000", "Fy=7200 Fu=9360") + ULTIMATE);
        assertThat(read.member("1").member().length()).isCloseTo(8 * 304.8, within(1e-6));
        assertThat(read.at("1", "ULS", 4 * 304.8).my()).isCloseTo(80 * 1.355818e6, withinPercentage(0.001));
        assertThat(read.member("1").member().section().depth()).isCloseTo(152.4, within(1e-6));
    }

    @Test
    void textThatIsCutShortOrGarbledIsRefused() throws IOException {
        assertThat(Cli.check(folder, Files.writeString(folder.resolve("cut.s2k"), MODEL + ULTIMATE))
                        .err())
                .contains("cut short");
        assertThat(check(MODEL.replace("IsCurved=No", "IsCurved No") + ULTIMATE).err())
                .contains("Line 17", "CONNECTIVITY - FRAME", "IsCurved No");
    }

    private Section section(String fields) throws IOException {
        return structure(MODEL.replace("AnalSect=IPE500", "AnalSect=S")
                        + table("FRAME SECTION PROPERTIES 01 - GENERAL", "SectionName=S " + fields))
                .bar("1")
                .section();
    }

    @Test
    void eachShapeIsReadFromItsDimensions() throws IOException {
        String plates = " t3=0.2 t2=0.1 tf=0.01 tw=0.01";
        assertThat(section("Shape=Channel" + plates)).isEqualTo(new Channel("S", 200, 100, 10, 10, 0, 0, 0));
        assertThat(section("Shape=Angle" + plates)).isEqualTo(new Angle("S", 200, 100, 10, 0, 0));
        assertThat(section("Shape=Tee" + plates)).isEqualTo(new TeeSection(200, 100, 10, 10, 0));
        assertThat(section("Shape=Box/Tube" + plates)).isEqualTo(new RectangularTube(200, 100, 10, true));
        assertThat(section("Shape=Pipe t3=0.2 tw=0.01")).isEqualTo(new CircularTube(200, 10, true));
        assertThat(section("Shape=Rectangular t3=0.2 t2=0.01")).isEqualTo(new FlatBar(200, 10));
        assertThat(section("Shape=Circle t3=0.02")).isEqualTo(new RoundBar(20));
        assertThat(section("Shape=\"I/Wide Flange\" t2b=0.15 tfb=0.02" + plates))
                .isEqualTo(new ISection("S", new TeeSection(100, 100, 10, 10, 0), new TeeSection(100, 150, 10, 20, 0)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Nonprismatic", "SD Section", "Cover Plated I", "Steel Cellular", "Double Channel", "General"})
    void anotherShapeIsNotTakenForItsName(String shape) throws IOException {
        Cli run = check(MODEL.replace("I/Wide Flange", shape) + ULTIMATE);
        assertThat(run.verdict("1")).isEqualTo("incomplete");
        assertThat(run.member("1").toString()).contains(shape);
    }

    @Test
    void theLighterOfAnalysisAndDesignSectionIsChecked() throws IOException {
        Imported read = read(MODEL.replace("DesignSect=N.A.", "DesignSect=IPE400") + ULTIMATE);
        assertThat(read.member("1").member().section().depth()).isEqualTo(400);
        assertThat(read.codes("1")).contains("sap-sections-differ");
    }

    @ParameterizedTest
    @CsvSource({"0,0,0,1,0,0", "90,0,0,0,1,0", "0,8,0,0,0,1", "90,8,0,0,-1,0", "90,0,8,1,0,0"})
    void axisTwoIsTheWeb(double angle, double x, double y, double webX, double webY, double webZ) throws IOException {
        Structure structure = structure(
                MODEL.replace("XorR=8.000   Y=0   Z=0", "XorR=" + x + " Y=" + y + " Z=" + (x + y == 0 ? 8 : 0))
                        + table("FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL", "Frame=1 Angle=" + angle));
        assertThat(structure.axes(structure.bar("1")).orElseThrow().z().dot(new Vector3(webX, webY, webZ)))
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void releasesSpringsAndOffsetsAreInTheEnginesAxes() throws IOException {
        Structure structure = structure(MODEL
                + table("FRAME RELEASE ASSIGNMENTS 1 - GENERAL", "Frame=1 PI=No TI=Yes M3I=Yes M2J=Yes PartialFix=Yes")
                + table("FRAME RELEASE ASSIGNMENTS 2 - PARTIAL FIXITY", "Frame=1 M3I=500")
                + table("JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED", "Joint=2 CoordSys=Local U1=3000 U2=0")
                + table(
                        "FRAME INSERTION POINT ASSIGNMENTS",
                        "Frame=1 CardinalPt=\"2 (bottom center)\" CoordSys=Local JtOffsetYI=0.1 JtOffsetYJ=0.1"));
        Bar bar = structure.bar("1");
        double rigid = Fixity.RIGID;
        assertThat(bar.start().fixity()).isEqualTo(new Fixity(rigid, rigid, rigid, 0, 5e8, rigid));
        assertThat(bar.end().fixity()).isEqualTo(new Fixity(rigid, rigid, rigid, rigid, rigid, 0));
        assertThat(structure.supports()).containsEntry("2", new Fixity(3000, rigid, rigid, rigid, 0, 0));
        assertThat(bar.end().offset().z()).isCloseTo(100 + 250, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FRAME CORROSION ASSIGNMENTS | Frame=1 Loss=0.2 | incomplete
            FRAME CORROSION ASSIGNMENTS | Frame=7 Loss=0.2 | pass
            JOINT WOBBLE | Joint=2 Wobble=1 | incomplete
            SITE HAZARDS | Flood=Yes | incomplete
            FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL | Frame=1 Angle=0 Twist=30 | incomplete
            FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL | Frame=1 Angle=0 AdvanceAxes=Yes | incomplete
            FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL | Frame=1 Angle=0 AdvanceAxes=No | pass
            FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL | Frame=1 Angle=steep | incomplete
            MATERIAL PROPERTIES 03A - STEEL DATA | Material="Our steel" Rust=1 | incomplete
            MATERIAL PROPERTIES 03A - STEEL DATA | Material="Our steel" Fy=235000 | incomplete
            CONNECTIVITY - FRAME | Frame=1 IsCurved=Yes | incomplete
            OVERWRITES - STEEL DESIGN - EN 1993-1-1:2005 | Frame=1 Fy=0 XLMajor=0.5 | pass
            OVERWRITES - STEEL DESIGN - EN 1993-1-1:2005 | Frame=1 Mb=50 | incomplete
            JOINT VELOCITIES - ABSOLUTE | Joint=1 OutputCase=ULS U1=3 | pass
            OPTIONS - COLORS - DISPLAY | DeviceType=Screen Points=Blue | pass
            """)
    void theListOfTablesIsObeyed(String title, String row, String status) throws IOException {
        assertThat(check(MODEL + ULTIMATE + table(title, row)).verdict("1")).isEqualTo(status);
    }

    @Test
    void oneBadRowSpoilsOnlyItsFrame() throws IOException {
        Cli run = check(MODEL + ULTIMATE + row("2", 0, "ULS", "", 1, 0).replace("P=0", "P=NaN"));
        assertThat(run.verdict("1")).isEqualTo("pass");
        assertThat(run.noteCodes("2")).contains("row-not-read");
    }

    @Test
    void casesHaveTheirNaturesAndModesAreNoLoads() throws IOException {
        Structure structure = structure(MODEL
                + CASES
                + forces("Shapes", "CaseType=LinModal StepType=Mode StepNum=1", 900)
                + forces("Half", "CaseType=LinStatic", 1)
                + table("CASE - STATIC 1 - LOAD ASSIGNMENTS", "Case=Half LoadName=Q LoadSF=0.5"));
        assertThat(structure.cases().stream().collect(Collectors.toMap(LoadCase::name, LoadCase::nature)))
                .isEqualTo(Map.of(
                        "G", LoadCase.Nature.PERMANENT,
                        "Q", LoadCase.Nature.IMPOSED,
                        "W", LoadCase.Nature.WIND,
                        "Half", LoadCase.Nature.UNKNOWN));
    }

    @Test
    void casesAreCombinedOnlyIfAllAreExported() throws IOException {
        Cli all = check(MODEL + CASES);
        assertThat(all.verdict("1")).isEqualTo("pass");
        assertThat(all.worst("1", "section.bending").get("demand").asDouble())
                .isCloseTo((1.35 * 4 + 1.5 * 3 + 1.5 * 0.6 * 2) * 8, within(0.01));
        assertThat(check(MODEL + forces("G", "CaseType=LinStatic", 4)).noteCodes("1"))
                .contains("sap-case-not-exported");
    }

    static String combinations(String... rows) {
        return table("COMBINATION DEFINITIONS", rows);
    }

    @Test
    void nestedCombinationsAreAddedUpOnceThoughTheyComeTwice() throws IOException {
        String defined = combinations(
                "ComboName=Either ComboType=Envelope CaseName=Q ScaleFactor=1",
                "ComboName=Either CaseName=W ScaleFactor=1",
                "ComboName=A ComboType=\"Linear Add\" CaseName=G ScaleFactor=1.35",
                "ComboName=A CaseName=Either ScaleFactor=1.5",
                "ComboName=B ComboType=\"Linear Add\" CaseName=G ScaleFactor=1",
                "ComboName=B CaseName=Q ScaleFactor=1");
        Imported read = read(MODEL + CASES + defined + defined);
        assertThat(read.at("1", "A/1", 4000).my()).isCloseTo((1.35 * 4 + 1.5 * 3) * 8e6, within(10.0));
        assertThat(read.at("1", "A/2", 4000).my()).isCloseTo((1.35 * 4 - 1.5 * 2) * 8e6, within(10.0));
        assertThat(read.model().model().structure().combinations())
                .filteredOn(combination -> combination.limitState() == LimitState.ULS)
                .extracting(Combination::name)
                .containsExactly("A/1", "A/2");
    }

    @ParameterizedTest
    @CsvSource({
        "1,Strength,Eurocode 3-2005,incomplete",
        "0.6,Strength,AISC-ASD89,incomplete",
        "1,None,BS5950,incomplete",
        "1.35,None,BS5950,pass"
    })
    void unfactoredLoadsAreNoUltimateState(double factor, String design, String code, String status)
            throws IOException {
        assertThat(check(MODEL.replace("Eurocode 3-2005", code)
                                + forces("C1", "CaseType=Combination", 4)
                                + combinations(
                                        "ComboName=C1 CaseName=G ScaleFactor=" + factor + " SteelDesign=" + design))
                        .verdict("1"))
                .isEqualTo(status);
    }

    @Test
    void aSpectrumHasNoSignAndCannotBeAddedUp() throws IOException {
        String spectrum = forces("E", "CaseType=LinRespSpec StepType=Max", 1);
        assertThat(read(MODEL + spectrum).loadings("1", "E"))
                .extracting(loading -> Math.round(loading.at(4000).my() / 1e6))
                .contains(8L, -8L);
        assertThat(check(MODEL
                                + CASES
                                + spectrum
                                + combinations(
                                        "ComboName=ULS1 CaseName=G ScaleFactor=1.35",
                                        "ComboName=ULS2 CaseName=G ScaleFactor=1",
                                        "ComboName=ULS2 CaseName=E ScaleFactor=1"))
                        .verdict("1"))
                .isEqualTo("incomplete");
    }

    @Test
    void equalMaximaAndMinimaActTogether() throws IOException {
        Imported read = read(MODEL
                + forces("ULS", "CaseType=NonStatic StepType=Max", 10)
                + forces("ULS", "CaseType=NonStatic StepType=Min", 10));
        assertThat(read.loadings("1", "ULS")).hasSize(1);
        assertThat(read.codes("1")).doesNotContain("envelope-forces", "forces-incomplete");
    }

    @Test
    void aCombinationThatContainsItselfIsIncomplete() throws IOException {
        assertThat(check(MODEL + CASES + combinations("ComboName=A CaseName=A ScaleFactor=1.5"))
                        .noteCodes("1"))
                .contains("row-not-read");
    }

    @Test
    void aConcreteSlabHoldsTheTopFlangeUntilTheUserSaysOtherwise() throws IOException {
        String heavy = MODEL + forces("ULS", "CaseType=Combination", 60);
        assertThat(check(heavy).verdict("1")).isEqualTo("fail");
        Cli held = check(heavy + SLAB);
        assertThat(held.verdict("1")).isEqualTo("pass");
        assertThat(held.noteCodes("1")).contains("held-by-slab");
        Cli typed = Cli.checkProject(
                folder, "format: 1\nmembers: [{name: '1', restraints: {start: held}}]", file(heavy + SLAB));
        assertThat(typed.verdict("1")).isEqualTo("fail");
        assertThat(typed.noteCodes("1")).doesNotContain("held-by-slab");
        for (String other : List.of(
                SLAB.replace("Material=Mix", "Material=\"Our steel\""),
                SLAB.replace("Section=Floor   MatProp", "Section=None   MatProp"),
                SLAB.replace("Joint2=2   Joint3=3", "Joint2=5   Joint3=3")
                        + table("JOINT COORDINATES", "Joint=5 XorR=5 Y=0 Z=0"),
                SLAB + table("FRAME INSERTION POINT ASSIGNMENTS", "Frame=1 CardinalPt=2"),
                SLAB + table("AREA SECTION ASSIGNMENTS", "Area=2 Section=Opening"))) {
            assertThat(read(heavy + other).codes("1")).as(other).doesNotContain("held-by-slab");
        }
    }

    /** A girder with 200 kN at midspan, from a beam that ends on it and leads to a fixed point. */
    private static String girder(boolean meshed) {
        StringBuilder rows = new StringBuilder("TABLE:  \"ELEMENT FORCES - FRAMES\"\n");
        for (int x = 0; x <= 4; x++) {
            rows.append(row("1", x, "ULS", "FrameElem=1-1", -100, 100 * x))
                    .append(row("2", x, "ULS", "FrameElem=2-1", 100 * (x - 2), 50 * x * (4 - x)));
        }
        for (int x = 4; x <= 8; x++) {
            rows.append(row("1", x, "ULS", meshed ? "FrameElem=1-2" : "FrameElem=1-1", 100, 100 * (8 - x)));
        }
        return MODEL
                + table("JOINT COORDINATES", "Joint=3 XorR=4 Y=0 Z=0", "Joint=4 XorR=4 Y=4 Z=0")
                + table("CONNECTIVITY - FRAME", "Frame=2 JointI=3 JointJ=4")
                + table("FRAME SECTION ASSIGNMENTS", "Frame=2 AnalSect=IPE500")
                + table("JOINT RESTRAINT ASSIGNMENTS", "Joint=4 U1=Yes U2=Yes U3=Yes R1=No R2=Yes R3=No")
                + table("FRAME RELEASE ASSIGNMENTS 1 - GENERAL", "Frame=2 M2I=Yes M3I=Yes")
                + rows;
    }

    @Test
    void aBeamThatEndsOnAMeshedGirderHoldsIt() throws IOException {
        Imported read = read(girder(true));
        Loading loading = read.loadings("1", "ULS").get(0);
        assertThat(loading.diagram().before(4000).vz()).isCloseTo(100e3, within(1.0));
        assertThat(loading.diagram().after(4000).vz()).isCloseTo(-100e3, within(1.0));
        assertThat(loading.at(6000).my()).isCloseTo(200e6, within(1.0));
        assertThat(check(girder(true)).verdict("1")).isEqualTo("pass");
        assertThat(check(girder(false)).verdict("1")).isEqualTo("fail");
    }

    @Test
    void frameLoadsSettleWhatTwoStationsCannot() throws IOException {
        Imported read = read(MODEL
                + table(
                        "FRAME LOADS - POINT",
                        "Frame=1 LoadPat=Q CoordSys=GLOBAL Type=Force Dir=Gravity RelDist=0.5 Force=40")
                + combinations("ComboName=ULS CaseName=Q ScaleFactor=1.5")
                + table("ELEMENT FORCES - FRAMES", row("1", 0, "ULS", "", -30, 0), row("1", 8, "ULS", "", 30, 0)));
        assertThat(read.at("1", "ULS", 4000).my()).isCloseTo(60e3 * 8000 / 4, within(10.0));
        assertThat(read.codes("1")).doesNotContain("few-stations");
    }

    @Test
    void aSoftenedMemberIsAWarning() throws IOException {
        assertThat(read(MODEL + ULTIMATE + table("FRAME PROPERTY MODIFIERS", "Frame=1 AMod=1 I33Mod=0.01"))
                        .codes("1"))
                .contains("sap-stiffness-modified");
    }

    @Test
    void oldEtabsNamesFramesByStoreyAndPutsTheStepInTheName() throws IOException {
        Imported read = Imported.ofTexts(folder, """
                TABLE:  Frame Assignments - Sections
                Story,Label,Unique Name,Design Type,Section Type,Analysis Section,Design Procedure,Design Section
                ,,,,,,,
                L1,B1,17,Beam,Steel I/Wide Flange,Ours,Steel Frame Design,N/A
                TABLE:  Frame Sections
                Name,Material,Shape,t3,t2,tf,tw
                ,,,in,in,in,in
                Ours,A992Fy50,Steel I/Wide Flange,20,8,0.5,0.375
                TABLE:  Load Patterns
                Name,Type,Self Weight Multiplier
                Dead,Dead,1
                TABLE:  Beam Forces
                Story,Beam,Load Case/Combo,Station,P,V2,V3,T,M2,M3
                ,,,ft,kip,kip,kip,kip-ft,kip-ft,kip-ft
                L1,B1,Dead,0,0,-10,0,0,0,0
                L1,B1,Dead,20,0,10,0,0,0,0
                L1,B1,Modal 1,0,0,900,0,0,0,0
                """);
        assertThat(read.member("17").member().section().depth()).isEqualTo(508);
        assertThat(read.model().model().structure().cases())
                .containsExactly(LoadCase.of("Dead", LoadCase.Nature.PERMANENT));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tower.e2k | $ File tower.e2k saved | ETABS
            tower.txt | STAAD SPACE, 1, 2, 3 | STAAD
            tower.sdb | binary | SAP2000
            tower.rtd | binary | Robot
            tower.esa | binary | SCIA
            """)
    void anotherProgramsModelIsNamedAndStopsNoFolder(String name, String content, String program) throws IOException {
        Path inputs = Files.createDirectory(folder.resolve("in"));
        Path model = Files.writeString(inputs.resolve(name), content);
        assertThat(Cli.check(folder, model).err()).contains("file-of-other-program", program);
        assertThat(Cli.check(folder, inputs).err()).contains("file-of-other-program", program);
        Files.copy(file(MODEL + ULTIMATE), inputs.resolve("beam.s2k"));
        assertThat(Cli.check(folder, inputs).status()).isZero();
    }

    @Test
    void theAnnotatedWorkbookReadsLikeTheOriginal() {
        Path out = folder.resolve("first");
        assertThat(Cli.run("check", sample("etabs-slab-and-beam-share-a-number"), "--out", out)
                        .status())
                .isZero();
        assertThat(Cli.check(folder, out.resolve("m.checked.xlsx")).verdict("1"))
                .isEqualTo("pass");
    }
}
