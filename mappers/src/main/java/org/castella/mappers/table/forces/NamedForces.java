package org.castella.mappers.table.forces;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.castella.engine.assembly.stations.ExportedCase;
import org.castella.engine.assembly.stations.ExportedForces;
import org.castella.engine.assembly.stations.Rounding;
import org.castella.engine.assembly.stations.Stations;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.forces.BarForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.material.StatedMaterial;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Labels;
import org.castella.engine.model.structure.Structure;
import org.castella.mappers.table.ModelJoiner;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.RowFaults;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.table.TableNote;
import org.castella.mappers.table.limitstates.LimitStateChooser;

/** Gathers force tables whose rows name a member, a distance along it and a combination, as most programs' do. */
public final class NamedForces {
    /**
     * The load case or combination of a row.
     *
     * @param simple whether it is a load case, and no combination
     * @param stated its limit state, if a column gives it
     * @param side "max" or "min" in an envelope, else empty
     */
    public record Case(String name, boolean simple, Optional<LimitState> stated, String side) {}

    private final ForceRows rows = new ForceRows();
    private final Map<String, Map<String, Set<Case>>> cases = new HashMap<>();
    private final Map<String, Double> lengths = new HashMap<>();
    private final Map<String, String> sections = new HashMap<>();
    private final Map<String, String> materials = new HashMap<>();
    private final RowFaults faults = new RowFaults();

    /** Reads a row of the bar. If that fails, the bar is incomplete and the other bars are still read. */
    public void guard(String bar, Runnable reading) {
        faults.guard(bar, reading);
    }

    /** Adds the forces of a row, at x in mm from the bar's start. */
    public void add(Row row, ForceColumns columns, String bar, double x, Case loadCase) {
        Set<Case> seen = cases.computeIfAbsent(bar, unused -> new HashMap<>())
                .computeIfAbsent(loadCase.name(), unused -> new HashSet<>(2));
        if (seen.add(loadCase)
                && seen.stream()
                        .anyMatch(other -> other.simple() != loadCase.simple()
                                || !other.stated().equals(loadCase.stated()))) {
            seen.remove(loadCase);
            throw new InputException(TableNote.CONFLICTING_ROWS
                    .note("Combination " + loadCase.name() + " of " + bar + " has another type in an earlier row.")
                    .at(row.place()));
        }
        rows.add(
                row,
                columns,
                bar,
                loadCase.name(),
                ForceRows.Point.at(x),
                columns.read(row),
                loadCase.side().isEmpty() ? ForceRows.Repeats.JUMPS : ForceRows.Repeats.ANY);
    }

    /** Takes the bar's length, section and material from whichever of these columns the row fills. */
    public void describe(
            Row row, String bar, TableColumn length, double lengthUnit, TableColumn section, TableColumn material) {
        if (!row.isEmpty(length)) {
            if (row.number(length) <= 0) {
                throw row.error(length, "is not above zero");
            }
            row.putOnce(lengths, "The length of", bar, Math.rint(10 * lengthUnit * row.number(length)) / 10);
        }
        if (!row.isEmpty(section)) {
            row.putOnce(sections, "The section of", bar, row.text(section));
        }
        if (!row.isEmpty(material) && !row.text(material).equalsIgnoreCase("Default")) {
            row.putOnce(materials, "The material of", bar, row.text(material));
        }
    }

    /** Adds a bar and its forces to the model, for each bar that a row named. */
    public Model addedTo(Model soFar, String place, Problems problems) {
        Rounding rounding = rows.rounding();
        Map<String, Section> known = new HashMap<>();
        Map<String, BarForces> forces = new LinkedHashMap<>();
        List<Bar> bars = new ArrayList<>();
        Map<String, Material> steels = new HashMap<>();
        Set<String> names = new LinkedHashSet<>(rows.bars());
        names.addAll(faults.names());
        faults.stopIfAllOf(names, problems);
        for (String name : names) {
            forces.put(name, forces(name, rows.cases(name), rounding));
            double length = lengths.getOrDefault(name, rows.reach(name));
            List<Note> notes = new ArrayList<>(faults.of(name).stream().toList());
            if (!lengths.containsKey(name)) {
                notes.add(ForceRows.lengthTaken(name, length));
            }
            bars.add(new Bar(
                    name,
                    Bar.End.rigid(""),
                    Bar.End.rigid(""),
                    known.computeIfAbsent(sections.getOrDefault(name, ""), Sections::findOrOther),
                    steels.computeIfAbsent(
                            materials.getOrDefault(name, ""),
                            label -> StatedMaterial.named(label).material()),
                    0,
                    length,
                    List.of(),
                    notes,
                    false,
                    new Labels(sections.getOrDefault(name, ""), materials.getOrDefault(name, ""))));
        }
        return ModelJoiner.joined(soFar, Structure.EMPTY.withBars(bars), forces, place, problems);
    }

    private BarForces forces(String bar, Map<String, Stations> stations, Rounding rounding) {
        LimitStateChooser kinds = new LimitStateChooser();
        List<Note> notes = new ArrayList<>(rows.missingColumns(bar));
        // Another input may give the bar itself, so the forces carry the fault too.
        faults.of(bar).ifPresent(notes::add);
        List<ExportedCase> exported = new ArrayList<>();
        stations.forEach((name, own) -> {
            Set<Case> seen = cases.getOrDefault(bar, Map.of()).getOrDefault(name, Set.of());
            Case any = seen.iterator().next();
            long sides = seen.stream().filter(one -> !one.side().isEmpty()).count();
            if (sides == 1) {
                notes.add(ForceRows.oneSideOnly(name));
            }
            exported.add(new ExportedCase(
                    name,
                    any.simple() ? null : kinds.of(name, any.stated(), List.of(name), Map.of()),
                    sides == 0 ? ExportedCase.Form.CONCURRENT : ExportedCase.Form.ENVELOPE,
                    own));
        });
        notes.addAll(kinds.notes());
        return ExportedForces.of(exported, rounding, notes);
    }
}
