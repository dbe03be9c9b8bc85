package org.castella.engine.assembly.runs.lines;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.mechanics.frame.BendingPlane;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Connections;
import org.castella.engine.model.structure.Continuation;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/**
 * One connected structure with its members and their forces, and the simple questions that every step asks of it.
 *
 * @param imported its forces are another program's, so it may lack bars, supports and releases
 * @param assumed the supports that only the forces show
 */
public record ConnectedStructure(
        Connections connections,
        ForcesByBar forces,
        List<MemberOfBars> entries,
        boolean imported,
        Set<String> assumed,
        Settings settings) {
    /** A bar whose direction has less than this across a plane lies in it. */
    public static final double IN_PLANE = 0.2;

    /** The length, in mm, below which a bar may be a stub. */
    private static final double STUB = 300;

    public Structure structure() {
        return connections.structure();
    }

    public ForceContinuity continuity() {
        return new ForceContinuity(connections, forces);
    }

    /** The other bars at a node of a line, less those that only hang there. */
    public List<Bar> crossing(BarLine line, int node) {
        String name = line.name(node);
        return connections.barsAt(name).stream()
                .filter(bar -> !line.has(bar) && !connections.hangsFrom(bar, name))
                .toList();
    }

    /** Whether a bar is so short that it only stands for a joint's eccentricity: no other goes on from it. */
    public boolean isStub(Bar bar) {
        return structure().length(bar) < STUB
                && bar.nodes()
                        .allMatch(node -> connections.barsAt(node).stream()
                                .noneMatch(other -> !other.equals(bar)
                                        && other.section().equals(bar.section())
                                        && Continuation.of(structure(), bar, other, node) == Continuation.STRAIGHT));
    }

    /** A node, and those at the far ends of its stubs. */
    public Stream<String> joint(String node) {
        return Stream.concat(
                        Stream.of(node),
                        connections.barsAt(node).stream().filter(this::isStub).flatMap(Bar::nodes))
                .distinct();
    }

    /** How much of a bar's direction lies along another. */
    public double along(Bar bar, Vector3 direction) {
        return Math.abs(structure().line(bar).orElseThrow().direction().dot(direction));
    }

    public boolean isSupported(String node) {
        return structure().supports().containsKey(node);
    }

    /** Whether a support prevents all movement along a direction. */
    public boolean isFixedAlong(String node, Vector3 direction) {
        Fixity support = structure().supports().get(node);
        if (support == null) {
            return false;
        }
        Vector3 free = new Vector3(
                support.ux() == Fixity.RIGID ? 0 : direction.x(),
                support.uy() == Fixity.RIGID ? 0 : direction.y(),
                support.uz() == Fixity.RIGID ? 0 : direction.z());
        return free.length() < IN_PLANE;
    }

    /** Whether a direction leaves a plane frame's plane, of which the model knows nothing. */
    public boolean isOutOfFrame(Vector3 direction) {
        return Math.abs(direction.dot(structure().plane().normal())) > Math.sqrt(0.5);
    }

    /** The planes of bending in which a run moves out of a plane frame's plane. */
    public List<BendingPlane> planesOutOfFrame(RunOnLine placed) {
        return BendingPlane.BOTH.stream()
                .filter(plane -> isOutOfFrame(placed.line().across(placed.from(), plane)))
                .toList();
    }
}
