package org.castella.engine.mechanics.frame;

import java.util.Map;
import org.castella.engine.mechanics.solver.SymmetricMatrix;
import org.castella.engine.mechanics.solver.Vectors;

/**
 * A few rows of a sparse matrix B, which give quantities such as a segment's deformations from the frame's unknowns.
 */
public final class LinearForms {
    private final int[] unknowns;
    private final double[][] rows;

    /** Each row has an entry for each unknown; unknowns that no row uses are dropped. */
    public LinearForms(int[] all, double[]... full) {
        int[] kept = new int[all.length];
        int count = 0;
        for (int j = 0; j < all.length; j++) {
            boolean used = false;
            for (double[] row : full) {
                used |= row[j] != 0;
            }
            if (used) {
                kept[count++] = j;
            }
        }
        unknowns = new int[count];
        rows = new double[full.length][count];
        for (int j = 0; j < count; j++) {
            unknowns[j] = all[kept[j]];
            for (int i = 0; i < full.length; i++) {
                rows[i][j] = full[i][kept[j]];
            }
        }
    }

    public int count() {
        return rows.length;
    }

    /** One row's value for these movements. */
    public double value(int row, double[] movements) {
        double[] entries = rows[row];
        double sum = 0;
        for (int j = 0; j < entries.length; j++) {
            sum += entries[j] * movements[unknowns[j]];
        }
        return sum;
    }

    /** Adds the nodal forces that do the same work as a force on one row. */
    public void spread(int row, double force, double[] forces) {
        double[] entries = rows[row];
        for (int j = 0; j < entries.length && force != 0; j++) {
            forces[unknowns[j]] += force * entries[j];
        }
    }

    /** Adds Bᵀ k B, where B is the leading rows, as many as k has. */
    public void assemble(double[][] stiffness, SymmetricMatrix matrix) {
        double[][] product = new double[stiffness.length][unknowns.length];
        for (int a = 0; a < stiffness.length; a++) {
            for (int b = 0; b < stiffness.length; b++) {
                if (stiffness[a][b] != 0) {
                    Vectors.add(product[a], stiffness[a][b], rows[b]);
                }
            }
        }
        for (int i = 0; i < unknowns.length; i++) {
            for (int j = i; j < unknowns.length; j++) {
                double sum = 0;
                for (int a = 0; a < stiffness.length; a++) {
                    sum += rows[a][i] * product[a][j];
                }
                // Both ends of a bar can share a node through their offsets.
                matrix.add(unknowns[i], unknowns[j], i != j && unknowns[i] == unknowns[j] ? 2 * sum : sum);
            }
        }
    }

    /** Adds a multiple of one row to a sparse one. */
    public void addTo(Map<Integer, Double> sum, int row, double factor) {
        for (int j = 0; j < unknowns.length; j++) {
            sum.merge(unknowns[j], factor * rows[row][j], Double::sum);
        }
    }
}
