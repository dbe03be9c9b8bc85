package org.castella.engine.model.section;

/** A solid rectangle. */
public record FlatBar(double depth, double width) implements Section {
    @Override
    public String name() {
        return "Flat " + Dimensions.text(depth, width);
    }

    @Override
    public double thickness() {
        return Math.min(depth, width);
    }

    @Override
    public SectionProperties properties() {
        double area = depth * width;
        double t = thickness();
        double ratio = t / Math.max(depth, width);
        // Roark's fit to St Venant's series.
        double it = area * t * t * (1.0 / 3 - 0.21 * ratio * (1 - Math.pow(ratio, 4) / 12));
        return new SectionProperties(
                area,
                area * depth * depth / 12,
                area * width * width / 12,
                it,
                0,
                area * depth / 6,
                area * width / 6,
                area * depth / 4,
                area * width / 4,
                5 * area / 6,
                5 * area / 6);
    }
}
