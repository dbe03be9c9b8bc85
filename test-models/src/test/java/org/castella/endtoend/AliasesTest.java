package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.structure.Vector3;
import org.castella.generator.IfcBeam;
import org.castella.generator.IfcDraft;
import org.castella.generator.IfcFloor;
import org.castella.testing.Cli;
import org.castella.testing.ExportedBeams;
import org.castella.testing.Outside;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** An export's names, mapped once in the project file. */
@Tag("slow")
class AliasesTest {
    /** Of an IPE 400, in mm³, as the makers' tables print it. */
    private static final double PLASTIC_MODULUS = 1307e3;

    private static final String CELLS = "openings: [{shape: circular, height: 400, spacing: 550}]";

    /** The cut for those cells adds half of √(400² − 150²). */
    private static final double CUT_DEPTH = 450 + Math.sqrt(400 * 400 - 150 * 150) / 2;

    @TempDir
    Path folder;

    @Test
    void aNameIsMappedForAllItsBarsWhateverItsCaseAndSpacing() throws IOException {
        Cli run = check(
                "aliases: {sections: {poutre1: IPE 400}, materials: {Mat 7: S275, m8: {fy: 300}}}",
                "POUTRE 1;MAT 7",
                "POUTRE 1;M8",
                "IPE 300;S355");
        assertThat(run.status()).isZero();
        assertThat(bending(run, "1")).isCloseTo(PLASTIC_MODULUS * 275 / 1e6, withinPercentage(0.1));
        assertThat(bending(run, "2")).isCloseTo(PLASTIC_MODULUS * 300 / 1e6, withinPercentage(0.1));
        assertThat(messages(run.member("1")))
                .contains("The section \"POUTRE 1\" is taken as IPE 400.", "The material \"MAT 7\" is taken as S275.");
        assertThat(run.noteCodes("3")).doesNotContain("section-alias", "material-alias");
    }

    @Test
    void aMembersOwnSectionAndSteelWin() throws IOException {
        Cli run = check("""
                aliases: {sections: {P: {parent: IPE 450}}, materials: {M: S235}}
                members: [{name: 1, section: IPE 400, steel: S355}]
                """, "P;M");
        assertThat(run.status()).isZero();
        assertThat(bending(run, "1")).isCloseTo(PLASTIC_MODULUS * 355 / 1e6, withinPercentage(0.1));
        assertThat(run.noteCodes("1")).doesNotContain("section-alias", "material-alias");
    }

    @Test
    void aliasesAreNotChainedAndLeaveATypedFrameAlone() throws IOException {
        Cli run = check("""
                aliases: {sections: {IPE 300: IPE 400, IPE 400: IPE 500}}
                frame:
                  nodes: {A: [0, 0, 0], B: [4 m, 0, 0]}
                  bars: [{name: own, from: A, to: B, section: IPE 300, steel: S235}]
                  supports: {A: fixed, B: fixed}
                  loads: [{case: G, bar: own, uniform: 1}]
                """, "IPE 300;S235", "IPE 400;S235");
        assertThat(List.of("1", "2", "own"))
                .map(name -> run.member(name).at("/section/h").asInt())
                .containsExactly(400, 500, 300);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{parent: IPE 450}", "{parent: IPE 450, h: 600}"})
    void aBeamCutFromAParentIsNeverPassedAsSolid(String alias) throws IOException {
        Cli run = check(
                "aliases: {sections: {B600: " + alias + "}}\nmembers: [{name: 2, " + CELLS + "}]",
                "B600;S355",
                "B600;S355");
        assertThat(run.member("1").get("status").asString()).isEqualTo("incomplete");
        assertThat(run.noteCodes("1")).contains("alias-needs-openings");
        assertThat(run.member("2").get("status").asString()).isEqualTo("pass");
        assertThat(run.member("2").at("/section/h").asDouble())
                .isCloseTo(alias.contains("h:") ? 600 : CUT_DEPTH, within(0.01));
    }

    @Test
    void aPlainSectionDoesNotMakeACellularBeamSolid() throws IOException {
        Cli run = check(
                "aliases: {sections: {ACB 600: IPE 600, IPE 400 (cellular): IPE 400}}",
                "ACB 600;S355",
                "IPE 400 (cellular);S355");
        for (String member : List.of("1", "2")) {
            assertThat(run.member(member).get("status").asString()).isEqualTo("incomplete");
            assertThat(run.noteCodes(member)).contains("section-alias", "name-says-openings");
        }
    }

    @Test
    void aTypeStandsForEveryFamilyButAHaunchedOne() throws IOException {
        Cli run = check(
                "aliases: {sections: {IPE 300: IPE 400}}", "Beam:IPE 300:20417;S235", "Haunched beam:IPE 300;S235");
        assertThat(run.member("1").at("/section/h").asInt()).isEqualTo(400);
        assertThat(run.member("1").get("notes").valueStream())
                .allMatch(note -> note.get("severity").asString().equals("info"));
        assertThat(run.member("2").get("status").asString()).isEqualTo("incomplete");
    }

    @Test
    void aGradeThatWasAssumedIsMappedByTheExportsNameAlone() throws IOException {
        Cli other = check("aliases: {materials: {S235: S355}}", "IPE 400;STAL", "IPE 400;S235");
        assertThat(other.noteCodes("1")).contains("grade-assumed").doesNotContain("material-alias");
        Cli own = check("aliases: {materials: {stal: S355}}", "IPE 400;STAL");
        assertThat(own.noteCodes("1")).doesNotContain("grade-assumed");
        assertThat(bending(own, "1")).isCloseTo(PLASTIC_MODULUS * 355 / 1e6, withinPercentage(0.1));
    }

    @Test
    void theStarterListsTheNamesToMap() throws IOException {
        Path export = ExportedBeams.write(folder, "P #1;S235", "B 30x50;C30/37");
        Cli.run("init", export, "--out", folder);
        String completed = Files.readString(folder.resolve("project.yaml"))
                .replaceAll("(?m)^# (aliases:|  sections:|exclude:)", "$1")
                .replace("#     \"P #1\":", "    \"P #1\": IPE 400");
        assertThat(Cli.checkProject(folder, completed).status()).isZero();
    }

    @Test
    void unlikeParentsGiveWhatAMembersOwnSectionGives() throws IOException {
        String section = "{parent: IPE 450, bottomParent: HEA 400}";
        Cli run = check(
                "aliases: {sections: {B600: " + section + "}}\nmembers: [{name: 1, " + CELLS + "}, {name: 2, section: "
                        + section + ", " + CELLS + "}]",
                "B600;S355",
                "X;S355");
        for (String key : List.of("section", "openings", "utilisation")) {
            assertThat(run.member("1").get(key)).isEqualTo(run.member("2").get(key));
        }
    }

    @Test
    void anExportsDepthCountsOnlyWhereItIsLessThanTheCuts() throws IOException {
        Cli run = check(
                "aliases: {sections: {IPE 550: {parent: IPE 450}, HEA 700: {parent: IPE 450}}}\nmembers: [{name: 1, "
                        + CELLS + "}, {name: 2, " + CELLS + "}]",
                "IPE 550;S355",
                "HEA 700;S355");
        assertThat(run.member("1").at("/section/h").asDouble()).isEqualTo(550);
        assertThat(run.member("2").at("/section/h").asDouble()).isCloseTo(CUT_DEPTH, within(0.01));
    }

    @Test
    void openingsThatGiveNoDepthAskForOne() throws IOException {
        Cli run = check("""
                aliases: {sections: {B600: {parent: IPE 450}}}
                members: [{name: 1, openings: [{shape: rectangular, height: 200, length: 300, at: 2000}]}]
                """, "B600;S355");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("aliases.sections.B600", "h: 600");
    }

    @Test
    void aBodyWithOpeningsKeepsItsDepthAndTakesTheParentsPlates() throws IOException {
        IfcDraft ifc = new IfcDraft("IFC4", 1);
        ISection drawn = ISection.of(620, 200, 10, 20, 0);
        IfcBeam.of(
                        "B1",
                        Vector3.ZERO,
                        new Vector3(6000, 0, 0),
                        new ISection("B620", drawn.top(), drawn.bottom()),
                        IfcFloor.row(Opening.circular(800, 400), 550, 9))
                .write(ifc, IfcBeam.Way.OPENING_ELEMENTS);
        Cli run = Cli.checkProject(
                folder,
                "aliases: {sections: {B620: {parent: IPE 450}}, materials: {S355: S275}}",
                ifc.write(folder.resolve("beam.ifc")));
        assertThat(run.member("B1").at("/section/h").asDouble()).isEqualTo(620);
        assertThat(run.member("B1").at("/section/tf").asDouble()).isEqualTo(14.6);
        assertThat(run.member("B1").get("material").asString()).isEqualTo("S275");
        assertThat(run.member("B1").get("openings")).hasSize(9);
        assertThat(run.noteCodes("B1"))
                .contains("section-alias", "material-alias")
                .doesNotContain("alias-needs-openings");
    }

    @Test
    void aSafSectionThatCannotBeReadIsSettledByItsAlias() throws IOException {
        Path workbook = Outside.root().resolve("test-models/cases/files/saf-one-bad-section/m.xlsx");
        Cli run = Cli.checkProject(folder, "aliases: {sections: {CS0: IPE 500}}", workbook);
        assertThat(run.member("B0").at("/section/h").asInt()).isEqualTo(500);
        assertThat(run.noteCodes("B0")).contains("section-alias").doesNotContain("saf-section-unread", "no-rules");
    }

    @Test
    void theAnalysisUsesTheMappedSection() throws IOException {
        Path export = ExportedBeams.write(folder, "POUTRE;M");
        Files.delete(export.resolve("forces.csv"));
        Files.delete(export.resolve("combinations.csv"));
        Files.writeString(export.resolve("nodes.csv"), "Node;X (m);Y (m);Z (m)\n1;0;0;0\n2;4;0;0\n");
        Cli run = Cli.checkProject(folder, """
                aliases: {sections: {POUTRE: IPE 400}, materials: {M: S235}}
                frame: {plane: XZ, supports: {1: pinned, 2: roller}, loads: [{case: G, selfWeight: true}]}
                combinations: [{name: U, type: ULS, factors: {G: 1}}]
                """, export);
        assertThat(run.worst("1", "section.bending").get("demand").asDouble())
                .as("wL²/8 for 66.3 kg/m")
                .isCloseTo(0.0663 * 9.81 * 16 / 8, withinPercentage(0.2));
    }

    @Test
    void anAliasThatMatchesNothingIsAWarningWithTheNearestName() throws IOException {
        Cli run = check("aliases: {sections: {POUTER 1: IPE 400}}", "POUTRE 1;S235", "IPE 300;S235");
        assertThat(run.json().get("notes").valueStream())
                .filteredOn(note -> note.get("code").asString().equals("alias-unused"))
                .singleElement()
                .satisfies(
                        note -> assertThat(note.toString()).contains("warning", "nearest is \\\"POUTRE 1", "line 1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"POUTRE 1", "a: b, #c", "{x}[y]", "null", "*Ж'\\", "-", "<<"})
    void theLineThatANoteOffersCanBePasted(String name) throws IOException {
        Cli before = check("format: 1", name + ";S235");
        Matcher line = Pattern.compile("as in (aliases: .*), or leave it out with (exclude: .*)\\.")
                .matcher(String.join("\n", messages(before.member("1"))));
        assertThat(line.find()).isTrue();
        assertThat(check(line.group(1), name + ";S235").status()).isZero();
        assertThat(check(line.group(2), name + ";S235", "IPE 300;S235").status())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{sections: {A: IPE 401}}",
                "{sections: {A: }}",
                "{sections: [A]}",
                "{materials: {A: S1}}",
                "{sections: {A: IPE 400 cellular}}",
                "{sections: {A: {parent: IPE 400+haunch}}}"
            })
    void aWrongAliasIsAnErrorAtItsPlace(String aliases) throws IOException {
        Cli run = check("aliases: " + aliases, "A;A");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("project.yaml, line 1, aliases.");
    }

    @Test
    void sizingKeepsTheAliasesAndItsResultPasses() throws IOException {
        Path export = ExportedBeams.write(folder, "P;M", "Z;M");
        Path project = Files.writeString(folder.resolve("project.yaml"), """
                aliases: {sections: {P: {parent: IPE 450}}, materials: {M: S355}}
                exclude: {sections: Z}
                """);
        Cli sized = Cli.run("size", export, project, "--members", "1", "--json", "--out", folder.resolve("sized"));
        assertThat(sized.status()).as(sized.err()).isZero();
        assertThat(sized.noteCodes("1")).contains("material-alias").doesNotContain("section-alias");
        assertThat(Cli.check(folder, folder.resolve("sized/sized.yaml")).status())
                .isZero();
    }

    private Cli check(String project, String... beams) throws IOException {
        return Cli.checkProject(folder, project, ExportedBeams.write(folder, beams));
    }

    private static double bending(Cli run, String member) {
        return run.worst(member, "section.bending").get("resistance").asDouble();
    }

    private static List<String> messages(JsonNode owner) {
        return owner.get("notes")
                .valueStream()
                .map(note -> note.get("message").asString())
                .toList();
    }
}
