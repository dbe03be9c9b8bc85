package org.castella.engine.mechanics.torsion;

import java.util.Arrays;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.castella.engine.mechanics.solver.SmallMatrices;
import org.castella.engine.mechanics.solver.SortedPoints;
import org.castella.engine.model.forces.ForceDiagram;

/**
 * The twist and warping of one member, as the solution of Vlasov's equation G I_t φ' - E I_w φ''' = T. With the
 * bimoment B = -E I_w φ'' and a² = E I_w / G I_t it reads B'' - B / a² = T', which is solved exactly between the points
 * where T jumps or bends. Each bay between forks adds an unknown constant to T, found from the bay's ends having the
 * same twist.
 */
public final class Twist {
    /** Points nearer than this, in mm, share a node. */
    private static final double SAME_NODE = 1e-3;

    /** Stands for a of a section that does not warp, in mm. */
    private static final double LEAST_DECAY = 1e-6;

    private final Shaft shaft;
    private final double decay;
    private final double[] nodes;
    private final int[] forks;

    /** By element: the torque at its start and at its end. */
    private final double[] starts;

    private final double[] ends;

    /** By element: the mean of the diagram's torque over its bay; zero beyond the forks. */
    private final double[] uniform;

    /** By element: the length of its bay. */
    private final double[] bay;

    private final double[] bimoments;
    private final double[] angles;

    /**
     * One cross-section.
     *
     * @param angle the twist, with the forks standing still
     * @param stVenant the torque carried by St Venant shear, with the bay's mean torque
     * @param warping the torque carried by the flanges' shear
     * @param turn the angle by which the bay's mean torque turns one fork against the other
     */
    public record State(double angle, double bimoment, double stVenant, double warping, double turn) {}

    Twist(Shaft shaft, ForceDiagram diagram) {
        this.shaft = shaft;
        decay = Math.max(LEAST_DECAY, Math.sqrt(shaft.warping() / shaft.torsion()));
        nodes = nodes(shaft, diagram);
        forks = shaft.forks().stream()
                .mapToInt(x -> SortedPoints.nearest(nodes, x))
                .distinct()
                .toArray();
        int count = nodes.length - 1;
        starts = new double[count];
        ends = new double[count];
        for (int i = 0; i < count; i++) {
            // Read inside the element, clear of any sliver that its nodes swallowed.
            double near = diagram.after(nodes[i] + length(i) / 4).mx();
            double far = diagram.before(nodes[i + 1] - length(i) / 4).mx();
            starts[i] = near - (far - near) / 2;
            ends[i] = far + (far - near) / 2;
        }
        uniform = new double[count];
        bay = new double[count];
        for (int j = 0; j + 1 < forks.length; j++) {
            double span = nodes[forks[j + 1]] - nodes[forks[j]];
            Arrays.fill(bay, forks[j], forks[j + 1], span);
            Arrays.fill(uniform, forks[j], forks[j + 1], area(starts, ends, forks[j], forks[j + 1]) / span);
        }
        shareBetweenForks();
        bimoments = bimoments(starts, ends);
        angles = new double[nodes.length];
        for (int i = 0; i < count; i++) {
            angles[i + 1] = angles[i] + rise(starts, ends, bimoments, i, i + 1) / shaft.torsion();
        }
        double origin = forks.length == 0 ? 0 : angles[forks[0]];
        Arrays.setAll(angles, i -> angles[i] - origin);
    }

    /**
     * The section at x. Where the torque jumps there, each of its parts is taken from the side on which it is larger.
     */
    public State at(double x) {
        int previous = SortedPoints.intervalAt(nodes, x - SAME_NODE);
        int next = SortedPoints.intervalAt(nodes, x + SAME_NODE);
        State after = within(next, x);
        if (previous == next) {
            return after;
        }
        State before = within(previous, x);
        return new State(
                after.angle(),
                after.bimoment(),
                larger(before.stVenant(), after.stVenant()),
                larger(before.warping(), after.warping()),
                larger(before.turn(), after.turn()));
    }

    /** The ends, the forks, and the points where the torque jumps or bends. */
    public double[] nodes() {
        return nodes.clone();
    }

    private State within(int element, double x) {
        double h = length(element);
        double s = Math.max(0, Math.min(h, x - nodes[element]));
        double slope = (ends[element] - starts[element]) / h;
        double particular = -slope * decay * decay;
        double first = bimoments[element] - particular;
        double last = bimoments[element + 1] - particular;
        double bimoment = particular + first * sinhRatio(h - s, h) + last * sinhRatio(s, h);
        double warping = (last * coshRatio(s, h) - first * coshRatio(h - s, h)) / decay;
        double torque = starts[element] + slope * s;
        double area = s * (starts[element] + torque) / 2;
        return new State(
                angles[element] + (area - bimoment + bimoments[element]) / shaft.torsion(),
                bimoment,
                torque - warping + uniform[element],
                warping,
                uniform[element] * bay[element] / shaft.torsion());
    }

    /** The force method, with a constant torque in each bay as the redundants. */
    private void shareBetweenForks() {
        int bays = Math.max(0, forks.length - 1);
        double[][] equations = new double[bays][bays + 1];
        for (int j = 0; j <= bays; j++) {
            double[] unit = new double[starts.length];
            if (j < bays) {
                Arrays.fill(unit, forks[j], forks[j + 1], 1);
            }
            double[] from = j < bays ? unit : starts;
            double[] to = j < bays ? unit : ends;
            double[] solved = bimoments(from, to);
            for (int i = 0; i < bays; i++) {
                equations[i][j] = rise(from, to, solved, forks[i], forks[i + 1]);
            }
        }
        double[] redundants = SmallMatrices.solve(equations);
        for (int j = 0; j < bays; j++) {

            for (int i = forks[j]; i < forks[j + 1]; i++) {
                starts[i] -= redundants[j];
                ends[i] -= redundants[j];
            }
        }
    }

    /** At the nodes, from φ' being continuous there, and zero at an end that cannot warp. */
    private double[] bimoments(double[] from, double[] to) {
        int last = nodes.length - 1;
        double[] diagonal = new double[last + 1];
        double[] coupling = new double[last];
        double[] values = new double[last + 1];
        for (int i = 0; i < last; i++) {
            double h = length(i);
            double own = coshRatio(h, h) / decay;
            double spread = (to[i] - from[i]) / h * decay * Math.tanh(h / decay / 2);
            diagonal[i] += own;
            diagonal[i + 1] += own;
            coupling[i] = coshRatio(0, h) / decay;
            values[i] -= from[i] + spread;
            values[i + 1] += to[i] - spread;
        }
        return SmallMatrices.solveTridiagonal(
                diagonal, coupling, values, shaft.fixedStart() ? 0 : 1, shaft.fixedEnd() ? last : last - 1);
    }

    /** G I_t times the change of twist between two nodes. */
    private double rise(double[] from, double[] to, double[] solved, int first, int last) {
        return area(from, to, first, last) - solved[last] + solved[first];
    }

    private double area(double[] from, double[] to, int first, int last) {
        double sum = 0;
        for (int i = first; i < last; i++) {
            sum += length(i) * (from[i] + to[i]) / 2;
        }
        return sum;
    }

    /** sinh(s/a) / sinh(h/a), in a form that cannot overflow. */
    private double sinhRatio(double s, double h) {
        return Math.exp((s - h) / decay) * Math.expm1(-2 * s / decay) / Math.expm1(-2 * h / decay);
    }

    /** cosh(s/a) / sinh(h/a). */
    private double coshRatio(double s, double h) {
        return -Math.exp((s - h) / decay) * (1 + Math.exp(-2 * s / decay)) / Math.expm1(-2 * h / decay);
    }

    private double length(int element) {
        return nodes[element + 1] - nodes[element];
    }

    private static double[] nodes(Shaft shaft, ForceDiagram diagram) {
        TreeSet<Double> stops = new TreeSet<>(shaft.forks());
        diagram.pieces().forEach(piece -> stops.add(piece.to()));
        DoubleStream.Builder kept = DoubleStream.builder().add(0);
        double last = 0;
        for (double x : stops) {
            if (x > last + SAME_NODE && x < diagram.length() - SAME_NODE) {
                kept.add(x);
                last = x;
            }
        }
        return kept.add(diagram.length()).build().toArray();
    }

    private static double larger(double a, double b) {
        return Math.abs(a) > Math.abs(b) ? a : b;
    }
}
