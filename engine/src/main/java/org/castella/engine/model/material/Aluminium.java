package org.castella.engine.model.material;

/**
 * An aluminium alloy and temper, EN 1999-1-1, 3.2, and how it is welded.
 *
 * @param greatestThickness the thickest wall for which the strengths hold
 */
public record Aluminium(
        String name,
        Strengths parent,
        Strengths heatAffected,
        BucklingClass bucklingClass,
        Welding welding,
        double greatestThickness)
        implements Material {
    /** The 0.2 % proof strength f_o and the ultimate strength f_u. */
    public record Strengths(double proof, double ultimate) {}

    /** Table 3.2: A for most precipitation-hardened tempers. */
    public enum BucklingClass {
        A,
        B
    }

    /** The process, which sets the width of the heat-affected zone. */
    public enum Welding {
        /** Welded by a process that is not given: the wider of the two zones is taken. */
        UNKNOWN,
        MIG,
        TIG,
        NONE
    }

    public double proofStrength() {
        return parent.proof();
    }

    public boolean isWelded() {
        return welding != Welding.NONE;
    }

    /** b_haz of 6.1.6.3. */
    public double hazWidth(double thickness) {
        double mig = thickness <= 6 ? 20 : thickness <= 12 ? 30 : thickness <= 25 ? 35 : 40;
        return !isWelded() ? 0 : welding == Welding.MIG ? mig : Math.max(30, mig);
    }

    @Override
    public double elasticModulus() {
        return 70_000;
    }

    @Override
    public double shearModulus() {
        return 27_000;
    }

    @Override
    public double density() {
        return 2700;
    }

    @Override
    public double thermalExpansion() {
        return 23e-6;
    }
}
