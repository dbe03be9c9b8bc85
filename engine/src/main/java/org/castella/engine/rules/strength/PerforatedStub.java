package org.castella.engine.rules.strength;

import java.util.stream.Stream;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.mechanics.buckling.FiniteStrip;
import org.castella.engine.model.member.EquivalentOpening;
import org.castella.engine.model.member.NetSection;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.Profile;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.rules.steel.section.shape.NetModuli;
import org.castella.engine.rules.strut.BucklingCurve;

/** The local buckling stresses of a perforated section at one opening, and its resistances in pure compression. */
record PerforatedStub(ISection shape, Opening opening, NetSection net, ContinuousStrength steel) {
    Term netArea() {
        return Term.given("A_net", net.profile().area(), Unit.MM2);
    }

    /** The weaker tee, with a half-wave no longer than the opening. */
    Term stripAtOpening() {
        double stress = tees().distinct()
                .mapToDouble(tee -> FiniteStrip.of(tee, steel.modulus().value())
                        .least(opening.length())
                        .stress())
                .min()
                .orElseThrow();
        return Term.given("sigma_cr,net", stress, Unit.MPA, "of the tees, by finite strips");
    }

    /** The most slender flat plate, at the opening or away from it, with hinged edges: eq. 2.33. */
    Term plateFormula() {
        Term web = plate(4, shape.hw() - shape.top().r() - shape.bottom().r(), shape.tw());
        return tees().flatMap(tee -> Stream.of(
                        plate(0.43, (tee.b() - tee.tw()) / 2 - tee.r(), tee.tf()),
                        plate(0.43, NetModuli.stem(tee), tee.tw())))
                .reduce(web, (first, second) -> second.value() < first.value() ? second : first)
                .named("sigma_cr,plate", Unit.MPA, "of the most slender plate");
    }

    /**
     * prEN 1993-1-13, 8.3.2 with no shear: each tee as a strut of half the effective length.
     *
     * @param eccentric whether the force acts at a_eff/200 from the tee's axis
     */
    Term byStandard(boolean eccentric) {
        double force =
                tees().mapToDouble(tee -> limitedBy(tee, eccentric)).min().orElseThrow();
        return Term.given(
                eccentric ? "N_EN,e" : "N_EN",
                force,
                Unit.KN,
                "prEN 1993-1-13, 8.3.2, " + (eccentric ? "with" : "without") + " the eccentricity; characteristic");
    }

    private Stream<TeeSection> tees() {
        return Stream.of(net.top(), net.bottom());
    }

    /** The force on the whole section at which one tee fails. The tees share that force by their areas. */
    private double limitedBy(TeeSection tee, boolean eccentric) {
        double length = EquivalentOpening.of(opening).effectiveLength();
        double fy = steel.fy().value();
        double epsilon = Math.sqrt(235 / fy);
        Profile effective = NetModuli.compressedTee(tee, epsilon, length);
        boolean plastic = NetModuli.stem(tee) <= NetModuli.stemLimit(tee.tw() * epsilon, length, 2)
                && (tee.b() - tee.tw()) / 2 - tee.r() <= 10 * epsilon * tee.tf();
        double squash = effective.area() * fy;
        double euler = steel.modulus().value() * tee.profile().iy() * Math.pow(Math.PI / (0.5 * length), 2);
        double buckling = BucklingCurve.C.chi(Math.sqrt(squash / euler)) * squash;
        double moment = fy * (plastic ? effective.wplY() : effective.welY());
        return net.profile().area()
                / tee.profile().area()
                / (1 / buckling + (eccentric ? 0.4 * length / 200 / moment : 0));
    }

    private Term plate(double factor, double width, double thickness) {
        return Term.given("k_sigma", factor, Unit.NONE)
                .times(Term.PI.squared())
                .times(steel.modulus())
                .over(Term.number(1)
                        .minus(Term.number(FiniteStrip.POISSON).squared())
                        .times(12))
                .times(Term.given("t", thickness, Unit.MM)
                        .over(Term.given("c", Math.max(0, width), Unit.MM))
                        .squared());
    }
}
