package org.castella.mappers.ifc.analytical.frame;

import java.util.List;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.Entity;
import org.castella.mappers.ifc.analytical.items.Topology;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.source.IfcSource;

/** Applies a model's statement that it is a plane frame or a grillage. */
final class PlaneModel {
    private static final List<Vector3> NORMALS = List.of(Vector3.Y, Vector3.X, Vector3.Z);
    private static final List<Structure.Plane> PLANES =
            List.of(Structure.Plane.XZ, Structure.Plane.YZ, Structure.Plane.XY);

    private PlaneModel() {}

    /** The plane to which its movement is confined. A grillage stays in space, with its supports held in its plane. */
    static Structure.Plane of(IfcSource source, Entity model, Placement world, Nodes nodes, RecordNotes recordNotes) {
        boolean frame = model.symbol(5).equals("IN_PLANE_LOADING_2D");
        if (!frame && !model.symbol(5).equals("OUT_PLANE_LOADING_2D")) {
            return Structure.Plane.SPACE;
        }
        Vector3 stated = world.place(source.placements().axes(model, 6)).z();
        for (int i = 0; i < NORMALS.size(); i++) {
            // With no orientation, a straight beam lies in two planes: a frame stands up, and a grillage lies flat.
            Vector3 normal = NORMALS.get(frame ? i : 2 - i);
            if ((model.has(6) && normal.cross(stated).length() > 1e-3) || !isFlat(nodes, normal)) {
                continue;
            }
            if (frame) {
                return PLANES.get(i);
            }
            nodes.supports.replaceAll((node, held) -> new Fixity(
                    normal.x() == 0 ? Fixity.RIGID : held.ux(),
                    normal.y() == 0 ? Fixity.RIGID : held.uy(),
                    normal.z() == 0 ? Fixity.RIGID : held.uz(),
                    held.rx(),
                    held.ry(),
                    held.rz()));
            return Structure.Plane.SPACE;
        }
        recordNotes.approximate(
                model,
                "The model is plane, but its nodes lie in no such plane of the global axes; it is analysed in space.");
        return Structure.Plane.SPACE;
    }

    private static boolean isFlat(Nodes nodes, Vector3 normal) {
        var heights = nodes.places.values().stream().mapToDouble(normal::dot).summaryStatistics();
        return heights.getMax() - heights.getMin() <= Topology.SAME_POINT;
    }
}
