package org.castella.engine.rules.tube;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;

/** The forces on a circular section, to which only the size of a shear or a moment matters. */
public final class TubeForces {
    /** Forces below these are rounding. */
    public static final double LEAST_FORCE = 10;

    public static final double LEAST_MOMENT = 1e3;

    private static final int PARTS = 8;

    private TubeForces() {}

    public static double shear(InternalForces forces) {
        return Math.hypot(forces.vy(), forces.vz());
    }

    public static double moment(InternalForces forces) {
        return Math.hypot(forces.my(), forces.mz());
    }

    /** The greatest compression along the member; zero for none. */
    public static double compression(ForceDiagram diagram) {
        double most = -diagram.lowest(Component.N).value();
        return most <= LEAST_FORCE ? 0 : most;
    }

    /** Where a size is greatest, and the size. */
    public static ForceDiagram.Peak greatest(ForceDiagram diagram, ToDoubleFunction<InternalForces> size) {
        // A resultant can peak between the turning points of its two parts.
        DoubleStream between = IntStream.range(1, PARTS).mapToDouble(i -> diagram.length() * i / PARTS);
        return DoubleStream.concat(Arrays.stream(diagram.stations()), between)
                .mapToObj(x -> new ForceDiagram.Peak(x, size.applyAsDouble(diagram.at(x))))
                .max(Comparator.comparingDouble(ForceDiagram.Peak::value))
                .orElseThrow();
    }
}
