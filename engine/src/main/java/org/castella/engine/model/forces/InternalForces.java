package org.castella.engine.model.forces;

/**
 * The forces at a cut, in the member's axes: x from its start, z to the top flange, right-handed. N and mm.
 *
 * @param n positive in tension
 * @param vy the slope of mz along x
 * @param vz the slope of my along x: positive at the start of a simple beam under gravity
 * @param mx torque, right-handed about x on the face whose normal is +x
 * @param my positive when sagging: it stretches the -z side
 * @param mz positive when it stretches the -y side
 */
public record InternalForces(double n, double vy, double vz, double mx, double my, double mz) {
    public static final InternalForces ZERO = inPlane(0, 0, 0);

    public static InternalForces inPlane(double n, double vz, double my) {
        return new InternalForces(n, 0, vz, 0, my, 0);
    }

    public InternalForces times(double factor) {
        return factor == 1
                ? this
                : new InternalForces(factor * n, factor * vy, factor * vz, factor * mx, factor * my, factor * mz);
    }

    public InternalForces plus(InternalForces other) {
        return new InternalForces(
                n + other.n, vy + other.vy, vz + other.vz, mx + other.mx, my + other.my, mz + other.mz);
    }
}
