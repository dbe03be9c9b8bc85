package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.OpeningShape;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.StepValue.Ref;
import org.castella.exchange.step.StepWriter;
import org.castella.generator.IfcBeam;
import org.castella.generator.IfcBeam.Way;
import org.castella.generator.IfcDraft;
import org.castella.generator.IfcHole;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.testing.Cli;
import org.castella.testing.IfcJudges;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** The openings found in a beam's geometry are those that were drawn, however they were drawn. */
@Tag("slow")
class IfcOpeningsTest {
    private static final ISection SECTION = ISection.of(700, 220, 10, 16, 0);
    private static final List<Opening> HOLES = List.of(
            Opening.circular(700, 450),
            Opening.circular(1400, 300).at(1400, 80),
            Opening.rectangular(2400, 350, 700).at(2400, -45),
            Opening.rectangular(3500, 300, 600).withCornerRadius(40),
            Opening.of(OpeningShape.ELONGATED, 4800, 380, 900, 0).at(4800, 20),
            Opening.of(OpeningShape.HEXAGONAL, 6000, 420, 520, 210),
            Opening.of(OpeningShape.SINUSOIDAL, 7500, 400, 1200, 250));
    private static final Vector3 START = new Vector3(25_000, -8000, 3500);
    private static final IfcBeam SLOPED = new IfcBeam(
            "B1", new Line(START, START.plus(new Vector3(0.8, 0.5, 0.3).unit().times(9000))), 0.35, SECTION, HOLES, 24);

    @TempDir
    Path folder;

    static Stream<Arguments> ways() {
        return Stream.of("IFC2X3", "IFC4")
                .flatMap(schema -> Stream.of(1.0, 1000.0)
                        .flatMap(unit -> Arrays.stream(Way.values())
                                .filter(way -> way.isIn2x3() || schema.equals("IFC4"))
                                .map(way -> Arguments.of(way, schema, unit))));
    }

    @ParameterizedTest
    @MethodSource("ways")
    void everyWayGivesTheSameOpenings(Way way, String schema, double unit) throws IOException {
        JsonNode member = inspect(SLOPED, way, schema, unit).member("B1");
        assertThat(member.get("length").asDouble()).isCloseTo(9000, within(0.1));
        assertThat(Stream.of("h", "b", "tw", "tf")
                        .map(key -> member.get("section").get(key).asDouble()))
                .containsExactly(700.0, 220.0, 10.0, 16.0);
        assertSame(member, HOLES);
        assertThat(member.get("notes")
                        .valueStream()
                        .map(note -> note.get("severity").asString()))
                .isSubsetOf("info");
    }

    @Test
    void anotherProgramFindsTheVolumeThatWasMeant() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Way way : Way.values()) {
            files.add(write(SLOPED, way, "IFC4", 1000));
        }
        double holes = HOLES.stream().mapToDouble(Opening::area).sum() * SECTION.tw() * 1e-9;
        double solid = SECTION.properties().area() * 9000 * 1e-9;
        IfcJudges.webIfcMeshes(folder, files)
                .forEach((file, report) -> assertThat(solid
                                - report.get("meshes")
                                        .get(IfcDraft.id("IFCBEAM", "B1"))
                                        .get("volume")
                                        .asDouble())
                        .as("%s", file)
                        .isCloseTo(holes, withinPercentage(3)));
    }

    @Test
    void anySlopeAndTurnGivesTheSameOpenings() throws IOException {
        Random random = new Random(4);
        for (Way way : Way.values()) {
            Vector3 along = new Vector3(
                            3 + random.nextDouble(), 3 * random.nextDouble() - 1.5, 3 * random.nextDouble() - 1.5)
                    .unit();
            boolean over = random.nextBoolean();
            Vector3 start = new Vector3(4e8, 5e9, 2e5).times(way == Way.TRIANGLES_IN_WORLD ? 1e-3 : 1);
            IfcBeam beam = new IfcBeam(
                    "B1",
                    new Line(start, start.plus(along.times(9000))),
                    random.nextDouble() - 0.5 + (over ? Math.PI : 0),
                    SECTION,
                    HOLES,
                    32);
            assertSame(
                    inspect(beam, way, "IFC4", 1).member("B1"),
                    HOLES.stream()
                            .map(hole -> hole.at(hole.x(), hole.offset() * (over ? -1 : 1)))
                            .toList());
        }
    }

    @Test
    void aPolygonOfSevenToThirtyTwoSidesIsTheCircleThroughItsCorners() throws IOException {
        for (int sides = 7; sides <= 32; sides++) {
            Cli cli = inspect(
                    new IfcBeam("B1", SLOPED.axis(), 0, SECTION, HOLES.subList(0, 2), sides),
                    Way.POLYGONS,
                    "IFC4",
                    1000);
            assertSame(cli.member("B1"), HOLES.subList(0, 2));
            assertThat(cli.member("B1").get("notes").toString())
                    .contains("ifc-polygon-as-circle", "polygon of " + sides + " sides");
        }
    }

    @Test
    void sixSidesAreACastellationWithASideUppermostAndACircleWithACorner() throws IOException {
        List<Vector3> hexagon = IfcHole.corners(Opening.circular(0, 400), 6);
        JsonNode flatTopped = cut(hexagon, 3000, 0, 100).member("B1");
        assertSame(flatTopped, List.of(Opening.of(OpeningShape.HEXAGONAL, 3000, 346.4, 400, 200)));
        assertThat(flatTopped.get("notes").toString()).contains("ifc-hexagon-ambiguous", "taken as a castellation");
        JsonNode pointed = cut(hexagon.stream().map(Vector3.Z::cross).toList(), 3000, 0, 100)
                .member("B1");
        assertSame(pointed, List.of(Opening.circular(3000, 400)));
        assertThat(pointed.get("notes").toString()).contains("taken as a circle");
    }

    @Test
    void anotherShapeGetsItsEnclosingRectangle() throws IOException {
        Cli cli = cut(
                List.of(new Vector3(-300, -100, 0), new Vector3(300, -100, 0), new Vector3(300, 200, 0)), 3000, 0, 100);
        assertSame(cli.member("B1"), List.of(Opening.rectangular(3000, 300, 600).at(3000, 50)));
        assertThat(cli.noteCodes("B1")).containsExactly("ifc-opening-enclosed");
    }

    @ParameterizedTest
    @CsvSource({
        "a bolt hole,                 60,    0,  22,  22, 100, ifc-cut-ignored",
        "a cope,                      50,  330, 100, 200, 100, ifc-cut-ignored",
        "a recess,                  3000,    0, 300, 300,  49, ifc-cut-unchecked",
        "a notch in the span,       3000,  300, 300, 300, 100, ifc-cut-unchecked",
        "half a cell at the end,       0,    0, 400, 400, 100, ifc-cut-unchecked",
        "an opening beyond the end, 9900,    0, 300, 300, 100, ifc-opening-outside",
        "an opening above the beam, 3000,  900, 300, 300, 100, ifc-opening-outside",
        "an opening beside the web, 3000,    0, 300, 300,  20, ifc-cut-unchecked"
    })
    void whatIsNoCellIsSaid(
            String what, double x, double offset, double height, double length, double depth, String code)
            throws IOException {
        Cli cli = cut(IfcHole.corners(Opening.rectangular(0, height, length), 4), x, offset, depth);
        assertThat(cli.member("B1").get("openings")).as(what).isEmpty();
        assertThat(cli.noteCodes("B1")).as(what).containsExactly(code);
    }

    @Test
    void oneOpeningElementMayVoidSeveralBeams() throws IOException {
        IfcDraft ifc = new IfcDraft("IFC4", 1);
        Ref duct = ifc.element(
                "IFCOPENINGELEMENT",
                "Duct",
                ifc.placement(null, Placement.of(new Vector3(2000, -500, 0), Vector3.Y, Vector3.X)),
                "Body",
                "SweptSolid",
                List.of(ifc.extrusion(IfcHole.profile(ifc, Opening.circular(0, 400)), Placement.WORLD, 4000)));
        ifc.link(
                "IFCRELVOIDSELEMENT",
                IfcBeam.of("B1", Vector3.ZERO, new Vector3(6000, 0, 0), SECTION, List.of())
                        .write(ifc, Way.OPENING_ELEMENTS),
                duct);
        ifc.link(
                "IFCRELVOIDSELEMENT",
                IfcBeam.of("B2", new Vector3(6000, 3000, 50), new Vector3(0, 3000, 50), SECTION, List.of())
                        .write(ifc, Way.BREP),
                duct);
        Cli cli = Cli.run("inspect", "--json", ifc.write(folder.resolve("duct.ifc")));
        assertSame(cli.member("B1"), List.of(Opening.circular(2000, 400)));
        assertSame(cli.member("B2"), List.of(Opening.circular(4000, 400).at(4000, -50)));
    }

    @Test
    void ofABeamExportedCutAndUncutTheCutOneStands() throws IOException {
        IfcDraft ifc = new IfcDraft("IFC4", 1000);
        new IfcBeam("B1 uncut", SLOPED.axis(), SLOPED.gamma(), SECTION, List.of(), 24).write(ifc, Way.OPENING_ELEMENTS);
        SLOPED.write(ifc, Way.BREP);
        Cli cli = Cli.run("inspect", "--json", ifc.write(folder.resolve("twice.ifc")));
        assertThat(cli.json().get("members")).hasSize(1);
        assertSame(cli.member("B1"), HOLES);
        assertThat(cli.noteCodes("B1")).contains("ifc-exported-twice");
    }

    @Test
    void aSplineDrawsAnOpening() throws IOException {
        IfcDraft ifc = new IfcDraft("IFC4", 1);
        // The exact rational circle: a square of control points whose corners weigh the root of a half.
        List<Ref> controls = IntStream.rangeClosed(0, 8)
                .mapToObj(i -> ifc.flatPoint(
                        new Vector3(Math.rint(Math.cos(i * Math.PI / 4)), Math.rint(Math.sin(i * Math.PI / 4)), 0)
                                .times(200)))
                .toList();
        Ref circle = ifc.out.add(
                "IFCRATIONALBSPLINECURVEWITHKNOTS",
                2,
                controls,
                StepWriter.symbol("UNSPECIFIED"),
                true,
                false,
                List.of(3, 2, 2, 2, 3),
                List.of(0.0, 1.0, 2.0, 3.0, 4.0),
                StepWriter.symbol("UNSPECIFIED"),
                IntStream.rangeClosed(0, 8)
                        .mapToObj(i -> i % 2 == 0 ? 1 : Math.sqrt(0.5))
                        .toList());
        assertSame(cut(ifc, circle, 3000, 0, 100).member("B1"), List.of(Opening.circular(3000, 400)));
    }

    private Cli cut(List<Vector3> corners, double x, double offset, double depth) throws IOException {
        IfcDraft ifc = new IfcDraft("IFC4", 1000);
        return cut(ifc, IfcHole.polyline(ifc, corners), x, offset, depth);
    }

    /** The sloped beam with one cut, which begins 50 mm before the middle of its web. */
    private Cli cut(IfcDraft ifc, Ref curve, double x, double offset, double depth) throws IOException {
        Ref beam = new IfcBeam("B1", SLOPED.axis(), SLOPED.gamma(), SECTION, List.of(), 24)
                .write(ifc, Way.OPENING_ELEMENTS);
        Ref placement = ifc.placement(
                null, SLOPED.frame().place(IfcBeam.across(Opening.circular(0, 1).at(x, offset))));
        ifc.link(
                "IFCRELVOIDSELEMENT",
                beam,
                ifc.element(
                        "IFCOPENINGELEMENT",
                        "Cut",
                        placement,
                        "Body",
                        "SweptSolid",
                        List.of(ifc.extrusion(IfcHole.closed(ifc, curve), Placement.WORLD, depth))));
        return Cli.run("inspect", "--json", ifc.write(folder.resolve("cut.ifc")));
    }

    private Path write(IfcBeam beam, Way way, String schema, double unit) throws IOException {
        IfcDraft ifc = new IfcDraft(schema, unit);
        beam.write(ifc, way);
        return ifc.write(folder.resolve(way + ".ifc"));
    }

    private Cli inspect(IfcBeam beam, Way way, String schema, double unit) throws IOException {
        return Cli.run("inspect", "--json", write(beam, way, schema, unit));
    }

    static void assertSame(JsonNode member, List<Opening> drawn) {
        assertThat(member.get("openings")).as("%s", member).hasSameSizeAs(drawn);
        for (int i = 0; i < drawn.size(); i++) {
            JsonNode found = member.get("openings").get(i);
            Opening hole = drawn.get(i);
            assertThat(found.get("shape").asString())
                    .as("%s", member)
                    .isEqualTo(hole.shape().label());
            assertThat(Stream.of("x", "height", "length", "offset", "flat", "cornerRadius")
                            .mapToDouble(key -> found.path(key).asDouble(0))
                            .toArray())
                    .as("%s", found)
                    .containsExactly(
                            new double[] {
                                hole.x(), hole.height(), hole.length(), hole.offset(), hole.flat(), hole.cornerRadius()
                            },
                            within(0.2));
        }
    }
}
