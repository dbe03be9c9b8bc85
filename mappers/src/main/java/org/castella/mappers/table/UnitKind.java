package org.castella.mappers.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.castella.engine.base.data.DataFile;

/** The kinds of quantity in a table, each with the units in which programs print it. units.txt lists those. */
public enum UnitKind {
    LENGTH("m"),
    AREA("cm2"),
    INERTIA("cm4"),
    FORCE("kN"),
    MOMENT("kNm"),
    ANGLE("deg"),
    LINE_LOAD("kN/m"),
    ROTATION_STIFFNESS("kNm/rad"),
    STRESS("MPa");

    private static final Map<String, Double> LENGTHS = listed(LENGTH);
    private static final Map<String, Double> FORCES = listed(FORCE);
    private static final Map<String, Double> ANGLES = listed(ANGLE);
    private static final Map<String, Double> STRESSES = listed(STRESS);

    private static final Pattern PER_VOLUME = Pattern.compile("(.+)/(.+?)\\^?[3³]");

    private final String example;

    UnitKind(String example) {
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

    /** The size in N/mm³ of a unit of weight for each volume, such as kN/m3. */
    public static Optional<Double> unitWeight(String unit) {
        Matcher parts = PER_VOLUME.matcher(unit);
        return parts.matches()
                ? ratio(FORCE.size(parts.group(1)), LENGTH.size(parts.group(2)).map(side -> Math.pow(side, 3)))
                : Optional.empty();
    }

    /** The size of the column's unit, which its header must give. */
    public double of(TableColumn column, Header header) {
        return of(column, header, "");
    }

    /** The size of the column's unit, or of the given one if its header has none. */
    public double of(TableColumn column, Header header, String usual) {
        String unit = column.unit().isEmpty() ? usual : column.unit();
        return !column.present()
                ? 1
                : size(unit)
                        .orElseThrow(() -> header.error("The column \"" + column.label() + "\" "
                                + (unit.isEmpty() ? "gives no unit" : "has the unknown unit \"" + unit + "\"")
                                + "; it needs one such as (" + example + ")."));
    }

    private static Map<String, Double> listed(UnitKind kind) {
        Map<String, Double> sizes = new HashMap<>();
        for (List<String> row : DataFile.rows(UnitKind.class, "units.txt", 3)) {
            if (valueOf(row.get(0)) == kind) {
                for (String spelling : row.get(1).split("\\|", -1)) {
                    sizes.put(spelling.strip(), Double.valueOf(row.get(2)));
                }
            }
        }
        return sizes;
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
