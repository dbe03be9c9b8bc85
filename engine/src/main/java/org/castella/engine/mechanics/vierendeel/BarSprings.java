package org.castella.engine.mechanics.vierendeel;

import java.util.List;
import java.util.function.IntPredicate;
import org.castella.engine.mechanics.solver.BandEquations;
import org.castella.engine.model.forces.Piece;

/**
 * A shear-flexible bar with its rigid links, as three uncoupled springs: for its axial force, its shear and its
 * moment at mid-length. A node moves along x, along z and anticlockwise.
 */
final class BarSprings {
    private final VierendeelBar bar;
    private final double half;
    private final Rigidity rigidity;
    private final int[] freedoms = new int[6];
    private final double[] stiffness;
    /** The bar's movement along itself, across itself and in rotation at each end, for each movement of its node. */
    private final double[][] atStart;

    private final double[][] atEnd;
    private final double[][] strain = new double[3][6];

    BarSprings(VierendeelBar bar, List<WebPoint> nodes) {
        this.bar = bar;
        double length = bar.length();
        half = length / 2;
        rigidity = new Rigidity(bar.ea(), bar.ei(), bar.ga());
        double bends = bar.kind() == VierendeelBar.Kind.BRACE ? 0 : 1;
        stiffness = new double[] {
            bar.ea() / length,
            bends / (length * length * length / (12 * bar.ei()) + length / bar.ga()),
            bends * bar.ei() / length
        };
        atStart = link(nodes.get(bar.startNode()), bar.start());
        atEnd = link(nodes.get(bar.endNode()), bar.end());
        for (int i = 0; i < 3; i++) {
            freedoms[i] = 3 * bar.startNode() + i;
            freedoms[3 + i] = 3 * bar.endNode() + i;
            strain[0][i] = -atStart[0][i];
            strain[0][3 + i] = atEnd[0][i];
            strain[1][i] = atStart[2][i] * length / 2 + atStart[1][i];
            strain[1][3 + i] = atEnd[2][i] * length / 2 - atEnd[1][i];
            strain[2][i] = -atStart[2][i];
            strain[2][3 + i] = atEnd[2][i];
        }
    }

    private double[][] link(WebPoint node, WebPoint end) {
        double cos = (bar.end().x() - bar.start().x()) / bar.length();
        double sin = (bar.end().z() - bar.start().z()) / bar.length();
        double dx = end.x() - node.x();
        double dz = end.z() - node.z();
        return new double[][] {{cos, sin, sin * dx - cos * dz}, {-sin, cos, cos * dx + sin * dz}, {0, 0, 1}};
    }

    int band() {
        return 3 * Math.abs(bar.endNode() - bar.startNode()) + 2;
    }

    void addTo(BandEquations matrix, IntPredicate held) {
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < 6; j++) {
                if (!held.test(freedoms[i]) && !held.test(freedoms[j])) {
                    for (int k = 0; k < 3; k++) {
                        matrix.add(freedoms[i], freedoms[j], strain[k][i] * stiffness[k] * strain[k][j]);
                    }
                }
            }
        }
    }

    /** The springs' forces when both nodes are held and the bar carries the given forces from its own loads. */
    double[] heldAgainst(List<Piece> own) {
        double[] forces = new double[3];
        for (Piece piece : own) {
            double length = piece.length();
            double area = CubicIntegrals.area(piece.my(), length);
            forces[0] -= stiffness[0] * CubicIntegrals.area(piece.n(), length) / rigidity.ea();
            forces[1] -= stiffness[1]
                    * (((piece.to() - half) * area - CubicIntegrals.twice(piece.my(), length)) / rigidity.ei()
                            + CubicIntegrals.area(piece.vz(), length) / rigidity.ga());
            forces[2] -= stiffness[2] * area / rigidity.ei();
        }
        return forces;
    }

    /** Adds to the springs' forces what the nodes' movements cause, and takes its reaction from the nodes' loads. */
    void stretch(double[] movements, double[] forces, double[] loads) {
        for (int k = 0; k < 3; k++) {
            double stretch = 0;
            for (int i = 0; i < 6; i++) {
                stretch += strain[k][i] * movements[freedoms[i]];
            }
            forces[k] += stiffness[k] * stretch;
            pull(k, stiffness[k] * stretch, loads);
        }
    }

    void pull(int spring, double force, double[] loads) {
        for (int i = 0; i < 6; i++) {
            loads[freedoms[i]] -= strain[spring][i] * force;
        }
    }

    /** Adds the nodal loads of an axial force, a shear and a moment that enter the bar at its start or at its end. */
    void loadThrough(boolean start, double n, double v, double m, double[] loads) {
        double[][] link = start ? atStart : atEnd;
        for (int i = 0; i < 3; i++) {
            loads[freedoms[start ? i : 3 + i]] += (start ? -1 : 1) * (n * link[0][i] - v * link[1][i] + m * link[2][i]);
        }
    }

    /** Twice the strain energy under the springs' forces. */
    double work(double n, double v, double m) {
        return n * n / stiffness[0] + (stiffness[2] == 0 ? 0 : v * v / stiffness[1] + m * m / stiffness[2]);
    }
}
