package org.castella.engine.mechanics.analysis;

import java.util.List;
import java.util.Map;
import org.castella.engine.mechanics.frame.BarSegment;
import org.castella.engine.mechanics.frame.BendingPlane;
import org.castella.engine.mechanics.frame.Frame;
import org.castella.engine.mechanics.frame.FrameBar;
import org.castella.engine.mechanics.frame.FrameState;
import org.castella.engine.mechanics.solver.Vectors;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Vector3;

/**
 * Where to cut each bar so that it can buckle and bow. A bar needs more segments the nearer its force at buckling comes
 * to its own critical load, so an upper bound of α_cr is found first. Most beams of a building stay whole.
 */
public final class BarDivision {
    /** The greatest L √(N / EI) of a segment at buckling, which errs by 0.01 %. */
    private static final double AT_BUCKLING = 0.5;
    /** With this many segments, a strut fixed at both ends buckles 0.2 % too high. */
    private static final int ENOUGH = 6;
    /** A slender tie gets more, up to this many. */
    private static final int MOST = 24;
    /** A segment need not be shorter than this many radii of gyration. */
    private static final double STOCKY = 3;

    private final SolvedCases whole;
    private final LoadsByCase frameLoads;
    /** By bar, its greatest axial force under any combination, and at that combination's buckling. */
    private final double[] acting;

    private final double[] critical;

    public BarDivision(
            SolvedCases whole,
            LeanEffects leaning,
            LoadsByCase frameLoads,
            TensionBars ties,
            List<Combination> combinations) {
        this.whole = whole;
        this.frameLoads = frameLoads;
        acting = new double[whole.mesh().segments().size()];
        critical = new double[acting.length];
        for (Combination combination : combinations) {
            double[] factors = frameLoads.factors(combination, 1);
            FrameState state;
            try {
                state = new SlackBars(ties).settled(whole, whole.combined(factors));
            } catch (SlackBars.Collapse collapse) {
                // No buckling is sought in a mechanism.
                continue;
            }
            double bound = Math.max(1, Math.min(byStruts(state), bySway(state, leaning.effects(factors))));
            for (BarSegment bar : whole.mesh().segments()) {
                double force = Math.abs(state.meanAxial(bar)) + Math.abs(state.axialRise(bar));
                acting[bar.index()] = Math.max(acting[bar.index()], force);
                critical[bar.index()] = Math.max(critical[bar.index()], force == 0 ? 0 : bound * force);
            }
        }
    }

    /** The points at which to cut a bar. They are evenly spaced, but move to a load where one is near. */
    public double[] stations(FrameBar bar) {
        Frame frame = whole.mesh().frame();
        double ei = BendingPlane.BOTH.stream()
                .filter(plane -> frame.bends(bar, plane))
                .mapToDouble(bar.owner()::ei)
                .min()
                .orElseThrow();
        double allowed = Math.min(
                ENOUGH,
                bar.length()
                        / (STOCKY * Math.sqrt(ei * bar.owner().parts().get(0).axial())));
        double toBuckle = Math.min(allowed, bar.length() * Math.sqrt(critical[bar.index()] / ei) / AT_BUCKLING);
        double toBow = Math.min(MOST, bar.length() * Math.sqrt(acting[bar.index()] / ei));
        double[] xs = new double[1 + (int) Math.ceil(Math.max(1, Math.max(toBuckle, toBow)))];
        double step = bar.length() / (xs.length - 1);
        for (int i = 0; i < xs.length; i++) {
            double even = bar.from() + i * step;
            double gap = step / 4;
            xs[i] = even;
            for (double x : frameLoads.breaks(bar)) {
                if (Math.abs(x - even) < gap) {
                    gap = Math.abs(x - even);
                    xs[i] = x;
                }
            }
        }
        return xs;
    }

    /** The frame buckles no later than any bar would with its ends fixed. */
    private double byStruts(FrameState state) {
        double least = Double.POSITIVE_INFINITY;
        for (GeometricStiffness.Strut strut : whole.geometry().struts()) {
            double compression = -state.meanAxial(strut.segments().get(0));
            if (strut.curved() && compression > 0 && !strut.bar().bar().tensionOnly()) {
                least = Math.min(
                        least,
                        Math.pow(2 * Math.PI / strut.length(), 2)
                                * strut.bar().owner().ei(strut.plane())
                                / compression);
            }
        }
        return least;
    }

    /** Rayleigh's quotient of the sway that a lean gives. */
    private double bySway(FrameState state, Map<Vector3, FrameState> effects) {
        GeometricStiffness geometry = whole.geometry();
        double[] axial = geometry.axial(state);
        double least = Double.POSITIVE_INFINITY;
        for (Map.Entry<Vector3, FrameState> effect : effects.entrySet()) {
            double[] movements = effect.getValue().movements();
            double[] push = geometry.resistance(axial, geometry.shape(movements));
            double strain = -Vectors.dot(movements, geometry.resistance(axial, geometry.leaning(effect.getKey())));
            double work = -Vectors.dot(movements, push);
            least = work > 0 && strain > 0 ? Math.min(least, strain / work) : least;
        }
        return least;
    }
}
