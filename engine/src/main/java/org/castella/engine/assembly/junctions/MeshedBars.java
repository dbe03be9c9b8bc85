package org.castella.engine.assembly.junctions;

import java.util.LinkedHashMap;
import java.util.Map;
import org.castella.engine.assembly.stations.ExportedForces;
import org.castella.engine.model.forces.BarForces;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Structure;

/** Cuts the exported bars that their program meshed, with their forces, so that what meets them between their ends counts. */
public final class MeshedBars {
    private MeshedBars() {}

    /** A bar is cut only at a node where it has a station under every case. */
    public static Model cut(Model model) {
        Structure given = model.structure();
        if (given.bars().values().stream().noneMatch(MeshedBars::isMeshed)) {
            return model;
        }
        Junctions junctions = new Junctions(
                given,
                (bar, x) -> isMeshed(bar)
                        && model.forces().get(bar.name()) instanceof ExportedForces exported
                        && exported.canBeCutAt(x, given.length(bar)));
        Map<String, BarForces> forces = new LinkedHashMap<>(model.forces());
        model.forces()
                .forEach((name, whole) -> junctions
                        .of(name)
                        .forEach(part -> forces.put(
                                part.bar().name(),
                                ((ExportedForces) whole)
                                        .between(part.from(), part.to(), given.length(given.bar(name))))));
        return junctions.appliedTo(model).withForces(forces);
    }

    private static boolean isMeshed(Bar bar) {
        return JunctionNote.BAR_MESHED.isAmong(bar.notes());
    }
}
