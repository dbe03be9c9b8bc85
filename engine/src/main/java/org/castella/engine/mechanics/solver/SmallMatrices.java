package org.castella.engine.mechanics.solver;

import java.util.Arrays;

/** Elimination without row exchanges, for matrices of a few rows that are positive definite, as a flexibility is. */
public final class SmallMatrices {
    private SmallMatrices() {}

    /** The inverse, by Gauss and Jordan. */
    public static double[][] inverse(double[][] matrix) {
        int n = matrix.length;
        double[][] a = new double[n][];
        for (int i = 0; i < n; i++) {
            a[i] = matrix[i].clone();
        }
        for (int k = 0; k < n; k++) {
            double pivot = a[k][k];
            a[k][k] = 1;
            a[k] = Vectors.times(1 / pivot, a[k]);
            for (int i = 0; i < n; i++) {
                double multiple = a[i][k];
                if (i != k && multiple != 0) {
                    a[i][k] = 0;
                    Vectors.add(a[i], -multiple, a[k]);
                }
            }
        }
        return a;
    }

    /** Solves equations whose last column is the right-hand side, and overwrites them. */
    public static double[] solve(double[][] equations) {
        int size = equations.length;
        for (int pivot = 0; pivot < size; pivot++) {
            for (int row = 0; row < size; row++) {
                double multiple = row == pivot ? 0 : equations[row][pivot] / equations[pivot][pivot];
                for (int column = pivot; column <= size; column++) {
                    equations[row][column] -= multiple * equations[pivot][column];
                }
            }
        }
        double[] solution = new double[size];
        Arrays.setAll(solution, row -> equations[row][size] / equations[row][row]);
        return solution;
    }

    /**
     * Solves tridiagonal equations for the unknowns from the first to the last, with the others held at zero. It
     * overwrites the diagonal and the right-hand side.
     *
     * @param coupling for each unknown but the last, minus the entry that joins it to the next
     */
    public static double[] solveTridiagonal(double[] diagonal, double[] coupling, double[] right, int first, int last) {
        for (int i = first + 1; i <= last; i++) {
            double multiple = coupling[i - 1] / diagonal[i - 1];
            diagonal[i] -= multiple * coupling[i - 1];
            right[i] += multiple * right[i - 1];
        }
        double[] solution = new double[diagonal.length];
        for (int i = last; i >= first; i--) {
            solution[i] = (right[i] + (i < coupling.length ? coupling[i] * solution[i + 1] : 0)) / diagonal[i];
        }
        return solution;
    }
}
