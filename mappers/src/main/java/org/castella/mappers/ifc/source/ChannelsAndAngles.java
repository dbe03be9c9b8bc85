package org.castella.mappers.ifc.source;

import static org.castella.mappers.ifc.source.OutlineSections.SAME;
import static org.castella.mappers.ifc.source.OutlineSections.rounded;

import java.util.List;
import java.util.Optional;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.ifc.geometry.Extent;
import org.castella.mappers.ifc.geometry.Loop;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.geometry.Region;

/**
 * Measures an outline as a rolled channel or angle whose heel is at the lower left. A shape with a round heel is
 * cold-formed, and is not recognised.
 */
final class ChannelsAndAngles {
    private static final double SPANDREL = 1 - Math.PI / 4;

    /** The share by which the outline's area may differ from the section's: lips and bulbs add more. */
    private static final double SAME_AREA = 0.025;

    private final Region outline;
    private final Region columns;
    private final double h;
    private final double b;

    private ChannelsAndAngles(Region upright) {
        outline = upright.placed(Placement.WORLD.movedTo(
                new Vector3(-upright.across().from(), -upright.up().from(), 0)));
        columns = outline.transposed();
        h = outline.up().length();
        b = outline.across().length();
    }

    static Optional<Section> measure(Region upright) {
        ChannelsAndAngles shape = new ChannelsAndAngles(upright);
        if (upright.loops().size() != 1 || !shape.outline.contains(0.3, 0.3)) {
            return Optional.empty();
        }
        return shape.channel()
                .or(shape::angle)
                .filter(section -> Math.abs(section.properties().area() / upright.area() - 1) < SAME_AREA);
    }

    private Optional<Section> channel() {
        double tw = fromEdge(outline.spansAt(h / 2), 1);
        double tf = flange(b / 2);
        double outer = flange(0.75 * b);
        if (tw == 0 || outer == 0 || tw > 0.4 * b || tf > h / 4 || outer > tf + 0.1 || tipIsThicker(tf)) {
            return Optional.empty();
        }
        double slope = tf - outer < 0.1 ? 0 : Math.rint(1000 * (tf - outer) / (b / 4)) / 1000;
        double root = tf + slope * (b / 2 - tw);
        double r = rootRadius(tw, root, h / 2) / Math.tan(Math.PI / 4 - Math.atan(slope) / 2);
        double plates = h * tw + 2 * (b - tw) * (tf - slope * tw / 2);
        return Optional.of(SectionShapes.channel(
                rounded(h),
                rounded(b),
                rounded(tw),
                rounded(tf),
                rounded(r),
                toeRadius(plates + 2 * SPANDREL * r * r, tf - slope * b / 2),
                slope));
    }

    private Optional<Section> angle() {
        double t = fromEdge(outline.spansAt(0.65 * h), 1);
        double other = fromEdge(columns.spansAt(0.65 * b), 1);
        if (t == 0 || Math.abs(t - other) > 0.2 || t > Math.min(h, b) / 3 || tipIsThicker(t)) {
            return Optional.empty();
        }
        double r = rootRadius(t, t, 0.65 * h);
        return Optional.of(SectionShapes.angle(
                rounded(h),
                rounded(b),
                rounded(Math.min(t, other)),
                rounded(r),
                toeRadius((h + b - t) * t + SPANDREL * r * r, t)));
    }

    /** The thickness of both flanges there, or zero unless they are alike. */
    private double flange(double u) {
        List<Extent> spans = columns.spansAt(u);
        double bottom = fromEdge(spans, 2);
        return bottom > 0
                        && spans.get(1).to() > h - SAME
                        && Math.abs(spans.get(1).length() - bottom) < 0.2
                ? bottom
                : 0;
    }

    private boolean tipIsThicker(double thickness) {
        return columns.spansAt(b - SAME).stream().anyMatch(span -> span.length() > thickness + SAME)
                || fromEdge(outline.spansAt(h - SAME), 1) == 0;
    }

    /** How far above the lower flange the web's inner face becomes straight. */
    private double rootRadius(double web, double flange, double limit) {
        Loop loop = outline.loops().get(0);
        double straight = limit;
        for (int i = 0; i < loop.size(); i++) {
            straight = Math.abs(loop.u(i) - web) < 0.03 && loop.v(i) > flange - SAME
                    ? Math.min(straight, loop.v(i))
                    : straight;
        }
        return straight == limit || straight - flange < 1 ? 0 : Math.min(straight - flange, b / 2 - web);
    }

    /** The radius of two toes that accounts for the area which the outline lacks. */
    private double toeRadius(double areaWithSquareToes, double tip) {
        double radius = Math.sqrt(Math.max(0, areaWithSquareToes - outline.area()) / (2 * SPANDREL));
        return radius < 1 ? 0 : rounded(Math.max(0, Math.min(radius, tip)));
    }

    /** The length of the first of so many spans, if it starts at the outline's edge; else zero. */
    private static double fromEdge(List<Extent> spans, int count) {
        return spans.size() == count
                        && spans.get(0).from() < SAME
                        && spans.get(0).length() > SAME
                ? spans.get(0).length()
                : 0;
    }
}
