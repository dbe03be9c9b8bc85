package org.castella.engine.mechanics.torsion;

import java.util.List;
import org.castella.engine.model.forces.ForceDiagram;

/**
 * A member as torsion sees it.
 *
 * @param torsion G I_t
 * @param warping E I_w; zero for none
 * @param forks the points that cannot twist, ascending; with none, twist is measured from the start
 * @param fixedStart whether the start cannot warp
 */
public record Shaft(double torsion, double warping, List<Double> forks, boolean fixedStart, boolean fixedEnd) {
    public Shaft {
        forks = List.copyOf(forks);
    }

    /**
     * The jumps and slopes of the diagram's torque are the loads. How the forks share them is found anew, since the
     * diagram comes from an analysis that knew no warping.
     */
    public Twist under(ForceDiagram diagram) {
        return new Twist(this, diagram);
    }
}
