package org.castella.engine.vierendeel;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.forces.Component;
import org.castella.engine.forces.ForceDiagram;
import org.castella.engine.forces.LoadState;
import org.castella.engine.forces.Loading;
import org.castella.engine.vierendeel.Layout.Bay;

/**
 * The sections at which the bars are checked under one combination, with their forces.
 *
 * @param member the resultants of the bars
 * @param cuts by bar
 */
record DesignForces(String combination, ForceDiagram member, List<List<Cut>> cuts, double factor)
        implements LoadState<DesignForces> {
    /** The flanges carry the member's lateral moment by their stiffness, where the cuts do not already hold more. */
    static DesignForces of(Loading loading, Layout layout, List<List<Cut>> cuts) {
        ForceDiagram member = loading.diagram();
        for (Bay bay : member.peak(Component.MZ).value() == 0 ? List.<Bay>of() : layout.bays()) {
            double both = layout.element(bay.top()).properties().iz()
                    + layout.element(bay.bottom()).properties().iz();
            for (int bar : new int[] {bay.top(), bay.bottom()}) {
                double share = layout.element(bar).properties().iz() / both;
                cuts.get(bar)
                        .replaceAll(cut -> cut.withLateral(Math.max(
                                Math.abs(cut.lateral()),
                                share * Math.abs(member.at(bay.from() + cut.s()).mz()))));
            }
        }
        return new DesignForces(loading.combination(), member, cuts, 1);
    }

    @Override
    public DesignForces times(double multiple) {
        return new DesignForces(combination, member.times(multiple), cuts, factor * multiple);
    }

    List<Cut> in(int bar) {
        if (factor == 1) {
            return cuts.get(bar);
        }
        List<Cut> scaled = new ArrayList<>(cuts.get(bar));
        scaled.replaceAll(cut -> cut.times(factor));
        return scaled;
    }
}
