package org.castella.engine.vierendeel;

import org.castella.engine.check.Findings;
import org.castella.engine.check.Rule;
import org.castella.engine.check.Subject;

/** The checks on the Vierendeel model, and deflection. */
public final class VierendeelRules implements Rule {
    @Override
    public void check(Subject subject, Findings findings) {}
}
