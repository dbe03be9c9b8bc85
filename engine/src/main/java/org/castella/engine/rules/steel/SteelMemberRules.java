package org.castella.engine.rules.steel;

import org.castella.engine.check.Findings;
import org.castella.engine.check.Rule;
import org.castella.engine.check.Subject;

/** The checks of steel sections, webs and whole members. */
public final class SteelMemberRules implements Rule {
    @Override
    public void check(Subject subject, Findings findings) {}
}
