package org.castella.mappers.ifc.analytical;

import org.castella.exchange.step.Entity;

/** Tells the kinds of structural record apart, in every schema. */
final class StructuralTypes {
    private StructuralTypes() {}

    static boolean isCurve(String type) {
        return type.equals("IFCSTRUCTURALCURVEMEMBER") || type.equals("IFCSTRUCTURALCURVEMEMBERVARYING");
    }

    static boolean isSurface(String type) {
        return type.startsWith("IFCSTRUCTURALSURFACEMEMBER");
    }

    static boolean isAction(String type) {
        return type.startsWith("IFCSTRUCTURAL")
                && (type.endsWith("ACTIONVARYING") || (type.endsWith("ACTION") && !type.endsWith("REACTION")));
    }

    static boolean isGroup(String type) {
        return type.equals("IFCSTRUCTURALLOADGROUP") || type.equals("IFCSTRUCTURALLOADCASE");
    }

    static boolean isCase(Entity group) {
        return !isCombination(group)
                && (group.is("IFCSTRUCTURALLOADCASE") || group.symbol(5).equals("LOAD_CASE"));
    }

    static boolean isCombination(Entity group) {
        return group.symbol(5).equals("LOAD_COMBINATION");
    }
}
