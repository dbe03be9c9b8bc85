package org.castella.mappers.sap.export;

import java.util.Locale;
import java.util.Optional;
import org.castella.mappers.table.UnitKind;

/** What a field measures. Values are turned into N, mm, radians and kelvin. */
public enum FieldQuantity {
    NUMBER(""),
    LENGTH("%2$s"),
    AREA("%2$s2"),
    INERTIA("%2$s4"),
    STRESS("%1$s/%2$s2"),
    UNIT_WEIGHT("%1$s/%2$s3"),
    STIFFNESS("%1$s/%2$s"),
    ROTATION_STIFFNESS("%1$s-%2$s/rad"),
    ANGLE("deg"),
    EXPANSION("1/%3$s"),
    FORCE("%1$s"),
    MOMENT("%1$s-%2$s");

    /** Its unit, made from the system's units of force, length and temperature, in that order. */
    private final String pattern;

    FieldQuantity(String pattern) {
        this.pattern = pattern;
    }

    /** Its unit in a system such as "KN, m, C". Empty if the unit depends on the system, and that is not known. */
    String unitIn(String system) {
        String[] parts = system.replaceFirst("(?i)^ton\\b", "tonf").split("\\s*,\\s*", -1);
        return parts.length == 3
                ? String.format(Locale.ROOT, pattern, parts[0], parts[1], parts[2])
                : pattern.contains("%") ? "" : pattern;
    }

    Optional<Double> size(String unit) {
        return switch (this) {
            case NUMBER -> Optional.of(1.0);
            case LENGTH -> UnitKind.LENGTH.size(unit);
            case AREA -> UnitKind.AREA.size(unit);
            case INERTIA -> UnitKind.INERTIA.size(unit);
            case STRESS -> UnitKind.STRESS.size(unit);
            case STIFFNESS -> UnitKind.LINE_LOAD.size(unit);
            case ROTATION_STIFFNESS -> UnitKind.ROTATION_STIFFNESS.size(unit);
            case ANGLE -> UnitKind.ANGLE.size(unit);
            case FORCE -> UnitKind.FORCE.size(unit);
            case MOMENT -> UnitKind.MOMENT.size(unit);
            case EXPANSION ->
                unit.matches("(?i)1/°?[CKF]") ? Optional.of(unit.matches("(?i).*F") ? 1.8 : 1) : Optional.empty();
            case UNIT_WEIGHT -> UnitKind.unitWeight(unit);
        };
    }
}
