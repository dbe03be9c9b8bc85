package org.castella.mappers.sap.loads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.castella.engine.assembly.stations.StatedLoads;
import org.castella.engine.base.note.InputException;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.LoadCase.Nature;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.sap.export.CsiExport;
import org.castella.mappers.sap.export.Facts;
import org.castella.mappers.sap.export.FieldQuantity;
import org.castella.mappers.sap.export.TableKind;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.words.WordList;

/**
 * Tells which winds also blow from the other side. The programs' own combinations take each with both signs, so their
 * users define one; where nothing shows otherwise, a wind is reversed.
 */
public final class ReversibleWinds {
    /** An opposite wind leaves no more than this share of the resultant, or of the members' forces. */
    private static final double LEFT_OVER = 0.3;

    /** Horizontal loads balance where their resultant is below this share of all the loads. */
    private static final double BALANCED = 0.02;

    private static final Map<String, String> OPPOSITES = opposites();

    /** A sign beside an axis or at the end of a name, or any word. */
    private static final Pattern SIGN_OR_WORD = Pattern.compile("[+-](?=[xy](?!\\p{L}))|(?<=[xy ])[+-]$|\\p{L}+");

    /** The horizontal resultant, and the sum of the sizes of all the loads. */
    private record Thrust(Vector3 resultant, double gross) {
        boolean isBalanced() {
            return resultant.length() <= BALANCED * gross;
        }
    }

    private final CsiExport export;
    private final CsiCases cases;
    private final PatternLoads loads;
    private final Structure structure;
    private final Map<String, Optional<Thrust>> thrusts = new HashMap<>();

    public ReversibleWinds(CsiExport export, CsiCases cases, PatternLoads loads, Structure structure) {
        this.export = export;
        this.cases = cases;
        this.loads = loads;
        this.structure = structure;
    }

    /** Marks the winds that also act in reverse. The function gives all the members' forces under a case, in one order. */
    public List<LoadCase> marked(List<LoadCase> all, Function<String, double[]> forces) {
        Map<String, double[]> winds = new HashMap<>();
        all.stream()
                .filter(one -> one.nature() == Nature.WIND
                        && thrust(one.name()).filter(Thrust::isBalanced).isEmpty())
                .forEach(one -> winds.put(one.name(), forces.apply(one.name())));
        return all.stream()
                .map(one -> winds.containsKey(one.name())
                                && winds.keySet().stream().noneMatch(other -> opposes(other, one.name(), winds))
                        ? one.inBothDirections()
                        : one)
                .toList();
    }

    private boolean opposes(String other, String wind, Map<String, double[]> forces) {
        if (other.equals(wind)) {
            return false;
        }
        Optional<Vector3> own = thrust(wind).map(Thrust::resultant);
        Optional<Vector3> back = thrust(other).map(Thrust::resultant);
        if (own.isPresent() && back.isPresent()) {
            double along = -back.get().dot(own.get().unit());
            return along
                    >= (1 - LEFT_OVER) * Math.max(own.get().length(), back.get().length());
        }
        double[] a = forces.getOrDefault(wind, new double[0]);
        double[] b = forces.getOrDefault(other, new double[0]);
        return mirrored(wind).equals(other.toLowerCase(Locale.ROOT))
                || (a.length == b.length
                        && IntStream.range(0, a.length)
                                        .mapToDouble(i -> Math.pow(a[i] + b[i], 2))
                                        .sum()
                                < Math.pow(LEFT_OVER, 2)
                                        * IntStream.range(0, a.length)
                                                .mapToDouble(i -> a[i] * a[i])
                                                .sum());
    }

    /** "wx-" for "WX+". */
    private static String mirrored(String name) {
        return SIGN_OR_WORD
                .matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(part -> OPPOSITES.getOrDefault(part.group(), part.group()));
    }

    private static Map<String, String> opposites() {
        Map<String, String> opposites = new HashMap<>(Map.of("+", "-", "-", "+"));
        WordList sides = WordList.of("wind-sides");
        for (String side : sides.meanings()) {
            String opposite = sides.words(side).get(0);
            opposites.put(side, opposite);
            opposites.put(opposite, side);
        }
        return opposites;
    }

    /** Empty unless the export has the case's loads, and each is one whose horizontal part can be told. */
    private Optional<Thrust> thrust(String name) {
        return thrusts.computeIfAbsent(name, unused -> {
            List<Vector3> all = new ArrayList<>();
            try {
                cases.patterns(name)
                        .forEach((pattern, factor) -> forcesOf(pattern).forEach(force -> all.add(force.times(factor))));
            } catch (InputException untold) {
                return Optional.empty();
            }
            Vector3 sum = all.stream().reduce(Vector3.ZERO, Vector3::plus);
            return all.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Thrust(
                            new Vector3(sum.x(), sum.y(), 0),
                            all.stream().mapToDouble(Vector3::length).sum()));
        });
    }

    private List<Vector3> forcesOf(String pattern) {
        List<Vector3> forces = new ArrayList<>();
        Facts rows = loads.of(pattern);
        if (rows.isEmpty()
                || !export.about(pattern, TableKind.PATTERNS)
                        .firstText("autoload")
                        .matches("(?i)|none")) {
            throw rows.error("The pattern's loads are not all exported.");
        }
        for (Facts.Line line : rows.lines()) {
            Facts row = line.facts();
            String title = TableColumn.keyOf(line.table().title());
            if (!row.text("coordsys").matches("(?i)|global") && line.table().kind != TableKind.LOADS) {
                throw row.error("The load is not in global axes.");
            } else if (title.matches("jointloads(assignments)?force")) {
                forces.add(new Vector3(
                        row.number(FieldQuantity.FORCE, "f1", "fx"),
                        row.number(FieldQuantity.FORCE, "f2", "fy"),
                        row.number(FieldQuantity.FORCE, "f3", "fz")));
            } else if (title.matches("(area|shell)load.*uniform.*")
                    && TableColumn.keyOf(row.text("dir", "direction")).matches("(global)?(gravity|z)(proj.*)?")) {
                forces.add(Vector3.ZERO);
            } else if (line.table().kind != TableKind.LOADS) {
                throw row.error("The load's resultant is not known.");
            }
        }
        CsiFrameLoads onFrames = new CsiFrameLoads(export, cases);
        for (String frame : export.names(TableKind.LOADS)) {
            Bar bar = structure.bars().get(frame);
            Optional<Axes> axes = Optional.ofNullable(bar).flatMap(structure::axes);
            if (bar != null && axes.isPresent()) {
                onFrames.ofPattern(pattern, bar, axes.get(), structure.length(bar))
                        .forEach(load -> forces.add(axes.get().toGlobal(total(load))));
            } else if (export.about(frame, TableKind.LOADS).lines().stream().anyMatch(rows.lines()::contains)) {
                throw rows.error("A loaded frame is not placed.");
            }
        }
        return forces;
    }

    private static Vector3 total(StatedLoads.BarLoad load) {
        return load instanceof StatedLoads.Spread spread
                ? spread.start().plus(spread.end()).times((spread.to() - spread.from()) / 2)
                : ((StatedLoads.Point) load).force();
    }
}
