package org.castella.engine.tasks.verify.mesh;

/** A point of the elevation: x along the member, z up from its bottom face. */
record MeshPoint(double x, double z) {
    MeshPoint towards(MeshPoint other, double share) {
        return new MeshPoint(x + share * (other.x - x), z + share * (other.z - z));
    }

    double distance(MeshPoint other) {
        return Math.hypot(other.x - x, other.z - z);
    }

    double distanceToSegment(MeshPoint a, MeshPoint b) {
        double along = ((x - a.x) * (b.x - a.x) + (z - a.z) * (b.z - a.z)) / Math.pow(a.distance(b), 2);
        return distance(a.towards(b, Math.max(0, Math.min(1, along))));
    }

    /** Twice the area of a triangle, positive when its corners run anticlockwise. */
    static double turn(MeshPoint a, MeshPoint b, MeshPoint c) {
        return (b.x - a.x) * (c.z - a.z) - (b.z - a.z) * (c.x - a.x);
    }
}
