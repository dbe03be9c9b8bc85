package org.castella.frames;

import java.util.List;

/**
 * One property, tried on one frame.
 *
 * @param property the change's name, or that of the buckling property
 * @param faults worst first; empty if the property holds
 */
record Trial(int seed, Source source, String property, String what, List<String> faults) {
    boolean failed() {
        return !faults.isEmpty();
    }

    /** The worst fault, and how many more there are. */
    @Override
    public String toString() {
        String head =
                "%s %d %s %s (%s): ".formatted(Kind.label(Kind.of(seed)), seed, Kind.label(source), property, what);
        return head
                + (failed() ? faults.get(0) : "holds")
                + (faults.size() > 1 ? " +" + (faults.size() - 1) + " more" : "");
    }
}
