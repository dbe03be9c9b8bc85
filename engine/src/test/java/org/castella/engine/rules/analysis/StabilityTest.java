package org.castella.engine.rules.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.castella.engine.rules.analysis.Sketch.EI;
import static org.castella.engine.rules.analysis.Sketch.GA;
import static org.castella.engine.rules.analysis.Sketch.GUIDE;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.FrameEffect;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.rules.analysis.AnalysisOptions.Imperfections;
import org.castella.engine.rules.analysis.AnalysisOptions.Order;
import org.castella.engine.rules.analysis.Sketch.Solved;
import org.junit.jupiter.api.Test;

/** Against the closed forms of Timoshenko and Gere, Theory of Elastic Stability, and EN 1993-1-1, section 5 by hand. */
class StabilityTest {
    private static final double L = 9000;
    private static final double EULER = Math.PI * Math.PI * EI / (L * L);
    private static final double RIGID = Fixity.RIGID;

    private static void near(double ours, double expected, double percent) {
        assertThat(ours).isCloseTo(expected, withinPercentage(percent));
    }

    private static Sketch strut(double force) {
        return Sketch.column(L).support("A", Fixity.PINNED).support("B", GUIDE).force("B", 0, 0, -force);
    }

    private static Sketch post(double force) {
        return Sketch.column(L).withoutShear().support("A", Fixity.FIXED).force("B", 0, 0, -force);
    }

    private static Sketch portal(double force) {
        return Sketch.portal(Structure.Plane.XZ, L, L, Fixity.PINNED)
                .withoutShear()
                .force("B", 0, 0, -force)
                .force("C", 0, 0, -force);
    }

    @Test
    void eulersCasesNeedNoDivisionByTheUser() {
        near(strut(EULER / 20).withoutShear().run().result().alphaCr(), 20, 0.02);
        near(post(EULER / 80).run().result().alphaCr(), 20, 0.02);
        near(
                post(EULER / 5)
                        .support("B", new Fixity(RIGID, RIGID, 0, RIGID, RIGID, RIGID))
                        .run()
                        .result()
                        .alphaCr(),
                20,
                0.2);
        near(
                post(EULER / 20)
                        .support("B", GUIDE)
                        .ends("c", Fixity.HINGE, Fixity.HINGE)
                        .run()
                        .result()
                        .alphaCr(),
                20,
                0.02);
    }

    @Test
    void shearLowersTheCriticalLoadAsEngesserFound() {
        near(strut(1e5).run().result().alphaCr(), EULER / (1 + EULER / GA) / 1e5, 0.1);
    }

    @Test
    void aColumnBucklesUnderItsOwnWeight() {
        near(post(0).uniform("c", 1).run().result().alphaCr(), 7.837 * EI / (L * L * L), 0.05);
    }

    @Test
    void aRigidOffsetLeansWithItsNode() {
        double k = EI / L / 1e4;
        Solved solved = post(10).support("A", new Fixity(RIGID, RIGID, RIGID, RIGID, k, RIGID))
                .offsets("c", new Vector3(0, 0, 1000), new Vector3(0, 0, -2000))
                .run();
        near(solved.result().alphaCr(), k / L / 10, 0.02);
    }

    @Test
    void nothingBucklesInTension() {
        Solved solved = strut(-1e5).run();
        assertThat(solved.result().alphaCr()).isInfinite();
        assertThat(solved.result().mode()).isEmpty();
    }

    @Test
    void slenderTiesDoNotHideTheStrutThatBuckles() {
        Sketch sketch = strut(EULER / 4).withoutShear();
        for (int i = 1; i <= 25; i++) {
            sketch.node("T" + i, 1000 * i, 0, L)
                    .node("U" + i, 1000 * i, 0, 100 * i)
                    .bar("t" + i, "T" + i, "U" + i)
                    .edit("t" + i, bar -> bar.withSection(new CircularTube(12, 5, false), Sketch.STEEL))
                    .support("T" + i, Fixity.PINNED)
                    .support("U" + i, GUIDE)
                    .force("U" + i, 0, 0, -3e4)
                    .load(new Load.Spread(
                            "P",
                            "t" + i,
                            0,
                            Double.POSITIVE_INFINITY,
                            new Vector3(0.01, 0, 0),
                            new Vector3(0.01, 0, 0),
                            Load.Direction.GLOBAL,
                            LoadLevel.CENTRE));
        }
        Solved solved = sketch.run();
        near(solved.result().alphaCr(), 4, 0.02);
        near(-solved.reaction("T1").along().x(), 0.01 * 8900 / 2, 1e-3);
    }

    @Test
    void restraintsStopASpaceFramesMemberFromBowingSideways() {
        Supplier<Sketch> strut = () -> new Sketch(Structure.Plane.SPACE)
                .withoutShear()
                .node("A", 0, 0, 0)
                .node("B", 0, 0, L)
                .bar("c", "A", "B")
                .support("A", Fixity.PINNED)
                .support("B", GUIDE)
                .force("B", 0, 0, -1e4);
        near(
                strut.get().run().result().alphaCr(),
                EULER
                        / 1e4
                        * Sketch.SHAPE.properties().iz()
                        / Sketch.SHAPE.properties().iy(),
                0.02);
        near(
                strut.get()
                        .member(
                                "c",
                                member -> member.withRestraints(Restraints.TOP_CONTINUOUS),
                                new BarSpan("c", 0, L, false, false))
                        .run()
                        .result()
                        .alphaCr(),
                EULER / 1e4,
                0.02);
    }

    @Test
    void secondOrderStartsBelowTen() {
        Solved stiff = post(EULER / 4 / 10.1).force("B", 1e3, 0, 0).run();
        near(stiff.moment("c"), 1e3 * L, 1e-6);
        assertThat(stiff.member("c").effects()).singleElement().matches(FrameEffect::swayIncluded);
        Solved slender = post(EULER / 4 / 9.9).force("B", 1e3, 0, 0).run();
        double kl = Math.PI / 2 / Math.sqrt(9.9);
        near(slender.moment("c"), 1e3 * L * Math.tan(kl) / kl, 0.01);
        assertThat(slender.member("c").loadings().get(0).origin()).isEqualTo(Loading.Origin.SECOND_ORDER);
        assertThat(slender.member("c").effects())
                .as("without imperfections")
                .singleElement()
                .matches(effect -> !effect.swayIncluded());
    }

    @Test
    void theSecondOrderDiagramHoldsBetweenTheSegmentsEnds() {
        Vector3 couple = new Vector3(0, 1e7, 0);
        Solved solved = strut(EULER / 2)
                .withoutShear()
                .load(new Load.Nodal("P", "B", Vector3.ZERO, couple))
                .run();
        double k = Math.PI / L / Math.sqrt(2);
        for (double x = 250; x < L; x += 500) {
            near(Math.abs(solved.diagram("c").at(x).my()), 1e7 * Math.sin(k * x) / Math.sin(k * L), 0.05);
        }
    }

    @Test
    void aGravityFrameLeansBothWays() {
        Solved solved = portal(1e4)
                .with(AnalysisOptions.IMPERFECTIONS, Imperfections.SWAY)
                .run();
        double phi = 2.0 / 3 * Math.sqrt(0.75) / 200;
        near(solved.figure("phi"), phi, 1e-9);
        List<Loading> readings = solved.member("c").loadings();
        assertThat(readings).hasSize(2);
        near(Math.abs(readings.get(0).at(L).my()), phi * 1e4 * L, 1e-4);
        near(readings.get(1).at(L).my(), -readings.get(0).at(L).my(), 1e-4);
        assertThat(solved.reaction("A").along().x()
                        + solved.reaction("D").along().x())
                .isCloseTo(0, within(1e-6));
    }

    @Test
    void windSaysWhichWayAndStrongWindReplacesTheLean() {
        Solved light = post(1e4)
                .force("B", -500, 0, 0)
                .with(AnalysisOptions.IMPERFECTIONS, Imperfections.SWAY)
                .run();
        assertThat(light.member("c").loadings()).hasSize(1);
        near(light.moment("c"), (500 + 1e4 / 300) * L, 1e-6);
        near(
                post(1e4)
                        .force("B", 1600, 0, 0)
                        .with(AnalysisOptions.IMPERFECTIONS, Imperfections.SWAY)
                        .run()
                        .moment("c"),
                1600 * L,
                1e-6);
    }

    @Test
    void aBowIsAmplified() {
        Solved solved = strut(EULER / 2)
                .withoutShear()
                .with(AnalysisOptions.IMPERFECTIONS, Imperfections.SWAY_AND_BOW)
                .run();
        double u = Math.PI / 2 / Math.sqrt(2);
        near(solved.moment("c"), EULER / 2 * L / 250 * 2 * (1 / Math.cos(u) - 1) / (u * u), 0.05);
        assertThat(solved.member("c").effects()).singleElement().matches(FrameEffect::bowIncluded);
    }

    /** The imperfection of 5.3.2(11) is defined so that the section is just full at the buckling resistance. */
    @Test
    void theModeAsImperfectionReproducesTheBucklingCurve() {
        SectionProperties p = Sketch.SHAPE.properties();
        double lambda = Math.sqrt(p.area() * 355 / (EULER / 4));
        double phi = 0.5 * (1 + 0.34 * (lambda - 0.2) + lambda * lambda);
        double chi = 1 / (phi + Math.sqrt(phi * phi - lambda * lambda));
        Solved solved = post(chi * p.area() * 355)
                .with(AnalysisOptions.IMPERFECTIONS, Imperfections.MODE)
                .run();
        near(chi + solved.moment("c") / (p.wplY() * 355), 1, 0.05);
    }

    @Test
    void amplifiedSwayFollowsSecondOrder() {
        Supplier<Sketch> frame =
                () -> portal(EULER / 30).force("B", 1e4, 0, 0).with(AnalysisOptions.IMPERFECTIONS, Imperfections.SWAY);
        Solved amplified =
                frame.get().with(AnalysisOptions.ORDER, Order.AMPLIFIED).run();
        assertThat(amplified.result().order()).startsWith("amplified");
        near(amplified.figure("kamp"), 1 / (1 - 1 / amplified.result().alphaCr()), 1e-9);
        near(amplified.moment("b"), frame.get().run().moment("b"), 3);
        assertThat(portal(EULER / 12)
                        .with(AnalysisOptions.ORDER, Order.AMPLIFIED)
                        .run()
                        .result()
                        .order())
                .startsWith("second order");
    }

    /** A pinned portal of equal bars: kL tan kL = 6, so β = 2.328; it drifts H L³ / 4EI. */
    @Test
    void theHandFormulasStandBesideTheEigenvalue() {
        Solved solved = portal(1e4).run();
        near(solved.figure("Lcr"), 2.328 * L, 0.2);
        near(solved.figure("beta0"), Math.sqrt(0.56 / 0.1), 1e-6);
        near(solved.figure("alphaCrSway"), 2 * EI / (L * L) / 1e4, 0.3);
        assertThat(solved.notes("d")).contains(AnalysisNote.BUCKLING_LENGTH);
    }

    @Test
    void theSwayFormulaSaysWhenItDoesNotApply() {
        Function<Sketch, String> remark = sketch -> sketch.run().result().working().steps().stream()
                .filter(step -> step.symbol().equals("alpha_cr,sway"))
                .findFirst()
                .orElseThrow()
                .remark();
        assertThat(remark.apply(portal(1e4).force("B", 0.08 * EULER, 0, 0).force("C", -0.08 * EULER, 0, 0)))
                .endsWith("are met");
        assertThat(remark.apply(portal(1e4).force("B", 0.1 * EULER, 0, 0).force("C", -0.1 * EULER, 0, 0)))
                .endsWith("the compression in b is significant");
        assertThat(remark.apply(portal(1e4).node("C", L, 0, 1.6 * L))).endsWith("b is steeper than 1 in 2");
    }

    @Test
    void aSlenderSwayFrameGetsBowsOnItsClampedColumns() {
        Solved solved = Sketch.portal(Structure.Plane.XZ, L, L, Fixity.FIXED)
                .force("B", 0, 0, -0.3 * EULER)
                .force("C", 0, 0, -0.2 * EULER)
                .with(AnalysisOptions.IMPERFECTIONS, Imperfections.SWAY)
                .run();
        assertThat(solved.member("c").effects()).singleElement().matches(FrameEffect::bowIncluded);
        assertThat(solved.member("d").effects()).singleElement().matches(effect -> !effect.bowIncluded());
    }

    @Test
    void anUnstableFrameFailsInWords() {
        Solved solved = portal(EULER / 4).run();
        assertThat(solved.notes("c")).contains(AnalysisNote.FRAME_BUCKLES);
        assertThat(solved.notes("b")).contains(AnalysisNote.FRAME_UNSTABLE);
        assertThat(solved.model().notes())
                .anyMatch(note -> note.message().contains("buckles before the design loads are reached"));
    }

    @Test
    void firstOrderSeeksNoEigenvalueButStillWarns() {
        Solved slender = portal(EULER / 30)
                .with(AnalysisOptions.ORDER, Order.FIRST_ORDER)
                .run();
        assertThat(slender.result().alphaCr()).isNaN();
        assertThat(slender.notes("c")).contains(AnalysisNote.STABILITY_ESTIMATED);
        assertThat(slender.member("c").effects())
                .singleElement()
                .matches(effect -> !effect.swayIncluded() && effect.alphaCr() < 10);
        assertThat(portal(EULER / 4)
                        .with(AnalysisOptions.ORDER, Order.FIRST_ORDER)
                        .run()
                        .notes("b"))
                .contains(AnalysisNote.SECOND_ORDER_NEEDED);
        assertThatThrownBy(() -> portal(1)
                        .with(AnalysisOptions.ORDER, Order.FIRST_ORDER)
                        .with(AnalysisOptions.IMPERFECTIONS, Imperfections.MODE)
                        .run())
                .hasMessageContaining("needs a second-order analysis");
    }
}
