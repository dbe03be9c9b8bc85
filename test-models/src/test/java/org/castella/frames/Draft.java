package org.castella.frames;

import static org.castella.frames.SteelFrame.Freedom.RZ;
import static org.castella.frames.SteelFrame.Freedom.UX;
import static org.castella.frames.SteelFrame.Freedom.UY;
import static org.castella.frames.SteelFrame.Freedom.UZ;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.castella.engine.model.structure.Vector3;
import org.castella.frames.Member.Hinges;
import org.castella.frames.SteelFrame.Action;
import org.castella.frames.SteelFrame.Freedom;
import org.castella.frames.SteelFrame.NodeLoad;

/** A frame being drawn. Points that coincide are one node. */
final class Draft {
    static final Set<Freedom> FIXED = Set.of(Freedom.values());
    /** A pinned base plate, which keeps the column from spinning. */
    static final Set<Freedom> BASE = Set.of(UX, UY, UZ, RZ);

    private final SteelFrame start;
    private final Map<Integer, Vector3> nodes;
    private final Map<Integer, Set<Freedom>> supports;
    private final List<NodeLoad> loads;
    private final List<Line> lines = new ArrayList<>();

    Draft(boolean plane) {
        this(new SteelFrame(plane, Map.of(), List.of(), Map.of(), List.of(), Labels.PLAIN));
    }

    /** Draws on, leaving what is there as it is. */
    Draft(SteelFrame start) {
        this.start = start;
        nodes = new TreeMap<>(start.nodes());
        supports = new TreeMap<>(start.supports());
        loads = new ArrayList<>(start.loads());
    }

    int node(double x, double y, double z) {
        return node(new Vector3(x, y, z));
    }

    int node(Vector3 point) {
        for (Map.Entry<Integer, Vector3> node : nodes.entrySet()) {
            if (node.getValue().minus(point).length() < 0.1) {
                return node.getKey();
            }
        }
        nodes.put(nodes.size() + 1, point);
        return nodes.size();
    }

    void support(int node, Set<Freedom> held) {
        supports.put(node, held);
    }

    void force(Action action, int node, Vector3 force) {
        loads.add(new NodeLoad(action, node, force, Vector3.ZERO));
    }

    void moment(Action action, int node, Vector3 moment) {
        loads.add(new NodeLoad(action, node, Vector3.ZERO, moment));
    }

    void weigh(int node, double permanent, double imposed) {
        force(Action.PERMANENT, node, Vector3.Z.times(-permanent));
        force(Action.IMPOSED, node, Vector3.Z.times(-imposed));
    }

    /** A member of equal bars, with rigid ends. Its name is the word and a number. */
    Line member(String word, Role role, int from, int to, int bars) {
        Vector3 origin = at(from);
        Vector3 along = at(to).minus(origin);
        List<Integer> path = new ArrayList<>();
        for (int i = 0; i <= bars; i++) {
            path.add(node(origin.plus(along.times((double) i / bars))));
        }
        long earlier = lines.stream().filter(line -> line.name.startsWith(word)).count();
        Line line = new Line(word + (earlier + 1), role, path, along);
        lines.add(line);
        return line;
    }

    /** One bar, hinged at both ends. */
    Line link(String word, Role role, int from, int to) {
        return member(word, role, from, to, 1).hinged(Hinges.BOTH);
    }

    SteelFrame frame() {
        List<Member> members = new ArrayList<>(start.members());
        int id = lastBar(start);
        for (Line line : lines) {
            List<Member.Bar> bars = new ArrayList<>();
            while (bars.size() < line.nodes.size() - 1) {
                bars.add(new Member.Bar(++id, false));
            }
            members.add(line.member(bars));
        }
        return new SteelFrame(start.plane(), nodes, members, supports, loads, start.labels());
    }

    static int lastBar(SteelFrame frame) {
        return frame.members().stream()
                .flatMap(member -> member.bars().stream())
                .mapToInt(Member.Bar::id)
                .max()
                .orElse(0);
    }

    private Vector3 at(int node) {
        return nodes.getOrDefault(node, Vector3.ZERO);
    }

    /** A member being drawn. */
    static final class Line {
        private final String name;
        private final Role role;
        private final List<Integer> nodes;
        private final Map<Action, Vector3> loads = new EnumMap<>(Action.class);
        private Profile section;
        private Vector3 top;
        private String group;
        private double lengthY;
        private Hinges hinges = Hinges.NONE;
        private Holds stated = Holds.NONE;
        private Holds drawn = Holds.NONE;
        private boolean freeTip;
        private boolean sways;

        private Line(String name, Role role, List<Integer> nodes, Vector3 along) {
            this.name = name;
            this.role = role;
            this.nodes = List.copyOf(nodes);
            section = role.middling();
            top = Math.abs(along.unit().z()) > 0.99 ? Vector3.X.times(-1) : Vector3.Z;
            group = name;
            lengthY = along.length();
        }

        int node(int index) {
            return nodes.get(index);
        }

        List<Integer> nodes() {
            return nodes;
        }

        List<Integer> inner() {
            return nodes.subList(1, nodes.size() - 1);
        }

        Line section(String other) {
            section = Profile.of(other);
            return this;
        }

        Line top(Vector3 other) {
            top = other;
            return this;
        }

        Line group(String other) {
            group = other;
            return this;
        }

        Line hinged(Hinges other) {
            hinges = other;
            return this;
        }

        Line load(Action action, Vector3 perLength) {
            loads.put(action, perLength);
            return this;
        }

        Line weigh(double permanent, double imposed) {
            return load(Action.PERMANENT, Vector3.Z.times(-permanent)).load(Action.IMPOSED, Vector3.Z.times(-imposed));
        }

        /** Held by something that is not drawn. */
        Line stated(Holds more) {
            stated = stated.and(more);
            return this;
        }

        /** Held by bars that are drawn, and anchored. */
        Line held(Holds more) {
            drawn = drawn.and(more);
            return this;
        }

        Line lengthY(double other) {
            lengthY = other;
            return this;
        }

        Line cantilever() {
            freeTip = true;
            return lengthY(2 * lengthY);
        }

        Line sways(boolean other) {
            sways = other;
            return this;
        }

        private Member member(List<Member.Bar> bars) {
            Member.Design design = new Member.Design(role, group, drawn.and(stated), lengthY, freeTip, sways);
            return new Member(name, section, top, nodes, bars, hinges, loads, stated, design);
        }
    }
}
