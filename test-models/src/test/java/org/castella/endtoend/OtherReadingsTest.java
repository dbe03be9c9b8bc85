package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.castella.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The warning verdict-hangs-on, for what the inputs leave open about a member's forces and length. */
class OtherReadingsTest {
    private static final String HEADER =
            "member,x (m),combination,N (kN),Vy (kN),Vz (kN),Mx (kNm),My (kNm),Mz (kNm),section,steel\n";
    private static final String HELD = "members: [{name: B1, restraints: {top: continuous}}]\n";
    /** HEB 200 in S355: W_pl = 642.5 cm³ in the tables, so this many kNm. */
    private static final double PLASTIC = 642.5 * 0.355;

    @TempDir
    Path folder;

    /** Of a simple span under a uniform load, in m and kN/m. */
    private static String rows(String combination, double span, double load, double... stations) {
        return Arrays.stream(stations)
                .mapToObj(x -> "B1," + x + "," + combination + ",0,0," + load * (span / 2 - x) + ",0,"
                        + load * x * (span - x) / 2 + ",0,HEB 200,S355\n")
                .collect(Collectors.joining());
    }

    private Cli check(String yaml, String rows) throws IOException {
        return Cli.checkProject(folder, yaml, Files.writeString(folder.resolve("forces.csv"), HEADER + rows));
    }

    private static List<String> warnings(Cli run) {
        assertThat(run.member("B1").get("status").asString()).as(run.out()).isEqualTo("pass");
        return run.member("B1")
                .get("notes")
                .valueStream()
                .filter(note -> note.get("code").asString().equals("verdict-hangs-on"))
                .map(note -> note.get("message").asString())
                .toList();
    }

    private static double otherwise(Cli run, String words) {
        assertThat(warnings(run)).singleElement().asString().contains(words);
        return Double.parseDouble(warnings(run).get(0).replaceAll(".* it fails \\S+ at ([\\d.]+)\\. To.*", "$1"));
    }

    @Test
    void endsAloneMayHideAPointLoadWithTwiceTheMoment() throws IOException {
        Cli run = check(HELD, rows("ULS 1", 6, 30, 0, 6));
        assertThat(run.noteCodes("B1")).contains("few-stations");
        assertThat(otherwise(run, "is a point load")).isCloseTo(180 * 6 / 4.0 / PLASTIC, withinPercentage(1));
        assertThat(warnings(check(HELD, rows("ULS 1", 6, 20, 0, 6)))).isEmpty();
        assertThat(warnings(check(HELD, rows("ULS 1", 6, 45, 0, 1, 2, 3, 4, 5, 6))))
                .isEmpty();
    }

    @Test
    void aCombinationNamedSlsMayBeUltimate() throws IOException {
        String ultimate = rows("ULS 1", 6, 30, 0, 1, 2, 3, 4, 5, 6);
        assertThat(otherwise(check(HELD, ultimate + rows("SLS 1", 6, 60, 0, 1, 2, 3, 4, 5, 6)), "combination SLS 1"))
                .isCloseTo(60 * 36 / 8.0 / PLASTIC, withinPercentage(1));
        assertThat(warnings(check(HELD, ultimate + rows("SLS 1", 6, 40, 0, 1, 2, 3, 4, 5, 6))))
                .isEmpty();
    }

    /** Of a beam in two bars, the first has 180 kN somewhere on its 4 m: at its middle, that is 120 kN × 2 m. */
    @Test
    void aPointLoadIsSoughtInEachBarOfARun() throws IOException {
        Cli run = Cli.checkProject(
                folder,
                "members: [{name: B1, bars: 1, restraints: {top: continuous}}, {name: B2, bars: 2, restraints: {top: continuous}}]",
                Files.writeString(folder.resolve("nodes.csv"), "Node;X (m);Y (m);Z (m)\n1;0;0;0\n2;4;0;0\n3;6;0;0\n"),
                Files.writeString(
                        folder.resolve("bars.csv"),
                        "Bar;Node 1;Node 2;Section;Material\n1;1;2;HEB 200;S355\n2;2;3;HEB 200;S355\n"),
                Files.writeString(folder.resolve("forces.csv"), """
                        Bar/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)
                        1/ 1/ 3 (C);0;0;120;0;0;0
                        1/ 2/ 3 (C);0;0;-60;0;120;0
                        2/ 2/ 3 (C);0;0;-60;0;120;0
                        2/ 3/ 3 (C);0;0;-60;0;0;0
                        """));
        assertThat(otherwise(run, "is a point load")).isCloseTo(240 / PLASTIC, withinPercentage(1));
        assertThat(run.noteCodes("B2")).doesNotContain("verdict-hangs-on");
    }

    @Test
    void stationsThatStopWhereTheBeamStillSagsMayNotReachItsEnd() throws IOException {
        String part = rows("ULS 1", 10, 20, 0, 0.5, 1, 1.5, 2, 2.5, 3);
        assertThat(otherwise(check(HELD, part), "past its last station"))
                .isCloseTo(20 * 100 / 8.0 / PLASTIC, withinPercentage(1));
        assertThat(warnings(check(HELD.replace("B1,", "B1, span: 3 m,"), part))).isEmpty();
    }

    /** A portal's leg: 20 kN at its pinned foot, 1 kN/m of wind, and 72 kNm at its head. */
    @Test
    void aColumnThatEndsUnderItsGreatestMomentIsWhole() throws IOException {
        assertThat(warnings(check(HELD, rows("ULS 1", 40, 1, 0, 1, 2, 3, 4)))).isEmpty();
    }

    /** The expected value is that of the same beam with its load's level typed. */
    @Test
    void upliftOnAnUnheldBeamMayPressOnItsBottomFlange() throws IOException {
        String beam = """
                combinations: [{name: ULS, type: ULS, factors: {W: 1}}]
                members:
                  - {name: B1, span: 8 m, section: IPE 400, steel: S355, loads: [{case: W, uniform: -18}]}
                """;
        double below = Cli.checkProject(folder, beam.replace("-18", "-18, level: bottom"))
                .worst("B1", "member.lateral")
                .get("utilisation")
                .asDouble();
        assertThat(otherwise(Cli.checkProject(folder, beam), "bottom one")).isCloseTo(below, withinPercentage(1));
        assertThat(warnings(Cli.checkProject(folder, beam + "settings: {upliftLevel: top}\n")))
                .isEmpty();
        assertThat(warnings(Cli.checkProject(folder, beam.replace("-18", "-10"))))
                .isEmpty();
    }
}
