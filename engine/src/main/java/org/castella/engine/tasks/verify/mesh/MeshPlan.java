package org.castella.engine.tasks.verify.mesh;

import java.util.List;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.ISection;

/**
 * What to mesh.
 *
 * @param half only the first half, of a member that is symmetric in every way
 * @param patches lengths over which concentrated loads bear
 * @param stations further places where the flanges need a node
 */
public record MeshPlan(
        Member member,
        ISection section,
        MeshDensity density,
        boolean half,
        List<Patch> patches,
        List<Double> stations) {
    /** A length of a flange. */
    public record Patch(double from, double to) {}

    /** Where the mesh ends. */
    public double end() {
        return half ? member.length() / 2 : member.length();
    }
}
