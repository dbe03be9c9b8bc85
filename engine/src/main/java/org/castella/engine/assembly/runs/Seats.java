package org.castella.engine.assembly.runs;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.assembly.runs.lines.BarLine;
import org.castella.engine.assembly.runs.lines.ConnectedStructure;
import org.castella.engine.assembly.runs.lines.ForcesByBar;
import org.castella.engine.mechanics.frame.BendingPlane;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.member.Seat;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Continuation;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/** Finds how the force that arrives at a node enters a line: on a flange, or through the bolts of a beam that frames into its web. */
final class Seats {
    /** What is left of a step in the shear below this share is rounding, or an effect of second order. */
    private static final double NONE = 0.05;

    private Seats() {}

    /** Without coordinates, a bare load presses on a flange, and another bar is taken to frame into the web. */
    static Seat unplaced(ConnectedStructure connected, BarLine line, int node) {
        return new Seat(line.x(node), connected.crossing(line, node).isEmpty() ? 1 : 0, 0);
    }

    static Seat at(ConnectedStructure connected, BarLine line, int node) {
        String name = line.name(node);
        Structure structure = connected.structure();
        ForcesByBar forces = connected.forces();
        List<Bar> others = connected.connections().barsAt(name).stream()
                .filter(bar -> !line.has(bar))
                .toList();
        if (others.isEmpty() && !line.isCranked(node)) {
            return new Seat(line.x(node), 1, 0);
        }
        Vector3 up = line.across(node, BendingPlane.WEB);
        Vector3 sideways = line.across(node, BendingPlane.LATERAL);
        // A beam is joined to a column, not rested on it; and where a column passes, the beam is joined to that.
        Map<Boolean, List<Bar>> joined = others.stream()
                .collect(Collectors.partitioningBy(bar -> line.isUpright()
                        || connected.along(bar, sideways) > ConnectedStructure.IN_PLANE
                        || others.stream()
                                .anyMatch(other -> connected.connections().isUpright(other)
                                        && Continuation.of(structure, bar, other, name) == Continuation.STRAIGHT
                                        && forces.greatest(bar, Component.N)
                                                > 0.01 * forces.greatest(other, Component.N)
                                        && forces.greatest(other, Component.N)
                                                > 0.01 * forces.greatest(bar, Component.N))));
        List<Bar> throughWeb = joined.getOrDefault(true, List.of());
        List<Bar> standing = joined.getOrDefault(false, List.of());
        IdentityHashMap<Bar, Function<String, Vector3>> pulls = new IdentityHashMap<>();
        double step = 0;
        double onFlange = 0;
        double byPosts = 0;
        List<Vector3> normals =
                line.legsAt(node).stream().map(leg -> line.axes(leg).z()).toList();
        for (String combination : forces.ultimate()) {
            Function<Bar, Vector3> pull =
                    bar -> pulls.computeIfAbsent(bar, unused -> forces.pulls(structure, bar, name))
                            .apply(combination);
            step = Math.max(
                    step,
                    Math.abs(IntStream.range(0, normals.size())
                            .mapToDouble(i ->
                                    pull.apply(line.legsAt(node).get(i).bar()).dot(normals.get(i)))
                            .sum()));
            onFlange = Math.max(
                    onFlange,
                    Math.abs(Stream.concat(line.legsAt(node).stream().map(BarLine.Leg::bar), throughWeb.stream())
                            .mapToDouble(bar -> pull.apply(bar).dot(up))
                            .sum()));
            byPosts = Math.max(
                    byPosts,
                    Math.abs(standing.stream()
                            .mapToDouble(bar -> pull.apply(bar).dot(up))
                            .sum()));
        }
        boolean unknown = standing.isEmpty() && !throughWeb.stream().allMatch(forces::hasForces);
        double share = unknown || onFlange <= NONE * step || step == 0 ? 0 : onFlange / step;
        boolean byBars = byPosts > onFlange / 2 || !standing.stream().allMatch(forces::hasForces);
        return new Seat(
                line.x(node),
                share,
                byBars
                        ? standing.stream()
                                .filter(bar -> !forces.hasForces(bar) || forces.greatestAt(bar, name, Component.N) > 0)
                                .mapToDouble(bar -> footprint(connected, bar, sideways))
                                .min()
                                .orElse(0)
                        : 0,
                side(connected, name, standing, up, byPosts > (1 - NONE) * step),
                standing.stream()
                        .mapToDouble(bar -> freeHeight(connected, bar, name, up))
                        .reduce(0, Math::max));
    }

    /** Bars from below pull on the bottom flange only if they bring the whole step in the shear. */
    private static LoadLevel side(
            ConnectedStructure connected, String node, List<Bar> inPlane, Vector3 up, boolean bringAll) {
        if (connected.isSupported(node)) {
            return LoadLevel.CENTRE;
        }
        List<Bar> bearing = inPlane.stream()
                .filter(bar -> !connected.connections().hangsFrom(bar, node))
                .toList();
        if (comeFrom(connected, node, bearing, up)) {
            return LoadLevel.TOP;
        }
        return bringAll && comeFrom(connected, node, inPlane, up.times(-1)) ? LoadLevel.BOTTOM : LoadLevel.CENTRE;
    }

    private static boolean comeFrom(ConnectedStructure connected, String node, List<Bar> bars, Vector3 side) {
        return !bars.isEmpty()
                && bars.stream()
                        .allMatch(bar -> Continuation.away(connected.structure(), bar, node)
                                        .dot(side)
                                > 0);
    }

    /** How far above a node the bars reach that hang from it through this one. */
    private static double freeHeight(ConnectedStructure connected, Bar bar, String node, Vector3 up) {
        if (!connected.connections().hangsFrom(bar, node) || connected.forces().greatest(bar, Component.N) == 0) {
            return 0;
        }
        String far =
                bar.start().node().equals(node) ? bar.end().node() : bar.start().node();
        return Continuation.away(connected.structure(), bar, node).dot(up)
                        * connected.structure().length(bar)
                + connected.connections().barsAt(far).stream()
                        .mapToDouble(next -> freeHeight(connected, next, far, up))
                        .reduce(0, Math::max);
    }

    /** The length of the line on which a post bears: its depth if their webs lie in one plane, else its width. */
    private static double footprint(ConnectedStructure connected, Bar post, Vector3 sideways) {
        Section section = connected.forces().section(post);
        return Math.abs(connected.structure().axes(post).orElseThrow().y().dot(sideways)) > Math.sqrt(0.5)
                ? section.depth()
                : section.width();
    }
}
