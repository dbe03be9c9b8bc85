package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.castella.endtoend.CsiExportsTest.MODEL;
import static org.castella.endtoend.CsiExportsTest.combinations;
import static org.castella.endtoend.CsiExportsTest.forces;
import static org.castella.endtoend.CsiExportsTest.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.castella.engine.model.structure.LoadCase;
import org.castella.plugin.job.Sources;
import org.castella.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which cases and combinations of SAP2000 and ETABS are checked. On this span of 8 m, M is 8 times the even load. */
class CsiLoadsTest {
    private static final String LINEAR = "CaseType=LinStatic";
    private static final String COMBINED = "CaseType=Combination";
    private static final String CALM = MODEL.replaceAll(" +LoadPat=W .*\n", "");
    private static final String GRAVITY = forces("G", LINEAR, 4) + forces("Q", LINEAR, 3);
    private static final String QUAKE = table("LOAD PATTERN DEFINITIONS", "LoadPat=E DesignType=Quake SelfWtMult=0");
    private static final String SPECTRUM = table("LOAD CASE DEFINITIONS", "Case=E Type=LinRespSpec");
    private static final String PERSISTENT =
            "ComboName=C1 CaseName=G ScaleFactor=1.35\n ComboName=C1 CaseName=Q ScaleFactor=1.5";
    private static final String SEISMIC = "ComboName=C2 CaseName=G ScaleFactor=1\n"
            + " ComboName=C2 CaseName=Q ScaleFactor=0.3\n ComboName=C2 CaseName=E ScaleFactor=1";
    private static final double FACTORED = 1.35 * 4 + 1.5 * 3;

    @TempDir
    Path folder;

    private Path file(String tables) throws IOException {
        return Files.writeString(folder.resolve("beam.s2k"), tables + "\nEND TABLE DATA\n");
    }

    private Cli check(String tables) throws IOException {
        return Cli.check(folder, file(tables));
    }

    private static void assertLoad(Cli run, double load) {
        assertThat(run.member("1").get("status").asString()).isNotEqualTo("incomplete");
        assertThat(Math.abs(run.worst("1", "section.bending").get("demand").asDouble()))
                .isCloseTo(8 * load, within(0.01));
    }

    private static void assertIncomplete(Cli run, String code) {
        assertThat(run.member("1").get("status").asString()).isEqualTo("incomplete");
        assertThat(run.noteCodes("1")).contains(code);
    }

    private static String loadCase(String name, String type, double permanent, double imposed) {
        return table("LOAD CASE DEFINITIONS", "Case=" + name + " Type=" + type)
                + table(
                        "CASE - STATIC 1 - LOAD ASSIGNMENTS",
                        "Case=" + name + " LoadName=G LoadSF=" + permanent,
                        "Case=" + name + " LoadName=Q LoadSF=" + imposed);
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void aSeismicCombinationIsUltimateAndMustHaveForces(boolean spectrum) throws IOException {
        String model = CALM
                + (spectrum ? SPECTRUM : QUAKE)
                + combinations(PERSISTENT, SEISMIC)
                + forces("C1", COMBINED, FACTORED);
        assertLoad(check(model + forces("C2", COMBINED, 20)), 20);
        assertIncomplete(check(model), "sap-combination-missing");
    }

    @Test
    void aStaticEarthquakeIsAddedUpAndASpectrumIsNot() throws IOException {
        String model = CALM + GRAVITY + combinations(PERSISTENT, SEISMIC);
        assertLoad(check(model + QUAKE + forces("E", LINEAR, 15)), 4 + 0.3 * 3 + 15);
        assertIncomplete(
                check(model + SPECTRUM + forces("E", "CaseType=LinRespSpec StepType=Max", 15)),
                "sap-combination-missing");
    }

    @Test
    void anExportedEnvelopeStandsForItsCombinationsAndTheirParts() throws IOException {
        assertLoad(
                check(CALM
                        + SPECTRUM
                        + combinations(
                                PERSISTENT,
                                "ComboName=Both ComboType=SRSS CaseName=E ScaleFactor=1",
                                SEISMIC.replace("CaseName=E", "CaseName=Both"),
                                "ComboName=ULS ComboType=Envelope CaseName=C1 ScaleFactor=1",
                                "ComboName=ULS CaseName=C2 ScaleFactor=1")
                        + forces("ULS", COMBINED + " StepType=Max", 12)
                        + forces("ULS", COMBINED + " StepType=Min", 2)),
                12);
    }

    @Test
    void aMissingCombinationMattersIfItHoldsMoreOfALoad() throws IOException {
        String model = MODEL + forces("C1", COMBINED, FACTORED);
        String dead = "ComboName=C2 CaseName=G ScaleFactor=1.35";
        assertLoad(check(model + combinations(PERSISTENT, dead)), FACTORED);
        // 1.4 G governs any member that Q does not load.
        assertIncomplete(check(model + combinations(PERSISTENT, dead.replace("1.35", "1.4"))), "case-not-exported");
        assertIncomplete(
                check(model + combinations(PERSISTENT, dead, "ComboName=C2 CaseName=W ScaleFactor=1.5")),
                "sap-combination-missing");
    }

    @Test
    void aStaticEarthquakeActsBothWays() throws IOException {
        assertLoad(check(CALM + QUAKE + GRAVITY + forces("E", LINEAR, -15)), 4 + 0.3 * 3 + 15);
    }

    @Test
    void aWindActsBothWays() throws IOException {
        assertLoad(check(MODEL + GRAVITY + forces("W", LINEAR, -6)), 1.35 * 4 + 1.5 * 6 + 1.5 * 0.7 * 3);
    }

    /** W and another wind, each with its forces, and with a load on a joint unless that is left empty. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            W  | V  | 3  | F1=10 | F1=-10      | 0
            W  | V  | 3  | F1=10 | F1=-2       | 1
            W  | V  | 3  | F1=10 | F2=10       | 2
            W  | V  | -5 | F1=10 | F3=10       | 1
            W  | V  | 3  | F3=10 | F3=5        | 0
            W  | V  | -5 |       |             | 0
            W  | V  | 3  |       |             | 2
            X+ | X- | 3  |       |             | 0
            X+ | Y- | 3  |       |             | 2
            """)
    void aWindIsReversedUnlessItHasAnOppositeOrNoThrust(
            String first, String second, double load, String firstLoad, String secondLoad, long reversed)
            throws IOException {
        String model = CALM
                + table(
                        "LOAD PATTERN DEFINITIONS",
                        "LoadPat=" + first + " DesignType=Wind",
                        "LoadPat=" + second + " DesignType=Wind")
                + forces(first, LINEAR, 5)
                + forces(second, LINEAR, load)
                + (firstLoad == null
                        ? ""
                        : table(
                                "JOINT LOADS - FORCE",
                                "Joint=2 LoadPat=" + first + " " + firstLoad,
                                "Joint=2 LoadPat=" + second + " " + secondLoad));
        assertThat(Sources.read(List.of(file(model))).imported().structure().cases().stream()
                        .filter(LoadCase::reversible)
                        .count())
                .isEqualTo(reversed);
    }

    @Test
    void externalAndInternalPressureActTogether() throws IOException {
        String spread = " CoordSys=GLOBAL Type=Force Dir=Gravity RelDistA=0 RelDistB=1 FOverLA=6 FOverLB=6";
        assertLoad(
                check(MODEL
                        + table("LOAD PATTERN DEFINITIONS", "LoadPat=WINT DesignType=Wind")
                        + table(
                                "FRAME LOADS - DISTRIBUTED",
                                "Frame=1 LoadPat=W" + spread,
                                "Frame=1 LoadPat=WINT" + spread)
                        + GRAVITY
                        + forces("W", LINEAR, 6)
                        + forces("WINT", LINEAR, 6)),
                1.35 * 4 + 1.5 * 12 + 1.5 * 0.7 * 3);
    }

    @Test
    void aPDeltaCaseDoesNotStandForTheCombinations() throws IOException {
        String model = CALM + loadCase("PD", "NonStatic", 1.2, 0.5) + forces("PD", "CaseType=NonStatic", 6.3);
        assertLoad(check(model + GRAVITY), FACTORED);
        assertLoad(
                Cli.checkProject(folder, "format: 1\nsettings: {gammaQ: 1.6}", file(model + GRAVITY)),
                1.35 * 4 + 1.6 * 3);
        assertIncomplete(check(model), "only-accidental");
    }

    @Test
    void nonlinearCasesThatHoldEveryLoadInFullServeAlone() throws IOException {
        assertLoad(check(CALM + loadCase("NL", "NonStatic", 1.35, 1.5) + forces("NL", "CaseType=NonStatic", 11)), 11);
    }

    @Test
    void aLoadedPatternThatNothingHoldsIsIncomplete() throws IOException {
        String model = CALM
                + table("LOAD PATTERN DEFINITIONS", "LoadPat=S DesignType=Snow")
                + table("LOAD CASE DEFINITIONS", "Case=G Type=LinStatic", "Case=Q Type=LinStatic");
        String snow = table("JOINT LOADS - FORCE", "Joint=2 LoadPat=S F3=-10");
        assertLoad(check(model + GRAVITY), FACTORED);
        assertIncomplete(check(model + GRAVITY + snow), "case-not-combined");
        assertIncomplete(
                check(model + snow + combinations(PERSISTENT) + forces("C1", COMBINED, FACTORED)), "case-not-combined");
    }

    @Test
    void aFactoredLinearCaseIsACombination() throws IOException {
        String model = CALM + loadCase("A", "LinStatic", 1.2, 1.6);
        double load = 1.2 * 4 + 1.6 * 3;
        assertLoad(check(model + forces("A", LINEAR, load)), load);
        assertLoad(check(model + GRAVITY + forces("A", LINEAR, load)), load);
        assertLoad(check(model + GRAVITY), load);
    }
}
