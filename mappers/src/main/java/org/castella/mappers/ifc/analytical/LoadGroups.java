package org.castella.mappers.ifc.analytical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.ifc.Relation;
import org.castella.exchange.step.Entity;
import org.castella.mappers.ifc.source.IfcNote;
import org.castella.mappers.ifc.source.Source;
import org.castella.mappers.table.CombinationKinds;

/** Unfolds the tree of combinations, cases, groups and actions into cases with loads and combinations with factors. */
final class LoadGroups {
    private static final Pattern SERVICE = Pattern.compile(
            "(?i)(?<![a-z])(SLS|SLE|ELS|GZG|SGU|GSU|MSP|BGT)(?![a-z])|servic|charact|frequent|quasi|gebrauch");
    private static final int PURPOSE = 9;

    private static final Pattern ULTIMATE =
            Pattern.compile("(?i)(?<![a-z])(ULS|SLU|ELU|GZT|SGN|GSN|MSU|UGT|LRFD)(?![a-z])|ultimate|strength|accident");
    private static final String NO_CASE = "Loads in no case";
    private static final int DEEPEST = 16;
    private static final int MOST_VISITS = 5_000_000;

    final List<LoadCase> cases = new ArrayList<>();
    final List<Load> loads = new ArrayList<>();
    final List<Combination> combinations = new ArrayList<>();

    private final Source source;
    private final StructuralActions actions;
    private final Map<Entity, String> names;
    private final Map<Entity, Entity> parents = new HashMap<>();
    private final Set<Long> used = new HashSet<>();
    private final Map<Entity, Map<String, Double>> factors = new HashMap<>();
    private final boolean surfaces;
    private int visits;

    LoadGroups(Source source, StructuralActions actions, Problems problems) {
        this.source = source;
        this.actions = actions;
        List<Entity> groups = source.file().all("IFCSTRUCTURALLOADGROUP", "IFCSTRUCTURALLOADCASE");
        this.names = Names.of(groups);
        // ETABS names a case and the group within it alike; only the case is ever shown.
        names.putAll(Names.of(groups.stream()
                .filter(group -> isCase(group) || isCombination(group))
                .toList()));
        this.surfaces = source.file()
                .step()
                .all(type -> type.startsWith("IFCSTRUCTURALSURFACEMEMBER"))
                .findAny()
                .isPresent();
        names.keySet()
                .forEach(group -> held(group, (child, factor) -> {
                    if (names.containsKey(child) && !isCombination(group)) {
                        parents.put(child, group);
                    }
                }));
        names.keySet().stream().filter(LoadGroups::isCase).forEach(group -> addCase(group, true));
        // A group that holds actions and is in no case is a case itself.
        for (Entity group : names.keySet()) {
            if (!isCase(group) && lineage(group).noneMatch(LoadGroups::isCase)) {
                addCase(group, false);
            }
        }
        List<Entity> loose = source.file().all(StructuralActions::isAction).stream()
                .filter(action -> !used.contains(action.id()))
                .toList();
        if (!loose.isEmpty()) {
            cases.add(LoadCase.of(NO_CASE, LoadCase.Nature.UNKNOWN));
            loose.forEach(action -> loads.addAll(actions.loads(action, NO_CASE, 1)));
        }
        combine(problems);
    }

    Optional<String> nameOf(Entity group) {
        return Optional.ofNullable(names.get(group));
    }

    /** The cases that make up a case or a combination, each with its factor. */
    Map<String, Double> factorsOf(Entity group) {
        return factors.getOrDefault(group, Map.of());
    }

    static boolean isCombination(Entity group) {
        return group.symbol(5).equals("LOAD_COMBINATION");
    }

    /** IFC has no attribute for it, so it is sought in the name and the other texts. */
    static Optional<LimitState> statedLimitState(Entity group) {
        for (int attribute : new int[] {PURPOSE, IfcFile.NAME, IfcFile.OBJECT_TYPE, IfcFile.DESCRIPTION}) {
            if (ULTIMATE.matcher(group.text(attribute)).find()) {
                return Optional.of(LimitState.ULS);
            } else if (SERVICE.matcher(group.text(attribute)).find()) {
                return Optional.of(LimitState.SLS);
            }
        }
        return Optional.empty();
    }

    private static boolean isCase(Entity group) {
        return !isCombination(group)
                && (group.is("IFCSTRUCTURALLOADCASE") || group.symbol(5).equals("LOAD_CASE"));
    }

    private void addCase(Entity group, boolean withSubgroups) {
        String name = nameOf(group).orElseThrow();
        int before = loads.size();
        gather(group, name, isCase(group) ? coefficient(group) : 1, withSubgroups, 0);
        // ETABS adds an empty case of its own, ~LLRF.
        if (loads.size() > before || (isCase(group) && !name.startsWith("~"))) {
            cases.add(LoadCase.of(
                    name,
                    lineage(group)
                            .map(LoadGroups::nature)
                            .filter(nature -> nature != LoadCase.Nature.UNKNOWN)
                            .findFirst()
                            .orElse(LoadCase.Nature.UNKNOWN)));
            factors.put(group, Map.of(name, 1.0));
        }
    }

    private void gather(Entity group, String name, double factor, boolean withSubgroups, int depth) {
        guard(group, depth);
        double[] weight = Arrays.copyOf(group.numbers(group.get(10)), 3);
        Vector3 gravity = new Vector3(weight[0], weight[1], weight[2]).times(factor);
        if (gravity.length() > 0) {
            loads.add(new Load.SelfWeight(name, "", gravity));
            loads.addAll(surfaces ? List.of(new Load.Uncarried(name, "the weight of slabs and walls")) : List.of());
        }
        held(group, (child, share) -> {
            if (StructuralActions.isAction(child.type())) {
                used.add(child.id());
                loads.addAll(actions.loads(child, name, factor * share));
            } else if (withSubgroups && names.containsKey(child)) {
                gather(child, name, factor * share * coefficient(child), true, depth + 1);
            }
        });
    }

    private void combine(Problems problems) {
        List<String> empty = new ArrayList<>();
        List<String> unstated = new ArrayList<>();
        List<String> serviceByName = new ArrayList<>();
        Map<Entity, Map<String, Double>> sums = new HashMap<>();
        for (Entity group :
                names.keySet().stream().filter(LoadGroups::isCombination).toList()) {
            Map<String, Double> sum = new LinkedHashMap<>();
            sum(group, 1, sum, 0);
            sums.put(group, sum);
            String name = nameOf(group).orElseThrow();
            if (sum.isEmpty()) {
                empty.add(name);
            } else {
                combinations.add(new Combination(name, statedLimitState(group).orElse(LimitState.ULS), sum));
                unstated.addAll(statedLimitState(group).isEmpty() ? List.of(name) : List.of());
                if (statedLimitState(group).equals(Optional.of(LimitState.SLS))
                        && !SERVICE.matcher(group.text(PURPOSE)).find()) {
                    serviceByName.add(name);
                }
            }
        }
        factors.putAll(sums);
        if (!empty.isEmpty() && !loads.isEmpty()) {
            problems.add(IfcNote.IFC_COMBINATION_EMPTY
                    .note("The file does not say which cases are in " + Spelling.listed(empty) + ".")
                    .at(source.name()));
        }
        if (!serviceByName.isEmpty()) {
            problems.add(CombinationKinds.serviceByName(serviceByName).at(source.name()));
        }
        if (!unstated.isEmpty()) {
            problems.add(IfcNote.IFC_LIMIT_STATE_ASSUMED
                    .note("These combinations are taken as ULS: " + Spelling.listed(unstated) + ".")
                    .at(source.name()));
        }
    }

    private void sum(Entity group, double factor, Map<String, Double> sum, int depth) {
        guard(group, depth);
        double own = isCase(group) ? factor : factor * coefficient(group);
        factorsOf(group).keySet().forEach(name -> sum.merge(name, own, Double::sum));
        if (!isCase(group)) {
            held(group, (child, share) -> {
                if (names.containsKey(child)) {
                    sum(child, own * share, sum, depth + 1);
                }
            });
        }
    }

    private void held(Entity group, BiConsumer<Entity, Double> each) {
        for (Entity link : source.file().links(group, Relation.GROUPED)) {
            link.refs(4).forEach(child -> each.accept(child, link.number(7, 1)));
            visits += link.ids(4).size();
        }
    }

    private Stream<Entity> lineage(Entity group) {
        return Stream.iterate(group, Objects::nonNull, parents::get).limit(DEEPEST);
    }

    private void guard(Entity group, int depth) {
        if (depth > DEEPEST || visits > MOST_VISITS) {
            throw group.fault("is a load group that holds itself, or too many others");
        }
    }

    /** AxisVM writes zero where it means none. */
    private static double coefficient(Entity group) {
        return group.number(8, 0) == 0 ? 1 : group.number(8);
    }

    private static LoadCase.Nature nature(Entity group) {
        return switch (group.symbol(6)) {
            case "PERMANENT_G" -> LoadCase.Nature.PERMANENT;
            case "EXTRAORDINARY_A" -> LoadCase.Nature.ACCIDENTAL;
            default ->
                switch (group.symbol(7)) {
                    case "DEAD_LOAD_G", "COMPLETION_G1" -> LoadCase.Nature.PERMANENT;
                    case "LIVE_LOAD_Q" -> LoadCase.Nature.IMPOSED;
                    case "SNOW_S" -> LoadCase.Nature.SNOW;
                    case "WIND_W" -> LoadCase.Nature.WIND;
                    case "TEMPERATURE_T" -> LoadCase.Nature.TEMPERATURE;
                    case "EARTHQUAKE_E", "FIRE", "IMPACT" -> LoadCase.Nature.ACCIDENTAL;
                    default -> LoadCase.Nature.UNKNOWN;
                };
        };
    }
}
