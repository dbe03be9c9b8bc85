package org.castella.mappers.ifc.analytical.items;

import org.castella.exchange.step.Entity;

/** Tells the kinds of structural record apart, in every schema. */
public final class StructuralTypes {
    private StructuralTypes() {}

    public static boolean isCurve(String type) {
        return type.equals("IFCSTRUCTURALCURVEMEMBER") || type.equals("IFCSTRUCTURALCURVEMEMBERVARYING");
    }

    public static boolean isSurface(String type) {
        return type.startsWith("IFCSTRUCTURALSURFACEMEMBER");
    }

    public static boolean isAction(String type) {
        return type.startsWith("IFCSTRUCTURAL")
                && (type.endsWith("ACTIONVARYING") || (type.endsWith("ACTION") && !type.endsWith("REACTION")));
    }

    public static boolean isGroup(String type) {
        return type.equals("IFCSTRUCTURALLOADGROUP") || type.equals("IFCSTRUCTURALLOADCASE");
    }

    public static boolean isCase(Entity group) {
        return !isCombination(group)
                && (group.is("IFCSTRUCTURALLOADCASE") || group.symbol(5).equals("LOAD_CASE"));
    }

    public static boolean isCombination(Entity group) {
        return group.symbol(5).equals("LOAD_COMBINATION");
    }
}
