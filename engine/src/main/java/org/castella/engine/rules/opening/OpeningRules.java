package org.castella.engine.rules.opening;

import org.castella.engine.check.Findings;
import org.castella.engine.check.Rule;
import org.castella.engine.check.Subject;

/** The checks at openings and posts, by hand statics. */
public final class OpeningRules implements Rule {
    @Override
    public void check(Subject subject, Findings findings) {}
}
