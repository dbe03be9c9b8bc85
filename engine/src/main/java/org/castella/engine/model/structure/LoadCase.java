package org.castella.engine.model.structure;

/**
 * A set of loads that act together.
 *
 * @param group cases that share a group never act together, as winds from two sides do not; empty for none
 */
public record LoadCase(String name, Nature nature, String group) {
    /** The kinds of action that EN 1990, Table A1.1 tells apart. */
    public enum Nature {
        PERMANENT,
        IMPOSED,
        STORAGE,
        ROOF,
        SNOW,
        WIND,
        TEMPERATURE,
        ACCIDENTAL,
        UNKNOWN
    }

    public static LoadCase of(String name, Nature nature) {
        return new LoadCase(name, nature, "");
    }
}
