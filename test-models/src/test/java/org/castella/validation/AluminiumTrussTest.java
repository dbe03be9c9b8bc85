package org.castella.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.base.trace.Numbers;
import org.castella.mappers.table.Row;
import org.castella.testing.Cli;
import org.castella.testing.TubeModel;
import tools.jackson.databind.JsonNode;

/** Đuričić's joints, strut and truss, each as a project file through {@code check}. */
class AluminiumTrussTest extends Study {
    private static final String TESTED =
            "aluminium: {fo: 309, fu: 342, foHaz: 147, fuHaz: 201, bucklingClass: A, welding: tig}";
    private static final String NOMINAL = "aluminium: EN AW-6082 T6";
    private static final String FACE = "joint.chord-face";
    private static final int[] BRACES = {20, 25, 32};

    /** Table 5.7, by brace and eccentricity: the thesis's prediction, and the test's load at a dent of 1 % of the chord's diameter. */
    private static final double[][] K_PREDICTED = {
        {12.56, 12.46, 12.46, 12.46}, {14.87, 14.26, 14.24, 14.24}, {20.90, 16.90, 16.53, 16.51}
    };

    private static final double[][] K_TESTS = {
        {12.2, 12.2, 12.2, 11.4}, {15.1, 14.4, 14.1, 14.1}, {19.7, 17.2, 16.7, 16.5}
    };

    /** Table 6.8, by chord wall and brace; the tests at a dent of 3 %. */
    private static final double[][] T_PREDICTED = {{7.59, 9.26, 12.07}, {15.76, 19.21, 25.05}};

    private static final double[][] T_TESTS = {{9.42, 10.32, 10.86}, {18.5, 19.9, 23.82}};

    @Override
    protected String title() {
        return "Aluminium joints and struts: Đuričić's tests";
    }

    @Override
    protected String method() {
        return """
                Each specimen of Đuričić (2018) is a small frame in a project file, so the joint's kind, angles and gap are found from its geometry. The eighteen tests have chords of 50 mm with f_o = 309 MPa and \
                f_o,haz = 147 MPa, as the thesis takes them. A K test's load is that at a dent of 1 % of the chord's diameter (the ultimate loads are given as 1.1 times those); a T test's is that at 3 %. \
                A ratio below 1 is on the unsafe side. The chords of 50 x 3 measured only 244 MPa, so the thesis's 309 overstates their predictions.

                The truss is one face of the tested box: a cantilever 1380 deep with diagonals at 62° under 36 kN, with pinned braces. Its concentric diagonals would overlap; the thesis takes a gap of 6 mm, and so do these rows. \
                **The tested trusses broke in a tension diagonal's weld at 41 kN**, well below the 66 kN of the tube's heat-affected zone: Castella does not check welds.""";
    }

    @Override
    protected List<Row> rows() throws IOException {
        Path folder = Files.createTempDirectory("castella-joints");
        try {
            return rows(folder);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static List<Row> rows(Path folder) throws IOException {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < BRACES.length; i++) {
            String brace = "CHS " + BRACES[i] + "x2";
            for (int e = 0; e < 4; e++) {
                JsonNode check = kJoint(TESTED, "CHS 50x2", brace, e * 50.0 / 8)
                        .check(folder)
                        .worst("strut", FACE);
                String name = "K50." + BRACES[i] + ".E" + e;
                if (e == 0) {
                    double softening = check.at("/values/kal").asDouble();
                    rows.add(Row.near(name + ": k_al", new double[] {0.731, 0.712, 0.684}[i], softening, 0.2));
                    rows.add(Row.near(
                            name + ": before k_al, kN",
                            new double[] {17.17, 20.88, 30.55}[i],
                            resistance(check) / softening,
                            0.3));
                }
                rows.addAll(test(name, K_PREDICTED[i][e], K_TESTS[i][e], resistance(check)));
            }
        }
        for (int wall = 2; wall <= 3; wall++) {
            for (int i = 0; i < BRACES.length; i++) {
                Cli run = TubeModel.chord(TESTED, "CHS 50x" + wall)
                        .support("O", "[uz]")
                        .brace("strut", "CHS " + BRACES[i] + "x2", 90, 0, -5)
                        .check(folder);
                rows.addAll(test(
                        "T50x" + wall + "-" + BRACES[i],
                        T_PREDICTED[wall - 2][i],
                        T_TESTS[wall - 2][i],
                        resistance(run.worst("strut", FACE))));
            }
        }
        JsonNode free = kJoint(NOMINAL, "CHS 60x5", "CHS 50x3", 0)
                .setting("jointGap: 6")
                .check(folder)
                .worst("strut", FACE);
        double preload = 0.4 * 250 * Math.PI * 55 * 5 / 1e3;
        JsonNode stressed = kJoint(NOMINAL, "CHS 60x5", "CHS 50x3", 0)
                .load("L", preload, 0)
                .setting("jointGap: 6")
                .check(folder)
                .worst("strut", FACE);
        Cli truss = truss().check(folder);
        rows.addAll(List.of(
                Row.near(
                        "60 x 5 with 50 x 3: before k_al, kN",
                        148.39,
                        resistance(free) / free.at("/values/kal").asDouble(),
                        0.1),
                Row.near("The same with k_al, kN", 101.5, resistance(free), 0.1),
                Row.near("The same at n_p = 0.4, kN", 84.46, resistance(stressed), 0.1),
                Row.near(
                        "The same at 62°, kN",
                        67.57,
                        resistance(kJoint(NOMINAL, "CHS 60x5", "CHS 50x3", 0, 62)
                                .load("L", preload, 0)
                                .setting("jointGap: 6")
                                .check(folder)
                                .worst("strut", FACE)),
                        0.2),
                Row.near(
                        "Truss: measured force in the compressed diagonal, kN",
                        40.8,
                        truss.worst("D1", "member.flexural-y").get("demand").asDouble(),
                        1),
                Row.near(
                        "Truss: measured force in the stretched diagonal, kN",
                        41.05,
                        truss.worst("D2", "section.axial").get("demand").asDouble(),
                        1),
                Row.near(
                        "Truss: χ of the 50 x 3 strut, recalculated for 1560 mm",
                        0.2747,
                        truss.worst("D1", "member.flexural-y")
                                .at("/values/chiY")
                                .asDouble(),
                        0.5),
                Row.near(
                        "Truss: the strut's resistance, recalculated, kN",
                        27.66,
                        resistance(truss.worst("D1", "member.flexural-y")),
                        0.5),
                Row.near(
                        "Truss: the welded end's resistance, kN",
                        65.78,
                        resistance(truss.worst("D2", "section.axial")),
                        0.5)));
        return rows;
    }

    private static List<Row> test(String name, double predicted, double tested, double ours) {
        return List.of(
                Row.near(name + ": resistance, kN", predicted, ours, 0.5),
                Row.between(
                        name + ": test of " + Numbers.text(tested) + " kN over the resistance",
                        tested / ours,
                        0.89,
                        1.25));
    }

    private static TubeModel kJoint(String material, String chord, String brace, double e) {
        return kJoint(material, chord, brace, e, 45);
    }

    /** The loads are small, so that the eccentricity's moment does not stress the chord, which the thesis neglects. */
    private static TubeModel kJoint(String material, String chord, String brace, double e, double degrees) {
        return TubeModel.chord(material, chord)
                .brace("strut", brace, 180 - degrees, e, -0.05)
                .brace("tie", brace, degrees, e, 0.05);
    }

    private static TubeModel truss() {
        double run = 1380 / Math.tan(Math.toRadians(62));
        String pinned = "hinges: [start, end]";
        return new TubeModel(NOMINAL)
                .node("A", 0, 0)
                .node("B", 0, 1380)
                .node("C", run, 1380)
                .node("D", 2 * run, 0)
                .setting("jointGap: 6")
                .bar("top", "B", "C", "CHS 60x5", "")
                .bar("bottom", "A", "D", "CHS 60x5", "")
                .bar("D1", "A", "C", "CHS 50x3", pinned)
                .bar("D2", "C", "D", "CHS 50x3", pinned)
                .support("A", "pinned")
                .support("B", "pinned")
                .load("D", 0, -36);
    }

    private static double resistance(JsonNode check) {
        return check.get("resistance").asDouble();
    }
}
