package org.castella.plugin.report.drawing;

import java.util.Map;
import org.castella.engine.result.RunLayout;

/** Draws a whole run laid out straight, with its members' names and its restraints. Its depth is not to scale. */
public final class RunDrawing {
    private static final double MIDDLE = 40;
    private static final double HALF = 10;

    private RunDrawing() {}

    /**
     * How a part that was checked is shown.
     *
     * @param style its band's class in the style sheet
     */
    public record CheckedPart(String anchor, String style, String utilisation) {}

    /** The checked parts are keyed by their members' names; any other part is left grey. */
    public static Markup of(RunLayout run, Map<String, CheckedPart> checked) {
        LengthScale span = LengthScale.across(run.length());
        double axis = MIDDLE + HALF + RestraintMarks.BELOW + 16;
        Svg svg = new Svg(axis + 20, "The run " + run.name() + " and what holds it");
        for (RunLayout.Part part : run.parts()) {
            String name = part.member().name();
            CheckedPart shown = checked.get(name);
            Svg.Trace box = Svg.trace().box(span.at(part.start()), MIDDLE - HALF, span.at(part.end()), MIDDLE + HALF);
            String label = shown == null ? name : name + " · " + shown.utilisation();
            if (shown == null) {
                svg.path("web", box, label);
            } else {
                svg.link(shown.anchor(), () -> svg.path("web zone " + shown.style(), box, label));
            }
            svg.label(
                    "figure",
                    span.at((part.start() + part.end()) / 2),
                    MIDDLE - HALF - 16,
                    Svg.widthOf(label) < span.size(part.member().length()) ? label : name);
        }
        new RestraintMarks(span, MIDDLE, HALF).draw(svg, run);
        run.held().forEach(node -> svg.label("faint", span.at(node.x()), axis - 5, node.node()));
        svg.text("faint start", 0, MIDDLE - HALF - 16, "members");
        svg.text("faint start", 0, axis - 5, "nodes");
        span.axis(svg, axis);
        return svg.done();
    }
}
