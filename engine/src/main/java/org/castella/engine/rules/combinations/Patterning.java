package org.castella.engine.rules.combinations;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.settings.Setting;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.LoadCase.Nature;
import org.castella.engine.model.structure.Structure;

/**
 * Adds to generated combinations those with the imposed loads on some spans only, EN 1991-1-1, 6.2.1(1). A pattern of a
 * case is a load case of its own, so that every output can spell the combination out.
 */
public final class Patterning {
    public static final Setting.Flag SETTING = new Setting.Flag(
            "patternImposed",
            "Generated combinations also place imposed loads on alternate and adjacent spans of continuous beams",
            true);

    static final Set<Nature> FREE = Set.of(Nature.IMPOSED, Nature.ASSEMBLY, Nature.STORAGE, Nature.ROOF);

    /** With more combinations than this that hold an imposed case, only those in which one leads are patterned. */
    private static final int MOST_PATTERNED = 32;

    private final Structure structure;
    private final List<LoadCase> imposed;
    private final List<Load> loads;
    private final List<LoadCase> cases;
    private final List<Load> allLoads;
    private final Set<String> names = new HashSet<>();

    /**
     * The name of the load case that was made for each part of a case, by that case and by the loads that the part
     * keeps.
     */
    private final Map<String, Map<BitSet, String>> parts = new LinkedHashMap<>();

    private final List<String> descriptions = new ArrayList<>();

    /** A structure with its patterns, and what was patterned. */
    public record Patterned(Structure structure, List<Note> notes) {}

    private Patterning(Structure structure) {
        this.structure = structure;
        imposed = structure.cases().stream()
                .filter(one -> FREE.contains(one.nature()))
                .toList();
        Set<String> free = imposed.stream().map(LoadCase::name).collect(Collectors.toSet());
        loads = structure.loads().stream()
                .filter(load -> free.contains(load.loadCase()) && !(load instanceof Load.Uncarried))
                .toList();
        cases = new ArrayList<>(structure.cases());
        allLoads = new ArrayList<>(structure.loads());
        cases.forEach(one -> names.add(one.name()));
        allLoads.forEach(load -> names.add(load.loadCase()));
        structure.combinations().forEach(combination -> names.add(combination.name()));
    }

    /** Combinations that the user gave are left alone, and so is a structure that has its patterns. */
    public static Patterned of(Structure structure, Settings settings) {
        boolean wanted = settings.get(SETTING)
                && structure.combinations().stream().anyMatch(c -> c.source() == Combination.Source.GENERATED)
                && structure.combinations().stream().noneMatch(c -> c.source() == Combination.Source.PATTERN);
        return wanted ? new Patterning(structure).run() : new Patterned(structure, List.of());
    }

    private Patterned run() {
        List<Combination> bases = bases();
        List<BitSet> patterns = loads.isEmpty() || bases.isEmpty() ? List.of() : SpanPatterns.of(structure, loads);
        List<Combination> all = new ArrayList<>(structure.combinations());
        Set<Map.Entry<LimitState, Map<String, Double>>> known = new HashSet<>();
        all.forEach(combination -> known.add(Map.entry(combination.limitState(), combination.factors())));
        for (int i = 0; i < patterns.size(); i++) {
            String suffix = "/p" + (i + 1);
            Map<String, String> standIns = standIns(patterns.get(i), suffix);
            for (Combination base : bases) {
                Map<String, Double> factors = new LinkedHashMap<>();
                base.factors().forEach((name, factor) -> factors.put(standIns.getOrDefault(name, name), factor));
                factors.remove("");
                if (!factors.isEmpty() && known.add(Map.entry(base.limitState(), factors))) {
                    all.add(new Combination(
                            unused(base.name() + suffix), base.limitState(), factors, Combination.Source.PATTERN));
                }
            }
        }
        List<Combination> added = all.subList(structure.combinations().size(), all.size());
        if (added.isEmpty()) {
            return new Patterned(structure, List.of());
        }
        return new Patterned(
                structure.withCases(cases).withLoads(allLoads).withCombinations(all),
                List.of(note(added, bases.size() < holdingImposed().size())));
    }

    private List<Combination> holdingImposed() {
        return structure.combinations().stream()
                .filter(combination -> combination.source() == Combination.Source.GENERATED
                        && imposed.stream().anyMatch(one -> factor(combination, one) != 0))
                .toList();
    }

    private List<Combination> bases() {
        List<Combination> holding = holdingImposed();
        if (holding.size() <= MOST_PATTERNED) {
            return holding;
        }
        Set<Combination> leading = new HashSet<>();
        for (LoadCase one : imposed) {
            for (LimitState limitState : LimitState.values()) {
                List<Combination> like = holding.stream()
                        .filter(combination -> combination.limitState() == limitState && factor(combination, one) != 0)
                        .toList();
                double most =
                        like.stream().mapToDouble(c -> factor(c, one)).max().orElse(0);
                like.stream().filter(c -> factor(c, one) == most).forEach(leading::add);
            }
        }
        return holding.stream().filter(leading::contains).toList();
    }

    private static double factor(Combination combination, LoadCase loadCase) {
        return Math.abs(combination.factors().getOrDefault(loadCase.name(), 0.0));
    }

    /** For each case that the pattern changes, the case that takes its place; empty where nothing of it is left. */
    private Map<String, String> standIns(BitSet off, String suffix) {
        Map<String, String> standIns = new HashMap<>();
        for (LoadCase whole : imposed) {
            BitSet on = new BitSet();
            IntStream.range(0, loads.size())
                    .filter(i -> loads.get(i).loadCase().equals(whole.name()))
                    .forEach(on::set);
            if (on.intersects(off)) {
                on.andNot(off);
                standIns.put(
                        whole.name(),
                        on.isEmpty()
                                ? ""
                                : parts.computeIfAbsent(whole.name(), name -> new HashMap<>())
                                        .computeIfAbsent(on, kept -> addCase(whole, suffix, kept)));
            }
        }
        return standIns;
    }

    private String addCase(LoadCase whole, String suffix, BitSet on) {
        String name = unused(whole.name() + suffix);
        cases.add(new LoadCase(name, whole.nature(), whole.group()));
        on.stream().forEach(i -> allLoads.add(loads.get(i).inCase(name)));
        descriptions.add(name + " loads "
                + Spelling.listed(on.stream()
                        .mapToObj(loads::get)
                        .map(load -> load instanceof Load.Nodal nodal ? "node " + nodal.node() : load.bar())
                        .filter(place -> !place.isEmpty())
                        .distinct()
                        .toList()));
        return name;
    }

    private String unused(String wanted) {
        String name = wanted;
        while (!names.add(name)) {
            name += "'";
        }
        return name;
    }

    private Note note(List<Combination> added, boolean leadingOnly) {
        long uls = added.stream()
                .filter(combination -> combination.limitState() == LimitState.ULS)
                .count();
        return CombinationNote.IMPOSED_PATTERNED.note(
                "Imposed loads are also placed span by span on the continuous beams"
                        + (leadingOnly ? ", where they are the leading action" : "") + ", which adds " + uls
                        + " ULS and "
                        + (added.size() - uls) + " SLS combinations."
                        + (descriptions.isEmpty() ? "" : " " + String.join("; ", descriptions) + "."));
    }
}
