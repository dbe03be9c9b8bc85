package org.castella.engine.mechanics.vierendeel;

/** A place in the web's plane: x along the member, z above its mid-depth. */
public record WebPoint(double x, double z) {
    public double distanceTo(WebPoint other) {
        return Math.sqrt((other.x - x) * (other.x - x) + (other.z - z) * (other.z - z));
    }
}
