package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.material.Grades;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.generator.RobotWorkbook;
import org.castella.testing.Cli;
import org.castella.testing.Imported;
import org.castella.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The traps in Robot's tables. Expected values are from statics or from the export's own print. */
class RobotTablesTest {
    private static final String HEADER = "Bar/Point/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)\n";
    private static final String BARS =
            "Bar;Node 1;Node 2;Section;Material;Length (m);Gamma (Deg)\n1;7;4;IPE 400;S355;8,00;0,0\n";

    @TempDir
    Path folder;

    /** A simple beam under a uniform load, at its ends only. */
    private static String ends(String loadCase, double load) {
        return " 1/ 7/ " + loadCase + ";0;0;" + 4 * load + ";0;0;0\n 1/ 4/ " + loadCase + ";0;0;" + -4 * load
                + ";0;0;0\n";
    }

    private Imported read(String... texts) throws IOException {
        return Imported.ofTexts(folder, texts);
    }

    @Test
    void thePortugueseExportGivesItsMoment() throws IOException {
        Path project = Files.writeString(
                folder.resolve("p.yaml"),
                "format: 1\nmembers: [{name: R, bars: 2, openings: [{shape: circular, height: 120, at: 500, spacing: 500, count: 7}]}]");
        Cli run = Cli.check(folder, Outside.shared("files/robot/pt-2027"), project);
        assertThat(run.checks("R", "opening.bending").stream()
                        .filter(check -> check.get("x").asDouble() == 500))
                .singleElement()
                .satisfies(check -> {
                    assertThat(check.get("demand").asDouble()).isCloseTo(3.965, within(0.006));
                    assertThat(check.get("combination").asString()).isEqualTo("3");
                });
        Imported read = Imported.of(Outside.shared("files/robot/pt-2027"));
        assertThat(read.member("1").loadings())
                .extracting(Loading::combination, Loading::limitState)
                .containsExactly(tuple("3", LimitState.ULS), tuple("4", LimitState.SLS));
        assertThat(read.at("1", "3", 0).n()).isCloseTo(-39_870, within(1e-6));
        assertThat(read.codes("2")).isEmpty();
    }

    @Test
    void theEnglishExportDisagreesWithItselfInItsBeamsOnly() throws IOException {
        Path export = Outside.shared("files/robot/en-2019");
        assertThat(Imported.of(export).codes("53")).contains("shear-moment-disagree");
        Imported read = Imported.of(
                export,
                Files.writeString(
                        folder.resolve("p.yaml"),
                        "format: 1\nmembers: [{name: '55', span: 4 m}, {name: '1', span: 3 m}]"));
        assertThat(read.codes("55")).contains("shear-moment-disagree", "simple-cases-only");
        assertThat(read.codes("1")).doesNotContain("shear-moment-disagree");
        assertThat(read.at("1", "1", 1500).mz()).isCloseTo(8.43e6, within(1.0));
    }

    @Test
    void oneBeamGivesOneResultHoweverItIsExported() throws IOException {
        List<Map<String, Double>> results = new ArrayList<>();
        for (int variant = 0; variant < 12; variant++) {
            boolean split = variant % 2 == 1;
            Path book = beam(split, List.of(2, 5, 11).get(variant % 3))
                    .in(variant < 6 ? "kN" : "daN", 2)
                    .write(folder.resolve("beam.xlsx"));
            Cli run = Cli.checkProject(
                    folder,
                    "format: 1\nmembers: [{name: B, bars: " + (split ? "1to3" : "1")
                            + ", restraints: {top: continuous}, openings: [{shape: circular, height: 300, at: 700, spacing: 1100, count: 7}]}]",
                    book);
            Map<String, Double> utilisations = new TreeMap<>();
            run.member("B")
                    .get("checks")
                    .forEach(check -> utilisations.merge(
                            check.get("id").asString(), check.get("utilisation").asDouble(), Math::max));
            assertThat(run.worst("B", "opening.bending").get("demand").asDouble())
                    .isCloseTo(23.7 * 8 * 8 / 8, withinPercentage(0.01));
            results.add(utilisations);
        }
        assertThat(results).allSatisfy(result -> {
            assertThat(result.keySet()).isEqualTo(results.get(0).keySet());
            result.forEach((id, utilisation) ->
                    assertThat(utilisation).as(id).isCloseTo(results.get(0).get(id), within(0.001)));
        });
    }

    /** Whole, or as three bars of which the second runs backwards and the third is upside down. */
    private static RobotWorkbook beam(boolean split, int points) {
        double[][] bars = split ? new double[][] {{0, 2500}, {5200, 2500}, {5200, 8000}} : new double[][] {{0, 8000}};
        Map<String, Vector3> nodes = new LinkedHashMap<>();
        List<Bar> all = new ArrayList<>();
        Map<String, List<Loading>> loadings = new HashMap<>();
        for (double[] x : bars) {
            String name = String.valueOf(all.size() + 1);
            double sense = Math.signum(x[1] - x[0]);
            double up = name.equals("3") ? -1 : 1;
            DoubleFunction<InternalForces> at =
                    s -> InternalForces.inPlane(-4e4, up * sense * 23.7 * (4000 - s), up * 23.7 * s * (8000 - s) / 2);
            Arrays.stream(x).forEach(s -> nodes.put("N" + s, new Vector3(s, 0, 0)));
            all.add(Bar.of(name, "N" + x[0], "N" + x[1], Sections.findOrOther("IPE 500"), Grades.findOrOther("S355"))
                    .withGamma(up < 0 ? Math.PI : 0));
            loadings.put(
                    name,
                    List.of(Loading.imported(
                            "U",
                            LimitState.ULS,
                            new ForceDiagram(List.of(
                                    Piece.between(0, at.apply(x[0]), Math.abs(x[1] - x[0]), at.apply(x[1])))))));
        }
        return RobotWorkbook.of(
                new Structure(
                        Structure.Plane.SPACE,
                        nodes,
                        Structure.byName(all),
                        Map.of("N0.0", Fixity.PINNED, "N8000.0", Fixity.PINNED),
                        List.of(),
                        List.of(),
                        List.of()),
                loadings,
                points);
    }

    @Test
    void signsAreTurnedAndTheEndsFollowTheBarTableNotTheRows() throws IOException {
        Imported read = read(BARS, HEADER + " 1/ 4/ 3 (C);1;2;3;4;29;-10\n 1/ 7/ 3 (C);1;2;3;4;5;6\n");
        assertThat(read.at("1", "3", 0)).isEqualTo(new InternalForces(-1e3, 2e3, 3e3, -4e6, 5e6, -6e6));
        assertThat(read.codes("1")).containsExactly("limit-state-assumed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Barre/Noeud/Cas;FX [daN];FZ [daN];MY [daNm]\n1/ 7/ 3 (C);0;4000;0\n1/ 4/ 3 (C);0;-4000;0",
                "Pręt/Węzeł/Przypadek;FX (kG);FZ (kG);MY (kGm)\n1/ 7/ 3 (K);0,0;4.078,86;0,0\n1/ 4/ 3 (K);0,0;-4.078,86;0,0",
                "Member/Point (m)/Case;FX (kip);FZ (kip);MY (kip-ft)\n1/ origin (7)/ 3 (C);0;8.9924;0\n1/ auto x=4,00/ 3 (C);0;0;59.005\n1/ end (4)/ 3 (C);0;-8.9924;0",
                "Case/Bar/Point;FX (N);FZ (N);MY (N*mm)\n3 (C)/ 1/ 7;0;40000;0\n3 (C)/ 1/ 0,33;0;13333,33;71111111\n3 (C)/ 1/ 4;0;-40000;0",
                "Bar;Node;Case;FX (kN);FZ (kN);MY (kNm)\n1;7;3 (C);0;40;0\n1;4;3 (C);0;-40;0"
            })
    void anyLanguageAndUnitGivesTheSameMoment(String table) throws IOException {
        Imported read = read(BARS, table);
        assertThat(read.loadings("1", "3"))
                .singleElement()
                .satisfies(loading -> assertThat(loading.at(4000).my()).isCloseTo(80e6, withinPercentage(0.01)));
    }

    @Test
    void simpleCasesAreCombinedByTheTableOrTheProjectFileAndNeverPassAlone() throws IOException {
        String forces = HEADER + ends("1", 10) + ends("2", 4);
        assertThat(read(BARS, forces).codes("1")).contains("simple-cases-only");
        String table =
                "Combinations;Name;Analysis type;Combination type;Definition\n3 (C);a;Linear Combination;ULS;1*1.35+2*1.50\n4 (C);b;Nonlin. Combination;ULS;1*1.00\n";
        for (String combinations :
                List.of(table, "format: 1\ncombinations: [{name: '3', type: ULS, factors: {'1': 1.35, '2': 1.5}}]")) {
            Imported read = read(BARS, forces, combinations);
            assertThat(read.member("1").loadings())
                    .singleElement()
                    .satisfies(loading -> assertThat(loading.at(4000).my()).isCloseTo(156e6, within(1.0)));
        }
        assertThat(read(BARS, forces, table).codes("1")).contains("combination-not-exported");
    }

    @Test
    void envelopesAreCombinedOnTheSafeSide() throws IOException {
        Imported extremes = read(
                BARS,
                HEADER
                        + " 1/ 7/ ULS+;90;0;40;0;0;0\n 1/ 7/ ULS-;-5;0;-8;0;0;0\n 1/ 4/ ULS+;90;0;8;0;0;0\n 1/ 4/ ULS-;-5;0;-40;0;0;0\n");
        assertThat(extremes.loadings("1", "ULS"))
                .extracting(
                        loading -> loading.at(4000).n(),
                        loading -> loading.at(4000).my())
                .contains(tuple(-9e4, 80e6), tuple(-9e4, -16e6), tuple(5e3, 80e6));
        assertThat(extremes.codes("1")).containsExactly("envelope-forces");
        assertThat(read(BARS, HEADER + ends("ULS+", 10)).codes("1")).contains("forces-incomplete");
        Imported tab = read(
                BARS,
                HEADER
                        + " 1/ 7/ 5 (C);90,00>>;0;10;0;0;0\n 1/ 7/ 3 (C);0;0;40,00>>;0;0;0\n 1/ 4/ 3 (C);0;0;-40,00<<;0;0;0\n");
        assertThat(tab.loadings("1", "envelope"))
                .extracting(
                        loading -> loading.at(4000).n(),
                        loading -> loading.at(4000).my())
                .contains(tuple(-9e4, 80e6));
    }

    @Test
    void aPlaneFramesForcesIgnoreGamma() throws IOException {
        Imported read = read(
                BARS.replace("8,00;0,0", "8,00;90,0"),
                "Bar/Node/Case;FX (kN);FZ (kN);MY (kNm)\n1/ 7/ 3 (C);0;40;0\n1/ 4/ 3 (C);0;-40;0");
        assertThat(read.at("1", "3", 4000).my()).isCloseTo(0, within(1.0));
        assertThat(Math.abs(read.at("1", "3", 4000).mz())).isCloseTo(80e6, within(1.0));
    }

    @Test
    void theSectionTableGivesSectionsAndShowsAFalseName() throws IOException {
        Imported read = read(
                "Section name;Bar list;AX (cm2);IY (cm4)\nIPE 400;1to3;70;54000\n",
                "Bar;Node 1;Node 2;Length (m)\n1;7;4;8\n",
                HEADER + ends("ULS/1", 10));
        assertThat(read.member("1").member().section().name()).isEqualTo("IPE 400");
        assertThat(read.codes("1")).contains("section-differs");
    }

    @Test
    void theExamplePassesAndSoDoesItsCheckedWorkbook() throws IOException {
        Cli first = Cli.run("check", Cli.example("robot-floor"), "--json", "--write", "annotated", "--out", folder);
        assertThat(first.status()).as(first.err()).isZero();
        Cli again = Cli.checkProject(
                folder,
                Files.readString(Cli.example("robot-floor/floor.yaml")).replace("floor.xlsx", "floor.checked.xlsx"));
        assertThat(again.json().get("members")).isEqualTo(first.json().get("members"));
        assertThat(again.json().get("notes")).isEqualTo(first.json().get("notes"));
    }
}
