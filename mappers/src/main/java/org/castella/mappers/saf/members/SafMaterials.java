package org.castella.mappers.saf.members;

import java.util.HashMap;
import java.util.Map;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.material.StatedMaterial;
import org.castella.mappers.saf.file.SafFile;
import org.castella.mappers.saf.file.SafReference;
import org.castella.mappers.saf.file.SafRow;
import org.castella.mappers.table.UnitKind;

/** Reads the sheet StructuralMaterial. */
public final class SafMaterials {
    private static final double POUND_PER_CUBIC_FOOT = 16.018463;

    /** Indices of the design properties, which are in MPa in either system of units. */
    private static final int YIELD = 1;

    private static final int ULTIMATE = 2;
    private static final int LEAST_ULTIMATE = 3;

    public record Definition(Material material, boolean coldFormed) {}

    private SafMaterials() {}

    public static Map<String, Definition> read(SafFile file) {
        Map<String, Definition> materials = new HashMap<>();
        file.each(SafReference.MATERIALS, row -> row.row().putOnce(materials, "Material", row.name(), definition(row)));
        return materials;
    }

    private static Definition definition(SafRow row) {
        double elastic = row.quantityOrZero("E modulus", UnitKind.STRESS);
        double shear = row.quantityOrZero("G modulus", UnitKind.STRESS);
        Map<Integer, Double> design = designProperties(row);
        Material material = new StatedMaterial(
                        row.text("Quality").isEmpty() ? row.name() : row.text("Quality"),
                        // The subtype is free text, and only says more than the type of a stainless steel.
                        row.choice("Subtype").contains("stainless") ? row.text("Subtype") : row.text("Type"),
                        design.getOrDefault(YIELD, 0.0),
                        design.getOrDefault(ULTIMATE, design.getOrDefault(LEAST_ULTIMATE, 0.0)),
                        elastic,
                        shear > 0 ? shear : elastic / 2 / (1 + row.plain("Poisson coefficient", 0.3)),
                        row.plain("Unit mass", 0) * (row.isImperial("Unit mass", "lb") ? POUND_PER_CUBIC_FOOT : 1),
                        row.plain("Thermal expansion", 0) * (row.isImperial("Thermal expansion", "F") ? 1.8 : 1))
                .material();
        return new Definition(material, row.choice("Subtype").contains("coldformed"));
    }

    private static Map<Integer, Double> designProperties(SafRow row) {
        Map<Integer, Double> values = new HashMap<>();
        for (String pair : row.names("Design properties")) {
            double[] numbers = row.numbers(row.column("Design properties"), pair.replace('|', ';'));
            if (numbers.length != 2) {
                throw row.error("Design properties", "is not a list such as 1|355; 2|490");
            }
            values.put((int) numbers[0], numbers[1]);
        }
        return values;
    }
}
