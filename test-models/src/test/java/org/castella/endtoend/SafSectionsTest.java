package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.castella.engine.base.note.Severity;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Labels;
import org.castella.engine.model.structure.Vector3;
import org.castella.generator.SafText;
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

/** Sections in and out of SAF. Shapes and their parameters are those of the specification's annexes. */
@Tag("slow")
class SafSectionsTest {
    private static final String FIRST = "Manufactured|||IPE300";

    @TempDir
    Path folder;

    private Bar bar(SafText text) throws IOException {
        return Sources.read(List.of(text.write(folder))).imported().structure().bar("B1");
    }

    private static SafText of(String section) {
        return SafText.BEAMS.replacing(FIRST, section);
    }

    private static SafText drawn(String... polygons) {
        return of("General|||O")
                .with(
                        "CompositeShapeDef",
                        "Name|Polygon contour 1|Polygon contour 2\nO|"
                                + String.join("|", polygons).replace(' ', '¦'));
    }

    @ParameterizedTest
    @CsvSource({
        "Circle|20,RoundBar,314.16",
        "Rectangle|100;10,FlatBar,1000",
        "U Section|200;80;10;6,Channel,2680",
        "Channel|200;80;10;6;0,Channel,2680",
        "L Section|100;50;8;8,Angle,1136",
        "Angle|100;50;8;0;0,Angle,1136",
        "L Section|100;50;8;6,OtherSection,0",
        "Cold formed Channel|200;80;2;3,OtherSection,0"
    })
    void parametricShapesHaveTheirAreas(String shape, String kind, double area) throws IOException {
        Section section = bar(of("Parametric|" + shape + "|")).section();
        assertThat(section.getClass().getSimpleName()).isEqualTo(kind);
        assertThat(section.properties().area()).isCloseTo(area, within(0.1));
    }

    @ParameterizedTest
    @CsvSource({
        "L Section,ZYX,1,1",
        "L Section opposite,ZYX,1,-1",
        "L Section,ZMinusYMinusX,-1,1",
        "L Section,MinusZMinusYX,-1,-1"
    })
    void anAnglesLegsPointWhereTheDrawingHasThem(String shape, String system, int y, int z) throws IOException {
        Bar bar = bar(of("Parametric|" + shape + "|100;50;8;8|").replacing("ZYX", system));
        Axes axes = Axes.of(Vector3.X, bar.gamma());
        Vector3 legs = axes.toGlobal(
                new Vector3(0, bar.section().width(), bar.section().depth()));
        assertThat(legs.minus(new Vector3(0, 50 * y, 100 * z)).length()).isLessThan(1e-6);
    }

    @Test
    void aProfileIsHeldAgainstItsFormAndDescription() throws IOException {
        assertThat(bar(of("Manufactured|||UPN200|5|7")).section()).isInstanceOf(Channel.class);
        assertThat(Math.cos(bar(of("Manufactured|||UPN200|13|7")).gamma())).isEqualTo(-1);
        assertThat(bar(of("Manufactured|||UPN200|5|18")).section()).isInstanceOf(OtherSection.class);
        assertThat(bar(of("Manufactured|||IPE300|16")).section()).isInstanceOf(OtherSection.class);
        assertThat(bar(of("Manufactured|||SHS100/100/5.0|2|27")).section())
                .isEqualTo(new RectangularTube(100, 100, 5, true));
        assertThat(bar(of("Manufactured|||IPE300|1|1|0.004")).notes())
                .extracting(note -> note.kind().code())
                .containsExactly("saf-section-differs");
        assertThat(bar(SafText.BEAMS).labels()).isEqualTo(new Labels("IPE300", "M"));
    }

    @Test
    void wordsInTheNameOrTheProfileReachTheMember() throws IOException {
        for (SafText text :
                List.of(of("Manufactured|||IPE300 cellular"), SafText.BEAMS.replacing("C1", "Cellular 1"))) {
            assertThat(Imported.of(text.write(folder)).codes("B1")).contains("name-says-openings");
        }
        Member rfem = Imported.of(of("Manufactured|||IPE 300 ¦ DIN 1025-5:1994-03; ... ¦ --|14")
                        .write(folder))
                .member("B1")
                .member();
        assertThat(rfem.section().name()).isEqualTo("IPE 300");
        assertThat(rfem.notes()).allMatch(note -> note.severity() == Severity.INFO);
    }

    @Test
    void anOutlineOfAKnownShapeIsThatShape() throws IOException {
        assertThat(bar(drawn("0;0 150;0 150;10 78;10 78;290 150;290 150;300 0;300 0;290 72;290 72;10 0;10"))
                        .section())
                .isEqualTo(ISection.of(300, 150, 6, 10, 0));
        Bar tee = bar(drawn("0;0 150;0 150;10 0;10", "72;10 78;10 78;200 72;200"));
        assertThat(tee.section()).isEqualTo(new TeeSection(200, 150, 6, 10, 0));
        assertThat(Math.cos(tee.gamma())).isEqualTo(-1);
        assertThat(bar(drawn("0;0 80;0 80;10 6;10 6;190 80;190 80;200 0;200")).section())
                .isInstanceOfSatisfying(
                        Channel.class, u -> assertThat(List.of(u.tw(), u.tf())).containsExactly(6.0, 10.0));
        assertThat(bar(drawn("0;0 50;0 50;8 8;8 8;100 0;100")).section()).isInstanceOf(Angle.class);
        assertThat(bar(drawn("0;0 100;0 100;200 0;200", "5;5 5;195 95;195 95;5"))
                        .section())
                .isEqualTo(new RectangularTube(200, 100, 5, true));
    }

    @ParameterizedTest
    @CsvSource({
        "0;0 80;0 80;10 6;10 6;200 -74;200 -74;190 0;190,2680",
        "0;0 80;0 80;20 78;20 78;2 2;2 2;198 78;198 78;180 80;180 80;200 0;200,784",
        "0;0 100;0 50;100,5000"
    })
    void anyOtherOutlineGivesOnlyStiffness(String polygon, double area) throws IOException {
        Section section = bar(drawn(polygon)).section();
        assertThat(section).isInstanceOf(OtherSection.class);
        assertThat(section.properties().area()).isCloseTo(area, within(0.1));
    }

    @Test
    void aMiddleFlangeCountsOnlyAsWeight() throws IOException {
        Imported read = Imported.of(drawn(
                        "0;0 150;0 150;10 78;10 78;290 150;290 150;300 0;300 0;290 72;290 72;10 0;10",
                        "0;-100 150;-100 150;-90 78;-90 78;0 72;0 72;-90 0;-90")
                .replacing("Permanent|Others", "Permanent|Self weight")
                .write(folder));
        assertThat(read.member("B1").member().section()).isEqualTo(ISection.of(400, 150, 6, 10, 0));
        double weight = (3 * 1500 + 370 * 6) * 7850 * 9.81e-9;
        assertThat(read.at("B1", "U", 0).vz() - 30e3).isCloseTo(weight * 3000, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"Top,0,-150", "Bottom right,75,150", "Left,-75,0"})
    void aSystemLineOffsetsTheCentroid(String line, double y, double z) throws IOException {
        Bar bar = bar(SafText.BEAMS.replacing("|Centre", "|" + line));
        assertThat(bar.start().offset().minus(new Vector3(0, y, z)).length()).isLessThan(0.01);
    }

    @Test
    void aVaryingDefinitionOfOneSectionIsThatSection() throws IOException {
        SafText text = SafText.BEAMS.replacing("|Centre", "|Centre||V");
        String header = "Name|Cross sections 1|Span 1|Alignment 1\n";
        assertThat(bar(text.with("StructuralCurveMemberVarying", header + "V|C2|1|Centre")))
                .matches(bar -> bar.section().depth() == 400 && bar.notes().isEmpty());
        assertThat(bar(text.with("StructuralCurveMemberVarying", header + "V|C1,C2|1|Top"))
                        .notes())
                .anyMatch(note -> note.severity() == Severity.INCOMPLETE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Parametric|Channel|200;75;11.5;8.5;11.5|",
                "Manufactured|||UPN200|5",
                "Manufactured|||IPN200|1",
                "Parametric|Angle|100;50;8;9;4.5|",
                "Parametric|Circle|60|",
                "Parametric|T Section|200;150;12;8|",
                "General|||O"
            })
    void aSubmodelIsValidWithAnySectionAndReadsBack(String section) throws IOException {
        Path model = SafText.BEAMS
                .replacing("Manufactured|||IPE400", section)
                .replacing("C2|C;D", "C2|B;D")
                .with("CompositeShapeDef", "Name|Polygon contour 1\nO|0;0¦100;0¦50;100")
                .write(folder);
        Path project = Outside.root().resolve("test-models/cases/files/saf-frame-with-channel.yaml");
        Section given =
                Sources.read(List.of(model)).imported().structure().bar("B2").section();
        Section back = Sources.read(List.of(validSubmodel(model, project)))
                .imported()
                .structure()
                .bar("B2")
                .section();
        assertThat(back).hasSameClassAs(given);
        assertThat(back.properties().area()).isCloseTo(given.properties().area(), withinPercentage(0.001));
        assertThat(back.properties().iy()).isCloseTo(given.properties().iy(), withinPercentage(0.001));
    }

    @Test
    void theFrameWithAChannelIsValid() throws IOException {
        Path files = Outside.root().resolve("test-models/cases/files");
        Path written = validSubmodel(
                files.resolve("saf-frame-with-channel.xlsx"), files.resolve("saf-frame-with-channel.yaml"));
        assertThat(Sources.read(List.of(written)).imported().structure().bars().values())
                .anyMatch(bar -> bar.section() instanceof Channel)
                .allMatch(bar -> bar.notes().isEmpty());
    }

    /** The columns that SAF 2.2.0 requires of each type of cross-section, and its enumerations. */
    private Path validSubmodel(Path model, Path project) throws IOException {
        Path out = Files.createTempDirectory(folder, "out");
        Cli run = Cli.run("submodel", model, project, "--frame", "--format", "saf", "--out", out);
        assertThat(run.status()).as(run.err()).isZero();
        Path written;
        try (Stream<Path> files = Files.list(out)) {
            written = files.filter(file -> file.toString().endsWith(".vierendeel.xlsx"))
                    .findFirst()
                    .orElseThrow();
        }
        try (InputStream in = Files.newInputStream(written);
                Workbook book = WorkbookFactory.create(in)) {
            assertThat(rows(book, "StructuralMaterial"))
                    .allMatch(row -> row.get("Type").matches("Concrete|Steel|Timber|Aluminium|Masonry|Other"));
            assertThat(rows(book, "StructuralCrossSection")).isNotEmpty().allSatisfy(row -> {
                switch (row.get("Cross-section type")) {
                    case "Parametric" ->
                        assertThat(row.get("Shape") + " "
                                        + row.get("Parameters [mm]").split(";", -1).length)
                                .isIn(
                                        "Circle 1",
                                        "Rectangle 2",
                                        "Pipe 2",
                                        "T Section 4",
                                        "I rolled 5",
                                        "I rolled asymmetric 7",
                                        "Tube 5",
                                        "Angle 5",
                                        "Channel 5");
                    case "Manufactured" -> {
                        assertThat(row.get("Profile")).isNotBlank();
                        assertThat(Integer.parseInt(row.get("Form code"))).isBetween(0, 23);
                    }
                    default -> {
                        assertThat(row.get("Cross-section type")).isEqualTo("General");
                        assertThat(rows(book, "CompositeShapeDef"))
                                .anyMatch(shape -> shape.get("Name").equals(row.get("Profile")));
                    }
                }
            });
        }
        return written;
    }

    private static List<Map<String, String>> rows(Workbook book, String name) {
        var sheet = book.getSheet(name);
        DataFormatter text = new DataFormatter();
        return IntStream.rangeClosed(1, sheet.getLastRowNum())
                .mapToObj(i -> {
                    Map<String, String> row = new HashMap<>();
                    sheet.getRow(0)
                            .forEach(header -> row.put(
                                    header.toString(),
                                    text.formatCellValue(sheet.getRow(i).getCell(header.getColumnIndex()))));
                    return row;
                })
                .toList();
    }
}
