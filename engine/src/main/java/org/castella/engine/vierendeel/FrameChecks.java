package org.castella.engine.vierendeel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.castella.engine.check.Comparison;
import org.castella.engine.check.Findings;
import org.castella.engine.forces.ForceDiagram;
import org.castella.engine.forces.InternalForces;
import org.castella.engine.forces.Loading;
import org.castella.engine.member.EquivalentOpening;
import org.castella.engine.member.Member;
import org.castella.engine.member.Opening;
import org.castella.engine.result.Check;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Place;
import org.castella.engine.rules.opening.PerforatedBeam;
import org.castella.engine.settings.Factors;

/** The four {@code frame.*} checks of one steel member: each bar at its worst section, under its worst combination. */
final class FrameChecks {
    /** A bar's check, with the forces at its worst section. */
    record Outcome(Check check, Cut cut) {}

    /** One combination's forces in a bar, and the member's beside it. */
    private record Candidate(DesignForces state, List<Cut> cuts, InternalForces whole) {
        boolean covers(Candidate other) {
            boolean covers = cuts.size() == other.cuts.size()
                    && reaches(whole.my(), other.whole.my())
                    && reaches(whole.n(), other.whole.n())
                    && Math.abs(whole.vz()) >= Math.abs(other.whole.vz())
                    && Math.abs(whole.mz()) >= Math.abs(other.whole.mz());
            for (int i = 0; covers && i < cuts.size(); i++) {
                covers = cuts.get(i).covers(other.cuts.get(i));
            }
            return covers;
        }

        private static boolean reaches(double larger, double smaller) {
            return Math.min(0, larger) <= smaller && smaller <= Math.max(0, larger);
        }
    }

    private final Member member;
    private final Layout layout;
    private final List<BarTests.Test> tests;
    private final List<BarTests.Test> posts;
    private final List<TeePair> pairs;

    FrameChecks(Member member, Layout layout, PerforatedBeam beam, Factors factors) {
        this.member = member;
        this.layout = layout;
        tests = BarTests.of(member, layout, beam, factors);
        posts = tests.stream()
                .filter(test -> test.id().equals(CheckId.FRAME_POST))
                .toList();
        Map<Opening, TeePair> alike = new HashMap<>();
        pairs = layout.cells().stream()
                .map(Layout.Cell::opening)
                .map(opening -> alike.computeIfAbsent(
                        opening.at(0, opening.offset()).withId(""),
                        like -> new TeePair(
                                beam.equivalentTees(like),
                                EquivalentOpening.of(like).length())))
                .toList();
    }

    /** From the bars' elastic forces, ours or another program's. */
    DesignForces designForces(Loading loading, List<ForceDiagram> bars) {
        List<List<Cut>> cuts = new ArrayList<>(bars.size());
        bars.forEach(bar -> cuts.add(Cut.along(bar)));
        if (layout.kind() == ModelKind.REFINED) {
            Redistribution.apply(layout, bars, cuts, pairs, trial -> worstPost(trial, loading.diagram()));
        }
        return DesignForces.of(loading, layout, cuts);
    }

    private double worstPost(List<List<Cut>> cuts, ForceDiagram whole) {
        double most = 0;
        for (BarTests.Test post : posts) {
            most = Math.max(most, worst(post, cuts.get(post.bar()), whole).utilisation());
        }
        return most;
    }

    /** Returns the outcomes by bar. */
    Map<Integer, Outcome> make(List<DesignForces> states, Findings findings) {
        Map<Integer, Outcome> outcomes = new HashMap<>();
        for (BarTests.Test test : tests) {
            Element bar = layout.element(test.bar());
            findings.sweep(
                            test.id(),
                            Place.bar(bar.middle(), bar.nameIn(member)),
                            candidates(test, states),
                            forces -> worst(test, forces.in(test.bar()), forces.member()))
                    .ifPresent(check ->
                            outcomes.put(test.bar(), new Outcome(check, worstCut(test, states, check.combination()))));
        }
        return outcomes;
    }

    /** A tee's or a post's check grows with the size of each force, so a combination that another exceeds in all cannot govern. */
    private List<DesignForces> candidates(BarTests.Test test, List<DesignForces> states) {
        Element bar = layout.element(test.bar());
        if (layout.kind() == ModelKind.LITERAL
                || (bar.kind() != Element.Kind.CHORD && bar.kind() != Element.Kind.POST)) {
            return states;
        }
        List<Candidate> kept = new ArrayList<>();
        for (DesignForces state : states) {
            Candidate next = new Candidate(
                    state,
                    state.in(test.bar()),
                    bar.kind() == Element.Kind.CHORD ? state.member().at(bar.middle()) : InternalForces.ZERO);
            boolean covered = false;
            for (int i = 0; i < kept.size() && !covered; i++) {
                covered = kept.get(i).covers(next);
            }
            if (!covered) {
                kept.removeIf(next::covers);
                kept.add(next);
            }
        }
        return kept.stream().map(Candidate::state).toList();
    }

    /** A tee and a post keep their own place; the other bars are long enough for the section to matter. */
    private Comparison worst(BarTests.Test test, List<Cut> cuts, ForceDiagram whole) {
        Element bar = layout.element(test.bar());
        boolean placed = bar.kind() == Element.Kind.STIFF_CHORD || bar.kind() == Element.Kind.SOLID;
        Comparison worst = test.outline().compare(cuts.get(0), whole);
        for (int i = 0; i < cuts.size(); i++) {
            Cut cut = cuts.get(i);
            // A post's check adds up the sizes of its forces.
            if (i > 0 && bar.kind() == Element.Kind.POST && cuts.get(0).covers(cut)) {
                continue;
            }
            Comparison here = test.section().compare(cut, whole);
            here = placed ? here.at(bar.start().x() + cut.s()) : here;
            worst = worst == null ? here : worst.worse(here);
        }
        return Objects.requireNonNull(worst);
    }

    private static Cut worstCut(BarTests.Test test, List<DesignForces> states, String combination) {
        Cut worst = states.get(0).in(test.bar()).get(0);
        double most = -1;
        for (DesignForces forces : states) {
            for (Cut cut : forces.combination().equals(combination) ? forces.in(test.bar()) : List.<Cut>of()) {
                double utilisation =
                        test.section().compare(cut, forces.member()).utilisation();
                worst = utilisation > most ? cut : worst;
                most = Math.max(most, utilisation);
            }
        }
        return worst;
    }
}
