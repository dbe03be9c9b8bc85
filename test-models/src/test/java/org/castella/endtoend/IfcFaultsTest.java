package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.StepValue;
import org.castella.generator.IfcAnalysis;
import org.castella.generator.IfcBeam;
import org.castella.generator.IfcDraft;
import org.castella.testing.Cli;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Files with the faults that people meet: each is read as it was meant, or says what is wrong, and none passes in silence. */
@Tag("slow")
class IfcFaultsTest {
    private static final ISection SECTION = ISection.of(600, 200, 10, 16, 0);
    private static final List<Opening> HOLES = List.of(Opening.circular(1000, 300));
    private static final Line LINE = new Line(Vector3.ZERO, new Vector3(8000, 0, 0));

    @TempDir
    Path folder;

    @Test
    void theUnitSpeltMeter() throws IOException {
        IfcOpeningsTest.assertSame(
                inspect(physical(IfcBeam.Way.BREP).replace(".METRE.", ".METER."))
                        .member("B1"),
                HOLES);
    }

    @Test
    void badlyEncodedCyrillicKeepsItsMember() throws IOException {
        for (Charset charset :
                List.of(Charset.forName("windows-1251"), StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
            Path file = Files.writeString(
                    folder.resolve("a.ifc"), physical(IfcBeam.Way.BREP).replace("'B1'", "'Балка'"), charset);
            IfcOpeningsTest.assertSame(Cli.run("inspect", "--json", file).member("Балка"), HOLES);
        }
        IfcOpeningsTest.assertSame(
                inspect(physical(IfcBeam.Way.BREP).replace("'B1'", "'\\X2\\041\\X0'"))
                        .member("\\X2\\041\\X0"),
                HOLES);
    }

    @Test
    void anArchiveIsReadAndAnnotatedAsAPlainFile() throws IOException {
        Path zip = folder.resolve("model.ifczip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.putNextEntry(new ZipEntry("inner.ifc"));
            out.write(physical(IfcBeam.Way.BREP).getBytes(StandardCharsets.US_ASCII));
        }
        IfcOpeningsTest.assertSame(
                Cli.run("check", "--json", "--write", "annotated", "--out", folder, zip)
                        .member("B1"),
                HOLES);
        assertThat(folder.resolve("model.checked.ifc")).content().contains("Castella_Check");
    }

    @Test
    void anAnalysisFileWithNoBeamNoAxisAndUndefinedTopology() throws IOException {
        Cli cli = inspect(analytical().replace("'Edge'", "'Undefined'").replace("'Vertex'", "'Undefined'"));
        assertThat(cli.member("B1").get("length").asDouble()).isEqualTo(8000);
        assertThat(cli.noteCodes("B1")).containsExactly("ifc-axis-assumed");
    }

    @Test
    void anAbstractLoadIsNotLostInSilence() throws IOException {
        String text = analytical()
                .replace("IFCSTRUCTURALCURVEACTION(", "IFCSTRUCTURALACTION(")
                .replaceFirst("IFCSTRUCTURALLOADLINEARFORCE\\(.*", "IFCSTRUCTURALLOAD('Wind');");
        JsonNode member = Cli.check(folder, Files.writeString(folder.resolve("a.ifc"), text))
                .member("B1");
        assertThat(member.get("status").asString()).isEqualTo("incomplete");
        assertThat(member.get("notes").toString()).contains("IFCSTRUCTURALLOAD is not a force");
    }

    @Test
    void ofAProfileSetWithSeveralProfilesTheSteelOneIsTaken() throws IOException {
        Cli cli = inspect(
                analytical()
                        .replaceFirst(
                                "(IFCMATERIALPROFILESET\\(\\$,\\$,\\()(.*)",
                                "$1#9001,$2#9001=IFCMATERIALPROFILE(\\$,\\$,#9002,#9003,\\$,\\$);#9002=IFCMATERIAL('C30/37',\\$,\\$);#9003=IFCRECTANGLEPROFILEDEF(.AREA.,'Slab',\\$,2.,0.15);"));
        assertThat(cli.member("B1").get("section").get("h").asDouble()).isEqualTo(600);
        assertThat(cli.member("B1").get("material").asString()).isEqualTo("S355");
        assertThat(cli.noteCodes("B1")).contains("ifc-several-profiles");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "OPENING_ELEMENTS | (IFCRELVOIDSELEMENT\\()'                   | $1          | ifc-record-lost     | damaged record",
                "OPENING_ELEMENTS | (IFCRELVOIDSELEMENT.*)\\);                 | $1 ?);      | ifc-record-lost     | damaged record",
                "OPENING_ELEMENTS | .*IFCCIRCLEPROFILEDEF.*                    | /**/        | ifc-geometry-unread | missing or damaged",
                "OPENING_ELEMENTS | IFCEXTRUDEDAREASOLID                       | IFCNEWSOLID | ifc-geometry-unread | not read",
                "OPENING_ELEMENTS | (#\\d+)=IFCLOCALPLACEMENT\\(\\$             | $1=IFCLOCALPLACEMENT($1 | ifc-geometry-unread | relative to itself",
                "BOOLEAN_CUTS     | (#\\d+)(=IFCBOOLEANRESULT.*?,)#\\d+         | $1$2$1      | ifc-geometry-unread | part of itself",
                "BOOLEAN_CUTS     | (#\\d+)(=IFCBOOLEANRESULT.*,)#\\d+          | $1$2$1      | ifc-geometry-unread | part of itself",
                "BREP             | (IFCCLOSEDSHELL\\(\\()#\\d+,                | $1          | ifc-geometry-unread | do not close"
            })
    void aDamagedBeamIsIncompleteAndSaysWhere(
            IfcBeam.Way way, String pattern, String replacement, String code, String words) throws IOException {
        Cli cli = inspect(physical(way).replaceFirst(pattern, replacement));
        assertThat(cli.member("B1").get("notes").toString()).contains(code, words, "a.ifc, line ");
    }

    @Test
    void aHoleWithoutWallsIsStillFoundOrTheBeamIsIncomplete() throws IOException {
        IfcOpeningsTest.assertSame(
                inspect(physical(IfcBeam.Way.BREP).replaceFirst("(IFCCLOSEDSHELL.*?)(,#\\d+){8}\\)", "$1)"))
                        .member("B1"),
                HOLES);
        Cli triangles =
                inspect(physical(IfcBeam.Way.TRIANGLES).replaceFirst("(,\\(\\d+,\\d+,\\d+\\)){16}\\),\\$", "),\\$"));
        assertThat(triangles.noteCodes("B1")).contains("ifc-geometry-unread");
    }

    @Test
    void aHoleInAnotherShapeIsSaid() throws IOException {
        String tube = physical(IfcBeam.Way.OPENING_ELEMENTS)
                .replaceFirst(
                        "IFCISHAPEPROFILEDEF.*",
                        "IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,\\$,\\$,0.08,0.4,0.008,\\$,\\$);");
        assertThat(inspect(tube).noteCodes("B1")).containsExactly("ifc-cut-unchecked");
    }

    @Test
    void aDamagedRecordThatNothingNeedsCostsOnlyAWarning() throws IOException {
        Cli cli = inspect(physical(IfcBeam.Way.BREP).replace("'Generator'", "'Generator"));
        IfcOpeningsTest.assertSame(cli.member("B1"), HOLES);
        assertThat(cli.json().get("notes").toString()).contains("ifc-record-skipped", "a.ifc, line 9");
    }

    @ParameterizedTest
    @CsvSource({
        "ENDSEC;\\s*END-ISO.*, '', cut short",
        "IFC4, AP214, Its schema is AP214",
        "\\.METRE\\., .FURLONG., unknown unit FURLONG"
    })
    void aFileThatCannotBeTrustedIsRefused(String pattern, String replacement, String words) throws IOException {
        Cli cli = inspect(physical(IfcBeam.Way.BREP).replaceFirst(pattern, replacement));
        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.err()).contains("a.ifc", words).doesNotContain("Exception");
    }

    /** References are crossed, numbers changed and records dropped; the reader, the matching and the annotator must cope. */
    @Test
    void fuzzedModelsAreReadOrRefused() throws IOException {
        List<String> seeds = new ArrayList<>(List.of(analytical(), analytical(true), analytical(true)));
        for (IfcBeam.Way way : IfcBeam.Way.values()) {
            seeds.add(physical(way));
        }
        seeds.addAll(Collections.nCopies(2, seeds.get(0)));
        Random random = new Random(7);
        Pattern token = Pattern.compile("(?<=[(,])(#\\d+|-?[\\d.]+(?=[,)])|\\$|\\.[A-Z_]+\\.)");
        String[] values = {"$", "0.", "-1.", "1.E300", "1.E-300", "1000.", "0.001", "()", "'a'", ".F.", "(#1,#2)"};
        int read = 0;
        for (int run = 0; run < 400; run++) {
            String text = seeds.get(run % seeds.size());
            for (int change = random.nextInt(3); change >= 0; change--) {
                List<MatchResult> places = token.matcher(text).results().toList();
                MatchResult place = places.get(random.nextInt(places.size()));
                text = text.substring(0, place.start())
                        + (random.nextBoolean()
                                ? values[random.nextInt(values.length)]
                                : places.get(random.nextInt(places.size())).group())
                        + text.substring(place.end());
            }
            Path file = Files.writeString(folder.resolve("fuzzed.ifc"), text);
            Cli cli = Cli.run("check", "--write", "annotated,json", "--out", folder.resolve("out"), file);
            assertThat(cli.status()).as("run %d: %s", run, cli.err()).isLessThan(3);
            read += cli.status() < 2 ? 1 : 0;
        }
        assertThat(read).isGreaterThan(200);
    }

    private String physical(IfcBeam.Way way) throws IOException {
        IfcDraft ifc = new IfcDraft("IFC4", 1000);
        new IfcBeam("B1", LINE, 0, SECTION, HOLES, 8).write(ifc, way);
        return Files.readString(ifc.write(folder.resolve("a.ifc")));
    }

    private String analytical() throws IOException {
        return analytical(false);
    }

    /** When whole, with results and with the physical beam. */
    private String analytical(boolean whole) throws IOException {
        IfcDraft ifc = new IfcDraft("IFC4", 1000);
        IfcAnalysis analysis = new IfcAnalysis(ifc);
        analysis.node(LINE.start(), Fixity.FIXED);
        analysis.node(LINE.end(), Fixity.FIXED);
        StepValue.Ref member = analysis.member("B1", LINE, null, SECTION, Fixity.HINGE);
        StepValue.Ref dead = analysis.loadCase("G", true);
        analysis.uniform(dead, member, 2);
        analysis.point(dead, member, Vector3.X.times(3000), Vector3.Z.times(-1000));
        analysis.combination("ULS", List.of(dead), 1.35);
        if (whole) {
            analysis.result(
                    dead,
                    member,
                    "DISCRETE",
                    List.of(0.0, 8000.0),
                    List.of(
                            List.of(Vector3.Z.times(8625), Vector3.ZERO),
                            List.of(Vector3.Z.times(8375), Vector3.ZERO)));
            new IfcBeam("B1", LINE, 0, SECTION, HOLES, 8).write(ifc, IfcBeam.Way.OPENING_ELEMENTS);
        }
        analysis.finish();
        return Files.readString(ifc.write(folder.resolve("a.ifc")));
    }

    private Cli inspect(String text) throws IOException {
        return Cli.run("inspect", "--json", Files.writeString(folder.resolve("a.ifc"), text));
    }
}
