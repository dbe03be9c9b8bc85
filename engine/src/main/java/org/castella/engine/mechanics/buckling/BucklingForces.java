package org.castella.engine.mechanics.buckling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.forces.SpanLoad;

/**
 * The forces that buckle a member, sampled at the Gauss points of its mesh.
 *
 * @param values for each point the axial force, the moment, and the spread load times its height; then for each point
 *     load its force times its height
 * @param places of the point loads
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
record BucklingForces(double[] values, double[] places) {
    private static final double SAME = 1e-9;

    static BucklingForces of(
            MemberMesh mesh, ThinWalledSection section, ForceDiagram diagram, List<SpanLoad> loads, double axialShare) {
        List<SpanLoad.Point> points = new ArrayList<>();
        double[] heights = new double[mesh.points()];
        for (SpanLoad load : loads) {
            double height = section.heightOf(load.level());
            if (load instanceof SpanLoad.Point point) {
                points.add(point);
            } else if (load instanceof SpanLoad.Spread spread) {
                spread(mesh, spread, height, heights);
            }
        }
        double[] values = new double[3 * mesh.points() + points.size()];
        List<Piece> pieces = diagram.pieces();
        int index = 0;
        for (int point = 0; point < mesh.points(); point++) {
            double x = mesh.x(point);
            while (index < pieces.size() - 1 && pieces.get(index).to() < x) {
                index++;
            }
            Piece piece = pieces.get(index);
            // Tension steadies a member, but may be absent when the moment is there.
            values[3 * point] = axialShare * Math.min(0, piece.n().at(x - piece.from()));
            values[3 * point + 1] = piece.my().at(x - piece.from());
            values[3 * point + 2] = heights[point];
        }
        double[] places = new double[points.size()];
        for (int i = 0; i < places.length; i++) {
            places[i] = points.get(i).x();
            values[3 * mesh.points() + i] =
                    points.get(i).force() * section.heightOf(points.get(i).level());
        }
        return new BucklingForces(values, places);
    }

    static BucklingForces uniform(MemberMesh mesh, double axial, double moment) {
        double[] values = new double[3 * mesh.points()];
        Arrays.setAll(values, i -> i % 3 == 0 ? axial : i % 3 == 1 ? moment : 0);
        return new BucklingForces(values, new double[0]);
    }

    /** Compression alone, given at each Gauss point. */
    static BucklingForces compressed(List<Double> forces) {
        double[] values = new double[3 * forces.size()];
        Arrays.setAll(values, i -> i % 3 == 0 ? -forces.get(i / 3) : 0);
        return new BucklingForces(values, new double[0]);
    }

    /** Each Gauss point takes the load on its own length, so that a short load is not missed. */
    private static void spread(MemberMesh mesh, SpanLoad.Spread load, double height, double[] heights) {
        int element = mesh.elementAt(load.from());
        double start = mesh.node(element);
        for (int point = element * MemberMesh.POINTS; point < heights.length && start < load.to(); point++) {
            double weight = mesh.weight(point);
            double from = Math.max(start, load.from());
            double to = Math.min(start + weight, load.to());
            if (to > from) {
                heights[point] += height * load.at((from + to) / 2) * (to - from) / weight;
            }
            start += weight;
        }
    }

    /** A measure of size that is proportional to the forces. */
    double size() {
        double sum = 0;
        for (double value : values) {
            sum += Math.abs(value);
        }
        return sum;
    }

    boolean isMultipleOf(BucklingForces other, double multiple) {
        if (!Arrays.equals(places, other.places)) {
            return false;
        }
        for (int i = 0; i < values.length; i++) {
            if (!(Math.abs(values[i] - multiple * other.values[i]) <= SAME * Math.abs(values[i]))) {
                return false;
            }
        }
        return true;
    }
}
