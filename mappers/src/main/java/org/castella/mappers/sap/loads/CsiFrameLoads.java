package org.castella.mappers.sap.loads;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.castella.engine.assembly.stations.StatedLoads;
import org.castella.engine.base.note.InputException;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.sap.export.CsiExport;
import org.castella.mappers.sap.export.Facts;
import org.castella.mappers.sap.export.FieldQuantity;
import org.castella.mappers.sap.export.TableKind;
import org.castella.mappers.table.TableColumn;

/**
 * The loads on a frame, which tell how its forces run between the stations. Loads from areas are not among them; the
 * engine sets aside any that do not explain the forces.
 */
public final class CsiFrameLoads {
    private static final Pattern DIRECTION = Pattern.compile("(global|local)?(gravity|[xyz123])(proj(ected)?)?");

    private final CsiExport export;
    private final CsiCases cases;

    public CsiFrameLoads(CsiExport export, CsiCases cases) {
        this.export = export;
        this.cases = cases;
    }

    /** By case. A case is left out where any of its loads on this frame cannot be read. */
    public Map<String, List<StatedLoads.BarLoad>> on(Bar bar, Structure structure) {
        Map<String, List<StatedLoads.BarLoad>> byCase = new LinkedHashMap<>();
        Optional<Axes> axes = structure.axes(bar);
        if (axes.isEmpty() || export.names(TableKind.LOADS).isEmpty()) {
            return byCase;
        }
        for (String name : export.names(TableKind.CASE_LOADS, TableKind.PATTERNS)) {
            try {
                Map<String, Double> patterns = cases.patterns(name);
                List<StatedLoads.BarLoad> loads = new ArrayList<>();
                (patterns.isEmpty() ? Map.of(name, 1.0) : patterns)
                        .forEach((pattern, factor) -> ofPattern(pattern, bar, axes.get(), structure.length(bar))
                                .forEach(load -> loads.add(load.times(factor))));
                byCase.put(name, loads);
            } catch (InputException unreadable) {
                byCase.remove(name);
            }
        }
        return byCase;
    }

    List<StatedLoads.BarLoad> ofPattern(String pattern, Bar bar, Axes axes, double length) {
        List<StatedLoads.BarLoad> loads = new ArrayList<>();
        double weight = cases.selfWeight(pattern).orElse(0)
                * bar.section().properties().area()
                * bar.material().density()
                * Material.GRAVITY
                / 1e9;
        if (weight != 0) {
            Vector3 own = axes.toLocal(Vector3.Z.times(-weight));
            loads.add(new StatedLoads.Spread(0, length, own, own));
        }
        for (Facts row : export.about(bar.name(), TableKind.LOADS).each()) {
            if (!row.text("loadpat", "loadpattern").equals(pattern)) {
                continue;
            }
            Vector3 unit = direction(row, axes);
            OptionalDouble point = row.find(FieldQuantity.FORCE, "force");
            if (point.isPresent()) {
                loads.add(new StatedLoads.Point(place(row, "", length), unit.times(point.getAsDouble()), Vector3.ZERO));
            } else if (place(row, "b", length) > place(row, "a", length)) {
                loads.add(new StatedLoads.Spread(
                        place(row, "a", length),
                        place(row, "b", length),
                        unit.times(row.number(FieldQuantity.STIFFNESS, "foverla", "forcea")),
                        unit.times(row.number(FieldQuantity.STIFFNESS, "foverlb", "forceb"))));
            }
        }
        return loads;
    }

    private static double place(Facts row, String end, double length) {
        OptionalDouble share = row.find(FieldQuantity.NUMBER, "reldist" + end, "relativedistance" + end);
        double x = share.isPresent()
                ? share.getAsDouble() * length
                : row.number(FieldQuantity.LENGTH, "absdist" + end, "absolutedistance" + end);
        return Math.max(0, Math.min(length, x));
    }

    /** What a load of one gives, in the bar's axes and for each length of the bar. */
    private static Vector3 direction(Facts row, Axes axes) {
        Matcher written = DIRECTION.matcher(TableColumn.keyOf(row.text("dir", "direction")));
        if (!written.matches()
                || !row.text("type", "loadtype").matches("(?i)|force")
                || !row.text("coordsys").matches("(?i)|global|local")) {
            throw row.error("The load is no force along a global or a local axis.");
        }
        Vector3 unit = switch (written.group(2)) {
            case "1" -> Vector3.X;
            case "2" -> Vector3.Z;
            case "3" -> Vector3.Y.times(-1);
            case "x" -> axes.toLocal(Vector3.X);
            case "y" -> axes.toLocal(Vector3.Y);
            case "z" -> axes.toLocal(Vector3.Z);
            default -> axes.toLocal(Vector3.Z.times(-1));
        };
        return written.group(3) == null ? unit : unit.times(Math.hypot(unit.y(), unit.z()));
    }
}
