package org.castella.engine.rules.opening.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Drops the combinations that cannot govern, so that thirty combinations cost little more than a few. */
public final class Dominance {
    private Dominance() {}

    /** Keeps, in order, each state that no other equals or exceeds in every effect with the same sign. */
    public static <S> List<S> survivors(List<S> states, Function<S, double[]> effects) {
        if (states.size() < 2) {
            return states;
        }
        List<S> kept = new ArrayList<>();
        List<double[]> front = new ArrayList<>();
        for (S state : states) {
            double[] own = effects.apply(state);
            if (!isCovered(own, front)) {
                for (int i = front.size() - 1; i >= 0; i--) {
                    if (covers(own, front.get(i))) {
                        front.remove(i);
                        kept.remove(i);
                    }
                }
                front.add(own);
                kept.add(state);
            }
        }
        return kept;
    }

    private static boolean isCovered(double[] effects, List<double[]> front) {
        for (double[] other : front) {
            if (covers(other, effects)) {
                return true;
            }
        }
        return false;
    }

    /** A NaN neither covers nor is covered, so it reaches the checks and is reported. */
    private static boolean covers(double[] larger, double[] smaller) {
        for (int i = 0; i < larger.length; i++) {
            if (!(Math.min(0, larger[i]) <= smaller[i] && smaller[i] <= Math.max(0, larger[i]))) {
                return false;
            }
        }
        return true;
    }
}
