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
record Scaled(String combination, DoubleFunction<Comparison> at, double factor) implements LoadState<Scaled> {
    /** Prepares each case once, and keeps the worst. The function gives null where the check does not arise. */
    static Optional<Check> sweep(
            Findings findings,
            Member member,
            CheckId id,
            List<Case> cases,
            Function<Case, @Nullable DoubleFunction<Comparison>> prepare) {
        List<Scaled> states = new ArrayList<>();
        for (Case state : cases) {
            DoubleFunction<Comparison> at = prepare.apply(state);
            if (at != null) {
                states.add(new Scaled(state.loading().combination(), at, 1));
            }
        }
        return findings.sweep(
                id, Place.at(member.length() / 2), states, state -> state.at().apply(state.factor()));
    }

    @Override
    public Scaled times(double multiple) {
        return new Scaled(combination, at, factor * multiple);
    }
}
