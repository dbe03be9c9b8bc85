package org.castella.mappers.robot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.castella.engine.assembly.stations.StatedLoads;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.table.UnitKind;
import org.castella.mappers.words.WordList;

/**
 * The values of one row of the table of loads, such as {@code FZ=-10,00(kN) X=0,50 relative}. The symbols are the same
 * in every language, and they tell the kind of load.
 */
final class LoadText {
    private static final Pattern VALUE = Pattern.compile(
            "(?<![\\p{L}\\d])(\\p{L}{1,20}\\.?\\d?) ?= ?([-+]?\\d{1,12}(?:[.,]\\d{1,12})?(?:[eE][-+]?\\d{1,2})?)(?: ?[(\\[]([^)\\]]{1,20})[)\\]])?");
    private static final Pattern WEIGHT_AXIS = Pattern.compile("(?<![\\p{L}\\d])([-+]?)P?([XYZ])(?![\\p{L}\\d=])");
    private static final WordList WORDS = WordList.of("robot-cells");
    private static final String WORD_START = "(?<!\\p{L})";
    private static final Pattern NEGATIVE = WORDS.pattern("MINUS");
    private static final Pattern FACTOR = Pattern.compile(WORDS.anyOf("FACTOR") + ".*");
    private static final Pattern LOCAL = Pattern.compile(WORD_START + WORDS.anyOf("LOCAL"));
    private static final Pattern RELATIVE = Pattern.compile(WORD_START + WORDS.anyOf("RELATIVE"));
    private static final Pattern PROJECTED =
            Pattern.compile(WORD_START + "(" + WORDS.anyOf("NOT") + ")?[ .-]?" + WORDS.anyOf("PROJECTED"));

    private record Value(double number, String unit) {}

    /** The sizes of the units that a value has where it names none. */
    record Units(double force, double length) {}

    private final String text;
    private final Units usual;
    private final Map<String, Value> values = new HashMap<>();

    LoadText(String written, Units usual) {
        this.text = written.replace('\u2212', '-').replaceFirst("(?is)MEMO:.*", "");
        this.usual = usual;
        VALUE.matcher(text)
                .results()
                .forEach(found -> values.put(
                        found.group(1).toUpperCase(Locale.ROOT),
                        new Value(
                                Double.parseDouble(found.group(2).replace(',', '.')),
                                Objects.requireNonNullElse(found.group(3), ""))));
    }

    /**
     * In the bar's axes. None for a load on a node or a panel, or of a form that is not known: if it does act on the
     * bar, the forces then disagree with the loads.
     *
     * @param weight the bar's own, in N/mm
     */
    List<StatedLoads.BarLoad> on(Axes axes, double length, double weight) {
        List<StatedLoads.BarLoad> loads = new ArrayList<>();
        Matcher axis = WEIGHT_AXIS.matcher(text);
        Optional<Double> factor = values.entrySet().stream()
                .filter(value -> FACTOR.matcher(value.getKey()).matches())
                .map(value -> value.getValue().number())
                .findAny();
        if (factor.isPresent() && axis.find()) {
            boolean negative =
                    axis.group(1).equals("-") || NEGATIVE.matcher(text).find();
            Vector3 load = axes.toLocal(List.of(Vector3.X, Vector3.Y, Vector3.Z)
                    .get(axis.group(2).charAt(0) - 'X')
                    .times((negative ? -weight : weight) * factor.get()));
            loads.add(new StatedLoads.Spread(0, length, load, load));
        } else if (values.containsKey("X")) {
            double moment = usual.force() * usual.length();
            loads.add(new StatedLoads.Point(
                    place("X", length),
                    local(vector("F", "", UnitKind.FORCE, usual.force()), axes),
                    local(
                            vector("C", "", UnitKind.MOMENT, moment).plus(vector("M", "", UnitKind.MOMENT, moment)),
                            axes)));
        } else if (values.containsKey("X2")) {
            for (int i = 1; values.containsKey("X" + (i + 1)); i++) {
                double from = place("X" + i, length);
                double to = place("X" + (i + 1), length);
                if (Math.abs(to - from) > 1) {
                    Vector3 start = intensity(Integer.toString(i), axes);
                    Vector3 end = intensity(Integer.toString(i + 1), axes);
                    loads.add(
                            from < to
                                    ? new StatedLoads.Spread(from, to, start, end)
                                    : new StatedLoads.Spread(to, from, end, start));
                }
            }
        } else {
            loads.add(new StatedLoads.Spread(0, length, intensity("", axes), intensity("", axes)));
        }
        return loads;
    }

    /** How far from the bar's axis the load acts, along the bar's z, in mm. */
    double height() {
        return value("DZ", UnitKind.LENGTH, usual.length());
    }

    private Vector3 intensity(String index, Axes axes) {
        Vector3 q = vector("P", index, UnitKind.LINE_LOAD, usual.force() / usual.length());
        Matcher projected = PROJECTED.matcher(text);
        if (projected.find()
                && projected.group(1) == null
                && !LOCAL.matcher(text).find()) {
            q = new Vector3(
                    q.x() * axes.x().cross(Vector3.X).length(),
                    q.y() * axes.x().cross(Vector3.Y).length(),
                    q.z() * axes.x().cross(Vector3.Z).length());
        }
        return local(q, axes);
    }

    private Vector3 local(Vector3 vector, Axes axes) {
        return LOCAL.matcher(text).find() ? vector : axes.toLocal(vector);
    }

    private double place(String symbol, double length) {
        double x = value(symbol, UnitKind.LENGTH, RELATIVE.matcher(text).find() ? length : usual.length());
        return Math.max(0, Math.min(length, x));
    }

    private Vector3 vector(String letter, String index, UnitKind measure, double unit) {
        return new Vector3(
                value(letter + "X" + index, measure, unit),
                value(letter + "Y" + index, measure, unit),
                value(letter + "Z" + index, measure, unit));
    }

    private double value(String symbol, UnitKind measure, double unit) {
        Value value = values.get(symbol);
        return value == null
                ? 0
                : value.number()
                        * (value.unit().isEmpty()
                                ? unit
                                : measure.size(value.unit()).orElse(0.0));
    }
}
