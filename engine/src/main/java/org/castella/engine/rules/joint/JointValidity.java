package org.castella.engine.rules.joint;

import java.util.List;
import java.util.Optional;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.material.Steel;
import org.castella.engine.rules.tube.BrokenLimits;
import org.castella.engine.rules.tube.TubeForces;

/**
 * The range in which the rules for tube joints hold: EN 1993-1-8, 7.1 and Table 7.1. Đuričić keeps its geometric limits
 * for aluminium.
 */
final class JointValidity {
    private JointValidity() {}

    /** The limits that the joint breaks, as far as they concern this brace. An overlap is not among them. */
    static List<String> breaches(TubeJoint joint, TubeArm brace, List<JointForces> forces, Settings settings) {
        TubeArm chord = joint.chord();
        BrokenLimits limits = new BrokenLimits()
                .between("d_1/d_0", brace.d() / chord.d(), 0.2, 1, Unit.NONE)
                .between(
                        "d_0/t_0",
                        chord.d() / chord.t(),
                        10,
                        slenderest(chord, forces.stream().anyMatch(state -> state.preload() > TubeForces.LEAST_FORCE)),
                        Unit.NONE)
                .atMost(
                        "d_1/t_1",
                        brace.d() / brace.t(),
                        slenderest(brace, forces.stream().anyMatch(state -> state.force() < -TubeForces.LEAST_FORCE)),
                        Unit.NONE)
                .atLeast("the angle to the chord", Math.asin(joint.sine(brace)), Math.toRadians(30), Unit.DEGREES);
        if (chord.member().material() instanceof Steel) {
            limits.between("the chord's wall", chord.t(), 2.5, 25, Unit.MM)
                    .atLeast("the brace's wall", brace.t(), 2.5, Unit.MM)
                    .atMost("f_y0", ChordWall.strength(chord), 460, Unit.MPA);
        }
        if (joint.braces().size() == 2) {
            BraceGap gap = BraceGap.of(joint, settings);
            if (!gap.overlaps()) {
                limits.atLeast("the gap", gap.made(), gap.least(), Unit.MM);
            }
        }
        return limits.breaches();
    }

    /** 5.1.5(5) to (7): within the limits the joint may ignore the eccentricity's moment; a compressed chord never may. */
    static Optional<Note> eccentricity(TubeJoint joint, String name, Settings settings) {
        if (joint.braces().size() != 2) {
            return Optional.empty();
        }
        BraceGap gap = BraceGap.of(joint, settings);
        double ratio = joint.eccentricity(gap.made()) / joint.chord().d();
        List<String> breaches = new BrokenLimits()
                .between("e/d_0", ratio, -0.55, 0.25, Unit.NONE)
                .breaches();
        if (!gap.isOpened()) {
            return breaches.stream()
                    .findFirst()
                    .map(breach -> JointNote.JOINT_ECCENTRIC.note(
                            "In " + name + ", " + breach + ". It is checked with the moments that the model gives."));
        }
        String opened = "To open the gap of " + name + " from " + Unit.MM.text(gap.modelled()) + " to "
                + Unit.MM.text(gap.made());
        return Optional.of(
                breaches.isEmpty()
                        ? JointNote.JOINT_ECCENTRIC.note(opened + " takes e/d_0 = " + Numbers.text(ratio)
                                + ", whose moment is not in the forces.")
                        : JointNote.JOINT_OUT_OF_RANGE.note(
                                opened + ", " + breaches.get(0) + ", and its moment is not in the forces."));
    }

    /** The greatest d/t. A compressed tube must also be of class 1 or 2. */
    private static double slenderest(TubeArm tube, boolean compressed) {
        return compressed ? Math.min(50, 70 * 235 / ChordWall.strength(tube)) : 50;
    }
}
