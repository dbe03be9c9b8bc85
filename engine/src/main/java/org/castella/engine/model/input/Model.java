package org.castella.engine.model.input;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.model.forces.BarForces;
import org.castella.engine.model.structure.Structure;

/**
 * Everything that the inputs say, before members are made of it.
 *
 * @param forces another program's results, by bar
 */
@RecordBuilder
public record Model(
        Title title,
        Settings settings,
        Structure structure,
        Map<String, BarForces> forces,
        List<MemberDescription> descriptions,
        List<PhysicalMember> physicalMembers,
        Aliases aliases,
        Exclusions exclusions,
        Voids voids)
        implements ModelBuilder.With {
    public static final Model EMPTY = of(Structure.EMPTY, Map.of());

    public Model {
        forces = Collections.unmodifiableMap(new LinkedHashMap<>(forces));
        descriptions = List.copyOf(descriptions);
        physicalMembers = List.copyOf(physicalMembers);
    }

    public static Model of(Structure structure, Map<String, BarForces> forces) {
        return new Model(
                Title.NONE,
                Settings.USUAL,
                structure,
                forces,
                List.of(),
                List.of(),
                Aliases.NONE,
                Exclusions.NONE,
                Voids.NONE);
    }
}
