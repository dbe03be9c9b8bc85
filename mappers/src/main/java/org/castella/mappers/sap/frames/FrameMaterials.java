package org.castella.mappers.sap.frames;

import java.util.HashMap;
import java.util.Map;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.material.StatedMaterial;
import org.castella.mappers.sap.export.CsiExport;
import org.castella.mappers.sap.export.Facts;
import org.castella.mappers.sap.export.FieldQuantity;
import org.castella.mappers.sap.export.TableKind;

/** The materials of an export, by name. */
final class FrameMaterials {
    private final CsiExport export;
    private final Map<String, Material> known = new HashMap<>();

    FrameMaterials(CsiExport export) {
        this.export = export;
    }

    Material named(String name) {
        return name.isEmpty() ? OtherMaterial.named("") : known.computeIfAbsent(name, this::read);
    }

    boolean isConcrete(String name) {
        return named(name) instanceof OtherMaterial other && other.family() == OtherMaterial.Family.CONCRETE;
    }

    private Material read(String name) {
        Facts facts = export.about(name, TableKind.MATERIALS);
        String grade = facts.text("alloy").isEmpty() ? facts.text("grade") : facts.text("alloy");
        Material byName = stated(name, facts);
        return byName instanceof OtherMaterial other
                        && other.family() == OtherMaterial.Family.UNKNOWN
                        && !grade.isEmpty()
                ? stated(name + " " + grade, facts)
                : byName;
    }

    private static Material stated(String name, Facts facts) {
        String type = facts.firstText("type");
        return new StatedMaterial(
                        name,
                        type.isEmpty() && facts.find(FieldQuantity.NUMBER, "fc").isPresent() ? "Concrete" : type,
                        facts.number(FieldQuantity.STRESS, "fy", "fty"),
                        facts.number(FieldQuantity.STRESS, "fu", "ftu"),
                        facts.number(FieldQuantity.STRESS, "e1", "e"),
                        facts.number(FieldQuantity.STRESS, "g12", "g"),
                        facts.number(FieldQuantity.UNIT_WEIGHT, "unitweight") * 1e9 / Material.GRAVITY,
                        facts.number(FieldQuantity.EXPANSION, "a1", "α"))
                .material();
    }
}
