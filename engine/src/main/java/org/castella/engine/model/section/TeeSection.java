package org.castella.engine.model.section;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.castella.engine.model.section.Profile.Layer;

/**
 * A flange with its stem, flange up: half of an I-section, or a chord of a Vierendeel model.
 *
 * @param r the root radius; zero when welded
 */
public record TeeSection(double depth, double b, double tw, double tf, double r, FlangeSlope slope) implements Section {
    private static final int FILLET_LAYERS = 6;
    /** The area of both fillets in each layer, for a unit radius. */
    private static final double[] UNIT_FILLETS = IntStream.range(0, FILLET_LAYERS)
            .mapToDouble(i -> 2 * (filletBeyond(i) - filletBeyond(i + 1)))
            .toArray();

    /** With a parallel flange. */
    public TeeSection(double depth, double b, double tw, double tf, double r) {
        this(depth, b, tw, tf, r, FlangeSlope.NONE);
    }

    @Override
    public String name() {
        return "T " + Dimensions.text(depth, b, tw, tf);
    }

    @Override
    public double width() {
        return b;
    }

    @Override
    public double thickness() {
        return Math.max(tf, tw);
    }

    public TeeSection withDepth(double newDepth) {
        return resized(newDepth, b, tw, tf);
    }

    /** With the same root radius and slope. */
    public TeeSection resized(double newDepth, double newB, double newTw, double newTf) {
        return new TeeSection(newDepth, newB, newTw, newTf, r, slope);
    }

    public boolean isSloped() {
        return slope.ratio() > 0;
    }

    /** The flange's second moment about z. */
    double flangeIz() {
        return isSloped() ? profile().iz() - (depth - tf) * Math.pow(tw, 3) / 12 : tf * Math.pow(b, 3) / 12;
    }

    /** Depths are from the flange's outer face. */
    public Profile profile() {
        if (isSloped()) {
            return new Profile(slope.layers(this)).between(0, depth);
        }
        List<Layer> layers = new ArrayList<>();
        layers.add(new Layer(0, tf, b));
        double step = r / FILLET_LAYERS;
        for (int i = 0; r > 0 && i < FILLET_LAYERS; i++) {
            double fillets = r * r * UNIT_FILLETS[i];
            layers.add(new Layer(tf + i * step, tf + (i + 1) * step, tw + fillets / step));
        }
        layers.add(new Layer(tf + r, depth, tw));
        return new Profile(layers).between(0, depth);
    }

    /** The area of one fillet of unit radius beyond this many of its layers from the flange. */
    private static double filletBeyond(int layers) {
        double u = 1 - (double) layers / FILLET_LAYERS;
        return u - (u * Math.sqrt(1 - u * u) + Math.asin(u)) / 2;
    }

    /** St Venant's constant; with fillets, by the junction term of El Darwish and Johnston (1965). */
    public double torsionConstant() {
        double plates = (b * Math.pow(tf, 3) + (depth - tf) * Math.pow(tw, 3)) / 3;
        if (r == 0) {
            return plates;
        }
        double alpha = -0.042
                + 0.2204 * tw / tf
                + 0.1355 * r / tf
                - 0.0865 * r * tw / (tf * tf)
                - 0.0725 * tw * tw / (tf * tf);
        double diameter = (Math.pow(tf + r, 2) + (r + tw / 4) * tw) / (2 * r + tf);
        return plates + Math.max(0, alpha) * Math.pow(diameter, 4) - 0.21 * Math.pow(tf, 4);
    }

    @Override
    public SectionProperties properties() {
        Profile shape = profile();
        return new SectionProperties(
                shape.area(),
                shape.iy(),
                shape.iz(),
                torsionConstant(),
                0,
                shape.welY(),
                2 * shape.iz() / b,
                shape.wplY(),
                shape.wplZ(),
                5 * b * tf / 6,
                (depth - tf / 2) * tw);
    }
}
