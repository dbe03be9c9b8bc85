package org.castella.engine.tasks.verify;

import java.util.List;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.tasks.verify.mesh.SolidElement;
import org.castella.engine.tasks.verify.mesh.SolidMesh;

/**
 * The member in equilibrium under a multiple of the combination, node by node.
 *
 * @param stresses von Mises
 * @param plasticStrains equivalent; empty after a linear analysis
 */
public record LoadStep(double factor, List<Vector3> displacements, List<Double> stresses, List<Double> plasticStrains) {
    /** The largest mean over one element, which a sharp corner's singularity does not disturb. */
    static double largestMean(SolidMesh mesh, List<Double> values) {
        return mesh.elements().stream()
                .mapToDouble(solid -> mean(solid, values))
                .max()
                .orElse(0);
    }

    static double mean(SolidElement solid, List<Double> values) {
        return solid.nodes().stream().mapToDouble(values::get).average().orElse(0);
    }
}
