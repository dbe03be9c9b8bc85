package org.castella.engine.tasks.verify.mesh;

/** A point of the elevation: x along the member, z up from its bottom face. */
record Spot(double x, double z) {
    Spot towards(Spot other, double share) {
        return new Spot(x + share * (other.x - x), z + share * (other.z - z));
    }

    double distance(Spot other) {
        return Math.hypot(other.x - x, other.z - z);
    }

    double distanceToSegment(Spot a, Spot b) {
        double along = ((x - a.x) * (b.x - a.x) + (z - a.z) * (b.z - a.z)) / Math.pow(a.distance(b), 2);
        return distance(a.towards(b, Math.max(0, Math.min(1, along))));
    }

    /** Twice the area of a triangle, positive when its corners run anticlockwise. */
    static double turn(Spot a, Spot b, Spot c) {
        return (b.x - a.x) * (c.z - a.z) - (b.z - a.z) * (c.x - a.x);
    }
}
