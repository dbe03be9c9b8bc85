package org.castella.engine.rules.tube;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.base.trace.Unit;

/** Collects the limits of a rule's range that are broken, each in words with its value. */
public final class BrokenLimits {
    /** Geometry from rounded coordinates must not miss a limit that the design meets exactly. */
    private static final double SLACK = 1e-3;

    private final List<String> breaches = new ArrayList<>();

    public BrokenLimits atMost(String what, double value, double most, Unit unit) {
        if (value > most + SLACK * Math.abs(most)) {
            breaches.add(what + " is " + unit.text(value) + ", above " + unit.text(most));
        }
        return this;
    }

    public BrokenLimits atLeast(String what, double value, double least, Unit unit) {
        if (value < least - SLACK * Math.abs(least)) {
            breaches.add(what + " is " + unit.text(value) + ", below " + unit.text(least));
        }
        return this;
    }

    public BrokenLimits between(String what, double value, double least, double most, Unit unit) {
        return atLeast(what, value, least, unit).atMost(what, value, most, unit);
    }

    public List<String> breaches() {
        return List.copyOf(breaches);
    }
}
