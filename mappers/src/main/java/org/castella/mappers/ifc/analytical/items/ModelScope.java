package org.castella.mappers.ifc.analytical.items;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.ifc.Relation;
import org.castella.exchange.step.Entity;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.source.IfcSource;

/** Says which items, loads and results belong to one analysis model. If the file has only one model, they all do. */
public final class ModelScope {
    private static final int LOADED_BY = 7;
    private static final int HAS_RESULTS = 8;
    private static final int SHARED_PLACEMENT = 9;

    private final IfcSource source;

    /** The model, then its partial models. Empty if the file has none. */
    private final List<Entity> models;

    private final String name;
    private final Set<Long> own;

    /** How many of the file's models hold each record, by its number. */
    private final Map<Long, Integer> claims;

    private final boolean several;

    private ModelScope(
            IfcSource source,
            List<Entity> models,
            String name,
            Set<Long> own,
            Map<Long, Integer> claims,
            boolean several) {
        this.source = source;
        this.models = models;
        this.name = name;
        this.own = own;
        this.claims = claims;
        this.several = several;
    }

    public static List<ModelScope> in(IfcSource source) {
        IfcFile file = source.file();
        List<Entity> all = file.all("IFCSTRUCTURALANALYSISMODEL");
        Set<Long> partial = all.stream()
                .flatMap(model -> file.relatedIds(model, Relation.PARTS).stream())
                .collect(Collectors.toSet());
        List<Entity> whole =
                all.stream().filter(model -> !partial.contains(model.id())).toList();
        if (whole.size() < 2) {
            List<Entity> models =
                    Stream.concat(whole.stream(), all.stream()).distinct().toList();
            return List.of(new ModelScope(source, models, "", Set.of(), Map.of(), false));
        }
        Map<Long, Integer> claims = new HashMap<>();
        List<ModelScope> scopes = new ArrayList<>();
        UniqueNames.of(whole).forEach((model, name) -> {
            Set<Long> own = within(file, List.of(model.id()));
            List<Entity> models = Stream.concat(Stream.of(model), all.stream().filter(part -> own.contains(part.id())))
                    .distinct()
                    .toList();
            scopes.add(new ModelScope(source, models, name, own, claims, true));
        });
        // A load group that no model lists may be meant for any.
        Set<Long> listed = scopes.stream().flatMap(scope -> scope.own.stream()).collect(Collectors.toSet());
        Set<Long> open = within(
                file,
                file.all(StructuralTypes::isGroup).stream()
                        .filter(group -> !listed.contains(group.id()))
                        .filter(group -> StructuralTypes.isCombination(group)
                                || file.relatedIds(group, Relation.GROUPED).stream()
                                        .noneMatch(listed::contains))
                        .map(Entity::id)
                        .toList());
        for (ModelScope scope : scopes) {
            scope.own.addAll(open);
            scope.own.forEach(id -> claims.merge(id, 1, Integer::sum));
        }
        return scopes;
    }

    /**
     * The numbers of these records and of all that they hold. Reactions are not listed: they follow their result
     * groups.
     */
    private static Set<Long> within(IfcFile file, List<Long> start) {
        Set<Long> found = new HashSet<>(start);
        Deque<Long> waiting = new ArrayDeque<>(start);
        while (!waiting.isEmpty()) {
            file.step().find(waiting.pop()).stream()
                    .flatMap(record -> held(file, record))
                    .filter(found::add)
                    .forEach(waiting::add);
        }
        return found;
    }

    private static Stream<Long> held(IfcFile file, Entity record) {
        if (record.is("IFCSTRUCTURALRESULTGROUP")) {
            return record.ids(6).stream();
        }
        Stream<Long> listed = record.is("IFCSTRUCTURALANALYSISMODEL")
                ? Stream.concat(record.ids(LOADED_BY).stream(), record.ids(HAS_RESULTS).stream())
                : Stream.empty();
        return Stream.concat(
                listed,
                Stream.concat(
                        file.relatedIds(record, Relation.GROUPED).stream(),
                        file.relatedIds(record, Relation.PARTS).stream()));
    }

    public String name() {
        return name;
    }

    public List<Entity> models() {
        return models;
    }

    /** Whether the file has other models too. */
    public boolean isOneOfSeveral() {
        return several;
    }

    /** Whether the record is in this model. One that no model claims is in every model. */
    public boolean holds(Entity record) {
        return own.contains(record.id()) || !claims.containsKey(record.id());
    }

    public boolean isUnclaimed(Entity record) {
        return several && !claims.containsKey(record.id());
    }

    boolean isShared(Entity record) {
        return several && claims.getOrDefault(record.id(), 0) != 1;
    }

    public List<Entity> all(Predicate<String> types) {
        return source.file().all(types).stream().filter(this::holds).toList();
    }

    /** Names those of the objects that are in this model, so that no other model has the same name. */
    public Map<Entity, String> names(List<Entity> objects) {
        Map<Entity, String> names = UniqueNames.of(objects);
        names.keySet().removeIf(object -> !holds(object));
        names.replaceAll((object, plain) -> isShared(object) ? plain + " (" + name + ")" : plain);
        return names;
    }

    /** The model's global axes: its shared placement, which IFC2X3 gives only on the items. */
    public Placement world() {
        if (!models.isEmpty() && models.get(0).has(SHARED_PLACEMENT)) {
            return source.placements().chain(models.get(0), SHARED_PLACEMENT);
        }
        List<Entity> items = all(type -> type.equals("IFCSTRUCTURALPOINTCONNECTION") || StructuralTypes.isCurve(type));
        boolean alike = items.size() > 1
                && items.stream()
                                .map(item -> item.ids(IfcFile.PLACEMENT))
                                .distinct()
                                .count()
                        == 1;
        return alike ? source.placements().of(items.get(0)) : Placement.WORLD;
    }
}
