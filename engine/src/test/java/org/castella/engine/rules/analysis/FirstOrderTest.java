package org.castella.engine.rules.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.castella.engine.rules.analysis.Sketch.EA;
import static org.castella.engine.rules.analysis.Sketch.EI;
import static org.castella.engine.rules.analysis.Sketch.GA;
import static org.castella.engine.rules.analysis.Sketch.ROLLER;
import static org.castella.engine.rules.analysis.Sketch.SHAPE;

import java.util.function.Supplier;
import org.castella.engine.base.note.InputException;
import org.castella.engine.mechanics.frame.MechanicsNote;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.FilledTube;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.rules.analysis.Sketch.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against the closed forms of beam theory. */
class FirstOrderTest {
    private static final double L = 6000;
    private static final double RIGID = Fixity.RIGID;

    private static void exact(double ours, double expected) {
        assertThat(ours).isCloseTo(expected, withinPercentage(1e-6));
    }

    private static Sketch clamped() {
        return Sketch.beam(L).support("A", Fixity.FIXED).support("B", Fixity.FIXED);
    }

    @Test
    void aCantileverBendsShearsStretchesAndTwists() {
        Solved solved = new Sketch(Structure.Plane.SPACE)
                .node("A", 0, 0, 0)
                .node("B", L, 0, 0)
                .bar("b", "A", "B")
                .support("A", Fixity.FIXED)
                .load(new Load.Nodal("P", "B", new Vector3(5e3, 200, -1e4), new Vector3(1e5, 0, 0)))
                .run();
        SectionProperties p = SHAPE.properties();
        exact(solved.moved("B").along().x(), 5e3 * L / EA);
        exact(
                solved.moved("B").along().y(),
                200 * (L * L * L / (3 * Steel.E * p.iz()) + L / (Steel.G * p.shearAreaY())));
        exact(solved.moved("B").along().z(), -1e4 * (L * L * L / (3 * EI) + L / GA));
        exact(solved.moved("B").about().x(), 1e5 * L / (Steel.G * p.it()));
        InternalForces root = solved.diagram("b").after(0);
        assertThat(new double[] {root.n(), root.vy(), root.vz(), root.mx(), root.my(), root.mz()})
                .containsExactly(new double[] {5e3, -200, 1e4, 1e5, -1e4 * L, 200 * L}, within(1e-3));
    }

    @Test
    void aProppedCantileverFeelsItsShear() {
        Solved solved = Sketch.beam(L)
                .support("A", Fixity.FIXED)
                .support("B", ROLLER)
                .uniform("b", 10)
                .run();
        double phi = 12 * EI / (GA * L * L);
        exact(solved.diagram("b").after(0).my(), -10 * L * L / (8 + 2 * phi));
    }

    @Test
    void fixedEndMomentsMatchTheTables() {
        Solved triangle = clamped()
                .withoutShear()
                .load(new Load.Spread(
                        "P", "b", 0, L, Vector3.ZERO, new Vector3(0, 0, -10), Load.Direction.LOCAL, LoadLevel.TOP))
                .run();
        exact(triangle.diagram("b").after(0).my(), -10 * L * L / 30);
        exact(triangle.diagram("b").before(L).my(), -10 * L * L / 20);
        Solved point = clamped()
                .withoutShear()
                .load(new Load.Point(
                        "P",
                        "b",
                        2000,
                        new Vector3(3e3, 0, -1e4),
                        Vector3.ZERO,
                        Load.Direction.GLOBAL,
                        LoadLevel.BOTTOM))
                .run();
        exact(point.diagram("b").after(0).my(), -1e4 * 2000 * 4000 * 4000 / (L * L));
        exact(point.diagram("b").after(0).n(), 2e3);
        assertThat(point.member("b").loadings().get(0).knownLoads())
                .containsExactly(new SpanLoad.Point(2000, 1e4, LoadLevel.BOTTOM, 0));
        Solved couple = clamped()
                .withoutShear()
                .load(new Load.Point(
                        "P", "b", L / 2, Vector3.ZERO, new Vector3(0, 1e6, 0), Load.Direction.GLOBAL, LoadLevel.TOP))
                .run();
        exact(couple.reaction("A").about().y(), 1e6 / 4);
        Vector3 down = new Vector3(0, 0, -10);
        Solved half = clamped()
                .withoutShear()
                .load(new Load.Spread("P", "b", 0, L / 2, down, down, Load.Direction.GLOBAL, LoadLevel.TOP))
                .run();
        exact(half.diagram("b").before(L).my(), -5 * 10 * L * L / 192);
    }

    @Test
    void heatIsResistedOnlyWhenHeld() {
        Load heat = new Load.Temperature("P", "b", 10, 20);
        Solved held = clamped().load(heat).run();
        exact(held.diagram("b").at(1000).n(), -EA * 12e-6 * 10);
        exact(held.diagram("b").at(1000).my(), EI * 12e-6 * 20 / 400);
        Solved free = Sketch.beam(L).support("A", Fixity.FIXED).load(heat).run();
        exact(free.moved("B").along().z(), -12e-6 * 20 / 400 * L * L / 2);
        assertThat(free.moment("b")).isLessThan(1e-3);
    }

    @Test
    void springsShareTheLoad() {
        double k = 2 * EI / L;
        Fixity semi = new Fixity(RIGID, RIGID, RIGID, RIGID, k, RIGID);
        exact(
                clamped()
                        .ends("b", semi, semi)
                        .uniform("b", 10)
                        .run()
                        .diagram("b")
                        .after(0)
                        .my(),
                -10 * L * L / 24);
        Solved propped = Sketch.beam(L)
                .withoutShear()
                .support("A", Fixity.FIXED)
                .support("B", new Fixity(0, 0, 3 * EI / (L * L * L), 0, 0, 0))
                .force("B", 0, 0, -1e4)
                .run();
        exact(propped.reaction("B").along().z(), 5e3);
    }

    @Test
    void anOffsetAxisTakesTheEccentricMoment() {
        Vector3 below = new Vector3(0, 0, -200);
        Solved solved = Sketch.beam(L)
                .offsets("b", below, below)
                .support("A", Fixity.PINNED)
                .support("B", ROLLER)
                .force("B", 1e4, 0, 0)
                .run();
        exact(solved.diagram("b").at(L / 2).my(), -1e4 * 200);
    }

    @Test
    void snowLiesOnThePlanAndWeightOnTheSlope() {
        Vector3 down = new Vector3(0, 0, -10);
        Supplier<Sketch> rafter = () -> Sketch.beam(L)
                .node("B", 4000, 0, 3000)
                .support("A", Fixity.PINNED)
                .support("B", ROLLER);
        exact(
                rafter.get()
                        .load(new Load.Spread("P", "b", 0, 5000, down, down, Load.Direction.PROJECTED, LoadLevel.TOP))
                        .run()
                        .moment("b"),
                10 * 4000.0 * 4000 / 8);
        Load weight = new Load.SelfWeight("P", "", new Vector3(0, 0, -1));
        exact(
                rafter.get().load(weight).run().reaction("A").along().z(),
                SHAPE.properties().area() * 7850e-9 * 9.81 * 2500);
    }

    @Test
    void aFilledTubeHasItsConcretesStiffnessAndWeight() {
        CircularTube tube = new CircularTube(300, 10, false);
        Solved solved = Sketch.column(L)
                .withoutShear()
                .edit("c", bar -> bar.withSection(new FilledTube(tube, 30), Sketch.STEEL))
                .support("A", Fixity.PINNED)
                .support("B", Sketch.GUIDE)
                .force("B", 0, 0, -1e6)
                .run();
        double ei =
                0.9 * (Steel.E * tube.properties().iy() + 0.5 * 32_837 / (1 + 1.5) * Math.PI * Math.pow(280, 4) / 64);
        assertThat(solved.result().alphaCr()).isCloseTo(Math.PI * Math.PI * ei / (L * L) / 1e6, withinPercentage(0.05));
        Solved weighed = Sketch.column(L)
                .edit("c", bar -> bar.withSection(new FilledTube(tube, 30), Sketch.STEEL))
                .support("A", Fixity.FIXED)
                .load(new Load.SelfWeight("P", "c", new Vector3(0, 0, -1)))
                .run();
        exact(
                weighed.reaction("A").along().z(),
                (tube.properties().area() * 7850 + Math.PI * 140 * 140 * 2500) * 1e-9 * 9.81 * L);
    }

    @Test
    void aMemberReadsTheSameWhicheverWayItsBarsRun() {
        Solved solved = new Sketch(Structure.Plane.XZ)
                .withoutShear()
                .node("A", 0, 0, 0)
                .node("M", L, 0, 0)
                .node("B", 2 * L, 0, 0)
                .bar("1", "A", "M")
                .bar("2", "B", "M")
                .edit("2", bar -> bar.withGamma(Math.PI))
                .support("A", Fixity.PINNED)
                .support("M", ROLLER)
                .support("B", ROLLER)
                .uniform("1", 10)
                .load(new Load.Spread(
                        "P",
                        "2",
                        0,
                        L,
                        new Vector3(0, 0, 10),
                        new Vector3(0, 0, 10),
                        Load.Direction.LOCAL,
                        LoadLevel.TOP))
                .member("m", member -> member, new BarSpan("1", 0, L, false, false), new BarSpan("2", L, L, true, true))
                .run();
        exact(solved.diagram("m").at(L).my(), -10 * L * L / 8);
        exact(solved.diagram("m").at(2 * L - 3 * L / 8).my(), 9 * 10 * L * L / 128);
        SpanLoad.Point prop =
                (SpanLoad.Point) solved.member("m").loadings().get(0).loads().get(2);
        exact(prop.force(), -1.25 * 10 * L);
        assertThat(prop.level()).isEqualTo(LoadLevel.BOTTOM);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPinJointedTripodIsNoMechanism(boolean freeToSpin) {
        Sketch tripod = new Sketch(Structure.Plane.SPACE).node("T", 0, 0, 4000).force("T", 0, 0, -12e3);
        for (int i = 0; i < 3; i++) {
            Fixity end = freeToSpin ? Fixity.PINNED : Fixity.HINGE;
            tripod.node("F" + i, 3000 * Math.cos(2 * Math.PI * i / 3), 3000 * Math.sin(2 * Math.PI * i / 3), 0)
                    .support("F" + i, Fixity.PINNED)
                    .bar("" + i, "F" + i, "T")
                    .ends("" + i, end, end);
        }
        Solved solved = tripod.run();
        exact(solved.diagram("1").at(0).n(), -5e3);
        double euler = Math.PI * Math.PI * Steel.E * SHAPE.properties().iz() / 25e6;
        assertThat(solved.result().alphaCr()).isCloseTo(euler / 5e3, withinPercentage(0.5));
    }

    @Test
    void aBeamOnBallJointsMaySpinUntilItIsTwisted() {
        Supplier<Sketch> beam = () -> new Sketch(Structure.Plane.SPACE)
                .node("A", 0, 0, 0)
                .node("B", 3600, 4800, 0)
                .bar("b", "A", "B")
                .support("A", Fixity.PINNED)
                .support("B", Fixity.PINNED)
                .uniform("b", 10);
        exact(beam.get().run().moment("b"), 10 * L * L / 8);
        assertThatThrownBy(() -> beam.get()
                        .load(new Load.Point(
                                "P",
                                "b",
                                1000,
                                Vector3.ZERO,
                                new Vector3(1e6, 0, 0),
                                Load.Direction.LOCAL,
                                LoadLevel.TOP))
                        .run())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("mechanism: under load case P, node")
                .hasMessageContaining("can turn about");
    }

    @Test
    void aMechanismIsNamedByNodeAndDirection() {
        assertThatThrownBy(() -> Sketch.portal(Structure.Plane.XZ, L, 4000, Fixity.PINNED)
                        .ends("b", Fixity.HINGE, Fixity.HINGE)
                        .uniform("b", 10)
                        .run())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("node B can move along X");
        assertThatThrownBy(() -> Sketch.portal(Structure.Plane.SPACE, L, 4000, Fixity.PINNED)
                        .uniform("b", 10)
                        .run())
                .hasMessageContaining("node B can move along Y");
        assertThatThrownBy(() -> Sketch.beam(L).uniform("b", 10).run())
                .hasMessageContainingAll("mechanism", "no bar that leads to one, holds b.");
        Fixity sliding = new Fixity(0, RIGID, RIGID, RIGID, RIGID, RIGID);
        assertThatThrownBy(() ->
                        clamped().ends("b", sliding, sliding).uniform("b", 10).run())
                .hasMessageContaining("bar b can slide along its own x axis");
    }

    @Test
    void aLargeFrameThatCanTipOverIsAMechanismEvenUnloaded() {
        Sketch tower = new Sketch(Structure.Plane.SPACE)
                .support("0,0,0", Fixity.PINNED)
                .support("5,0,0", Fixity.PINNED);
        for (int n = 0; n < 6 * 6 * 8; n++) {
            int i = n % 6;
            int j = n / 6 % 6;
            int k = n / 36;
            String node = i + "," + j + "," + k;
            tower.node(node, 5732.1 * i - 1477.6 * j, 1773.1 * i + 4776.7 * j, 3500 * k);
            if (i > 0) {
                tower.bar("x" + node, (i - 1) + "," + j + "," + k, node);
            }
            if (j > 0) {
                tower.bar("y" + node, i + "," + (j - 1) + "," + k, node);
            }
            if (k > 0) {
                tower.bar("z" + node, i + "," + j + "," + (k - 1), node);
            }
        }
        assertThatThrownBy(tower::run).hasMessageContaining("The frame is a mechanism: node");
    }

    @Test
    void wrongInputIsRefusedWithEveryCause() {
        assertThatThrownBy(() -> clamped()
                        .edit("b", bar -> bar.withSection(OtherSection.named("X1"), Sketch.STEEL))
                        .run())
                .hasMessageContaining("Bar b cannot be analysed: its section 'X1' has no known area");
        assertThatThrownBy(() -> clamped()
                        .force("A", 0, 5, 0)
                        .force("Q", 1, 0, 0)
                        .uniform("z", 1)
                        .load(new Load.Point(
                                "P", "b", 7000, Vector3.Z, Vector3.ZERO, Load.Direction.GLOBAL, LoadLevel.TOP))
                        .run())
                .hasMessageContainingAll(
                        "out of the frame's plane XZ",
                        "node Q, which no bar meets",
                        "bar z, which",
                        "at 7000 mm on bar b, which is 6000 mm long");
    }

    @Test
    void aLoadThatIsLeftOutMakesTheMembersIncomplete() {
        assertThat(clamped()
                        .uniform("b", 1)
                        .load(new Load.Uncarried("P", "a slab load"))
                        .run()
                        .notes("b"))
                .contains(MechanicsNote.LOAD_NOT_CARRIED);
        assertThat(clamped()
                        .uniform("b", 1)
                        .load(new Load.Uncarried("unused", "a slab load"))
                        .run()
                        .notes("b"))
                .isEmpty();
    }
}
