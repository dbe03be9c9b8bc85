package org.castella.engine.rules.steel.web;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.check.Comparison;
import org.castella.engine.check.Findings;
import org.castella.engine.check.Subject;
import org.castella.engine.forces.Component;
import org.castella.engine.forces.ForceDiagram;
import org.castella.engine.forces.InternalForces;
import org.castella.engine.forces.Loading;
import org.castella.engine.member.Member;
import org.castella.engine.member.TransverseStiffener;
import org.castella.engine.result.Basis;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Clause;
import org.castella.engine.result.Place;
import org.castella.engine.rules.steel.section.Cut;
import org.castella.engine.rules.steel.section.SteelSection;
import org.castella.engine.rules.steel.section.Stretch;
import org.castella.engine.section.RectangularTube;
import org.castella.engine.trace.Term;
import org.castella.engine.trace.Unit;
import org.jspecify.annotations.Nullable;

/** {@code web.shear-buckling}: the web's own resistance with non-rigid end posts. The flanges' contribution is left out. */
final class ShearBuckling {
    private static final Clause WEB = Clause.of("EN 1993-1-5", "5.2, 5.3", "Shear buckling of the web", Basis.STANDARD);
    private static final Clause WITH_BENDING =
            Clause.of("EN 1993-1-5", "7.1", "Shear buckling with bending and axial force", Basis.STANDARD);
    private static final Term ONE = Term.number(1);

    private final SteelSection section;
    private final WebPlate web;
    private final Stiffeners stiffeners;

    /** @param tensionField the shear above which a stiffener at the panel's end is compressed, 9.3.3(3) */
    private record Panel(Stretch stretch, Term resistance, Term tensionField) {}

    ShearBuckling(SteelSection section, WebPlate web, Stiffeners stiffeners) {
        this.section = section;
        this.web = web;
        this.stiffeners = stiffeners;
    }

    /** Tells whether the web is slender enough to need the check. */
    boolean check(Subject subject, Findings findings) {
        findings.notNeeded(CheckId.WEB_SHEAR_BUCKLING);
        if (web.slenderness() <= 72 * web.epsilon().value() / web.eta().value()) {
            return false;
        }
        Member member = subject.member();
        List<Panel> panels = new ArrayList<>();
        for (Stretch solid : Stretch.solid(member, web.hw().value())) {
            if (member.isPerforated() && solid.length() < web.hw().value()) {
                continue;
            }
            double from = solid.from();
            for (TransverseStiffener flats : stiffeners.rigid()) {
                if (flats.x() > from && flats.x() < solid.to()) {
                    panels.add(panel(new Stretch(from, flats.x())));
                    from = flats.x();
                }
            }
            panels.add(panel(new Stretch(from, solid.to())));
        }
        for (Panel panel : panels) {
            List<Loading> sheared = subject.uls().stream()
                    .filter(loading -> Math.abs(loading.diagram()
                                    .peak(
                                            Component.VZ,
                                            panel.stretch().from(),
                                            panel.stretch().to())
                                    .value())
                            >= 1)
                    .toList();
            findings.sweep(
                    CheckId.WEB_SHEAR_BUCKLING,
                    Place.at(panel.stretch().from()),
                    sheared,
                    loading -> compare(panel, loading));
        }
        return findings.checks().stream().anyMatch(check -> check.id().equals(CheckId.WEB_SHEAR_BUCKLING));
    }

    /** The force that the tension fields beside a stiffener put into it. */
    Term stiffenerForce(TransverseStiffener flats, ForceDiagram diagram) {
        if (!stiffeners.rigid().contains(flats)
                || web.slenderness() <= 72 * web.epsilon().value() / web.eta().value()) {
            return Term.number(0);
        }
        Term worst = Term.number(0);
        for (int side = -1; side <= 1; side += 2) {
            Panel panel = panel(new Stretch(flats.x() + side, flats.x() + side));
            InternalForces forces = side < 0 ? diagram.before(flats.x()) : diagram.after(flats.x());
            Term force = Term.given("V_Ed", Math.abs(forces.vz()), Unit.KN).minus(panel.tensionField());
            worst = force.value() > worst.value() ? force : worst;
        }
        return worst;
    }

    private Panel panel(Stretch stretch) {
        double spacing = stiffeners.panelAt((stretch.from() + stretch.to()) / 2);
        Term unit = web.tw().times(web.epsilon());
        Term lambda = web.hw().over(unit.times(86.4));
        if (Double.isFinite(spacing)) {
            Term aspect = web.hw()
                    .over(Term.given("a", spacing, Unit.MM, "between stiffeners or supports"))
                    .squared();
            Term factor = (aspect.value() <= 1
                            ? aspect.times(4).plus(5.34)
                            : aspect.times(5.34).plus(4))
                    .named("k_tau", Unit.NONE);
            lambda = web.hw().over(unit.times(37.4).times(factor.sqrt()));
        }
        lambda = lambda.named("lambda_w", Unit.NONE);
        Term chi = Term.number(0.83)
                .over(lambda)
                .min(web.eta())
                .named("chi_w", Unit.NONE, "Table 5.1, non-rigid end post");
        Term plate = web.fy().times(web.hw()).times(web.tw());
        Term plastic = (web.count() == 1 ? plate : plate.times(web.count()))
                .over(Term.SQRT3.times(web.factors().gammaM1()));
        return new Panel(
                stretch,
                chi.times(plastic).named("V_bw,Rd", Unit.KN),
                plastic.over(lambda.squared()).named("V_cr,d", Unit.KN));
    }

    private @Nullable Comparison compare(Panel panel, Loading loading) {
        Comparison worst = null;
        for (Cut cut : Cut.along(loading.diagram(), List.of(panel.stretch()))) {
            Comparison here =
                    Comparison.of(Term.given("V_Ed", shearOn(cut.forces()), Unit.KN), panel.resistance(), WEB);
            if (here.utilisation() > 0.5) {
                here = withBending(here, cut.forces());
            }
            if (worst == null || Double.compare(here.utilisation(), worst.utilisation() * (1 + 1e-9)) > 0) {
                worst = here.at(cut.x());
            }
        }
        return worst;
    }

    /** In a tube, torsion adds to the shear of one wall. */
    private double shearOn(InternalForces forces) {
        return Math.abs(forces.vz())
                + (section.shape() instanceof RectangularTube tube ? Math.abs(forces.mx()) / (tube.b() - tube.t()) : 0);
    }

    /** Eq. 7.1. An axial force takes its share of both moments, as in eq. 5.9; a tube's M_f,Rd is zero, 7.1(5). */
    private Comparison withBending(Comparison shear, InternalForces forces) {
        Term strength = section.fy().over(web.factors().gammaM0());
        Term plastic = Term.given(
                        "W_pl,y",
                        section.plasticWithEffectiveFlange(forces.my() >= 0),
                        Unit.MM3,
                        "with the effective flange")
                .times(strength)
                .named("M_pl,Rd", Unit.KNM);
        Term used = Term.given("M_Ed", Math.abs(forces.my()), Unit.KNM).over(plastic);
        if (forces.n() != 0) {
            used = used.plus(Term.given("N_Ed", Math.abs(forces.n()), Unit.KN)
                    .over(Term.given("A", section.gross().area(), Unit.MM2).times(strength)));
        }
        used = used.named("eta_1", Unit.NONE);
        Term flanges = Term.given(
                        "W_f", section.flangeCouple(forces.my() >= 0), Unit.MM3, "the weaker flange times the lever")
                .times(strength)
                .named("M_f,Rd", Unit.KNM)
                .over(plastic);
        if (used.value() <= flanges.value()) {
            return shear;
        }
        Term ratio = shear.demand().over(shear.resistance()).named("eta_3", Unit.NONE);
        Term sum = used.plus(ONE.minus(flanges).times(ratio.times(2).minus(1).squared()))
                .named("eta_MV", Unit.NONE);
        return shear.worse(Comparison.interaction(sum, WITH_BENDING));
    }
}
