package org.castella.frames;

import java.util.function.DoubleFunction;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.structure.Vector3;

/**
 * A doubly symmetric thin-walled element with cubic deflections and twist. Each end has seven freedoms in the element's
 * axes: three movements, three rotations and the rate of twist.
 */
record WarpingElement(SectionProperties section, double length) {
    static final int U = 0;
    static final int V = 1;
    static final int W = 2;
    static final int TWIST = 3;
    static final int ABOUT_Y = 4;
    static final int ABOUT_Z = 5;
    static final int WARPING = 6;
    static final int END = 7;

    private static final double[] POINTS = {
        0.0694318442029737, 0.3300094782075719, 0.6699905217924281, 0.9305681557970263
    };
    private static final double[] WEIGHTS = {
        0.1739274225687269, 0.3260725774312731, 0.3260725774312731, 0.1739274225687269
    };

    double[][] elastic(boolean warps) {
        double[][] matrix = new double[2 * END][2 * END];
        double[] strain = new double[2 * END];
        strain[U] = -1 / length;
        strain[END + U] = 1 / length;
        square(matrix, strain, Profile.E * section.area() * length);
        for (int i = 0; i < POINTS.length; i++) {
            double s = POINTS[i];
            double dx = WEIGHTS[i] * length;
            square(matrix, v(s, 2), Profile.E * section.iz() * dx);
            square(matrix, w(s, 2), Profile.E * section.iy() * dx);
            square(matrix, twist(s, 1), Profile.G * section.it() * dx);
            square(matrix, twist(s, 2), warps ? Profile.E * section.iw() * dx : 0);
        }
        return matrix;
    }

    /**
     * The work of the forces on the second-order strains of a rod whose rotation vector is θ = (φ, −w′, v′):
     * −½ M·(θ × θ′) + ½ N (v′² + w′² + i₀² φ′²) − ½ φ (V_y θ_y + V_z θ_z). Since θ is the same vector for all the bars at
     * a joint, a corner needs no further term.
     *
     * @param forces by share of the length
     * @param heightWork the spread load times its distance from the axis, negative where it points at the axis
     */
    double[][] geometric(DoubleFunction<Resultant> forces, double heightWork) {
        double[][] matrix = new double[2 * END][2 * END];
        double polar = (section.iy() + section.iz()) / section.area();
        for (int i = 0; i < POINTS.length; i++) {
            double s = POINTS[i];
            double dx = WEIGHTS[i] * length;
            Vector3 force = forces.apply(s).force().times(-dx);
            Vector3 moment = forces.apply(s).moment().times(-dx);
            double[][] turn = {twist(s, 0), negated(w(s, 1)), v(s, 1)};
            double[][] rate = {twist(s, 1), negated(w(s, 2)), v(s, 2)};
            square(matrix, turn[1], force.x());
            square(matrix, turn[2], force.x());
            square(matrix, rate[0], force.x() * polar);
            square(matrix, turn[0], heightWork * dx);
            product(matrix, turn[0], turn[1], -force.y() / 2);
            product(matrix, turn[0], turn[2], -force.z() / 2);
            double[] moments = {moment.x(), moment.y(), moment.z()};
            for (int axis = 0; axis < 3; axis++) {
                product(matrix, turn[(axis + 1) % 3], rate[(axis + 2) % 3], -moments[axis] / 2);
                product(matrix, turn[(axis + 2) % 3], rate[(axis + 1) % 3], moments[axis] / 2);
            }
        }
        return matrix;
    }

    /** The end loads that do the work of a uniform load, given in the element's axes. */
    double[] endLoads(Vector3 load) {
        double[] ends = new double[2 * END];
        for (int end = 0; end < 2; end++) {
            double lever = (1 - 2 * end) * length * length / 12;
            ends[end * END + U] = load.x() * length / 2;
            ends[end * END + V] = load.y() * length / 2;
            ends[end * END + W] = load.z() * length / 2;
            ends[end * END + ABOUT_Y] = -load.z() * lever;
            ends[end * END + ABOUT_Z] = load.y() * lever;
        }
        return ends;
    }

    private double[] v(double s, int derivative) {
        return cubic(s, derivative, V, ABOUT_Z, 1);
    }

    private double[] w(double s, int derivative) {
        return cubic(s, derivative, W, ABOUT_Y, -1);
    }

    private double[] twist(double s, int derivative) {
        return cubic(s, derivative, TWIST, WARPING, 1);
    }

    private double[] cubic(double s, int derivative, int value, int slope, double sign) {
        double[] shapes = switch (derivative) {
            case 0 ->
                new double[] {1 - s * s * (3 - 2 * s), s * (1 - s) * (1 - s), s * s * (3 - 2 * s), s * s * (s - 1)};
            case 1 -> new double[] {6 * s * (s - 1), (1 - s) * (1 - 3 * s), 6 * s * (1 - s), s * (3 * s - 2)};
            default -> new double[] {12 * s - 6, 6 * s - 4, 6 - 12 * s, 6 * s - 2};
        };
        double scale = Math.pow(length, -derivative);
        double[] row = new double[2 * END];
        for (int end = 0; end < 2; end++) {
            row[end * END + value] = shapes[2 * end] * scale;
            row[end * END + slope] = shapes[2 * end + 1] * scale * length * sign;
        }
        return row;
    }

    private static double[] negated(double[] row) {
        for (int i = 0; i < row.length; i++) {
            row[i] = -row[i];
        }
        return row;
    }

    /** Adds the energy ½ k a². */
    private static void square(double[][] matrix, double[] a, double k) {
        product(matrix, a, a, k / 2);
    }

    /** Adds the energy k a b. */
    private static void product(double[][] matrix, double[] a, double[] b, double k) {
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a.length; j++) {
                matrix[i][j] += k * (a[i] * b[j] + b[i] * a[j]);
            }
        }
    }
}
