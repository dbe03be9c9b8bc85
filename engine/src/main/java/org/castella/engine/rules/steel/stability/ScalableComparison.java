package org.castella.engine.rules.steel.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.castella.engine.model.forces.LoadState;
import org.castella.engine.model.member.Member;
import org.castella.engine.result.Check;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Place;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.check.Findings;
import org.jspecify.annotations.Nullable;

/** One combination's comparison at any multiple of its forces. */
record ScalableComparison(String combination, DoubleFunction<Comparison> at, double factor)
        implements LoadState<ScalableComparison> {
    /** Prepares each case once, and keeps the worst. The function gives null where the check does not arise. */
    static Optional<Check> sweep(
            Findings findings,
            Member member,
            CheckId id,
            List<BucklingCase> cases,
            Function<BucklingCase, @Nullable DoubleFunction<Comparison>> prepare) {
        List<ScalableComparison> states = new ArrayList<>();
        for (BucklingCase state : cases) {
            DoubleFunction<Comparison> at = prepare.apply(state);
            if (at != null) {
                states.add(new ScalableComparison(state.loading().combination(), at, 1));
            }
        }
        return findings.sweep(
                id, Place.at(member.length() / 2), states, state -> state.at().apply(state.factor()));
    }

    @Override
    public ScalableComparison times(double multiple) {
        return new ScalableComparison(combination, at, factor * multiple);
    }
}
