package org.castella.engine.model.section;

/** A circular hollow section of outside diameter d. */
public record CircularTube(double d, double t, boolean coldFormed) implements Section {
    @Override
    public String name() {
        return "CHS " + Dimensions.text(d, t);
    }

    @Override
    public double depth() {
        return d;
    }

    @Override
    public double width() {
        return d;
    }

    @Override
    public double thickness() {
        return t;
    }

    @Override
    public SectionProperties properties() {
        double inside = d - 2 * t;
        double area = Math.PI * (d - t) * t;
        double i = Math.PI * (Math.pow(d, 4) - Math.pow(inside, 4)) / 64;
        double wpl = (Math.pow(d, 3) - Math.pow(inside, 3)) / 6;
        return new SectionProperties(area, i, i, 2 * i, 0, 2 * i / d, 2 * i / d, wpl, wpl, area / 2, area / 2);
    }
}
