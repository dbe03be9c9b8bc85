package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.castella.testing.Cli;
import org.castella.testing.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** How the outputs show a run. What holds it follows from the frame: supports at A and D, and pinned secondaries at B and C. */
class RunViewsTest {
    /** P3 is drawn backwards. */
    static final String FLOOR = """
            format: 1
            members:
              - {name: P1, deflectionLimit: 250}
              - {name: P2, deflectionLimit: 250}
              - {name: P3, deflectionLimit: 250, restraints: {top: {at: 1000}}}
            frame:
              nodes: {A: [0,0,0], B: [4000,0,0], C: [8000,0,0], D: [12000,0,0], E: [4000,6000,0], F: [8000,6000,0]}
              bars:
                - {name: P1, from: A, to: B, section: IPE 450, steel: S355}
                - {name: P2, from: B, to: C, section: IPE 450, steel: S355}
                - {name: P3, from: D, to: C, section: IPE 450, steel: S355}
                - {name: S1, from: B, to: E, section: IPE 400, steel: S355, hinges: [start]}
                - {name: S2, from: C, to: F, section: IPE 400, steel: S355, hinges: [start]}
              supports: {A: [ux,uy,uz,rx], D: [uy,uz,rx], E: [ux,uy,uz,ry], F: [ux,uy,uz,ry]}
              loads:
                - {case: G, selfWeight: true}
                - {case: G, bar: [S1, S2], uniform: 12}
                - {case: Q, bar: [S1, S2], uniform: 8}
            """;

    @TempDir
    Path folder;

    private Cli run(String command, String yaml, String... options) throws IOException {
        Path project = Files.writeString(folder.resolve("floor.yaml"), yaml);
        return Cli.run(Stream.concat(Stream.of(command, project, "--out", folder.resolve("out")), Stream.of(options))
                .toArray());
    }

    private String written(String name) throws IOException {
        return Files.readString(folder.resolve("out").resolve(name));
    }

    private static List<String> rows(Cli cli) {
        return cli.out().lines().skip(1).takeWhile(line -> !line.isEmpty()).toList();
    }

    private static List<JsonNode> holds(Cli cli, String member) {
        return cli.member(member).get("holds").valueStream().toList();
    }

    @Test
    void theJsonKeepsEachMemberWithItsRunAndItsHoldsInItsOwnX() throws IOException {
        Cli cli = Cli.checkProject(folder, FLOOR);
        assertThat(cli.json()
                        .get("members")
                        .valueStream()
                        .map(member -> member.get("run").asString()))
                .containsExactly("P1+P2+P3", "P1+P2+P3", "P1+P2+P3", "S1", "S2");
        assertThat(cli.json().get("runs")).hasSize(3);
        assertThat(cli.json().at("/runs/0/members").valueStream().map(JsonNode::asString))
                .containsExactly("P1", "P2", "P3");
        assertThat(cli.json().at("/runs/0/length").asDouble()).isEqualTo(12000);
        assertThat(holds(cli, "P3"))
                .extracting(
                        hold -> hold.get("x").asInt(),
                        hold -> hold.get("node").asString(),
                        hold -> hold.get("inPlane").asBoolean(),
                        hold -> hold.get("sideways").asString(),
                        hold -> hold.get("twist").asString(),
                        hold -> hold.get("source").asString())
                .containsExactly(
                        tuple(0, "D", true, "centre", "held", "its support"),
                        tuple(4000, "C", false, "top", "none", "S2"));
    }

    @Test
    void aRunNeverTakesAMembersName() throws IOException {
        Cli cli = Cli.checkProject(folder, FLOOR.replace("S1", "P1+P2+P3"));
        assertThat(cli.json()
                        .get("runs")
                        .valueStream()
                        .map(run -> run.get("name").asString()))
                .containsExactly("P1+P2+P3 (2)", "P1+P2+P3", "S2");
    }

    @Test
    void aFreeStandingBeamIsItsOwnRunOnTwoSupports() {
        Cli cli = Cli.check(folder, Cli.example("beams"));
        assertThat(cli.member("B2").get("run").asString()).isEqualTo("B2");
        assertThat(holds(cli, "B2"))
                .extracting(hold -> hold.get("x").asDouble())
                .containsExactly(0.0, cli.member("B2").get("length").asDouble());
    }

    @Test
    void theTerminalHasOneRowForARunAndMembersStillPicksAPart() throws IOException {
        assertThat(rows(run("check", FLOOR, "--write", "json")))
                .hasSize(3)
                .first()
                .asString()
                .matches("P2 in P1\\+P2\\+P3 .*member.deflection.*fail");
        assertThat(rows(run("check", FLOOR, "--write", "json", "--members", "P3,S1")))
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("P3 in P1+P2+P3 "),
                        row -> assertThat(row).matches("S1 +IPE 400 .*"));
    }

    @Test
    void aPartThatFailsForAReasonOfItsOwnKeepsItsRow() throws IOException {
        String holed = FLOOR.replace(
                "{name: P1, deflectionLimit: 250}",
                "{name: P1, openings: [{shape: rectangular, height: 360, length: 900, at: 2000}]}");
        assertThat(rows(run("check", holed, "--write", "json")))
                .anyMatch(row -> row.matches(" *P1 .*(opening|frame)\\..*fail.*"))
                .anyMatch(row -> row.matches(" *P[23] .*member\\..*fail.*"));
    }

    @Test
    void theReportDrawsARunOnceAndNoSupportWhereItOnlyGoesOn() throws IOException {
        run("check", FLOOR, "--write", "html");
        String html = written("report.html");
        assertThat(html)
                .containsOnlyOnce("aria-label=\"The run P1+P2+P3 and what holds it\"")
                .containsOnlyOnce("<tr class=\"parts\">")
                .containsOnlyOnce("<td>P3, x = 11000</td>")
                .contains("node B</td><td>–</td><td>top flange</td><td>–</td><td>S1</td>");
        String middle = html.substring(html.indexOf("aria-label=\"Elevation of P2\""));
        assertThat(middle.substring(0, middle.indexOf("</svg>")))
                .contains("sideways at the top flange (S1)")
                .doesNotContain("class=\"bearing", "class=\"twist");
        List<String> deflections =
                List.of(html.split("data-check=\"member.deflection\"")).subList(1, 4);
        assertThat(deflections)
                .extracting(
                        text -> text.substring(0, text.indexOf("</details>")).contains("class=\"steps\""))
                .containsExactly(true, false, false);
    }

    @Test
    void anEndThatABeamCarriesIsNotDrawnAsASupport() throws IOException {
        run("check", FLOOR, "--write", "html", "--members", "S1");
        assertThat(written("report.html"))
                .contains("node B</td><td>held; may deflect</td>", "node E</td><td>held</td>");
    }

    @Test
    void theWorkbookNamesTheRunAndSpellsOutTheRestraints() throws IOException {
        run("check", FLOOR, "--write", "xlsx");
        Map<String, Object> row = Workbooks.table(folder.resolve("out/utilisation.xlsx"), "Summary", "Member").stream()
                .filter(cells -> "P3".equals(cells.get("Member")))
                .findFirst()
                .orElseThrow();
        assertThat(row).containsEntry("Run", "P1+P2+P3");
        assertThat((String) row.get("Restraints"))
                .contains(
                        "x = 4000, node C: sideways at the top flange (S2)",
                        "top flange: sideways at x = 1000 (as given)");
    }

    @Test
    void theStarterSaysWhichBarsMakeEachRunAndChangesNothing() throws IOException {
        run("init", FLOOR.replaceAll("(?s)members:.*frame:", "frame:"));
        assertThat(written("project.yaml"))
                .containsOnlyOnce("# Run P1+P2+P3, 12000 mm")
                .contains("P3 (bar P3) from x = 12000 to 8000", "x = 4000, node B: sideways at the top flange (S1)");
        assertThat(Cli.check(folder, folder.resolve("out/project.yaml")).json().get("members"))
                .isEqualTo(
                        Cli.check(folder, folder.resolve("floor.yaml")).json().get("members"));
    }
}
