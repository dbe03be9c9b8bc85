package org.castella.mappers.ifc.analytical.items;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.step.Entity;

/** Gives objects unique names. An object keeps its own name if no other has it; otherwise its GlobalId is added. */
final class UniqueNames {
    private UniqueNames() {}

    static Map<Entity, String> of(List<Entity> objects) {
        Map<String, Long> uses =
                objects.stream().collect(Collectors.groupingBy(UniqueNames::own, Collectors.counting()));
        Set<String> taken = new HashSet<>();
        Map<Entity, String> names = new LinkedHashMap<>();
        for (Entity object : objects) {
            String own = own(object);
            String name = !own.isEmpty() && uses.getOrDefault(own, 0L) == 1
                    ? own
                    : (own + " " + object.text(IfcFile.GLOBAL_ID)).strip();
            names.put(object, !name.isEmpty() && taken.add(name) ? name : (name + " #" + object.id()).strip());
        }
        return names;
    }

    private static String own(Entity object) {
        return object.text(IfcFile.NAME).strip();
    }
}
