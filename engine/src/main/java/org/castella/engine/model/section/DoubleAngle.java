package org.castella.engine.model.section;

/**
 * Two angles with their legs h back to back along z, and their legs b on top.
 *
 * @param gap between the backs
 * @param legsAssumed nothing says which legs of its unequal angles are back to back
 */
public record DoubleAngle(String name, Angle angle, double gap, boolean legsAssumed) implements Section {
    public DoubleAngle(String name, Angle angle, double gap) {
        this(name, angle, gap, false);
    }

    public DoubleAngle byOtherLegs() {
        return new DoubleAngle(name, angle.legsExchanged(), gap);
    }

    /** A name from which its angles can be read again. */
    public String spelt() {
        return "2L " + Dimensions.text(Math.max(angle.h(), angle.b()), Math.min(angle.h(), angle.b()), angle.t())
                + (legsAssumed || angle.h() == angle.b() ? "" : angle.h() > angle.b() ? " LLBB" : " SLBB");
    }

    @Override
    public double depth() {
        return angle.h();
    }

    @Override
    public double width() {
        return 2 * angle.b() + gap;
    }

    @Override
    public double thickness() {
        return angle.t();
    }

    @Override
    public SectionProperties properties() {
        SectionProperties one = angle.properties();
        double lever = angle.contour().centroid().y() + gap / 2;
        double iz = 2 * (one.iz() + one.area() * lever * lever);
        return new SectionProperties(
                2 * one.area(),
                2 * one.iy(),
                iz,
                2 * one.it(),
                0,
                2 * one.welY(),
                2 * iz / width(),
                2 * one.wplY(),
                2 * one.area() * lever,
                2 * one.shearAreaY(),
                2 * one.shearAreaZ());
    }
}
