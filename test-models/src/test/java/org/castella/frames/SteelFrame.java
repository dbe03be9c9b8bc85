package org.castella.frames;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Vector3;

/**
 * A frame that knows its physical members, in N and mm. Nodes and bars keep their ids through every change; the
 * files show their {@link Labels}.
 *
 * @param plane whether it is confined to the XZ plane
 */
record SteelFrame(
        boolean plane,
        Map<Integer, Vector3> nodes,
        List<Member> members,
        Map<Integer, Set<Freedom>> supports,
        List<NodeLoad> loads,
        Labels labels) {
    enum Freedom {
        UX,
        UY,
        UZ,
        RX,
        RY,
        RZ
    }

    enum Action {
        PERMANENT,
        IMPOSED,
        WIND
    }

    enum Combination {
        GRAVITY(1.35, 1.5, 0),
        WIND(1.35, 1.05, 1.5),
        SERVICE(1, 1, 0);

        private final double permanent;
        private final double imposed;
        private final double wind;

        Combination(double permanent, double imposed, double wind) {
            this.permanent = permanent;
            this.imposed = imposed;
            this.wind = wind;
        }

        double factor(Action action) {
            return switch (action) {
                case PERMANENT -> permanent;
                case IMPOSED -> imposed;
                case WIND -> wind;
            };
        }

        boolean ultimate() {
            return this != SERVICE;
        }
    }

    record NodeLoad(Action action, int node, Vector3 force, Vector3 moment) {}

    Vector3 at(int node) {
        return nodes.getOrDefault(node, Vector3.ZERO);
    }

    Vector3 along(Member member, int bar) {
        return at(member.nodes().get(bar + 1)).minus(at(member.nodes().get(bar)));
    }

    /** A bar's axes, with x running from the member's start and z towards its top flange. */
    Axes axes(Member member, int bar) {
        Vector3 x = along(member, bar).unit();
        Vector3 y = member.top().cross(x).unit();
        return new Axes(x, y, x.cross(y));
    }

    double distance(Member member, int node) {
        double sum = 0;
        for (int bar = 0; bar < member.nodes().indexOf(node); bar++) {
            sum += along(member, bar).length();
        }
        return sum;
    }

    double length(Member member) {
        return distance(member, member.last());
    }

    boolean upright(Member member) {
        return Math.abs(along(member, 0).unit().z()) > 0.99;
    }

    List<Member> meeting(int node) {
        return members.stream().filter(member -> member.nodes().contains(node)).toList();
    }

    List<Action> actions() {
        return Stream.concat(
                        loads.stream().map(NodeLoad::action),
                        members.stream().flatMap(member -> member.loads().keySet().stream()))
                .distinct()
                .sorted()
                .toList();
    }

    List<Combination> combinations() {
        boolean windy = actions().contains(Action.WIND);
        return Stream.of(Combination.values())
                .filter(combination -> windy || combination != Combination.WIND)
                .toList();
    }

    List<Combination> ultimate() {
        return combinations().stream().filter(Combination::ultimate).toList();
    }

    SteelFrame withMembers(List<Member> others) {
        return new SteelFrame(plane, nodes, others, supports, loads, labels);
    }

    SteelFrame withEach(UnaryOperator<Member> change) {
        return withMembers(members.stream().map(change).toList());
    }

    SteelFrame with(Member changed) {
        return withEach(member -> member.name().equals(changed.name()) ? changed : member);
    }

    SteelFrame withNodes(Map<Integer, Vector3> others) {
        return new SteelFrame(plane, others, members, supports, loads, labels);
    }

    SteelFrame withSupports(Map<Integer, Set<Freedom>> others) {
        return new SteelFrame(plane, nodes, members, others, loads, labels);
    }

    SteelFrame withLabels(Labels others) {
        return new SteelFrame(plane, nodes, members, supports, loads, others);
    }

    /** Every force and moment, on nodes and on members, through the given map. */
    SteelFrame withLoads(UnaryOperator<Vector3> change) {
        List<NodeLoad> changed = loads.stream()
                .map(load -> new NodeLoad(
                        load.action(), load.node(), change.apply(load.force()), change.apply(load.moment())))
                .toList();
        return new SteelFrame(plane, nodes, members, supports, changed, labels)
                .withEach(member -> member.withLoads(change));
    }
}
