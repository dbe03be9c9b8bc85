package org.castella.mappers.robot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.castella.engine.assembly.stations.ExportedCase;
import org.castella.engine.assembly.stations.ExportedForces;
import org.castella.engine.assembly.stations.Rounding;
import org.castella.engine.assembly.stations.StationNote;
import org.castella.engine.assembly.stations.Stations;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.structure.Combination;
import org.castella.mappers.robot.common.RobotNote;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.table.TableNote;
import org.castella.mappers.table.UnitKind;
import org.castella.mappers.table.forces.ForceColumns;
import org.castella.mappers.table.forces.ForceRows;
import org.castella.mappers.table.limitstates.LimitStateChooser;

/** The rows of all Robot's force tables, gathered into each bar's forces. */
final class RobotForces {
    /** The rows of the envelope tab for one bar: extremes of the whole bar, each from its own case. */
    private static final class Extremes {
        final Set<InternalForces> rows = new LinkedHashSet<>();
        final Set<RobotCases.ResultCase> cases = new LinkedHashSet<>();
        int points = 2;
    }

    /** The limit states of a bar's combinations, and what was assumed for them. Most bars have the same. */
    private record LimitStatesOfBar(Map<RobotCases.ResultCase, LimitState> limitStates, List<Note> notes) {
        static LimitStatesOfBar of(List<RobotCases.ResultCase> meanings, Map<String, Map<String, Double>> definitions) {
            LimitStateChooser kinds = new LimitStateChooser(definitions.values());
            Map<RobotCases.ResultCase, LimitState> limitStates = new HashMap<>();
            meanings.forEach(meaning -> limitStates.put(meaning, meaning.limitState(kinds, definitions)));
            return new LimitStatesOfBar(limitStates, kinds.notes());
        }
    }

    private final ForceRows rows = new ForceRows();
    private final Map<String, Map<String, Set<RobotCases.ResultCase>>> sides = new HashMap<>();
    private final Map<String, RobotCases.ResultCase> meanings = new HashMap<>();
    private final Map<String, Extremes> extremes = new LinkedHashMap<>();
    private final Map<String, List<String>> nodesSeen = new HashMap<>();
    private final Map<String, Set<Note>> notes = new HashMap<>();
    private final Map<String, Double> distanceUnits = new HashMap<>();

    void add(
            Row row,
            ForceColumns columns,
            String bar,
            RobotCases.ResultCase meaning,
            ForceRows.Point point,
            InternalForces values,
            ForceRows.Repeats repeats) {
        rows.add(row, columns, bar, meaning.name(), point, values, repeats);
        meanings.merge(
                meaning.name(),
                meaning,
                (first, other) -> first.combination()
                                && first.side().length() >= other.side().length()
                        ? first
                        : other);
        if (!meaning.side().isEmpty()) {
            sides.computeIfAbsent(bar, unused -> new LinkedHashMap<>())
                    .computeIfAbsent(meaning.name(), unused -> new HashSet<>())
                    .add(meaning);
        }
    }

    void addExtreme(
            String bar, RobotCases.ResultCase meaning, InternalForces values, int points, ForceColumns columns) {
        Extremes own = extremes.computeIfAbsent(bar, unused -> new Extremes());
        own.rows.add(values);
        own.cases.add(meaning);
        own.points = Math.max(own.points, points);
        columns.missingColumns().ifPresent(gap -> note(bar, gap));
    }

    void note(String bar, Note note) {
        notes.computeIfAbsent(bar, unused -> new LinkedHashSet<>()).add(note);
    }

    double distanceUnit(TableColumn column, Header header) {
        return distanceUnits.computeIfAbsent(column.unit(), unused -> UnitKind.LENGTH.of(column, header));
    }

    /** Which end a node is where no bar table tells, since Robot lists a bar's start first. Empty for a third node. */
    OptionalInt endByOrder(String bar, String node) {
        List<String> seen = nodesSeen.computeIfAbsent(bar, unused -> new ArrayList<>(2));
        if (!seen.contains(node) && seen.size() < 2) {
            seen.add(node);
        }
        return seen.contains(node) ? OptionalInt.of(seen.indexOf(node)) : OptionalInt.empty();
    }

    /** The nodes at which a bar's rows start and end, if no bar table gave them. */
    List<String> endsSeen(String bar) {
        return nodesSeen.getOrDefault(bar, List.of());
    }

    Map<String, ExportedForces> byBar(RobotCases cases, boolean planeFrame) {
        Rounding rounding = rows.rounding();
        List<Combination> combinations = cases.combinations();
        List<String> unsummed = cases.ultimateWithoutFactors();
        Map<String, Map<String, Double>> definitions = cases.definitions();
        Map<List<RobotCases.ResultCase>, LimitStatesOfBar> decided = new HashMap<>();
        Map<String, ExportedForces> all = new LinkedHashMap<>();
        for (String bar : Stream.concat(rows.bars().stream(), extremes.keySet().stream())
                .distinct()
                .toList()) {
            List<ExportedCase> exported = new ArrayList<>();
            Map<String, Stations> own = rows.cases(bar);
            Extremes envelope = extremes.get(bar);
            List<RobotCases.ResultCase> checked = Stream.of(
                            own.keySet().stream().map(name -> Objects.requireNonNull(meanings.get(name))),
                            Stream.ofNullable(envelope).flatMap(tab -> tab.cases.stream()),
                            combinations.stream()
                                    .filter(sum -> !own.containsKey(sum.name())
                                            && own.keySet()
                                                    .containsAll(sum.factors().keySet()))
                                    .map(sum -> cases.meaning(sum.name())))
                    .<RobotCases.ResultCase>flatMap(some -> some)
                    .filter(RobotCases.ResultCase::combination)
                    .toList();
            LimitStatesOfBar kinds = decided.computeIfAbsent(checked, same -> LimitStatesOfBar.of(same, definitions));
            own.forEach((name, stations) ->
                    exported.add(exported(bar, Objects.requireNonNull(meanings.get(name)), stations, kinds)));
            if (envelope != null) {
                exported.add(envelope(envelope, kinds));
            }
            List<String> missing =
                    unsummed.stream().filter(name -> !own.containsKey(name)).toList();
            if (envelope == null && !missing.isEmpty()) {
                note(
                        bar,
                        StationNote.COMBINATION_NOT_EXPORTED.note(
                                "The export has no forces for this bar under the ULS combination "
                                        + Spelling.listed(missing) + "."));
            }
            List<String> nonlinear = cases.nonlinear(own.keySet());
            if (!nonlinear.isEmpty() && exported.stream().noneMatch(one -> one.limitState() == LimitState.ULS)) {
                note(
                        bar,
                        StationNote.NONLINEAR_CASES_ADDED.note("The case " + Spelling.listed(nonlinear)
                                + " was not analysed linearly, so a sum of cases can understate the forces."));
            }
            List<Note> said = Stream.of(rows.missingColumns(bar), notes.getOrDefault(bar, Set.of()), kinds.notes())
                    .<Note>flatMap(Collection::stream)
                    .filter(note -> !planeFrame || note.kind() != TableNote.COLUMNS_MISSING)
                    .toList();
            all.put(bar, new ExportedForces(exported, combinations, rounding, said));
        }
        return all;
    }

    private ExportedCase exported(
            String bar, RobotCases.ResultCase meaning, Stations stations, LimitStatesOfBar kinds) {
        if (sides.getOrDefault(bar, Map.of()).getOrDefault(meaning.name(), Set.of()).stream()
                        .map(RobotCases.ResultCase::side)
                        .distinct()
                        .count()
                == 1) {
            note(
                    bar,
                    StationNote.FORCES_INCOMPLETE.note("The export has only one of " + meaning.name() + "+ and "
                            + meaning.name() + "-, the maxima and the minima."));
        }
        if (meaning.spectral() && meaning.combination()) {
            note(
                    bar,
                    RobotNote.SPECTRAL_COMBINATION.note(
                            "Some combinations have a spectral part, which has no sign; they were checked with the printed signs only."));
        }
        return new ExportedCase(
                meaning.name(),
                kinds.limitStates().get(meaning),
                meaning.side().isEmpty() && !meaning.spectral()
                        ? ExportedCase.Form.CONCURRENT
                        : ExportedCase.Form.ENVELOPE,
                stations);
    }

    /** The tab does not bound the forces point by point, so every extreme is taken to act all along the bar. */
    private static ExportedCase envelope(Extremes extremes, LimitStatesOfBar kinds) {
        Stations stations = new Stations();
        for (int i = 0; i < extremes.points; i++) {
            for (InternalForces row : extremes.rows) {
                stations.add(i / (extremes.points - 1.0), 0, row);
            }
        }
        LimitState limitState = extremes.cases.stream()
                .filter(RobotCases.ResultCase::combination)
                .map(meaning -> Objects.requireNonNull(kinds.limitStates().get(meaning)))
                .min(Comparator.naturalOrder())
                .orElse(null);
        return new ExportedCase("envelope", limitState, ExportedCase.Form.ENVELOPE, stations);
    }
}
