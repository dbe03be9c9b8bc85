package org.castella.engine.mechanics.frame;

import java.util.Arrays;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Vector3;

/**
 * The end of a segment. Its six movements, in the member's axes, follow from those of a point through a rigid offset
 * and any releases.
 */
public final class SegmentEnd {
    private final int[] unknowns;
    private final double[][] rows;

    /**
     * The end that follows a point.
     *
     * @param point the first of the point's six unknowns
     * @param releases for each movement, the unknown by which the end slips; negative where it is rigid
     */
    SegmentEnd(int point, Axes axes, Vector3 offset, int[] releases) {
        int count = 6;
        for (int release : releases) {
            count += release >= 0 ? 1 : 0;
        }
        unknowns = new int[count];
        rows = new double[6][count];
        Arrays.setAll(unknowns, i -> point + i);
        Vector3[] directions = {axes.x(), axes.y(), axes.z()};
        for (int i = 0; i < 3; i++) {
            put(rows[i], 0, directions[i]);
            put(rows[i], 3, offset.cross(directions[i]));
            put(rows[i + 3], 3, directions[i]);
        }
        for (int i = 0, next = 6; i < releases.length; i++) {
            if (releases[i] >= 0) {
                unknowns[next] = releases[i];
                rows[i][next++] = 1;
            }
        }
    }

    /** The unknowns of this end, followed by those of another. */
    public int[] with(SegmentEnd other) {
        int[] both = Arrays.copyOf(unknowns, unknowns.length + other.unknowns.length);
        System.arraycopy(other.unknowns, 0, both, unknowns.length, other.unknowns.length);
        return both;
    }

    /**
     * The coefficients, on the unknowns of {@link #with}, of a weighted sum of one movement at this end and at the
     * other.
     */
    public double[] row(int movement, double here, SegmentEnd other, double there) {
        double[] row = new double[unknowns.length + other.unknowns.length];
        for (int j = 0; j < row.length; j++) {
            row[j] = j < unknowns.length ? here * rows[movement][j] : there * other.rows[movement][j - unknowns.length];
        }
        return row;
    }

    double movement(int movement, double[] movements) {
        double sum = 0;
        for (int j = 0; j < unknowns.length; j++) {
            sum += rows[movement][j] * movements[unknowns[j]];
        }
        return sum;
    }

    /** Adds a force on one of its movements to the nodal forces. */
    void spread(int movement, double force, double[] forces) {
        for (int j = 0; j < unknowns.length; j++) {
            forces[unknowns[j]] += force * rows[movement][j];
        }
    }

    private static void put(double[] row, int at, Vector3 vector) {
        row[at] = vector.x();
        row[at + 1] = vector.y();
        row[at + 2] = vector.z();
    }
}
