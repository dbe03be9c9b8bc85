package org.castella.frames;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.castella.api.Verdict;
import org.castella.engine.model.section.SectionProperties;
import org.castella.frames.Outcome.Finding;

/** No change lowers a member's utilisation by more than 2 % or turns its fail into a pass; no neutral one raises it. */
final class ChangeProperty {
    private static final double TOLERANCE = 0.02;
    /** The 2 % is never of less than this: the utilisation of an idle bar is the rounding of its forces. */
    private static final double IDLE = 0.1;
    /** A member is relieved if a stress in it falls by this share of its greatest. */
    private static final double RELIEF = 0.005;

    private record Fault(double size, String text) {}

    private ChangeProperty() {}

    static List<Trial> trials(int seed, Source source, List<Change> changes, Path folder) {
        SteelFrame frame = Designer.rough(seed);
        Outcome before = Outcome.of(frame, source, Typing.LEAST, folder.resolve("before"));
        List<Trial> trials = new ArrayList<>();
        for (Change change : changes) {
            Changes.Changed changed = change.apply(frame, seed);
            if (!changed.frame().equals(frame)) {
                Outcome after = Outcome.of(changed.frame(), source, Typing.LEAST, folder.resolve("after"));
                List<String> faults = faults(change, compared(change, frame, changed.frame()), before, after);
                trials.add(new Trial(seed, source, Kind.label(change), changed.what(), faults));
            }
        }
        return trials;
    }

    static List<String> faults(Change change, List<Member> members, Outcome before, Outcome after) {
        if (!before.error().isEmpty() || !after.error().isEmpty()) {
            return List.of(before.error().isEmpty() ? "after, " + after.error() : "before, " + before.error());
        }
        List<Fault> faults = new ArrayList<>();
        for (Member member : members) {
            Finding was = before.finding(member);
            Finding now = after.finding(member);
            double rise = (now.utilisation() - was.utilisation()) / Math.max(was.utilisation(), IDLE);
            String both = " " + member.name() + " " + was + " -> " + now;
            if (was.verdict() == Verdict.FAIL && now.verdict() == Verdict.PASS) {
                faults.add(new Fault(2 - rise, "NOW PASSES" + both));
            } else if (rise < -TOLERANCE && (change.neutral() || !undecided(was, now))) {
                faults.add(new Fault(1 - rise, "lowered" + both));
            } else if (rise > TOLERANCE && change.neutral()) {
                faults.add(new Fault(rise / (1 + rise), "raised" + both));
            }
        }
        return faults.stream()
                .sorted(Comparator.comparingDouble(Fault::size).reversed())
                .map(Fault::text)
                .toList();
    }

    /** The members that both frames have, but for those that the change really relieves. */
    static List<Member> compared(Change change, SteelFrame before, SteelFrame after) {
        if (!change.movesLoad()) {
            return before.members();
        }
        FirstOrder was = new FirstOrder(before);
        FirstOrder now = new FirstOrder(after);
        return after.members().stream()
                .filter(member -> !relieved(before, member, was, now))
                .toList();
    }

    /** To lose its verdict is no help to a member. */
    private static boolean undecided(Finding was, Finding now) {
        return now.verdict() == Verdict.INCOMPLETE && was.verdict() != Verdict.INCOMPLETE;
    }

    private static boolean relieved(SteelFrame frame, Member member, FirstOrder was, FirstOrder now) {
        SectionProperties section = member.section().properties();
        // In an I-section a torque T makes a bimoment of up to T √(E I_w / G I_t), which bends each flange.
        double warping = member.section().open()
                ? 2
                        * Math.sqrt(2.6 * section.iw() / section.it())
                        / member.section().depth()
                : 1;
        List<ToDoubleFunction<Resultant>> stresses = List.of(
                at -> at.force().x() / section.area(),
                at -> -at.force().x() / section.area(),
                at -> Math.abs(at.moment().y()) / section.welY(),
                at -> Math.abs(at.moment().z()) / section.welZ(),
                at -> warping * Math.abs(at.moment().x()) / section.welZ());
        double greatest = 0;
        double fall = 0;
        for (ToDoubleFunction<Resultant> stress : stresses) {
            double before = was.greatest(frame.ultimate(), member, stress);
            greatest = Math.max(greatest, before);
            fall = Math.max(fall, before - now.greatest(frame.ultimate(), member, stress));
        }
        return fall > RELIEF * greatest;
    }
}
