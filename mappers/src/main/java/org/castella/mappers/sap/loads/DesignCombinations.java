package org.castella.mappers.sap.loads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.assembly.stations.StationNote;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.LoadCase.Nature;
import org.castella.mappers.sap.export.CsiExport;
import org.castella.mappers.sap.export.SapNote;
import org.castella.mappers.sap.export.TableKind;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.table.limitstates.LimitStateChooser;
import org.castella.mappers.table.limitstates.LimitStateWords;

/** Decides the limit state of every combination, and lists those that are to be added up from the exported cases. */
public final class DesignCombinations {
    private record StatedSum(LimitState limitState, Map<String, Double> factors) {}

    private final CsiExport export;
    private final CsiCases cases;
    private final CombinationTree tree;
    private final Set<String> exported;
    private final Set<String> nonlinear;
    private final Set<String> spectra;
    private final Map<String, List<Map<String, Double>>> sums = new LinkedHashMap<>();
    private final Map<String, LimitState> states = new HashMap<>();
    private final List<Note> notes = new ArrayList<>();

    /**
     * @param exported the combinations and nonlinear cases that have forces
     * @param nonlinear those of them that are nonlinear cases
     * @param spectra the response spectra that have forces
     */
    public DesignCombinations(
            CsiExport export,
            CsiCases cases,
            CombinationTree tree,
            Set<String> exported,
            Set<String> nonlinear,
            Set<String> spectra) {
        this.export = export;
        this.cases = cases;
        this.tree = tree;
        this.exported = exported;
        this.nonlinear = nonlinear;
        this.spectra = spectra;
        for (String name : export.names(TableKind.COMBINATIONS, TableKind.CASE_LOADS)) {
            if (cases.type(name) != CsiCases.Type.COMBINATION) {
                continue;
            }
            try {
                sums.put(name, tree.sums(name));
            } catch (InputException refusal) {
                sums.put(name, List.of());
                if (!exported.contains(name)) {
                    notes.add(SapNote.unreadable(refusal));
                }
            }
        }
        for (String name : exported) {
            Map<String, Double> sum = cases.asSum(name);
            sums.putIfAbsent(name, sum.isEmpty() ? List.of() : List.of(sum));
        }
        decide();
    }

    public LimitState limitState(String name) {
        return states.getOrDefault(name, LimitState.ULS);
    }

    /** What was assumed, for every frame that has forces. */
    public List<Note> notes() {
        return notes;
    }

    /** Whether an envelope says nothing that these other exported combinations do not say one by one. */
    public boolean isRedundant(String name, Set<String> others) {
        List<Map<String, Double>> own = sumsOf(name);
        return tree.isEnvelope(name)
                && !own.isEmpty()
                && others.stream()
                        .filter(other -> !tree.isEnvelope(other)
                                && (limitState(other) == limitState(name) || limitState(name) == LimitState.ULS))
                        .flatMap(other -> sumsOf(other).stream())
                        .collect(Collectors.toSet())
                        .containsAll(own);
    }

    /** The combinations that the model defines, and the nonlinear cases that have forces. */
    Set<String> names() {
        return sums.keySet();
    }

    boolean isExported(String name) {
        return exported.contains(name);
    }

    /** Whether the steel design's own list has it. */
    boolean isChosen(String name) {
        return !purpose(name).isEmpty();
    }

    boolean isSeismic(String name) {
        return tree.leaves(name).stream().anyMatch(leaf -> spectra.contains(leaf) || cases.isSeismic(leaf));
    }

    /** Whether the model has no ULS combination of its own for the persistent situations, so that EN 1990's are wanted. */
    boolean lackPersistent() {
        return sums.keySet().stream()
                .noneMatch(name -> limitState(name) == LimitState.ULS
                        && !isLoneCase(name)
                        && !(isSeismic(name) && !Combination.isFactored(greatestFactors(name))));
    }

    /** A nonlinear case that nothing names may be there for its stiffness alone, as a P-delta case is. */
    boolean isLoneCase(String name) {
        return nonlinear.contains(name) && !cases.isPart(name) && !isChosen(name);
    }

    /**
     * A combination for each sum. A sum that another combination has is left out. A combination that cannot be written
     * out is listed as a case of its own name, so that the engine finds it missing.
     */
    public List<Combination> listed(Predicate<String> hasSteps) {
        Set<StatedSum> seen = new HashSet<>();
        List<Combination> listed = new ArrayList<>();
        boolean lacking = lackPersistent();
        exported.forEach(name -> sumsOf(name).forEach(sum -> seen.add(new StatedSum(limitState(name), sum))));
        sums.keySet().stream().sorted(Comparator.comparing(tree::isEnvelope)).forEach(name -> {
            List<Map<String, Double>> own = sumsOf(name);
            LimitState state = limitState(name);
            if (exported.contains(name)) {
                if (own.size() == 1 && !hasSteps.test(name) && !(lacking && isLoneCase(name))) {
                    listed.add(new Combination(name, state, own.get(0)));
                }
            } else if (own.isEmpty()) {
                listed.add(new Combination(name, state, Map.of(name, 1.0)));
            } else {
                for (int i = 0; i < own.size(); i++) {
                    if (!own.get(i).isEmpty() && seen.add(new StatedSum(state, own.get(i)))) {
                        listed.add(new Combination(own.size() == 1 ? name : name + "/" + (i + 1), state, own.get(i)));
                    }
                }
            }
        });
        return listed;
    }

    /** Empty where it is no plain sum or envelope of sums. */
    List<Map<String, Double>> sumsOf(String name) {
        return sums.getOrDefault(name, List.of());
    }

    private Stream<String> parts(String name) {
        return sumsOf(name).stream().flatMap(sum -> sum.keySet().stream());
    }

    private void decide() {
        Map<String, Map<String, Double>> factors = new LinkedHashMap<>();
        sums.keySet().forEach(name -> factors.put(name, greatestFactors(name)));
        boolean allowable = isAllowableStress()
                || (sums.keySet().stream().anyMatch(this::isUnfactored)
                        && factors.values().stream().noneMatch(Combination::isFactored));
        LimitStateChooser kinds = new LimitStateChooser(factors.values());
        List<String> unfactored = new ArrayList<>();
        factors.forEach((name, own) -> {
            String purpose = purpose(name);
            String remark = tree.facts(name).firstText("notes");
            Optional<LimitState> named = LimitStateWords.named(name);
            boolean silent = purpose.isEmpty() && named.isEmpty() && !LimitStateWords.isAllowableStress(name);
            LimitState state;
            if (silent && isUnfactored(name)) {
                unfactored.add(name);
                state = LimitState.SLS;
            } else if (allowable
                    && !Combination.isFactored(own)
                    && named.isEmpty()
                    && (purpose.equals("ULS") || (silent && !sumsOf(name).isEmpty() && !nonlinear.contains(name)))) {
                state = kinds.of(name, "ASD", List.of(), own);
            } else if (isSeismic(name)) {
                state = kinds.of(name, silent ? "ULS" : purpose, List.of(remark, "seismic"), own);
            } else {
                state = kinds.of(name, purpose, List.of(remark), own);
            }
            states.put(name, state);
        });
        notes.addAll(kinds.notes());
        if (!unfactored.isEmpty()) {
            notes.add(StationNote.LIMIT_STATE_BY_NAME.note("Combination " + Spelling.listed(unfactored)
                    + " was taken as SLS, and not checked for strength: it has no factor above 1."));
        }
    }

    /** What the steel design is to use it for: ULS, SLS, or empty where it is not chosen. */
    private String purpose(String name) {
        List<String> uses = Stream.concat(
                        Stream.of(tree.facts(name).firstText("steeldesign")),
                        export.about(name, TableKind.DESIGN_COMBINATIONS).each().stream()
                                .filter(row -> row.text("designtype").matches("(?i)|steel ?frame"))
                                .map(row -> row.text("combotype")))
                .map(TableColumn::keyOf)
                .toList();
        return uses.contains("strength") ? "ULS" : uses.contains("deflection") ? "SLS" : "";
    }

    private boolean isAllowableStress() {
        return LimitStateWords.isAllowableStress(export.about(TableKind.CONTROL).firstText("steelcode", "stlfrmcode")
                + " " + export.about(TableKind.STEEL_PREFERENCES).firstText("provision", "designprovision"));
    }

    /** The greatest factor on each case. Seismic cases are left out, since their factors also hold overstrength. */
    private Map<String, Double> greatestFactors(String name) {
        Map<String, Double> greatest = new LinkedHashMap<>();
        sumsOf(name)
                .forEach(sum -> sum.forEach((part, factor) -> {
                    if (!spectra.contains(part) && cases.nature(part) != Nature.SEISMIC) {
                        double own = cases.loads(part).values().stream()
                                .mapToDouble(Math::abs)
                                .max()
                                .orElse(1);
                        greatest.merge(part, Math.abs(factor) * own, Math::max);
                    }
                }));
        return greatest;
    }

    /** Whether it is known to hold characteristic loads at most, with its permanent ones whole and none accidental. */
    private boolean isUnfactored(String name) {
        return !nonlinear.contains(name)
                && !isSeismic(name)
                && parts(name).findAny().isPresent()
                && sumsOf(name).stream().flatMap(sum -> sum.entrySet().stream()).allMatch(term -> switch (cases.nature(
                        term.getKey())) {
                    case UNKNOWN, ACCIDENTAL, SEISMIC -> false;
                    case PERMANENT -> term.getValue() == 1;
                    default -> Math.abs(term.getValue()) <= Combination.UNFACTORED;
                });
    }
}
