package org.castella.engine.rules.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.model.input.AnalysisResult;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.structure.Connections;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/**
 * Parts a structure into the frames that no bar joins. Each is analysed by itself, with its own α_cr, order and
 * imperfections.
 */
final class SeparateFrames {
    /** One separate frame, with its loads. */
    record Part(Structure structure, List<Member> members) {}

    private static final AnalysisResult.Six STILL = new AnalysisResult.Six(Vector3.ZERO, Vector3.ZERO);

    /** No link or bearing is longer than this, in mm. */
    private static final double CLEAR = 1000;

    private SeparateFrames() {}

    /** Whether it has no support of its own. It must then bear on some other part, and nothing tells which. */
    static boolean isAfloat(Part part) {
        Structure own = part.structure();
        return own.supports().isEmpty()
                && own.bars().values().stream().allMatch(bar -> own.line(bar).isPresent());
    }

    /** The others on which it may bear through a link that the model lacks. */
    static Stream<Part> near(Part part, List<Part> all) {

        return all.stream()
                .filter(other -> !other.members()
                        .get(0)
                        .name()
                        .equals(part.members().get(0).name()))
                .filter(other -> Stream.of(Vector3.X, Vector3.Y, Vector3.Z)
                        .noneMatch(axis -> Math.max(gap(part, other, axis), gap(other, part, axis)) > CLEAR));
    }

    /** Infinite if either has no node that is placed. */
    private static double gap(Part before, Part after, Vector3 axis) {
        return after.structure().nodes().values().stream()
                        .mapToDouble(axis::dot)
                        .summaryStatistics()
                        .getMin()
                - before.structure().nodes().values().stream()
                        .mapToDouble(axis::dot)
                        .summaryStatistics()
                        .getMax();
    }

    /** The separate frames. A load that has no place goes with the first, whose analysis refuses it. */
    static List<Part> in(Structure whole, List<Member> members) {
        List<List<Member>> groups = new Connections(whole)
                .apart(members, member -> whole.bar(member.bars().get(0).bar()));
        if (groups.size() == 1) {
            return List.of(new Part(whole, members));
        }
        List<Structure> parts = groups.stream()
                .map(group -> whole.part(group.stream()
                        .flatMap(member -> member.bars().stream())
                        .map(BarSpan::bar)
                        .toList()))
                .toList();
        Map<String, Integer> ofBar = new HashMap<>();
        Map<String, Integer> ofNode = new HashMap<>();
        List<List<Load>> loads = new ArrayList<>();
        for (Structure part : parts) {
            part.bars().keySet().forEach(bar -> ofBar.put(bar, loads.size()));
            part.nodes().keySet().forEach(node -> ofNode.put(node, loads.size()));
            loads.add(new ArrayList<>());
        }
        for (Load load : whole.loads()) {
            if (load instanceof Load.Nodal nodal) {
                loads.get(ofNode.getOrDefault(nodal.node(), 0)).add(load);
            } else if (load.bar().isEmpty()) {
                loads.forEach(own -> own.add(load));
            } else {
                loads.get(ofBar.getOrDefault(load.bar(), 0)).add(load);
            }
        }
        return IntStream.range(0, parts.size())
                .mapToObj(i -> new Part(
                        new Structure(
                                whole.plane(),
                                parts.get(i).nodes(),
                                parts.get(i).bars(),
                                parts.get(i).supports(),
                                whole.cases(),
                                loads.get(i),
                                whole.combinations()),
                        groups.get(i)))
                .toList();
    }

    /**
     * Joins the frames' results, by combination. The critical factor, the mode and the working are those of the frame
     * that is nearest to buckling.
     */
    static List<AnalysisResult> joined(Structure whole, List<List<AnalysisResult>> ofParts) {
        if (ofParts.size() == 1) {
            return ofParts.get(0);
        }
        return IntStream.range(0, ofParts.get(0).size())
                .mapToObj(i -> underOneCombination(
                        whole, ofParts.stream().map(results -> results.get(i)).toList()))
                .toList();
    }

    private static AnalysisResult underOneCombination(Structure whole, List<AnalysisResult> all) {
        AnalysisResult least = Collections.min(all, Comparator.comparingDouble(AnalysisResult::alphaCr));
        Map<String, AnalysisResult.Six> displacements =
                inOrder(whole.nodes().keySet(), all, AnalysisResult::displacements);
        Map<String, AnalysisResult.Six> mode = new LinkedHashMap<>();
        if (!least.mode().isEmpty()) {
            displacements.keySet().forEach(node -> mode.put(node, least.mode().getOrDefault(node, STILL)));
        }
        return new AnalysisResult(
                least.combination(),
                least.limitState(),
                least.alphaCr(),
                least.order(),
                displacements,
                inOrder(whole.supports().keySet(), all, AnalysisResult::reactions),
                mode,
                least.working());
    }

    private static Map<String, AnalysisResult.Six> inOrder(
            Set<String> nodes,
            List<AnalysisResult> results,
            Function<AnalysisResult, Map<String, AnalysisResult.Six>> values) {
        Map<String, AnalysisResult.Six> all = new HashMap<>();
        results.forEach(result -> all.putAll(values.apply(result)));
        Map<String, AnalysisResult.Six> ordered = new LinkedHashMap<>();
        nodes.stream().filter(all::containsKey).forEach(node -> ordered.put(node, all.get(node)));
        return ordered;
    }
}
