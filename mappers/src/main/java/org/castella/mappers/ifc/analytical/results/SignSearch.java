package org.castella.mappers.ifc.analytical.results;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Vector3;

/**
 * Finds the sign convention of a file's results. It keeps the readings under which the members best balance their
 * loads; of those, the ones that balance the nodes; and of those, the ones under which the loads act downwards.
 *
 * @param readings those that are still possible, the likeliest first
 * @param signKnown equilibrium alone settled which way the members bend
 * @param axialKnown the last results that were looked at left no doubt which sign is tension
 */
record SignSearch(List<SignConvention> readings, boolean signKnown, boolean axialKnown) {
    /** An unbalanced force counts for less than an unbalanced moment, since a load may be missing from the file. */
    private static final double LOAD_WEIGHT = 0.2;

    /** Readings whose misfits differ by less than this share of the forces are equally good. */
    private static final double TIE = 1e-3;

    /**
     * The reactions of one result group, with the loads on the nodes.
     *
     * @param everyBar the names of the nodes at which every bar has a reaction from end to end
     */
    record Sample(List<CurveReaction> reactions, Map<String, Vector3> nodalLoads, Set<String> everyBar) {}

    /** A search in which every convention is still possible. */
    static SignSearch open(CurveReaction first) {
        return new SignSearch(SignConvention.all(first.saysGlobal(), first.isAtEndsOnly()), true, true);
    }

    SignConvention convention() {
        return readings.get(0);
    }

    /** Whether the readings that are left give these reactions different forces. */
    boolean isOpenOn(List<CurveReaction> reactions) {
        return !agree(
                readings,
                reactions,
                forces ->
                        forces.n() + 1.3 * forces.vy() + 1.7 * forces.vz() + (forces.my() + 1.3 * forces.mz()) / 1000);
    }

    /** The search without the readings that these results rule out. */
    SignSearch narrowed(List<Sample> samples, Map<String, Fixity> supports) {
        List<CurveReaction> reactions =
                samples.stream().flatMap(sample -> sample.reactions().stream()).toList();
        double scale = reactions.stream()
                .flatMap(reaction -> reaction.local().stream())
                .mapToDouble(value -> value.force().length())
                .sum();
        List<SignConvention> left = best(
                readings,
                reading -> reactions.stream()
                        .mapToDouble(reaction -> misfit(reading, reaction))
                        .sum(),
                TIE * scale / 2);
        left = best(
                left,
                reading -> samples.stream()
                        .mapToDouble(sample -> nodeMisfit(reading, sample, supports))
                        .sum(),
                10 * TIE * scale);
        boolean settled =
                signKnown && agree(left, reactions, InternalForces::my) && agree(left, reactions, InternalForces::vz);
        left = best(
                left,
                reading -> reactions.stream()
                        .mapToDouble(reaction -> lift(reading, reaction))
                        .sum(),
                TIE * scale);
        return new SignSearch(left, settled, agree(left, reactions, InternalForces::n));
    }

    private static List<SignConvention> best(
            List<SignConvention> readings, ToDoubleFunction<SignConvention> misfit, double tie) {
        double[] misfits = readings.parallelStream()
                .mapToDouble(misfit)
                .map(value -> Double.isNaN(value) ? Double.MAX_VALUE : value)
                .toArray();
        double least = Arrays.stream(misfits).min().orElseThrow();
        return IntStream.range(0, misfits.length)
                .filter(i -> !(misfits[i] > least + tie))
                .mapToObj(readings::get)
                .toList();
    }

    String description() {
        boolean tensionKnown = readings.stream()
                .allMatch(other -> other.signs().n() == convention().signs().n());
        return convention().description(tensionKnown)
                + (signKnown ? ": no other reading balances the members' loads better." : ".");
    }

    /** Whether the readings give the same values of one force, to a newton or a thousandth. */
    private static boolean agree(
            List<SignConvention> readings, List<CurveReaction> reactions, ToDoubleFunction<InternalForces> component) {
        SignConvention first = readings.get(0);
        for (CurveReaction reaction : reactions) {
            for (int i = 0; i < reaction.places().size(); i++) {
                double value = component.applyAsDouble(first.read(reaction, i));
                double slack = 1 + TIE * (reaction.local().get(i).force().length() + Math.abs(value));
                for (int other = 1; other < readings.size(); other++) {
                    if (Math.abs(component.applyAsDouble(readings.get(other).read(reaction, i)) - value) > slack) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** How far the member is from equilibrium under this reading, measured as a force. */
    private static double misfit(SignConvention reading, CurveReaction reaction) {
        double sum = 0;
        InternalForces before =
                SpanStatics.minus(reading.read(reaction, 0), reaction.loaded().get(0));
        for (int i = 1; i < reaction.places().size(); i++) {
            InternalForces here = SpanStatics.minus(
                    reading.read(reaction, i), reaction.loaded().get(i));
            InternalForces change = SpanStatics.minus(here, before);
            double step = reaction.places().get(i) - reaction.places().get(i - 1);
            sum += LOAD_WEIGHT * (Math.abs(change.n()) + Math.abs(change.vy()) + Math.abs(change.vz()));
            sum += (Math.abs(change.my() - step * (here.vz() + before.vz()) / 2)
                            + Math.abs(change.mz() - step * (here.vy() + before.vy()) / 2))
                    / reaction.member().placedLine().length();
            before = here;
        }
        return sum;
    }

    /** The forces that are left over at the nodes, in the directions that no support holds. */
    private static double nodeMisfit(SignConvention reading, Sample sample, Map<String, Fixity> supports) {
        Map<String, Vector3> sums = new HashMap<>(sample.nodalLoads());
        for (CurveReaction reaction : sample.reactions()) {
            Bar bar = reaction.member().bar();
            sums.merge(bar.start().node(), onNodeBefore(reading, reaction, 0), Vector3::plus);
            sums.merge(
                    bar.end().node(),
                    onNodeBefore(reading, reaction, reaction.places().size() - 1)
                            .times(-1),
                    Vector3::plus);
        }
        double misfit = 0;
        for (String node : sample.everyBar()) {
            Vector3 sum = sums.getOrDefault(node, Vector3.ZERO);
            Fixity held = supports.getOrDefault(node, new Fixity(0, 0, 0, 0, 0, 0));
            misfit += (held.ux() > 0 ? 0 : Math.abs(sum.x()))
                    + (held.uy() > 0 ? 0 : Math.abs(sum.y()))
                    + (held.uz() > 0 ? 0 : Math.abs(sum.z()));
        }
        return misfit;
    }

    /** The upward load that the reading puts on the member. */
    private static double lift(SignConvention reading, CurveReaction reaction) {
        return onNodeBefore(reading, reaction, 0).z()
                - onNodeBefore(reading, reaction, reaction.places().size() - 1).z();
    }

    /** What the part beyond a place exerts on the part before it, in global axes. */
    private static Vector3 onNodeBefore(SignConvention reading, CurveReaction reaction, int i) {
        InternalForces forces = reading.read(reaction, i);
        return reaction.member().barAxes().toGlobal(new Vector3(forces.n(), -forces.vy(), -forces.vz()));
    }
}
