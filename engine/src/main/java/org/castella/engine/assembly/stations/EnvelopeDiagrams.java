package org.castella.engine.assembly.stations;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.Cubic;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Piece;

/**
 * Makes diagrams that bound an envelope, whose forces do not act together. Each extreme of N, V_z and M_y is paired
 * with each extreme of the others.
 */
final class EnvelopeDiagrams {
    private EnvelopeDiagrams() {}

    static List<ForceDiagram> diagrams(List<Station> stations, double length) {
        List<List<Station>> points = Interval.points(stations);
        Set<List<Piece>> corners = new LinkedHashSet<>();
        for (int corner = 0; corner < 16; corner++) {
            int moment = (corner & 1) == 0 ? 1 : -1;
            int shear = (corner & 2) == 0 ? 1 : -1;
            int axial = (corner & 4) == 0 ? -1 : 1;
            // Warping comes from the changes of the torque, which its size alone would hide.
            boolean signed = (corner & 8) != 0;
            List<Piece> pieces = new ArrayList<>();
            for (int i = 0; i + 1 < points.size(); i++) {
                List<Station> a = points.get(i);
                List<Station> b = points.get(i + 1);
                double from = i == 0 ? 0 : a.get(0).x();
                double to = i + 2 == points.size() ? length : b.get(0).x();
                double h = to - from;
                double lateralLoad = Math.max(load(a, b, Component.VY, 1), -load(a, b, Component.VY, -1));
                pieces.add(new Piece(
                        from,
                        to,
                        Cubic.line(extreme(a, Component.N, axial), extreme(b, Component.N, axial), h),
                        Cubic.line(size(a, Component.VY), size(b, Component.VY), h),
                        Cubic.line(extreme(a, Component.VZ, shear), extreme(b, Component.VZ, shear), h),
                        Cubic.line(torque(a, signed), torque(b, signed), h),
                        PlaneInterval.parabola(
                                extreme(a, Component.MY, moment),
                                extreme(b, Component.MY, moment),
                                load(a, b, Component.VZ, moment),
                                h),
                        PlaneInterval.parabola(size(a, Component.MZ), size(b, Component.MZ), lateralLoad, h)));
            }
            corners.add(pieces);
        }
        return corners.stream().map(ForceDiagram::new).toList();
    }

    /** The greatest (+1) or least (-1) load that any one combination can have between two points. */
    private static double load(List<Station> a, List<Station> b, Component shear, int sign) {
        return extreme(a, shear, sign) - extreme(b, shear, -sign);
    }

    private static double torque(List<Station> rows, boolean signed) {
        double size = size(rows, Component.MX);
        return signed && extreme(rows, Component.MX, 1) < size ? -size : size;
    }

    private static double size(List<Station> rows, Component component) {
        return Math.max(extreme(rows, component, 1), -extreme(rows, component, -1));
    }

    private static double extreme(List<Station> rows, Component component, int sign) {
        double most = Double.NEGATIVE_INFINITY;
        for (Station row : rows) {
            most = Math.max(most, sign * component.of(row.forces()));
        }
        return sign * most + 0.0;
    }
}
