package org.castella.engine.tasks.verify;

import org.castella.engine.model.structure.Vector3;

/** The movement of one node along one axis. */
public record Freedom(int node, Axis axis) implements Comparable<Freedom> {
    /** Along the member, across it, and towards its top flange. */
    public enum Axis {
        X,
        Y,
        Z;

        public double of(Vector3 vector) {
            return switch (this) {
                case X -> vector.x();
                case Y -> vector.y();
                case Z -> vector.z();
            };
        }
    }

    @Override
    public int compareTo(Freedom other) {
        return node != other.node ? Integer.compare(node, other.node) : axis.compareTo(other.axis);
    }
}
