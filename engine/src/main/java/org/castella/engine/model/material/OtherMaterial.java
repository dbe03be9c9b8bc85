package org.castella.engine.model.material;

/** A material with no design rules here, or none given. It can be analysed when its modulus is above zero. */
public record OtherMaterial(
        String name, double elasticModulus, double shearModulus, double density, double thermalExpansion)
        implements Material {
    public static OtherMaterial named(String name) {
        return new OtherMaterial(name, 0, 0, 0, 0);
    }
}
