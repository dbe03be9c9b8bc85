package org.castella.frames;

import java.util.Locale;

/** The kinds of everyday frame. They take turns, so a seed alone names a frame. */
enum Kind {
    PLANE_PORTAL,
    PORTAL_HALL,
    FLOOR_ON_WALLS,
    FLOOR_ON_COLUMNS,
    PLANE_TRUSS,
    TRUSS_ROOF,
    CANOPY,
    BRACED_STOREYS,
    SWAY_STOREYS;

    static Kind of(int seed) {
        return values()[Math.floorMod(seed, values().length)];
    }

    /** The frame's layout and loads; its sections are still to be chosen. */
    static SteelFrame layout(int seed) {
        Dice dice = new Dice(seed, "layout");
        return switch (of(seed)) {
            case PLANE_PORTAL -> new Portals(dice).plane();
            case PORTAL_HALL -> new Portals(dice).hall();
            case FLOOR_ON_WALLS -> new Floors(dice).onWalls();
            case FLOOR_ON_COLUMNS -> new Floors(dice).onColumns();
            case PLANE_TRUSS -> new Trusses(dice).plane();
            case TRUSS_ROOF -> new Trusses(dice).roof();
            case CANOPY -> Canopies.draw(dice);
            case BRACED_STOREYS -> new Storeys(dice, /* sway= */ false).draw();
            case SWAY_STOREYS -> new Storeys(dice, /* sway= */ true).draw();
        };
    }

    static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
