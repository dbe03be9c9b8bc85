package org.castella.engine.rules.steel.stability.bending;

import java.util.List;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.mechanics.buckling.LateralBuckling;
import org.castella.engine.mechanics.buckling.ThinWalledSection;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.DoubleAngle;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.result.Basis;
import org.castella.engine.result.Clause;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.section.shape.SteelI;
import org.castella.engine.rules.steel.section.shape.SteelSection;
import org.castella.engine.rules.strut.BucklingCurve;
import org.jspecify.annotations.Nullable;

/** A beam's resistance to lateral-torsional buckling, EN 1993-1-1, 6.3.2. */
public final class BeamBuckling {
    private static final Clause GENERAL_CASE =
            Clause.of("EN 1993-1-1", "6.3.2.2", "Lateral-torsional buckling, general case", Basis.STANDARD);
    private static final Clause ROLLED = Clause.of(
            "EN 1993-1-1",
            "6.3.2.3",
            "Lateral-torsional buckling of rolled or equivalent welded sections",
            Basis.STANDARD);
    private static final Clause PERFORATED = Clause.of(
            "EN 1993-1-1",
            "6.3.2.2",
            "Lateral-torsional buckling with net properties and the curves of welded sections",
            Basis.OWN);
    private static final Term ONE = Term.number(1);

    /** Beyond this M_cr over M_Rk, the slenderness is too small to print. */
    private static final double OUT_OF_REACH = 1e4;

    private final Member member;
    private final SteelSection section;
    private final LateralBuckling element;
    /** Null where it is known which way up the section is. */
    private final @Nullable LateralBuckling upsideDown;

    private final Term gammaM1;
    private final boolean generalCase;
    private final boolean hasBays;

    /** Whether the member is straight and of one section. */
    private final boolean isPrismatic;

    private final boolean modified;
    private final BucklingCurve curve;
    private final Term[] constants;

    public BeamBuckling(Subject subject, SteelSection section, LateralBuckling element) {
        this.section = section;
        this.element = element;
        upsideDown = subject.member().mayBeUpsideDown() ? element.upsideDown() : null;
        member = subject.member();
        gammaM1 = subject.factors().gammaM1();
        boolean plain = section instanceof SteelI beam && beam.isSymmetric() && BucklingCurve.hasWholeWeb(member);
        boolean byRolledCurves = switch (subject.settings().get(LateralSettings.CURVES)) {
            case GENERAL -> false;
            case ROLLED -> plain && BucklingCurve.isRolledWhole(member);
            case ROLLED_AND_WELDED -> plain;
        };
        // A tube needs no reduction up to λ_LT = 0.4 by 6.3.2.2(4), which is the plateau of these curves.
        generalCase = !byRolledCurves && !section.isClosed();
        hasBays = hasBays(subject);
        isPrismatic =
                subject.loaded().steps().isEmpty() && subject.loaded().cranks().isEmpty();
        modified = byRolledCurves && subject.settings().get(LateralSettings.MODIFICATION) && hasBays;
        curve = BucklingCurve.lateral(member, generalCase);
        ThinWalledSection stiffness = element.section();
        constants = new Term[] {
            Term.given("I_z", stiffness.bending() / section.steel().elasticModulus(), Unit.MM4),
            Term.given("I_t", stiffness.torsion() / section.steel().shearModulus(), Unit.MM4),
            Term.given("I_w", stiffness.warping() / section.steel().elasticModulus(), Unit.MM6)
        };
    }

    /** Whether the moment diagram between braced points says anything about buckling sideways. */
    public static boolean hasBays(Subject subject) {
        Member member = subject.member();
        return subject.loaded().steps().isEmpty()
                && !member.isCantilever()
                && !member.restraints().top().continuous()
                && !member.restraints().bottom().continuous();
    }

    /** A section bent about its weaker axis, or with equal axes, cannot buckle sideways. */
    public boolean canBuckle() {
        return section instanceof SteelI
                || section.shape() instanceof TeeSection
                || section.shape() instanceof DoubleAngle
                || section.gross().iy() > section.gross().iz() * 1.001;
    }

    public Clause clause() {
        return member.isPerforated() && !BucklingCurve.hasWholeWeb(member)
                ? PERFORATED
                : generalCase ? GENERAL_CASE : ROLLED;
    }

    public Term[] constants() {
        return constants;
    }

    /** χ_LT without the factor f. */
    public Term chi(Term slenderness) {
        return generalCase ? curve.chi(slenderness, "LT") : curve.chiRolled(slenderness, "LT");
    }

    /** Null where the member cannot buckle under these moments. */
    public @Nullable LateralMode under(ForceDiagram diagram, List<SpanLoad> loads, CriticalSection at) {
        Term characteristic = at.moduli().wy().times(section.fy()).named("M_y,Rk", Unit.KNM);
        Term critical = criticalMoment(diagram, loads, at);
        if (critical.value() > OUT_OF_REACH * characteristic.value()) {
            return null;
        }
        Term slenderness = LateralMode.slenderness(characteristic, critical);
        Term chi = chi(slenderness);
        if (modified && chi.value() < 1) {
            chi = chiModified(chi, slenderness, diagram);
        }
        return LateralMode.of(at, slenderness, chi, characteristic, gammaM1);
    }

    /** M_cr at the section that is checked. A section that may be upside down is taken the worse way up. */
    private Term criticalMoment(ForceDiagram diagram, List<SpanLoad> loads, CriticalSection at) {
        double factor = element.underBending(diagram, loads);
        if (upsideDown != null) {
            factor = Math.min(factor, upsideDown.underBending(diagram, loads));
        }
        double taut = isPrismatic ? FlatInTension.criticalFactor(member, diagram, loads) : 0;
        return Term.given(
                "M_cr",
                Math.max(factor, taut) * Math.abs(at.moment()),
                Unit.KNM,
                taut > factor
                        ? "a lower bound, with two thirds of its tension"
                        : "by eigenvalue, at the section checked");
    }

    /** χ_LT,mod of eq. 6.58, with the recommended f. */
    private Term chiModified(Term chi, Term slenderness, ForceDiagram diagram) {
        Term kc = Term.given("k_c", kc(diagram), Unit.NONE, "for the moment diagram, Table 6.6");
        Term f = ONE.minus(ONE.minus(kc)
                        .times(0.5)
                        .times(ONE.minus(slenderness.minus(0.8).squared().times(2))))
                .min(1)
                .named("f", Unit.NONE);
        return chi.over(f).min(ONE.over(slenderness.squared())).min(1).named("chi_LT,mod", Unit.NONE);
    }

    /** k_c of Table 6.6, from the member's worst bay. */
    public double kc(ForceDiagram diagram) {
        return hasBays ? MomentShape.governing(MomentShape.bays(member, diagram, Component.MY), MomentShape::kc) : 1;
    }

    /** λ_0 of Annex A: the slenderness under a uniform moment. */
    public double uniformSlenderness(CriticalSection at) {
        return Math.sqrt(at.moduli().wy().value() * section.fy().value() / element.uniformMoment(at.moment() > 0));
    }
}
