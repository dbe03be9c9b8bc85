package org.castella.mappers.ifc.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.Entity;
import org.jspecify.annotations.Nullable;

/**
 * A profile swept along a straight line.
 *
 * @param frame its x and y are the profile's; its z is the whole sweep
 * @param profile the record that the outline comes from, if any
 */
public record Prism(
        Region outline, Placement frame, @Nullable Entity profile) implements Body {
    @Override
    public Region slice(Placement plane) {
        Placement local = plane.local(frame);
        double rise = local.z().z();
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (Loop loop : outline.loops()) {
            for (int corner = 0; corner < 4; corner++) {
                double height = local.point(
                                corner < 2
                                        ? loop.across().from()
                                        : loop.across().to(),
                                corner % 2 == 0 ? loop.up().from() : loop.up().to(),
                                0)
                        .z();
                lowest = Math.min(lowest, height);
                highest = Math.max(highest, height);
            }
        }
        if (lowest + Math.min(0, rise) > 0 || highest + Math.max(0, rise) <= 0) {
            return Region.EMPTY;
        }
        if (highest + Math.min(0, rise) < 0 && lowest + Math.max(0, rise) > 0) {
            // The plane passes between the two ends, so the cut is the outline, slid along the sweep.
            UnaryOperator<Vector3> slid = v -> v.minus(local.z().times(v.z() / rise));
            return outline.placed(
                    new Placement(slid.apply(local.origin()), slid.apply(local.x()), slid.apply(local.y()), Vector3.Z));
        }
        return mesh().slice(plane);
    }

    @Override
    public Stream<SurfaceMesh> pieces(boolean tools) {
        return Stream.of(mesh());
    }

    private SurfaceMesh mesh() {
        List<SurfaceMesh.Face> faces = new ArrayList<>();
        List<List<Vector3>> near = new ArrayList<>();
        List<List<Vector3>> far = new ArrayList<>();
        for (Loop loop : outline.loops()) {
            List<Vector3> start = new ArrayList<>();
            List<Vector3> end = new ArrayList<>();
            for (int i = 0; i < loop.size(); i++) {
                start.add(frame.point(loop.u(i), loop.v(i), 0));
                end.add(frame.point(loop.u(i), loop.v(i), 1));
            }
            for (int i = 0; i < loop.size(); i++) {
                int next = (i + 1) % loop.size();
                faces.add(SurfaceMesh.Face.of(List.of(start.get(i), start.get(next), end.get(next), end.get(i))));
            }
            near.add(start);
            far.add(end);
        }
        faces.add(new SurfaceMesh.Face(near));
        faces.add(new SurfaceMesh.Face(far));
        return new SurfaceMesh(faces);
    }
}
