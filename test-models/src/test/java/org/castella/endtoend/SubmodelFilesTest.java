package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.input.AnalysisResult;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.structure.Structure;
import org.castella.generator.RobotWorkbook;
import org.castella.plugin.job.Job;
import org.castella.plugin.job.Sources;
import org.castella.testing.Cli;
import org.castella.testing.IfcJudges;
import org.castella.validation.Submodels;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What {@code submodel} writes. */
@Tag("slow")
class SubmodelFilesTest {
    /** The columns that SAF 2.2.0 requires on the sheets that we write. */
    private static final Map<String, String> REQUIRED = Map.ofEntries(
            Map.entry("StructuralMaterial", "Name|Type|Quality"),
            Map.entry("StructuralCrossSection", "Name|Material|Cross-section type|Shape|Parameters [mm]"),
            Map.entry("StructuralPointConnection", "Name|Coordinate X [m]|Coordinate Y [m]|Coordinate Z [m]"),
            Map.entry(
                    "StructuralCurveMember",
                    "Name|Cross section|Nodes|Segments|LCS|LCS Rotation [deg]|Coordinate X [m]|Coordinate Y [m]|Coordinate Z [m]|System line|Behaviour in analysis"
                            + "|Analysis Y Eccentricity of Beg Node [mm]|Analysis Y Eccentricity of End Node [mm]|Analysis Z Eccentricity of Beg Node [mm]|Analysis Z Eccentricity of End Node [mm]"),
            Map.entry("RelConnectsStructuralMember", "Name|Member|Position|ux|uy|uz|fix|fiy|fiz"),
            Map.entry("StructuralPointSupport", "Name|Boundary condition|Node|ux|uy|uz|fix|fiy|fiz"),
            Map.entry("StructuralLoadGroup", "Name|Load group type|Relation"),
            Map.entry("StructuralLoadCase", "Name|Action type|Load group|Load type"),
            Map.entry("StructuralLoadCombination", "Name|Category|Load factor 1|Multiplier 1|Load case name 1"),
            Map.entry("StructuralPointAction", "Name|Direction|Force action|Value [kN]|Load case|Coordinate system"),
            Map.entry(
                    "StructuralCurveAction",
                    "Name|Force action|Distribution|Direction|Value 1 [kN/m]|Member|Load case|Coordinate system|Location|Coordinate definition|Origin|Extent|Start point [m]|End point [m]|Eccentricity ey [mm]|Eccentricity ez [mm]"));

    @TempDir
    Path folder;

    @Test
    void theIfcOpensInWebIfcAndInBimserversReader() throws IOException {
        List<Path> files = List.of(
                Submodels.write(folder, Submodels.BEAMS, "ifc").model(),
                Submodels.write(folder, Submodels.PORTAL, "ifc", "--frame").model());
        Map<Path, JsonNode> web = IfcJudges.webIfc(folder, files);
        Map<Path, JsonNode> server = IfcJudges.bimserverReader(folder, files);
        for (Path file : files) {
            int bars = Sources.read(List.of(file)).imported().structure().bars().size();
            assertThat(web.get(file).get("undecoded").asInt()).isZero();
            for (JsonNode report : List.of(web.get(file), server.get(file))) {
                assertThat(report.get("opens").asBoolean())
                        .as(report.path("error").toString())
                        .isTrue();
                assertThat(report.get("types").get("IfcStructuralCurveMember").asInt())
                        .isEqualTo(bars);
                assertThat(report.get("types").get("IfcStructuralCurveReaction").asInt())
                        .isPositive();
            }
        }
    }

    @Test
    void theSafFillsEveryRequiredColumn() throws IOException {
        try (InputStream in = Files.newInputStream(Submodels.write(folder, Submodels.PORTAL, "saf", "--frame")
                        .model());
                Workbook book = WorkbookFactory.create(in)) {
            List<String> settings = new ArrayList<>();
            book.getSheet("Model").forEach(row -> settings.add(row.getCell(0) + "=" + row.getCell(1)));
            assertThat(settings)
                    .contains(
                            "SAF Version=2.2.0",
                            "Global coordinate system=Z vertical",
                            "LCS of cross-section=ZYX",
                            "System of units=Metric");
            REQUIRED.forEach((name, columns) -> {
                var sheet = book.getSheet(name);
                List<String> headers = new ArrayList<>();
                sheet.getRow(0).forEach(cell -> headers.add(cell.toString()));
                for (String column : columns.split("\\|", -1)) {
                    assertThat(headers).as(name).contains(column);
                    sheet.forEach(row -> assertThat(String.valueOf(row.getCell(headers.indexOf(column))))
                            .as(name + ", " + column)
                            .isNotIn("", "null"));
                }
            });
        }
    }

    @Test
    void teesAreTheRightWayUpAndTheBytesRepeat() throws IOException {
        for (String format : Submodels.FORMATS) {
            Submodels.Written first = Submodels.write(folder, Submodels.BEAMS, format, "--members", "floor");
            Submodels.Written second = Submodels.write(folder, Submodels.BEAMS, format, "--members", "floor");
            assertThat(second.model()).hasSameBinaryContentAs(first.model());
            assertThat(second.schedule()).hasSameBinaryContentAs(first.schedule());
            Structure read = Sources.read(List.of(first.model())).imported().structure();
            assertThat(read.bars().values().stream()
                            .filter(bar -> bar.section().name().startsWith("T ")))
                    .isNotEmpty()
                    .allSatisfy(bar -> assertThat(
                                    read.axes(bar).orElseThrow().z().z())
                            .isCloseTo(
                                    Math.signum(
                                            read.line(bar).orElseThrow().start().z()),
                                    within(1e-9)));
            if (!format.equals("str")) {
                assertThat(read.bars())
                        .containsKeys("floor-top-3", "floor-bottom-3", "floor-post-3", "floor-top-3-after");
            }
        }
    }

    @Test
    void theIfcHoldsOurOwnResults() throws IOException {
        Submodels.Written written = Submodels.write(folder, Submodels.BEAMS, "ifc", "--members", "floor");
        LoadedMember chord = Job.of(List.of(written.model())).loaded().members().stream()
                .filter(bar -> bar.member().name().equals("floor-bottom-10"))
                .findFirst()
                .orElseThrow();
        // By statics: 28.2 kN/m, at 5850 mm of 12 m, over a lever of 553.8 mm.
        assertThat(chord.loadings().get(0).origin()).isEqualTo(Loading.Origin.IMPORTED);
        assertThat(chord.loadings().get(0).at(90).n()).isCloseTo(28.2 * 5850 * 6150 / 2 / 553.8, withinPercentage(1));
    }

    @Test
    void theFrameKeepsTheUsersNumbersAndItsReactions() throws IOException {
        Submodels.Written written = Submodels.write(folder, Submodels.PORTAL, "str", "--frame");
        LoadedModel back = Submodels.analyse(written.model());
        assertThat(back.model().structure().bars().keySet().stream()
                        .map(Integer::valueOf)
                        .filter(number -> number <= 1000))
                .containsExactly(1, 4, 5);
        assertSameReactions(back, Job.of(List.of(written.project())).loaded());
    }

    @Test
    void theFrameIsJoinedAtEveryKindOfEndAndInnerNode() throws IOException {
        // The inner node falls over an opening, at a post's centre, beside it, and in solid web; the ends are posts or
        // solid.
        for (String row : List.of(
                "at: 337, spacing: 560, count: 21",
                "at: 617, spacing: 560, count: 20",
                "at: 700, spacing: 560, count: 20",
                "at: [1000, 4400, 9000]",
                "at: [1000, 9000]")) {
            for (String model : List.of("refined", "literal")) {
                String yaml = Submodels.PORTAL
                        .replace("at: 600, spacing: 560, count: 20", row)
                        .replace("first-order}", "first-order, model: " + model + "}");
                Submodels.Written written = Submodels.write(folder, yaml, "str", "--frame");
                LoadedModel back = Submodels.analyse(written.model());
                assertThat(back.model().structure().bars().keySet())
                        .as("no node lies on a bar: " + row + model)
                        .allMatch(name -> name.matches("\\d+"));
                assertSameReactions(back, Job.of(List.of(written.project())).loaded());
            }
        }
    }

    @Test
    void anExportWithoutLoadsGetsThoseThatItsForcesImply() throws IOException {
        LoadedModel own = Job.of(List.of(Files.writeString(
                        folder.resolve("own.yaml"),
                        Submodels.PORTAL
                                .replace(", hinges: [start]", "")
                                .replace(", T: 0.9", "")
                                .replace(", T: 0.6", ""))))
                .loaded();
        Map<String, List<Loading>> forces = new HashMap<>();
        for (LoadedMember member : own.members()) {
            for (BarSpan span : member.member().bars()) {
                forces.put(
                        span.bar(),
                        member.loadings().stream()
                                .map(loading -> {
                                    ForceDiagram part = new ForceDiagram(List.of(Piece.between(
                                            0,
                                            loading.diagram().after(span.start()),
                                            span.length(),
                                            loading.diagram().before(span.start() + span.length()))));
                                    return Loading.imported(
                                            loading.combination(), loading.limitState(), span.inMemberAxes(part));
                                })
                                .toList());
            }
        }
        Path export = RobotWorkbook.of(own.model().structure(), forces, 5).write(folder.resolve("export.xlsx"));
        Submodels.Written written = Submodels.write(
                folder,
                Submodels.PORTAL.substring(0, Submodels.PORTAL.indexOf("frame:")),
                "str",
                "--frame",
                export.toString());
        assertSameReactions(Submodels.analyse(written.model()), own);
    }

    @Test
    void refusesWhatItCannotWrite() throws IOException {
        Path beams = Files.writeString(folder.resolve("beams.yaml"), Submodels.BEAMS);
        Path portal = Files.writeString(folder.resolve("portal.yaml"), Submodels.PORTAL);
        Map<String, Cli> refusals = Map.of(
                "leave out --frame",
                        Cli.run("submodel", beams, "--format", "ifc", "--frame", "--out", folder.resolve("out")),
                "web openings",
                        Cli.run(
                                "submodel",
                                portal,
                                "--format",
                                "ifc",
                                "--members",
                                "1",
                                "--out",
                                folder.resolve("out")),
                "--format", Cli.run("submodel", beams, "--out", folder.resolve("out")));
        refusals.forEach((words, run) -> {
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains(words);
        });
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aNameStaysTextInEveryFormat() throws IOException {
        String yaml = Submodels.BEAMS
                .replace("name: mixed", "name: \"=Grеда'; END_\"")
                .replace("ULS1", "\"1.35 G; Q\"");
        for (String format : Submodels.FORMATS) {
            assertThat(Submodels.analyse(Submodels.write(folder, yaml, format).model())
                            .analysis())
                    .as(format)
                    .hasSize(2);
        }
    }

    private static void assertSameReactions(LoadedModel back, LoadedModel own) {
        for (String node : List.of("1", "5")) {
            AnalysisResult.Six expected = own.analysis().get(0).reactions().get(node);
            AnalysisResult.Six found = back.analysis().get(0).reactions().get(node);
            assertThat(found.along().minus(expected.along()).length())
                    .isLessThan(0.02 * expected.along().length());
            assertThat(found.about().y())
                    .isCloseTo(
                            expected.about().y(),
                            within(0.02 * Math.abs(expected.about().y()) + 1e6));
        }
    }
}
