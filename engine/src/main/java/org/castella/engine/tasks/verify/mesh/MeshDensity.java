package org.castella.engine.tasks.verify.mesh;

import java.util.Locale;

/** How finely a member is meshed. */
public enum MeshDensity {
    COARSE(3, 4, 0.5),
    NORMAL(4, 5, 0.38),
    FINE(6, 8, 0.25);

    /** Element edges round a quarter of a circular opening. */
    final int quarterEdges;
    /** Elements over the depth of a solid web. */
    final int rows;
    /** The longest element, as a share of the web's depth: a buckle needs two of them. */
    final double longest;

    MeshDensity(int quarterEdges, int rows, double longest) {
        this.quarterEdges = quarterEdges;
        this.rows = rows;
        this.longest = longest;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
