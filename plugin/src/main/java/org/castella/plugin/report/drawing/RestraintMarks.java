package org.castella.plugin.report.drawing;

import org.castella.engine.model.member.Hold;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.result.RunLayout;

/** Marks what holds a member or a run, on a view from the side whose flanges are at middle ± half. */
record RestraintMarks(LengthScale span, double middle, double half) {
    /** How far the marks reach beneath the bottom flange. */
    static final double BELOW = 21;

    private static final double OFF_FLANGE = 6;
    private static final double CROSS = 3;
    private static final double PATCH = 5;
    private static final double RING = 6.5;

    void draw(Svg svg, RunLayout run) {
        for (RunLayout.Part part : run.parts()) {
            typed(svg, part, true);
            typed(svg, part, false);
        }
        run.held().forEach(node -> node(svg, run, node));
    }

    private void typed(Svg svg, RunLayout.Part part, boolean top) {
        Restraints.Flange flange = part.typed(top);
        double y = level(top ? Hold.Level.TOP : Hold.Level.BOTTOM);
        if (flange.continuous()) {
            svg.path(
                    "restraint continuous",
                    Svg.trace().to(span.at(part.start()), y).to(span.at(part.end()), y),
                    "Continuous lateral restraint, as given");
        }
        Svg.Trace crosses = Svg.trace();
        flange.at().forEach(x -> cross(crosses, span.at(x), y));
        svg.path("restraint", crosses, "Lateral restraint, as given");
    }

    private void node(Svg svg, RunLayout run, RunLayout.Held node) {
        Hold hold = node.hold();
        double x = span.at(hold.x());
        if (hold.inPlane()) {
            double apex = middle + half + (isMarkedBelow(run, hold) ? OFF_FLANGE + CROSS + 1 : 1);
            svg.path(
                    node.still() ? "bearing" : "bearing sinks",
                    Svg.trace()
                            .to(x, apex)
                            .to(x + 6, apex + 10)
                            .to(x - 6, apex + 10)
                            .close(),
                    node.words());
        }
        if (hold.twist() > 0) {
            svg.path(
                    Double.isInfinite(hold.twist()) ? "twist" : "twist spring",
                    Svg.trace().circle(x, middle, RING),
                    node.words());
        }
        if (hold.sideways() == Hold.Level.CENTRE && hold.twist() == 0) {
            // A cross alone would be lost on a dark web.
            svg.path("patch", Svg.trace().box(x - PATCH, middle - PATCH, x + PATCH, middle + PATCH));
        }
        if (hold.isHeldSideways()) {
            svg.path("restraint found", cross(Svg.trace(), x, level(hold.sideways())), node.words());
        }
    }

    private boolean isMarkedBelow(RunLayout run, Hold hold) {
        return hold.sideways() == Hold.Level.BOTTOM
                || run.parts().stream()
                        .flatMap(part -> part.typed(false).at().stream())
                        .anyMatch(x -> span.size(Math.abs(x - hold.x())) < 2 * CROSS);
    }

    private double level(Hold.Level level) {
        return switch (level) {
            case TOP -> middle - half - OFF_FLANGE;
            case BOTTOM -> middle + half + OFF_FLANGE;
            case CENTRE, NONE -> middle;
        };
    }

    private static Svg.Trace cross(Svg.Trace trace, double x, double y) {
        return trace.from(x - CROSS, y - CROSS)
                .to(x + CROSS, y + CROSS)
                .from(x - CROSS, y + CROSS)
                .to(x + CROSS, y - CROSS);
    }
}
