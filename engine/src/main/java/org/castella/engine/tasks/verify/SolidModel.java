package org.castella.engine.tasks.verify;

import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.tasks.verify.mesh.SolidMesh;
import org.jspecify.annotations.Nullable;

/**
 * All that a solver needs to know of a member under one combination.
 *
 * @param steels of each element
 * @param forces in N, at a load factor of 1
 * @param residual locked-in stress along x; none when null
 */
public record SolidModel(
        SolidMesh mesh,
        List<StressStrain> steels,
        SortedSet<Freedom> held,
        List<Tie> ties,
        List<Spring> springs,
        SortedMap<Freedom, Double> forces,
        @Nullable Residual residual) {
    /** One freedom follows others, each times a factor. */
    public record Tie(Freedom follower, SortedMap<Freedom, Double> leaders) {}

    /** Resists the difference between two freedoms, with a stiffness in N/mm. */
    public record Spring(Freedom first, Freedom second, double stiffness) {}

    /** The residual stress in an element, at a share of the way from its face towards +y to the opposite one. */
    public interface Residual {
        double at(int element, double share);
    }

    SolidModel withMesh(SolidMesh other) {
        return new SolidModel(other, steels, held, ties, springs, forces, residual);
    }

    SolidModel alsoHolding(Collection<Freedom> more) {
        SortedSet<Freedom> all = new TreeSet<>(held);
        all.addAll(more);
        return new SolidModel(
                mesh,
                steels,
                all,
                ties.stream().filter(tie -> !all.contains(tie.follower())).toList(),
                springs,
                forces,
                residual);
    }

    /** The work that the forces do on displacements: the measure of travel that the nonlinear analysis controls. */
    double work(List<Vector3> displacements) {
        return forces.entrySet().stream()
                .mapToDouble(force -> force.getValue()
                        * force.getKey()
                                .axis()
                                .of(displacements.get(force.getKey().node())))
                .sum();
    }
}
