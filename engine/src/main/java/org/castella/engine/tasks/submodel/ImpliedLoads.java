package org.castella.engine.tasks.submodel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.Cubic;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.input.AnalysisResult.Six;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Vector3;

/** The loads that hold a set of bars in equilibrium with their known forces. */
final class ImpliedLoads {

    private final String loadCase;
    private final List<Load> loads = new ArrayList<>();
    private final Map<String, Six> atNodes = new LinkedHashMap<>();
    private final double leastForce;
    private final double leastMoment;

    /** Loads below the given share of the largest force or moment are dropped as rounding. */
    ImpliedLoads(String loadCase, Collection<ForceDiagram> diagrams, double rounding) {
        this.loadCase = loadCase;

        leastForce = rounding * largest(diagrams, Component.N, Component.VY, Component.VZ);
        leastMoment = Math.max(rounding * largest(diagrams, Component.MX, Component.MY, Component.MZ), leastForce);
    }

    private static double largest(Collection<ForceDiagram> diagrams, Component... forces) {
        return diagrams.stream()
                .flatMapToDouble(diagram -> Arrays.stream(forces).mapToDouble(force -> PeakForces.of(diagram, force)))
                .max()
                .orElse(0);
    }

    /** Adds the loads that explain one bar's forces. Of its ends, only the nodes and the offsets are used. */
    void add(String bar, Bar.End start, Bar.End end, Axes axes, ForceDiagram diagram) {
        atNode(start, action(axes, diagram.after(0).times(-1)));
        atNode(end, action(axes, diagram.before(diagram.length())));
        for (Piece piece : diagram.pieces()) {
            Six before = action(axes, diagram.before(piece.from()));
            Six after = action(axes, piece.at(piece.from()));
            point(
                    bar,
                    piece.from(),
                    before.along().minus(after.along()),
                    before.about().minus(after.about()));
            Vector3 first = spread(axes, piece, 0);
            Vector3 last = spread(axes, piece, piece.length());
            if (Math.max(first.length(), last.length()) * piece.length() > leastForce / 100) {
                loads.add(new Load.Spread(
                        loadCase, bar, piece.from(), piece.to(), first, last, Load.Direction.GLOBAL, LoadLevel.TOP));
            }
            // No format has spread moments: what the shears leave unexplained acts at the middle.
            Vector3 unexplained = new Vector3(
                    -rise(piece.mx(), Cubic.ZERO, piece),
                    rise(piece.my(), piece.vz(), piece),
                    -rise(piece.mz(), piece.vy(), piece));
            point(bar, (piece.from() + piece.to()) / 2, Vector3.ZERO, axes.toGlobal(unexplained));
        }
    }

    /** What a support would take directly is left out. */
    List<Load> loads(Map<String, Fixity> supports) {
        List<Load> all = new ArrayList<>(loads);
        atNodes.forEach((node, load) -> {
            Fixity held = supports.getOrDefault(node, Fixity.of(new double[6]));
            Vector3 force = kept(load.along(), leastForce, held.ux(), held.uy(), held.uz());
            Vector3 moment = kept(load.about(), leastMoment, held.rx(), held.ry(), held.rz());
            if (force.length() + moment.length() > 0) {
                all.add(new Load.Nodal(loadCase, node, force, moment));
            }
        });
        return all;
    }

    private void point(String bar, double x, Vector3 force, Vector3 moment) {
        Vector3 keptForce = kept(force, leastForce, 0, 0, 0);
        Vector3 keptMoment = kept(moment, leastMoment, 0, 0, 0);
        if (keptForce.length() + keptMoment.length() > 0) {
            loads.add(new Load.Point(loadCase, bar, x, keptForce, keptMoment, Load.Direction.GLOBAL, LoadLevel.TOP));
        }
    }

    private void atNode(Bar.End end, Six action) {
        atNodes.merge(
                end.node(),
                new Six(action.along(), action.about().plus(end.offset().cross(action.along()))),
                (a, b) -> new Six(a.along().plus(b.along()), a.about().plus(b.about())));
    }

    /** What the part beyond a cut does to the part before it, in global axes. */
    private static Six action(Axes axes, InternalForces f) {
        return new Six(
                axes.toGlobal(new Vector3(f.n(), -f.vy(), -f.vz())),
                axes.toGlobal(new Vector3(f.mx(), -f.my(), f.mz())));
    }

    private static Vector3 spread(Axes axes, Piece piece, double s) {
        return axes.toGlobal(new Vector3(
                -piece.n().slope().at(s),
                piece.vy().slope().at(s),
                piece.vz().slope().at(s)));
    }

    /** The change of a moment along a piece that its shear does not explain. */
    private static double rise(Cubic moment, Cubic shear, Piece piece) {
        double length = piece.length();
        return moment.at(length)
                - moment.at(0)
                - length * (shear.at(0) + 4 * shear.at(length / 2) + shear.at(length)) / 6;
    }

    /** Drops each component that is below the least, or that a support of the given stiffness holds. */
    private static Vector3 kept(Vector3 load, double least, double x, double y, double z) {
        return new Vector3(
                x == 0 && Math.abs(load.x()) > least ? load.x() : 0,
                y == 0 && Math.abs(load.y()) > least ? load.y() : 0,
                z == 0 && Math.abs(load.z()) > least ? load.z() : 0);
    }
}
