package org.castella.engine.assembly.runs.holds;

import java.util.List;
import java.util.stream.IntStream;
import org.castella.engine.assembly.runs.lines.BarLine;
import org.castella.engine.assembly.runs.lines.ConnectedStructure;
import org.castella.engine.assembly.runs.lines.LoneEnds;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.model.member.Hold;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;

/** The holds at the nodes of lines that have no coordinates, as far as the forces and the bars that meet there tell. */
public record HoldsFromForces(ConnectedStructure connected, LoneEnds ends) {
    public boolean assumes(BarLine line) {
        return IntStream.rangeClosed(0, line.last())
                .anyMatch(node -> line.isEnd(node) ? ends.isPressedDown(line, node, false) : isLikely(line, node));
    }

    public Hold at(BarLine line, int node, boolean trusting) {
        String name = line.name(node);
        List<String> bars =
                connected.crossing(line, node).stream().map(Bar::name).toList();
        boolean held = connected.isSupported(name)
                || (line.isEnd(node)
                        ? !ends.isTip(line, node) && !ends.isPressedDown(line, node, trusting)
                        : (trusting && isLikely(line, node)) || bearsOverhang(line, node));
        String source = connected.isSupported(name)
                ? "its support"
                : (bars.isEmpty() ? "" : Spelling.listed(bars) + "; ")
                        + "assumed, since the inputs do not place its nodes";
        return held
                ? new Hold(line.x(node), true, Hold.Level.CENTRE, Fixity.RIGID, source)
                : connected.continuity().isPanelPoint(line, node)
                        ? new Hold(line.x(node), true, Hold.Level.NONE, 0, source)
                        : new Hold(line.x(node), false, Hold.Level.NONE, 0, "");
    }

    /** A node is likely held between two members, where another bar arrives or the shear jumps. */
    private boolean isLikely(BarLine line, int node) {
        return line.isBetweenMembers(node)
                && !connected.isSupported(line.name(node))
                && (!connected.crossing(line, node).isEmpty()
                        || !connected.continuity().passesShear(line, node));
    }

    private boolean bearsOverhang(BarLine line, int node) {
        return IntStream.of(0, line.last()).anyMatch(end -> ends.root(line, end) == node && ends.isTip(line, end));
    }
}
