package org.castella.engine.rules;

import org.castella.engine.check.Findings;
import org.castella.engine.check.Rule;
import org.castella.engine.check.Subject;

/** The methods that are shown for comparison and never govern. */
public final class ComparisonRules implements Rule {
    @Override
    public void check(Subject subject, Findings findings) {}
}
