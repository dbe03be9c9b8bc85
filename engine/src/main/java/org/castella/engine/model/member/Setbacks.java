package org.castella.engine.model.member;

/** How far a member's steel stops short of its first and its last node, in mm. */
public record Setbacks(double start, double end) {
    public static final Setbacks NONE = new Setbacks(0, 0);
}
