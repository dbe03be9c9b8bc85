package org.castella.mappers.saf.loads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.assembly.areas.PointAndLineLoads;
import org.castella.engine.assembly.areas.Pressure;
import org.castella.engine.assembly.areas.TributaryLoads;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.saf.file.SafFile;
import org.castella.mappers.saf.file.SafRow;
import org.castella.mappers.table.UnitKind;

/** Loads that are placed by their coordinates, on whichever slabs and panels lie there. */
final class SafFreeLoads {
    private final SafFile file;
    private final Structure structure;
    private final List<SafSurface> surfaces;
    private final PointAndLineLoads narrow;
    private final Map<String, LoadCase> cases;
    private final List<TributaryLoads> shares = new ArrayList<>();

    private SafFreeLoads(SafFile file, Structure structure, List<SafSurface> surfaces, Map<String, LoadCase> cases) {
        this.file = file;
        this.structure = structure;
        this.surfaces = surfaces;
        this.cases = cases;
        narrow = new PointAndLineLoads(
                structure, surfaces.stream().map(SafSurface::panel).toList());
    }

    /** @param allRead whether these are all the panels; if not, a load may lie on one that is missing */
    static List<TributaryLoads> read(
            SafFile file,
            Structure structure,
            List<SafSurface> surfaces,
            boolean allRead,
            Map<String, LoadCase> cases) {
        SafFreeLoads reader = new SafFreeLoads(file, structure, allRead ? surfaces : List.of(), cases);
        file.eachForAnalysis("StructuralPointActionFree", reader::point);
        file.eachForAnalysis("StructuralCurveActionFree", reader::line);
        file.eachForAnalysis("StructuralSurfaceActionFree", reader::area);
        return reader.shares;
    }

    private void point(SafRow row) {
        Vector3 force = global(row, row.load("Value", "Vector", UnitKind.FORCE));
        String loadCase = row.among("Load case", cases).name();
        if (force.length() > 0) {
            add(row, narrow.point(loadCase, row.coordinates(), force));
        }
    }

    private void line(SafRow row) {
        SafSurface.requireStraight(row, "Segments");
        List<Vector3> points = points(row);
        Vector3 load = global(row, row.load("Value 1", "Vector 1", UnitKind.LINE_LOAD));
        String loadCase = row.among("Load case", cases).name();
        for (int i = 1; i < points.size(); i++) {
            Line line = new Line(points.get(i - 1), points.get(i));
            if (line.length() > 0 && load.length() > 0) {
                Vector3 value = row.choice("Location").equals("projection")
                        ? SafLineLoads.onProjection(load, line.direction())
                        : load;
                add(row, narrow.line(new PointAndLineLoads.LineLoad(loadCase, line, value, value)));
            }
        }
    }

    private void area(SafRow row) {
        SafSurface.requireStraight(row, "Edges");
        FreeLoadArea area =
                new FreeLoadArea(row, points(row).stream().distinct().toList());
        Vector3 value = global(row, row.direction().times(row.pressure("q")));
        Pressure pressure = Pressure.of(row.among("Load case", cases).name(), value);
        if (value.length() > 0) {
            add(
                    row,
                    area.shared(
                            structure,
                            surfaces,
                            row.choice("Location").equals("projection") ? pressure.onProjection() : pressure));
        }
    }

    private void add(SafRow row, Optional<List<TributaryLoads>> found) {
        found.ifPresentOrElse(
                shares::addAll,
                () -> file.gaps()
                        .unanalysed(row, row.name() + ", which does not lie on slabs or panels that beams carry"));
    }

    private static Vector3 global(SafRow row, Vector3 value) {
        if (!row.choice("Coordinate system").matches("global|")
                || !row.choice("Distribution").matches("uniform|")) {
            throw row.error("Name", "is not uniform and in global axes, as a free load has to be here");
        }
        return row.conventions().upright(value);
    }

    private static List<Vector3> points(SafRow row) {
        List<double[]> lists = Stream.of("Coordinate X", "Coordinate Y", "Coordinate Z")
                .map(column -> Arrays.stream(row.numbers(column))
                        .map(value -> value * row.unit(column, UnitKind.LENGTH))
                        .toArray())
                .toList();
        int count = lists.get(0).length;
        if (count < 2 || lists.stream().anyMatch(list -> list.length != count)) {
            throw row.error("Coordinate X", "and the other coordinates are not lists of one length");
        }
        return IntStream.range(0, count)
                .mapToObj(
                        i -> row.conventions().upright(new Vector3(lists.get(0)[i], lists.get(1)[i], lists.get(2)[i])))
                .toList();
    }
}
