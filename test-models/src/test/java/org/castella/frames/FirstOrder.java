package org.castella.frames;

import static org.castella.frames.WarpingElement.END;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.castella.engine.mechanics.solver.SparseFactorisation;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Vector3;
import org.castella.frames.SteelFrame.Action;
import org.castella.frames.SteelFrame.Combination;
import org.castella.frames.SteelFrame.NodeLoad;

/** A frame's forces as a general analysis program finds them: on centre lines, with no warping or shear deformation. */
final class FirstOrder {
    static final int STATIONS = 11;

    private record Element(WarpingElement shape, List<Form> freedoms) {}

    private final SteelFrame frame;
    private final Map<Integer, Element> elements = new HashMap<>();
    private final Map<Combination, Map<Integer, Resultant>> starts = new EnumMap<>(Combination.class);

    FirstOrder(SteelFrame frame) {
        this.frame = frame;
        Unknowns unknowns = new Unknowns(frame);
        if (frame.plane()) {
            frame.nodes().keySet().forEach(node -> Unknowns.OUT_OF_PLANE.forEach(way -> unknowns.hold(node, way)));
        }
        Energy energy = new Energy();
        for (Member member : frame.members()) {
            for (int bar = 0; bar < member.bars().size(); bar++) {
                List<Form> freedoms = new ArrayList<>();
                for (int node : member.nodes().subList(bar, bar + 2)) {
                    Axes axes = frame.axes(member, bar);
                    freedoms.addAll(List.of(unknowns.end(node, axes, member.hingedAt(node), unknowns.own())));
                }
                WarpingElement shape = new WarpingElement(
                        member.section().properties(), frame.along(member, bar).length());
                Element element = new Element(shape, freedoms);
                energy.add(freedoms, shape.elastic(/* warps= */ false));
                elements.put(member.bars().get(bar).id(), element);
            }
        }
        SparseFactorisation factors = unknowns.factorise(energy);
        for (Combination combination : frame.combinations()) {
            starts.put(combination, starts(combination, factors.solve(loads(unknowns, combination))));
        }
    }

    /** At a share of the bar's length, in the axes of {@link SteelFrame#axes}. */
    Resultant at(Combination combination, Member member, int bar, double share) {
        Resultant start = Objects.requireNonNull(starts.get(combination))
                .get(member.bars().get(bar).id());
        return Objects.requireNonNull(start)
                .further(share * frame.along(member, bar).length(), spread(combination, member, bar));
    }

    /** The greatest value along the member under any of the combinations, and at least zero. */
    double greatest(List<Combination> combinations, Member member, ToDoubleFunction<Resultant> measure) {
        double most = 0;
        for (Combination combination : combinations) {
            for (int bar = 0; bar < member.bars().size(); bar++) {
                for (int i = 0; i < STATIONS; i++) {
                    most = Math.max(most, measure.applyAsDouble(at(combination, member, bar, i / (STATIONS - 1.0))));
                }
            }
        }
        return most;
    }

    /** The load along a bar, in its axes. */
    Vector3 spread(Combination combination, Member member, int bar) {
        Vector3 sum = Vector3.ZERO;
        for (Map.Entry<Action, Vector3> load : member.loads().entrySet()) {
            sum = sum.plus(load.getValue().times(combination.factor(load.getKey())));
        }
        return frame.axes(member, bar).toLocal(sum);
    }

    private double[] loads(Unknowns unknowns, Combination combination) {
        double[] loads = new double[unknowns.size()];
        for (NodeLoad load : frame.loads()) {
            unknowns.movement(load.node(), load.force()).load(loads, combination.factor(load.action()));
            unknowns.rotation(load.node(), load.moment()).load(loads, combination.factor(load.action()));
        }
        for (Member member : frame.members()) {
            for (int bar = 0; bar < member.bars().size(); bar++) {
                Element element = element(member, bar);
                double[] ends = element.shape().endLoads(spread(combination, member, bar));
                for (int i = 0; i < ends.length; i++) {
                    element.freedoms().get(i).load(loads, ends[i]);
                }
            }
        }
        return loads;
    }

    private Map<Integer, Resultant> starts(Combination combination, double[] solution) {
        Map<Integer, Resultant> found = new HashMap<>();
        for (Member member : frame.members()) {
            for (int bar = 0; bar < member.bars().size(); bar++) {
                Element element = element(member, bar);
                double[] ends = element.shape()
                        .endLoads(spread(combination, member, bar).times(-1));
                double[][] stiffness = element.shape().elastic(/* warps= */ false);
                for (int j = 0; j < 2 * END; j++) {
                    double movement = element.freedoms().get(j).value(solution);
                    for (int i = 0; i < END; i++) {
                        ends[i] += stiffness[i][j] * movement;
                    }
                }
                found.put(
                        member.bars().get(bar).id(),
                        new Resultant(new Vector3(ends[0], ends[1], ends[2]), new Vector3(ends[3], ends[4], ends[5])));
            }
        }
        return found;
    }

    private Element element(Member member, int bar) {
        return Objects.requireNonNull(elements.get(member.bars().get(bar).id()));
    }
}
