package org.castella.engine.mechanics.buckling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.castella.engine.mechanics.solver.SortedPoints;
import org.castella.engine.model.member.Restraints;

/** Cubic elements along a member, with a node at every restraint, and their Gauss points. */
final class MemberMesh {
    static final int POINTS = 3;

    private static final double[] PLACES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
    private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

    /** Four elements give a half-wave's load to 0.05 %. */
    private static final int LEAST_IN_BAY = 4;

    /** Restraints closer than this share of the length have one node, which keeps the matrix well conditioned. */
    private static final double SAME_NODE = 1e-3;

    private final double[] nodes;

    /** For each Gauss point: the four shape functions, their slopes, and their curvatures. */
    private final double[][] shapes;

    MemberMesh(double length, Restraints restraints, List<Double> steps) {
        // Beside a flange that is held all along, a short hogging zone buckles on its own.
        int divisions = restraints.top().continuous() || restraints.bottom().continuous() ? 24 : 16;
        TreeSet<Double> stops = new TreeSet<>(restraints.top().at());
        stops.addAll(restraints.bottom().at());
        stops.addAll(steps);
        restraints.holds().forEach(hold -> stops.add(hold.x()));
        stops.removeIf(x -> x > length * (1 - SAME_NODE));
        stops.add(length);
        List<Double> all = new ArrayList<>(List.of(0.0));
        double from = 0;
        for (double to : stops) {
            double share = (to - from) / length;
            if (share >= SAME_NODE * 0.999) {
                int count = (int) Math.max(
                        Math.ceil(share * divisions - 1e-9), Math.min(LEAST_IN_BAY, Math.ceil(share / SAME_NODE / 2)));
                for (int i = 1; i <= count; i++) {
                    all.add(from + (to - from) * i / count);
                }
                from = to;
            }
        }
        nodes = all.stream().mapToDouble(Double::doubleValue).toArray();
        shapes = new double[POINTS * elements()][];
        Arrays.setAll(shapes, point -> shapesAt(point / POINTS, x(point)));
    }

    int elements() {
        return nodes.length - 1;
    }

    int points() {
        return POINTS * elements();
    }

    double node(int index) {
        return nodes[index];
    }

    double x(int point) {
        return nodes[point / POINTS] + PLACES[point % POINTS] * length(point / POINTS);
    }

    double weight(int point) {
        return WEIGHTS[point % POINTS] * length(point / POINTS);
    }

    double[] shapes(int point) {
        return shapes[point];
    }

    int elementAt(double x) {
        return SortedPoints.intervalAt(nodes, x);
    }

    int nodeNearest(double x) {
        return SortedPoints.nearest(nodes, x);
    }

    double[] shapesAt(int element, double x) {
        return HermiteShapes.shapes((x - nodes[element]) / length(element), length(element));
    }

    private double length(int element) {
        return nodes[element + 1] - nodes[element];
    }
}
