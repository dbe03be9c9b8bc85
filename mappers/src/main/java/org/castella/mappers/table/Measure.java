package org.castella.mappers.table;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The kinds of quantity in a table, each with the units in which programs print it. */
public enum Measure {
    LENGTH("m"),
    AREA("cm2"),
    INERTIA("cm4"),
    FORCE("kN"),
    MOMENT("kNm"),
    ANGLE("deg"),
    LINE_LOAD("kN/m"),
    ROTATION_STIFFNESS("kNm/rad"),
    STRESS("MPa");

    private static final double KGF = 9.80665;
    private static final double LBF = 4.4482216152605;
    private static final Map<String, Double> LENGTHS = Map.of(
            "mm", 1.0, "cm", 10.0, "dm", 100.0, "m", 1e3, "in", 25.4, "ft", 304.8, "мм", 1.0, "см", 10.0, "м", 1e3);
    /** Robot's kG and T are the kilogram and the tonne as forces. */
    private static final Map<String, Double> FORCES = Map.ofEntries(
            Map.entry("n", 1.0),
            Map.entry("dan", 10.0),
            Map.entry("kn", 1e3),
            Map.entry("mn", 1e6),
            Map.entry("kg", KGF),
            Map.entry("kgf", KGF),
            Map.entry("t", 1e3 * KGF),
            Map.entry("tf", 1e3 * KGF),
            Map.entry("tonf", 1e3 * KGF),
            Map.entry("lb", LBF),
            Map.entry("lbf", LBF),
            Map.entry("kip", 1e3 * LBF),
            Map.entry("kips", 1e3 * LBF),
            Map.entry("н", 1.0),
            Map.entry("кн", 1e3),
            Map.entry("кг", KGF),
            Map.entry("кгс", KGF),
            Map.entry("т", 1e3 * KGF),
            Map.entry("тс", 1e3 * KGF));

    private static final Map<String, Double> ANGLES = Map.of(
            "deg",
            Math.PI / 180,
            "degrees",
            Math.PI / 180,
            "°",
            Math.PI / 180,
            "град",
            Math.PI / 180,
            "rad",
            1.0,
            "grad",
            Math.PI / 200,
            "gon",
            Math.PI / 200);
    private static final Map<String, Double> STRESSES =
            Map.of("pa", 1e-6, "kpa", 1e-3, "mpa", 1.0, "gpa", 1e3, "psi", LBF / 645.16, "ksi", 1e3 * LBF / 645.16);

    private final String example;

    Measure(String example) {
        this.example = example;
    }

    /** The unit's size in N, mm and radians. */
    public Optional<Double> size(String unit) {
        String text = unit.toLowerCase(Locale.ROOT)
                .replaceAll("[\\s*·.^_-]", "")
                .replace('²', '2')
                .replace('⁴', '4');
        String above = text.contains("/") ? text.substring(0, text.indexOf('/')) : text;
        String below = text.substring(text.indexOf('/') + 1);
        return switch (this) {
            case LENGTH -> Optional.ofNullable(LENGTHS.get(text));
            case AREA -> power(text, 2);
            case INERTIA -> power(text, 4);
            case FORCE -> Optional.ofNullable(FORCES.get(text));
            case MOMENT ->
                FORCES.entrySet().stream()
                        .flatMap(force -> LENGTHS.entrySet().stream()
                                .filter(length -> text.equals(force.getKey() + length.getKey())
                                        || (length.getKey().matches("ft|in")
                                                && text.equals(length.getKey() + force.getKey())))
                                .map(length -> force.getValue() * length.getValue()))
                        .findAny();
            case ANGLE -> Optional.ofNullable(ANGLES.get(text));
            case LINE_LOAD -> ratio(FORCE.size(above), LENGTH.size(below));
            case ROTATION_STIFFNESS -> ratio(MOMENT.size(above), ANGLE.size(below));
            case STRESS -> Optional.ofNullable(STRESSES.get(text)).or(() -> ratio(FORCE.size(above), AREA.size(below)));
        };
    }

    /** The size of the column's unit, which its header must give. */
    public double of(Column column, Header header) {
        return of(column, header, "");
    }

    /** The size of the column's unit, or of the given one if its header has none. */
    public double of(Column column, Header header, String usual) {
        String unit = column.unit().isEmpty() ? usual : column.unit();
        return !column.present()
                ? 1
                : size(unit)
                        .orElseThrow(() -> header.error("The column \"" + column.label() + "\" "
                                + (unit.isEmpty() ? "gives no unit" : "has the unknown unit \"" + unit + "\"")
                                + "; it needs one such as (" + example + ")."));
    }

    private static Optional<Double> power(String text, int power) {
        return text.endsWith(Integer.toString(power))
                ? LENGTH.size(text.substring(0, text.length() - 1)).map(size -> Math.pow(size, power))
                : Optional.empty();
    }

    private static Optional<Double> ratio(Optional<Double> above, Optional<Double> below) {
        return above.flatMap(size -> below.map(divisor -> size / divisor));
    }
}
