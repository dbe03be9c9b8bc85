package org.castella.exchange.ifc;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepException;
import org.castella.exchange.step.StepValue;
import org.castella.exchange.step.StepWriter;
import org.jspecify.annotations.Nullable;

/**
 * Property sets and colours to be appended to an IFC file, valid for its schema. Those that an earlier run appended
 * under the same name are left out of the copy.
 */
public final class Annotations {
    /** A property with a single value, which is null when it is unset. */
    public record Property(String name, @Nullable StepValue value) {}

    /** A surface colour; each part runs from 0 to 1. */
    public record Colour(String name, double red, double green, double blue) {}

    private static final int DEEPEST = 8;

    private final IfcFile file;
    private final String setName;
    private final Set<Entity> earlier = new HashSet<>();
    private final Set<Long> styled = new HashSet<>();
    private final Set<Long> coloured = new HashSet<>();
    private final Map<Colour, StepValue> styles = new HashMap<>();
    private final StepWriter out;
    private @Nullable StepValue history;

    /** The property sets take the given name, and the names of the styles begin with it. */
    public Annotations(IfcFile file, String setName) {
        this.file = file;
        this.setName = setName;
        findEarlierSets();
        findStyles();
        Set<Long> freed = earlier.stream().map(Entity::id).collect(Collectors.toSet());
        long highest = file.step().highestId();
        while (freed.contains(highest)) {
            highest--;
        }
        this.out = new StepWriter(highest + 1);
    }

    public void describe(Entity object, List<Property> properties) {
        StepValue owner = owner(object);
        String seed = setName + " " + object.text(IfcFile.GLOBAL_ID) + " " + object.id();
        List<StepValue.Ref> values = properties.stream()
                .map(property -> out.add("IFCPROPERTYSINGLEVALUE", property.name(), null, property.value(), null))
                .toList();
        StepValue set = out.add("IFCPROPERTYSET", GlobalId.of(seed), owner, setName, null, values);
        out.add("IFCRELDEFINESBYPROPERTIES", GlobalId.of(seed + " link"), owner, null, null, List.of(object), set);
    }

    /**
     * Colours a product, unless it has a style of its own. An item that several products share keeps its first colour.
     */
    public void colour(Entity product, Colour colour) {
        List<Entity> items;
        try {
            items = IfcFile.bodies(product).stream()
                    .flatMap(shape -> shape.refs(3).stream())
                    .toList();
            if (items.stream().anyMatch(item -> isStyled(item, 0))) {
                return;
            }
        } catch (StepException damaged) {
            return;
        }
        for (Entity item : items) {
            if (coloured.add(item.id())) {
                out.add("IFCSTYLEDITEM", item, List.of(styles.computeIfAbsent(colour, this::style)), null);
            }
        }
    }

    /** Writes the annotated copy, and leaves the stream open. */
    public void writeTo(OutputStream stream) throws IOException {
        file.step().copy(earlier, out, stream);
    }

    private StepValue style(Colour colour) {
        String name = setName + " " + colour.name();
        StepValue rgb = out.add("IFCCOLOURRGB", name, colour.red(), colour.green(), colour.blue());
        StepValue rendering = out.add(
                "IFCSURFACESTYLERENDERING",
                rgb,
                0.0,
                null,
                null,
                null,
                null,
                null,
                null,
                StepWriter.symbol("NOTDEFINED"));
        StepValue style = out.add("IFCSURFACESTYLE", name, StepWriter.symbol("BOTH"), List.of(rendering));
        return file.is2x3() ? out.add("IFCPRESENTATIONSTYLEASSIGNMENT", List.of(style)) : style;
    }

    private boolean isStyled(Entity item, int depth) {
        if (styled.contains(item.id())) {
            return true;
        }
        List<Entity> inner = item.is("IFCMAPPEDITEM")
                ? item.ref(0).ref(1).refs(3)
                : item.type().startsWith("IFCBOOLEAN") ? item.refs(1) : List.of();
        return depth < DEEPEST
                && inner.stream()
                        .anyMatch(part -> !(part.is("IFCMAPPEDITEM") && depth > 1) && isStyled(part, depth + 1));
    }

    /** The owner history for new records. Only IFC2X3 demands one. */
    private @Nullable StepValue owner(Entity object) {
        if (!file.is2x3()) {
            return null;
        }
        if (object.ids(IfcFile.OWNER).stream()
                .anyMatch(id -> file.step()
                        .find(id)
                        .filter(found -> found.is("IFCOWNERHISTORY"))
                        .isPresent())) {
            return object.get(IfcFile.OWNER);
        }
        if (history == null) {
            history = file.step()
                    .all("IFCOWNERHISTORY")
                    .findFirst()
                    .map(found -> new StepValue.Ref(found.id()))
                    .orElseGet(this::newHistory);
        }
        return history;
    }

    private StepValue.Ref newHistory() {
        StepValue organisation = out.add("IFCORGANIZATION", null, setName, null, null, null);
        StepValue user = out.add(
                "IFCPERSONANDORGANIZATION",
                out.add("IFCPERSON", null, "Unknown", null, null, null, null, null, null),
                organisation,
                null);
        return out.add(
                "IFCOWNERHISTORY",
                user,
                out.add("IFCAPPLICATION", organisation, "1", setName, setName),
                null,
                StepWriter.symbol("NOCHANGE"),
                null,
                null,
                null,
                0);
    }

    /** Finds the sets that an earlier run added. A property that another set has since come to share is kept. */
    private void findEarlierSets() {
        Set<Long> sets = new HashSet<>();
        Set<Long> properties = new HashSet<>();
        Set<Long> shared = new HashSet<>();
        for (Entity set : file.all("IFCPROPERTYSET")) {
            boolean ours = set.text(IfcFile.NAME).equals(setName);
            (ours ? properties : shared).addAll(set.ids(4));
            if (ours) {
                sets.add(set.id());
                earlier.add(set);
            }
        }
        if (sets.isEmpty()) {
            return;
        }
        file.all("IFCCOMPLEXPROPERTY").forEach(complex -> shared.addAll(complex.ids(3)));
        properties.removeAll(shared);
        properties.forEach(id -> file.step().find(id).ifPresent(earlier::add));
        file.all("IFCRELDEFINESBYPROPERTIES").stream()
                .filter(link -> holdsOnly(link, 5, sets))
                .forEach(earlier::add);
    }

    private void findStyles() {
        Set<Long> ours = new HashSet<>();
        Consumer<Entity> take = entity -> {
            ours.add(entity.id());
            earlier.add(entity);
        };
        file.all("IFCCOLOURRGB", "IFCSURFACESTYLE").stream()
                .filter(named -> named.text(0).startsWith(setName + " "))
                .forEach(take);
        file.all("IFCSURFACESTYLERENDERING", "IFCPRESENTATIONSTYLEASSIGNMENT").stream()
                .filter(holder -> holdsOnly(holder, 0, ours))
                .forEach(take);
        for (Entity item : file.all("IFCSTYLEDITEM")) {
            if (holdsOnly(item, 1, ours)) {
                earlier.add(item);
            } else {
                styled.addAll(item.ids(0));
            }
        }
    }

    private static boolean holdsOnly(Entity entity, int attribute, Set<Long> ids) {
        return !entity.ids(attribute).isEmpty() && ids.containsAll(entity.ids(attribute));
    }
}
