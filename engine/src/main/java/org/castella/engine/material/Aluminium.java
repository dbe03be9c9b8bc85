package org.castella.engine.material;

/** An aluminium alloy and temper, EN 1999-1-1, 3.2. */
public record Aluminium(String name, double proofStrength, double ultimateStrength) implements Material {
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
