package org.castella.engine.mechanics.vierendeel;

import java.util.Collections;
import java.util.List;
import org.castella.engine.mechanics.vierendeel.VierendeelLayout.Bay;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;

/** The bars' forces and the deflection of a Vierendeel model under one force diagram. */
public final class VierendeelSolution {
    /** Forces out of balance, as a share of the largest load, above which the solve is repeated on them. */
    static final double ACCURATE = 1e-8;
    /** The share above which the solution is not used. */
    private static final double USABLE = 1e-5;

    /** Along the member, towards the bottom flange, and anticlockwise with the top flange up. */
    record Movement(double along, double fall, double rotation) {}

    private final VierendeelLayout layout;
    private final List<ForceDiagram> bars;
    private final double[] movements;
    private final Movement start;
    private final Movement end;
    private final double residual;

    VierendeelSolution(
            VierendeelLayout layout,
            List<ForceDiagram> bars,
            double[] movements,
            Movement start,
            Movement end,
            double residual) {
        this.layout = layout;
        this.bars = Collections.unmodifiableList(bars);
        this.movements = movements;
        this.start = start;
        this.end = end;
        this.residual = residual;
    }

    /** Each bar's forces in its own axes, in the order of the layout's elements. */
    public List<ForceDiagram> bars() {
        return bars;
    }

    /** Whether every node is in equilibrium; not so for a mechanism. */
    public boolean isBalanced() {
        return residual <= USABLE;
    }

    public Deformation deformation() {
        double chord = (start.fall() - end.fall()) / layout.length();
        return new Deformation(end.along() - start.along(), chord - start.rotation(), end.rotation() - chord);
    }

    /** The mean of both chords at x, from the line between the member's ends, towards the bottom flange. */
    public double deflection(double x) {
        Bay bay = layout.bayAt(x);
        return (fall(bay.top(), x) + fall(bay.bottom(), x)) / 2
                - start.fall()
                - (end.fall() - start.fall()) * x / layout.length();
    }

    private double fall(int index, double x) {
        VierendeelBar bar = layout.element(index);
        double s = x - bar.start().x();
        int node = 3 * bar.startNode();
        return CubicIntegrals.sag(bars.get(index).pieces(), Component.MY, bar.ei(), bar.ga(), s)
                - movements[node + 1]
                - movements[node + 2] * s;
    }
}
