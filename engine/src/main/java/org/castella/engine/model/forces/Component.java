package org.castella.engine.model.forces;

/** One of the six {@link InternalForces}. */
public enum Component {
    N,
    VY,
    VZ,
    MX,
    MY,
    MZ;

    public double of(InternalForces forces) {
        return switch (this) {
            case N -> forces.n();
            case VY -> forces.vy();
            case VZ -> forces.vz();
            case MX -> forces.mx();
            case MY -> forces.my();
            case MZ -> forces.mz();
        };
    }
}
