package org.castella.engine.assembly.areas;

/**
 * A length of a bar or a wall on which a panel bears.
 *
 * @param bar empty for a wall
 * @param whole the whole bar in the panel's plane
 * @param part the length that bears; it runs past the bar's end where the panel overhangs there
 */
record Bearer(String bar, Segment whole, Segment part) {
    boolean isWall() {
        return bar.isEmpty();
    }

    /** Where the part starts along the whole. */
    double offset() {
        return whole.along(part.start());
    }
}
