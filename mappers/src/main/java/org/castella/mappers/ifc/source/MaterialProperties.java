package org.castella.mappers.ifc.source;

import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.castella.engine.model.material.StatedMaterial;
import org.castella.exchange.ifc.IfcUnits;
import org.castella.exchange.ifc.Relation;
import org.castella.exchange.step.Entity;

/** Reads the properties that a file states for a material, in the engine's units. */
final class MaterialProperties {
    private final IfcSource source;
    private final Entity material;
    private final Map<String, Entity> properties;

    private MaterialProperties(IfcSource source, Entity material) {
        this.source = source;
        this.material = material;
        this.properties = source.properties(material);
    }

    static StatedMaterial of(IfcSource source, Entity material) {
        return new MaterialProperties(source, material).read();
    }

    private StatedMaterial read() {
        double modulus = stress("YoungModulus", 2, "MODULUSOFELASTICITYUNIT");
        return new StatedMaterial(
                material.text(0),
                type(),
                strength("YieldStress", 6),
                strength("UltimateStress", 7),
                modulus,
                shearModulus(modulus),
                density(),
                value("ThermalExpansionCoefficient", 5));
    }

    /** The material's category. IFC2X3 has none, but it has a record of its own for a concrete's properties. */
    private String type() {
        boolean concrete = source.file().links(material, Relation.MECHANICS).stream()
                .anyMatch(record -> record.type().contains("CONCRETE"));
        return concrete ? "Concrete" : material.text(2);
    }

    private double shearModulus(double elastic) {
        double stated = stress("ShearModulus", 3, "SHEARMODULUSUNIT");
        double poisson = value("PoissonRatio", 4);
        if (stated > elastic / 30 && stated < elastic) {
            return stated;
        }
        return poisson > 0 && poisson < 0.5 ? elastic / (2 + 2 * poisson) : 0;
    }

    /**
     * Reads a strength in the declared unit. If that is no steel's strength, Pa and then MPa are tried, as files
     * without the unit have it.
     */
    private double strength(String name, int attribute) {
        double raw = value(name, attribute);
        double declared = stress(name, attribute, "PRESSUREUNIT");
        double strength = DoubleStream.of(declared, raw / 1e6, raw)
                .filter(one -> one >= 150 && one <= 1400)
                .findFirst()
                .orElse(declared);
        return Math.max(0, Math.rint(strength * 100) / 100);
    }

    private double stress(String name, int attribute, String unitType) {
        double declared = source.forceUnit(source.units().of(unitType).isPresent() ? unitType : "PRESSUREUNIT", -2);
        double stress = value(name, attribute)
                * ownUnit(name).map(pascals -> pascals / 1e6).orElse(declared);
        // Revit declares kilonewtons and no unit of stress, and writes pascals.
        return stress >= 1e7 && source.units().of("PRESSUREUNIT").isEmpty() ? value(name, attribute) / 1e6 : stress;
    }

    private double density() {
        double density = value("MassDensity", Integer.MAX_VALUE)
                * ownUnit("MassDensity")
                        .orElse(source.units().of("MASSDENSITYUNIT").orElse(1));
        return density > 100 && density < 25_000 ? density : 0;
    }

    private Optional<Double> ownUnit(String name) {
        return Optional.ofNullable(properties.get(name))
                .flatMap(property -> property.optionalRef(3))
                .map(IfcUnits::size);
    }

    /** A property by its name in IFC4 or its place in IFC2X3; zero when there is none. */
    private double value(String name, int attribute) {
        Entity property = properties.get(name);
        if (property != null) {
            return property.number(2);
        }
        return source.file().links(material, Relation.MECHANICS).stream()
                .filter(record -> attribute < 6 || record.type().contains("STEEL"))
                .mapToDouble(record -> record.number(attribute, 0))
                .findFirst()
                .orElse(0);
    }
}
