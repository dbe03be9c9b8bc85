package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.result.Check;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Results;
import org.castella.engine.result.Status;
import org.castella.mappers.InputFile;
import org.castella.mappers.ifc.IfcAnnotator;
import org.castella.mappers.ifc.IfcImporter;
import org.castella.plugin.job.Job;
import org.castella.testing.Cli;
import org.castella.testing.IfcJudges;
import org.castella.testing.Outside;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Twenty files from other people's programs: what is read from them, and what other readers make of our copies. */
@Tag("slow")
class IfcSamplesTest {
    /** The members are the file's curve members, else its beams and columns, counted in its text, less Schependomlaan's 476 nuts, washers and tiny plates. */
    @ParameterizedTest
    @CsvSource({
        "adapy_half_space_beam,        1,    I 200x100x5x10,      1",
        "axisvm12_steel_frame,         176,  HEA 140,             26",
        "bim2fem_steel_sav,            92,   UB 406x178x60,       18",
        "blenderbim_cantilever_01,     1,    My Rectangular Profile, 1",
        "bsi_beam_cardinal_points,     4,    IPE 200,             4",
        "bsi_beam_tessellated,         1,    I 200x100x5.6x8.5,   1",
        "bsi_curve_member_ifc4,        3,    W 250x145x44.8,      3",
        "bsi_curve_member_ifc4x3,      3,    W 250x145x44.8,      3",
        "etabs15_beam_01,              1,    ConcBm,              1",
        "etabs17_building_01,          32,   ISLB 600,            4",
        "geometrygym_beam_profiles,    2,    CHS 219.1x6.3,       1",
        "ifcopenshell_structure_01,    2,    Profile_01,          2",
        "revitstructure_analysis_brep, 2207, W 460x150x60,        1023",
        "schependomlaan_steel,         322,  HEA 180,             13",
        "steel_construction_dtv,       47,   UB 406x178x60,       12",
        "steel_construction_rv,        47,   UB 406x178x60,       12",
        "tekla18_beam_48_openings,     2,    3713*200,            2",
        "tekla_h700_boolean_cuts,      1,    I 700x300x16x36,     1",
        "webifc_example,               85,   SHS 100x100x6,       17",
        "webifc_written_member,        1,    '',                  1"
    })
    void inspectListsTheMembersAndFindsNoCells(String name, int members, String section, int withSection) {
        Cli cli = Cli.run("inspect", "--json", sample(name));
        assertThat(cli.status()).as(cli.err()).isZero();
        List<JsonNode> read = cli.json().get("members").valueStream().toList();
        assertThat(read)
                .hasSize(members)
                .allSatisfy(member -> assertThat(member.get("openings")).isEmpty());
        assertThat(read)
                .filteredOn(
                        member -> member.get("section").get("name").asString().equals(section))
                .hasSize(withSection);
        assertThat(cli.out()).doesNotContain("ifc-geometry-unread", "ifc-record");
        assertThat(cli.out().contains("ifc-cut-unchecked"))
                .as("only the concrete panels are cut between their ends")
                .isEqualTo(name.startsWith("tekla18"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"steel_construction_dtv", "steel_construction_rv"})
    void revitsSteelIsKnownByItsNameOrItsStrength(String name) throws IOException {
        assertThat(new IfcImporter()
                        .read(List.of(InputFile.of(sample(name))), new Problems())
                        .physicalMembers())
                .hasSize(47)
                .allSatisfy(member -> assertThat(member.material())
                        .isInstanceOfSatisfying(
                                Steel.class, steel -> assertThat(steel.fy(10)).isEqualTo(275)));
    }

    @Test
    void etabsLoadsCasesAndOffsetsAreRead() throws IOException {
        Structure beam = read("etabs15_beam_01");
        assertThat(beam.loads())
                .containsExactly(
                        new Load.SelfWeight("Dead", "", new Vector3(0, 0, -1)),
                        new Load.Point(
                                "Dead",
                                "1",
                                2000,
                                new Vector3(0, 0, -20_000),
                                Vector3.ZERO,
                                Load.Direction.GLOBAL,
                                LoadLevel.TOP));
        assertThat(beam.combinations())
                .extracting(Combination::factors)
                .containsExactly(Map.of("Dead", 1.5), Map.of("Dead", 1.5, "Live", 1.5));
        assertThat(beam.supports().values()).containsExactly(Fixity.FIXED, Fixity.FIXED);
        Structure building = read("etabs17_building_01");
        assertThat(building.bar("9").end().offset().z()).isCloseTo(-450, within(1e-6));
        assertThat(building.loads()).anyMatch(Load.Uncarried.class::isInstance);
    }

    @Test
    void axisVmsNamelessMembersAndAbstractLoadsAreRead() throws IOException {
        Structure frame = read("axisvm12_steel_frame");
        // Each of the six supports is written twice.
        assertThat(frame.nodes()).hasSize(138);
        assertThat(frame.supports()).hasSize(6);
        assertThat(frame.cases()).extracting(LoadCase::name).contains("T-gleichmässig");
        assertThat(frame.loads().stream()
                        .collect(Collectors.groupingBy(load -> load.getClass().getSimpleName(), Collectors.counting())))
                .isEqualTo(Map.of("SelfWeight", 302L, "Spread", 130L, "Temperature", 102L, "Point", 18L, "Nodal", 6L));
    }

    @Test
    void otherReadersFindOurPropertySetsInEveryAnnotatedFile(@TempDir Path folder) throws IOException {
        Map<Path, Path> originals = new LinkedHashMap<>();
        Map<Path, Results> results = new HashMap<>();
        try (Stream<Path> files = Files.list(Outside.shared("files/ifc"))) {
            for (Path file : Stream.concat(
                            files.sorted(),
                            Stream.of(Cli.example("ifc-floor/floor.ifc"), Cli.example("ifc-and-robot/floor.ifc")))
                    .toList()) {
                Path copy = folder.resolve(originals.size() + "-" + file.getFileName());
                results.put(copy, Job.of(List.of(file)).check());
                try (OutputStream out = Files.newOutputStream(copy)) {
                    new IfcAnnotator().annotate(InputFile.of(file), results.get(copy), out);
                }
                originals.put(copy, file);
                assertKeeps(file, copy);
            }
        }
        List<Path> copies = List.copyOf(originals.keySet());
        Map<Path, JsonNode> web = IfcJudges.webIfc(folder, copies);
        Map<Path, JsonNode> strict = IfcJudges.bimserverReader(
                folder,
                Stream.concat(copies.stream(), originals.values().stream()).toList());
        List<Path> accepted = copies.stream()
                .filter(copy -> strict.get(originals.get(copy)).get("opens").asBoolean())
                .toList();
        copies.forEach(copy -> assertFinds(web.get(copy), results.get(copy), copy));
        accepted.forEach(copy -> assertFinds(strict.get(copy), results.get(copy), copy));
        assertThat(accepted).as("the originals that BIMserver reads").hasSize(15);
    }

    /** A beam of several analytical members shows the worst of them. */
    static void assertFinds(JsonNode report, Results results, Path file) {
        assertThat(report.get("opens").asBoolean())
                .as("%s: %s", file, report.get("error"))
                .isTrue();
        Map<String, List<MemberResult>> byId = new HashMap<>();
        results.members()
                .forEach(result -> result.member()
                        .ids()
                        .forEach(id -> byId.computeIfAbsent(id, key -> new ArrayList<>())
                                .add(result)));
        assertThat(byId).isNotEmpty().allSatisfy((id, members) -> {
            JsonNode sets = report.get("checks").path(id);
            assertThat(sets).as("%s: %s", file, id).hasSize(1);
            assertThat(sets.get(0).get("Status").asString())
                    .isEqualTo(members.stream()
                            .map(MemberResult::status)
                            .reduce(Status::worse)
                            .orElseThrow()
                            .label());
            assertThat(sets.get(0).get("Utilisation").asDouble(0))
                    .isCloseTo(
                            members.stream()
                                    .flatMap(member -> member.governing().stream())
                                    .mapToDouble(Check::utilisation)
                                    .max()
                                    .orElse(0),
                            within(1e-4));
        });
    }

    private static void assertKeeps(Path original, Path copy) throws IOException {
        String before = Files.readString(original, StandardCharsets.ISO_8859_1);
        String after = Files.readString(copy, StandardCharsets.ISO_8859_1);
        int end = before.lastIndexOf("ENDSEC");
        assertThat(after.startsWith(before.substring(0, end)) && after.endsWith(before.substring(end)))
                .as("%s", original)
                .isTrue();
    }

    private static Structure read(String name) throws IOException {
        return new IfcImporter()
                .read(List.of(InputFile.of(sample(name))), new Problems())
                .structure();
    }

    private static Path sample(String name) {
        return Outside.shared("files/ifc/" + name + ".ifc");
    }
}
