package org.castella.engine.rules.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.castella.engine.base.note.Note;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SnapThroughTest {
    private static final double HALF = 2000;
    private static final double RISE = 60;
    private static final double LENGTH = Math.hypot(HALF, RISE);

    /** Von Mises's truss. */
    private static Sketch truss(double load) {
        return new Sketch(Structure.Plane.XZ)
                .node("A", 0, 0, 0)
                .node("B", HALF, 0, RISE)
                .node("C", 2 * HALF, 0, 0)
                .bar("l", "A", "B")
                .bar("r", "B", "C")
                .ends("l", Fixity.FIXED, Fixity.HINGE)
                .support("A", Fixity.PINNED)
                .support("C", Fixity.PINNED)
                .force("B", 0, 0, -load);
    }

    /** The compression in its bars when the crown stands at a height, by exact geometry. */
    private static double compression(double height) {
        return Sketch.EA * (1 - Math.hypot(HALF, height) / LENGTH);
    }

    private static double load(double height) {
        return 2 * compression(height) * height / Math.hypot(HALF, height);
    }

    /** The load is greatest where a bar's length cubed is its first length times the half span squared. */
    private static double limit() {
        return load(Math.sqrt(Math.pow(LENGTH * HALF * HALF, 2.0 / 3) - HALF * HALF));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.01, 1.2, 2, 4.5})
    void aTwoBarTrussSnapsAtItsClosedForm(double overload) {
        Sketch.Solved solved = truss(overload * limit()).run();
        assertThat(solved.result().alphaCr()).isGreaterThan(1);
        assertThat(solved.figure("alphaLim")).isCloseTo(1 / overload, withinPercentage(0.3));
        assertThat(solved.notes("l")).contains(AnalysisNote.SNAP_THROUGH);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.65, 0.75, 0.88})
    void belowTheLimitItsForcesAreThoseOfTheFlattenedShape(double left) {
        Sketch.Solved solved = truss(load(left * RISE)).run();
        assertThat(-solved.diagram("l").at(0).n()).isCloseTo(compression(left * RISE), withinPercentage(0.5));
        assertThat(-solved.moved("B").along().z()).isCloseTo((1 - left) * RISE, withinPercentage(0.5));
        assertThat(solved.notes("l")).doesNotContain(AnalysisNote.SNAP_THROUGH);
    }

    @Test
    void aLimitJustAboveTheLoadsIsAWarning() {
        Sketch.Solved solved = truss(limit() / 1.2).run();
        assertThat(solved.figure("alphaLim")).isCloseTo(1.2, withinPercentage(0.3));
        assertThat(solved.model().notes()).extracting(Note::kind).contains(AnalysisNote.SNAP_THROUGH_NEAR);
    }

    @Test
    void aFirstOrderAnalysisDoesNotHideIt() {
        assertThat(truss(1.1 * limit())
                        .with(AnalysisOptions.ORDER, AnalysisOptions.Order.FIRST_ORDER)
                        .run()
                        .notes("l"))
                .contains(AnalysisNote.SNAP_THROUGH);
        assertThat(truss(0.9 * limit())
                        .with(AnalysisOptions.ORDER, AnalysisOptions.Order.FIRST_ORDER)
                        .run()
                        .notes("l"))
                .contains(AnalysisNote.SECOND_ORDER_NEEDED);
    }

    @Test
    void aHangerHoldsTheCrownAndARodBelowItDoesNot() {
        for (int side : new int[] {1, -1}) {
            Sketch.Solved solved = truss(1.1 * limit())
                    .node("H", HALF, 0, side * 3000)
                    .bar("rod", "B", "H")
                    .ends("rod", Fixity.HINGE, Fixity.HINGE)
                    .edit(
                            "rod",
                            bar -> bar.withSection(new FlatBar(10, 10), Sketch.STEEL)
                                    .withTensionOnly(true))
                    .support("H", Fixity.PINNED)
                    .run();
            if (side > 0) {
                assertThat(solved.notes("l")).isEmpty();
            } else {
                assertThat(solved.figure("alphaLim")).isCloseTo(1 / 1.1, withinPercentage(0.5));
            }
        }
    }

    @Test
    void aHeavilyLoadedNeighbourOnATieDoesNotHideIt() {
        Sketch sketch = truss(1.05 * limit())
                .node("D", 9000, 0, 0)
                .node("E", 15000, 0, 0)
                .node("F", 12000, 0, 4000)
                .node("G", 12000, 0, 0)
                .bar("arm", "D", "G")
                .bar("tip", "G", "E")
                .bar("tie", "G", "F")
                .edit("tie", bar -> bar.withTensionOnly(true))
                .support("D", Fixity.FIXED)
                .support("F", Fixity.PINNED)
                .force("E", 0, 0, -150e3);
        assertThat(sketch.run().figure("alphaLim")).isCloseTo(1 / 1.05, withinPercentage(0.3));
    }

    /**
     * A pinned sine arch under a sine load. With its rise h and the radius of gyration r, let e = h / 2r, and let q be the
     * load in units of 2 r EI π⁴ / L⁴. Its crown stands at 2 r a where q = (e − a)(1 + a (e + a)), which is greatest at
     * q = e + 2 ((e² − 1) / 3)^1.5. From e² = 5.5 it first buckles in two half waves, at q = e + 3 √(e² − 4).
     */
    @ParameterizedTest
    @ValueSource(doubles = {1.3, 2, 3, 5})
    void aShallowArchSnapsAtItsClosedForm(double e) {
        int bars = 40;
        // The closed form neglects the square of the slope, so the arch is very flat.
        double span = 200_000;
        double radius = Math.sqrt(Sketch.EI / Sketch.EA);
        double q = e * e < 5.5 ? e + 2 * Math.pow((e * e - 1) / 3, 1.5) : e + 3 * Math.sqrt(e * e - 4);
        double perLength = 1.05 * q * 2 * radius * Sketch.EI * Math.pow(Math.PI / span, 4);
        Sketch arch = new Sketch(Structure.Plane.XZ).withoutShear().node("0", 0, 0, 0);
        for (int i = 1; i <= bars; i++) {
            double sine = Math.sin(Math.PI * i / bars);
            arch.node("" + i, span * i / bars, 0, 2 * radius * e * sine)
                    .bar("b" + i, "" + (i - 1), "" + i)
                    .force("" + i, 0, 0, -perLength * sine * span / bars);
        }
        Sketch.Solved solved = arch.support("0", Fixity.PINNED)
                .support("" + bars, Fixity.PINNED)
                .run();
        assertThat(solved.figure("alphaLim")).isCloseTo(1 / 1.05, withinPercentage(0.5));
    }

    @Test
    void anOrdinaryPitchedPortalIsLeftAlone() {
        Sketch.Solved solved = new Sketch(Structure.Plane.XZ)
                .node("A", 0, 0, 0)
                .node("B", 0, 0, 6000)
                .node("C", 10_000, 0, 7000)
                .node("D", 20_000, 0, 6000)
                .node("E", 20_000, 0, 0)
                .bar("c", "A", "B")
                .bar("l", "B", "C")
                .bar("r", "C", "D")
                .bar("d", "E", "D")
                .support("A", Fixity.PINNED)
                .support("E", Fixity.PINNED)
                .uniform("l", 14)
                .uniform("r", 14)
                .run();
        assertThat(solved.result().order()).doesNotContain("large");
        assertThat(solved.model().notes())
                .extracting(Note::kind)
                .doesNotContain(AnalysisNote.LARGE_DISPLACEMENTS, AnalysisNote.SNAP_THROUGH_NEAR);
    }
}
