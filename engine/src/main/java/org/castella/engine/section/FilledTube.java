package org.castella.engine.section;

/** A circular steel tube filled with concrete of cylinder strength fck. */
public record FilledTube(CircularTube tube, double fck) implements Section {
    @Override
    public String name() {
        return tube.name() + " filled";
    }

    @Override
    public double depth() {
        return tube.d();
    }

    @Override
    public double width() {
        return tube.d();
    }

    @Override
    public double thickness() {
        return tube.t();
    }

    @Override
    public SectionProperties properties() {
        return tube.properties();
    }
}
