package org.castella.mappers.ifc.physical.cuts;

import org.castella.mappers.ifc.geometry.Loop;

/** The sizes, in mm, up to which a hole is taken as one for a bolt and not as an opening. */
public final class BoltHoles {
    /** An M36 bolt has a hole of 39 mm. */
    public static final double LARGEST_DIAMETER = 40;

    /** A long slot is two and a half times the bolt. */
    static final double LONGEST_SLOT = 90;

    private BoltHoles() {}

    public static boolean isBoltSize(double length, double height) {
        return Math.min(height, length) <= LARGEST_DIAMETER && Math.max(height, length) <= LONGEST_SLOT;
    }

    public static boolean isBoltSize(Loop hole) {
        return isBoltSize(hole.across().length(), hole.up().length());
    }
}
