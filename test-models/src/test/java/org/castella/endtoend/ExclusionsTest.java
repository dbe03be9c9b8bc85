package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.castella.api.Calculation;
import org.castella.api.Castella;
import org.castella.api.Verdict;
import org.castella.generator.IfcDraft;
import org.castella.testing.Cli;
import org.castella.testing.ExportedBeams;
import org.castella.testing.IfcJudges;
import org.castella.testing.TubeModel;
import org.castella.testing.Workbooks;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Members that have no say in the verdict, and members that are not steel. */
@Tag("slow")
class ExclusionsTest {
    /** An IPE 80 has a plastic moment of 5.5 kNm, and so fails under the 20 kNm of these beams. */
    private static final String FAILS = "IPE 80;S235";

    private static final String PASSES = "IPE 400;S235";

    private static final String PORTAL = """
            frame:
              plane: XZ
              nodes: {A: [0, 0, 0], B: [0, 0, 4 m], M: [3 m, 0, 4 m], C: [6 m, 0, 4 m], D: [6 m, 0, 0]}
              bars:
                - {name: C1, from: A, to: B, section: HEA 300, steel: S355}
                - {name: R1, from: B, to: M, section: IPE 400, steel: S355}
                - {name: R2, from: M, to: C, section: IPE 400, steel: S355}
                - {name: C2, from: D, to: C, section: HEA 300, steel: S355}
              supports: {A: fixed, D: pinned}
              loads: [{case: G, bar: R1 R2, uniform: 12}, {case: W, node: B, force: [10, 0, 0]}]
            """;

    @TempDir
    Path folder;

    @Test
    void theyAreListedWithTheirReasonsAndHaveNoSay() throws IOException {
        Cli run = check(
                "exclude: {members: 2to3 90to99by3 4to9by9, sections: [z200], materials: [C30/37]}",
                PASSES,
                FAILS,
                FAILS,
                FAILS,
                "Z 200;S235",
                "B 30x50;C30/37");
        assertThat(run.status()).isZero();
        assertThat(run.json().get("members").valueStream().map(member -> text(member, "name")))
                .containsExactly("1");
        assertThat(run.json().get("excluded").valueStream().map(one -> text(one, "name") + " " + text(one, "reason")))
                .containsExactly("2 by name", "3 by name", "4 by name", "5 section z200", "6 material C30/37");
        assertThat(messages(run.json(), "exclusion-unused"))
                .singleElement()
                .asString()
                .contains("from 90 to 99");
    }

    @Test
    void whatMatchesNothingExcludesNothing() throws IOException {
        Cli run = check("exclude: {members: Beam 1, sections: [IPE 8], materials: [S23]}", FAILS);
        assertThat(text(run.json(), "status")).isEqualTo("fail");
        assertThat(messages(run.json(), "exclusion-unused"))
                .containsExactly(
                        "There is no member \"Beam 1\"; the nearest is \"1\".",
                        "No member has the section \"IPE 8\"; the nearest is \"IPE 80\".",
                        "No member has the material \"S23\"; the nearest is \"S235\".");
    }

    @Test
    void excludingEverythingIsNotAPass() throws IOException {
        Cli run = check("exclude: {materials: S235}", PASSES, PASSES);
        assertThat(run.status()).isOne();
        assertThat(text(run.json(), "status")).isEqualTo("incomplete");
        assertThat(messages(run.json(), "all-excluded")).hasSize(1);
        assertThat(views("check").out()).contains("INCOMPLETE. Members: 2 excluded.");
        assertThat(views("size").err()).contains("excludes 1, 2");
    }

    @Test
    void anExportsNameCountsOnlyWhileTheMemberHasThatSection() throws IOException {
        Cli run = check("""
                aliases: {sections: {Z 200: IPE 80}}
                exclude: {sections: [Z 200]}
                members: [{name: 2, section: IPE 100}]
                """, "Z 200;S235", "Z 200;S235");
        assertThat(run.json().get("excluded").valueStream().map(one -> text(one, "name")))
                .containsExactly("1");
        assertThat(text(run.member("2"), "status")).isEqualTo("fail");
    }

    @Test
    void theyStillHoldAndLoadTheirNeighbours() throws IOException {
        Cli whole = Cli.checkProject(folder, PORTAL);
        Cli run = Cli.checkProject(folder, PORTAL + "exclude: {members: [R1, R2]}");
        assertThat(run.json().get("members")).containsExactly(whole.member("C1"), whole.member("C2"));
        Cli analysed = Cli.run("analyse", folder.resolve("project.yaml"), "--json", "--out", folder.resolve("out"));
        assertThat(analysed.member("R1").get("forces")).isNotEmpty();
    }

    @Test
    void aMemberIsCheckedUnlessAllItsBarsAreExcluded() throws IOException {
        String project = PORTAL + "members: [{name: R, bars: R1 R2}]\nexclude: {members: ";
        assertThat(messages(Cli.checkProject(folder, project + "R1}").json(), "exclusion-unused"))
                .singleElement()
                .asString()
                .contains("Member R is checked whole");
        assertThat(text(Cli.checkProject(folder, project + "R1 R2}").json().at("/excluded/0"), "name"))
                .isEqualTo("R");
    }

    @Test
    void aRunASwayLimitAndAChordSayWhatWentWithTheExcluded() throws IOException {
        Cli run = Cli.checkProject(folder, PORTAL + "settings: {swayLimit: 300}\nexclude: {members: R2 C2}");
        assertThat(messages(run.member("R1"), "beside-excluded"))
                .singleElement()
                .asString()
                .endsWith("R2.");
        assertThat(messages(run.json(), "beside-excluded"))
                .singleElement()
                .asString()
                .contains("sway limit")
                .endsWith(": C2.");
        String truss = TubeModel.chord("steel: S355", "CHS 168.3x8")
                .brace("strut", "CHS 88.9x5", 135, 0, -100)
                .brace("tie", "CHS 88.9x5", 45, 0, 100)
                .yaml();
        assertThat(messages(
                        Cli.checkProject(folder, truss + "\nexclude: {members: tie}")
                                .member("left"),
                        "beside-excluded"))
                .singleElement()
                .asString()
                .endsWith("braces: tie.");
    }

    @Test
    void sizeLeavesThemAsTheyAre() throws IOException {
        Path project = Files.writeString(folder.resolve("project.yaml"), PORTAL + "exclude: {members: C1 C2}");
        Cli sized = Cli.run("size", project, "--json", "--write", "json", "--out", folder.resolve("out"));
        assertThat(sized.json().get("excluded").valueStream().map(one -> text(one, "section")))
                .containsExactly("HEA 300", "HEA 300");
        assertThat(sized.member("R1").has("mass")).isTrue();
        assertThat(Files.readString(folder.resolve("out/sized.yaml"))).contains("exclude: {members: C1 C2}");
    }

    @Test
    void thoseThatAreNotSteelTakeOneLineInEachViewWhichSaysHowToExcludeThem() throws IOException {
        String[] beams = {PASSES, "B 30x50;C30/37", "B 30x60;C30/37", "R 10x30;GL24h", FAILS};
        Cli run = check("exclude: {members: 5}", beams);
        assertThat(Stream.of("2", "3", "4").map(name -> text(run.member(name), "status")))
                .containsOnly("incomplete");
        String names = "C30/37, 2 members (2, 3); GL24h, 1 member (4)";
        String remedy = "exclude: {materials: [C30/37, GL24h]}";

        Cli terminal = views("check");
        assertThat(terminal.status()).isOne();
        assertThat(terminal.out().lines().filter(line -> line.matches(".*(C30/37|30x50|GL24h).*")))
                .singleElement()
                .asString()
                .contains(names, remedy);
        assertThat(terminal.out()).contains("Excluded, 1 member: by name (5)", "1 pass, 3 incomplete, 1 excluded");
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .contains(names, remedy, "by name (5)", "Of 4 members, 3 are incomplete, 1 passes.")
                .doesNotContain("30x50");
        List<Map<String, Object>> rows = Workbooks.table(folder.resolve("out/utilisation.xlsx"), "Summary", "Member");
        assertThat(rows).map(row -> row.get("Status")).containsExactly("pass", "incomplete", "excluded");
        assertThat(rows.get(1).get("Notes").toString()).contains(names, remedy);

        assertThat(check("exclude: {members: 5, materials: [concrete, timber]}", beams)
                        .status())
                .isZero();
    }

    @Test
    void theUsersWorkbookMarksThemAndSubmodelsLeaveThemOut() throws IOException {
        Path project = Files.writeString(folder.resolve("project.yaml"), "exclude: {members: [R3]}");
        Cli.run("check", Cli.example("hall-robot"), project, "--write", "annotated", "--out", folder);
        assertThat(Workbooks.table(folder.resolve("hall.checked.xlsx"), "Bars", "Bar")
                        .get(2))
                .containsEntry("Castella member", "R3")
                .containsEntry("Castella status", "excluded");
        Cli written =
                Cli.run("submodel", Cli.example("hall-robot"), project, "--format", "str", "--json", "--out", folder);
        assertThat(written.json().get("members").valueStream().map(member -> text(member, "name")))
                .containsExactly("R1", "R2", "R4", "R5", "R6");
    }

    @Test
    void anIfcObjectOfWhichAnyPartIsExcludedNeverReadsAsAPass() throws IOException {
        Path project = Files.writeString(
                folder.resolve("project.yaml"), "exclude: {members: ['" + IfcDraft.id("IFCBEAM", "B3") + "']}");
        Cli.run("check", Cli.example("ifc-floor"), project, "--write", "annotated", "--out", folder);
        Path checked = folder.resolve("floor.checked.ifc");
        JsonNode checks =
                IfcJudges.webIfc(folder, List.of(checked)).get(checked).get("checks");
        assertThat(Stream.of(
                                IfcDraft.id("IFCBEAM", "B3"),
                                IfcDraft.id("IFCSTRUCTURALCURVEMEMBER", "B3"),
                                IfcDraft.id("IFCOPENINGELEMENT", "B3 opening 7"),
                                IfcDraft.id("IFCBEAM", "B2"))
                        .map(id -> text(checks.get(id).get(0), "Status")))
                .containsExactly("excluded", "excluded", "excluded", "pass");
    }

    @Test
    void theLibraryListsThem() throws IOException {
        check("exclude: {members: 2}", PASSES, FAILS);
        Calculation calculation = Castella.check(folder.resolve("export"), folder.resolve("project.yaml"));
        assertThat(calculation.verdict()).isEqualTo(Verdict.PASS);
        assertThat(calculation.excluded()).isEqualTo(Map.of("2", "by name"));
        assertThat(calculation.member("2")).isEmpty();
    }

    private Cli check(String project, String... beams) throws IOException {
        return Cli.checkProject(folder, project, ExportedBeams.write(folder, beams));
    }

    /** Runs a command on the files of the last check, with every output. */
    private Cli views(String command) {
        return Cli.run(
                command, folder.resolve("export"), folder.resolve("project.yaml"), "--out", folder.resolve("out"));
    }

    private static String text(JsonNode owner, String key) {
        return owner.get(key).asString();
    }

    private static List<String> messages(JsonNode owner, String code) {
        return owner.get("notes")
                .valueStream()
                .filter(note -> text(note, "code").equals(code))
                .map(note -> text(note, "message"))
                .toList();
    }
}
