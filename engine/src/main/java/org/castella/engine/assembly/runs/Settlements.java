package org.castella.engine.assembly.runs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.assembly.runs.holds.StickModel;
import org.castella.engine.assembly.runs.lines.BarLine;
import org.castella.engine.assembly.runs.lines.ConnectedStructure;
import org.castella.engine.assembly.runs.lines.RunOnLine;
import org.castella.engine.mechanics.analysis.NodeValues;
import org.castella.engine.mechanics.frame.BarSegment;
import org.castella.engine.mechanics.frame.BendingPlane;
import org.castella.engine.mechanics.frame.FrameState;
import org.castella.engine.mechanics.frame.FreeStrain;
import org.castella.engine.mechanics.solver.Vectors;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.input.AnalysisResult;
import org.castella.engine.model.input.Run;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Vector3;

/** Finds how far the ends of beams sink because the beams that carry them deflect, and how a cantilever's root turns. */
final class Settlements {
    /** The nodes on supports or columns that carry a node, and the longest span on the way to them. */
    private record Carriers(Set<String> still, double span) {}

    private record Visit(RunOnLine placed, int node) {}

    private final ConnectedStructure connected;
    private final Map<String, List<Visit>> visits = new HashMap<>();
    private final Map<String, Map<String, AnalysisResult.Six>> movements = new HashMap<>();
    private final Supplier<StickModel> model;

    /** The results of our own analysis give the movements; without them they are found from the imported forces. */
    Settlements(
            ConnectedStructure connected,
            List<RunOnLine> runs,
            List<AnalysisResult> analysis,
            Supplier<StickModel> model) {
        this.connected = connected;
        this.model = model;
        analysis.forEach(result -> movements.put(result.combination(), result.displacements()));
        for (RunOnLine placed : runs) {
            for (int node = 0; node < placed.run().nodes().size(); node++) {
                visits.computeIfAbsent(placed.run().nodes().get(node).name(), unused -> new ArrayList<>())
                        .add(new Visit(placed, node));
            }
        }
    }

    Run addedTo(RunOnLine placed) {
        Run run = placed.run();
        BarLine line = placed.line();
        List<Run.Node> nodes = run.nodes();
        Vector3 up = line.across(placed.from(), BendingPlane.WEB)
                .plus(line.across(placed.to(), BendingPlane.WEB))
                .unit();
        boolean stands = Stream.of(nodes.get(0), nodes.get(nodes.size() - 1)).allMatch(Run.Node::still)
                && nodes.stream().noneMatch(Run.Node::hinge);
        if (stands
                || line.isUpright()
                || up.z() < 0.5
                || connected.forces().service().isEmpty()) {
            return run;
        }
        // A node that a tie or a strut holds sinks against the run's own root.
        Carriers root = new Carriers(
                nodes.stream().filter(Run.Node::still).map(Run.Node::name).collect(Collectors.toSet()), run.length());
        List<Carriers> carriers = nodes.stream()
                .map(node -> {
                    Carriers found = carriers(node.name(), new HashSet<>(Set.of(line)));
                    return found.still().isEmpty()
                                    && root.still().size() == 1
                                    && (node.hold().inPlane() || isPropped(node))
                            ? root
                            : found;
                })
                .toList();
        Map<String, Run.Settlement> settlements = new HashMap<>();
        for (String combination : connected.forces().service()) {
            Map<String, AnalysisResult.Six> moved = movements.computeIfAbsent(combination, this::fromForces);
            ToDoubleFunction<String> fall =
                    node -> -Objects.requireNonNull(moved.get(node)).along().z() * up.z();
            settlements.put(
                    combination,
                    new Run.Settlement(
                            nodes.stream()
                                    .map(node -> fall.applyAsDouble(node.name()))
                                    .toList(),
                            IntStream.range(0, nodes.size())
                                    .mapToObj(i -> {
                                        double own =
                                                fall.applyAsDouble(nodes.get(i).name());
                                        return own
                                                - carriers.get(i).still().stream()
                                                        .mapToDouble(fall)
                                                        .average()
                                                        .orElse(own);
                                    })
                                    .toList(),
                            slope(line.leg(placed.from()), line, true, moved, combination),
                            slope(line.leg(placed.to() - 1), line, false, moved, combination)));
        }
        double span = IntStream.range(0, nodes.size())
                .filter(i -> nodes.get(i).hold().inPlane()
                        || (isPropped(nodes.get(i)) && carriers.get(i).equals(root)))
                .mapToDouble(i -> carriers.get(i).span())
                .max()
                .orElse(0);
        return run.withSettlements(Map.copyOf(settlements), span);
    }

    /** A bar in the web's plane bears on it there, though perhaps too softly to hold it. */
    private static boolean isPropped(Run.Node node) {
        return node.seat().share() > 0
                && (node.seat().side() == LoadLevel.TOP || node.seat().bearing() > 0);
    }

    /** The slope at a run's end: the node's rotation, with that of a joint's spring. */
    private double slope(
            BarLine.Leg leg, BarLine line, boolean first, Map<String, AnalysisResult.Six> moved, String combination) {
        Bar.End end = leg.end(first);
        double moment =
                connected.forces().at(leg.bar(), end.node(), combination).my()
                        * (leg.link().turned() ? -1 : 1);
        double spring = end.fixity().ry() > 0 ? moment / end.fixity().ry() : 0;
        return Objects.requireNonNull(moved.get(end.node()))
                        .about()
                        .dot(line.axes(leg).y())
                + (first ? -spring : spring);
    }

    /** Follows the load down: from a node to the ends of the bays that pass it, or to the foot of a post. */
    private Carriers carriers(String node, Set<BarLine> passed) {
        if (connected.connections().standsStill(node)) {
            return new Carriers(Set.of(node), 0);
        }
        Set<String> still = new HashSet<>();
        double span = 0;
        for (Visit visit : visits.getOrDefault(node, List.of())) {
            List<Run.Node> nodes = visit.placed().run().nodes();
            BarLine line = visit.placed().line();
            boolean hangs = line.legs().stream()
                            .anyMatch(leg -> connected.connections().hangsFrom(leg.bar(), node)
                                    && leg.bar().nodes().anyMatch(node::equals))
                    && line.last() == 1;
            boolean isEnd = visit.node() == 0 || visit.node() == nodes.size() - 1;
            boolean carried =
                    !line.isUpright() && isEnd && nodes.get(visit.node()).hold().inPlane();
            if (hangs || carried || !passed.add(line)) {
                continue;
            }
            // A truss's chord is held at every node, yet spans between its ends.
            IntPredicate bears = i -> i != visit.node()
                    && ((nodes.get(i).still() && !line.isUpright())
                            || (nodes.get(i).hold().inPlane() && (i == 0 || i == nodes.size() - 1)));
            OptionalInt before = IntStream.range(0, visit.node()).filter(bears).max();
            OptionalInt after =
                    IntStream.range(visit.node(), nodes.size()).filter(bears).min();
            if (!line.isUpright()) {
                span = Math.max(
                        span,
                        nodes.get(after.orElse(nodes.size() - 1)).x()
                                - nodes.get(before.orElse(0)).x());
            }
            for (int end : IntStream.concat(before.stream(), after.stream()).toArray()) {
                Carriers further = carriers(nodes.get(end).name(), passed);
                still.addAll(further.still());
                span = Math.max(span, further.span());
            }
        }
        return new Carriers(still, span);
    }

    /** Each bar's strains follow from its forces, and the nodes take the places that fit them best. */
    private Map<String, AnalysisResult.Six> fromForces(String combination) {
        StickModel stick = model.get();
        FrameState state = new FrameState(stick.mesh());
        for (BarSegment segment : stick.mesh().segments()) {
            Bar bar = segment.bar().bar();
            if (StickModel.isKnown(connected.forces().entry(bar).member())) {
                connected
                        .forces()
                        .loading(bar, combination)
                        .ifPresent(loading -> segment.hold(
                                null, strain(segment, loading.diagram()), state.forces(), state.unbalanced()));
            }
        }
        return NodeValues.movements(stick.frame(), stick.factor().solve(Vectors.times(-1, state.unbalanced())));
    }

    /** The uniform strain and the linear curvature that move a segment's ends as its forces do. */
    private static FreeStrain strain(BarSegment segment, ForceDiagram diagram) {
        double length = segment.length();
        double[] sums = new double[3];
        for (Piece piece : diagram.pieces()) {
            segment.bar()
                    .owner()
                    .integrate(
                            Math.max(segment.from(), piece.from()),
                            Math.min(segment.to(), piece.to()),
                            (x, dx, part) -> {
                                InternalForces forces = piece.at(x);
                                double share = (x - segment.from()) / length;
                                double slip = dx * part.shearZ() * forces.vz() / length;
                                sums[0] += dx * part.axial() * forces.n();
                                sums[1] += dx * part.bendingY() * forces.my() * (1 - share) - slip;
                                sums[2] += dx * part.bendingY() * forces.my() * share + slip;
                            });
        }
        return FreeStrain.turningEnds(sums[0] / length, sums[1], sums[2], segment.from(), length);
    }
}
