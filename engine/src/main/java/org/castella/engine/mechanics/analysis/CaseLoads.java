package org.castella.engine.mechanics.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.castella.engine.mechanics.frame.BarStatics;
import org.castella.engine.mechanics.frame.Frame;
import org.castella.engine.mechanics.frame.FrameBar;
import org.castella.engine.mechanics.frame.FreeStrain;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.structure.Vector3;
import org.jspecify.annotations.Nullable;

/** The loads of one case, by node and by bar. */
public final class CaseLoads {
    private final String name;
    private final double[] nodal;
    private final Map<Integer, BarStatics> statics = new HashMap<>();
    private final Map<Integer, List<SpanLoad>> spanLoads = new HashMap<>();
    private final FreeStrain[] strains;

    CaseLoads(String name, Frame frame) {
        this.name = name;
        nodal = new double[6 * frame.nodes().size()];
        strains = new FreeStrain[frame.bars().size()];
        Arrays.fill(strains, FreeStrain.NONE);
    }

    String name() {
        return name;
    }

    /** Six numbers for each node, in global axes. */
    double[] nodal() {
        return nodal;
    }

    @Nullable
    BarStatics statics(FrameBar bar) {
        return statics.get(bar.index());
    }

    List<SpanLoad> spanLoads(FrameBar bar) {
        return spanLoads.getOrDefault(bar.index(), List.of());
    }

    FreeStrain strain(FrameBar bar) {
        return strains[bar.index()];
    }

    void add(int node, Vector3 force, Vector3 moment) {
        double[] six = {force.x(), force.y(), force.z(), moment.x(), moment.y(), moment.z()};
        for (int i = 0; i < six.length; i++) {
            nodal[6 * node + i] += six[i];
        }
    }

    void add(FrameBar bar, double[] breaks, BarLoad load) {
        load.addTo(statics.computeIfAbsent(bar.index(), i -> new BarStatics(breaks)), bar.axes());
        load.inWebPlane(bar.axes())
                .ifPresent(part -> spanLoads
                        .computeIfAbsent(bar.index(), i -> new ArrayList<>())
                        .add(part));
    }

    void add(FrameBar bar, FreeStrain strain) {
        strains[bar.index()] = strains[bar.index()].plus(strain);
    }
}
