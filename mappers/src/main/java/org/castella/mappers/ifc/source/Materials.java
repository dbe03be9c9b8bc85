package org.castella.mappers.ifc.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.material.Alloys;
import org.castella.engine.model.material.Aluminium;
import org.castella.engine.model.material.Grades;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.material.Steel;
import org.castella.exchange.ifc.IfcUnits;
import org.castella.exchange.ifc.Relation;
import org.castella.exchange.step.Entity;

/** A material from its name, else from its properties. */
final class Materials {
    /** Revit's British library names S275 "Metal - Steel 43-275", and its metric one "Steel - 345 MPa". */
    private static final Pattern STRENGTH_IN_NAME =
            Pattern.compile("(?i)steel\\D+(?:\\d\\d-(\\d{3})\\b|(\\d{3}) ?MPa)");

    private static final Pattern STEEL = Pattern.compile("(?i)steel|stahl|acier|staal|acero|grade ?\\d\\d");
    private static final Pattern NOT_STRUCTURAL_STEEL =
            Pattern.compile("(?i)alumin|stainless|rebar|reinforc|concrete|tendon|\\bAW\\b");

    private final Source source;
    private final Entity material;
    private final Map<String, Entity> properties;
    private final List<Note> notes = new ArrayList<>();

    private Materials(Source source, Entity material) {
        this.source = source;
        this.material = material;
        this.properties = source.properties(material);
    }

    static Found<Material> of(Source source, Entity material) {
        Materials reader = new Materials(source, material);
        Material read = reader.read();
        return new Found<>(read, List.copyOf(reader.notes));
    }

    private Material read() {
        String name = material.text(0);
        double stated = stress("YoungModulus", 2, "MODULUSOFELASTICITYUNIT");
        boolean steelModulus = stated > 180_000 && stated < 220_000;
        double yield = strength("YieldStress", 6);
        Optional<Aluminium> alloy = Alloys.find(name);
        if (alloy.isPresent() && (yield == 0 || yield >= 0.9 * alloy.get().proofStrength())) {
            return alloy.get();
        }
        Optional<Steel> steel = Grades.find(name);
        if (steel.isPresent()
                && yield > 0
                && yield < 0.9 * steel.get().fy(steel.get().greatestThickness())) {
            assumed("\"" + name + "\" states a yield stress of " + Unit.MPA.text(yield)
                    + ", below its grade's; that is used.");
            steel = Optional.empty();
        }
        if (steel.isEmpty()
                && alloy.isEmpty()
                && !NOT_STRUCTURAL_STEEL.matcher(name).find()
                && (steelModulus || stated < 1000)) {
            steel = yield > 0 ? Optional.of(withStrengths(name, yield)) : namedByStrength(name);
        }
        if (steel.isEmpty()) {
            double modulus = stated >= 1000 && stated < 1e8
                    ? stated
                    : STEEL.matcher(name).find() ? Steel.E : 0;
            double density = density();
            return new OtherMaterial(
                    name,
                    modulus,
                    shearModulus(modulus),
                    density == 0 && modulus > 180_000 ? 7850 : density,
                    value("ThermalExpansionCoefficient", 5));
        }
        // A sub-model's stiff links are steel with a larger modulus.
        if (stated > 180_000 && stated < 1e8) {
            return Math.abs(stated / Steel.E - 1) < 1e-6
                    ? steel.get()
                    : steel.get().withModuli(stated, shearModulus(stated));
        }
        if (stated > 0) {
            assumed("The modulus of \"" + name + "\" is given as " + Unit.MPA.text(stated) + "; "
                    + Unit.MPA.text(Steel.E) + " is used.");
        }
        return steel.get();
    }

    private Steel withStrengths(String name, double yield) {
        double ultimate = strength("UltimateStress", 7);
        Steel steel = ultimate > yield ? Steel.withStrengths(yield, ultimate) : Steel.withYield(yield);
        return name.isBlank() ? steel : new Steel(name, steel.bands(), Steel.E, Steel.G);
    }

    private Optional<Steel> namedByStrength(String name) {
        Matcher match = STRENGTH_IN_NAME.matcher(name);
        if (!match.find()) {
            return Optional.empty();
        }
        String strength = Objects.requireNonNullElse(match.group(1), match.group(2));
        Steel steel = Grades.find("S" + strength).orElseGet(() -> Steel.withYield(Double.parseDouble(strength)));
        assumed("\"" + name + "\" is taken as " + steel.name() + ".");
        return steel.fy(0) >= 150 ? Optional.of(steel) : Optional.empty();
    }

    private double shearModulus(double elastic) {
        double stated = stress("ShearModulus", 3, "SHEARMODULUSUNIT");
        double poisson = value("PoissonRatio", 4);
        return stated > elastic / 30 && stated < elastic
                ? stated
                : elastic / (2 + 2 * (poisson > 0 && poisson < 0.5 ? poisson : 0.3));
    }

    /** Zero unless it is a structural steel's, in the declared unit or, as files that declare none have it, in Pa or MPa. */
    private double strength(String name, int attribute) {
        double raw = value(name, attribute);
        return DoubleStream.of(stress(name, attribute, "PRESSUREUNIT"), raw / 1e6, raw)
                .filter(strength -> strength >= 150 && strength <= 1400)
                .map(strength -> Math.rint(strength * 100) / 100)
                .findFirst()
                .orElse(0);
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

    private void assumed(String message) {
        notes.add(IfcNote.IFC_MATERIAL_ASSUMED.note(message).at(source.place(material)));
    }
}
