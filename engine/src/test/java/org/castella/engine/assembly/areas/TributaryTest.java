package org.castella.engine.assembly.areas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.castella.engine.assembly.areas.Panel.Span;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.NoteKind;
import org.castella.engine.model.material.Grades;
import org.castella.engine.model.section.RoundBar;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.junit.jupiter.api.Test;

/** Expected values are closed forms and statics. Places are in metres, and 1 kPa makes a kN of each m². */
class TributaryTest {
    private static final Pressure KPA = Pressure.of("Q", new Vector3(0, 0, -1e-3));
    private static final Span ALONG_X = new Span.OneWay(Vector3.X);
    private static final Span ALONG_Y = new Span.OneWay(Vector3.Y);
    private static final Section IPE = Sections.find("IPE 200").orElseThrow();

    private final Map<String, Vector3> nodes = new LinkedHashMap<>();
    private final List<Bar> bars = new ArrayList<>();
    private UnaryOperator<Vector3> placed = UnaryOperator.identity();

    @Test
    void oneWayGivesEachBeamHalfOfTheSpansBesideIt() {
        bay(6, 5);
        beam("inner", 0, 2, 6, 2);
        TributaryLoads shared = share(panel(ALONG_Y, 0, 0, 6, 5), KPA);
        assertThat(shared.loads()).hasSize(3);
        assertForce(shared, "south", 6);
        assertForce(shared, "inner", 15);
        assertForce(shared, "north", 9);
        assertThat(kinds(shared, "inner")).containsExactly(AreaNote.TRIBUTARY_LOAD, AreaNote.SLAB_CONTINUITY);
        assertThat(kinds(shared, "south")).containsExactly(AreaNote.TRIBUTARY_LOAD);
    }

    @Test
    void twoWayGivesTrianglesAndTrapezoids() {
        bay(6, 4);
        TributaryLoads shared = share(panel(Span.TWO_WAY, 0, 0, 6, 4), KPA);
        assertForce(shared, "west", 4);
        assertForce(shared, "south", 8);
        assertThat(on(shared, "west")).hasSize(2);
        assertThat(on(shared, "south")).hasSize(3);
        Load.Spread level = on(shared, "south").get(1);
        assertThat(level.from()).isCloseTo(2000, within(0.5));
        assertThat(level.start().z()).isCloseTo(-2, within(1e-3));
    }

    @Test
    void aTrianglesSidesShareItAboutItsIncircle() {
        beam("a", 0, 0, 4, 0);
        beam("b", 0, 0, 0, 3);
        beam("c", 4, 0, 0, 3);
        TributaryLoads shared = share(Panel.of("P", polygon(0, 0, 4, 0, 0, 3), Span.TWO_WAY), KPA);
        assertForce(shared, "a", 2);
        assertForce(shared, "b", 1.5);
        assertForce(shared, "c", 2.5);
    }

    @Test
    void aReentrantCornerLosesNothing() {
        double[] corners = {0, 0, 8, 0, 8, 4, 4, 4, 4, 8, 0, 8};
        for (int i = 0; i < 12; i += 2) {
            beam("e" + i, corners[i], corners[i + 1], corners[(i + 2) % 12], corners[(i + 3) % 12]);
        }
        TributaryLoads shared = share(Panel.of("P", polygon(corners), Span.TWO_WAY), KPA);
        assertThat(total(shared).z()).isCloseTo(-48e3, within(1.0));
        assertForce(shared, "e2", 4);
    }

    @Test
    void aPatchAndAHoleFollowTheLeverRule() {
        bay(6, 4);
        TributaryLoads patch = share(panel(ALONG_Y, 0, 0, 6, 4), KPA.within(rectangle(1, -3, 3, 2)));
        assertForce(patch, "south", 3);
        assertForce(patch, "north", 1);
        TributaryLoads holed = share(panel(ALONG_Y, 0, 0, 6, 4).withHoles(List.of(rectangle(1, 0.5, 3, 1.5))), KPA);
        assertForce(holed, "south", 10.5);
        assertForce(holed, "north", 11.5);
    }

    @Test
    void aSmallOverhangIsLeveredAndALargeOneIsNotCarried() {
        bay(6, 4);
        TributaryLoads small = share(panel(ALONG_Y, -0.3, -0.4, 6, 4), KPA);
        assertForce(small, "south", 6.3 * 4.4 * 2.2 / 4);
        assertForce(small, "north", 6.3 * 4.4 * 1.8 / 4);
        assertThat(total(share(panel(Span.TWO_WAY, -0.3, -0.3, 6.3, 4.3), KPA)).z())
                .isCloseTo(-6.6 * 4.6e3, within(1.0));
        for (Span span : List.of(ALONG_X, ALONG_Y, Span.TWO_WAY, Span.UNKNOWN)) {
            assertUncarried(share(panel(span, 0, -1.5, 6, 4), KPA), "overhang");
        }
    }

    @Test
    void aPanelThatStopsShortOfTheCentreLinesStillBears() {
        bay(6, 4);
        assertForce(share(panel(ALONG_Y, 0.1, 0.1, 5.9, 3.9), KPA), "south", 5.8 * 1.9);
        assertForce(share(panel(Span.TWO_WAY, 0.1, 0.1, 5.9, 3.9), KPA), "west", 1.9 * 1.9);
    }

    @Test
    void bracesAndNeighboursCarryNothing() {
        bay(6, 4);
        beam("diagonal", 0, 0, 6, 4);
        bar("rod", at(3, 0, 0), at(3, 4, 0), new RoundBar(12));
        beam("tie", 0, 1, 6, 1);
        bars.add(bars.remove(bars.size() - 1).withTensionOnly(true));
        beam("next bay", 0, 6, 6, 6);
        bar("floor below", at(0, 2, -3), at(6, 2, -3), IPE);
        TributaryLoads shared = share(panel(Span.TWO_WAY, 0, 0, 6, 4), KPA);
        assertThat(shared.loads().stream().map(Load::bar)).containsOnly("south", "north", "west", "east");
        assertThat(kinds(shared, "diagonal")).containsExactly(AreaNote.TRIBUTARY_DOUBTFUL);
    }

    @Test
    void aSkewTubeIsABeamIfItStandsUprightAndElseADoubt() {
        bay(6, 4);
        bar("upright", at(0, 0, 0), at(3, 4, 0), Sections.find("RHS 200x100x6").orElseThrow());
        bar("square", at(6, 0, 0), at(3, 4, 0), Sections.find("SHS 150x6").orElseThrow());
        TributaryLoads shared = share(panel(Span.TWO_WAY, 0, 0, 6, 4), KPA);
        assertThat(shared.loads().stream().map(Load::bar)).contains("upright").doesNotContain("square");
        assertThat(kinds(shared, "square")).containsExactly(AreaNote.TRIBUTARY_DOUBTFUL);
    }

    @Test
    void purlinsKeepThePanelOffTheRaftersUnderThem() {
        beam("eaves", 0, 0, 6, 0);
        beam("ridge", 0, 4, 6, 4);
        bar("rafter", at(0, 0, -0.2), at(0, 4, -0.2), IPE);
        assertForce(share(panel(Span.TWO_WAY, 0, 0, 6, 4), KPA), "eaves", 12);
    }

    @Test
    void onlyTheNamedBearersTakeAShare() {
        bay(6, 4);
        beam("inner", 0, 2, 6, 2);
        TributaryLoads shared = share(panel(ALONG_Y, 0, 0, 6, 4).bearingOn(List.of("south", "north")), KPA);
        assertForce(shared, "south", 12);
        assertForce(shared, "north", 12);
        assertForce(shared, "inner", 0);
    }

    @Test
    void snowOnASlopeActsOnItsPlan() {
        placed = point -> new Vector3(point.x(), point.y(), 0.75 * point.y());
        bay(6, 4);
        assertForce(share(panel(ALONG_X, 0, 0, 6, 4), KPA.onProjection()), "west", 12);
        assertForce(share(panel(ALONG_X, 0, 0, 6, 4), KPA), "west", 15);
    }

    @Test
    void anUnknownSpanWarnsTheBeamsThatItCouldLoadMore() {
        bay(6, 5);
        assertThat(kinds(share(panel(Span.UNKNOWN, 0, 0, 6, 5), KPA), "south"))
                .contains(AreaNote.SPAN_DIRECTION_ASSUMED);
        beam("inner", 0, 2.5, 6, 2.5);
        TributaryLoads oblong = share(panel(Span.UNKNOWN, 0, 0, 6, 5), KPA);
        assertForce(oblong, "inner", 15);
        assertThat(kinds(oblong, "inner")).doesNotContain(AreaNote.SPAN_DIRECTION_ASSUMED);
    }

    @Test
    void whatBeamsCannotCarryIsRefusedWithTheReason() {
        assertUncarried(share(panel(ALONG_Y, 0, 0, 6, 4), KPA), "no beam");
        beam("south", 0, 0, 4, 0);
        beam("west", 0, 0, 0, 4);
        assertUncarried(share(panel(Span.TWO_WAY, 0, 0, 4, 4), KPA), "do not balance");
        bars.clear();
        bay(6, 4);
        assertUncarried(
                share(Panel.of("P", List.of(at(0, 0, 0), at(6, 0, 0), at(6, 4, 1), at(0, 4, 0)), ALONG_Y), KPA),
                "not plane");
        assertUncarried(share(Panel.of("P", polygon(0, 0, 1, 1), ALONG_Y), KPA), "no area");
        bar("column", at(3, 2, -3), at(3, 2, 0), IPE);
        assertUncarried(share(panel(ALONG_Y, 0, 0, 6, 4), KPA), "column");
    }

    @Test
    void anyGridInAnyPlaneKeepsItsForceAndOneWayItsMoment() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            double turn = random.nextDouble() * 2 * Math.PI;
            double tilt = seed % 3 == 0 ? Math.PI / 2 : random.nextDouble() * 0.5;
            double skew = seed % 2 * random.nextDouble() * 0.5;
            Vector3 x = new Vector3(Math.cos(turn), Math.sin(turn), 0);
            Vector3 y = Vector3.Z.cross(x).times(Math.cos(tilt)).plus(Vector3.Z.times(Math.sin(tilt)));
            placed = p -> x.times(p.x() + skew * p.y()).plus(y.times(p.y())).plus(new Vector3(9e4, -3e4, 7e3));
            bars.clear();
            double[] xs = grid(random);
            double[] ys = grid(random);
            for (int i = 0; i < xs.length; i++) {
                for (int j = 0; j < ys.length; j++) {
                    if (i > 0) {
                        beam("x" + i + j, xs[i - j % 2], ys[j], xs[i - 1 + j % 2], ys[j]);
                    }
                    if (j > 0) {
                        beam("y" + i + j, xs[i], ys[j - 1], xs[i], ys[j]);
                    }
                }
            }
            double a = xs[xs.length - 1];
            double b = ys[ys.length - 1];
            Vector3 value = x.cross(y).times(-1e-3);
            Vector3 force = value.times(a * b * 1e6);
            for (Span span : List.of(new Span.OneWay(x), Span.TWO_WAY, Span.UNKNOWN)) {
                TributaryLoads shared = share(panel(span, 0, 0, a, b), Pressure.of("Q", value));
                assertThat(total(shared).minus(force).length())
                        .as("seed %d, %s", seed, span)
                        .isLessThan(1e-5 * force.length());
                // The bays are parallelograms, whose symmetry keeps the resultant in its place two ways too.
                assertThat(momentAbout(shared, at(a / 2, b / 2, 0)).length() / force.length())
                        .as("seed %d, %s", seed, span)
                        .isLessThan(2);
            }
        }
    }

    @Test
    void aLargeFloorThatIsDrawnAMillimetreOutIsStillCarried() {
        Random random = new Random(1);
        Map<Vector3, Vector3> drawn = new LinkedHashMap<>();
        placed = point -> drawn.computeIfAbsent(
                point, exact -> exact.plus(new Vector3(random.nextDouble(), random.nextDouble(), random.nextDouble())));
        for (int i = 0; i <= 8; i++) {
            for (int j = 0; j <= 18; j++) {
                if (i > 0) {
                    beam("x" + i + "/" + j, 6 * i - 6, 2.5 * j, 6 * i, 2.5 * j);
                }
                if (j > 0) {
                    beam("y" + i + "/" + j, 6 * i, 2.5 * j - 2.5, 6 * i, 2.5 * j);
                }
            }
        }
        for (double edge : new double[] {0, 0.2}) {
            TributaryLoads oneWay = share(panel(ALONG_Y, -edge, -edge, 48 + edge, 45 + edge), KPA);
            assertThat(kilonewtons(oneWay, "x4/7")).isCloseTo(15, within(0.03));
            assertThat(on(oneWay, "x4/7")).hasSizeLessThan(5);
            TributaryLoads twoWay = share(panel(Span.TWO_WAY, -edge, -edge, 48 + edge, 45 + edge), KPA);
            assertThat(kilonewtons(twoWay, "x4/7")).isCloseTo(15 - 3.125, within(0.03));
        }
    }

    @Test
    void anyConvexPanelWithAHoleKeepsItsForce() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            int n = 4 + random.nextInt(5);
            double[] xy = new double[2 * n];
            for (int i = 0; i < n; i++) {
                double angle = 2 * Math.PI * (i + 0.5 * random.nextDouble()) / n;
                xy[2 * i] = 7 * Math.cos(angle);
                xy[2 * i + 1] = 5 * Math.sin(angle);
            }
            bars.clear();
            double area = -1;
            for (int i = 0; i < 2 * n; i += 2) {
                int next = (i + 2) % (2 * n);
                beam("e" + i, xy[i], xy[i + 1], xy[next], xy[next + 1]);
                area += (xy[i] * xy[next + 1] - xy[next] * xy[i + 1]) / 2;
            }
            for (Span span : List.of(ALONG_X, Span.TWO_WAY, Span.UNKNOWN)) {
                Panel panel = Panel.of("P", polygon(xy), span).withHoles(List.of(rectangle(0, 0, 1, 1)));
                assertThat(total(share(panel, KPA)).z())
                        .as("seed %d, %s", seed, span)
                        .isCloseTo(-1e3 * area, within(area));
            }
        }
    }

    private static double kilonewtons(TributaryLoads shared, String bar) {
        return on(shared, bar).stream().mapToDouble(load -> -force(load).z()).sum() / 1e3;
    }

    private static double[] grid(Random random) {
        double[] lines = new double[2 + random.nextInt(3)];
        for (int i = 1; i < lines.length; i++) {
            lines[i] = lines[i - 1] + 1.5 + 5 * random.nextDouble();
        }
        return lines;
    }

    private Vector3 at(double x, double y, double z) {
        return placed.apply(new Vector3(x, y, z).times(1000));
    }

    private void bar(String name, Vector3 from, Vector3 to, Section section) {
        nodes.put(from.toString(), from);
        nodes.put(to.toString(), to);
        bars.add(Bar.of(
                name,
                from.toString(),
                to.toString(),
                section,
                Grades.find("S355").orElseThrow()));
    }

    private void beam(String name, double x1, double y1, double x2, double y2) {
        bar(name, at(x1, y1, 0), at(x2, y2, 0), IPE);
    }

    private void bay(double a, double b) {
        beam("south", 0, 0, a, 0);
        beam("north", a, b, 0, b);
        beam("west", 0, 0, 0, b);
        beam("east", a, 0, a, b);
    }

    private List<Vector3> polygon(double... xy) {
        List<Vector3> corners = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            corners.add(at(xy[i], xy[i + 1], 0));
        }
        return corners;
    }

    private List<Vector3> rectangle(double x1, double y1, double x2, double y2) {
        return polygon(x1, y1, x2, y1, x2, y2, x1, y2);
    }

    private Panel panel(Span span, double x1, double y1, double x2, double y2) {
        return Panel.of("panel P", rectangle(x1, y1, x2, y2), span);
    }

    private Structure structure() {
        return new Structure(
                Structure.Plane.SPACE, nodes, Structure.byName(bars), Map.of(), List.of(), List.of(), List.of());
    }

    private TributaryLoads share(Panel panel, Pressure pressure) {
        return TributaryLoads.of(structure(), panel, pressure);
    }

    private static List<Load.Spread> spreads(TributaryLoads shared) {
        assertThat(shared.loads()).allMatch(Load.Spread.class::isInstance);
        return shared.loads().stream().map(Load.Spread.class::cast).toList();
    }

    private static List<Load.Spread> on(TributaryLoads shared, String bar) {
        return spreads(shared).stream().filter(load -> load.bar().equals(bar)).toList();
    }

    private static Vector3 force(Load.Spread load) {
        return load.start().plus(load.end()).times((load.to() - load.from()) / 2);
    }

    private static Vector3 total(TributaryLoads shared) {
        return spreads(shared).stream().map(TributaryTest::force).reduce(Vector3.ZERO, Vector3::plus);
    }

    private Vector3 momentAbout(TributaryLoads shared, Vector3 point) {
        Structure structure = structure();
        Vector3 sum = Vector3.ZERO;
        for (Load.Spread load : spreads(shared)) {
            Line line = structure.line(structure.bar(load.bar())).orElseThrow();
            double length = load.to() - load.from();
            Vector3 arm = line.start().plus(line.direction().times(load.from())).minus(point);
            sum = sum.plus(arm.cross(force(load)))
                    .plus(line.direction()
                            .cross(load.start().plus(load.end().times(2)))
                            .times(length * length / 6));
        }
        return sum;
    }

    private static void assertForce(TributaryLoads shared, String bar, double kilonewtons) {
        assertThat(kilonewtons(shared, bar)).as(bar).isCloseTo(kilonewtons, within(2e-3));
    }

    private static void assertUncarried(TributaryLoads shared, String reason) {
        assertThat(shared.loads())
                .singleElement()
                .isInstanceOfSatisfying(
                        Load.Uncarried.class,
                        load -> assertThat(load.description()).contains(reason));
    }

    private static List<NoteKind> kinds(TributaryLoads shared, String bar) {
        return shared.notes().getOrDefault(bar, List.of()).stream()
                .map(Note::kind)
                .toList();
    }
}
