package org.castella.engine.assembly.areas;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.assembly.areas.geometry.PanelPlane;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;

/**
 * Finds which panels adjoin, and the outline of several together. Their edges are cut at each other's corners, so that
 * two neighbours share whole edges.
 */
final class PanelEdges {
    /** Corners this close are one, in mm. */
    private static final double SAME = 5;

    /** The sine of the greatest angle between two panels of one plane. */
    private static final double FLAT = 0.01;

    /** A direction that no building's grid follows. It orders the corners, and chooses each panel's upper side. */
    private static final Vector3 SKEW = new Vector3(0.5377, 0.7193, 0.4399).unit();

    /** An edge between two numbered corners, with its panel on its left. */
    private record Edge(int from, int to) {
        Edge reversed() {
            return new Edge(/* from= */ to, /* to= */ from);
        }
    }

    private final List<Vector3> corners = new ArrayList<>();
    private final NavigableMap<Double, List<Integer>> ordered = new TreeMap<>();
    private final List<Vector3> normals = new ArrayList<>();
    private final List<List<Edge>> edges = new ArrayList<>();
    private final Map<Edge, List<Integer>> owners = new HashMap<>();

    PanelEdges(List<Panel> panels) {
        List<List<Edge>> sides = new ArrayList<>();
        for (Panel panel : panels) {
            Vector3 own = normal(panel.outline());
            Vector3 up = own.times(own.dot(SKEW) < 0 ? -1 : 1);
            normals.add(up);
            sides.add(Stream.concat(
                            sides(panel.outline(), up),
                            panel.holes().stream().flatMap(hole -> sides(hole, up.times(-1))))
                    .toList());
        }
        for (List<Edge> whole : sides) {
            List<Edge> cut = whole.stream().flatMap(this::cut).toList();
            cut.forEach(edge ->
                    owners.computeIfAbsent(edge, key -> new ArrayList<>()).add(edges.size()));
            edges.add(cut);
        }
    }

    /** Zero if the corners enclose no area. */
    private static Vector3 normal(List<Vector3> loop) {
        return PanelPlane.of(loop).map(PanelPlane::normal).orElse(Vector3.ZERO);
    }

    /** The sets of those panels that lie in one plane and meet along edges that the test accepts. */
    List<List<Integer>> groups(Collection<Integer> panels, Predicate<Line> joins) {
        Set<Integer> left = new LinkedHashSet<>(panels);
        List<List<Integer>> groups = new ArrayList<>();
        for (int first : panels) {
            if (!left.remove(first)) {
                continue;
            }
            List<Integer> group = new ArrayList<>(List.of(first));
            for (int i = 0; i < group.size(); i++) {
                for (Edge edge : edges.get(group.get(i))) {
                    for (int other : owners.getOrDefault(edge.reversed(), List.of())) {
                        if (left.contains(other)
                                && normals.get(first).cross(normals.get(other)).length() < FLAT
                                && joins.test(line(edge))) {
                            left.remove(other);
                            group.add(other);
                        }
                    }
                }
            }
            groups.add(group);
        }
        return groups;
    }

    /** The closed boundaries of some panels taken together, without the corners that lie in a straight side. */
    List<List<Vector3>> loops(Collection<Integer> panels) {
        Map<Integer, Deque<Integer>> onward = new LinkedHashMap<>();
        for (int panel : panels) {
            for (Edge edge : edges.get(panel)) {
                if (!onward.computeIfAbsent(edge.to, key -> new ArrayDeque<>()).remove(edge.from)) {
                    onward.computeIfAbsent(edge.from, key -> new ArrayDeque<>()).add(edge.to);
                }
            }
        }
        List<List<Vector3>> loops = new ArrayList<>();
        onward.forEach((start, leaving) -> {
            while (!leaving.isEmpty()) {
                List<Vector3> loop = new ArrayList<>();
                int at = start;
                // As many edges leave each corner as arrive, so the walk can only end where it began.
                do {
                    loop.add(corners.get(at));
                    at = onward.getOrDefault(at, leaving).remove();
                } while (at != start);
                loops.add(straightened(loop));
            }
        });
        loops.removeIf(loop -> loop.size() < 3);
        return loops;
    }

    private static List<Vector3> straightened(List<Vector3> loop) {
        return IntStream.range(0, loop.size())
                .filter(i -> {
                    Vector3 in = loop.get(i).minus(loop.get((i + loop.size() - 1) % loop.size()));
                    Vector3 out = loop.get((i + 1) % loop.size()).minus(loop.get(i));
                    return in.unit().minus(out.unit()).length() > 1e-6;
                })
                .mapToObj(loop::get)
                .toList();
    }

    private Stream<Edge> sides(List<Vector3> loop, Vector3 up) {
        double turning = normal(loop).dot(up);
        List<Integer> numbers = new ArrayList<>(
                turning == 0 ? List.of() : loop.stream().map(this::number).toList());
        if (turning < 0) {
            Collections.reverse(numbers);
        }
        return IntStream.range(0, numbers.size())
                .mapToObj(i -> new Edge(numbers.get(i), numbers.get((i + 1) % numbers.size())))
                .filter(edge -> edge.from != edge.to);
    }

    private int number(Vector3 point) {
        int number = between(point, point)
                .filter(known -> corners.get(known).minus(point).length() < SAME)
                .findFirst()
                .orElse(corners.size());
        if (number == corners.size()) {
            corners.add(point);
            ordered.computeIfAbsent(point.dot(SKEW), key -> new ArrayList<>()).add(number);
        }
        return number;
    }

    private Stream<Edge> cut(Edge edge) {
        Line line = line(edge);
        List<Integer> stops = new ArrayList<>(List.of(edge.from));
        between(line.start(), line.end())
                .filter(other -> other != edge.from && other != edge.to)
                .filter(other -> {
                    double x = line.along(corners.get(other));
                    return x > 0 && x < line.length() && line.distanceTo(corners.get(other)) < SAME;
                })
                .sorted(Comparator.comparingDouble(other -> line.along(corners.get(other))))
                .forEachOrdered(stops::add);
        stops.add(edge.to);
        return IntStream.range(1, stops.size()).mapToObj(i -> new Edge(stops.get(i - 1), stops.get(i)));
    }

    /** The corners that may lie between two points. */
    private Stream<Integer> between(Vector3 a, Vector3 b) {
        return ordered
                .subMap(Math.min(a.dot(SKEW), b.dot(SKEW)) - SAME, Math.max(a.dot(SKEW), b.dot(SKEW)) + SAME)
                .values()
                .stream()
                .flatMap(List::stream);
    }

    private Line line(Edge edge) {
        return new Line(corners.get(edge.from), corners.get(edge.to));
    }
}
