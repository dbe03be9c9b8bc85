package org.castella.engine.assembly.runs.holds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.assembly.runs.lines.BarLine;
import org.castella.engine.assembly.runs.lines.ConnectedStructure;
import org.castella.engine.mechanics.frame.BendingPlane;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Vector3;

/**
 * Finds the nodes of a chord that a truss's web holds. A truss with gaps at its joints, or with an open panel, leans on its
 * chords' bending, so {@link AnchorStiffness} finds it soft; the frame's modes judge it with that bending.
 */
final class TrussWebs {
    /** Within 20° of a line, a bar is another chord. */
    private static final double PARALLEL = 0.94;

    /** Within 15° of square to a line, a bar is a post. */
    private static final double SQUARE = 0.25;

    private final ConnectedStructure connected;
    private final Map<BarLine, Boolean> chords = new HashMap<>();

    TrussWebs(ConnectedStructure connected) {
        this.connected = connected;
    }

    boolean holds(NodeInPlane spot) {
        return spot.plane() == BendingPlane.WEB
                && !spot.line().isUpright()
                && !web(spot.line(), spot.node()).isEmpty()
                && chords.computeIfAbsent(spot.line(), this::isChord);
    }

    /** Diagonals meet it at two nodes or more. */
    private boolean isChord(BarLine line) {
        return IntStream.rangeClosed(0, line.last())
                        .filter(node -> web(line, node).stream()
                                .anyMatch(bar -> connected.along(bar, direction(line, node)) > SQUARE))
                        .count()
                > 1;
    }

    /** The bars in the web's plane that lead from a node to another chord, through any stubs. */
    private List<Bar> web(BarLine line, int node) {
        Vector3 own = direction(line, node);
        Vector3 sideways = line.across(node, BendingPlane.LATERAL);
        return connected
                .joint(line.name(node))
                .flatMap(near -> connected.connections().barsAt(near).stream()
                        .filter(bar -> !line.has(bar)
                                && !connected.isStub(bar)
                                && connected.along(bar, own) < PARALLEL
                                && connected.along(bar, sideways) < ConnectedStructure.IN_PLANE
                                && barsBeyond(bar, near)
                                        .anyMatch(
                                                other -> !line.has(other) && connected.along(other, own) >= PARALLEL)))
                .toList();
    }

    private Stream<Bar> barsBeyond(Bar bar, String near) {
        return bar.nodes()
                .filter(far -> !far.equals(near))
                .flatMap(connected::joint)
                .flatMap(far -> connected.connections().barsAt(far).stream()
                        .filter(other -> !connected.connections().hangsFrom(other, far)));
    }

    private static Vector3 direction(BarLine line, int node) {
        return line.axes(line.leg(node)).x();
    }
}
