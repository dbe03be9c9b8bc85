package org.castella.engine.tasks.verify;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.castella.engine.tasks.verify.mesh.SolidElement;
import org.castella.engine.tasks.verify.mesh.SolidMesh;
import org.jspecify.annotations.Nullable;

/**
 * What the finite-element analysis of one member under one combination found.
 *
 * @param half the mesh is of the first half of a symmetric member
 * @param fy of the weaker flange
 * @param deflection linear, in the web's plane, in mm
 * @param mode the lowest; null when nothing buckles
 * @param nonlinear null after a linear analysis
 */
public record FeOutcome(
        SolidMesh mesh,
        boolean half,
        double fy,
        LoadStep linear,
        double deflection,
        @Nullable ElasticMode mode,
        @Nullable Nonlinear nonlinear) {
    /**
     * The path to collapse.
     *
     * @param highest the state under the highest load; null when no increment converged
     * @param imperfections in words
     * @param shortening the path's deflection is the shortening of a strut
     */
    public record Nonlinear(
            LoadPath path,
            LoadPath.Ending ending,
            @Nullable LoadStep highest,
            List<String> imperfections,
            boolean shortening) {}

    /** The state under the highest load; failing that, the linear one. */
    public LoadStep shown() {
        return nonlinear == null || nonlinear.highest() == null ? linear : nonlinear.highest();
    }

    /** Where the plastic strain is largest under the highest load, in words; empty when nothing has yielded. */
    public Optional<String> worstPlace() {
        List<Double> strains = shown().plasticStrains();
        return mesh.elements().stream()
                .filter(solid -> !strains.isEmpty() && LoadStep.mean(solid, strains) > 0)
                .max(Comparator.comparingDouble(solid -> LoadStep.mean(solid, strains)))
                .map(this::inWords);
    }

    private String inWords(SolidElement solid) {
        String part = switch (solid.part()) {
            case WEB -> "the web";
            case FLANGE -> solid.upper() ? "the top flange" : "the bottom flange";
            case STIFFENER -> "a stiffener";
        };
        double x = solid.nodes().stream()
                .mapToDouble(node -> mesh.nodes().get(node).x())
                .average()
                .orElseThrow();
        return part + " near x = " + 10 * Math.round(x / 10) + " mm";
    }

    /** Infinite when nothing buckles. */
    public double criticalFactor() {
        return mode == null ? Double.POSITIVE_INFINITY : mode.factor();
    }

    /** NaN after a linear analysis. */
    public double loadFactor() {
        return nonlinear == null ? Double.NaN : nonlinear.path().highest();
    }
}
