package org.castella.engine.vierendeel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.check.Comparison;
import org.castella.engine.check.Findings;
import org.castella.engine.check.Subject;
import org.castella.engine.material.Steel;
import org.castella.engine.member.Member;
import org.castella.engine.member.Opening;
import org.castella.engine.result.Check;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Place;
import org.castella.engine.rules.opening.PerforatedBeam;
import org.castella.engine.rules.opening.Tee;
import org.castella.engine.rules.opening.Tees;
import org.castella.engine.rules.opening.WebPost;
import org.castella.engine.section.ISection;
import org.castella.engine.section.Section;
import org.castella.engine.settings.Factors;
import org.castella.engine.trace.Term;
import org.castella.engine.trace.Unit;
import org.castella.engine.vierendeel.Element.Side;
import org.castella.engine.vierendeel.Layout.Cell;
import org.jspecify.annotations.Nullable;

/** The four {@code frame.*} checks of one steel member: each bar at its worst section, under its worst combination. */
final class FrameChecks {
    /** A bar's check, with the forces that decide it. */
    record Outcome(Check check, Cut cut) {}

    /** What a bar's section makes of the forces at a cut. */
    private interface Test {
        Comparison at(Cut cut, DesignForces forces);
    }

    private record Alike(
            Section section, Side side, @Nullable Opening stiffened) {}

    private final Member member;
    private final ISection section;
    private final Layout layout;
    private final PerforatedBeam beam;
    private final Factors factors;
    private final Findings findings;
    private final List<DesignForces> states;
    private final Map<Integer, Outcome> outcomes = new HashMap<>();
    private final Map<Alike, StiffChord> stiffChords = new HashMap<>();

    private FrameChecks(
            Subject subject, Layout layout, PerforatedBeam beam, List<DesignForces> states, Findings findings) {
        this.member = subject.member();
        this.section = (ISection) member.section();
        this.layout = layout;
        this.beam = beam;
        this.factors = subject.factors();
        this.findings = findings;
        this.states = states;
    }

    /** Returns the outcomes by bar. */
    static Map<Integer, Outcome> make(
            Subject subject, Layout layout, PerforatedBeam beam, List<DesignForces> states, Findings findings) {
        FrameChecks checks = new FrameChecks(subject, layout, beam, states, findings);
        for (Cell cell : layout.cells()) {
            checks.chord(cell, cell.over().top());
            checks.chord(cell, cell.over().bottom());
        }
        for (Cell cell : layout.cells()) {
            IntStream.of(
                            cell.before().top(),
                            cell.before().bottom(),
                            cell.after().top(),
                            cell.after().bottom())
                    .filter(bar -> !checks.outcomes.containsKey(bar))
                    .forEach(bar -> checks.stiffChord(cell, bar));
        }
        layout.posts().forEach(checks::post);
        IntStream.range(0, layout.elements().size()).forEach(checks::panel);
        return checks.outcomes;
    }

    /** The equivalent tee along its length, and the real one where it is shallowest. */
    private void chord(Cell cell, int index) {
        Element bar = layout.element(index);
        boolean top = bar.side() == Side.TOP;
        Tees equivalent = beam.equivalentTees(cell.opening());
        Tee tee = top ? equivalent.top() : equivalent.bottom();
        Term lateral = Term.given(
                        "W_z",
                        tee.isPlastic()
                                ? bar.properties().wplZ()
                                : bar.properties().welZ(),
                        Unit.MM3)
                .times(Term.given("f_y", fy(bar), Unit.MPA))
                .over(factors.gammaM0())
                .named("M_z,Rd", Unit.KNM);
        NarrowestSection narrowest = new NarrowestSection(
                beam.tees(cell.opening()),
                top,
                section.depth() / 2 - layout.axis(),
                section.depth(),
                cell.opening().x());
        sweep(
                CheckId.FRAME_CHORD,
                index,
                (cut, forces) -> {
                    Comparison inPlane = tee.interaction(cut.axial(), cut.shear(), cut.moment());
                    return cut.lateral() == 0
                                    || !(inPlane.demand() instanceof Term.Named named && named.definition() != null)
                            ? inPlane
                            : new Comparison(
                                    cut.plusLateral(named.definition(), lateral).named("U", Unit.NONE),
                                    inPlane.resistance(),
                                    inPlane.clause(),
                                    Double.NaN,
                                    inPlane.extras(),
                                    false);
                },
                forces -> narrowest.check(forces.member()));
    }

    private void stiffChord(Cell cell, int index) {
        Element bar = layout.element(index);
        Opening opening = cell.opening();
        StiffChord chord = stiffChords.computeIfAbsent(
                new Alike(
                        bar.section(),
                        bar.side(),
                        opening.stiffener() == null ? null : opening.at(0, opening.offset())),
                key -> new StiffChord(section, bar, opening, fy(bar), factors, layout.kind()));
        sweep(
                CheckId.FRAME_STIFF_CHORD,
                index,
                (cut, forces) -> chord.check(
                        bar.side() == Side.TOP ? cut : cut.plus(0, 0, -2 * cut.m()),
                        forces.member().after(bar.middle()).n()),
                forces -> null);
    }

    /** The equivalent rectangle, and between two openings the real outline too. */
    private void post(Layout.Post post) {
        Element bar = layout.element(post.element());
        WebStrip strip = new WebStrip(bar.section(), fy(bar), factors);
        List<Opening> sides = post.openings();
        WebPost real = sides.size() == 2 ? beam.post(sides.get(0), sides.get(1)) : null;
        double middle = sides.stream().mapToDouble(Opening::offset).sum() / sides.size()
                - bar.start().z();
        Term levers = Term.given(
                "k_h",
                sides.stream()
                        .mapToDouble(side -> beam.equivalentTees(side).lever().value()
                                / beam.tees(side).lever().value())
                        .max()
                        .orElseThrow(),
                Unit.NONE,
                "lever of the equivalent tees over that of the real ones");
        sweep(CheckId.FRAME_POST, post.element(), (cut, forces) -> strip.asPost(cut), forces -> {
            if (real == null) {
                return null;
            }
            Cut cut = forces.in(post.element()).get(0);
            Term midMoment = Term.given("M_wp,Ed", cut.m() + cut.v() * (middle - cut.s()), Unit.KNM, "at mid-height");
            Term neck = cut.shear().times(levers).named("V_wp,Ed", Unit.KN);
            return Comparison.of(neck, real.shear(), FrameClauses.SHEAR).worse(real.bending(neck, midMoment));
        });
    }

    /** A solid length is checked here for the shear that braces would carry; {@code section.*} has its bending. */
    private void panel(int index) {
        Element bar = layout.element(index);
        if (bar.kind() == Element.Kind.BRACE) {
            Function<Cut, Comparison> brace = new WebStrip(bar.section(), fy(bar), factors)
                    .asBrace(bar.length(), bar.material().elasticModulus());
            sweep(CheckId.FRAME_PANEL, index, (cut, forces) -> brace.apply(cut), forces -> null);
        } else if (bar.kind() == Element.Kind.SOLID) {
            Term web = factors.eta()
                    .times(Term.given("h_w", section.hw(), Unit.MM))
                    .times(Term.given("t_w", section.tw(), Unit.MM));
            double flanges = Stream.of(section.top(), section.bottom())
                    .mapToDouble(half -> (half.b() - half.tw() / 2 - half.r()) * half.tf())
                    .sum();
            Term area = section.isRolled()
                    ? web.max(Term.given("A_v,rolled", bar.properties().area() - flanges, Unit.MM2))
                    : web;
            Term shear = area.named("A_v", Unit.MM2)
                    .times(Term.given("f_y", fy(bar), Unit.MPA))
                    .over(Term.SQRT3.times(factors.gammaM0()))
                    .named("V_Rd", Unit.KN);
            sweep(
                    CheckId.FRAME_PANEL,
                    index,
                    (cut, forces) -> Comparison.of(cut.shear(), shear, FrameClauses.SHEAR),
                    forces -> null);
        }
    }

    private void sweep(CheckId id, int index, Test test, Function<DesignForces, @Nullable Comparison> besides) {
        Element bar = layout.element(index);
        double run = (bar.end().x() - bar.start().x()) / bar.length();
        Place place = Place.bar(bar.middle(), bar.nameIn(member));
        findings.sweep(id, place, states, forces -> {
                    Comparison worst = besides.apply(forces);
                    for (Cut cut : forces.in(index)) {
                        Comparison here = test.at(cut, forces);
                        // A tee keeps its opening's place; the other bars are long enough for the section to matter.
                        worst = worst == null || !(here.utilisation() <= worst.utilisation())
                                ? bar.kind() == Element.Kind.CHORD
                                        ? here
                                        : here.at(bar.start().x() + run * cut.s())
                                : worst;
                    }
                    return worst;
                })
                .ifPresent(check ->
                        outcomes.put(index, new Outcome(check, worstCut(index, test, check.combination()))));
    }

    private Cut worstCut(int index, Test test, String combination) {
        Cut worst = states.get(0).in(index).get(0);
        double most = -1;
        for (DesignForces forces : states) {
            for (Cut cut : forces.combination().equals(combination) ? forces.in(index) : List.<Cut>of()) {
                double utilisation = test.at(cut, forces).utilisation();
                worst = utilisation > most ? cut : worst;
                most = Math.max(most, utilisation);
            }
        }
        return worst;
    }

    /** A bar that crosses the joint of the halves has the weaker steel. */
    private double fy(Element bar) {
        double top = ((Steel) member.material()).fy(section.top().thickness());
        double bottom = ((Steel) member.bottomMaterial()).fy(section.bottom().thickness());
        return bar.side() == Side.TOP ? top : bar.side() == Side.BOTTOM ? bottom : Math.min(top, bottom);
    }
}
