package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepValue;
import org.castella.exchange.step.StepWriter;
import org.castella.generator.IfcBeam;
import org.castella.generator.IfcDraft;
import org.castella.testing.Cli;
import org.castella.testing.IfcJudges;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What is appended to a checked IFC file, as other programs read it. */
@Tag("slow")
class IfcAnnotationTest {
    @TempDir
    Path folder;

    @Test
    void membersAndOpeningsCarryTheirResultsAndColours() throws IOException {
        Cli cli = check(Cli.example("ifc-floor"));
        Path checked = folder.resolve("floor.checked.ifc");
        JsonNode report = IfcJudges.webIfcMeshes(folder, List.of(checked)).get(checked);
        JsonNode beam = report.get("checks").get(IfcDraft.id("IFCBEAM", "B3")).get(0);
        assertThat(beam.propertyNames())
                .containsExactly("Utilisation", "Status", "GoverningCheck", "Combination", "Position", "Notes", "Run");
        assertThat(beam.get("Run")).isEqualTo(cli.member("B3").get("run"));
        assertThat(beam.get("GoverningCheck")).isEqualTo(cli.member("B3").get("governing"));
        assertThat(beam.get("Position").asDouble())
                .isEqualTo(cli.worst("B3", beam.get("GoverningCheck").asString())
                                .get("x")
                                .asDouble()
                        / 1000);
        assertThat(report.get("checks")
                        .get(IfcDraft.id("IFCSTRUCTURALCURVEMEMBER", "B3"))
                        .get(0))
                .isEqualTo(beam);
        JsonNode opening = report.get("checks")
                .get(IfcDraft.id("IFCOPENINGELEMENT", "B3 opening 7"))
                .get(0);
        assertThat(opening.get("Position").asDouble()).isEqualTo(6.2);
        assertThat(opening.get("Utilisation").asDouble())
                .isPositive()
                .isLessThanOrEqualTo(beam.get("Utilisation").asDouble());
        assertThat(report.get("checks")).hasSize(10 + 10 + 54);
        assertThat(report.get("meshes")
                        .get(IfcDraft.id("IFCBEAM", "B3"))
                        .get("colour")
                        .toString())
                .isEqualTo("[0.2,0.6,0.3]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ifc-floor", "ifc-and-robot"})
    void checkingAgainReplacesOurRecords(String example) throws IOException {
        Path[] forces = example.equals("ifc-floor") ? new Path[0] : new Path[] {Cli.example(example + "/forces.xlsx")};
        Path checked = folder.resolve("floor.checked.ifc");
        check(Cli.example(example + "/floor.ifc"), forces);
        String unrestrained = Files.readString(checked);
        check(Cli.example(example));
        assertThat(Files.readString(checked)).isNotEqualTo(unrestrained);
        check(Files.move(checked, folder.resolve("floor.ifc")), forces);
        assertThat(Files.readString(checked)).isEqualTo(unrestrained);
    }

    @Test
    void aStyleOfItsOwnStaysAndTextStaysText() throws IOException {
        String name = "ULS ');#1=X('\\ /* č Б 😀";
        IfcDraft ifc = new IfcDraft("IFC4", 1);
        IfcBeam.of("B1", Vector3.ZERO, Vector3.X.times(6000), ISection.of(600, 200, 10, 16, 0), List.of())
                .write(ifc, IfcBeam.Way.OPENING_ELEMENTS);
        Entity body = IfcFile.read(ifc.write(folder.resolve("beam.ifc")))
                .all("IFCEXTRUDEDAREASOLID")
                .get(0);
        StepValue shading =
                ifc.out.add("IFCSURFACESTYLESHADING", ifc.out.add("IFCCOLOURRGB", null, 0.0, 0.0, 1.0), 0.0);
        ifc.out.add(
                "IFCSTYLEDITEM",
                body,
                List.of(ifc.out.add("IFCSURFACESTYLE", "Blue", StepWriter.symbol("BOTH"), List.of(shading))),
                null);
        Path project = Files.writeString(folder.resolve("loads.yaml"), """
                format: 1
                members: [{name: B1, loads: [{case: G, uniform: 10}]}]
                combinations: [{name: '%s', type: ULS, factors: {G: 1}}]
                """.formatted(name.replace("'", "''")));
        check(ifc.write(folder.resolve("beam.ifc")), project);
        Path checked = folder.resolve("beam.checked.ifc");
        JsonNode report = IfcJudges.webIfcMeshes(folder, List.of(checked)).get(checked);
        assertThat(report.get("checks")
                        .get(IfcDraft.id("IFCBEAM", "B1"))
                        .get(0)
                        .get("Combination")
                        .asString())
                .isEqualTo(name);
        assertThat(report.get("types").get("IfcStyledItem").asInt()).isEqualTo(1);
    }

    private Cli check(Path file, Path... more) {
        return Cli.run(Stream.concat(
                        Stream.of("check", "--json", "--write", "annotated", "--out", folder, file),
                        Arrays.stream(more))
                .toArray());
    }
}
