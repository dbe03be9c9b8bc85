package org.castella.engine.rules.steel.web;

import java.util.Optional;
import org.castella.engine.base.settings.Factors;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.rules.steel.section.shape.SteelSection;

/**
 * The web of an I-section or a channel, or the two side walls of a rectangular tube.
 *
 * @param fy the lower of the two halves' strengths
 */
record WebPlate(Term hw, Term tw, int count, Term fy, Term epsilon, Term modulus, Term eta, Factors factors) {
    static Optional<WebPlate> of(Member member, SteelSection section, Factors factors) {
        if (section.shape() instanceof ISection shape && member.bottomMaterial() instanceof Steel bottom) {
            double fy = Math.min(
                    section.steel().fy(shape.top().tw()),
                    bottom.fy(shape.bottom().tw()));
            return Optional.of(of(shape.hw(), shape.tw(), 1, fy, section.steel(), factors));
        }
        if (section.shape() instanceof Channel shape) {
            return Optional.of(of(
                    shape.h() - 2 * shape.tf(),
                    shape.tw(),
                    1,
                    section.steel().fy(shape.tw()),
                    section.steel(),
                    factors));
        }
        if (section.shape() instanceof RectangularTube tube) {
            return Optional.of(
                    of(tube.h() - 2 * tube.t(), tube.t(), 2, section.fy().value(), section.steel(), factors));
        }
        return Optional.empty();
    }

    static WebPlate of(double hw, double tw, int count, double strength, Steel steel, Factors factors) {
        Term fy = Term.given("f_yw", strength, Unit.MPA);
        return new WebPlate(
                Term.given("h_w", hw, Unit.MM),
                Term.given("t_w", tw, Unit.MM),
                count,
                fy,
                SteelSection.epsilonOf(fy),
                Term.given("E", steel.elasticModulus(), Unit.MPA),
                strength > 460 ? Term.given("eta", 1, Unit.NONE, "above S460") : factors.eta(),
                factors);
    }

    /** EN 1993-1-5, 5.1(2). */
    boolean isSlenderInShear() {
        return slenderness() > 72 * epsilon.value() / eta.value();
    }

    double slenderness() {
        return hw.value() / tw.value();
    }
}
