package org.castella.engine.assembly.members;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.castella.engine.model.forces.BarForces;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.forces.SimpleBeam;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.input.MemberDescription;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.OpeningShape;
import org.castella.engine.model.member.ParentCut;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.result.Status;
import org.castella.engine.tasks.load.Pipeline;
import org.junit.jupiter.api.Test;

class AssemblyTest {
    private static final Section IPE = Sections.findOrOther("IPE 400");
    private static final Steel STEEL = Steel.withYield(355);

    private static ForceDiagram between(double v1, double m1, double length, double v2, double m2) {
        return new ForceDiagram(List.of(
                Piece.between(0, InternalForces.inPlane(0, v1, m1), length, InternalForces.inPlane(0, v2, m2))));
    }

    private static LoadedModel load(
            List<Bar> bars, Map<String, ForceDiagram> diagrams, MemberDescription... descriptions) {
        Map<String, Vector3> nodes = Map.of("1", Vector3.ZERO, "2", Vector3.X.times(2000), "3", Vector3.X.times(6000));
        Map<String, BarForces> forces = new HashMap<>();
        diagrams.forEach((bar, diagram) -> forces.put(
                bar,
                length ->
                        new BarForces.Diagrams(List.of(Loading.imported("ULS", LimitState.ULS, diagram)), List.of())));
        return Pipeline.load(Model.of(
                        new Structure(
                                Structure.Plane.SPACE,
                                nodes,
                                Structure.byName(bars),
                                Map.of(),
                                List.of(),
                                List.of(),
                                List.of()),
                        forces)
                .withDescriptions(List.of(descriptions)));
    }

    private static List<String> codes(LoadedMember loaded) {
        return loaded.member().notes().stream().map(note -> note.kind().code()).toList();
    }

    /** A simple beam of 6 m under 10 N/mm: V = 30 - 10 x kN, M = 30 x - 5 x² kNm. The second bar runs backwards, upside down. */
    @Test
    void joinsBarsWhicheverWayTheyWereDrawn() {
        LoadedMember beam = load(
                        List.of(
                                Bar.of("a", "1", "2", IPE, STEEL),
                                Bar.of("b", "3", "2", IPE, STEEL).withGamma(Math.PI)),
                        Map.of("a", between(30e3, 0, 2000, 10e3, 40e6), "b", between(-30e3, 0, 4000, 10e3, -40e6)),
                        MemberDescription.ofBars("B", List.of("a", "b")))
                .members()
                .get(0);
        assertThat(beam.loadings().get(0).at(3000).my()).isCloseTo(45e6, within(1.0));
        assertThat(beam.loadings().get(0).at(5000).vz()).isCloseTo(-20e3, within(1e-3));
        assertThat(codes(beam)).isEmpty();
    }

    @Test
    void saysWhenTheMomentsOfTwoBarsDoNotMeet() {
        LoadedMember beam = load(
                        List.of(Bar.of("a", "1", "2", IPE, STEEL), Bar.of("b", "3", "2", IPE, STEEL)),
                        Map.of("a", between(30e3, 0, 2000, 10e3, 40e6), "b", between(-30e3, 0, 4000, 10e3, -40e6)),
                        MemberDescription.ofBars("B", List.of("a", "b")))
                .members()
                .get(0);
        assertThat(codes(beam)).contains("moment-jumps");
    }

    @Test
    void aBarWithoutForcesLeavesItsMemberIncomplete() {
        LoadedMember beam = load(
                        List.of(Bar.of("a", "1", "2", IPE, STEEL), Bar.of("b", "2", "3", IPE, STEEL)),
                        Map.of("a", between(30e3, 0, 2000, 10e3, 40e6)),
                        MemberDescription.ofBars("B", List.of("a", "b")))
                .members()
                .get(0);
        assertThat(Status.of(beam.member().notes())).isEqualTo(Status.INCOMPLETE);
    }

    @Test
    void barsInALineAreOneRunThatNothingHoldsBetweenItsEnds() {
        LoadedModel model = load(
                List.of(Bar.of("a", "1", "2", IPE, STEEL), Bar.of("b", "2", "3", IPE, STEEL)),
                Map.of("a", between(30e3, 0, 2000, 10e3, 40e6), "b", between(10e3, 40e6, 4000, -30e3, 0)));
        assertThat(model.members()).hasSize(2).allSatisfy(bar -> {
            assertThat(bar.run().name()).isEqualTo("a+b");
            assertThat(bar.run().nodes())
                    .extracting(node -> node.hold().isHeldSideways())
                    .containsExactly(true, false, true);
        });
    }

    @Test
    void findsACantileversTipFromItsForces() {
        List<Bar> bar = List.of(Bar.of("a", "1", "2", IPE, STEEL));
        assertThat(load(bar, Map.of("a", between(20e3, -20e6, 2000, 0, 0)))
                        .members()
                        .get(0)
                        .member()
                        .restraints()
                        .end())
                .isEqualTo(Restraints.End.FREE);
        assertThat(codes(load(bar, Map.of("a", between(10e3, -20e6, 2000, 10e3, 0)))
                        .members()
                        .get(0)))
                .containsExactly("free-end");
        // Sagging, it may as well be half of a simple beam.
        assertThat(codes(load(bar, Map.of("a", between(-10e3, 20e6, 2000, -10e3, 0)))
                        .members()
                        .get(0)))
                .containsExactly("maybe-cantilever");
    }

    @Test
    void aSimpleBeamIsInEquilibriumUnderAnyLoads() {
        Random random = new Random(7);
        for (int trial = 0; trial < 200; trial++) {
            double span = 2000 + 10_000 * random.nextDouble();
            double x = span * random.nextDouble();
            double from = span * random.nextDouble() / 2;
            double to = from + 1 + span * random.nextDouble() / 2.1;
            double q = 20 * random.nextDouble();
            ForceDiagram diagram = SimpleBeam.loading(
                            "c",
                            LimitState.ULS,
                            span,
                            0,
                            List.of(
                                    new SpanLoad.Point(x, 5e4, LoadLevel.TOP, 0),
                                    new SpanLoad.Spread(from, to, 0, q, LoadLevel.TOP)))
                    .diagram();
            double triangle = q * (to - from) / 2;
            double far = (5e4 * x + triangle * (from + 2 * (to - from) / 3)) / span;
            assertThat(diagram.before(span).vz()).isCloseTo(-far, within(1e-3));
            assertThat(diagram.after(0).vz()).isCloseTo(5e4 + triangle - far, within(1e-3));
            assertThat(diagram.reversed().at(span - from).my())
                    .isCloseTo(diagram.at(from).my(), within(1.0));
        }
    }

    /** AISC Design Guide 31: half a parent plus half a cell, less the loss where the two cuts cross. */
    @Test
    void aCutParentGainsHalfItsCell() {
        assertThat(ParentCut.gain(Opening.circular(0, 500), 800).orElseThrow()).isCloseTo(200, within(1e-9));
        assertThat(ParentCut.gain(Opening.of(OpeningShape.HEXAGONAL, 0, 400, 400, 170), 570)
                        .orElseThrow())
                .isEqualTo(200);
    }
}
