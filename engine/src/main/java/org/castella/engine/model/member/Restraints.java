package org.castella.engine.model.member;

import java.util.List;

/**
 * What holds a member sideways.
 *
 * @param stated whether the user gave them; if not, the member is held at its ends alone
 * @param overhang the length beyond supports that the model shows between the ends, both ends together; zero for none
 */
public record Restraints(Flange top, Flange bottom, End start, End end, boolean stated, double overhang) {
    public static final Restraints ENDS_ONLY = new Restraints(Flange.FREE, Flange.FREE, End.HELD, End.HELD, false);
    public static final Restraints TOP_CONTINUOUS =
            new Restraints(Flange.CONTINUOUS, Flange.FREE, End.HELD, End.HELD, true);

    public Restraints(Flange top, Flange bottom, End start, End end, boolean stated) {
        this(top, bottom, start, end, stated, 0);
    }

    /** Lateral restraint to one flange: all along, or at points. */
    public record Flange(boolean continuous, List<Double> at) {
        public static final Flange FREE = new Flange(false, List.of());
        public static final Flange CONTINUOUS = new Flange(true, List.of());

        public Flange {
            at = at.stream().sorted().distinct().toList();
        }
    }

    /** The state of an end out of the web's plane. */
    public enum End {
        /** A fork: no sideways movement and no twist. */
        HELD,
        /** A fork that also prevents rotation on plan and warping. */
        FIXED,
        /** A cantilever's tip, which nothing holds in either plane. */
        FREE
    }

    public Restraints withEnds(End newStart, End newEnd) {
        return new Restraints(top, bottom, newStart, newEnd, stated, overhang);
    }
}
