package org.castella.engine.rules.steel.stability.bending;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.member.Member;

/** One moment's diagram between two braced points, and the factors that stand for its shape. */
public record MomentShape(ForceDiagram diagram, Component moment, double from, double to) {
    private static final int STEPS = 24;

    /** A moment jumps if it changes by this share of its peak within {@link #NEAR} of the length. */
    private static final double JUMP = 0.1;

    private static final double NEAR = 1e-3;

    /** The diagram's bays between the member's lateral restraints, of either flange. */
    public static List<MomentShape> bays(Member member, ForceDiagram diagram, Component moment) {
        return between(member.restraints().sideways(member.length()), member, diagram, moment);
    }

    /** The bays of M_y between the points that hold the member in its web's plane. */
    public static List<MomentShape> baysInPlane(Member member, ForceDiagram diagram) {
        return between(member.restraints().inPlane(member.length()), member, diagram, Component.MY);
    }

    private static List<MomentShape> between(List<Double> held, Member member, ForceDiagram diagram, Component moment) {
        TreeSet<Double> stops = new TreeSet<>(held);
        stops.removeIf(x -> x > member.length() - 1);
        stops.add(member.length());
        List<MomentShape> bays = new ArrayList<>();
        double start = 0;
        for (double stop : stops) {
            if (stop - start >= 1 || (bays.isEmpty() && stop == member.length())) {
                bays.add(new MomentShape(diagram, moment, start, stop));
                start = stop;
            }
        }
        return bays;
    }

    /** The greatest equivalent uniform moment of any bay over the member's greatest moment. */
    public static double governing(List<MomentShape> bays, ToDoubleFunction<MomentShape> factor) {
        double greatest = 0;
        double equivalent = 0;
        for (MomentShape bay : bays) {
            double peak = Math.abs(bay.peak());
            greatest = Math.max(greatest, peak);
            if (peak > 0) {
                equivalent = Math.max(equivalent, peak * factor.applyAsDouble(bay));
            }
        }
        return greatest == 0 ? 1 : equivalent / greatest;
    }

    double peak() {
        return diagram.peak(moment, from, to).value();
    }

    /** C_m of Table B.3. A diagram that the table does not draw gets the worst of the span moments that it shows. */
    public double cm() {
        double end = largerEnd();
        double peak = peak();
        if (Math.abs(peak) > Math.abs(end) * (1 + 1e-9)) {
            double alpha = end / peak;
            double weighted = alpha < 0 && psi() < 0 ? alpha * (1 + 2 * psi()) : alpha;
            return hasOnePointLoad() ? 0.9 + 0.1 * weighted : 0.95 + 0.05 * weighted;
        }
        if (end == 0) {
            return 1;
        }
        double factor = fromSpanMoment(at(0.5) / end);
        double smaller = Math.min(0, psi());
        for (double x : diagram.stations()) {
            if (x > from + 1 && x < to - 1 && !isStraight()) {
                double ratio = moment.of(diagram.at(x)) / end;
                // Only a reversal in the span counts as M_s; a point beside the larger end does not.
                factor = ratio < smaller ? Math.max(factor, fromSpanMoment(ratio)) : factor;
            }
        }
        return Math.min(1, factor);
    }

    private double fromSpanMoment(double alpha) {
        if (alpha >= 0) {
            return Math.max(0.4, 0.2 + 0.8 * alpha);
        }
        double reversal = Math.max(0, -psi());
        return Math.max(0.4, (hasOnePointLoad() ? 0.2 * reversal : 0.1 * (1 + reversal)) - 0.8 * alpha);
    }

    /** C_m,0 of Table A.2, given N_Ed/N_cr. */
    public double cm0(double axialRatio) {
        if (isStraight()) {
            return 0.79 + 0.21 * psi() + 0.36 * (psi() - 0.33) * axialRatio;
        }
        return 1 + (Math.PI * Math.PI * greatestDeflection() / Math.abs(peak()) - 1) * axialRatio;
    }

    /** The greatest deflection from the chord, times EI over the length squared, by the moment-area method. */
    private double greatestDeflection() {
        double[] deflection = new double[STEPS + 1];
        double slope = 0;
        for (int i = 0; i < STEPS; i++) {
            double start = at((double) i / STEPS);
            double middle = at((i + 0.5) / STEPS);
            deflection[i + 1] = deflection[i] + (slope + (start + 2 * middle) / (6 * STEPS)) / STEPS;
            slope += (start + 4 * middle + at((i + 1.0) / STEPS)) / (6 * STEPS);
        }
        double most = 0;
        for (int i = 1; i < STEPS; i++) {
            most = Math.max(most, Math.abs(deflection[i] - deflection[STEPS] * i / STEPS));
        }
        return most;
    }

    /** k_c: Table 6.6 for a straight diagram, else 1/√C_1 with C_1 from the quarter points (Wong and Driver, 2010). */
    double kc() {
        if (isStraight()) {
            return 1 / (1.33 - 0.33 * psi());
        }
        double peak = peak();
        double spread = peak * peak + 4 * Math.pow(at(0.25), 2) + 7 * Math.pow(at(0.5), 2) + 4 * Math.pow(at(0.75), 2);
        double general = Math.sqrt(Math.sqrt(spread) / (4 * Math.abs(peak)));
        // Table 6.6 is more cautious than C_1 where the span moment opposes an end moment.
        boolean reverses = at(0.5) * largerEnd() < 0 && Math.abs(largerEnd()) > 0.01 * Math.abs(peak);
        return Math.max(general, reverses ? 0.91 : 0.6);
    }

    /** At a jump, as where a beam meets a column, the larger side counts, whichever way the member is drawn. */
    private double at(double share) {
        double x = from + share * (to - from);
        if (share > 0 && share < 1) {
            double before = moment.of(diagram.before(x - NEAR * (to - from)));
            double after = moment.of(diagram.after(x + NEAR * (to - from)));
            if (Math.abs(after - before) > JUMP * Math.max(Math.abs(after), Math.abs(before))
                    && Math.abs(after - before) > JUMP * Math.abs(peak())) {
                return Math.abs(after) > Math.abs(before) ? after : before;
            }
        }
        return moment.of(share < 1 ? diagram.after(x) : diagram.before(x));
    }

    private double largerEnd() {
        return Math.abs(at(0)) >= Math.abs(at(1)) ? at(0) : at(1);
    }

    private double psi() {
        double end = largerEnd();
        return end == 0 ? 1 : at(0) * at(1) / (end * end);
    }

    private boolean isStraight() {
        double start = at(0);
        double end = at(1);
        double slack = 0.01 * Math.max(Math.abs(start), Math.abs(end));
        for (int i = 1; i < 8; i++) {
            if (Math.abs(at(i / 8.0) - start - (end - start) * i / 8) > slack) {
                return false;
            }
        }
        return Math.abs(peak()) <= 101 * slack;
    }

    /** Whether the diagram is straight on both sides of the middle. */
    private boolean hasOnePointLoad() {
        double middle = (from + to) / 2;
        return new MomentShape(diagram, moment, from, middle).isStraight()
                && new MomentShape(diagram, moment, middle, to).isStraight();
    }
}
