package org.castella.engine.rules;

import java.util.List;
import org.castella.engine.check.Findings;
import org.castella.engine.check.Rule;
import org.castella.engine.check.Subject;
import org.castella.engine.rules.slender.SlenderWebs;
import org.castella.engine.rules.strength.StrengthMethods;

/** The methods that are shown for comparison and never govern. */
public final class ComparisonRules implements Rule {
    private static final List<Rule> RULES = List.of(new StrengthMethods(), new SlenderWebs());

    @Override
    public void check(Subject subject, Findings findings) {
        if (!findings.isScreening()) {
            RULES.forEach(rule -> rule.check(subject, findings));
        }
    }
}
