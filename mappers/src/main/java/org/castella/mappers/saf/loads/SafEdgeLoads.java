package org.castella.mappers.saf.loads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.castella.engine.assembly.areas.JoinedPanels;
import org.castella.engine.assembly.areas.Panel;
import org.castella.engine.assembly.areas.PointAndLineLoads;
import org.castella.engine.assembly.areas.TributaryLoads;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.saf.file.SafFile;
import org.castella.mappers.saf.file.SafRow;
import org.castella.mappers.table.UnitKind;

/** Line loads on the edges of slabs. */
final class SafEdgeLoads {
    private SafEdgeLoads() {}

    static boolean isOnEdge(SafRow row) {
        return row.choice("Force action").equals("onedge");
    }

    static List<TributaryLoads> read(
            SafFile file,
            Structure structure,
            Map<String, SafSurface> slabs,
            JoinedPanels joined,
            Map<String, LoadCase> cases) {
        List<TributaryLoads> shares = new ArrayList<>();
        Map<Panel, PointAndLineLoads> floors = new HashMap<>();
        file.eachForAnalysis("StructuralCurveAction", row -> {
            if (isOnEdge(row)) {
                Optional.ofNullable(slabs.get(row.text("2D Member")))
                        .flatMap(slab -> floors.computeIfAbsent(
                                        joined.whole(slab.panel()),
                                        whole -> new PointAndLineLoads(structure, List.of(whole)))
                                .line(load(
                                        row, slab, row.among("Load case", cases).name())))
                        .ifPresentOrElse(
                                shares::addAll,
                                () -> file.gaps()
                                        .unanalysed(row, row.name() + ", which is on no slab that beams carry"));
            }
        });
        return shares;
    }

    private static PointAndLineLoads.LineLoad load(SafRow row, SafSurface slab, String loadCase) {
        Line edge = edge(row, slab.panel().outline());
        for (String column : List.of("Eccentricity ey", "Eccentricity ez")) {
            if (row.small(column) != 0) {
                throw row.error(column, "is not analysed on a slab's edge");
            }
        }
        if (row.choice("Extent").equals("span")) {
            throw row.error("Extent", "is not analysed on a slab's edge");
        }
        double from = row.position("Start point", edge.length());
        double to = row.position("End point", edge.length());
        if (from == to) {
            throw row.error("End point", "leaves the load no length");
        }
        return new PointAndLineLoads.LineLoad(
                loadCase,
                new Line(
                        edge.start().plus(edge.direction().times(from)),
                        edge.start().plus(edge.direction().times(to))),
                value(row, slab, edge, "1"),
                value(row, slab, edge, row.choice("Distribution").startsWith("trapez") ? "2" : "1"));
    }

    private static Line edge(SafRow row, List<Vector3> corners) {
        double number = row.row().number(row.required("Edge"));
        if (number != Math.rint(number) || number < 1 || number > corners.size()) {
            throw row.error("Edge", "is not one of the slab's edges, 1 to " + corners.size());
        }
        return new Line(corners.get((int) number - 1), corners.get((int) number % corners.size()));
    }

    /** Local axes are the slab's, not the edge's. */
    private static Vector3 value(SafRow row, SafSurface slab, Line edge, String end) {
        Vector3 value = row.load("Value " + end, "Vector " + end, UnitKind.LINE_LOAD);
        if (row.choice("Coordinate system").equals("local")) {
            return slab.axes().toGlobal(value);
        }
        Vector3 global = row.conventions().upright(value);
        return row.choice("Location").equals("projection")
                ? SafLineLoads.onProjection(global, edge.direction())
                : global;
    }
}
