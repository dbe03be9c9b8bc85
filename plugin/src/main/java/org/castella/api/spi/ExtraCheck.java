package org.castella.api.spi;

import java.util.List;
import java.util.Optional;

/** A further check. It has a say in the verdict, and appears in every output. It is called from several threads. */
public interface ExtraCheck {
    /** Returns its id, such as {@code office.web-stress}. */
    String id();

    /** Returns what it checks, in a few words. */
    String title();

    /** Returns where its rule comes from. */
    String source();

    /**
     * Checks a member under one ULS combination. Castella keeps the worst, and calls again with scaled forces to find
     * the load factor.
     *
     * @return empty where the check does not apply
     */
    Optional<Outcome> check(Beam member);

    /** A member under one combination. Castella implements it, and may add methods. */
    interface Beam {
        /** Returns its name. */
        String name();

        /** Returns its length. */
        double length();

        /** Returns its section's overall depth. */
        double depth();

        /** Returns the gross area; zero for an unknown section. */
        double area();

        /** Returns the gross section's smaller elastic modulus about y. */
        double elasticModulusY();

        /** Returns the yield strength of its thickest plate in MPa; NaN unless it is of steel. */
        double yieldStrength();

        /** Returns the centres of its openings, ascending. */
        List<Double> openings();

        /** Returns its ends, its moments' peaks and the points where a force jumps, ascending. */
        List<Double> stations();

        /** Returns the forces at a point; where one jumps, its larger value. */
        Forces forcesAt(double x);
    }

    /**
     * A demand against its resistance.
     *
     * @param x where it occurs
     * @param unit in which to show both, though they are given in N and mm: kN, kNm, MPa, mm, or empty
     */
    record Outcome(double x, double demand, double resistance, String unit) {}
}
