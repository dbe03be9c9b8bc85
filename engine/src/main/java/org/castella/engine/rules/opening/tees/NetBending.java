package org.castella.engine.rules.opening.tees;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.section.Profile;
import org.castella.engine.result.Clause;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.opening.common.OpeningClauses;
import org.castella.engine.rules.opening.common.Side;
import org.castella.engine.rules.opening.common.SolidBeam;
import org.jspecify.annotations.Nullable;

/** Bending of the net section, with axial force. */
public final class NetBending {
    /**
     * The top yields when |M − N topArm| reaches its moment, the bottom when |M + N bottomArm| does.
     *
     * @param alike whether the two are one
     */
    private record Limits(Term top, Term topArm, Term bottom, Term bottomArm, boolean alike) {}

    private enum Kind {
        PLASTIC,
        ELASTIC,
        WHOLE_PLASTIC,
        WHOLE_ELASTIC
    }

    private final SolidBeam beam;
    private final Tees tees;
    private final WeakAxisBending weakAxis;
    private final @Nullable SolidWebClass solid;
    private final Map<Kind, Limits> limits = new EnumMap<>(Kind.class);

    public NetBending(CutWeb cut, WeakAxisBending weakAxis) {
        beam = cut.beam();
        tees = cut.tees();
        this.weakAxis = weakAxis;
        solid = cut.small() ? new SolidWebClass(beam) : null;
    }

    public Comparison check(InternalForces forces) {
        Kind kind = kind(forces.n(), forces.my());
        Limits limit = limits.computeIfAbsent(kind, this::limits);
        boolean biaxial = weakAxis.matters(forces);
        Term top = biaxial ? weakAxis.factor(forces).times(limit.top()) : limit.top();
        Term bottom = biaxial ? weakAxis.factor(forces).times(limit.bottom()) : limit.bottom();
        Term n = Term.given("N_Ed", forces.n(), Unit.KN);
        Term m = Term.given("M_Ed", forces.my(), Unit.KNM);
        boolean plain = limit.alike()
                && !biaxial
                && n.value() == 0
                && tees.top().plates().flatsArea() == 0;
        Clause clause = kind == Kind.WHOLE_PLASTIC || kind == Kind.WHOLE_ELASTIC
                ? OpeningClauses.BENDING_SMALL
                : plain ? OpeningClauses.BENDING : OpeningClauses.BENDING_BY_STATICS;
        if (n.value() == 0) {
            return Comparison.of(m, (limit.alike() ? top : top.min(bottom)).named("M_o,Rd", Unit.KNM), clause);
        }
        Term onTop = n.times(limit.topArm());
        Term onBottom = n.times(limit.bottomArm());
        Term left = forces.my() >= 0
                ? top.plus(onTop).min(bottom.minus(onBottom))
                : top.minus(onTop).min(bottom.plus(onBottom));
        Term squash =
                top.over(limit.topArm().abs()).min(bottom.over(limit.bottomArm().abs()));
        return Comparison.of(m, left.max(0).named("M_N,o,Rd", Unit.KNM), clause)
                .worse(Comparison.of(n, squash.named("N_o,Rd", Unit.KN), clause));
    }

    /** The share of the net section's squash load that an axial force uses. */
    public double axialRatio(double n) {
        return Math.abs(n)
                / (tees.top().area().value() * tees.top().steel().fyd().value()
                        + tees.bottom().area().value()
                                * tees.bottom().steel().fyd().value());
    }

    /** Only a compressed tee decides the class. Beside a small opening the web is still an internal part. */
    private Kind kind(double n, double m) {
        double lower = tees.bottomForce(n, m);
        boolean slenderFlange = false;
        boolean deepStem = false;
        for (Side side : Side.values()) {
            TeePlates plates = tees.tee(side).plates();
            if ((side == Side.TOP ? n - lower : lower) < 0) {
                slenderFlange |= plates.flangeClass() > 2;
                deepStem |= plates.isElasticInGlobalBending();
            }
        }
        int web = solid == null ? 4 : solid.under(n, m);
        if (web < 4) {
            return web == 3 || slenderFlange ? Kind.WHOLE_ELASTIC : Kind.WHOLE_PLASTIC;
        }
        return slenderFlange || deepStem ? Kind.ELASTIC : Kind.PLASTIC;
    }

    private Limits limits(Kind kind) {
        return switch (kind) {
            case PLASTIC -> couple();
            case ELASTIC -> elastic(plates -> plates.stemInCompression(3), "both stems cut to 14 ε t_w");
            case WHOLE_ELASTIC -> elastic(TeePlates::stem, "whole stems");
            case WHOLE_PLASTIC -> wholePlastic();
        };
    }

    /** The tees' squash loads over their lever, both stems cut to 10 ε t_w. */
    private Limits couple() {
        Term zTop = centroid(tees.top());
        Term zBottom = centroid(tees.bottom());
        Term lever = depth().minus(zTop).minus(zBottom).named("h_eff", Unit.MM);
        Term arm = beam.axis().minus(zTop).named("d_t", Unit.MM);
        return new Limits(
                tees.top().inGlobalBending().times(lever),
                lever.minus(arm).named("d_b", Unit.MM),
                tees.bottom().inGlobalBending().times(lever),
                arm,
                tees.areAlike());
    }

    private static Term centroid(Tee tee) {
        return Term.given(
                "z_" + tee.name(),
                tee.plates().profile(tee.plates().stemInCompression(2)).centroid(),
                Unit.MM,
                "centroid, from the outer face");
    }

    private Limits elastic(ToDoubleFunction<TeePlates> stem, String remark) {
        Profile net = net(tee -> tee.plates().profile(stem.applyAsDouble(tee.plates())));
        Term inertia = Term.given("I_o", net.iy(), Unit.MM4, "net section, " + remark);
        Term area = Term.given("A_o", net.area(), Unit.MM2);
        Term centroid = Term.given("z_o", net.centroid(), Unit.MM, "its centroid, from the top");
        Term top = inertia.over(centroid).named("W_el,t", Unit.MM3);
        Term bottom = inertia.over(depth().minus(centroid)).named("W_el,b", Unit.MM3);
        Term shift = beam.axis().minus(centroid).named("e_N", Unit.MM);
        return new Limits(
                top.times(tees.top().steel().fyd()),
                top.over(area).minus(shift),
                bottom.times(tees.bottom().steel().fyd()),
                bottom.over(area).plus(shift),
                tees.areAlike());
    }

    /** The net section's own plastic moment, and a straight line from it to the squash load. */
    private Limits wholePlastic() {
        Term fyd = beam.web().fyd();
        Profile net = net(tee -> new Profile(tee.plates().profile(tee.plates().stem()).layers().stream()
                .map(layer -> new Profile.Layer(
                        layer.from(),
                        layer.to(),
                        layer.width() * tee.steel().fyd().value() / fyd.value()))
                .toList()));
        Term modulus =
                Term.given("W_pl,o", net.wplY(), Unit.MM3, "net section, each half in proportion to its strength");
        Term arm = modulus.over(Term.given("A_o", net.area(), Unit.MM2));
        Term shift = Term.given(
                "e_N",
                beam.axis().value() - net.centroid(),
                Unit.MM,
                "from the net section's centroid down to the member's axis");
        return new Limits(modulus.times(fyd), arm.minus(shift), modulus.times(fyd), arm.plus(shift), true);
    }

    private Profile net(Function<Tee, Profile> plates) {
        return plates.apply(tees.top())
                .above(plates.apply(tees.bottom()).turnedOver(beam.section().depth()));
    }

    private Term depth() {
        return Term.given("h", beam.section().depth(), Unit.MM);
    }
}
