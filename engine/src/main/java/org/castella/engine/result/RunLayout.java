package org.castella.engine.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.Run;
import org.castella.engine.model.member.Hold;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;

/**
 * A run as the results show it: its parts and what holds them, without its forces. Each x is along it.
 *
 * @param name unique in the model; that of its member, if it has only one
 * @param held the nodes that hold it in some direction, in order
 */
public record RunLayout(String name, List<Part> parts, List<Held> held) implements Exhibit {
    /**
     * A member, and where it lies.
     *
     * @param member with only the restraints that were typed for it
     * @param turned its top flange is the run's bottom one
     */
    public record Part(Member member, double start, boolean reversed, boolean turned) {
        public double end() {
            return start + member.length();
        }

        /** What was typed for the run's top or bottom flange here, with the run's x. */
        public Restraints.Flange typed(boolean top) {
            Restraints.Flange flange = top != turned
                    ? member.restraints().top()
                    : member.restraints().bottom();
            return new Restraints.Flange(
                    flange.continuous(),
                    flange.at().stream()
                            .map(x -> reversed ? end() - x : start + x)
                            .toList());
        }

        /** Where a flange is typed to be held, as in "all along" or "at x = 2000, 4000"; empty if nowhere. */
        public String typedPlaces(boolean top) {
            Restraints.Flange flange = typed(top);
            if (flange.continuous()) {
                return "all along";
            }
            return flange.at().isEmpty()
                    ? ""
                    : "at x = "
                            + Spelling.listed(flange.at().stream()
                                    .map(x -> Numbers.fixed(x, 0))
                                    .toList());
        }
    }

    /**
     * A node that holds the run.
     *
     * @param node empty at the end of a free-standing beam
     * @param fixed it is typed to prevent rotation on plan and warping too
     * @param still it is on a support or on columns; any other may deflect with what holds it
     */
    public record Held(String node, Hold hold, boolean fixed, boolean still) {
        public double x() {
            return hold.x();
        }

        /** Where, in which directions and by what. */
        public String words() {
            return "x = " + Numbers.fixed(x(), 0) + (node.isEmpty() ? "" : ", node " + node) + ": " + hold.directions()
                    + (fixed ? ", fixed on plan and against warping" : "") + " (" + hold.source() + ")";
        }
    }

    /** The run of each member that has one, by the member's name. */
    public static Map<String, RunLayout> of(List<LoadedMember> members) {
        Set<String> taken =
                members.stream().map(loaded -> loaded.member().name()).collect(Collectors.toCollection(HashSet::new));
        Map<String, RunLayout> layouts = new HashMap<>();
        for (LoadedMember loaded : members) {
            Run run = loaded.run();
            if (run != null && !layouts.containsKey(loaded.member().name())) {
                String name = run.name();
                // A member may itself be named A+B.
                for (int number = 2; run.parts().size() > 1 && !taken.add(name); number++) {
                    name = run.name() + " (" + number + ")";
                }
                RunLayout layout = of(name, run);
                layout.members().forEach(member -> layouts.put(member, layout));
            }
        }
        return layouts;
    }

    private static RunLayout of(String name, Run run) {
        return new RunLayout(
                name,
                run.parts().stream()
                        .map(part -> new Part(part.member(), part.start(), part.reversed(), part.turned()))
                        .toList(),
                run.nodes().stream()
                        .filter(node -> !node.hold().source().isEmpty())
                        .map(node ->
                                new Held(node.name(), node.hold(), node.end() == Restraints.End.FIXED, node.still()))
                        .toList());
    }

    /** A member for which no run was sought. Only one that has forces was taken to be held at all. */
    static RunLayout alone(Member member, boolean loaded) {
        List<Held> held = new ArrayList<>();
        for (boolean atStart : new boolean[] {true, false}) {
            Restraints.End end =
                    atStart ? member.restraints().start() : member.restraints().end();
            if (loaded && member.length() > 0 && end != Restraints.End.FREE) {
                Hold fork = new Hold(
                        atStart ? 0 : member.length(),
                        true,
                        Hold.Level.CENTRE,
                        Double.POSITIVE_INFINITY,
                        member.bars().isEmpty() ? "its support" : "assumed");
                held.add(new Held("", fork, end == Restraints.End.FIXED, true));
            }
        }
        return new RunLayout(member.name(), List.of(new Part(member, 0, false, false)), List.copyOf(held));
    }

    /** Their names, in order. */
    public List<String> members() {
        return parts.stream().map(part -> part.member().name()).toList();
    }

    public boolean hasSeveralParts() {
        return parts.size() > 1;
    }

    public double length() {
        return parts.get(parts.size() - 1).end();
    }

    /** The length that one of its members takes up, with that member's own x and its own top flange up. */
    public RunLayout on(String member) {
        Part part = parts.get(members().indexOf(member));
        return new RunLayout(
                name,
                List.of(new Part(part.member(), 0, false, false)),
                held.stream()
                        .filter(node -> node.x() > part.start() - Restraints.SAME_PLACE
                                && node.x() < part.end() + Restraints.SAME_PLACE)
                        .map(node -> {
                            double x = part.reversed() ? part.end() - node.x() : node.x() - part.start();
                            double own = Math.max(0, Math.min(part.member().length(), x));
                            return new Held(
                                    node.node(), node.hold().at(own, part.turned()), node.fixed(), node.still());
                        })
                        .sorted(Comparator.comparingDouble(Held::x))
                        .toList());
    }

    /** Each node that holds it, and then each flange that is typed to be held. */
    public List<String> restraintsInWords() {
        return Stream.concat(
                        held.stream().map(Held::words),
                        parts.stream()
                                .flatMap(part -> Stream.of(true, false)
                                        .filter(top -> !part.typedPlaces(top).isEmpty())
                                        .map(top -> (hasSeveralParts()
                                                        ? part.member().name() + ", "
                                                        : "")
                                                + (top ? "top" : "bottom") + " flange: sideways "
                                                + part.typedPlaces(top) + " (as given)")))
                .toList();
    }
}
