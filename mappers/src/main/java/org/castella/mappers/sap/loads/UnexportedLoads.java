package org.castella.mappers.sap.loads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.assembly.members.AssemblyNote;
import org.castella.engine.assembly.stations.StationNote;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.structure.LoadCase.Nature;
import org.castella.mappers.sap.export.CsiExport;
import org.castella.mappers.sap.export.SapNote;
import org.castella.mappers.sap.export.TableKind;
import org.castella.mappers.table.TableColumn;

/** Finds the loads and the combinations of the model that its exported forces leave out. */
public final class UnexportedLoads {
    private final CsiExport export;
    private final CsiCases cases;
    private final CombinationTree tree;
    private final DesignCombinations combinations;
    private final Set<String> simple;
    private final Set<String> summable;
    private final List<String> ultimate;
    private final boolean lackPersistent;

    /**
     * @param simple the simple cases that have forces
     * @param summable those of them, and their steps, whose forces act together
     */
    public UnexportedLoads(
            CsiExport export,
            CsiCases cases,
            CombinationTree tree,
            DesignCombinations combinations,
            Set<String> simple,
            Set<String> summable) {
        this.export = export;
        this.cases = cases;
        this.tree = tree;
        this.combinations = combinations;
        this.simple = simple;
        this.summable = summable;
        ultimate = combinations.names().stream()
                .filter(name -> combinations.limitState(name) == LimitState.ULS)
                .toList();
        lackPersistent = combinations.lackPersistent();
    }

    /** The notes for every frame that has forces. */
    public List<Note> notes(PatternLoads loads) {
        List<Note> notes = new ArrayList<>();
        List<String> lone = ultimate.stream().filter(combinations::isLoneCase).toList();
        // The engine withdraws this note where it can make EN 1990's combinations instead.
        if (lackPersistent && !lone.isEmpty() && !(simple.isEmpty() && holdLoadsInFull(lone))) {
            notes.add(
                    StationNote.ONLY_ACCIDENTAL.note("The model has no persistent ULS combination. The nonlinear case "
                            + Spelling.listed(lone) + " was checked, but is not taken to stand for them all."));
        }
        List<String> lacking = !lackPersistent || simple.isEmpty()
                ? List.of()
                : cases.actions().stream()
                        .filter(name -> !simple.contains(name) && !(cases.isPart(name) && cases.isSeismic(name)))
                        .toList();
        if (!lacking.isEmpty()) {
            notes.add(SapNote.SAP_CASE_NOT_EXPORTED.note("The model has the load case " + Spelling.listed(lacking)
                    + ", but the export has no forces under it."));
        }
        List<String> missed = missedCombinations();
        if (!missed.isEmpty()) {
            notes.add(SapNote.SAP_COMBINATION_MISSING.note("The ULS combination " + Spelling.listed(missed)
                    + " was not exported, and cannot be added up from the exported load cases."));
        }
        notes.addAll(lostPatterns(loads, lacking));
        return notes;
    }

    /** Whether one has load factors, and each variable load leads in one. Cases that are not defined are trusted. */
    private boolean holdLoadsInFull(List<String> nonlinear) {
        if (nonlinear.stream().anyMatch(name -> cases.loads(name).isEmpty())) {
            return true;
        }
        Map<String, Double> greatest = new HashMap<>();
        nonlinear.forEach(name -> cases.patterns(name)
                .forEach((pattern, factor) -> greatest.merge(pattern, Math.abs(factor), Math::max)));
        return greatest.entrySet().stream()
                        .allMatch(load -> load.getValue() >= 1 || cases.ofPattern(load.getKey()) == Nature.UNKNOWN)
                && greatest.entrySet().stream()
                        .anyMatch(load -> load.getValue() > 1 || cases.ofPattern(load.getKey()) == Nature.UNKNOWN);
    }

    /**
     * The ULS combinations without forces that are seismic, or that take more of a variable load than any with forces.
     * The engine warns of the rest.
     */
    private List<String> missedCombinations() {
        Set<String> served = new HashSet<>();
        Set<Map<String, Double>> sums = new HashSet<>();
        for (String name : ultimate) {
            if (combinations.isExported(name)) {
                served.addAll(tree.enveloped(name));
            }
            combinations.sumsOf(name).stream()
                    .filter(sum -> combinations.isExported(name) || canBeAdded(sum))
                    .forEach(sums::add);
        }
        served.forEach(name -> sums.addAll(combinations.sumsOf(name)));
        return ultimate.stream()
                .filter(name -> !served.contains(name) && !isBuildingBlock(name))
                .filter(name -> combinations.sumsOf(name).isEmpty()
                        ? !tree.isEnvelope(name)
                        : combinations.sumsOf(name).stream()
                                .anyMatch(sum -> !sums.contains(sum) && mayGovern(sum, sums)))
                .toList();
    }

    private boolean canBeAdded(Map<String, Double> sum) {
        return sum.keySet().stream().allMatch(part -> summable.contains(part) || combinations.isExported(part));
    }

    /** Whether it only serves as a part of other combinations, as the sum of an earthquake's two directions does. */
    private boolean isBuildingBlock(String name) {
        return cases.isPart(name)
                && !combinations.isChosen(name)
                && combinations.names().stream()
                        .filter(tree::isEnvelope)
                        .noneMatch(whole ->
                                !cases.isPart(whole) && tree.enveloped(whole).contains(name));
    }

    private boolean mayGovern(Map<String, Double> sum, Set<Map<String, Double>> others) {
        return sum.entrySet().stream()
                .filter(term -> term.getValue() != 0)
                .anyMatch(term -> cases.isSeismic(term.getKey())
                        || (simple.contains(term.getKey()) && !summable.contains(term.getKey()))
                        || !isReached(term.getKey(), term.getValue(), others));
    }

    /**
     * Whether any of the sums holds as much of the case. Any factor on a permanent case will do, since its greatest
     * goes with no variable load.
     */
    private boolean isReached(String loadCase, double factor, Set<Map<String, Double>> sums) {
        boolean permanent = cases.nature(loadCase) == Nature.PERMANENT;
        return sums.stream()
                .mapToDouble(sum -> sum.getOrDefault(loadCase, 0.0) / factor)
                .anyMatch(share -> permanent ? share > 0 : share >= 1);
    }

    /** The loaded patterns that no exported case and no combination holds, where what those hold is known. */
    private List<Note> lostPatterns(PatternLoads loads, List<String> reported) {
        Set<String> holders = Stream.of(simple, combinations.names(), reported)
                .flatMap(names -> names.stream().flatMap(name -> tree.leaves(name).stream()))
                .filter(name -> cases.type(name) != CsiCases.Type.SPECTRUM && cases.type(name) != CsiCases.Type.MODES)
                .collect(Collectors.toSet());
        if (holders.stream().anyMatch(name -> cases.patterns(name).isEmpty())) {
            return List.of();
        }
        Set<String> lost = loads.patterns();
        export.names(TableKind.PATTERNS).stream()
                .filter(pattern -> cases.selfWeight(pattern).orElse(0) != 0)
                .forEach(lost::add);
        holders.forEach(name -> cases.patterns(name).forEach((pattern, factor) -> {
            if (factor != 0) {
                lost.remove(pattern);
            }
        }));
        lost.removeIf(pattern -> pattern.startsWith("~")
                || TableColumn.keyOf(export.about(pattern, TableKind.PATTERNS).firstText("designtype", "type"))
                        .matches(".*drift|mass.*"));
        // Beside the engineer's own combinations, a static earthquake may only scale a spectrum.
        boolean shaken = ultimate.stream().anyMatch(combinations::isSeismic);
        return lost.stream()
                .collect(Collectors.partitioningBy(pattern -> cases.ofPattern(pattern) == Nature.SEISMIC
                        ? shaken
                        : cases.ofPattern(pattern) == Nature.UNKNOWN && !lackPersistent))
                .entrySet()
                .stream()
                .filter(group -> !group.getValue().isEmpty())
                .map(group -> (group.getKey() ? AssemblyNote.CASE_NOT_IN_ULS : AssemblyNote.CASE_NOT_COMBINED)
                        .note("The pattern " + Spelling.listed(group.getValue())
                                + " has loads, but no exported case and no combination holds it."))
                .toList();
    }
}
