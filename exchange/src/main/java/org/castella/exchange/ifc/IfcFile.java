package org.castella.exchange.ifc;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.castella.exchange.step.DamagedRecord;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepException;
import org.castella.exchange.step.StepFile;
import org.castella.exchange.step.StepSource;

/** An IFC file: its records, and the relationships between them, each kind indexed when first asked for. */
public final class IfcFile {
    /** These are the positions of the attributes that every rooted object, or every product, has. */
    public static final int GLOBAL_ID = 0;

    static final int OWNER = 1;
    public static final int NAME = 2;
    public static final int DESCRIPTION = 3;
    public static final int OBJECT_TYPE = 4;
    public static final int PLACEMENT = 5;
    public static final int SHAPE = 6;

    public static final String EXTENSION = ".ifc";

    private final StepFile step;
    private final String schema;
    private final Map<Relation, Map<Long, List<Entity>>> relations = new ConcurrentHashMap<>();
    private final Set<DamagedRecord> damage = new ConcurrentSkipListSet<>(
            Comparator.comparingInt(DamagedRecord::line).thenComparing(DamagedRecord::type));

    public IfcFile(StepFile step) {
        this.step = step;
        this.schema = step.schema();
        if (!schema.startsWith("IFC2X3") && !schema.startsWith("IFC4")) {
            throw new StepException(
                    schema.isEmpty()
                            ? "Its header names no schema."
                            : "Its schema is " + schema + ", not IFC2X3, IFC4 or IFC4X3.");
        }
        damage.addAll(step.damage());
    }

    /** Reads an .ifc or an .ifczip. */
    public static IfcFile read(Path path) throws IOException {
        return new IfcFile(StepFile.of(StepSource.read(path, EXTENSION)));
    }

    public StepFile step() {
        return step;
    }

    /** The schema as the header names it, such as IFC4X3_ADD2. */
    public String schema() {
        return schema;
    }

    public boolean is2x3() {
        return schema.startsWith("IFC2X3");
    }

    /** The records found damaged so far, by line. */
    public List<DamagedRecord> damage() {
        return List.copyOf(damage);
    }

    /** The records of these types that can be decoded; the others are added to the damage. */
    public List<Entity> all(String... types) {
        return all(List.of(types)::contains);
    }

    public List<Entity> all(Predicate<String> types) {
        return all(types, id -> true);
    }

    /** The same, but only the records whose numbers are wanted are decoded. */
    public List<Entity> all(Predicate<String> types, LongPredicate wanted) {
        return step.all(types)
                .filter(entity -> wanted.test(entity.id()))
                .filter(this::decodes)
                .toList();
    }

    /** The relationship records that lead from an object. */
    public List<Entity> links(Entity from, Relation relation) {
        return relations.computeIfAbsent(relation, this::index).getOrDefault(from.id(), List.of());
    }

    public List<Entity> related(Entity from, Relation relation) {
        List<Entity> related = new ArrayList<>();
        links(from, relation).forEach(link -> related.addAll(link.refs(relation.to)));
        return related;
    }

    /** The numbers of the related records, whether or not those records exist. */
    public List<Long> relatedIds(Entity from, Relation relation) {
        return links(from, relation).stream()
                .flatMap(link -> link.ids(relation.to).stream())
                .toList();
    }

    /** As {@link #related}, but a record that is missing is passed over. */
    public List<Entity> relatedIfPresent(Entity from, Relation relation) {
        return relatedIds(from, relation).stream()
                .flatMap(id -> step.find(id).stream())
                .toList();
    }

    /** A product's shape and topology representations. */
    public static List<Entity> representations(Entity product) {
        return product.optionalRef(SHAPE)
                .filter(shape -> shape.type().startsWith("IFCPRODUCT"))
                .map(shape -> shape.refs(2))
                .orElse(List.of());
    }

    /** The representations that give a product's solid form. */
    public static List<Entity> bodies(Entity product) {
        List<Entity> solid = representations(product).stream()
                .filter(shape -> !shape.text(2).startsWith("Curve")
                        && !shape.text(2).contains("Geometric")
                        && !shape.is("IFCTOPOLOGYREPRESENTATION"))
                .toList();
        for (String identifier : List.of("Body", "Body-FallBack", "Reference", "Facetation", "Mesh", "")) {
            List<Entity> found = solid.stream()
                    .filter(shape -> shape.text(1).equalsIgnoreCase(identifier))
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return solid.stream()
                .filter(shape -> Set.of("SweptSolid", "Brep", "CSG", "Clipping", "Tessellation")
                        .contains(shape.text(2)))
                .toList();
    }

    private Map<Long, List<Entity>> index(Relation relation) {
        Map<Long, List<Entity>> index = new HashMap<>();
        for (Entity link : all(relation.types())) {
            link.ids(relation.from)
                    .forEach(id ->
                            index.computeIfAbsent(id, key -> new ArrayList<>(2)).add(link));
        }
        return index;
    }

    private boolean decodes(Entity entity) {
        try {
            entity.attributes();
            return true;
        } catch (StepException e) {
            damage.add(step.damageOf(entity));
            return false;
        }
    }
}
