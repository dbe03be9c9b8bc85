package org.castella.exchange.ifc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.castella.exchange.step.Entity;

/** The size of a file's units in SI: metres, newtons, kilograms, pascals and radians. */
public final class IfcUnits {
    private static final Map<String, Double> PREFIXES = Map.of(
            "GIGA", 1e9, "MEGA", 1e6, "KILO", 1e3, "HECTO", 1e2, "DECA", 10.0, "DECI", 0.1, "CENTI", 0.01, "MILLI",
            1e-3, "MICRO", 1e-6, "NANO", 1e-9);
    private static final int DEEPEST = 6;
    private static final int MOST_ELEMENTS = 7;

    private final Map<String, Entity> declared = new HashMap<>();
    private final Map<String, OptionalDouble> sizes = new ConcurrentHashMap<>();

    public IfcUnits(IfcFile file) {
        List<Entity> assignments = file.all("IFCPROJECT").stream()
                .flatMap(project -> project.optionalRef(8).stream())
                .filter(units -> units.is("IFCUNITASSIGNMENT"))
                .toList();
        for (Entity assignment : assignments.isEmpty() ? file.all("IFCUNITASSIGNMENT") : assignments) {
            assignment.refs(0).forEach(unit -> declared.putIfAbsent(unit.symbol(1), unit));
        }
    }

    /** The size of the file's unit of a type such as LENGTHUNIT; empty when the file declares none. */
    public OptionalDouble of(String unitType) {
        OptionalDouble known = sizes.get(unitType);
        return known != null ? known : sizes.computeIfAbsent(unitType, this::find);
    }

    private OptionalDouble find(String unitType) {
        Entity unit = declared.get(unitType);
        // AxisVM declares a second moment of area as kN m.
        boolean nonsense = unit != null
                && unitType.equals("MOMENTOFINERTIAUNIT")
                && unit.refs(0).size() > 1;
        return unit == null || nonsense ? OptionalDouble.empty() : OptionalDouble.of(size(unit));
    }

    public static double size(Entity unit) {
        double size = size(unit, 0);
        if (size > 0 && Double.isFinite(size)) {
            return size;
        }
        throw unit.fault("is a unit of no size");
    }

    private static double size(Entity unit, int depth) {
        if (depth > DEEPEST) {
            throw unit.fault("is a unit that is defined by itself");
        }
        if (unit.is("IFCSIUNIT")) {
            return metric(unit);
        }
        if (unit.type().startsWith("IFCCONVERSIONBASEDUNIT")) {
            Entity measure = unit.ref(3);
            return measure.number(0) * size(measure.ref(1), depth + 1);
        }
        if (!unit.is("IFCDERIVEDUNIT") || unit.ids(0).size() > MOST_ELEMENTS) {
            throw unit.fault("is not a unit that can be converted");
        }
        double size = 1;
        for (Entity element : unit.refs(0)) {
            size *= Math.pow(size(element.ref(0), depth + 1), element.number(1));
        }
        return size;
    }

    private static double metric(Entity unit) {
        String prefix = unit.symbol(2);
        String name = unit.symbol(3);
        Double factor = unit.has(2) ? PREFIXES.get(prefix) : Double.valueOf(1);
        if (factor == null || (unit.symbol(1).equals("LENGTHUNIT") && !name.equals("METRE") && !name.equals("METER"))) {
            throw unit.fault("has the unknown unit " + prefix + name);
        }
        // ETABS writes mm2 as MICRO SQUARE_METRE and mm3 as NANO CUBIC_METRE.
        if (name.startsWith("SQUARE_") && !prefix.equals("MICRO")) {
            return factor * factor;
        }
        if (name.startsWith("CUBIC_") && !prefix.equals("NANO")) {
            return factor * factor * factor;
        }
        return name.equals("GRAM") ? factor / 1000 : factor;
    }
}
