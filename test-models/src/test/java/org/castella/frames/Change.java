package org.castella.frames;

import java.util.Locale;

/** The changes that must not help a member. The first four leave the structure as it is, so they must not harm it either. */
enum Change {
    SPLIT,
    REVERSE,
    TURN,
    NEIGHBOUR,
    HANG,
    NUDGE,
    RENAME,
    REMOVE;

    /** By its name, or its number from 1. */
    static Change named(String word) {
        return word.matches("[1-8]") ? values()[Integer.parseInt(word) - 1] : valueOf(word.toUpperCase(Locale.ROOT));
    }

    boolean neutral() {
        return compareTo(NEIGHBOUR) <= 0;
    }

    /** Whether it can really take load off a member. */
    boolean movesLoad() {
        return this == NUDGE || this == REMOVE;
    }

    Changes.Changed apply(SteelFrame frame, int seed) {
        Changes changes = new Changes(frame, new Dice(seed, name()));
        return switch (this) {
            case SPLIT -> changes.split();
            case REVERSE -> changes.reverse();
            case TURN -> changes.turn();
            case NEIGHBOUR -> changes.neighbour();
            case HANG -> changes.hang();
            case NUDGE -> changes.nudge();
            case RENAME -> changes.rename();
            case REMOVE -> changes.remove();
        };
    }
}
