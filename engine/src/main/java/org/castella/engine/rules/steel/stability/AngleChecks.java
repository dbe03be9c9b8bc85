package org.castella.engine.rules.steel.stability;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.castella.engine.assembly.members.ChordFixity;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.Angle;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Clause;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.PerModel;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.section.shape.Classification;
import org.castella.engine.rules.steel.section.shape.SteelSection;
import org.castella.engine.rules.steel.stability.bending.AngleBeamBuckling;
import org.castella.engine.rules.steel.stability.bending.LateralMode;
import org.castella.engine.rules.steel.stability.compression.AngleStrutBuckling;
import org.castella.engine.rules.steel.stability.compression.StrutBuckling;
import org.castella.engine.rules.steel.stability.compression.StrutMode;
import org.castella.engine.rules.steel.torsion.OpenTorsion;
import org.castella.engine.rules.steel.torsion.TwistedMember;
import org.castella.engine.rules.steel.torsion.WarpingInteraction;
import org.jspecify.annotations.Nullable;

/** The {@code member.*} checks of an angle. Its cases hold moments about the principal axes, M_u as M_y and M_v as M_z. */
record AngleChecks(Subject subject, SteelSection section, Angle angle, Findings findings) {
    /** @param fixity is asked only about a compressed angle that could earn the end fixity of BB.1.2 */
    void check(List<BucklingCase> cases, PerModel<ChordFixity> fixity) {
        boolean heldByChords = cases.stream().anyMatch(state -> state.compression() > 0)
                && ChordFixity.couldEarn(subject.member())
                && fixity.of(subject.model()).isEarnedBy(subject.member());
        IdentityHashMap<BucklingCase, AngleStrutBuckling> struts = new IdentityHashMap<>();
        Function<BucklingCase, AngleStrutBuckling> strutOf = state -> struts.computeIfAbsent(
                state,
                unused -> new AngleStrutBuckling(
                        subject,
                        section,
                        angle,
                        state.strut(),
                        state.moduli().area(),
                        state.swayForce(),
                        heldByChords));
        List<BucklingCase> compressed =
                cases.stream().filter(state -> state.compression() > 0).toList();
        compression(CheckId.MEMBER_FLEXURAL_Y, compressed, strutOf, strut -> strut.y);
        compression(CheckId.MEMBER_FLEXURAL_Z, compressed, strutOf, strut -> strut.z);
        compression(CheckId.MEMBER_FLEXURAL_V, compressed, strutOf, strut -> strut.v);
        compression(CheckId.MEMBER_TORSIONAL, compressed, strutOf, strut -> strut.twisting);
        ScalableComparison.sweep(findings, subject.member(), CheckId.MEMBER_LATERAL, cases, AngleChecks::lateral);

        OpenTorsion torsion = OpenTorsion.of(subject);
        List<BucklingCase> combined = cases.stream()
                .filter(state -> state.compression() > 0
                        ? state.critical().isBent() || state.minorMoment() > 0
                        : state.lateral() != null && state.minorMoment() > 0)
                .toList();
        ScalableComparison.sweep(findings, subject.member(), CheckId.MEMBER_INTERACTION, combined, state -> {
            DoubleFunction<Comparison> sum = interaction(state, strutOf.apply(state));
            TwistedMember twisted = torsion.under(state.loading());
            if (twisted == null) {
                return sum;
            }
            WarpingInteraction withTorsion =
                    new WarpingInteraction(twisted, state.moduli().wz(), strength(), state.minorMoment(), 0);
            return factor -> withTorsion.at(factor, sum.apply(factor));
        });
        if (!combined.isEmpty()) {
            findings.note(BucklingAssumptions.extendedInteraction());
        }
        if (!compressed.isEmpty() && !subject.member().design().connection().isKnown()) {
            findings.note(
                    StabilityNote.ANGLE_ENDS_ASSUMED.note(
                            "The angle is taken to be connected by one leg, by a weld or two bolts. Its slenderness allows for that eccentricity, but not for any fixity."));
        }
    }

    private void compression(
            CheckId id,
            List<BucklingCase> cases,
            Function<BucklingCase, AngleStrutBuckling> strutOf,
            Function<AngleStrutBuckling, StrutMode> modeOf) {
        ScalableComparison.sweep(findings, subject.member(), id, cases, state -> {
            AngleStrutBuckling strut = strutOf.apply(state);
            StrutMode mode = modeOf.apply(strut);
            Clause clause = id.equals(CheckId.MEMBER_TORSIONAL) ? StrutBuckling.TORSIONAL : strut.clause();
            return !mode.arises()
                    ? null
                    : factor -> Comparison.of(state.axialForce(factor), mode.resistance(), clause)
                            .with(state.critical().sectionClass().working());
        });
    }

    private static @Nullable DoubleFunction<Comparison> lateral(BucklingCase state) {
        LateralMode lateral = state.lateral();
        return lateral == null
                ? null
                : factor -> Comparison.of(major(state, factor), lateral.resistance(), AngleBeamBuckling.CLAUSE)
                        .with(lateral.at().sectionClass().working())
                        .at(lateral.at().x());
    }

    /** Eqs. 6.61 and 6.62 about u and v. The diagram's shape counts only between two ends that hold the angle both ways. */
    private DoubleFunction<Comparison> interaction(BucklingCase state, AngleStrutBuckling strut) {
        Member member = subject.member();
        LateralMode lateral = state.lateral();
        BayBracing bracing = BayBracing.of(subject, state);
        boolean oneBay = bracing.inPlane() == BayBracing.Kind.BRACED
                && bracing.sideways() == BayBracing.Kind.BRACED
                && member.restraints()
                        .inPlane(member.length())
                        .equals(member.restraints().sideways(member.length()));
        AnnexBFactors annex = new AnnexBFactors(
                subject,
                oneBay ? bracing : new BayBracing(BayBracing.Kind.UNKNOWN, BayBracing.Kind.UNKNOWN),
                state.diagram(),
                state.minorMoment(),
                AnnexBFactors.Shape.OTHER,
                true);
        Term aboutU = lateral != null
                ? lateral.resistance()
                : state.moduli().wy().times(strength()).named("M_u,Rd", Unit.KNM);
        Term aboutV = state.moduli().wz().times(strength()).named("M_v,Rd", Unit.KNM);
        Classification sectionClass = state.critical().sectionClass();
        StrutMode weakest = strut.weakest();
        boolean plastic = sectionClass.isPlastic() && angle.h() == angle.b();
        return factor -> {
            Term axial = state.axialForce(factor);
            Term major = major(state, factor).over(aboutU).named("m_u", Unit.NONE);
            Term minor = Term.given("M_v,Ed", factor * state.minorMoment(), Unit.KNM)
                    .over(aboutV)
                    .named("m_v", Unit.NONE);
            InteractionFactors k =
                    annex.factors(new InteractionFactors.Inputs(axial, strut.u, weakest, plastic, major, minor));
            Term first =
                    axial.over(strut.u.resistance()).plus(k.yy().times(major)).plus(k.yz().times(minor));
            Term second =
                    axial.over(weakest.resistance()).plus(k.zy().times(major)).plus(k.zz().times(minor));
            Term worse = first.named("eta_u", Unit.NONE, "eq. 6.61, with u for y and v for z")
                    .max(second.named("eta_v", Unit.NONE, "eq. 6.62"));
            return Comparison.interaction(worse.named("eta_member", Unit.NONE), annex.clause())
                    .with(sectionClass.working())
                    .at(state.critical().x());
        };
    }

    private Term strength() {
        return section.fy().over(subject.factors().gammaM1());
    }

    private static Term major(BucklingCase state, double factor) {
        return Term.given("M_u,Ed", factor * Math.abs(state.critical().moment()), Unit.KNM);
    }
}
