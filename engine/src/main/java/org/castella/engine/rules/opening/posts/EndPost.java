package org.castella.engine.rules.opening.posts;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.LoadState;
import org.castella.engine.model.member.Opening;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.opening.common.OpeningClauses;
import org.castella.engine.rules.opening.common.OpeningForces;
import org.castella.engine.rules.opening.common.SolidBeam;
import org.castella.engine.rules.opening.tees.Tees;

/** The web between a member's end and the nearest opening. No credit is taken for an end plate or a stiffener. */
public final class EndPost {
    /**
     * The forces at an end post under one combination.
     *
     * @param shear the beam's mean shear from the end to the opening's centre, by its size
     * @param bearing the point loads on the strut beside the opening
     */
    public record Forces(OpeningForces opening, double shear, double bearing) implements LoadState<Forces> {
        @Override
        public String combination() {
            return opening.combination();
        }

        @Override
        public Forces times(double factor) {
            return new Forces(opening.times(factor), factor * shear, factor * bearing);
        }
    }

    private final WebBesideOpening strut;
    private final Term lever;
    private final Term arm;
    private final Term shear;
    private final Term buckling;
    private final PostOutline outline;

    /**
     * The tees and the strut are those of the opening.
     *
     * @param width of the solid web, at the opening's centre line
     * @param setback from the member's node to where its web starts
     */
    public EndPost(SolidBeam beam, Opening opening, Tees tees, WebBesideOpening strut, double width, double setback) {
        this.strut = strut;
        lever = tees.lever();
        Term se = Term.given("s_e", width, Unit.MM);
        Term toCentre = se.plus(Term.given("a_o", opening.length(), Unit.MM).over(2));
        // The tees' force grows from the node, wherever the steel starts, and all of it crosses the post.
        arm = setback > 0
                ? toCentre.plus(Term.given("g", setback, Unit.MM, "from the node to the web's end"))
                : toCentre;
        shear = vepRd(beam, se);
        buckling = strut.nepRd(se);
        outline = PostOutline.atEnd(beam, opening, toCentre.value());
    }

    /** V_ep,Ed ≤ V_ep,Rd. */
    public Comparison shear(Forces forces) {
        return Comparison.of(vepEd(forces), shear, OpeningClauses.END_POST_SHEAR);
    }

    public Comparison bending(Forces forces) {
        return outline.bending(vepEd(forces), Term.number(0));
    }

    /** N_ep,Ed ≤ N_ep,Rd. */
    public Comparison buckling(Forces forces) {
        Term force = strut.nwEd(forces.opening(), forces.bearing()).named("N_ep,Ed", Unit.KN);
        return Comparison.of(force, buckling, OpeningClauses.END_POST_BUCKLING);
    }

    /** V_ep,Ed = V_Ed (s_e + a_o / 2 + g) / h_eff, horizontal. */
    private Term vepEd(Forces forces) {
        return Term.given("V_Ed", forces.shear(), Unit.KN, "the mean from the end to the opening's centre")
                .times(arm)
                .over(lever)
                .named("V_ep,Ed", Unit.KN);
    }

    /** V_ep,Rd = s_e t_w f_yd / √3. */
    private static Term vepRd(SolidBeam beam, Term se) {
        return se.times(beam.tw()).times(beam.web().fyd()).over(Term.SQRT3).named("V_ep,Rd", Unit.KN);
    }
}
