package org.castella.engine.assembly.runs.holds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.castella.engine.assembly.runs.lines.BarLine;
import org.castella.engine.assembly.runs.lines.ConnectedStructure;
import org.castella.engine.mechanics.frame.BendingPlane;
import org.castella.engine.mechanics.solver.LowestModes;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.DoubleAngle;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.model.structure.Bar;

/**
 * Winter's test of braces: with a hinge at each of them, the members must still be stable under twice their forces. All
 * that bend together are tested at once, since they share their bracing. The braces that give most are left out until
 * the rest pass.
 */
final class BracingStiffness {
    /** Bracing of twice the ideal stiffness lets an imperfection grow by no more than its own size. */
    private static final double MARGIN = 2;

    /** A line takes part in a mode if it kinks by this share of the greatest kink. */
    private static final double TAKES_PART = 0.3;

    /** Braces of one line that give within this share of the worst go with it, which keeps symmetry. */
    private static final double ALIKE = 0.9;

    /**
     * A line in one plane, as a chain of links.
     *
     * @param points where it is held, in order, its ends among them
     * @param forces by link
     */
    private record LinkChain(List<NodeInPlane> points, List<Double> forces) {
        double x(int point) {
            return points.get(point).line().x(points.get(point).node());
        }
    }

    private final ConnectedStructure connected;
    private final StickModel model;
    private final Set<NodeInPlane> anchored;
    private final Map<String, Double> forces = new HashMap<>();

    private BracingStiffness(ConnectedStructure connected, StickModel model, Set<NodeInPlane> anchored) {
        this.connected = connected;
        this.model = model;
        this.anchored = anchored;
    }

    /**
     * Removes from the anchored nodes those braces that prove too soft.
     *
     * @param braces the anchored nodes inside the lines of one family
     * @param isHeld whether a node counts as held for another reason; such a one is taken to stand still
     */
    static void prune(
            ConnectedStructure connected,
            StickModel model,
            List<NodeInPlane> braces,
            Set<NodeInPlane> anchored,
            Predicate<NodeInPlane> isHeld) {
        BracingStiffness test = new BracingStiffness(connected, model, anchored);
        List<NodeInPlane> starts = braces.stream()
                .map(spot -> new NodeInPlane(spot.line(), 0, spot.plane()))
                .distinct()
                .toList();
        while (true) {
            List<LinkChain> chains = starts.stream()
                    .map(start -> test.links(start, isHeld))
                    .filter(chain -> chain.points().size() > 2)
                    .toList();
            Optional<LowestModes.Mode> mode =
                    new LowestModes(model.factor(), movements -> test.resistance(chains, movements)).next(MARGIN);
            if (mode.isEmpty()
                    || !anchored.removeAll(test.softest(chains, mode.get().movements()))) {
                return;
            }
        }
    }

    private LinkChain links(NodeInPlane start, Predicate<NodeInPlane> isHeld) {
        BarLine line = start.line();
        List<NodeInPlane> points = IntStream.rangeClosed(0, line.last())
                .mapToObj(node -> new NodeInPlane(line, node, start.plane()))
                .filter(spot -> line.isEnd(spot.node()) || anchored.contains(spot) || isHeld.test(spot))
                .toList();
        return new LinkChain(
                points,
                IntStream.range(1, points.size())
                        .mapToObj(i -> line
                                .legs()
                                .subList(points.get(i - 1).node(), points.get(i).node())
                                .stream()
                                .mapToDouble(leg -> force(leg.bar(), start.plane()))
                                .max()
                                .orElseThrow())
                        .toList());
    }

    /** The greatest compression; sideways, with the force in the compressed flange of an open section. */
    private double force(Bar bar, BendingPlane plane) {
        return forces.computeIfAbsent(plane.axis() + bar.name(), unused -> {
            Section section = connected.forces().section(bar);
            BarSpan span = connected.forces().span(bar);
            double lever = plane == BendingPlane.LATERAL
                            && (section instanceof ISection
                                    || section instanceof TeeSection
                                    || section instanceof Channel
                                    || section instanceof Angle
                                    || section instanceof DoubleAngle)
                    ? section.depth()
                    : Double.POSITIVE_INFINITY;
            return connected.forces().ultimate().stream()
                    .mapToDouble(combination -> connected.forces().compression(bar, combination)
                            + connected
                                            .forces()
                                            .loading(bar, combination)
                                            .map(loading -> Math.abs(loading.diagram()
                                                    .peak(Component.MY, span.start(), span.start() + span.length())
                                                    .value()))
                                            .orElse(0.0)
                                    / lever)
                    .reduce(0, Math::max);
        });
    }

    /** Slopes are taken from the line between a chain's ends: its sway is a matter for the frame's modes. */
    private double[] resistance(List<LinkChain> chains, double[] movements) {
        double[] nodal = new double[movements.length];
        for (LinkChain chain : chains) {
            int last = chain.points().size() - 1;
            double[] slopes = slopes(chain, movements);
            double[] pushes = new double[last + 1];
            for (int i = 0; i < last; i++) {
                double shear = chain.forces().get(i) * slopes[i];
                double ofChord = shear * (chain.x(i + 1) - chain.x(i)) / chain.x(last);
                pushes[i] += shear;
                pushes[i + 1] -= shear;
                pushes[0] -= ofChord;
                pushes[last] += ofChord;
            }
            for (int i = 0; i <= last; i++) {
                NodeInPlane spot = chain.points().get(i);
                if (anchored.contains(spot)) {
                    model.push(nodal, spot.name(), spot.direction().times(pushes[i]));
                }
            }
        }
        return nodal;
    }

    private double[] slopes(LinkChain chain, double[] movements) {
        double[] moved = chain.points().stream()
                .mapToDouble(spot -> anchored.contains(spot)
                        ? model.movement(movements, spot.name()).dot(spot.direction())
                        : 0)
                .toArray();
        int last = moved.length - 1;
        return IntStream.range(0, last)
                .mapToDouble(i -> (moved[i + 1] - moved[i]) / (chain.x(i + 1) - chain.x(i))
                        - (moved[last] - moved[0]) / chain.x(last))
                .toArray();
    }

    private Set<NodeInPlane> softest(List<LinkChain> chains, double[] movements) {
        List<Map<NodeInPlane, Double>> kinks = new ArrayList<>();
        for (LinkChain chain : chains) {
            double[] slopes = slopes(chain, movements);
            Map<NodeInPlane, Double> own = new HashMap<>();
            for (int i = 1; i < slopes.length; i++) {
                NodeInPlane spot = chain.points().get(i);
                if (anchored.contains(spot) && !connected.isFixedAlong(spot.name(), spot.direction())) {
                    own.put(
                            spot,
                            Math.abs(chain.forces().get(i) * slopes[i]
                                    - chain.forces().get(i - 1) * slopes[i - 1]));
                }
            }
            kinks.add(own);
        }
        double greatest =
                kinks.stream().mapToDouble(BracingStiffness::greatest).max().orElse(0);
        Set<NodeInPlane> softest = new HashSet<>();
        for (Map<NodeInPlane, Double> own : kinks) {
            double worst = greatest(own);
            own.forEach((spot, kink) -> {
                if (worst >= TAKES_PART * greatest && kink >= ALIKE * worst) {
                    softest.add(spot);
                }
            });
        }
        return softest;
    }

    private static double greatest(Map<NodeInPlane, Double> kinks) {
        return kinks.values().stream().reduce(0.0, Math::max);
    }
}
