package org.castella.engine.rules.steel.section.shape;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.section.SectionProperties;

/**
 * The area and the section moduli that f_y multiplies to give the characteristic resistances of one class, EN 1993-1-1,
 * Table 6.7.
 *
 * @param area in compression
 * @param shift e_N, by which the effective area's centroid has moved; not negative
 * @param sideShift the same along y, which bends a channel about z
 */
public record Moduli(Term area, Term wy, Term wz, double shift, double sideShift) {
    /** The greatest W_pl/W_el that a member's buckling checks count on, as in Annex A. */
    public static final double MOST_PLASTIC_GAIN = 1.5;

    public Moduli(Term area, Term wy, Term wz, double shift) {
        this(area, wy, wz, shift, 0);
    }

    Moduli shiftedSideways(double by) {
        return new Moduli(area, wy, wz, shift, Math.abs(by) < 1e-6 ? 0 : Math.abs(by));
    }

    /** Whether compression alone bends the effective section. */
    public boolean isShifted() {
        return shift > 0 || sideShift > 0;
    }

    static Moduli plastic(double area, double wy, double wz) {
        return new Moduli(
                Term.given("A", area, Unit.MM2),
                Term.given("W_pl,y", wy, Unit.MM3),
                Term.given("W_pl,z", wz, Unit.MM3),
                0);
    }

    static Moduli elastic(double area, double wy, double wz) {
        return new Moduli(
                Term.given("A", area, Unit.MM2),
                Term.given("W_el,y", wy, Unit.MM3),
                Term.given("W_el,z", wz, Unit.MM3),
                0);
    }

    static Moduli effective(double area, double wy, double wz, double shift) {
        return new Moduli(
                Term.given("A_eff", area, Unit.MM2, "in uniform compression, EN 1993-1-5, 4.4"),
                Term.given("W_eff,y", wy, Unit.MM3, "in pure bending, EN 1993-1-5, 4.4"),
                Term.given("W_eff,z", wz, Unit.MM3, "in pure bending, EN 1993-1-5, 4.4"),
                Math.abs(shift) < 1e-6 ? 0 : Math.abs(shift));
    }

    /** Of the gross section, for classes 1 to 3. */
    static Moduli gross(SectionProperties properties, int sectionClass) {
        return sectionClass <= 2
                ? plastic(properties.area(), properties.wplY(), properties.wplZ())
                : elastic(properties.area(), properties.welY(), properties.welZ());
    }

    /** The lesser area and moduli of the two, with the greater shift. */
    Moduli least(Moduli other) {
        return new Moduli(
                lesser(area, other.area), lesser(wy, other.wy), lesser(wz, other.wz), Math.max(shift, other.shift));
    }

    private static Term lesser(Term first, Term second) {
        return second.value() < first.value() ? second : first;
    }
}
