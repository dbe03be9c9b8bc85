package org.castella.engine.assembly.stations;

/** The step of the last printed digit of exported values, in N, Nmm and mm. */
public record Rounding(double force, double moment, double position) {
    public static final Rounding NONE = new Rounding(0, 0, 0);

    /** Of a sum whose factors' sizes add up to the given one. */
    Rounding times(double factor) {
        return new Rounding(factor * force, factor * moment, position);
    }
}
