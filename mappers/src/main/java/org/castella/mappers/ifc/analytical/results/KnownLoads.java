package org.castella.mappers.ifc.analytical.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.ifc.analytical.frame.CurveMember;

/** Finds the loads on a bar or on the nodes, under given cases with given factors. */
final class KnownLoads {
    /** The loads by case and bar. An empty bar name stands for every bar. */
    private final Map<List<String>, List<Load>> onBars = new HashMap<>();

    private final Map<String, List<Load.Nodal>> onNodes = new HashMap<>();
    private final Set<String> withUncarried = new HashSet<>();

    KnownLoads(List<Load> loads) {
        for (Load load : loads) {
            if (load instanceof Load.Point || load instanceof Load.Spread || load instanceof Load.SelfWeight) {
                onBars.computeIfAbsent(List.of(load.loadCase(), load.bar()), key -> new ArrayList<>())
                        .add(load);
            } else if (load instanceof Load.Nodal nodal) {
                onNodes.computeIfAbsent(load.loadCase(), key -> new ArrayList<>())
                        .add(nodal);
            } else if (load instanceof Load.Uncarried) {
                withUncarried.add(load.loadCase());
            }
        }
    }

    SpanStatics on(CurveMember member, Map<String, Double> factors) {
        SpanStatics statics = new SpanStatics(member);
        factors.forEach((name, factor) -> {
            for (String bar : List.of("", member.bar().name())) {
                onBars.getOrDefault(List.of(name, bar), List.of()).forEach(load -> statics.add(load, factor));
            }
        });
        return statics;
    }

    /** The force on each loaded node. */
    Map<String, Vector3> onNodes(Map<String, Double> factors) {
        Map<String, Vector3> sums = new HashMap<>();
        factors.forEach((name, factor) -> onNodes.getOrDefault(name, List.of())
                .forEach(load -> sums.merge(load.node(), load.force().times(factor), Vector3::plus)));
        return sums;
    }

    boolean anyUncarried(Map<String, Double> factors) {
        return !Collections.disjoint(factors.keySet(), withUncarried);
    }
}
