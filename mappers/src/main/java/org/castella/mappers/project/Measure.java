package org.castella.mappers.project;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.castella.engine.trace.Numbers;
import org.castella.engine.trace.Unit;

/** A kind of quantity that users type, with the units that it may carry. The first is that of a bare number. */
enum Measure {
    NUMBER("a plain number", units("", 1)),
    LENGTH("a length", units("mm", 1, "cm", 10, "m", 1e3, "in", 25.4, "ft", 304.8)),
    FORCE(
            "a force",
            units("kN", 1e3, "N", 1, "daN", 10, "MN", 1e6, "kip", 4448.2216, "kips", 4448.2216, "lbf", 4.4482216)),
    LINE_LOAD(
            "a force per length",
            units(
                    "kN/m",
                    1,
                    "N/mm",
                    1,
                    "N/m",
                    1e-3,
                    "daN/m",
                    1e-2,
                    "kN/cm",
                    100,
                    "kN/mm",
                    1e3,
                    "MN/m",
                    1e3,
                    "kip/ft",
                    14.593903,
                    "klf",
                    14.593903,
                    "plf",
                    0.014593903,
                    "kip/in",
                    175.12684)),
    MOMENT(
            "a moment",
            units(
                    "kNm", 1e6, "Nm", 1e3, "Nmm", 1, "daNm", 1e4, "kNcm", 1e4, "MNm", 1e9, "kipft", 1355817.9, "kipin",
                    112984.83)),
    ROTATION_SPRING("a moment per radian", units("kNm/rad", 1e6, "Nmm/rad", 1, "MNm/rad", 1e9)),
    STRESS("a stress", units("MPa", 1, "N/mm2", 1, "kN/cm2", 10, "GPa", 1e3, "ksi", 6.894757, "psi", 0.006894757)),
    ANGLE("an angle", units("deg", Math.PI / 180, "°", Math.PI / 180, "rad", 1)),
    TEMPERATURE("a temperature difference", units("K", 1, "°C", 1, "C", 1));

    private static final Pattern QUANTITY = Pattern.compile(
            "([+-]?(?:\\d{1,3}(?: \\d{3})+(?!\\d)|\\d{0,15})(?:[.,]\\d{0,20})?(?:[eE][+-]?\\d{1,2})?) ?(\\D.{0,11})?");
    /** Twelve thousand to some, and twelve to others. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private record Multiple(String unit, double size) {}

    private final String what;

    @SuppressWarnings("ImmutableEnumChecker") // List.copyOf
    private final List<Multiple> multiples;

    Measure(String what, List<Multiple> multiples) {
        this.what = what;
        this.multiples = List.copyOf(multiples);
    }

    /**
     * In engine units.
     *
     * @throws IllegalArgumentException with a sentence for the user
     */
    double parse(String text) {
        Matcher quantity = QUANTITY.matcher(text.replaceAll("[\\s\\u00a0\\u202f\\u2009]+", " ")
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
        double size = multiples.stream()
                .filter(multiple -> key(multiple.unit()).equals(key(unit)))
                .mapToDouble(Multiple::size)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("\"" + text + "\" is not " + what
                        + (this == NUMBER
                                ? "."
                                : ": its unit must be one of "
                                        + multiples.stream().map(Multiple::unit).collect(Collectors.joining(", "))
                                        + ".")));
        return size * Double.parseDouble(number.replace(" ", "").replace(',', '.'));
    }

    /** An engine value as a bare number would give it, with that unit. */
    String text(double value) {
        return (Numbers.text(value / multiples.get(0).size()) + " " + bareUnit()).strip();
    }

    String bareUnit() {
        return multiples.get(0).unit();
    }

    static Measure of(Unit unit) {
        return switch (unit) {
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

    private static List<Multiple> units(Object... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new Multiple((String) pairs[2 * i], ((Number) pairs[2 * i + 1]).doubleValue()))
                .toList();
    }
}
