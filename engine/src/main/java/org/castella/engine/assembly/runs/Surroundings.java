package org.castella.engine.assembly.runs;

import java.util.List;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Connections;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/**
 * One connected structure, as it is asked what holds its members.
 *
 * @param imported its forces are another program's, so it may lack bars, supports and releases
 */
record Surroundings(Connections connections, BarEnds forces, List<Entry> entries, boolean imported, Settings settings) {
    /** A bar whose direction has less than this across a plane lies in it. */
    static final double IN_PLANE = 0.2;

    Structure structure() {
        return connections.structure();
    }

    /** The other bars at a node of a line, less those that only hang there. */
    List<Bar> crossing(BarLine line, int node) {
        String name = line.name(node);
        return connections.barsAt(name).stream()
                .filter(bar -> !line.has(bar) && !connections.hangsFrom(bar, name))
                .toList();
    }

    /** How much of a bar's direction lies along another. */
    double along(Bar bar, Vector3 direction) {
        return Math.abs(structure().line(bar).orElseThrow().direction().dot(direction));
    }

    boolean isSupported(String node) {
        return structure().supports().containsKey(node);
    }

    /** Whether a support prevents all movement along a direction. */
    boolean isFixedAlong(String node, Vector3 direction) {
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
    boolean isOutOfFrame(Vector3 direction) {
        return switch (structure().plane()) {
            case SPACE -> false;
            case XZ -> Math.abs(direction.y()) > Math.sqrt(0.5);
            case YZ -> Math.abs(direction.x()) > Math.sqrt(0.5);
            case XY -> Math.abs(direction.z()) > Math.sqrt(0.5);
        };
    }
}
