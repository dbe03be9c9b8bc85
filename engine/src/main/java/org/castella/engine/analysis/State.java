package org.castella.engine.analysis;

import java.util.List;
import org.castella.engine.solver.Vectors;
import org.castella.engine.structure.Vector3;

/** The frame under one set of loads. States of one mesh add up. */
final class State {
    private final double[] movements;
    private final double[] forces;
    private final double[] unbalanced;
    private final double[] axial;
    private final double[] bulges;

    State(Mesh mesh) {
        movements = new double[mesh.size()];
        unbalanced = new double[mesh.size()];
        forces = new double[Segment.FORCES * mesh.segments().size()];
        axial = new double[2 * mesh.segments().size()];
        bulges = new double[4 * mesh.segments().size()];
    }

    static State combined(Mesh mesh, List<State> cases, double[] factors) {
        State sum = new State(mesh);
        for (int i = 0; i < factors.length; i++) {
            if (factors[i] != 0) {
                sum.add(factors[i], cases.get(i));
            }
        }
        return sum;
    }

    /** By unknown. */
    double[] movements() {
        return movements;
    }

    /** Six for each {@link Segment}. */
    double[] forces() {
        return forces;
    }

    /** By unknown, what the bars resist less the loads: the force that a support or a spring gives. */
    double[] unbalanced() {
        return unbalanced;
    }

    /** For each segment, the mean and half the rise of the axial force that its own loads add. */
    double[] axial() {
        return axial;
    }

    /** For each segment and plane, the two Legendre terms of the shear that N gives on its curved axis. */
    double[] bulges() {
        return bulges;
    }

    double meanAxial(Segment segment) {
        return forces[Segment.FORCES * segment.index()] + axial[2 * segment.index()];
    }

    double axialRise(Segment segment) {
        return axial[2 * segment.index() + 1];
    }

    void add(double factor, State other) {
        Vectors.add(movements, factor, other.movements);
        Vectors.add(forces, factor, other.forces);
        Vectors.add(unbalanced, factor, other.unbalanced);
        Vectors.add(axial, factor, other.axial);
        Vectors.add(bulges, factor, other.bulges);
    }

    /** Adds movements, and the elastic forces that go with them. */
    void move(Mesh mesh, double[] further) {
        Vectors.add(movements, 1, further);
        mesh.segments().forEach(segment -> segment.resist(further, forces, unbalanced));
    }

    static Vector3 vector(double[] values, int at) {
        return new Vector3(values[at], values[at + 1], values[at + 2]);
    }
}
