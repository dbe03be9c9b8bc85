package org.castella.plugin.report.drawing;

import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.member.Member;

/** The one horizontal scale of all of a member's drawings, so that they line up under each other. */
record LengthScale(Scale scale) {
    static final double LEFT = 92;
    private static final double RIGHT = Svg.WIDTH - 20;
    private static final double DEEPEST = 170;

    /** A stub is drawn shorter, so that its depth stays to scale and within bounds. */
    static LengthScale of(Member member) {
        double width = Math.min(
                RIGHT - LEFT,
                DEEPEST * member.length() / Math.max(1, member.section().depth()));
        return new LengthScale(new Scale(0, member.length(), LEFT, LEFT + width));
    }

    /** Over the drawing's whole width. */
    static LengthScale across(double length) {
        return new LengthScale(new Scale(0, length, LEFT, RIGHT));
    }

    double at(double x) {
        return scale.at(x);
    }

    double size(double millimetres) {
        return millimetres * scale.factor();
    }

    double right() {
        return scale.to();
    }

    void axis(Svg svg, double y) {
        Svg.Trace marks = Svg.trace().to(LEFT, y).to(right(), y).to(right(), y + 4);
        svg.label("faint", right(), y + 16, Numbers.fixed(scale.most(), 0));
        for (double x : scale.ticks(12)) {
            marks.from(at(x), y).to(at(x), y + 4);
            svg.label("faint", at(x), y + 16, Numbers.fixed(x, 0));
        }
        svg.path("axis", marks);
        svg.text("faint start", 0, y + 16, "x (mm)");
    }

    static void caption(Svg svg, double y, String name, String below) {
        svg.text("name start", 0, y, Typeset.inDrawing(name));
        svg.text("faint start", 0, y + 14, below);
    }
}
