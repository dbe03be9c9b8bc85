package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.step.Entity;
import org.castella.generator.IfcBeam;
import org.castella.generator.IfcDraft;
import org.castella.plugin.job.Sources;
import org.castella.testing.Cli;
import org.castella.testing.IfcJudges;
import org.castella.testing.Outside;
import org.castella.testing.SheetSchemas;
import org.castella.validation.Submodels;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What we write is valid by other people's validators, and is read back as it was meant. */
@Tag("slow")
class ValidFilesTest {
    /** Each is a storey of a mast on the portal. */
    private static final List<String> POSTS = List.of("UPN 200", "L 150x100x10", "RD 30", "IPN 200");

    @TempDir
    Path folder;

    @Test
    void ifcOpenShellFindsNoFaultInSubmodelsOrAnnotatedFiles() throws IOException {
        Path frame = Submodels.write(folder, portal(), "ifc", "--frame").model();
        List<Path> files = new ArrayList<>(List.of(frame));
        for (String schema : List.of("IFC2X3", "IFC4")) {
            IfcDraft ifc = new IfcDraft(schema, 1000);
            IfcBeam.of(
                            "B1",
                            Vector3.ZERO,
                            new Vector3(6000, 0, 0),
                            ISection.of(400, 180, 8, 13, 21),
                            List.of(Opening.circular(2000, 100)))
                    .write(ifc, IfcBeam.Way.OPENING_ELEMENTS);
            ifc.write(folder.resolve(schema + ".ifc"));
            Path project = Files.writeString(folder.resolve("project.yaml"), """
                    import: [%s.ifc]
                    members: [{name: B1, restraints: {top: continuous}, loads: [{case: G, uniform: 5}]}]
                    combinations: [{name: ULS1, type: ULS, factors: {G: 1.35}}]
                    """.formatted(schema));
            Cli.run("check", "--write", "annotated", "--out", folder, project);
            files.add(folder.resolve(schema + ".checked.ifc"));
        }
        Path spoilt = Files.writeString(
                folder.resolve("spoilt.ifc"),
                Files.readString(files.get(2)).replace("IFCDIRECTION((0.,0.,1.))", "IFCDIRECTION((0.,0.,0.))"));
        Map<Path, JsonNode> faults = IfcJudges.ifcOpenShell(
                folder, Stream.concat(files.stream(), Stream.of(spoilt)).toList());
        assertThat(files)
                .allSatisfy(file -> assertThat(faults.get(file)).as("%s", file).isEmpty());
        assertThat(faults.get(spoilt).toString()).as("the where-rules are run").contains("Magnitude > 0");
    }

    @Test
    void profilesAreReadBackAlikeAndStandOnTheirCentroids() throws IOException {
        Path model = Submodels.write(folder, portal(), "ifc", "--frame").model();
        Structure read = Sources.read(List.of(model)).imported().structure();
        for (int i = 0; i < POSTS.size(); i++) {
            Section meant = Sections.find(POSTS.get(i)).orElseThrow();
            assertThat(read.bar("P" + i).section()).isEqualTo(meant);
            assertThat(read.bar("P" + i).start().offset().length()).isCloseTo(0, within(0.01));
        }
        IfcFile file = IfcFile.read(model);
        // The tables put the centroid 20.1 mm from a UPN 200's back, and 23.4 and 48.1 mm from the angle's heel.
        assertThat(position(file.all("IFCUSHAPEPROFILEDEF").get(0)))
                .containsExactly(new double[] {0.0375 - 0.0201, 0}, within(1e-4));
        assertThat(position(file.all("IFCLSHAPEPROFILEDEF").get(0)))
                .containsExactly(new double[] {0.05 - 0.0234, 0.075 - 0.0481}, within(1.5e-4));
        assertThat(file.all("IFCTSHAPEPROFILEDEF")).isNotEmpty().allSatisfy(tee -> {
            double depth = tee.number(3);
            double stem = tee.number(5) * (depth - tee.number(6));
            double flange = tee.number(4) * tee.number(6);
            double fillets = 2 * (1 - Math.PI / 4) * Math.pow(tee.number(7), 2);
            double below = (flange * tee.number(6) / 2
                            + stem * (depth + tee.number(6)) / 2
                            + fillets * (tee.number(6) + 0.2234 * tee.number(7)))
                    / (flange + stem + fillets);
            assertThat(position(tee)[1]).isCloseTo(below - depth / 2, withinPercentage(0.5));
        });
    }

    @Test
    void workbooksMeetTheSchemas() throws IOException {
        Submodels.Written saf = Submodels.write(folder, Submodels.PORTAL, "saf", "--frame");
        Cli.run("check", "--out", folder, formulaInOurColumn());
        assertThat(List.of(
                        saf.model(),
                        saf.schedule(),
                        folder.resolve("utilisation.xlsx"),
                        folder.resolve("xlsx-formula-in-result-column.checked.xlsx")))
                .allSatisfy(book ->
                        assertThat(SheetSchemas.faults(book)).as("%s", book).isEmpty());
        try (FileSystem zip = FileSystems.newFileSystem(saf.schedule())) {
            Path sheet = zip.getPath("xl/worksheets/sheet1.xml");
            Files.writeString(sheet, Files.readString(sheet).replace("<sheetData>", "<pageMargins/><sheetData>"));
        }
        assertThat(SheetSchemas.faults(saf.schedule()))
                .as("an element out of its order is seen")
                .isNotEmpty();
    }

    @Test
    void aFormulaThatIsWrittenOverLeavesNoOrderOfCalculation() throws IOException {
        Cli.run("check", "--write", "annotated", "--out", folder, formulaInOurColumn());
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("xlsx-formula-in-result-column.checked.xlsx"))) {
            assertThat(zip.getPath("xl/calcChain.xml")).doesNotExist();
            assertThat(Files.readString(zip.getPath("[Content_Types].xml"))
                            + Files.readString(zip.getPath("xl/_rels/workbook.xml.rels")))
                    .doesNotContain("calcChain");
            assertThat(Files.readString(zip.getPath("xl/workbook.xml"))).contains("fullCalcOnLoad=\"1\"");
        }
    }

    private static Path formulaInOurColumn() {
        return Outside.root().resolve("test-models/cases/files/xlsx-formula-in-result-column.xlsx");
    }

    private static double[] position(Entity profile) {
        Entity point = profile.ref(2).ref(0);
        return point.numbers(point.get(0));
    }

    private static String portal() {
        StringBuilder nodes = new StringBuilder();
        StringBuilder bars = new StringBuilder();
        for (int i = 0; i < POSTS.size(); i++) {
            nodes.append(", ")
                    .append(7 + i)
                    .append(": [4800, 0, ")
                    .append(5700 + 300 * i)
                    .append(']');
            bars.append("    - {name: P%d, from: %d, to: %d, section: %s, steel: S235}\n"
                    .formatted(i, 6 + i, 7 + i, POSTS.get(i)));
        }
        return Submodels.PORTAL
                .replace("5400]}", "5400]" + nodes + "}")
                .replace("  supports:", bars + "  supports:")
                .replace("spacing: 560, count: 20", "spacing: 1120, count: 3");
    }
}
