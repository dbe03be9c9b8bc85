package org.castella.engine.assembly.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.castella.engine.assembly.runs.holds.TypedHolds;
import org.castella.engine.assembly.runs.lines.BarLine;
import org.castella.engine.assembly.runs.lines.ConnectedStructure;
import org.castella.engine.assembly.runs.lines.RunOnLine;
import org.castella.engine.model.input.Run;
import org.castella.engine.model.member.Hold;
import org.castella.engine.model.member.Seat;

/** Cuts a line into runs, at the nodes where it is both hinged and fully held. */
final class LineCutter {

    private LineCutter() {}

    static List<RunOnLine> runs(
            ConnectedStructure connected, BarLine line, IntFunction<Hold> found, IntFunction<Seat> seats) {
        List<Run.Node> nodes = IntStream.rangeClosed(0, line.last())
                .mapToObj(node -> TypedHolds.node(connected, line, node, found.apply(node), seats.apply(node)))
                .toList();
        List<RunOnLine> runs = new ArrayList<>();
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
                runs.add(new RunOnLine(Run.of(parts, List.copyOf(own)), line, from, to));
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
}
