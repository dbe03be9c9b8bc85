package org.castella.engine.tasks.verify.mesh;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.castella.engine.model.structure.Vector3;

/**
 * A member in solid elements: x along it, y from the web's middle plane, z up from its bottom face.
 *
 * @param omitted the stiffeners that it lacks, in words
 */
public record SolidMesh(
        List<Vector3> nodes, List<SolidElement> elements, FlangeLine top, FlangeLine bottom, List<String> omitted) {
    /** The nodes on a flange's outer face, in line with the web, station by station. */
    public record FlangeLine(List<Station> stations) {
        /** The station at or nearest to x. */
        public Station nearest(double x) {
            return stations.stream()
                    .min(Comparator.comparingDouble(s -> Math.abs(s.x() - x)))
                    .orElseThrow();
        }
    }

    /**
     * One station of a flange.
     *
     * @param middle the node in the web's middle plane
     * @param faces the two nodes in the planes of the web's faces
     * @param facesHalfway the same, half-way to the next station; none at the last
     */
    public record Station(double x, int middle, List<Integer> faces, List<Integer> facesHalfway) {}

    /** The member's openings must lie clear of its flanges, its ends and each other. */
    public static SolidMesh of(MeshPlan plan) {
        MeshElevation elevation = new MeshElevation(plan);
        return new Extrusion(elevation, new Tiling(new MeshSketch(elevation))).mesh();
    }

    /** The nodes of the cross-section at a station. */
    public List<Integer> nodesAt(double x) {
        return IntStream.range(0, nodes.size())
                .filter(i -> Math.abs(nodes.get(i).x() - x) < 1e-4)
                .boxed()
                .toList();
    }

    /** The same mesh with each node moved. */
    public SolidMesh moved(List<Vector3> by) {
        return new SolidMesh(
                IntStream.range(0, nodes.size())
                        .mapToObj(i -> nodes.get(i).plus(by.get(i)))
                        .toList(),
                elements,
                top,
                bottom,
                omitted);
    }
}
