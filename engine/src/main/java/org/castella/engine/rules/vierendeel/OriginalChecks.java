package org.castella.engine.rules.vierendeel;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.result.Basis;
import org.castella.engine.result.Check;
import org.castella.engine.result.Clause;
import org.castella.engine.result.OriginalCheck;
import org.castella.engine.result.Place;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.Rule;
import org.castella.engine.rules.check.Subject;

/**
 * Keeps the original model's checks for a member whose forces came back from a sub-model. The sub-model lacks the
 * member's run and what holds it, so wherever the original check was worse, that one stands. This rule must come after
 * those that check the member alone.
 */
public final class OriginalChecks implements Rule {
    private static final Clause CLAUSE = Clause.of(
            "Castella", "sub-models", "The original model's check, raised with the returned forces", Basis.OWN);

    /** Two utilisations within this factor of each other are taken as the same check, made twice. */
    private static final double ALIKE = 1.02;

    @Override
    public void check(Subject subject, Findings findings) {
        ForeignForces.of(subject).ifPresent(foreign -> foreign.original().forEach(check -> add(check, findings)));
    }

    private static void add(OriginalCheck original, Findings findings) {
        double alone = findings.checks().stream()
                .filter(check -> check.id().equals(original.id()) && check.decides())
                .mapToDouble(Check::utilisation)
                .max()
                .orElse(0);
        Comparison comparison = Comparison.interaction(
                Term.given("u_0", original.utilisation(), Unit.NONE, "in the original model, over the member's run")
                        .times(Term.given("k", original.rise(), Unit.NONE, "by which the returned forces are greater"))
                        .named("u", Unit.NONE),
                CLAUSE);
        double utilisation = comparison.utilisation();
        if (utilisation > ALIKE * alone || (utilisation > 1 && alone <= 1)) {
            findings.add(
                    original.id(),
                    Place.at(original.x()),
                    original.combination(),
                    comparison,
                    factor -> factor * utilisation);
        }
    }
}
