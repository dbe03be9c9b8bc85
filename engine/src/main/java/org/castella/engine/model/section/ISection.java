package org.castella.engine.model.section;

/** An I-section, symmetric about z, as two tees that may differ. Their stems meet where the halves are joined. */
public record ISection(String name, TeeSection top, TeeSection bottom) implements Section {
    /** Doubly symmetric: rolled with a root radius, welded with none. */
    public static ISection of(String name, double h, double b, double tw, double tf, double r) {
        TeeSection half = new TeeSection(h / 2, b, tw, tf, r);
        return new ISection(name, half, half);
    }

    /** Doubly symmetric, named by its dimensions. */
    public static ISection of(double h, double b, double tw, double tf, double r) {
        return of("I " + Dimensions.text(h, b, tw, tf), h, b, tw, tf, r);
    }

    @Override
    public double depth() {
        return top.depth() + bottom.depth();
    }

    @Override
    public double width() {
        return Math.max(top.b(), bottom.b());
    }

    @Override
    public double thickness() {
        return Math.max(top.thickness(), bottom.thickness());
    }

    /** The thinner of the two webs. */
    public double tw() {
        return Math.min(top.tw(), bottom.tw());
    }

    /** Clear depth between the flanges. */
    public double hw() {
        return depth() - top.tf() - bottom.tf();
    }

    /** Distance between the flanges' centres. */
    public double flangeSpacing() {
        return depth() - (top.tf() + bottom.tf()) / 2;
    }

    public boolean isRolled() {
        return top.r() > 0 && bottom.r() > 0;
    }

    public boolean isDoublySymmetric() {
        return top.equals(bottom.withDepth(top.depth()));
    }

    public ISection turnedOver() {
        return new ISection(name, /* top= */ bottom, /* bottom= */ top);
    }

    public Profile profile() {
        return top.profile().above(bottom.profile().turnedOver(depth()));
    }

    @Override
    public SectionProperties properties() {
        Profile shape = profile();
        double izTop = top.flangeIz();
        double izBottom = bottom.flangeIz();
        double iw = izTop * izBottom / (izTop + izBottom) * Math.pow(flangeSpacing(), 2);
        double flanges = top.b() * top.tf() + bottom.b() * bottom.tf();
        return new SectionProperties(
                shape.area(),
                shape.iy(),
                shape.iz(),
                top.torsionConstant() + bottom.torsionConstant(),
                iw,
                shape.welY(),
                2 * shape.iz() / width(),
                shape.wplY(),
                shape.wplZ(),
                5 * flanges / 6,
                flangeSpacing() * tw());
    }
}
