package org.castella.mappers.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.castella.engine.assembly.stations.Rounding;
import org.castella.engine.assembly.stations.Stations;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.InternalForces;

/** Gathers the rows of force tables by bar and case. A row that is repeated counts once. */
public final class ForceRows {
    /** For one bar under one case. */
    public static final int MOST_STATIONS = 10_000;
    /** No program prints positions more coarsely than to the centimetre. */
    private static final double COARSEST_POSITION = 10;

    /** What may stand at one point of one case. */
    public enum Repeats {
        ONE_ROW,
        /** The two sides of a jump, on one sheet. */
        JUMPS,
        ANY
    }

    /** A share of the bar's length plus a distance. */
    public record Point(double share, double distance) {
        public static Point at(double x) {
            return new Point(0, x);
        }
    }

    private record Series(Stations stations, Row first) {}

    private final Map<String, Map<String, Series>> bars = new LinkedHashMap<>();
    private final Map<String, String> caseNames = new HashMap<>();
    private final Map<String, Set<ForceColumns>> columnsOfBar = new HashMap<>();
    private final Digits positions = new Digits();
    private boolean distances;

    public void add(
            Row row,
            ForceColumns columns,
            String bar,
            String loadCase,
            Point point,
            InternalForces forces,
            Repeats repeats) {
        Map<String, Series> cases = bars.computeIfAbsent(bar, unused -> new LinkedHashMap<>());
        Series series = cases.get(loadCase);
        if (series == null) {
            series = new Series(new Stations(), row);
            cases.put(caseNames.computeIfAbsent(loadCase, same -> same), series);
            columnsOfBar.computeIfAbsent(bar, unused -> new LinkedHashSet<>()).add(columns);
        }
        List<InternalForces> before = series.stations().at(point.share(), point.distance());
        if (before.contains(forces)) {
            return;
        }
        if (!before.isEmpty()
                && (repeats == Repeats.ONE_ROW
                        || (repeats == Repeats.JUMPS && !series.first().sheet().equals(row.sheet())))) {
            if (before.stream().anyMatch(other -> alike(other, forces))) {
                return;
            }
            throw new InputException(TableNote.CONFLICTING_ROWS
                    .note("Bar " + bar + " already has other forces at this point under " + loadCase
                            + ", in the rows from " + series.first().place() + ".")
                    .at(row.place()));
        }
        if (series.stations().size() == MOST_STATIONS) {
            throw new InputException(TableNote.FILE_TOO_LARGE
                    .note("Bar " + bar + " has more than " + MOST_STATIONS + " rows under " + loadCase + ".")
                    .at(row.sheet().place()));
        }
        if (point.distance() >= 1) {
            distances = true;
            positions.see(Math.rint(point.distance() * 10) / 10 / COARSEST_POSITION);
        }
        series.stations().add(point.share(), point.distance(), forces);
    }

    /** In the order of the tables. */
    public Set<String> bars() {
        return bars.keySet();
    }

    public Map<String, Stations> cases(String bar) {
        Map<String, Stations> cases = new LinkedHashMap<>();
        bars.getOrDefault(bar, Map.of()).forEach((name, series) -> cases.put(name, series.stations()));
        return cases;
    }

    /** The forces that the bar's tables lack. */
    public List<Note> gaps(String bar) {
        return columnsOfBar.getOrDefault(bar, Set.of()).stream()
                .flatMap(columns -> columns.gaps().stream())
                .distinct()
                .toList();
    }

    /** The finest of all the tables', since a few round values would pass for a coarse one. */
    public Rounding rounding() {
        Set<ForceColumns> all =
                columnsOfBar.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
        return new Rounding(
                all.stream().mapToDouble(columns -> columns.step(0)).min().orElse(0),
                all.stream().mapToDouble(columns -> columns.step(3)).min().orElse(0),
                distances ? COARSEST_POSITION * positions.step() : 0);
    }

    /** As one row is when printed in other units, or to other decimals. */
    private static boolean alike(InternalForces a, InternalForces b) {
        return Arrays.stream(Component.values())
                .allMatch(component -> Math.abs(component.of(a) - component.of(b))
                        <= (component.compareTo(Component.MX) < 0 ? 10 : 1e4) + 1e-4 * Math.abs(component.of(a)));
    }
}
