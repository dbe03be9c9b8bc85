package org.castella.engine.rules.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Expected values are by statics, or from the same frame with its slack bars taken out. */
class TensionOnlyTest {
    private static final double SPAN = 6000;
    private static final double HEIGHT = 4000;
    private static final double DIAGONAL = Math.hypot(SPAN, HEIGHT);
    private static final FlatBar FLAT = new FlatBar(100, 10);

    private static Sketch bay() {
        return Sketch.portal(Structure.Plane.XZ, SPAN, HEIGHT, Fixity.PINNED).ends("b", Fixity.HINGE, Fixity.HINGE);
    }

    private static Sketch brace(Sketch sketch, String name, String from, String to, FlatBar flat, boolean tensionOnly) {
        return sketch.bar(name, from, to)
                .ends(name, Fixity.HINGE, Fixity.HINGE)
                .edit(name, bar -> bar.withSection(flat, Sketch.STEEL).withTensionOnly(tensionOnly));
    }

    private static Sketch crossed(Sketch sketch, FlatBar flat, boolean tensionOnly) {
        return brace(brace(sketch, "x", "A", "C", flat, tensionOnly), "y", "D", "B", flat, tensionOnly);
    }

    private static Sketch loaded(Sketch sketch, double wind, double weight) {
        return sketch.force("B", wind, 0, -weight).force("C", 0, 0, -weight);
    }

    private static double axial(Sketch.Solved solved, String bar) {
        return solved.diagram(bar).at(0).n();
    }

    /** The weight at which the bay sways on one diagonal, in series with the column that the diagonal pulls down. */
    private static double swayLoad(double area) {
        return HEIGHT
                / (Math.pow(DIAGONAL, 3) / (SPAN * SPAN * Sketch.E * area)
                        + (Math.pow(HEIGHT, 3) / (SPAN * SPAN) + SPAN / 4) / Sketch.EA);
    }

    @Test
    void theStretchedDiagonalCarriesTheWholeWind() {
        Sketch.Solved solved = loaded(crossed(bay(), FLAT, true), 50e3, 150e3).run();
        assertThat(axial(solved, "x")).isCloseTo(50e3 * DIAGONAL / SPAN, within(0.01));
        assertThat(axial(solved, "y")).isCloseTo(0, within(0.01));
        assertThat(solved.diagram("y").lowest(Component.N).value()).isNotNegative();
        assertThat(axial(solved, "d")).isCloseTo(-150e3 - 50e3 * HEIGHT / SPAN, within(0.01));
        assertThat(solved.notes("y")).containsExactly(AnalysisNote.BAR_SLACK);
    }

    @ParameterizedTest
    @EnumSource(AnalysisOptions.Order.class)
    void everyOrderEqualsTheFrameWithoutItsSlackBar(AnalysisOptions.Order order) {
        FlatBar thin = new FlatBar(20, 5);
        List<Sketch.Solved> both = Stream.of(crossed(bay(), thin, true), brace(bay(), "x", "A", "C", thin, false))
                .map(sketch -> loaded(sketch, 30e3, 800e3)
                        .with(AnalysisOptions.ORDER, order)
                        .with(AnalysisOptions.IMPERFECTIONS, AnalysisOptions.Imperfections.SWAY)
                        .run())
                .toList();
        assertThat(axial(both.get(0), "x")).isCloseTo(axial(both.get(1), "x"), withinPercentage(0.1));
        assertThat(both.get(0).moved("B").along().x())
                .isCloseTo(both.get(1).moved("B").along().x(), withinPercentage(0.1));
        assertThat(both.get(0).member("c").effects().get(0).alphaCr())
                .isLessThan(10)
                .isCloseTo(both.get(1).member("c").effects().get(0).alphaCr(), withinPercentage(0.1));
    }

    @Test
    void slackStillSettlesCloseToTheCriticalLoad() {
        FlatBar wire = new FlatBar(5, 4);
        double weight = swayLoad(20) / 2 / 1.1;
        Sketch.Solved solved = loaded(crossed(bay(), wire, true), 100, weight).run();
        Sketch.Solved single =
                loaded(brace(bay(), "x", "A", "C", wire, false), 100, weight).run();
        assertThat(solved.result().alphaCr()).isCloseTo(1.1, withinPercentage(1));
        assertThat(axial(solved, "x")).isCloseTo(axial(single, "x"), withinPercentage(0.5));
    }

    @Test
    void aCrossUnderGravityAloneStandsOnItsSofterDiagonal() {
        for (Fixity joint :
                List.of(Fixity.HINGE, new Fixity(Fixity.RIGID, Fixity.RIGID, Fixity.RIGID, Fixity.RIGID, 1e5, 0))) {
            Sketch cross = brace(brace(bay(), "x", "A", "C", FLAT, true), "y", "D", "B", new FlatBar(20, 5), true);
            Sketch.Solved solved =
                    loaded(cross.ends("b", joint, joint), 0, 200e3).run();
            assertThat(solved.result().alphaCr()).isCloseTo(swayLoad(100) / 400e3, withinPercentage(1));
            assertThat(axial(solved, "x")).isCloseTo(0, within(1.0));
            assertThat(axial(solved, "y")).isCloseTo(0, within(1.0));
        }
    }

    @Test
    void everyCrossInARowHoldsItUnderGravity() {
        Sketch row = new Sketch(Structure.Plane.XZ);
        for (int bay = 0; bay < 3; bay++) {
            for (int side = 0; side < 2; side++) {
                int i = 2 * bay + side;
                row.node("f" + i, i * SPAN, 0, 0)
                        .node("h" + i, i * SPAN, 0, HEIGHT)
                        .bar("c" + i, "f" + i, "h" + i)
                        .support("f" + i, Fixity.PINNED)
                        .force("h" + i, 0, 0, -200e3);
                if (i > 0) {
                    row.bar("b" + i, "h" + (i - 1), "h" + i).ends("b" + i, Fixity.HINGE, Fixity.HINGE);
                }
            }
            brace(row, "x" + bay, "f" + 2 * bay, "h" + (2 * bay + 1), new FlatBar(20, 5), true);
            brace(row, "y" + bay, "f" + (2 * bay + 1), "h" + 2 * bay, new FlatBar(20, 5), true);
        }
        assertThat(row.run().result().alphaCr()).isCloseTo(swayLoad(100) / 400e3, withinPercentage(1));
    }

    @Test
    void eachLeanTightensItsOwnDiagonal() {
        Sketch.Solved solved = loaded(crossed(bay(), FLAT, true), 0, 150e3)
                .with(AnalysisOptions.IMPERFECTIONS, AnalysisOptions.Imperfections.SWAY)
                .run();
        double pull = 300e3 * Math.sqrt(0.75) / 200 * DIAGONAL / SPAN;
        for (String bar : List.of("x", "y")) {
            assertThat(solved.member(bar).loadings().stream()
                            .map(loading -> loading.at(0).n())
                            .sorted())
                    .satisfiesExactly(
                            slack -> assertThat(slack).isCloseTo(0, within(0.01)),
                            taut -> assertThat(taut).isCloseTo(pull, withinPercentage(0.01)));
        }
    }

    @Test
    void aLoneTieThatWouldHaveToPushIsAMechanism() {
        Sketch.Solved solved =
                loaded(brace(bay(), "x", "A", "C", FLAT, true), -50e3, 150e3).run();
        assertThat(solved.notes("x")).contains(AnalysisNote.SLACK_MECHANISM);
        assertThat(solved.notes("c")).contains(AnalysisNote.FRAME_UNSTABLE);
    }

    @Test
    void aLoneTieDoesNotHoldABayUnderGravity() {
        assertThat(loaded(brace(bay(), "x", "A", "C", FLAT, true), 0, 150e3)
                        .run()
                        .notes("c"))
                .contains(AnalysisNote.FRAME_BUCKLES);
    }

    @Test
    void aSlackTieDoesNotStiffenAPortal() {
        Sketch.Solved bare = loaded(Sketch.portal(Structure.Plane.XZ, SPAN, HEIGHT, Fixity.PINNED), -20e3, 900e3)
                .run();
        Sketch.Solved tied = loaded(
                        brace(
                                Sketch.portal(Structure.Plane.XZ, SPAN, HEIGHT, Fixity.PINNED),
                                "x",
                                "A",
                                "C",
                                FLAT,
                                true),
                        -20e3,
                        900e3)
                .run();
        assertThat(tied.result().alphaCr())
                .isLessThan(10)
                .isCloseTo(bare.result().alphaCr(), withinPercentage(0.1));
        assertThat(tied.moment("c")).isCloseTo(bare.moment("c"), withinPercentage(0.01));
    }

    @Test
    void aTiesWeightGoesToItsNodes() {
        Sketch.Solved solved = crossed(bay(), FLAT, true)
                .load(new Load.SelfWeight("P", "x", Vector3.Z.times(-1)))
                .run();
        assertThat(solved.moment("x")).isCloseTo(0, within(1e-3));
        assertThat(solved.reaction("D").along().z())
                .isCloseTo(7850e-9 * 9.81 * 1000 * DIAGONAL / 2, withinPercentage(0.01));
    }

    @Test
    void slenderCrossedFlatsGoSlackWithAWarning() {
        Sketch.Solved solved = loaded(crossed(bay(), FLAT, false), 50e3, 150e3).run();
        assertThat(axial(solved, "x")).isCloseTo(50e3 * DIAGONAL / SPAN, within(0.01));
        assertThat(solved.notes("y")).contains(AnalysisNote.BRACES_TAKEN_AS_SLACK);
    }

    @Test
    void aCrossJoinedAtItsMiddleGoesSlackToo() {
        Sketch sketch = bay().node("M", SPAN / 2, 0, HEIGHT / 2);
        for (String corner : List.of("A", "B", "C", "D")) {
            brace(sketch, corner + "M", corner, "M", FLAT, false).ends(corner + "M", Fixity.HINGE, Fixity.FIXED);
        }
        Sketch.Solved solved = loaded(sketch, 50e3, 150e3).run();
        assertThat(axial(solved, "AM")).isCloseTo(50e3 * DIAGONAL / SPAN, withinPercentage(0.5));
        assertThat(solved.result().alphaCr()).isGreaterThan(10);
    }

    @Test
    void aLoneSlenderStrutStillBuckles() {
        for (Sketch frame : List.of(bay(), Sketch.portal(Structure.Plane.XZ, SPAN, HEIGHT, Fixity.PINNED))) {
            assertThat(loaded(brace(frame, "x", "A", "C", FLAT, false), -100e3, 0)
                            .run()
                            .notes("x"))
                    .contains(AnalysisNote.FRAME_BUCKLES)
                    .doesNotContain(AnalysisNote.BRACES_TAKEN_AS_SLACK);
        }
    }

    @Test
    void stripsOfPlateAreNotBracing() {
        assertThat(loaded(crossed(bay(), new FlatBar(1000, 10), false), 50e3, 0)
                        .run()
                        .notes("y"))
                .doesNotContain(AnalysisNote.BRACES_TAKEN_AS_SLACK);
    }

    @Test
    void stockyDiagonalsShareTheWind() {
        Sketch.Solved solved =
                loaded(crossed(bay(), new FlatBar(120, 120), false), 50e3, 0).run();
        assertThat(axial(solved, "y")).isLessThan(-25e3);
        assertThat(solved.notes("y")).isEmpty();
    }

    /** Each brace of a random tower in space must be taut with its elastic force, or free of force with its ends nearer. */
    @Test
    void everyTieOfATowerIsEitherStretchedOrSlack() {
        Random random = new Random(7);
        double[][] plan = {{0, 0}, {SPAN, 0}, {SPAN, SPAN}, {0, SPAN}};
        for (int trial = 0; trial < 24; trial++) {
            Sketch tower = new Sketch(Structure.Plane.SPACE);
            boolean second = trial % 2 == 1;
            double wind = trial % 3 == 0 ? 0 : 20e3;
            for (int level = 0; level <= 3; level++) {
                for (int i = 0; i < 4; i++) {
                    String node = level + "." + i;
                    tower.node(node, plan[i][0], plan[i][1], level * HEIGHT);
                    if (level == 0) {
                        tower.support(node, Fixity.PINNED);
                        continue;
                    }
                    String next = level + "." + (i + 1) % 4;
                    tower.bar("c" + node, (level - 1) + "." + i, node)
                            .bar("b" + node, node, next)
                            .ends("b" + node, Fixity.HINGE, Fixity.HINGE)
                            .force(
                                    node,
                                    wind * random.nextGaussian(),
                                    trial % 3 == 1 ? 0 : wind * random.nextGaussian(),
                                    -1e5 * random.nextDouble());
                    brace(tower, "x" + node, (level - 1) + "." + i, next, FLAT, true);
                    brace(tower, "y" + node, (level - 1) + "." + (i + 1) % 4, node, FLAT, true);
                }
            }
            Sketch.Solved solved = tower.with(
                            AnalysisOptions.ORDER,
                            second ? AnalysisOptions.Order.SECOND_ORDER : AnalysisOptions.Order.FIRST_ORDER)
                    .run();
            assertThat(solved.member("c1.0").effects().get(0).alphaCr()).isGreaterThan(3);
            assertThat(solved.notes("c1.0")).doesNotContain(AnalysisNote.FRAME_UNSTABLE, AnalysisNote.FRAME_BUCKLES);
            Structure structure = solved.model().model().structure();
            structure.bars().values().stream().filter(Bar::tensionOnly).forEach(bar -> {
                double stretch = solved.moved(bar.end().node())
                        .along()
                        .minus(solved.moved(bar.start().node()).along())
                        .dot(structure.line(bar).orElseThrow().direction());
                assertThat(axial(solved, bar.name()))
                        .isCloseTo(Math.max(0, stretch * Sketch.E * 1000 / DIAGONAL), within(1.0));
            });
        }
    }
}
