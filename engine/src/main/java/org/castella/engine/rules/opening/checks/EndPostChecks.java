package org.castella.engine.rules.opening.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.LoadState;
import org.castella.engine.model.member.Opening;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Place;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.opening.beam.Dominance;
import org.castella.engine.rules.opening.beam.LoadedOpenings;
import org.castella.engine.rules.opening.beam.LoadedSpan;
import org.castella.engine.rules.opening.beam.PlacedOpening;
import org.castella.engine.rules.opening.common.OpeningClauses;
import org.castella.engine.rules.opening.common.OpeningForces;
import org.castella.engine.rules.opening.common.OpeningGeometry;
import org.castella.engine.rules.opening.common.SolidBeam;
import org.castella.engine.rules.opening.posts.PostOutline;

/** The web between a member's end and the nearest opening. No credit is taken for an end plate or a stiffener. */
final class EndPostChecks {
    /**
     * One combination.
     *
     * @param shear the beam's mean shear from the end to the opening's centre
     * @param bearing the point loads on the strut beside the opening
     */
    private record Forces(OpeningForces opening, double shear, double bearing) implements LoadState<Forces> {
        @Override
        public String combination() {
            return opening.combination();
        }

        @Override
        public Forces times(double factor) {
            return new Forces(opening.times(factor), factor * shear, factor * bearing);
        }
    }

    private EndPostChecks() {}

    static void make(LoadedOpenings beam, PlacedOpening placed, boolean atStart, CheckSink sink) {
        Opening opening = placed.opening();
        Term width = Term.given("s_e", Math.max(0, atStart ? placed.before() : placed.after()), Unit.MM);
        if (OpeningGeometry.isSolidWeb(width.value(), opening)) {
            return;
        }
        SolidBeam solid = beam.solid();
        List<Forces> states = new ArrayList<>();
        for (int i = 0; i < beam.uls().size(); i++) {
            LoadedSpan span = beam.uls().get(i);
            states.add(new Forces(
                    placed.all().get(i),
                    Math.abs(atStart ? span.meanShear(0, opening.x()) : span.meanShear(opening.x(), beam.length())),
                    atStart
                            ? span.bearing(opening.start() - opening.height() / 2, opening.start())
                            : span.bearing(opening.end(), opening.end() + opening.height() / 2)));
        }
        Term reach = width.plus(Term.given("a_o", opening.length(), Unit.MM).over(2));
        // The tees' force grows from the node, wherever the steel starts, and all of it crosses the post.
        double setback =
                atStart ? beam.web().setbacks().start() : beam.web().setbacks().end();
        Term arm =
                setback > 0 ? reach.plus(Term.given("g", setback, Unit.MM, "from the node to the web's end")) : reach;
        Function<Forces, Term> shear =
                forces -> Term.given("V_Ed", forces.shear(), Unit.KN, "the mean from the end to the opening's centre")
                        .times(arm)
                        .over(placed.resistances().tees().lever())
                        .named("V_ep,Ed", Unit.KN);
        Term resistance = width.times(solid.tw())
                .times(solid.web().fyd())
                .over(Term.SQRT3)
                .named("V_ep,Rd", Unit.KN);
        Term strut = placed.resistances().web().endPost(width);
        PostOutline outline =
                new PostOutline(solid, 0, opening.height() / 2, y -> reach.value() - OpeningGeometry.reach(opening, y));
        List<Forces> sheared = Dominance.survivors(states, forces -> new double[] {forces.shear()});
        double middle = setback + width.value() / 2;
        Place place = Place.endPost(atStart ? middle : beam.length() - middle, atStart);
        sink.make(
                CheckId.END_POST_SHEAR,
                place,
                sheared,
                forces -> Comparison.of(shear.apply(forces), resistance, OpeningClauses.END_POST_SHEAR));
        sink.make(CheckId.POST_BENDING, place, sheared, forces -> outline.bending(shear.apply(forces), Term.number(0)));
        sink.make(
                CheckId.END_POST_BUCKLING,
                place,
                states,
                forces -> Comparison.of(
                        placed.resistances()
                                .web()
                                .force(forces.opening(), forces.bearing())
                                .named("N_ep,Ed", Unit.KN),
                        strut,
                        OpeningClauses.END_POST_BUCKLING));
    }
}
