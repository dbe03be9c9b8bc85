package org.castella.frames;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.castella.engine.model.structure.Vector3;
import org.castella.frames.SteelFrame.Action;

/**
 * One straight length of steel, drawn as a bar between each two of its nodes.
 *
 * @param top points to its top flange
 * @param loads spread over its length, in N/mm: on the top flange of a beam, and on the centre line of a column
 * @param stated what holds it but is not drawn, such as a slab, so that the user must always type it
 */
record Member(
        String name,
        Profile section,
        Vector3 top,
        List<Integer> nodes,
        List<Bar> bars,
        Hinges hinges,
        Map<Action, Vector3> loads,
        Holds stated,
        Design design) {
    record Bar(int id, boolean reversed) {}

    /** A hinge passes no bending moment about either axis, but passes torque. */
    enum Hinges {
        NONE,
        START,
        BOTH
    }

    /**
     * What an engineer sees in the real structure.
     *
     * @param group members of one group share a section
     * @param holds all that holds it, drawn or stated
     * @param lengthY between the points that hold it in the plane of its web
     * @param sways whether its bending stiffness is what keeps the frame upright
     */
    record Design(Role role, String group, Holds holds, double lengthY, boolean freeTip, boolean sways) {}

    /** What it is, such as "rafter". */
    String word() {
        return name.replaceAll("\\d", "");
    }

    int first() {
        return nodes.get(0);
    }

    int last() {
        return nodes.get(nodes.size() - 1);
    }

    List<Integer> innerNodes() {
        return nodes.subList(1, nodes.size() - 1);
    }

    boolean hingedAt(int node) {
        return (node == first() && hinges != Hinges.NONE) || (node == last() && hinges == Hinges.BOTH);
    }

    Member withSection(Profile other) {
        return new Member(name, other, top, nodes, bars, hinges, loads, stated, design);
    }

    Member withTop(Vector3 other) {
        return new Member(name, section, other, nodes, bars, hinges, loads, stated, design);
    }

    Member withBars(List<Integer> otherNodes, List<Bar> otherBars) {
        return new Member(name, section, top, otherNodes, otherBars, hinges, loads, stated, design);
    }

    Member withStated(Holds other) {
        return new Member(name, section, top, nodes, bars, hinges, loads, other, design);
    }

    Member withLoads(UnaryOperator<Vector3> change) {
        Map<Action, Vector3> changed = new EnumMap<>(Action.class);
        loads.forEach((action, load) -> changed.put(action, change.apply(load)));
        return new Member(name, section, top, nodes, bars, hinges, changed, stated, design);
    }
}
