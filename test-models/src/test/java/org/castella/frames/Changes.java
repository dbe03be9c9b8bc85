package org.castella.frames;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.castella.engine.model.structure.Vector3;
import org.castella.frames.SteelFrame.Freedom;

/** Makes each {@link Change} to a frame. */
record Changes(SteelFrame frame, Dice dice) {
    /** @param what the change, in a few words */
    record Changed(SteelFrame frame, String what) {}

    /** One bar in about half of the members. */
    Changed split() {
        SteelFrame split = frame;
        List<Member> chosen =
                dice.shuffled(frame.members()).subList(0, (frame.members().size() + 1) / 2);
        for (Member member : chosen) {
            int index = dice.count(0, member.bars().size() - 1);
            int node = split.nodes().size() + 1;
            Map<Integer, Vector3> nodes = new TreeMap<>(split.nodes());
            Vector3 part = frame.along(member, index).times(dice.count(5, 15) / 20.0);
            nodes.put(node, frame.at(member.nodes().get(index)).plus(part));
            List<Integer> path = new ArrayList<>(member.nodes());
            List<Member.Bar> bars = new ArrayList<>(member.bars());
            path.add(index + 1, node);
            bars.add(index + 1, new Member.Bar(Draft.lastBar(split) + 1, false));
            split = split.withNodes(nodes).with(member.withBars(path, bars));
        }
        return new Changed(split, chosen.size() + " bars");
    }

    Changed reverse() {
        SteelFrame reversed = frame.withEach(member -> member.withBars(
                member.nodes(),
                member.bars().stream()
                        .map(bar -> new Member.Bar(bar.id(), dice.chance(0.5)))
                        .toList()));
        return new Changed(reversed.withLabels(new Labels(dice.count(100, Labels.PRIME - 1), false)), "and renumber");
    }

    /** Loads, supports and webs turn too. A support that tells X from Y can be written only at right angles. */
    Changed turn() {
        boolean anyAngle = frame.supports().values().stream().allMatch(held -> held.equals(crosswise(held)));
        int degrees = frame.plane() ? 180 * dice.count(0, 1) : anyAngle ? dice.count(1, 359) : 90 * dice.count(1, 3);
        double cos = degrees % 180 == 90 ? 0 : Math.cos(Math.toRadians(degrees));
        double sin = degrees % 180 == 0 ? 0 : Math.sin(Math.toRadians(degrees));
        UnaryOperator<Vector3> turn = v -> new Vector3(cos * v.x() - sin * v.y(), sin * v.x() + cos * v.y(), v.z());
        Vector3 shift = new Vector3(
                dice.length(-90_000, 90_000),
                frame.plane() ? 0 : dice.length(-90_000, 90_000),
                dice.length(-9000, 30_000));
        Map<Integer, Vector3> nodes = new TreeMap<>(frame.nodes());
        nodes.replaceAll((node, at) -> turn.apply(at).plus(shift));
        Map<Integer, Set<Freedom>> supports = new TreeMap<>(frame.supports());
        supports.replaceAll((node, held) -> degrees % 180 == 90 ? crosswise(held) : held);
        SteelFrame turned = frame.withNodes(nodes)
                .withSupports(supports)
                .withLoads(turn)
                .withEach(member -> member.withTop(turn.apply(member.top())));
        return new Changed(turned, degrees + " deg and move");
    }

    /** A slender mast, whose critical factor of 1.5 to 4 is likely to be the lowest. */
    Changed neighbour() {
        Draft draft = new Draft(frame);
        double height = dice.length(4000, 14_000);
        int base = draft.node(-8000, 0, 0);
        int head = draft.node(-8000, 0, height);
        String section = "SHS 150x150x6";
        draft.member("mast", Role.STRUT, base, head, 1).section(section);
        draft.support(base, Draft.FIXED);
        double euler = Math.pow(Math.PI / (2 * height), 2)
                * Profile.E
                * Profile.of(section).properties().iy();
        double load = euler / dice.between(1.5, 4) / 2.85;
        draft.weigh(head, load, load);
        return new Changed(draft.frame(), "mast");
    }

    /** Stubs on up to three nodes, in any free direction: down, sideways, or in line with a member. */
    Changed hang() {
        Draft draft = new Draft(frame);
        List<Integer> chosen = dice.shuffled(List.copyOf(frame.nodes().keySet())).stream()
                .filter(node -> frame.meeting(node).stream().anyMatch(member -> !member.hingedAt(node)))
                .filter(node -> !freeDirections(node).isEmpty())
                .limit(3)
                .toList();
        for (int node : chosen) {
            Vector3 tip = frame.at(node).plus(dice.one(freeDirections(node)).times(dice.length(400, 900) + 30));
            String section = dice.chance(0.5)
                    ? "SHS 80x80x4"
                    : frame.meeting(node).get(0).section().name();
            draft.member("stub", Role.STRUT, node, draft.node(tip), 1).section(section);
        }
        return new Changed(draft.frame(), "at nodes " + chosen);
    }

    Changed nudge() {
        int node = dice.one(List.copyOf(frame.nodes().keySet()));
        Vector3 step = dice.one(directions());
        Map<Integer, Vector3> nodes = new TreeMap<>(frame.nodes());
        nodes.put(node, frame.at(node).plus(step));
        String axis = step.x() != 0 ? "X" : step.y() != 0 ? "Y" : "Z";
        return new Changed(frame.withNodes(nodes), "node " + node + " along " + axis);
    }

    Changed rename() {
        return new Changed(frame.withLabels(new Labels(frame.labels().stride(), true)), "all");
    }

    /** A stated restraint or stiffener, or an unloaded link that the frame can stand without. No change if it has neither. */
    Changed remove() {
        for (Member member : dice.shuffled(frame.members())) {
            if (!member.stated().isEmpty()) {
                return withoutOneHold(member);
            }
            SteelFrame without = frame.withMembers(frame.members().stream()
                    .filter(other -> !other.equals(member))
                    .toList());
            if (isSpareLink(member) && stands(without)) {
                return new Changed(without, member.name());
            }
        }
        return new Changed(frame, "nothing");
    }

    private Changed withoutOneHold(Member member) {
        Holds holds = member.stated();
        if (holds.slab()) {
            return new Changed(frame.with(member.withStated(Holds.NONE)), "slab of " + member.name());
        }
        int node = dice.one(Stream.of(holds.top(), holds.bottom(), holds.stiffeners())
                .flatMap(List::stream)
                .toList());
        UnaryOperator<List<Integer>> less =
                nodes -> nodes.stream().filter(other -> other != node).toList();
        Holds fewer =
                new Holds(false, less.apply(holds.top()), less.apply(holds.bottom()), less.apply(holds.stiffeners()));
        return new Changed(frame.with(member.withStated(fewer)), "hold of " + member.name() + " at node " + node);
    }

    private boolean isSpareLink(Member member) {
        return !frame.plane()
                && member.loads().isEmpty()
                && Set.of("rail", "tie", "planbrace", "roofbrace").contains(member.word());
    }

    private static boolean stands(SteelFrame frame) {
        try {
            return new Judge(frame).least().factor() > 0.2;
        } catch (IllegalStateException mechanism) {
            return false;
        }
    }

    private List<Vector3> directions() {
        return Stream.of(Vector3.X, Vector3.Y, Vector3.Z)
                .filter(axis -> !frame.plane() || axis.y() == 0)
                .flatMap(axis -> Stream.of(axis, axis.times(-1)))
                .toList();
    }

    private List<Vector3> freeDirections(int node) {
        List<Vector3> taken = frame.meeting(node).stream()
                .flatMap(member -> member.nodes().stream())
                .filter(other -> other != node)
                .map(other -> frame.at(other).minus(frame.at(node)).unit())
                .toList();
        return directions().stream()
                .filter(way -> taken.stream().allMatch(other -> other.dot(way) < 0.9))
                .toList();
    }

    private static Set<Freedom> crosswise(Set<Freedom> held) {
        return held.stream()
                .map(freedom -> switch (freedom) {
                    case UX -> Freedom.UY;
                    case UY -> Freedom.UX;
                    case RX -> Freedom.RY;
                    case RY -> Freedom.RX;
                    case UZ, RZ -> freedom;
                })
                .collect(toSet());
    }
}
