package org.castella.engine.mechanics.frame;

import java.util.List;
import org.castella.engine.mechanics.solver.Vectors;
import org.castella.engine.model.structure.Vector3;

/** The movements and forces of a meshed frame under one set of loads. States of one mesh can be added. */
public final class FrameState {
    private final double[] movements;
    private final double[] forces;
    private final double[] unbalanced;
    private final double[] axial;
    private final double[] bulges;
    private final double[] slack;

    public FrameState(FrameMesh mesh) {
        movements = new double[mesh.size()];
        unbalanced = new double[mesh.size()];
        forces = new double[BarSegment.FORCES * mesh.segments().size()];
        axial = new double[2 * mesh.segments().size()];
        slack = new double[mesh.frame().bars().size()];
        bulges = new double[4 * mesh.segments().size()];
    }

    public static FrameState combined(FrameMesh mesh, List<FrameState> cases, double[] factors) {
        FrameState sum = new FrameState(mesh);
        for (int i = 0; i < factors.length; i++) {
            if (factors[i] != 0) {
                sum.add(factors[i], cases.get(i));
            }
        }
        return sum;
    }

    /** By unknown. */
    public double[] movements() {
        return movements;
    }

    /** Six for each {@link BarSegment}. */
    public double[] forces() {
        return forces;
    }

    /** By unknown, what the bars resist less the loads: the force that a support or a spring gives. */
    public double[] unbalanced() {
        return unbalanced;
    }

    /** For each segment, the mean and half the rise of the axial force that its own loads add. */
    public double[] axial() {
        return axial;
    }

    /** For each segment and plane, the two Legendre terms of the shear that its axial force causes on its bent axis. */
    public double[] bulges() {
        return bulges;
    }

    public double meanAxial(BarSegment segment) {
        return forces[BarSegment.FORCES * segment.index()] + axial[2 * segment.index()];
    }

    public double meanAxial(FrameMesh mesh, FrameBar bar) {
        double sum = 0;
        for (BarSegment segment : mesh.segmentsOf(bar)) {
            sum += meanAxial(segment) * segment.length();
        }
        return sum / bar.length();
    }

    /** By bar, how much longer it is than the distance between its ends. */
    public double[] slack() {
        return slack;
    }

    public double axialRise(BarSegment segment) {
        return axial[2 * segment.index() + 1];
    }

    public void add(double factor, FrameState other) {
        Vectors.add(movements, factor, other.movements);
        Vectors.add(forces, factor, other.forces);
        Vectors.add(unbalanced, factor, other.unbalanced);
        Vectors.add(axial, factor, other.axial);
        Vectors.add(bulges, factor, other.bulges);
        Vectors.add(slack, factor, other.slack);
    }

    /** Adds movements, and the elastic forces that go with them. */
    public void move(FrameMesh mesh, double[] further) {
        Vectors.add(movements, 1, further);
        mesh.segments().forEach(segment -> segment.resist(further, forces, unbalanced));
    }

    public static Vector3 vector(double[] values, int at) {
        return new Vector3(values[at], values[at + 1], values[at + 2]);
    }
}
