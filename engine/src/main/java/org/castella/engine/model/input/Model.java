package org.castella.engine.model.input;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.model.forces.BarForces;
import org.castella.engine.model.structure.Combination;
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

    /** With those of these combinations whose names it does not have yet, so that the outputs can spell them out. */
    public Model adding(List<Combination> made) {
        Set<String> names =
                structure.combinations().stream().map(Combination::name).collect(Collectors.toSet());
        return withStructure(structure.withCombinations(Stream.concat(
                        structure.combinations().stream(),
                        made.stream().filter(combination -> !names.contains(combination.name())))
                .toList()));
    }
}
