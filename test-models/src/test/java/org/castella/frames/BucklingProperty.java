package org.castella.frames;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.castella.api.Verdict;

/** No frame passes whole if the {@link Judge} finds that it buckles below its design load. */
final class BucklingProperty {
    static final String NAME = "buckling";

    private BucklingProperty() {}

    /**
     * A frame that buckles at 0.85 to 0.98 of its load. One sort of member is chosen for strength alone and the rest
     * are ample, so that little but the buckling stands between the frame and a pass.
     */
    static SteelFrame onTheBrink(int seed) {
        Dice dice = new Dice(seed, NAME);
        SteelFrame layout = Kind.layout(seed);
        SteelFrame ample = Designer.sized(
                dice.chance(0.4) ? layout.withEach(member -> member.withStated(Holds.NONE)) : layout, member -> 0.4);
        FirstOrder forces = new FirstOrder(ample);
        record Weakened(SteelFrame frame, double factor) {}
        Weakened weakest = dice.shuffled(ample.members()).stream()
                .filter(member -> member.bars().size() > 1
                        || member.design().freeTip()
                        || !member.loads().isEmpty())
                .sorted(Comparator.comparing(member -> member.bars().size() == 1))
                .map(Member::word)
                .distinct()
                .limit(dice.count(1, 2))
                .map(word -> ample.withEach(member -> member.word().equals(word)
                        ? member.withSection(Designer.forStrengthAlone(ample, forces, member, 0.6))
                        : member))
                .map(frame -> new Weakened(frame, new Judge(frame).least().factor()))
                .min(Comparator.comparingDouble(Weakened::factor))
                .orElseThrow();
        double scale = weakest.factor() / dice.between(0.85, 0.98);
        return weakest.frame().withLoads(load -> load.times(scale));
    }

    /** Tables show no releases or load levels, so there a pass is allowed if it says that it hangs on an assumption. */
    static Trial trial(int seed, SteelFrame frame, Source source, Path folder) {
        Judge.Buckling buckling = new Judge(frame).least();
        Outcome outcome = Outcome.of(frame, source, Typing.LEAST, folder);
        String what = String.format(Locale.ROOT, "%s at %.3f", buckling.name(), buckling.factor());
        if (!outcome.error().isEmpty()) {
            return new Trial(seed, source, NAME, what, List.of(outcome.error()));
        }
        boolean falsePass = buckling.factor() < 1
                && outcome.verdict() == Verdict.PASS
                && !(source == Source.TABLES && outcome.hangs());
        String fault = "PASSES WHOLE, " + outcome.findings().get(buckling.name());
        return new Trial(seed, source, NAME, what, falsePass ? List.of(fault) : List.of());
    }
}
