package org.castella.engine.rules.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.mechanics.vierendeel.Deformation;
import org.castella.engine.mechanics.vierendeel.VierendeelModel;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.rules.analysis.AnalysisOptions.Order;
import org.castella.engine.rules.analysis.Sketch.Solved;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for any frame, on seeded irregular space frames with hinges, springs, offsets and every kind of load. */
class FramePropertiesTest {
    private static final int NODES = 8;

    /** One frame for each seed, which can be turned about Z, and whose bars can be given end for end. */
    private static final class Tangle {
        private final Sketch sketch = new Sketch(Structure.Plane.SPACE);
        private final List<Vector3> places = new ArrayList<>();
        private final List<Vector3> pushes = new ArrayList<>();
        private final Random random;
        private final Axes turn;

        Tangle(int seed, double angle, boolean backwards, double scale) {
            random = new Random(seed);
            turn = Axes.of(new Vector3(Math.cos(angle), Math.sin(angle), 0), 0);
            for (int i = 0; i < NODES; i++) {
                Vector3 at = vector(3000).plus(new Vector3(0, 0, 1500.0 * i));
                Vector3 push = vector(2e4 * scale).minus(new Vector3(0, 0, 3e4 * scale));
                places.add(at);
                pushes.add(push);
                sketch.node("N" + i, at.x(), at.y(), at.z()).force("N" + i, push.x(), push.y(), push.z());
                if (i < 3) {
                    sketch.support(
                            "N" + i,
                            i == 0 ? Fixity.FIXED : i == 1 ? Fixity.PINNED : new Fixity(2e4, 2e4, 5e4, 1e9, 1e9, 0));
                }
                for (int back = 1; back <= Math.min(i, 2); back++) {
                    bar(i - back, i, back == 2, backwards, scale);
                }
            }
        }

        private Vector3 vector(double size) {
            return turn.toGlobal(
                    new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(size / 2));
        }

        private void bar(int a, int b, boolean soft, boolean backwards, double scale) {
            String name = a + "-" + b;
            Bar.End first = new Bar.End("N" + a, soft ? Fixity.HINGE : Fixity.FIXED, vector(100));
            Bar.End last = new Bar.End(
                    "N" + b,
                    soft ? new Fixity(1e6, Fixity.RIGID, Fixity.RIGID, 0, 1e10, 1e9) : Fixity.FIXED,
                    vector(100));
            double gamma = random.nextDouble(6);
            double length = places.get(b)
                    .plus(last.offset())
                    .minus(places.get(a).plus(first.offset()))
                    .length();
            double from = random.nextDouble(0.4) * length;
            double to = length - random.nextDouble(0.4) * length;
            Vector3 start = vector(5 * scale);
            Vector3 end = vector(5 * scale);
            sketch.bar(name, "", "")
                    .edit(
                            name,
                            bar -> (backwards
                                            ? bar.withEnds(last, first).withGamma(-gamma)
                                            : bar.withEnds(first, last).withGamma(gamma))
                                    .withSection(new RectangularTube(300, 200, 10, false), Sketch.STEEL))
                    .load(
                            backwards
                                    ? new Load.Spread(
                                            "P",
                                            name,
                                            length - to,
                                            length - from,
                                            end,
                                            start,
                                            Load.Direction.PROJECTED,
                                            LoadLevel.TOP)
                                    : new Load.Spread(
                                            "P", name, from, to, start, end, Load.Direction.PROJECTED, LoadLevel.TOP))
                    .load(new Load.Point(
                            "P",
                            name,
                            backwards ? length - from : from,
                            vector(1e4 * scale),
                            vector(1e7 * scale),
                            Load.Direction.GLOBAL,
                            LoadLevel.TOP))
                    .load(new Load.Temperature(
                            "P", name, 10 * scale * random.nextDouble(), 10 * scale * random.nextDouble()))
                    .load(new Load.SelfWeight("P", name, new Vector3(0, 0, -scale)));
        }

        Solved run(Order order) {
            return sketch.with(AnalysisOptions.ORDER, order).run();
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 8);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyNodeBalancesTheEndsOfItsBarsDiagrams(int seed) {
        Tangle tangle = new Tangle(seed, 0, false, 1);
        Solved solved = tangle.run(Order.FIRST_ORDER);
        Structure structure = solved.model().model().structure();
        for (int i = 0; i < NODES; i++) {
            String node = "N" + i;
            Vector3 force =
                    tangle.pushes.get(i).plus(i < 3 ? solved.reaction(node).along() : Vector3.ZERO);
            Vector3 moment = i < 3 ? solved.reaction(node).about() : Vector3.ZERO;
            for (Bar bar : structure.bars().values()) {
                boolean starts = bar.start().node().equals(node);
                if (starts || bar.end().node().equals(node)) {
                    InternalForces f = solved.diagram(bar.name())
                            .at(starts ? 0 : structure.length(bar))
                            .times(starts ? 1 : -1);
                    Axes axes = structure.axes(bar).orElseThrow();
                    Vector3 pull = axes.toGlobal(new Vector3(f.n(), -f.vy(), -f.vz()));
                    force = force.plus(pull);
                    moment = moment.plus(axes.toGlobal(new Vector3(f.mx(), -f.my(), f.mz())))
                            .plus((starts ? bar.start() : bar.end()).offset().cross(pull));
                }
            }
            assertThat(force.length() + moment.length() / 1e3).as(node).isLessThan(1e-3);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void turningTheFrameAndReversingItsBarsChangesNothing(int seed) {
        Solved plain = new Tangle(seed, 0, false, 1).run(Order.SECOND_ORDER);
        // Projected loads are given along the global axes, so only the frame turned by a right angle carries the same.
        Solved square = new Tangle(seed, Math.PI / 2, true, 1).run(Order.SECOND_ORDER);
        assertThat(square.result().alphaCr()).isCloseTo(plain.result().alphaCr(), withinPercentage(1e-4));
        assertThat(square.moved("N7").along().length())
                .isCloseTo(plain.moved("N7").along().length(), withinPercentage(1e-4));
        assertThat(square.moment("4-5")).isCloseTo(plain.moment("4-5"), withinPercentage(1e-4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void tinyLoadsGiveFirstOrderForcesAndAProportionalCriticalFactor(int seed) {
        Solved full = new Tangle(seed, 0, false, 1).run(Order.AUTO);
        Solved tiny = new Tangle(seed, 0, false, 1e-6).run(Order.SECOND_ORDER);
        assertThat(tiny.result().alphaCr()).isCloseTo(1e6 * full.result().alphaCr(), withinPercentage(0.5));
        assertThat(1e6 * tiny.moment("3-4"))
                .isCloseTo(new Tangle(seed, 0, false, 1).run(Order.FIRST_ORDER).moment("3-4"), withinPercentage(1e-3));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void secondOrderMomentsAreContinuousAndVanishAtHinges(int seed) {
        Solved solved = new Tangle(seed, 0, false, 1).run(Order.SECOND_ORDER);
        assertThat(solved.diagram("3-5").after(0).my()).isCloseTo(0, within(1.0));
        List<ForceDiagram> diagrams = solved.model().members().stream()
                .map(member -> member.loadings().get(0).diagram())
                .toList();
        assertThat(diagrams)
                .as("a divided bar")
                .anyMatch(diagram -> diagram.pieces().size() > 3);
        for (ForceDiagram diagram : diagrams) {
            assertThat(diagram.pieces().stream()
                            .map(Piece::from)
                            .filter(x -> Math.abs(diagram.before(x).my()
                                            - diagram.after(x).my())
                                    > 1))
                    .as("the one applied moment")
                    .hasSize(1);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aClampedPerforatedBeamDoesNotTurnAtTheEndsOfItsVierendeelModel(int seed) {
        Random random = new Random(seed);
        List<Opening> openings = List.of(
                Opening.rectangular(0, 220, 500).at(600 + random.nextDouble(500), 30),
                Opening.circular(2000 + random.nextDouble(2500), 250));
        Solved solved = Sketch.beam(6000)
                .support("A", Fixity.FIXED)
                .support("B", Fixity.FIXED)
                .uniform("b", 10)
                .load(new Load.Point(
                        "P",
                        "b",
                        random.nextDouble(6000),
                        new Vector3(0, 0, -5e4),
                        Vector3.ZERO,
                        Load.Direction.GLOBAL,
                        LoadLevel.TOP))
                .member("b", member -> member.withOpenings(openings), new BarSpan("b", 0, 6000, false, false))
                .run();
        Deformation ends = VierendeelModel.of(solved.member("b").member(), Settings.USUAL)
                .solve(solved.member("b").loadings().get(0))
                .deformation();
        double free = 10 * Math.pow(6000, 3) / (24 * Sketch.EI);
        assertThat(new double[] {ends.startRotation(), ends.endRotation(), ends.elongation() / 6000})
                .containsExactly(new double[3], within(1e-4 * free));
        assertThat(solved.notes("b")).isEmpty();
    }
}
