package org.castella.mappers.submodel;

import static org.castella.exchange.step.StepWriter.symbol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.ifc.GlobalId;
import org.castella.exchange.step.StepValue;
import org.castella.exchange.step.StepValue.Ref;
import org.castella.exchange.step.StepWriter;
import org.castella.mappers.Product;
import org.jspecify.annotations.Nullable;

/** The records that every part of an IFC4 sub-model needs, in metres and newtons. */
final class IfcRecords {
    private final StepWriter step = new StepWriter();
    private final String seed;
    private final Map<String, Integer> uses = new HashMap<>();
    private final Ref placement;
    private final Ref context;

    IfcRecords(String seed) {
        this.seed = seed;
        Ref origin = add("IFCAXIS2PLACEMENT3D", point(Vector3.ZERO), null, null);
        placement = add("IFCLOCALPLACEMENT", null, origin);
        context = add("IFCGEOMETRICREPRESENTATIONCONTEXT", null, "Model", 3, 1e-5, origin, null);
    }

    Ref add(String type, @Nullable Object... attributes) {
        return step.add(type, attributes);
    }

    /** Adds a record whose GlobalId follows from its type and name, so that it stays the same when others change. */
    Ref rooted(String type, @Nullable String name, @Nullable Object... rest) {
        String key = type + "/" + name;
        List<@Nullable Object> all = new ArrayList<>(Arrays.<@Nullable Object>asList(
                GlobalId.of(seed + "/" + key + "/" + uses.merge(key, 1, Integer::sum)), null, name));
        all.addAll(Arrays.<@Nullable Object>asList(rest));
        return step.add(type, all.toArray());
    }

    Ref placement() {
        return placement;
    }

    Ref vertex(Vector3 at) {
        return add("IFCVERTEXPOINT", point(at));
    }

    Ref shape(String kind, Ref item) {
        return add(
                "IFCPRODUCTDEFINITIONSHAPE",
                null,
                null,
                List.of(add("IFCTOPOLOGYREPRESENTATION", context, "Reference", kind, List.of(item))));
    }

    void group(Ref group, List<Ref> members) {
        if (!members.isEmpty()) {
            rooted("IFCRELASSIGNSTOGROUP", null, null, members, null, group);
        }
    }

    Ref project(String name) {
        Ref metre = si("LENGTHUNIT", null, "METRE");
        Ref newton = si("FORCEUNIT", null, "NEWTON");
        Ref radian = si("PLANEANGLEUNIT", null, "RADIAN");
        Ref kilogram = si("MASSUNIT", "KILO", "GRAM");
        Ref kelvin = si("THERMODYNAMICTEMPERATUREUNIT", null, "KELVIN");
        Ref force = power(newton, 1);
        List<Ref> units = List.of(
                metre,
                newton,
                radian,
                kilogram,
                kelvin,
                si("AREAUNIT", null, "SQUARE_METRE"),
                si("PRESSUREUNIT", null, "PASCAL"),
                derived("LINEARFORCEUNIT", force, power(metre, -1)),
                derived("TORQUEUNIT", force, power(metre, 1)),
                derived("LINEARSTIFFNESSUNIT", force, power(metre, -1)),
                derived("ROTATIONALSTIFFNESSUNIT", force, power(metre, 1), power(radian, -1)),
                derived("MODULUSOFELASTICITYUNIT", force, power(metre, -2)),
                derived("SHEARMODULUSUNIT", force, power(metre, -2)),
                derived("MOMENTOFINERTIAUNIT", power(metre, 4)),
                derived("MASSDENSITYUNIT", power(kilogram, 1), power(metre, -3)),
                derived("THERMALEXPANSIONCOEFFICIENTUNIT", power(kelvin, -1)));
        return rooted("IFCPROJECT", name, null, null, null, null, List.of(context), add("IFCUNITASSIGNMENT", units));
    }

    byte[] file(String name) {
        return step.file("IFC4", "ViewDefinition [StructuralAnalysisView]", name, Product.NAME + " " + Product.VERSION);
    }

    /** The vector's components in a unit of this size. What is only round-off becomes zero. */
    static List<Double> scaled(Vector3 vector, double unit) {
        return Stream.of(vector.x(), vector.y(), vector.z())
                .map(value -> Math.abs(value) < 1e-9 ? 0 : value / unit)
                .toList();
    }

    private Ref point(Vector3 at) {
        return add("IFCCARTESIANPOINT", scaled(at, 1e3));
    }

    private Ref si(String kind, @Nullable String prefix, String name) {
        return add(
                "IFCSIUNIT",
                StepValue.Absent.DERIVED,
                symbol(kind),
                prefix == null ? null : symbol(prefix),
                symbol(name));
    }

    private Ref power(Ref unit, int exponent) {
        return add("IFCDERIVEDUNITELEMENT", unit, exponent);
    }

    private Ref derived(String kind, Ref... elements) {
        return add("IFCDERIVEDUNIT", List.of(elements), symbol(kind), null);
    }
}
