package org.castella.mappers.project.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Unit;
import org.castella.mappers.table.UnitKind;

/** A kind of quantity that users type, with the units that it may carry. A bare number has the first of them. */
public enum TypedQuantity {
    NUMBER("a plain number", ""),
    DIVISOR("a limit such as 300 or H/300", ""),
    LENGTH("a length", "mm", "cm", "m", "in", "ft"),
    FORCE("a force", "kN", "N", "daN", "MN", "kip", "kips", "lbf"),
    LINE_LOAD(
            "a force per length",
            "kN/m",
            "N/mm",
            "N/m",
            "daN/m",
            "kN/cm",
            "kN/mm",
            "MN/m",
            "kip/ft",
            "klf",
            "plf",
            "kip/in"),
    MOMENT("a moment", "kNm", "Nm", "Nmm", "daNm", "kNcm", "MNm", "kipft", "kipin"),
    ROTATION_SPRING("a moment per radian", "kNm/rad", "Nmm/rad", "MNm/rad"),
    STRESS("a stress", "MPa", "N/mm2", "kN/cm2", "GPa", "ksi", "psi"),
    ANGLE("an angle", "deg", "°", "rad"),
    TEMPERATURE("a temperature difference", "K", "°C", "C");

    private static final Pattern QUANTITY = Pattern.compile(
            "([+-]?(?:\\d{1,3}(?: \\d{3})+(?!\\d)|\\d{0,15})(?:[.,]\\d{0,20})?(?:[eE][+-]?\\d{1,2})?) ?(\\D.{0,11})?");
    /** "12,000" is twelve thousand to some users, and twelve to others. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private final String what;

    @SuppressWarnings("ImmutableEnumChecker") // List.of
    private final List<String> units;

    TypedQuantity(String what, String... units) {
        this.what = what;
        this.units = List.of(units);
    }

    /**
     * Reads a number with or without a unit, and returns it in the engine's units.
     *
     * @throws IllegalArgumentException with a sentence for the user
     */
    double parse(String text) {
        String bare = this == DIVISOR ? text.replaceFirst("(?i)^\\s*[hl1]\\s*/", "") : text;
        Matcher quantity = QUANTITY.matcher(bare.replaceAll("[\\s\\u00a0\\u202f\\u2009]+", " ")
                .replaceAll("[\\u2212\\u2013]", "-")
                .strip());
        if (!quantity.matches() || !quantity.group(1).matches("[+-]?[.,]?\\d.*")) {
            throw new IllegalArgumentException("\"" + text + "\" is not " + what + ".");
        }
        String number = quantity.group(1);
        if (AMBIGUOUS.matcher(number).matches()) {
            throw new IllegalArgumentException("\"" + text + "\" can be read in two ways: write "
                    + number.replace(",", "") + " or " + number.replace(',', '.') + ".");
        }
        String unit = Objects.requireNonNullElse(quantity.group(2), bareUnit());
        double size = units.stream()
                .filter(known -> key(known).equals(key(unit)))
                .mapToDouble(this::size)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("\"" + text + "\" is not " + what
                        + (bareUnit().isEmpty()
                                ? "."
                                : ": its unit must be one of " + String.join(", ", units) + ".")));
        return size * Double.parseDouble(number.replace(" ", "").replace(',', '.'));
    }

    /** Writes one of the engine's values in the unit of a bare number, followed by that unit. */
    String text(double value) {
        return (Numbers.text(value / size(bareUnit())) + " " + bareUnit()).strip();
    }

    String bareUnit() {
        return units.get(0);
    }

    public static TypedQuantity of(Unit unit) {
        return switch (unit) {
            case DIVISOR -> DIVISOR;
            case MM -> LENGTH;
            case KN -> FORCE;
            case KNM -> MOMENT;
            case KN_PER_M -> LINE_LOAD;
            case MPA -> STRESS;
            case DEGREES -> ANGLE;
            default -> NUMBER;
        };
    }

    private static String key(String unit) {
        return unit.toLowerCase(Locale.ROOT).replace('²', '2').replaceAll("[ *·^-]", "");
    }

    /** Returns the unit's size in the engine's units. The sizes are those that the table readers use. */
    private double size(String unit) {
        Optional<Double> size = switch (this) {
            case NUMBER, DIVISOR, TEMPERATURE -> Optional.of(1.0);
            case LENGTH -> UnitKind.LENGTH.size(unit);
            case FORCE -> UnitKind.FORCE.size(unit);
            case LINE_LOAD ->
                UnitKind.LINE_LOAD.size(unit.replace("klf", "kip/ft").replace("plf", "lbf/ft"));
            case MOMENT -> UnitKind.MOMENT.size(unit);
            case ROTATION_SPRING -> UnitKind.ROTATION_STIFFNESS.size(unit);
            case STRESS -> UnitKind.STRESS.size(unit);
            case ANGLE -> UnitKind.ANGLE.size(unit);
        };
        return size.orElseThrow();
    }
}
