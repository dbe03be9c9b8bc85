package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.note.Severity;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.result.Status;
import org.castella.engine.tasks.load.Pipeline;
import org.castella.exchange.step.StepValue.Ref;
import org.castella.generator.IfcAnalysis;
import org.castella.generator.IfcDraft;
import org.castella.generator.IfcFloor;
import org.castella.mappers.InputFile;
import org.castella.mappers.ifc.IfcImporter;
import org.castella.mappers.ifc.source.IfcNote;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Results in any distribution and convention give the diagram that statics gives. */
@Tag("slow")
class IfcResultsTest {
    private static final ISection SECTION = ISection.of(500, 200, 10, 16, 0);
    private static final Line LINE = new Line(Vector3.ZERO, new Vector3(0, 8000, 0));

    /** A simple beam with 10 N/mm, 30 kN at 2 m, and 50 kN of compression from its roller. */
    private static final double LOAD = 10;

    private static final double POINT = 30_000;
    private static final double AXIAL = -50_000;

    @TempDir
    Path folder;

    private static double shear(double x, boolean after) {
        return 62_500 - LOAD * x - (x > 2000 || (after && x == 2000) ? POINT : 0);
    }

    private static double moment(double x) {
        return 62_500 * x - LOAD * x * x / 2 - POINT * Math.max(0, x - 2000);
    }

    @ParameterizedTest
    @CsvSource({
        "DISCRETE,    0 8000,                  1,  1,  1",
        "LINEAR,      0 8000,                 -1, -1,  1",
        "POLYGONAL,   0 3000 8000,             1, -1, -1",
        "DISCRETE,    0 2000 2000 5000 8000,  -1,  1, -1",
        "EQUIDISTANT, 0 2000 4000 6000 8000,  -1,  1,  1"
    })
    void aDiagramInAnySigns(String distribution, String at, int tension, int shear, int sagging) throws IOException {
        List<Double> places =
                Pattern.compile(" ").splitAsStream(at).map(Double::valueOf).toList();
        List<List<Vector3>> values = IntStream.range(0, places.size())
                .mapToObj(i -> List.of(
                        new Vector3(
                                tension * AXIAL,
                                0,
                                shear
                                        * shear(
                                                places.get(i),
                                                i > 0 && places.get(i).equals(places.get(i - 1)))),
                        new Vector3(0, sagging * moment(places.get(i)), 0)))
                .toList();
        LoadedModel model = beam(distribution, places, values, true, false);
        assertStatics(model);
        assertThat(model.notes().toString())
                .contains(
                        tension > 0 ? "tension and" : "compression and",
                        sagging > 0 ? "sagging positive" : "hogging positive");
    }

    @ParameterizedTest
    @CsvSource({"1, false, members' ends", "-1, false, nodes", "1, true, global axes"})
    void forcesOnTheEnds(int sense, boolean global, String words) throws IOException {
        Vector3 along = global ? Vector3.Y : Vector3.X;
        LoadedModel model = beam(
                "DISCRETE",
                List.of(0.0, 8000.0),
                List.of(
                        List.of(
                                along.times(-AXIAL)
                                        .plus(Vector3.Z.times(62_500))
                                        .times(sense),
                                Vector3.ZERO),
                        List.of(along.times(AXIAL).plus(Vector3.Z.times(47_500)).times(sense), Vector3.ZERO)),
                true,
                false);
        assertStatics(model);
        assertThat(model.notes().toString()).contains(words);
    }

    @Test
    void withoutLoadsTheSignsAreAssumedAndTheAxialForceIsTakenBothWays() throws IOException {
        List<Double> places =
                IntStream.rangeClosed(0, 16).mapToObj(i -> 500.0 * i).toList();
        LoadedMember member = beam(
                        "DISCRETE",
                        places,
                        places.stream()
                                .map(x ->
                                        List.of(new Vector3(AXIAL, 0, -shear(x, false)), new Vector3(0, -moment(x), 0)))
                                .toList(),
                        false,
                        false)
                .members()
                .get(0);
        assertThat(member.loadings())
                .extracting(loading -> Math.rint(loading.at(4000).n()))
                .contains(AXIAL, -AXIAL);
        assertThat(member.loadings())
                .allSatisfy(
                        loading -> assertThat(loading.at(4000).my()).isCloseTo(moment(4000), withinPercentage(0.01)));
        assertThat(member.member().notes()).extracting(Note::kind).contains(IfcNote.IFC_SIGNS_ASSUMED);
    }

    @Test
    void aConstantForceTakesItsSignFromTheLoadOnItsNode() throws IOException {
        IfcDraft ifc = new IfcDraft("IFC4", 1);
        IfcAnalysis analysis = new IfcAnalysis(ifc);
        Vector3 top = Vector3.Z.times(3000);
        analysis.node(Vector3.ZERO, Fixity.FIXED);
        Ref column = analysis.member("C", new Line(Vector3.ZERO, top), Vector3.X, SECTION, Fixity.FIXED);
        Ref dead = analysis.loadCase("G", true);
        analysis.point(dead, analysis.node(top, null), top, Vector3.Z.times(-1e5));
        analysis.combination("ULS", List.of(dead), 1.35);
        analysis.result(dead, column, "CONST", List.of(), List.of(List.of(Vector3.X.times(1e5), Vector3.ZERO)));
        assertThat(load(ifc.write(folder.resolve("column.ifc")))
                        .members()
                        .get(0)
                        .loadings())
                .extracting(loading -> Math.rint(loading.at(1500).n()))
                .containsExactly(-1.35e5);
    }

    @Test
    void aLaterCaseSettlesTheSignThatEarlierOnesLeftOpen() throws IOException {
        IfcDraft ifc = new IfcDraft("IFC4", 1);
        IfcAnalysis analysis = new IfcAnalysis(ifc);
        analysis.node(LINE.start(), Fixity.FIXED);
        Ref member = analysis.member("B", LINE, Vector3.Z, SECTION, Fixity.FIXED);
        // So many members that the result groups are read one at a time.
        IntStream.rangeClosed(1, 2000)
                .mapToObj(i -> Vector3.X.times(100.0 * i))
                .forEach(at -> analysis.member(
                        "idle " + at.x(), new Line(at, at.plus(LINE.end())), Vector3.Z, SECTION, Fixity.FIXED));
        for (double push : new double[] {0, 1e5}) {
            Ref loads = analysis.loadCase("ULS " + push, true);
            analysis.point(loads, analysis.node(LINE.end(), null), LINE.end(), new Vector3(0, -push, -1000));
            analysis.result(
                    loads,
                    member,
                    "LINEAR",
                    List.of(0.0, 8000.0),
                    List.of(
                            List.of(new Vector3(push, 0, -1000), Vector3.Y.times(8e6)),
                            List.of(new Vector3(push, 0, -1000), Vector3.ZERO)));
        }
        assertThat(load(ifc.write(folder.resolve("cantilever.ifc")))
                        .members()
                        .get(0)
                        .loadings())
                .extracting(
                        loading -> Math.round(loading.at(0).n()),
                        loading -> Math.round(loading.at(0).my()))
                .containsExactly(tuple(0L, -8_000_000L), tuple(-100_000L, -8_000_000L));
    }

    @Test
    void endForcesThatHoldASlabsLoadLeaveTheMemberIncomplete() throws IOException {
        LoadedModel model = beam(
                "DISCRETE",
                List.of(0.0, 8000.0),
                List.of(
                        List.of(Vector3.Z.times(162_500), Vector3.ZERO),
                        List.of(Vector3.Z.times(147_500), Vector3.ZERO)),
                true,
                true);
        assertThat(model.members().get(0).member().notes())
                .extracting(Note::kind)
                .contains(IfcNote.IFC_RESULTS_UNBALANCED);
    }

    @Test
    void aSlabsLoadLeavesOurOwnAnalysisIncomplete() throws IOException {
        assertStatics(beam("", List.of(), List.of(), true, false));
        assertThat(Status.of(beam("", List.of(), List.of(), true, true)
                        .members()
                        .get(0)
                        .member()
                        .notes()))
                .isEqualTo(Status.INCOMPLETE);
    }

    @Test
    void theFloorsLoadsGiveTheMomentsThatItsResultsDo() throws IOException {
        for (boolean results : new boolean[] {true, false}) {
            Map<String, Double> moments =
                    load(IfcFloor.withResults(folder.resolve("floor.ifc"), results)).members().stream()
                            .collect(Collectors.toMap(
                                    member -> member.member().name(),
                                    member -> member.loadings()
                                                    .get(0)
                                                    .diagram()
                                                    .highest(Component.MY)
                                                    .value()
                                            / 1e6));
            assertThat(moments.get("B2")).isCloseTo(29.7 * 12 * 12 / 8, withinPercentage(1));
            assertThat(moments.get("P1")).isCloseTo(29.7 * 6 * 3, withinPercentage(1));
        }
    }

    private static void assertStatics(LoadedModel model) {
        LoadedMember member = model.members().get(0);
        assertThat(member.loadings()).isNotEmpty().allSatisfy(loading -> {
            for (double x = 130; x < 8000; x += 450) {
                assertThat(loading.at(x).my()).as("at " + x).isCloseTo(moment(x), withinPercentage(0.3));
                assertThat(loading.at(x).vz()).as("at " + x).isCloseTo(shear(x, false), within(300.0));
                assertThat(loading.at(x).n()).isCloseTo(AXIAL, withinPercentage(0.1));
            }
        });
        assertThat(member.member().notes()).extracting(Note::severity).isSubsetOf(Severity.INFO);
    }

    private LoadedModel beam(
            String distribution, List<Double> places, List<List<Vector3>> values, boolean loads, boolean slab)
            throws IOException {
        IfcDraft ifc = new IfcDraft("IFC4", 1000);
        IfcAnalysis analysis = new IfcAnalysis(ifc);
        analysis.node(LINE.start(), new Fixity(1, 1, 1, 0, 1, 0));
        Ref roller = analysis.node(LINE.end(), new Fixity(1, 0, 1, 0, 1, 0));
        Ref member = analysis.member("B", LINE, Vector3.Z, SECTION, Fixity.FIXED);
        Ref dead = analysis.loadCase("G", true);
        Ref combination = analysis.combination("ULS", List.of(dead), 1);
        if (loads) {
            analysis.uniform(dead, member, LOAD);
            analysis.point(dead, member, Vector3.Y.times(2000), Vector3.Z.times(-POINT));
            analysis.point(dead, roller, LINE.end(), Vector3.Y.times(AXIAL));
        }
        if (slab) {
            analysis.slab(dead, 0.005);
        }
        if (!values.isEmpty()) {
            analysis.result(combination, member, distribution, places, values);
        }
        analysis.finish();
        return load(ifc.write(folder.resolve("beam.ifc")));
    }

    static LoadedModel load(Path file) throws IOException {
        Problems problems = new Problems();
        return Pipeline.load(
                new IfcImporter().read(List.of(InputFile.of(file)), problems), Pipeline.Analysis.IF_NEEDED, problems);
    }
}
