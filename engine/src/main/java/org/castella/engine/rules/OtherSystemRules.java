package org.castella.engine.rules;

import java.util.List;
import org.castella.engine.check.Findings;
import org.castella.engine.check.Rule;
import org.castella.engine.check.Subject;
import org.castella.engine.rules.aluminium.AluminiumRules;
import org.castella.engine.rules.filled.FilledTubeRules;
import org.castella.engine.rules.joint.JointRules;
import org.castella.engine.settings.Setting;

/** Filled tubes, aluminium tubes, and the joints of tubes. */
public final class OtherSystemRules implements Rule {
    private final JointRules joints = new JointRules();

    /** The joints come before aluminium, whose design chart shows their resistance. */
    private final List<Rule> rules = List.of(new FilledTubeRules(), joints, new AluminiumRules(joints::seats));

    @Override
    public void check(Subject subject, Findings findings) {
        rules.forEach(rule -> rule.check(subject, findings));
    }

    @Override
    public List<Setting> settings() {
        return rules.stream().flatMap(rule -> rule.settings().stream()).toList();
    }
}
