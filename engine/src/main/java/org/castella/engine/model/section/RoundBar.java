package org.castella.engine.model.section;

/** A solid rod. */
public record RoundBar(double diameter) implements Section {
    @Override
    public String name() {
        return "Round " + Dimensions.text(diameter);
    }

    @Override
    public double depth() {
        return diameter;
    }

    @Override
    public double width() {
        return diameter;
    }

    @Override
    public double thickness() {
        return diameter;
    }

    @Override
    public SectionProperties properties() {
        double area = Math.PI * diameter * diameter / 4;
        double inertia = area * diameter * diameter / 16;
        double elastic = area * diameter / 8;
        double plastic = Math.pow(diameter, 3) / 6;
        return new SectionProperties(
                area, inertia, inertia, 2 * inertia, 0, elastic, elastic, plastic, plastic, 0.9 * area, 0.9 * area);
    }
}
