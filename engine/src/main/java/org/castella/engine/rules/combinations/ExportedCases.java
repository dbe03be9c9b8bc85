package org.castella.engine.rules.combinations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.castella.engine.assembly.stations.ExportedCase;
import org.castella.engine.assembly.stations.ExportedForces;
import org.castella.engine.assembly.stations.StationNote;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.model.forces.BarForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.LoadCase.Nature;
import org.jspecify.annotations.Nullable;

/**
 * Makes EN 1990's combinations for an export that has the forces of simple load cases, but of no persistent ULS
 * combination.
 */
public final class ExportedCases {
    private final Model model;
    private final Set<String> ownCases;
    private final Map<String, LoadCase> declared;
    private final Set<String> simple = new LinkedHashSet<>();
    private final Set<String> unsigned = new LinkedHashSet<>();
    private final Set<String> names = new HashSet<>();
    private final Set<LimitState> served = new HashSet<>();
    private final List<Note> notes = new ArrayList<>();

    private ExportedCases(Model model, Set<String> ownCases) {
        this.model = model;
        this.ownCases = ownCases;
        declared = model.structure().cases().stream()
                .collect(Collectors.toMap(LoadCase::name, Function.identity(), (first, second) -> second));
    }

    /**
     * None where a ULS combination is exported or can be added up; and none, with a note, where a nature is unknown.
     *
     * @param ownCases those of the project file's own loads, which the export is not expected to have
     */
    public static Combinations.Made combined(Model model, Set<String> ownCases) {
        ExportedCases cases = new ExportedCases(model, ownCases);
        cases.listExported();
        List<Combination> made =
                cases.simple.isEmpty() || cases.served.contains(LimitState.ULS) ? List.of() : cases.made();
        return new Combinations.Made(made, cases.notes);
    }

    private void listExported() {
        Map<String, Combination> given = model.structure().combinations().stream()
                .collect(Collectors.toMap(Combination::name, Function.identity(), (first, second) -> second));
        names.addAll(given.keySet());
        Set<String> accidental = new HashSet<>();
        for (BarForces forces : model.forces().values()) {
            if (forces instanceof ExportedForces exported) {
                boolean onlyAccidents = StationNote.ONLY_ACCIDENTAL.isAmong(exported.notes());
                for (ExportedCase one : exported.cases()) {
                    names.add(one.name());
                    LimitState limitState = one.limitState();
                    if (limitState == null) {
                        (one.form() == ExportedCase.Form.CONCURRENT ? simple : unsigned).add(one.name());
                    } else if (limitState == LimitState.SLS
                            || !(onlyAccidents || isExceptional(given.get(one.name())))) {
                        served.add(limitState);
                    }
                }
                if (onlyAccidents) {
                    given.values().stream().filter(one -> !one.isFactored()).forEach(one -> accidental.add(one.name()));
                }
            }
        }
        given.values().stream()
                .filter(one -> !Collections.disjoint(one.factors().keySet(), simple))
                .filter(one ->
                        one.limitState() == LimitState.SLS || !(accidental.contains(one.name()) || isExceptional(one)))
                .forEach(one -> served.add(one.limitState()));
    }

    private boolean isExceptional(@Nullable Combination combination) {
        return combination != null
                && !combination.isFactored()
                && combination.factors().keySet().stream()
                        .anyMatch(name -> loadCase(name).nature().isExceptional());
    }

    private LoadCase loadCase(String name) {
        return declared.getOrDefault(name, LoadCase.of(name, Nature.UNKNOWN));
    }

    private List<Combination> made() {
        List<LoadCase> cases = simple.stream().map(this::loadCase).toList();
        List<String> unsummable = unsigned.stream()
                .filter(name -> model.structure().combinations().stream()
                        .noneMatch(one -> one.factors().containsKey(name)))
                .toList();
        if (!unsummable.isEmpty()) {
            notes.add(StationNote.CASE_NOT_SUMMABLE.note("The forces of the case " + Spelling.listed(unsummable)
                    + " are an envelope or a spectrum's, and cannot be added to others."));
        }
        List<LoadCase> unknown = cases.stream()
                .filter(loadCase -> loadCase.nature() == Nature.UNKNOWN)
                .toList();
        if (!unknown.isEmpty()) {
            notes.add(StationNote.NATURES_UNKNOWN.note("No combinations can be made, since the export does not say"
                    + " what kind of load each case is. Paste this into the project file: "
                    + CaseWords.toPaste(unknown)));
            return List.of();
        }
        Combinations.Made made = Combinations.of(grouped(grouped(cases, Nature.WIND), Nature.SNOW), model.settings());
        notes.addAll(made.notes());
        doubt(cases);
        boolean apart = !ownCases.isEmpty()
                || made.combinations().stream().anyMatch(combination -> names.contains(combination.name()));
        return made.combinations().stream()
                .filter(combination -> !served.contains(combination.limitState()))
                .map(combination -> apart ? renamed(combination) : combination)
                .toList();
    }

    /** Says how several winds or snows are taken, since either way can surprise. */
    private List<LoadCase> grouped(List<LoadCase> cases, Nature nature) {
        List<LoadCase> alternatives = CaseWords.alternatives(cases, nature);
        String kind = nature.name().toLowerCase(Locale.ROOT);
        if (!alternatives.isEmpty()) {
            notes.add(StationNote.CASES_GROUPED.note("The " + kind + " cases " + listed(alternatives)
                    + " never act together, since each names another direction or arrangement."));
        }
        List<LoadCase> free = cases.stream()
                .filter(one -> one.nature() == nature && one.group().isEmpty() && !alternatives.contains(one))
                .toList();
        if (free.size() > 1) {
            notes.add(StationNote.CASES_GROUPED.note("The " + kind + " cases " + listed(free)
                    + " also act together, since nothing says that they cannot."));
        }
        return cases.stream()
                .map(one -> alternatives.contains(one) ? one.inGroup("alternatives of " + kind) : one)
                .toList();
    }

    private void doubt(List<LoadCase> cases) {
        List<LoadCase> absent = model.structure().cases().stream()
                .filter(one -> !simple.contains(one.name())
                        && !unsigned.contains(one.name())
                        && !ownCases.contains(one.name()))
                .toList();
        if (!absent.isEmpty()) {
            notes.add(StationNote.CASE_NOT_EXPORTED.note("The model has the load case " + listed(absent)
                    + ", whose forces are not in the export, so no combination holds it."));
        }
        List<String> unseen = model.structure().combinations().stream()
                .filter(one ->
                        one.limitState() == LimitState.ULS && one.factors().isEmpty())
                .map(Combination::name)
                .toList();
        if (!unseen.isEmpty()) {
            notes.add(StationNote.COMBINATION_NOT_EXPORTED.note(
                    "The export has neither forces nor factors for the ULS combination " + Spelling.listed(unseen)
                            + "; those of EN 1990 are checked instead."));
        }
        cases.stream()
                .filter(CaseWords::belies)
                .forEach(one -> notes.add(StationNote.NATURE_DOUBTED.note("The case " + listed(List.of(one))
                        + " is combined as " + one.nature().name().toLowerCase(Locale.ROOT)
                        + ", as its nature says, though its name suggests otherwise.")));
        if (cases.stream().anyMatch(one -> Patterning.FREE.contains(one.nature()))) {
            notes.add(StationNote.CASES_NOT_PATTERNED.note(
                    "An exported imposed case acts everywhere or nowhere: its forces cannot be parted span by span."));
        }
        if (cases.stream().noneMatch(one -> one.nature() == Nature.PERMANENT)) {
            notes.add(StationNote.NO_PERMANENT_CASE.note(
                    "None of the exported cases is permanent, so the structure's own weight may be missing."));
        }
    }

    private static String listed(List<LoadCase> cases) {
        return Spelling.listed(cases.stream()
                .map(one -> one.title().isEmpty() ? one.name() : one.name() + " (" + one.title() + ")")
                .toList());
    }

    /** Each name has one meaning, also beside the combinations of the project file's own beams and frames. */
    private static Combination renamed(Combination made) {
        return new Combination("Export " + made.name(), made.limitState(), made.factors(), made.source());
    }
}
