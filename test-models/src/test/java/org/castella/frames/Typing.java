package org.castella.frames;

import static org.castella.frames.Drawn.decimal;
import static org.castella.frames.FrameYaml.list;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/** How much the engineer types under {@code members}. */
enum Typing {
    /** Only what the drawing cannot show: slabs, stiffeners, and purlins beside a plane frame. */
    LEAST,
    /** Every physical member, with all that holds it and its buckling lengths. */
    FULL;

    /** EN 1993-1-1, 5.2.1(3). */
    private static final double STIFF_FRAME = 10;

    /** @param firstOrder whether the forces leave out the sway, so that the buckling lengths must allow for it */
    List<String> lines(SteelFrame frame, IntFunction<String> barName, boolean firstOrder) {
        ToDoubleFunction<Member> lengthY = this == FULL && firstOrder
                ? swayLengths(frame)
                : member -> member.design().lengthY();
        List<String> lines = new ArrayList<>();
        for (Member member : frame.members()) {
            if (this == LEAST && member.stated().isEmpty()) {
                continue;
            }
            Holds holds = this == FULL ? member.design().holds() : member.stated();
            lines.add("  - name: " + frame.labels().member(member));
            lines.add("    bars: " + list(member.bars().stream().map(bar -> barName.apply(bar.id()))));
            List<String> restraints = restraints(frame, member, holds);
            if (!restraints.isEmpty()) {
                lines.add("    restraints: {" + String.join(", ", restraints) + "}");
            }
            if (!holds.stiffeners().isEmpty()) {
                lines.add("    stiffeners: [{at: " + places(frame, member, holds.stiffeners())
                        + ", width: 50, thickness: 12, sides: 2}]");
            }
            if (this == FULL) {
                lines.add("    bucklingLength: {y: " + decimal(Math.rint(lengthY.applyAsDouble(member))) + "}");
            }
        }
        if (!lines.isEmpty()) {
            lines.add(0, "members:");
        }
        return lines;
    }

    private List<String> restraints(SteelFrame frame, Member member, Holds holds) {
        List<String> keys = new ArrayList<>();
        if (holds.slab()) {
            keys.add("top: continuous");
        } else if (!holds.top().isEmpty()) {
            keys.add("top: {at: " + places(frame, member, holds.top()) + "}");
        } else if (this == FULL) {
            keys.add("top: none");
        }
        if (!holds.bottom().isEmpty()) {
            keys.add("bottom: {at: " + places(frame, member, holds.bottom()) + "}");
        }
        if (this == FULL && member.design().freeTip()) {
            keys.add("end: free");
        }
        return keys;
    }

    /** A member of one bar starts where that bar does. Rounding down keeps a place at the tip on the member. */
    private static String places(SteelFrame frame, Member member, List<Integer> nodes) {
        boolean backwards = member.bars().size() == 1 && member.bars().get(0).reversed();
        return list(nodes.stream()
                .map(node -> frame.distance(member, node))
                .map(x -> backwards ? frame.length(member) - x : x)
                .sorted()
                .map(x -> decimal(Math.floor(1e3 * x + 1e-6) / 1e3)));
    }

    /** A sway column's length is that at which its force at the frame's critical load is Euler's. */
    private static ToDoubleFunction<Member> swayLengths(SteelFrame frame) {
        SteelFrame inPlane = frame.withEach(member ->
                member.design().sways() ? member.withSection(member.section().stiffSideways()) : member);
        Judge.Buckling sway = new Judge(inPlane).least(member -> member.design().sways());
        FirstOrder forces = new FirstOrder(frame);
        return member -> {
            double force = forces.greatest(
                    List.of(sway.combination()), member, at -> at.force().x());
            if (sway.factor() >= STIFF_FRAME || !member.design().sways() || !frame.upright(member) || force == 0) {
                return member.design().lengthY();
            }
            double rigidity = Profile.E * member.section().properties().iy();
            return Math.max(member.design().lengthY(), Math.PI * Math.sqrt(rigidity / (sway.factor() * force)));
        };
    }
}
