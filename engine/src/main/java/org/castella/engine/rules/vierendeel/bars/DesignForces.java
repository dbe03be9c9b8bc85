package org.castella.engine.rules.vierendeel.bars;

import java.util.List;
import org.castella.engine.mechanics.vierendeel.VierendeelLayout;
import org.castella.engine.mechanics.vierendeel.VierendeelLayout.Bay;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.LoadState;
import org.castella.engine.model.forces.Loading;

/** The sections at which the bars are checked under one combination, with their forces. */
public final class DesignForces implements LoadState<DesignForces> {
    private final String combination;
    private final ForceDiagram member;
    /** By bar. */
    private final CutForces[][] cuts;

    private final double factor;

    private DesignForces(String combination, ForceDiagram member, CutForces[][] cuts, double factor) {
        this.combination = combination;
        this.member = member;
        this.cuts = cuts;
        this.factor = factor;
    }

    /** The flanges carry the member's lateral moment by their stiffness, where the cuts do not already hold more. */
    static DesignForces of(Loading loading, VierendeelLayout layout, CutForces[][] cuts) {
        ForceDiagram member = loading.diagram();
        for (Bay bay : member.peak(Component.MZ).value() == 0 ? List.<Bay>of() : layout.bays()) {
            double both = layout.element(bay.top()).properties().iz()
                    + layout.element(bay.bottom()).properties().iz();
            for (int bar : new int[] {bay.top(), bay.bottom()}) {
                double share = layout.element(bar).properties().iz() / both;
                for (int i = 0; i < cuts[bar].length; i++) {
                    CutForces cut = cuts[bar][i];
                    cuts[bar][i] = cut.withLateral(Math.max(
                            Math.abs(cut.lateral()),
                            share * Math.abs(member.at(bay.from() + cut.s()).mz())));
                }
            }
        }
        return new DesignForces(loading.combination(), member, cuts, 1);
    }

    @Override
    public String combination() {
        return combination;
    }

    /** The whole member's forces, which are the resultants of its bars'. */
    ForceDiagram member() {
        return member;
    }

    @Override
    public DesignForces times(double multiple) {
        return new DesignForces(combination, member.times(multiple), cuts, factor * multiple);
    }

    /** The cuts along one bar. The caller must not change the array. */
    CutForces[] in(int bar) {
        if (factor == 1) {
            return cuts[bar];
        }
        CutForces[] scaled = new CutForces[cuts[bar].length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = cuts[bar][i].times(factor);
        }
        return scaled;
    }
}
