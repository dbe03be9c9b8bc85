package org.castella.engine.model.section;

/** A section with no design rules here, or none given. It can be analysed when its area is above zero. */
public record OtherSection(String name, SectionProperties properties) implements Section {
    public static OtherSection named(String name) {
        return new OtherSection(name, SectionProperties.UNKNOWN);
    }

    @Override
    public double depth() {
        return 0;
    }

    @Override
    public double width() {
        return 0;
    }

    @Override
    public double thickness() {
        return 0;
    }
}
