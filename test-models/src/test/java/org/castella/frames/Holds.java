package org.castella.frames;

import java.util.List;
import java.util.stream.Stream;

/**
 * The nodes at which a member's flanges are held sideways, and at which its web is stiffened.
 *
 * @param slab whether its top flange is held all along
 */
record Holds(boolean slab, List<Integer> top, List<Integer> bottom, List<Integer> stiffeners) {
    static final Holds NONE = new Holds(false, List.of(), List.of(), List.of());
    static final Holds SLAB = new Holds(true, List.of(), List.of(), List.of());

    static Holds top(List<Integer> nodes) {
        return new Holds(false, nodes, List.of(), List.of());
    }

    static Holds both(List<Integer> nodes) {
        return new Holds(false, nodes, nodes, List.of());
    }

    static Holds stiffener(int node) {
        return new Holds(false, List.of(), List.of(), List.of(node));
    }

    boolean restrains() {
        return slab || !top.isEmpty() || !bottom.isEmpty();
    }

    boolean isEmpty() {
        return equals(NONE);
    }

    Holds and(Holds other) {
        return new Holds(
                slab || other.slab,
                union(top, other.top),
                union(bottom, other.bottom),
                union(stiffeners, other.stiffeners));
    }

    private static List<Integer> union(List<Integer> some, List<Integer> more) {
        return Stream.concat(some.stream(), more.stream()).distinct().toList();
    }
}
