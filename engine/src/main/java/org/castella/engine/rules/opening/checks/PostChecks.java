package org.castella.engine.rules.opening.checks;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.LoadState;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Place;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.opening.beam.Dominance;
import org.castella.engine.rules.opening.beam.LoadedOpenings;
import org.castella.engine.rules.opening.beam.LoadedSpan;
import org.castella.engine.rules.opening.beam.OpeningResistances;
import org.castella.engine.rules.opening.beam.PerforatedBeam;
import org.castella.engine.rules.opening.beam.PlacedOpening;
import org.castella.engine.rules.opening.common.OpeningClauses;
import org.castella.engine.rules.opening.common.OpeningForces;
import org.castella.engine.rules.opening.posts.WebPost;
import org.castella.engine.rules.opening.tees.Tees;

/** The forces in one web post, by the statics of the beam between its openings' centres, and its checks. */
final class PostChecks {
    /**
     * One combination.
     *
     * @param shear the beam's mean shear between the centres
     * @param bearing the point loads between them
     */
    private record Forces(OpeningForces before, OpeningForces after, double shear, double bearing)
            implements LoadState<Forces> {
        @Override
        public String combination() {
            return before.combination();
        }

        @Override
        public Forces times(double factor) {
            return new Forces(before.times(factor), after.times(factor), factor * shear, factor * bearing);
        }

        double n() {
            return (before.centre().n() + after.centre().n()) / 2;
        }

        double m() {
            return (before.centre().my() + after.centre().my()) / 2;
        }
    }

    /** A moment whose lever is below this, in mm, is rounding. */
    private static final double ROUNDING = 1e-6;

    private static final Term NO_MOMENT = Term.given("M_wp,Ed", 0, Unit.KNM);

    private final OpeningResistances first;
    private final OpeningResistances second;
    private final boolean alike;
    private final WebPost post;
    private final Term pitch;
    private final Term lever;
    private final double topShift;
    private final double bottomShift;
    private final Term imbalance;
    private final double balanced;

    private PostChecks(PerforatedBeam perforated, PlacedOpening before, PlacedOpening after) {
        first = before.resistances();
        second = after.resistances();
        post = perforated.post(before.opening(), after.opening());
        pitch = Term.given("s", after.opening().x() - before.opening().x(), Unit.MM);
        Tees a = first.tees();
        Tees b = second.tees();
        alike = a.equals(b);
        lever = alike
                ? a.lever()
                : Term.given(
                        "h_eff",
                        2 / (1 / a.lever().value() + 1 / b.lever().value()),
                        Unit.MM,
                        "the mean of the two openings'");
        topShift = a.top().centroid().value() - b.top().centroid().value();
        bottomShift = a.bottom().centroid().value() - b.bottom().centroid().value();
        double fromTop = (perforated.solid().section().depth()
                        - before.opening().offset()
                        - after.opening().offset())
                / 2;
        Term up = Term.given(
                "e_t",
                fromTop - (a.top().centroid().value() + b.top().centroid().value()) / 2,
                Unit.MM,
                "from mid-height to the top tee's centroid");
        Term down = Term.given(
                "e_b",
                perforated.solid().section().depth()
                        - fromTop
                        - (a.bottom().centroid().value() + b.bottom().centroid().value()) / 2,
                Unit.MM,
                "to the bottom tee's");
        imbalance = up.minus(down);
        balanced = up.value() / (up.value() + down.value());
    }

    static void make(LoadedOpenings beam, PlacedOpening before, PlacedOpening after, CheckSink sink) {
        PostChecks checks = new PostChecks(beam.perforated(), before, after);
        WebPost post = checks.post;
        if (post.isSolidWeb()) {
            return;
        }
        double from = before.opening().x();
        double to = after.opening().x();
        List<Forces> all = new ArrayList<>();
        for (int i = 0; i < beam.uls().size(); i++) {
            LoadedSpan span = beam.uls().get(i);
            all.add(new Forces(
                    before.all().get(i), after.all().get(i), span.meanShear(from, to), span.bearing(from, to)));
        }
        List<Forces> states = Dominance.survivors(all, checks::effects);
        Place place = Place.post(beam.web(), before.opening(), after.opening());
        sink.make(
                CheckId.POST_SHEAR,
                place,
                states,
                forces -> Comparison.of(checks.shear(forces), post.shear(), OpeningClauses.POST_SHEAR));
        sink.make(CheckId.POST_BENDING, place, states, checks::bending);
        sink.make(CheckId.POST_BUCKLING, place, states, checks::buckling);
    }

    private double[] effects(Forces forces) {
        Term shear = shear(forces);
        return new double[] {
            Math.abs(shear.value()),
            plasticMoment(forces, shear).value(),
            elasticMoment(forces, shear).value(),
            forces.bearing()
        };
    }

    private Comparison bending(Forces forces) {
        Term shear = shear(forces);
        return post.bending(shear, plasticMoment(forces, shear));
    }

    private Comparison buckling(Forces forces) {
        Term shear = shear(forces);
        Term moment = elasticMoment(forces, shear);
        Term strut = post.strutForce(shear, moment);
        Term all = forces.bearing() > 0
                ? strut.plus(Term.given("P_Ed", forces.bearing(), Unit.KN, "point loads between the openings' centres"))
                : strut;
        boolean plain = forces.bearing() == 0 && moment.value() == 0;
        return Comparison.of(
                all.named("N_wp,Ed", Unit.KN),
                post.buckling(),
                plain ? post.clause() : OpeningClauses.POST_BUCKLING_OWN);
    }

    /** V_wp,Ed: the growth of the tees' force from one opening to the next. A change of lever may add to it, never relieve it. */
    private Term shear(Forces forces) {
        Term shear = Term.given("V_Ed", forces.shear(), Unit.KN, "the mean between the openings' centres")
                .times(pitch)
                .over(lever);
        double step = alike
                ? 0
                : second.tees().bottomForce(forces.n(), forces.m())
                        - first.tees().bottomForce(forces.n(), forces.m());
        boolean adds = Math.abs(shear.value() + step) > Math.abs(shear.value());
        return (adds ? shear.plus(Term.given("Delta_N", step, Unit.KN, "from the change of lever arm")) : shear)
                .named("V_wp,Ed", Unit.KN);
    }

    /** A post that yields sheds its moment: the tees share the shear so that it is zero, as far as they can. */
    private Term plasticMoment(Forces forces, Term shear) {
        return isEven(forces)
                ? NO_MOMENT
                : moment(
                        forces,
                        shear,
                        first.vierendeel().topShare(forces.before(), balanced)
                                + second.vierendeel().topShare(forces.after(), balanced)
                                - 1);
    }

    /** A post that buckles does not: the tees share the shear by their shear resistances. */
    private Term elasticMoment(Forces forces, Term shear) {
        return isEven(forces)
                ? NO_MOMENT
                : moment(
                        forces,
                        shear,
                        first.vierendeel().topShare(forces.before())
                                + second.vierendeel().topShare(forces.after())
                                - 1);
    }

    private boolean isEven(Forces forces) {
        return first.tees().areAlike() && second.tees().areAlike() && forces.n() == 0;
    }

    /** M_wp,Ed at mid-height, from the equilibrium of the post's halves. The excess is the top tee's share less the bottom's. */
    private Term moment(Forces forces, Term shear, double excess) {
        Term moment = Term.given(
                        "Delta_V", excess * forces.shear(), Unit.KN, "the top tee's shear less the bottom tee's")
                .times(pitch)
                .over(2)
                .minus(shear.times(imbalance).over(2));
        if (!alike) {
            double tension = (first.tees().bottomForce(forces.n(), forces.m())
                            + second.tees().bottomForce(forces.n(), forces.m()))
                    / 2;
            moment = moment.plus(Term.given(
                    "Delta_M",
                    (tension * bottomShift - (tension - forces.n()) * topShift) / 2,
                    Unit.KNM,
                    "from the steps in the tees' centroids"));
        }
        return Math.abs(moment.value()) <= ROUNDING * Math.abs(shear.value())
                ? NO_MOMENT
                : moment.abs().named("M_wp,Ed", Unit.KNM);
    }
}
