package org.castella.engine.mechanics.buckling;

import java.util.Arrays;
import org.castella.engine.mechanics.solver.Band;
import org.castella.engine.model.member.Restraints;

/**
 * The unknowns of a member's mesh in lateral buckling. At a node they are the sideways movements of the two flanges and
 * their slopes, so that a restraint to one flange just removes an unknown. Matrices are given in the shear centre's
 * movement v and the twist φ.
 */
final class LateralUnknowns {
    /** How the section may move. */
    enum Motion {
        FREE,
        SIDEWAYS_ONLY,
        TWIST_ONLY
    }

    private final int fields;

    /** v and φ for a unit of each field. */
    private final double[] sideways;

    private final double[] twist;

    /** By node, then movement or slope, then field; negative where held. */
    private final int[] numbers;

    private final int count;

    LateralUnknowns(MemberMesh mesh, ThinWalledSection section, Restraints restraints, Motion motion) {
        double top = section.top().flange();
        double bottom = section.bottom().flange();
        double apart = top - bottom;
        fields = motion == Motion.FREE ? 2 : 1;
        sideways = motion == Motion.FREE
                ? new double[] {-bottom / apart, top / apart}
                : new double[] {motion == Motion.SIDEWAYS_ONLY ? 1 : 0};
        twist = motion == Motion.FREE
                ? new double[] {1 / apart, -1 / apart}
                : new double[] {motion == Motion.TWIST_ONLY ? 1 / apart : 0};
        numbers = new int[2 * fields * (mesh.elements() + 1)];
        hold(mesh, restraints.top(), 0);
        hold(mesh, restraints.bottom(), fields - 1);
        hold(0, restraints.start(), section);
        hold(mesh.elements(), restraints.end(), section);
        int next = 0;
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = numbers[i] < 0 ? -1 : next++;
        }
        count = next;
    }

    private void hold(MemberMesh mesh, Restraints.Flange flange, int field) {
        for (int i = field; flange.continuous() && i < numbers.length; i += fields) {
            numbers[i] = -1;
        }
        flange.at().forEach(x -> numbers[2 * fields * mesh.nodeNearest(x) + field] = -1);
    }

    /** A section that does not warp cannot have its rate of twist held. */
    private void hold(int node, Restraints.End end, ThinWalledSection section) {
        int held = end == Restraints.End.FREE ? 0 : end == Restraints.End.FIXED && section.warping() > 0 ? 2 : 1;
        Arrays.fill(numbers, 2 * fields * node, 2 * fields * node + held * fields, -1);
    }

    Band matrix() {
        return new Band(count, 4 * fields - 1);
    }

    /** Adds an element's three 4 x 4 blocks: v with v, v (rows) with φ (columns), and φ with φ. */
    void add(Band matrix, int element, double[] vv, double[] vt, double[] tt) {
        int first = 2 * fields * element;
        for (int f = 0; f < fields; f++) {
            for (int g = 0; g < fields; g++) {
                double a = sideways[f] * sideways[g];
                double b = sideways[f] * twist[g];
                double c = twist[f] * sideways[g];
                double d = twist[f] * twist[g];
                for (int i = 0; i < 4; i++) {
                    int row = numbers[first + i * fields + f];
                    for (int j = 0; j <= i; j++) {
                        int column = numbers[first + j * fields + g];
                        if (column >= 0 && column <= row) {
                            matrix.add(
                                    row,
                                    column,
                                    a * vv[4 * i + j] + b * vt[4 * i + j] + c * vt[4 * j + i] + d * tt[4 * i + j]);
                        }
                    }
                }
            }
        }
    }
}
