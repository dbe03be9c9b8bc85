package org.castella.engine.rules.steel.section.shape;

import org.castella.engine.base.trace.Term;
import org.castella.engine.model.section.Profile;

/** The plastic and elastic stresses in a web under an axial force and a moment that compresses the top. */
final class WebStresses {
    private final Profile strength;
    private final double from;
    private final double to;
    private final double area;
    private final double centroid;
    private final double inertia;
    private final double plasticArea;
    private final double plasticOffset;

    /**
     * The web's flat part lies between two depths.
     *
     * @param strength the shape with each width in proportion to its yield strength
     */
    WebStresses(Profile shape, Profile strength, double from, double to) {
        this.strength = strength;
        this.from = from;
        this.to = to;
        area = shape.area();
        centroid = shape.centroid();
        inertia = shape.iy();
        plasticArea = strength.area();
        plasticOffset = centroid - strength.centroid();
    }

    /** The web's class as a plate that is held along both edges. */
    Classification asInternalPart(Term ratio, Term epsilon, double compression, double moment) {
        return Classification.internal(
                ratio,
                epsilon,
                compressedShare(compression, moment),
                upper(compression, moment),
                lower(compression, moment));
    }

    /** The elastic stress at the web's upper edge; compression is positive here. */
    double upper(double compression, double moment) {
        return compression / area + moment * (centroid - from) / inertia;
    }

    double lower(double compression, double moment) {
        return compression / area + moment * (centroid - to) / inertia;
    }

    /** α: the web's compressed share when both forces rise in proportion until the whole section yields. */
    double compressedShare(double compression, double moment) {
        if (moment == 0 || to <= from) {
            return compression > 0 ? 1 : 0;
        }
        return Math.max(0, Math.min(1, (neutralAxis(compression, moment) - from) / (to - from)));
    }

    /** Lowers the axis until the stress blocks' force and moment are in the ratio of those given. */
    private double neutralAxis(double compression, double moment) {
        double mismatch = plasticArea * (plasticOffset * compression - moment);
        for (Profile.Layer layer : strength.layers()) {
            if (mismatch >= 0) {
                return layer.from();
            }
            double a = layer.width() * compression;
            double b = 2 * layer.width() * (moment - compression * (centroid - layer.from()));
            double thickness = layer.to() - layer.from();
            double next = mismatch + thickness * (b + a * thickness);
            if (next >= 0) {
                return layer.from() - 2 * mismatch / (b + Math.sqrt(Math.max(0, b * b - 4 * a * mismatch)));
            }
            mismatch = next;
        }
        return Double.POSITIVE_INFINITY;
    }
}
