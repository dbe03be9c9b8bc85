package org.castella.engine.model.section;

/** A rectangular hollow section, with the corner radii of EN 10210-2 or, cold-formed, of EN 10219-2. */
public record RectangularTube(double h, double b, double t, boolean coldFormed) implements Section {
    /** The area between a unit square's corner and its inscribed quarter circle, and where its centroid lies. */
    private static final double SPANDREL = 1 - Math.PI / 4;

    private static final double SPANDREL_CENTROID = (10 - 3 * Math.PI) / (12 - 3 * Math.PI);

    @Override
    public String name() {
        return (h == b ? "SHS " : "RHS ") + Dimensions.text(h, b, t);
    }

    @Override
    public double depth() {
        return h;
    }

    @Override
    public double width() {
        return b;
    }

    @Override
    public double thickness() {
        return t;
    }

    public double outerRadius() {
        return !coldFormed ? 1.5 * t : t <= 6 ? 2 * t : t <= 10 ? 2.5 * t : 3 * t;
    }

    public double innerRadius() {
        return coldFormed ? outerRadius() - t : t;
    }

    @Override
    public SectionProperties properties() {
        double area = moment(0, h, b);
        double iy = moment(2, h, b);
        double iz = moment(2, b, h);
        double mean = (outerRadius() + innerRadius()) / 2;
        double perimeter = 2 * (h + b - 2 * t) - 8 * SPANDREL * mean;
        double enclosed = (h - t) * (b - t) - 4 * SPANDREL * mean * mean;
        double it = t * t * t * perimeter / 3 + 4 * enclosed * enclosed * t / perimeter;
        return new SectionProperties(
                area,
                iy,
                iz,
                it,
                0,
                2 * iy / h,
                2 * iz / b,
                moment(1, h, b),
                moment(1, b, h),
                2 * (b - t) * t,
                2 * (h - t) * t);
    }

    /** The integral of |z| to a power over the wall. */
    private double moment(int power, double deep, double wide) {
        return solid(power, deep, wide, outerRadius()) - solid(power, deep - 2 * t, wide - 2 * t, innerRadius());
    }

    private static double solid(int power, double deep, double wide, double radius) {
        double corners = 4 * SPANDREL * radius * radius * Math.pow(deep / 2 - SPANDREL_CENTROID * radius, power);
        return 2 * wide * Math.pow(deep / 2, power + 1) / (power + 1) - corners;
    }
}
