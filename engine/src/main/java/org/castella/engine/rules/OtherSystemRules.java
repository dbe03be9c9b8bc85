package org.castella.engine.rules;

import org.castella.engine.check.Findings;
import org.castella.engine.check.Rule;
import org.castella.engine.check.Subject;

/** Filled tubes, aluminium, tube joints, and the methods that are shown for comparison. */
public final class OtherSystemRules implements Rule {
    @Override
    public void check(Subject subject, Findings findings) {}
}
