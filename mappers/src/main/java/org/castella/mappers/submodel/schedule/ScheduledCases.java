package org.castella.mappers.submodel.schedule;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.castella.engine.assembly.stations.ExportedCase;
import org.castella.engine.assembly.stations.ExportedForces;
import org.castella.engine.assembly.stations.StationNote;
import org.castella.engine.base.note.NoteKind;
import org.castella.engine.model.forces.BarForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.structure.Combination;
import org.castella.mappers.table.TableNote;

/** A schedule's load cases and combinations, which say what the cases of a force table are. */
final class ScheduledCases {
    /** The notes that a table's reader adds when it guesses a limit state, which the schedule states. */
    private static final Set<NoteKind> GUESSES = Set.of(TableNote.LIMIT_STATE_ASSUMED, StationNote.LIMIT_STATE_BY_NAME);

    /** The cases' names, keyed by their numbers and by the names themselves. */
    private final Map<String, String> cases = new HashMap<>();

    private final Map<String, String> combinationNames = new HashMap<>();
    private final Map<String, Combination> combinations = new LinkedHashMap<>();

    void addCase(ScheduleRow row) {
        cases.put(row.subject(), row.name("Name"));
        cases.putIfAbsent(row.name("Name"), row.name("Name"));
    }

    void addFactor(ScheduleRow row) {
        String name = row.name("Name");
        String loadCase = cases.get(row.name("Case"));
        if (loadCase == null) {
            throw row.error("Case", "is not on the sheet " + ScheduleTable.CASES.sheet());
        }
        Map<String, Double> factors = new LinkedHashMap<>(
                combinations.containsKey(name) ? combinations.get(name).factors() : Map.of());
        factors.put(loadCase, row.number("Factor"));
        combinations.put(name, new Combination(name, row.choice("Limit state", LimitState.class), factors));
        combinationNames.put(row.subject(), name);
        combinationNames.putIfAbsent(name, name);
    }

    List<Combination> combinations() {
        return List.copyOf(combinations.values());
    }

    /** Returns the forces with the schedule's names and limit states in place of the other program's numbers. */
    BarForces named(BarForces forces) {
        if (!(forces instanceof ExportedForces exported)) {
            return forces;
        }
        boolean allKnown = exported.cases().stream()
                .allMatch(each -> cases.containsKey(each.name()) || combinationNames.containsKey(each.name()));
        return new ExportedForces(
                exported.cases().stream().map(this::named).toList(),
                combinations(),
                exported.rounding(),
                exported.notes().stream()
                        .filter(note -> !(allKnown && GUESSES.contains(note.kind())))
                        .toList());
    }

    private ExportedCase named(ExportedCase exported) {
        Combination combination = combinations.get(combinationNames.get(exported.name()));
        String loadCase = cases.get(exported.name());
        if (combination != null) {
            return new ExportedCase(combination.name(), combination.limitState(), exported.form(), exported.stations());
        }
        return loadCase == null ? exported : new ExportedCase(loadCase, null, exported.form(), exported.stations());
    }
}
