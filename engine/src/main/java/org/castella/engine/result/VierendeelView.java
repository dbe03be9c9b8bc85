package org.castella.engine.result;

import java.util.List;

/** A member's Vierendeel model, as it is drawn and listed. */
public record VierendeelView(List<Part> parts) implements Exhibit {
    /** What a bar stands for. */
    public enum Role {
        CHORD,
        STIFF_CHORD,
        POST,
        PANEL,
        LINK
    }

    /**
     * One bar, from (x1, z1) to (x2, z2), with z above mid-depth.
     *
     * @param name the label of its checks' {@link Place}
     * @param combination the one that governs it
     * @param n under that combination, at its worst section, as are v and m
     * @param utilisation NaN for a bar that is not checked
     */
    public record Part(
            String name,
            Role role,
            double x1,
            double z1,
            double x2,
            double z2,
            String section,
            double area,
            double inertia,
            String combination,
            double n,
            double v,
            double m,
            double utilisation) {}
}
