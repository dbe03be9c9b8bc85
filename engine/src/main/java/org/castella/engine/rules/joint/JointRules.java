package org.castella.engine.rules.joint;

import java.util.List;
import java.util.Set;
import org.castella.engine.base.settings.Setting;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.member.Member;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.PerModel;
import org.castella.engine.rules.check.Rule;
import org.castella.engine.rules.check.Subject;

/** The {@code joint.*} checks, which are made on the braces. */
public final class JointRules implements Rule {
    public static final Setting.Flag CHECKED = new Setting.Flag(
            "tubeJoints", "Tubes that meet are welded straight to each other, and their joints are checked", true);
    public static final Setting.Quantity GAMMA_M5 = new Setting.Quantity(
            "gammaM5", "Partial factor on tube joints, of steel and of aluminium", 1.0, 1.0, 2.0, Unit.NONE);
    public static final Setting.Quantity GAP = new Setting.Quantity(
            "jointGap",
            "The least gap that K and N joints are made with, where the model has less; 0 takes the model as it is",
            0,
            0,
            500,
            Unit.MM);

    private final PerModel<JointIndex> index = new PerModel<>(JointIndex::new);

    @Override
    public void check(Subject subject, Findings findings) {
        Member member = subject.member();
        if (!TubesAtNodes.isTube(member)
                || member.bars().isEmpty()
                || subject.uls().isEmpty()) {
            return;
        }
        JointIndex found = index.of(subject.model());
        List<TubeJoint> joints = found.joints(member);
        if (!subject.settings().get(CHECKED)) {
            if (!joints.isEmpty() || found.isUnplaced(member)) {
                findings.note(JointNote.TUBE_CONNECTION_NOT_CHECKED.note(
                        "The setting tubeJoints is false, so its joints are not checked."));
            }
            return;
        }
        if (found.isUnplaced(member)) {
            findings.note(
                    JointNote.JOINTS_NOT_FOUND.note(
                            "The inputs do not place its nodes. If it is a brace of a welded truss, its joints are not checked."));
        }
        BraceChecks.check(subject, joints, findings);
    }

    @Override
    public List<Setting> settings() {
        return List.of(CHECKED, GAMMA_M5, GAP);
    }

    /** Where along a member braces sit on it. */
    public List<Double> seats(Subject subject) {
        return subject.member().bars().isEmpty()
                ? List.of()
                : index.of(subject.model()).seats(subject.member());
    }

    /** The members whose checks cover a chord's wall at its joints. */
    public Set<String> bracesOn(Subject subject) {
        return TubesAtNodes.isTube(subject.member()) && subject.settings().get(CHECKED)
                ? index.of(subject.model()).bracesOn(subject.member())
                : Set.of();
    }
}
