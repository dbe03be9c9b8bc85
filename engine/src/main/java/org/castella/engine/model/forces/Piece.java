package org.castella.engine.model.forces;

import java.util.List;
import java.util.function.Function;

/** The forces between two points of a member, each as a polynomial in the distance from the first. */
public record Piece(double from, double to, Cubic n, Cubic vy, Cubic vz, Cubic mx, Cubic my, Cubic mz) {
    /** In equilibrium with the forces at both ends, under a load that varies linearly between them. */
    public static Piece between(double from, InternalForces start, double to, InternalForces end) {
        double length = to - from;
        Cubic my = Cubic.hermite(start.my(), start.vz(), end.my(), end.vz(), length);
        Cubic mz = Cubic.hermite(start.mz(), start.vy(), end.mz(), end.vy(), length);
        return new Piece(
                from,
                to,
                Cubic.line(start.n(), end.n(), length),
                mz.slope(),
                my.slope(),
                Cubic.line(start.mx(), end.mx(), length),
                my,
                mz);
    }

    public static Piece of(double from, double to, Function<Component, Cubic> curves) {
        return new Piece(
                from,
                to,
                curves.apply(Component.N),
                curves.apply(Component.VY),
                curves.apply(Component.VZ),
                curves.apply(Component.MX),
                curves.apply(Component.MY),
                curves.apply(Component.MZ));
    }

    public double length() {
        return to - from;
    }

    public Cubic curve(Component component) {
        return switch (component) {
            case N -> n;
            case VY -> vy;
            case VZ -> vz;
            case MX -> mx;
            case MY -> my;
            case MZ -> mz;
        };
    }

    /** At x along the member. */
    public InternalForces at(double x) {
        double s = x - from;
        return new InternalForces(n.at(s), vy.at(s), vz.at(s), mx.at(s), my.at(s), mz.at(s));
    }

    /** Where it is compressed anywhere, with its greatest tension throughout, or with no axial force. */
    public Piece withoutCompression() {
        ForceDiagram alone = new ForceDiagram(List.of(Piece.of(0, length(), this::curve)));
        Cubic tension = Cubic.constant(Math.max(0, alone.highest(Component.N).value()));
        return alone.lowest(Component.N).value() < 0
                ? Piece.of(from, to, component -> component == Component.N ? tension : curve(component))
                : this;
    }
}
