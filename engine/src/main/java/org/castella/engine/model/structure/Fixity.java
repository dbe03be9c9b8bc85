package org.castella.engine.model.structure;

/** Stiffness along and about three axes, in N/mm and Nmm/rad: zero is free, infinite is rigid. */
public record Fixity(double ux, double uy, double uz, double rx, double ry, double rz) {
    public static final double RIGID = Double.POSITIVE_INFINITY;
    public static final Fixity FIXED = new Fixity(RIGID, RIGID, RIGID, RIGID, RIGID, RIGID);
    public static final Fixity PINNED = new Fixity(RIGID, RIGID, RIGID, 0, 0, 0);
    /** A support of which an export does not say what it holds. */
    public static final Fixity UNKNOWN = new Fixity(0, 0, 0, 0, 0, 0);

    /** A bar's end that passes torque but no bending moment. */
    public static final Fixity HINGE = new Fixity(RIGID, RIGID, RIGID, RIGID, 0, 0);

    public static Fixity of(double[] six) {
        return new Fixity(six[0], six[1], six[2], six[3], six[4], six[5]);
    }

    public double[] toArray() {
        return new double[] {ux, uy, uz, rx, ry, rz};
    }
}
