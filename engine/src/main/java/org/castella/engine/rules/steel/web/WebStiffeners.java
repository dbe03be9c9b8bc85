package org.castella.engine.rules.steel.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.TransverseStiffener;
import org.castella.engine.result.Basis;
import org.castella.engine.result.Clause;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.strut.BucklingCurve;
import org.castella.engine.rules.strut.Euler;

/** A web's transverse stiffeners, EN 1993-1-5, section 9, and the panels that they make. */
final class WebStiffeners {
    static final Clause STRUT =
            Clause.of("EN 1993-1-5", "9.3.3(3), 9.4", "Transverse stiffener as a strut", Basis.STANDARD);

    /** An outstand that is stockier than this, times ε, does not buckle in torsion: eq. 9.3. */
    private static final double MOST_OUTSTAND = 13;

    private final Member member;
    private final WebPlate web;
    private final List<TransverseStiffener> rigid = new ArrayList<>();

    WebStiffeners(Member member, WebPlate web) {
        this.member = member;
        this.web = web;
        List<TransverseStiffener> all = member.web().stiffeners();
        for (int i = 0; i < all.size(); i++) {
            double before = all.get(i).x() - (i == 0 ? 0 : all.get(i - 1).x());
            double after =
                    (i == all.size() - 1 ? member.length() : all.get(i + 1).x())
                            - all.get(i).x();
            // A close pair, or one at an end, does not make a panel of its own.
            double shorter =
                    Math.min(before, after) < web.hw().value() / 4 ? Math.max(before, after) : Math.min(before, after);
            if (strut(all.get(i)).inertia() >= neededInertia(shorter)) {
                rigid.add(all.get(i));
            }
        }
    }

    /** The flats with 15 ε t_w of web on either side, 9.1(2); the offset is its centroid's from the web's. */
    private record EffectiveSection(double area, double inertia, double offset, double reach) {}

    void note(Findings findings) {
        for (TransverseStiffener flats : member.web().stiffeners()) {
            String which = "The stiffener at x = " + Unit.MM.text(flats.x());
            if (!rigid.contains(flats)) {
                findings.note(WebNote.FLEXIBLE_STIFFENER.note(
                        which + " is not rigid by EN 1993-1-5, 9.3.3(3), so it does not end a panel."));
            }
            if (width(flats) < flats.width()) {
                findings.note(WebNote.SLENDER_STIFFENER.note(which + " would buckle in torsion: only "
                        + Unit.MM.text(width(flats)) + " of its " + Unit.MM.text(flats.width()) + " are counted."));
            }
        }
    }

    List<TransverseStiffener> rigid() {
        return rigid;
    }

    /** The distance between the rigid stiffeners or supports on either side of x; infinite if a free end or an opening comes first. */
    double panelAt(double x) {
        double from = member.restraints().isTip(true, member.length()) ? Double.NEGATIVE_INFINITY : 0;
        double to = member.restraints().isTip(false, member.length()) ? Double.POSITIVE_INFINITY : member.length();
        for (TransverseStiffener flats : rigid) {
            if (flats.x() <= x) {
                from = flats.x();
            } else {
                to = Math.min(to, flats.x());
            }
        }
        for (Opening opening : member.openings()) {
            if (opening.end() > from && opening.start() < to) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return to > from ? to - from : Double.POSITIVE_INFINITY;
    }

    /** The stiffener that stands under a bearing, if any. */
    Optional<TransverseStiffener> under(double x, double reach) {
        return member.web().stiffeners().stream()
                .filter(flats -> Math.abs(flats.x() - x) <= reach + flats.thickness() / 2)
                .findFirst();
    }

    /** Its resistance as a strut of length 0.75 h_w on curve c. A one-sided stiffener also bends under its eccentricity. */
    Term resistance(TransverseStiffener flats) {
        EffectiveSection strut = strut(flats);
        Term area = Term.given("A_st", strut.area(), Unit.MM2, "the flats with up to 15 ε t_w of web on either side");
        Term inertia = Term.given("I_st", strut.inertia(), Unit.MM4);
        Term fy = Term.given("f_y,st", Math.min(web.fy().value(), strength(flats)), Unit.MPA);
        Term critical =
                Euler.force(web.modulus(), inertia, web.hw().times(0.75)).named("N_cr,st", Unit.KN);
        Term chi = BucklingCurve.C.chi(area.times(fy).over(critical).sqrt().named("lambda_st", Unit.NONE), "st");
        Term effective = chi.times(area);
        if (strut.offset() > 0) {
            Term one = Term.number(1);
            Term lever = Term.given("e_st", strut.offset(), Unit.MM, "from the web's plane");
            effective = one.over(one.over(effective)
                    .plus(lever.over(Term.given("W_st", strut.inertia() / strut.reach(), Unit.MM3))));
        }
        return effective.times(fy).over(web.factors().gammaM1()).named("N_b,st,Rd", Unit.KN);
    }

    private double strength(TransverseStiffener flats) {
        return member.material() instanceof Steel steel ? steel.fy(flats.thickness()) : 0;
    }

    private double width(TransverseStiffener flats) {
        return Math.min(flats.width(), MOST_OUTSTAND * web.epsilon().value() * flats.thickness());
    }

    private EffectiveSection strut(TransverseStiffener flats) {
        double tw = web.tw().value();
        double before = flats.x();
        double after = member.length() - flats.x();
        for (Opening opening : member.openings()) {
            before = opening.x() < flats.x() ? Math.min(before, flats.x() - opening.end()) : before;
            after = opening.x() >= flats.x() ? Math.min(after, opening.start() - flats.x()) : after;
        }
        for (TransverseStiffener other : member.web().stiffeners()) {
            before = other.x() < flats.x() ? Math.min(before, (flats.x() - other.x()) / 2) : before;
            after = other.x() > flats.x() ? Math.min(after, (other.x() - flats.x()) / 2) : after;
        }
        double most = 15 * web.epsilon().value() * tw + flats.thickness() / 2;
        double plate = tw * (Math.max(0, Math.min(most, before)) + Math.max(0, Math.min(most, after)));
        double width = width(flats);
        double outstands = flats.sides() * width * flats.thickness();
        double arm = (width + tw) / 2;
        double area = plate + outstands;
        double offset = flats.sides() == 1 ? outstands * arm / area : 0;
        double inertia = plate * tw * tw / 12 + outstands * (width * width / 12 + arm * arm) - area * offset * offset;
        return new EffectiveSection(area, inertia, offset, offset + tw / 2);
    }

    /** The least I_st of a rigid stiffener, eq. 9.6. */
    private double neededInertia(double spacing) {
        double hw = web.hw().value();
        return hw * Math.pow(web.tw().value(), 3) * Math.max(0.75, 1.5 * hw * hw / (spacing * spacing));
    }
}
