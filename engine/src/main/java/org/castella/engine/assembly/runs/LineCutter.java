package org.castella.engine.assembly.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.castella.engine.model.input.Run;
import org.castella.engine.model.member.Hold;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.member.Seat;
import org.castella.engine.model.structure.Fixity;
import org.jspecify.annotations.Nullable;

/** Makes runs of a line: lays what was typed over what was found, and cuts it where it is both hinged and held. */
final class LineCutter {
    /** The source of a hold that the user typed. */
    static final String AS_GIVEN = "as given";

    private LineCutter() {}

    static List<PlacedRun> runs(Surroundings around, BarLine line, IntFunction<Hold> found, IntFunction<Seat> seats) {
        List<Run.Node> nodes = IntStream.rangeClosed(0, line.last())
                .mapToObj(node -> node(around, line, node, found.apply(node), seats.apply(node)))
                .toList();
        List<PlacedRun> runs = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= line.last(); to++) {
            if (to == line.last()
                    || (line.isBetweenMembers(to) && nodes.get(to).hold().isFull() && isPinned(line, to))) {
                List<Run.Part> parts = line.parts(from, to);
                double length = parts.get(parts.size() - 1).end();
                List<Run.Node> own = new ArrayList<>();
                for (int i = from; i <= to; i++) {
                    Run.Node node = nodes.get(i);
                    double x = i == to ? length : node.x() - line.x(from);
                    own.add(new Run.Node(
                            node.name(),
                            node.hold().at(x, false),
                            node.end(),
                            node.seat().at(x),
                            node.hinge() && i > from && i < to,
                            node.still()));
                }
                runs.add(new PlacedRun(Run.of(parts, List.copyOf(own)), line, from, to));
                from = to;
            }
        }
        return runs;
    }

    private static boolean isPinned(BarLine line, int node) {
        return !line.isCranked(node)
                && (line.leg(node - 1).end(false).fixity().ry() == 0
                        || line.leg(node).end(true).fixity().ry() == 0);
    }

    private static Run.Node node(Surroundings around, BarLine line, int node, Hold found, Seat seat) {
        String name = line.name(node);
        boolean still = around.connections().standsStill(name);
        boolean dropped = around.settings().get(RunSettings.HOLDS) == RunSettings.Holds.TYPED
                && !line.isEnd(node)
                && !around.isSupported(name);
        Hold hold = dropped
                ? new Hold(found.x(), found.inPlane(), Hold.Level.NONE, 0, found.inPlane() ? found.source() : "")
                : found;
        Restraints.End typed = typedEnd(line, node);
        if (typed == Restraints.End.FREE) {
            hold = new Hold(hold.x(), false, Hold.Level.NONE, 0, "");
        } else if (typed != null && !hold.isFull()) {
            // Our own analysis knows whether an end can move in the web's plane; an export may lack what holds it.
            hold = new Hold(
                    hold.x(),
                    hold.inPlane() || (around.imported() && line.isEnd(node)),
                    Hold.Level.CENTRE,
                    Fixity.RIGID,
                    AS_GIVEN);
        } else if (!hold.isFork() && isTyped(line, node, true) && isTyped(line, node, false)) {
            hold = new Hold(hold.x(), hold.inPlane(), Hold.Level.CENTRE, Fixity.RIGID, AS_GIVEN);
        }
        Restraints.End end =
                !hold.isFull() ? Restraints.End.FREE : typed == Restraints.End.FIXED ? typed : Restraints.End.HELD;
        return new Run.Node(name, hold, end, seat, line.isHinge(node), still);
    }

    /** The less restraining of what the members that end at a node say of it. */
    private static Restraints.@Nullable End typedEnd(BarLine line, int node) {
        List<Restraints.End> said = new ArrayList<>();
        if (node == 0 || line.isBetweenMembers(node)) {
            BarLine.Link link = line.leg(node).link();
            Optional.ofNullable(link.entry().typedEnd(!link.reversed())).ifPresent(said::add);
        }
        if (node == line.last() || line.isBetweenMembers(node)) {
            BarLine.Link link = line.leg(node - 1).link();
            Optional.ofNullable(link.entry().typedEnd(link.reversed())).ifPresent(said::add);
        }
        return said.isEmpty() ? null : said.contains(Restraints.End.HELD) ? Restraints.End.HELD : said.get(0);
    }

    /** Whether a restraint is typed for one of the line's flanges at a node. */
    static boolean isTyped(BarLine line, int node, boolean top) {
        return line.legsAt(node).stream().anyMatch(leg -> {
            Restraints given = leg.member().restraints();
            Restraints.Flange flange = top != leg.link().turned() ? given.top() : given.bottom();
            double before = line.legs().stream()
                    .filter(other -> other.member().name().equals(leg.member().name()))
                    .findFirst()
                    .orElseThrow()
                    .from();
            double x = leg.link().reversed() ? leg.member().length() - (line.x(node) - before) : line.x(node) - before;
            return flange.continuous() || flange.at().stream().anyMatch(at -> Math.abs(at - x) < Restraints.SAME_PLACE);
        });
    }
}
