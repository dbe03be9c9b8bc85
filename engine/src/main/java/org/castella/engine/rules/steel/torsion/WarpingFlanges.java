package org.castella.engine.rules.steel.torsion;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.SectionProperties;

/**
 * The flanges of an I-section or a channel, which carry warping as a pair of opposite moments and shears. The weaker
 * flange stands for both.
 *
 * @param spacing between their centres
 * @param modulus the weaker flange's elastic modulus in its own plane
 * @param bendingRatio the section's modulus about z over that flange's: near 2 for equal flanges
 * @param shearRatio both flanges' area over the smaller's
 */
record WarpingFlanges(double spacing, double modulus, double bendingRatio, double shearRatio) {
    static WarpingFlanges of(ISection shape) {
        SectionProperties gross = shape.properties();
        double top = shape.top().b() * shape.top().tf();
        double bottom = shape.bottom().b() * shape.bottom().tf();
        double modulus = Math.min(top * shape.top().b(), bottom * shape.bottom().b()) / 6;
        return new WarpingFlanges(
                shape.flangeSpacing(),
                modulus,
                Math.max(gross.welZ(), gross.wplZ() / 1.5) / modulus,
                (top + bottom) / Math.min(top, bottom));
    }

    /** The modulus is the one that gives the warping stress at the toes, B ω / I_w. */
    static WarpingFlanges of(Channel shape) {
        SectionProperties gross = shape.properties();
        double spacing = shape.h() - shape.tf();
        double sectorial =
                spacing / 2 * Math.max(shape.shearCentre(), shape.b() - shape.tw() / 2 - shape.shearCentre());
        double modulus = gross.iw() / sectorial / spacing;
        return new WarpingFlanges(spacing, modulus, Math.max(gross.welZ(), gross.wplZ() / 1.5) / modulus, 2);
    }

    /** The moment about z that bends the weaker flange as much as the bimoment does. */
    Term moment(Term bimoment) {
        return Term.given("k_f", bendingRatio, Unit.NONE, "W_z over the weaker flange's own modulus")
                .times(bimoment)
                .over(lever())
                .named("M_z,w", Unit.KNM, "stands for the warping");
    }

    double moment(double bimoment) {
        return bendingRatio * Math.abs(bimoment) / spacing;
    }

    /** The V_y that shears the smaller flange as much as the warping torque does. */
    double shear(double torque) {
        return shearRatio * Math.abs(torque) / spacing;
    }

    Term stress(Term bimoment) {
        return bimoment.over(lever().times(Term.given("W_el,f", modulus, Unit.MM3, "of the weaker flange")))
                .named("sigma_w", Unit.MPA, "at the flange's tip");
    }

    private Term lever() {
        return Term.given("h_f", spacing, Unit.MM, "between the flanges' centres");
    }
}
