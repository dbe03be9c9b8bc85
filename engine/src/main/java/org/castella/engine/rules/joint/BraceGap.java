package org.castella.engine.rules.joint;

import org.castella.engine.base.settings.Settings;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;

/**
 * The gap between the two braces of a joint.
 *
 * @param modelled as the bars' axes give it
 * @param made as it is fabricated
 * @param least t_1 + t_2, which leaves room for the welds
 */
record BraceGap(double modelled, double made, double least) {
    static BraceGap of(TubeJoint joint, Settings settings) {
        double modelled = joint.gap();
        double given = settings.get(JointRules.GAP);
        return new BraceGap(
                modelled,
                given > 0 ? Math.max(modelled, given) : modelled,
                joint.braces().stream().mapToDouble(TubeArm::t).sum());
    }

    boolean isOpened() {
        return made > modelled;
    }

    boolean overlaps() {
        return made < 0;
    }

    /** The gap that the formulas use. It is never below the least allowed, which would raise k_g outside its range. */
    Term inFormulas() {
        return made < 0.999 * least
                ? Term.given("g", least, Unit.MM, "the least allowed, in place of " + Unit.MM.text(made))
                : Term.given("g", made, Unit.MM, isOpened() ? "by the setting jointGap" : "from the model");
    }
}
