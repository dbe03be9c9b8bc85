package org.castella.mappers.saf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.assembly.stations.ExportedCase;
import org.castella.engine.assembly.stations.ExportedForces;
import org.castella.engine.assembly.stations.Station;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.forces.BarForces;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.structure.Bar;
import org.castella.mappers.saf.combinations.MissingCombinations;
import org.castella.mappers.saf.combinations.SafCombinations;
import org.castella.mappers.saf.file.SafFile;
import org.castella.mappers.saf.members.SafFrame;
import org.castella.mappers.saf.members.SafMember;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.UnitKind;
import org.castella.mappers.table.forces.ForceColumns;
import org.castella.mappers.table.forces.ForceRows;
import org.castella.mappers.table.limitstates.LimitStateChooser;
import org.jspecify.annotations.Nullable;

/** Reads the sheet ResultInternalForce1D. One combination may list several sets of forces, each from end to end. */
final class SafResults {

    /** The signs are the engine's but for the torque, as SCIA's results show beside our own analysis of the same frame. */
    private static final List<ForceColumns.Name> NAMES = Stream.of("N", "Vy", "Vz", "Mx", "My", "Mz")
            .map(label -> ForceColumns.Name.of(label, label.equals("Mx") ? -1 : 1))
            .toList();

    private record ResultRow(
            Row row, ForceColumns columns, String key, double index, double x, InternalForces forces) {}

    private record ResultCase(String name, boolean combination) {}

    /** What one set of forces along a member is exported as. */
    private record ForceSet(String name, @Nullable LimitState limitState, ExportedCase.Form form) {}

    private final Map<String, Map<ResultCase, List<ResultRow>>> members = new LinkedHashMap<>();
    private final Set<String> combinations = new HashSet<>();
    private boolean hasRows;

    SafResults(SafFile file, SafFrame frame) {
        Map<String, SafMember> model = frame.members();
        IdentityHashMap<Header, ForceColumns> columnsOf = new IdentityHashMap<>();
        IdentityHashMap<Header, Double> lengthUnits = new IdentityHashMap<>();
        Map<String, String> keys = new HashMap<>();
        file.each(SafFile.RESULTS, row -> {
            if ((row.text("Member").isEmpty() && !row.text("Member Rib").isEmpty())
                    || frame.isUnread(row.text("Member"))) {
                return;
            }
            ForceColumns columns = columnsOf.computeIfAbsent(
                    row.header(),
                    header -> new ForceColumns(
                            header,
                            NAMES,
                            row.conventions().usual(UnitKind.FORCE),
                            row.conventions().usual(UnitKind.MOMENT)));
            boolean combination = !row.text("Load combination").isEmpty()
                    && !row.text("Result for").equalsIgnoreCase("Load case");
            ResultCase source = new ResultCase(row.name(combination ? "Load combination" : "Load case"), combination);
            InternalForces forces = model.isEmpty()
                    ? columns.read(row.row())
                    : row.among("Member", model).turned(columns.read(row.row()));
            double x = row.row().number(row.required("Section at"))
                    * lengthUnits.computeIfAbsent(row.header(), unused -> row.unit("Section at", UnitKind.LENGTH));
            members.computeIfAbsent(row.name("Member"), unused -> new LinkedHashMap<>())
                    .computeIfAbsent(source, unused -> new ArrayList<>())
                    .add(new ResultRow(
                            row.row(),
                            columns,
                            keys.computeIfAbsent(row.text("Combination key"), same -> same),
                            row.plain("Index", 0),
                            x,
                            forces));
            if (combination) {
                combinations.add(source.name());
            }
            hasRows = true;
        });
    }

    boolean isEmpty() {
        return !hasRows;
    }

    boolean has(String member) {
        return members.containsKey(member);
    }

    Set<String> combinations() {
        return combinations;
    }

    /** For a file that has results but no model: a bar for each member, as long as its results reach. */
    List<Bar> measuredBars() {
        List<Bar> bars = new ArrayList<>();
        members.forEach((name, sources) -> {
            double reach = sources.values().stream()
                    .flatMap(List::stream)
                    .mapToDouble(ResultRow::x)
                    .max()
                    .orElse(0);
            bars.add(new Bar(
                    name,
                    Bar.End.rigid(""),
                    Bar.End.rigid(""),
                    OtherSection.named(""),
                    OtherMaterial.named(""),
                    0,
                    reach,
                    List.of(),
                    List.of(ForceRows.lengthTaken(name, reach))));
        });
        return bars;
    }

    Map<String, BarForces> forces(SafCombinations listed) {
        MissingCombinations gaps =
                new MissingCombinations(members.isEmpty() ? List.of() : listed.ultimate(combinations));
        Map<String, BarForces> forces = new LinkedHashMap<>();
        members.forEach((member, sources) -> forces.put(member, forces(member, sources, listed, gaps)));
        return forces;
    }

    private static BarForces forces(
            String member, Map<ResultCase, List<ResultRow>> sources, SafCombinations listed, MissingCombinations gaps) {
        LimitStateChooser kinds = listed.kinds();
        ForceRows rows = new ForceRows();
        Map<String, ForceSet> byId = new LinkedHashMap<>();
        sources.forEach((source, given) -> {
            LimitState limitState = source.combination() ? listed.limitState(source.name(), kinds) : null;
            List<List<ResultRow>> sets = sets(given);
            boolean whole = sets.stream().allMatch(set -> spans(set, given));
            boolean keyed =
                    whole && given.stream().map(ResultRow::key).distinct().count() > 1;
            for (List<ResultRow> set : whole ? sets : List.of(given)) {
                String id = source.name() + " (set " + (byId.size() + 1) + ")";
                String name = keyed ? source.name() + " (" + set.get(0).key() + ")" : source.name();
                byId.put(
                        id,
                        new ForceSet(
                                name, limitState, whole ? ExportedCase.Form.CONCURRENT : ExportedCase.Form.ENVELOPE));
                for (ResultRow one : set) {
                    rows.add(
                            one.row(),
                            one.columns(),
                            member,
                            id,
                            ForceRows.Point.at(one.x()),
                            one.forces(),
                            ForceRows.Repeats.ANY);
                }
            }
        });
        List<ExportedCase> exported = new ArrayList<>();
        rows.cases(member).forEach((id, stations) -> {
            ForceSet set = Objects.requireNonNull(byId.get(id));
            exported.add(new ExportedCase(set.name(), set.limitState(), set.form(), stations));
        });

        List<Note> notes = new ArrayList<>(rows.missingColumns(member));
        notes.addAll(kinds.notes());
        notes.addAll(gaps.of(
                sources.keySet().stream()
                        .filter(ResultCase::combination)
                        .map(ResultCase::name)
                        .collect(Collectors.toSet()),
                exported.stream()
                        .filter(one -> one.form() == ExportedCase.Form.CONCURRENT)
                        .map(ExportedCase::name)
                        .collect(Collectors.toSet())));
        return ExportedForces.of(exported, rows.rounding(), List.copyOf(notes));
    }

    /** A new set starts where the section goes back, in the order of the index; a set that repeats another is left out. */
    private static List<List<ResultRow>> sets(List<ResultRow> given) {
        Map<List<Station>, List<ResultRow>> sets = new LinkedHashMap<>();
        for (List<ResultRow> keyed : given.stream()
                .collect(Collectors.groupingBy(
                        ResultRow::key, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)))
                .values()) {
            if (keyed.stream().map(ResultRow::index).distinct().count() == keyed.size()) {
                keyed.sort(Comparator.comparingDouble(ResultRow::index));
            }
            if (keyed.get(0).x() > keyed.get(keyed.size() - 1).x()) {
                Collections.reverse(keyed);
            }
            int first = 0;
            for (int i = 1; i <= keyed.size(); i++) {
                if (i == keyed.size() || keyed.get(i).x() < keyed.get(i - 1).x() - 0.5) {
                    List<ResultRow> set = keyed.subList(first, i);
                    sets.putIfAbsent(
                            set.stream()
                                    .map(one -> new Station(one.x(), one.forces()))
                                    .toList(),
                            set);
                    first = i;
                }
            }
        }
        return List.copyOf(sets.values());
    }

    /** Whether a set covers the whole member. Sets that do not are pieces of an envelope. */
    private static boolean spans(List<ResultRow> set, List<ResultRow> all) {
        double first = set.get(0).x() - 1;
        double last = set.get(set.size() - 1).x() + 1;
        return all.stream().allMatch(one -> one.x() >= first && one.x() <= last);
    }
}
