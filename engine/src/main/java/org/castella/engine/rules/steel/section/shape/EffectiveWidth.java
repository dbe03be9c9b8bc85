package org.castella.engine.rules.steel.section.shape;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.model.section.Profile;
import org.castella.engine.model.section.TeeSection;

/** The effective widths of slender plates, EN 1993-1-5, 4.4. Ratios are c/t. */
public final class EffectiveWidth {
    private EffectiveWidth() {}

    /** ρ of an outstand in uniform compression. */
    public static double outstand(double ratio, double epsilon) {
        return outstand(ratio, epsilon, 0.43);
    }

    /** ρ by eq. 4.3. */
    static double outstand(double ratio, double epsilon, double factor) {
        double slenderness = slenderness(ratio, epsilon, factor);
        return slenderness <= 0.748 ? 1 : Math.min(1, (slenderness - 0.188) / (slenderness * slenderness));
    }

    /** k_σ of Table 4.2. */
    static double outstandFactor(double psi, boolean tipCompressedMost) {
        if (tipCompressedMost) {
            return 0.57 - 0.21 * psi + 0.07 * psi * psi;
        }
        double bounded = Math.max(psi, -1);
        return psi >= 0 ? 0.578 / (psi + 0.34) : 1.7 - 5 * bounded + 17.1 * bounded * bounded;
    }

    /** ρ by eq. 4.2, with k_σ of Table 4.1. */
    public static double internal(double ratio, double epsilon, double psi) {
        double factor = psi >= 0
                ? 8.2 / (1.05 + psi)
                : psi > -1 ? 7.81 - 6.29 * psi + 9.78 * psi * psi : 5.98 * (1 - psi) * (1 - psi);
        double slenderness = slenderness(ratio, epsilon, factor);
        return slenderness <= 0.5 + Math.sqrt(0.085 - 0.055 * psi)
                ? 1
                : Math.min(1, (slenderness - 0.055 * (3 + psi)) / (slenderness * slenderness));
    }

    /** The shape less the buckled part of its web, which lies between two depths, when bending compresses the top. */
    static Profile webInBending(Profile shape, double from, double to, double thickness, double epsilon) {
        double axis = shape.centroid();
        if (axis <= from) {
            return shape;
        }
        double psi = Math.max(-3, (axis - to) / (axis - from));
        double compressed = Math.min(axis, to) - from;
        double effective = internal((to - from) / thickness, epsilon, psi) * compressed;
        double first = (psi >= 0 ? 2 / (5 - psi) : 0.4) * effective;
        return shape.without(from + first, from + compressed - (effective - first));
    }

    /** The same in uniform compression. */
    static Profile webInCompression(Profile shape, double from, double to, double thickness, double epsilon) {
        double half = internal((to - from) / thickness, epsilon, 1) * (to - from) / 2;
        return shape.without(from + half, to - half);
    }

    /** A tee, flange up, with its flange's outstands cut to their effective width. */
    public static Profile flange(TeeSection tee, double epsilon) {
        double outstand = outstandOf(tee);
        List<Profile.Layer> layers = new ArrayList<>(tee.profile().layers());
        Profile.Layer flange = layers.get(0);
        double lost = 2 * outstand * (1 - outstand(outstand / tee.tf(), epsilon));
        layers.set(0, new Profile.Layer(flange.from(), flange.to(), flange.width() - lost));
        return new Profile(layers);
    }

    /** The flat width c of a flange's outstand. */
    static double outstandOf(TeeSection tee) {
        return Math.max(0, (tee.b() - tee.tw()) / 2 - tee.r());
    }

    private static double slenderness(double ratio, double epsilon, double factor) {
        return ratio / (28.4 * epsilon * Math.sqrt(factor));
    }
}
