package org.castella.engine.rules.steel.stability.bending;

import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.mechanics.buckling.LateralBuckling;
import org.castella.engine.mechanics.buckling.ThinWalledSection;
import org.castella.engine.mechanics.buckling.TransverseLoads;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.section.Angle;
import org.castella.engine.result.Basis;
import org.castella.engine.result.Clause;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.section.shape.SteelSection;
import org.castella.engine.rules.strut.BucklingCurve;
import org.jspecify.annotations.Nullable;

/** Lateral-torsional buckling of an angle that is bent about u. */
public final class AngleBeamBuckling {
    public static final Clause CLAUSE = Clause.of(
            "EN 1993-1-1", "6.3.2.2", "Lateral-torsional buckling of an angle about its major axis", Basis.STANDARD);

    private final Subject subject;
    private final SteelSection section;
    /** One model for an equal angle. An unequal angle has two, one for each way up. */
    private final List<LateralBuckling> elements;

    public AngleBeamBuckling(Subject subject, SteelSection section, Angle angle) {
        this.subject = subject;
        this.section = section;
        Member member = subject.member();
        elements = (angle.h() == angle.b() ? Stream.of(1) : Stream.of(1, -1))
                .map(sign -> new LateralBuckling(
                        member.length(),
                        stiffness(member, sign),
                        againstTwist(member),
                        subject.loaded().steps().stream()
                                .map(step ->
                                        new LateralBuckling.Step(step.from(), step.to(), stiffness(step.other(), sign)))
                                .filter(step -> step.section().bending() > 0)
                                .toList(),
                        List.of()))
                .toList();
    }

    private static ThinWalledSection stiffness(Member member, int sign) {
        return member.section() instanceof Angle angle
                ? ThinWalledSection.principal(angle, member.material(), sign)
                : ThinWalledSection.of(member);
    }

    /** A point that is held along y alone is not held along u, so between the ends only forks count. */
    private static Restraints againstTwist(Member member) {
        Restraints given = member.restraints();
        List<Double> forks = LateralBuckling.forks(member.length(), given);
        return new Restraints(
                new Restraints.Flange(given.top().continuous(), forks),
                new Restraints.Flange(given.bottom().continuous(), forks),
                given.start(),
                given.end(),
                given.stated(),
                given.holds().stream()
                        .filter(hold ->
                                hold.isFork() || Math.min(hold.x(), member.length() - hold.x()) < Restraints.SAME_PLACE)
                        .toList());
    }

    /**
     * Null where it cannot buckle.
     *
     * @param loading in the principal axes
     */
    public @Nullable LateralMode under(Loading loading, CriticalSection at) {
        List<SpanLoad> loads = TransverseLoads.of(subject.member(), loading);
        double factor = elements.stream()
                .mapToDouble(element -> element.underBending(loading.diagram(), loads))
                .min()
                .orElseThrow();
        if (Double.isInfinite(factor)) {
            return null;
        }
        Term characteristic = at.moduli().wy().times(section.fy()).named("M_u,Rk", Unit.KNM);
        Term critical = Term.given("M_cr", factor * Math.abs(at.moment()), Unit.KNM, "by eigenvalue, about u");
        Term slenderness = LateralMode.slenderness(characteristic, critical);
        return LateralMode.of(
                at,
                slenderness,
                BucklingCurve.D.chi(slenderness, "LT"),
                characteristic,
                subject.factors().gammaM1());
    }
}
