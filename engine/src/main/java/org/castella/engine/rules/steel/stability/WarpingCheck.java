package org.castella.engine.rules.steel.stability;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.castella.engine.base.trace.Term;
import org.castella.engine.result.CheckId;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.section.shape.SteelSection;
import org.castella.engine.rules.steel.stability.bending.BeamBuckling;
import org.castella.engine.rules.steel.stability.bending.LateralMode;
import org.castella.engine.rules.steel.torsion.OpenTorsion;
import org.castella.engine.rules.steel.torsion.TwistedMember;
import org.castella.engine.rules.steel.torsion.WarpingInteraction;
import org.jspecify.annotations.Nullable;

/** Makes {@code member.warping}: the buckling checks of a twisted open section, with its torsion added. */
record WarpingCheck(Subject subject, SteelSection section, BeamBuckling beam) {
    /**
     * Compression below this share of the buckling resistance is ignored, so that the section checks alone cover a held
     * beam.
     */
    private static final double NEGLIGIBLE_COMPRESSION = 0.02;

    /** The trace of torsion in any space frame adds less than this, and would only hide the check that governs. */
    private static final double NEGLIGIBLE = 0.005;

    /** @param lateral {@code member.lateral} of a case, or null where that does not arise */
    void check(
            List<BucklingCase> cases,
            Function<BucklingCase, @Nullable DoubleFunction<Comparison>> lateral,
            Findings findings) {
        OpenTorsion torsion = OpenTorsion.of(subject);
        ScalableComparison.sweep(findings, subject.member(), CheckId.MEMBER_WARPING, cases, state -> {
            DoubleFunction<Comparison> bent = lateral.apply(state);
            TwistedMember twisted = bent != null || isCompressed(state) ? torsion.under(state.loading()) : null;
            DoubleFunction<Comparison> untwisted = twisted == null ? null : untwisted(state, bent);
            if (twisted == null || untwisted == null) {
                return null;
            }
            WarpingInteraction sum = new WarpingInteraction(
                    twisted,
                    state.moduli().wz(),
                    section.fy().over(subject.factors().gammaM1()),
                    state.minorMoment(),
                    criticalShare(state));
            Comparison without = untwisted.apply(1);
            double with = sum.at(1, without).utilisation();
            boolean turnsVerdict = with > 1 && without.utilisation() <= 1;
            return with - without.utilisation() < NEGLIGIBLE && !turnsVerdict
                    ? null
                    : factor -> sum.at(factor, untwisted.apply(factor));
        });
    }

    private @Nullable DoubleFunction<Comparison> untwisted(
            BucklingCase state, @Nullable DoubleFunction<Comparison> bent) {
        if (state.asStrut() == null || (state.compression() == 0 && state.minorMoment() == 0)) {
            return bent;
        }
        BeamColumn column = new BeamColumn(subject, section, state, beam);
        return bent == null ? column::at : factor -> bent.apply(factor).worse(column.at(factor));
    }

    private boolean isCompressed(BucklingCase state) {
        return state.asStrut() != null
                && state.strutModes()
                        .anyMatch(mode -> state.compression()
                                > NEGLIGIBLE_COMPRESSION * mode.resistance().value());
    }

    /** M_y,Ed/M_cr + N_Ed/N_cr, each from its slenderness. */
    private double criticalShare(BucklingCase state) {
        double fy = section.fy().value();
        LateralMode lateral = state.lateral();
        double share = lateral == null
                ? 0
                : lateral.at().stress() / fy * lateral.slenderness().squared().value();
        if (state.asStrut() == null || state.compression() == 0) {
            return share;
        }
        Term area = state.moduli().area();
        double slenderness = Math.max(
                state.aboutZ().slenderness().value(),
                state.twisting().slenderness().value());
        return share + state.compression() / (area.value() * fy) * slenderness * slenderness;
    }
}
