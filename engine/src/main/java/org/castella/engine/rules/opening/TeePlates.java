package org.castella.engine.rules.opening;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.member.Stiffener;
import org.castella.engine.section.Profile;
import org.castella.engine.section.TeeSection;
import org.jspecify.annotations.Nullable;

/**
 * The plates of a tee, flange up.
 *
 * @param edge the depth of the real opening's edge, from which the flats are placed
 */
record TeePlates(TeeSection shape, @Nullable Stiffener flats, double edge, double epsilon) {
    /** A lip narrower than this share of the plate that it edges does not hold it; EN 1993-1-3, 5.2. */
    private static final double LEAST_LIP = 0.2;

    double stem() {
        return Math.max(0, shape.depth() - shape.tf());
    }

    /** c/t of the flange's outstand, over ε. */
    double flangeSlenderness() {
        return Math.max(0, (shape.b() - shape.tw()) / 2 - shape.r()) / shape.tf() / epsilon;
    }

    int flangeClass() {
        double slenderness = flangeSlenderness();
        return slenderness <= 9 ? 1 : slenderness <= 10 ? 2 : slenderness <= 14 ? 3 : 4;
    }

    /** The flange's width, less what buckles in Class 4; EN 1993-1-5, 4.4 with k = 0.43. */
    double flangeWidth() {
        if (flangeClass() < 4) {
            return shape.b();
        }
        double lambda = flangeSlenderness() / (28.4 * Math.sqrt(0.43));
        double rho = Math.min(1, (lambda - 0.188) / (lambda * lambda));
        return shape.b() - 2 * (1 - rho) * flangeSlenderness() * epsilon * shape.tf();
    }

    /** The flats' total width that counts: each up to 10 ε t_r. */
    double flatsWidth() {
        return flats == null ? 0 : flats.sides() * Math.min(flats.width(), 10 * epsilon * flats.thickness());
    }

    double flatsTop() {
        return flats == null ? edge : Math.max(shape.tf(), edge - flats.gap() - flats.thickness());
    }

    double flatsBottom() {
        return flats == null ? edge : Math.max(flatsTop(), edge - flats.gap());
    }

    double flatsArea() {
        return flatsWidth() * (flatsBottom() - flatsTop());
    }

    /** Whether flats hold the stem's edge, so that it is an internal part and no outstand. */
    boolean isEdged() {
        return flatsArea() > 0 && flatsWidth() >= LEAST_LIP * (flatsTop() - shape.tf());
    }

    /** The stem's class in Vierendeel bending, over an opening of this effective length. */
    int stemClass(double effectiveLength) {
        return stem() <= stemLimit(2, effectiveLength) ? 2 : stem() <= stemLimit(3, effectiveLength) ? 3 : 4;
    }

    /** The deepest stem of Class 2 or 3. The web at both ends of a short opening holds a stem of any depth. */
    double stemLimit(int sectionClass, double effectiveLength) {
        double unit = epsilon * shape.tw();
        double held = (sectionClass == 2 ? 32 : 36) * unit / effectiveLength;
        double outstand = (sectionClass == 2 ? 10 : 14) * unit;
        double free = held >= 1 ? Double.POSITIVE_INFINITY : outstand / Math.sqrt(1 - held * held);
        return Math.max(free, edgedLimit(sectionClass));
    }

    /** The deepest stem of Class 2 or 3 that the flats hold; EN 1993-1-1, Table 5.2. Zero without them. */
    double edgedLimit(int sectionClass) {
        double unit = epsilon * shape.tw();
        boolean held = isEdged() && flatsTop() - shape.tf() <= (sectionClass == 2 ? 38 : 42) * unit;
        return held ? flatsBottom() - shape.tf() + (sectionClass == 2 ? 10 : 14) * unit : 0;
    }

    /** With the given flange width and stem depth. The flats count only while the stem reaches them. */
    Profile profile(double flangeWidth, double stem) {
        List<Profile.Layer> layers = new ArrayList<>();
        Profile bare = new TeeSection(shape.tf() + stem, flangeWidth, shape.tw(), shape.tf(), shape.r()).profile();
        if (flatsArea() == 0) {
            return bare;
        }
        layers.addAll(bare.between(0, flatsTop()).layers());
        bare.between(flatsTop(), flatsBottom())
                .layers()
                .forEach(
                        layer -> layers.add(new Profile.Layer(layer.from(), layer.to(), layer.width() + flatsWidth())));
        layers.addAll(bare.between(flatsBottom(), Double.POSITIVE_INFINITY).layers());
        return new Profile(layers);
    }

    Profile gross() {
        return profile(shape.b(), stem());
    }

    /** The same profile with this much less thickness in its stem. */
    Profile thinned(Profile profile, double loss) {
        List<Profile.Layer> layers = new ArrayList<>(profile.layers().size());
        for (Profile.Layer layer : profile.layers()) {
            layers.add(
                    layer.middle() < shape.tf()
                            ? layer
                            : new Profile.Layer(layer.from(), layer.to(), layer.width() - loss));
        }
        return new Profile(layers);
    }
}
