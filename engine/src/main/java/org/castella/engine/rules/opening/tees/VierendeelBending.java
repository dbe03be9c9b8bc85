package org.castella.engine.rules.opening.tees;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.OpeningShape;
import org.castella.engine.result.Basis;
import org.castella.engine.result.Clause;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.opening.common.CircularMethod;
import org.castella.engine.rules.opening.common.OpeningClauses;
import org.castella.engine.rules.opening.common.OpeningForces;
import org.castella.engine.rules.opening.common.Side;
import org.jspecify.annotations.Nullable;

/** The transfer of shear across an opening by bending of its tees, and how they share it. */
public final class VierendeelBending {
    private final Tees tees;
    private final Tees real;
    private final WeakAxisBending weakAxis;
    private final OpeningShape shape;
    private final boolean spreadMatters;
    private final Term lever;
    private final Term span;
    private final @Nullable SectionScan scan;

    public VierendeelBending(CutWeb cut, WeakAxisBending weakAxis) {
        Opening opening = cut.opening();
        spreadMatters = !cut.small() && opening.shape() != OpeningShape.CIRCULAR;
        this.weakAxis = weakAxis;
        tees = cut.equivalentTees();
        real = cut.tees();
        shape = opening.shape();
        lever = Term.given("a_eq", cut.aEq(), Unit.MM, "Table 6.1");
        span = cut.aEff();
        boolean scanned = cut.beam().settings().get(CircularMethod.SETTING) == CircularMethod.RADIAL
                && opening.stiffener() == null
                && (shape == OpeningShape.CIRCULAR || shape == OpeningShape.SINUSOIDAL);
        scan = scanned ? new SectionScan(opening, real) : null;
    }

    public Comparison check(OpeningForces forces) {
        Comparison worst = scan == null ? onEquivalentOpening(forces) : bySections(scan, forces);
        for (Side side : Side.values()) {
            OpeningForces.TeeLoad load = forces.load(side);
            if (load.points() > 0 || (load.spread() > 0 && spreadMatters)) {
                Term reaction = Term.given(
                        "V_add",
                        load.reaction() + load.spread() * span.value() / 2,
                        Unit.KN,
                        "shear from the loads on the tee");
                Term axial = force(tees, side, forces);
                Term moment = localMoment(load);
                TeeHinge.Moment left = tees.tee(side).hinge().moment(axial, reaction);
                Term limit = tees.tee(side).hinge().classLimit(axial, reaction.value(), moment.value());
                worst = worst.worse(Comparison.of(moment, left.resistance(), OpeningClauses.TEE_LOAD)
                        .with(left.sectionClass()));
                worst = limit == null ? worst : worst.worse(Comparison.of(reaction, limit, OpeningClauses.TEE_LOAD));
            }
        }
        return worst;
    }

    /** M_add of the loads on a tee that is fixed at both ends. */
    Term localMoment(OpeningForces.TeeLoad load) {
        Term spread = Term.given("q_Ed", load.spread(), Unit.KN_PER_M, "on the tee")
                .times(span.squared())
                .over(12);
        return (load.points() > 0 ? spread.plus(pointMoment(load.points())) : spread).named("M_add", Unit.KNM);
    }

    /** The top tee's share of the shear: by shear resistance, moved as far as a tee's bending demands. */
    public double topShare(OpeningForces forces) {
        return topShare(
                forces,
                real.top().shear().value()
                        / (real.top().shear().value() + real.bottom().shear().value()));
    }

    /** The share nearest to the given one that both tees can carry. */
    public double topShare(OpeningForces forces, double share) {
        if (isEven(forces) && Math.abs(share - 0.5) < 1e-12) {
            return 0.5;
        }
        double v = forces.shear();
        Term nTop = force(tees, Side.TOP, forces);
        Term nBottom = force(tees, Side.BOTTOM, forces);
        if (share * v <= lowCapacity(Side.TOP, nTop) && (1 - share) * v <= lowCapacity(Side.BOTTOM, nBottom)) {
            return share;
        }
        double top = capacity(Side.TOP, nTop);
        double bottom = capacity(Side.BOTTOM, nBottom);
        if (top + bottom == 0) {
            // Both are spent. The shear stays with the one that lasted longer, so that the posts do not seem to
            // recover.
            double excess = tees.top().resistance().used(nTop).value()
                    - tees.bottom().resistance().used(nBottom).value();
            return (1 - Math.signum(excess)) / 2;
        }
        if (v > top + bottom) {
            return top / (top + bottom);
        }
        return Math.max(1 - bottom / v, Math.min(top / v, share));
    }

    /** One tee's shear, named. */
    public static Term teeShear(Side side, Term shear, double topShare) {
        Term own = topShare == 0.5
                ? shear.over(2)
                : Term.given(
                                "k_" + side.subscript(),
                                side == Side.TOP ? topShare : 1 - topShare,
                                Unit.NONE,
                                "the tee's share of the shear")
                        .times(shear);
        return own.named("V_" + (topShare == 0.5 ? "T" : side.subscript()) + ",Ed", Unit.KN);
    }

    private Comparison onEquivalentOpening(OpeningForces forces) {
        Term v = forces.v();
        double points = forces.top().points() + forces.bottom().points();
        Term demand = (points > 0 ? v.times(lever).plus(pointMoment(points).times(2)) : v.times(lever))
                .named("M_vier,Ed", Unit.KNM);
        if (isEven(forces)) {
            Term n =
                    weakAxis.raised(forces.m().abs().over(tees.lever()), forces).named("N_T,Ed", Unit.KN);
            TeeHinge.Moment each = tees.top().hinge().moment(n, teeShear(Side.TOP, v, 0.5));
            Comparison even =
                    Comparison.of(demand, each.resistance().times(4).named("M_vier,Rd", Unit.KNM), clause(each, each));
            Term limit = tees.top().hinge().classLimit(n, v.value() / 2, demand.value() / 4);
            Comparison worst = limit == null
                    ? even
                    : even.worse(Comparison.of(
                                    v.times(lever).named("M_vier,Ed", Unit.KNM),
                                    limit.times(2).times(lever).named("M_vier,Rd", Unit.KNM),
                                    OpeningClauses.VIERENDEEL_CLASS)
                            .with(each.resistance()));
            return worst.with(each.sectionClass());
        }
        Term nTop = force(tees, Side.TOP, forces);
        Term nBottom = force(tees, Side.BOTTOM, forces);
        double top = lowCapacity(Side.TOP, nTop);
        double bottom = lowCapacity(Side.BOTTOM, nBottom);
        boolean highShear = v.value() > top + bottom;
        if (highShear) {
            top = capacity(Side.TOP, nTop);
            bottom = capacity(Side.BOTTOM, nBottom);
        }
        double share = top + bottom > 0 ? top / (top + bottom) : 0.5;
        TeeHinge.Moment upper = renamed(tees.top().hinge().moment(nTop, teeShear(Side.TOP, v, share)), Side.TOP);
        TeeHinge.Moment lower =
                renamed(tees.bottom().hinge().moment(nBottom, teeShear(Side.BOTTOM, v, share)), Side.BOTTOM);
        Comparison sum = Comparison.of(
                demand,
                upper.resistance().times(2).plus(lower.resistance().times(2)).named("M_vier,Rd", Unit.KNM),
                clause(upper, lower));
        if (highShear && v.value() > (top + bottom) * sum.utilisation() * (1 + 1e-9)) {
            // The sum overlooks that more shear would thin a stem further, or be too much for one tee.
            String remark = "the most that the tee carries in shear and bending together";
            Term carried =
                    Term.given("V_tT,max", top, Unit.KN, remark).plus(Term.given("V_bT,max", bottom, Unit.KN, remark));
            sum = Comparison.of(
                            v.times(lever).named("M_vier,Ed", Unit.KNM),
                            carried.times(lever).named("M_vier,Rd", Unit.KNM),
                            OpeningClauses.VIERENDEEL_SHARED)
                    .with(upper.resistance(), lower.resistance());
        }
        return sum.with(upper.sectionClass(), lower.sectionClass());
    }

    private Comparison bySections(SectionScan sections, OpeningForces forces) {
        double share = topShare(forces);
        Comparison worst = bySections(sections, Side.TOP, forces, share);
        if (!isEven(forces) || forces.bottom().points() > 0) {
            worst = worst.worse(bySections(sections, Side.BOTTOM, forces, share));
        }
        // The sections take their stems whole, which a long Class 4 stem does not allow.
        boolean slender = shape == OpeningShape.SINUSOIDAL
                && Math.max(real.top().sectionClass(), real.bottom().sectionClass()) == 4;
        return slender ? worst.worse(onEquivalentOpening(forces)) : worst;
    }

    private Comparison bySections(SectionScan sections, Side side, OpeningForces forces, double share) {
        double points = forces.load(side).points();
        return sections.worst(
                side,
                force(real, side, forces),
                teeShear(side, forces.v(), share),
                points > 0 ? pointMoment(points).named("M_add", Unit.KNM) : null);
    }

    private boolean isEven(OpeningForces forces) {
        return tees.areAlike() && forces.centre().n() == 0;
    }

    private Term force(Tees cut, Side side, OpeningForces forces) {
        return weakAxis.raised(cut.force(side, forces.n(), forces.m()), forces)
                .named("N_" + side.subscript() + ",Ed", Unit.KN);
    }

    private double lowCapacity(Side side, Term axial) {
        return Math.min(real.tee(side).shear().value(), tees.tee(side).hinge().lowShearCapacity(axial, lever.value()));
    }

    private double capacity(Side side, Term axial) {
        return Math.min(real.tee(side).shear().value(), tees.tee(side).hinge().shearCapacity(axial, lever.value()));
    }

    private Term pointMoment(double points) {
        return Term.given("P_Ed", points, Unit.KN, "point loads over the opening")
                .times(span)
                .over(8);
    }

    /** Like tees under unlike forces need a symbol each. */
    private TeeHinge.Moment renamed(TeeHinge.Moment moment, Side side) {
        return tees.areAlike() && moment.resistance() instanceof Term.Named named && named.definition() != null
                ? new TeeHinge.Moment(
                        named.definition().named("M_NV," + side.subscript() + ",Rd", Unit.KNM),
                        moment.sectionClass(),
                        moment.clause())
                : moment;
    }

    /** The less well evidenced of the two. */
    private Clause clause(TeeHinge.Moment top, TeeHinge.Moment bottom) {
        Clause clause = bottom.clause().basis().compareTo(top.clause().basis()) > 0 ? bottom.clause() : top.clause();
        return shape == OpeningShape.HEXAGONAL && clause.basis() != Basis.OWN
                ? OpeningClauses.VIERENDEEL_HEXAGON
                : clause;
    }
}
