package org.castella.engine.assembly.areas.bearers;

import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.assembly.areas.geometry.PlaneSegment;
import org.castella.engine.assembly.areas.geometry.PlaneVector;
import org.castella.engine.assembly.areas.geometry.Polygon;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.RoundBar;
import org.castella.engine.model.structure.Bar;

/** Tells the bracing in a panel's plane from the beams that carry it. */
public final class PanelBracing {
    /** The sine of 10°. */
    private static final double ALIGNED = 0.17;

    /** Lines meet if they pass this close, in mm. */
    private static final double MEET = 100;

    /** Few beams span more times their depth than this, and few braces less. */
    private static final double BEAM_SPAN = 45;

    private final List<PlaneSegment> edges;
    private final List<PlaneSegment> grid;
    private final boolean wall;

    /** @param lines those of all the bars in the plane */
    PanelBracing(Polygon outline, List<PlaneSegment> lines, boolean wall) {
        this.edges = outline.edges();
        this.grid = lines.stream().filter(line -> !isDiagonal(line)).toList();
        this.wall = wall;
    }

    static boolean hasBeamSection(Bar bar) {
        return bar.section() instanceof ISection
                || bar.section() instanceof Channel
                || (bar.section() instanceof RectangularTube tube && tube.h() > tube.b());
    }

    /** Whether it could be a beam all the same, by its shape or by its depth. */
    public static boolean mayBeBeam(Bar bar, double length) {
        return !bar.tensionOnly()
                && (hasBeamSection(bar) || BEAM_SPAN * bar.section().depth() > length);
    }

    /** A diagonal from a bay's corner is a brace; in a floor, one with a beam's section must join two corners. */
    boolean includes(Bar bar, PlaneSegment line) {
        if (bar.tensionOnly() || bar.section() instanceof RoundBar || bar.section() instanceof FlatBar) {
            return true;
        }
        if (!isDiagonal(line)) {
            return false;
        }
        long corners =
                Stream.of(line.start(), line.end()).filter(this::isCorner).count();
        return wall || corners >= (hasBeamSection(bar) ? 2 : 1);
    }

    private boolean isDiagonal(PlaneSegment line) {
        return edges.stream()
                .noneMatch(edge -> edge.sine(line.direction()) < ALIGNED
                        || edge.sine(line.direction().left()) < ALIGNED);
    }

    private boolean isCorner(PlaneVector point) {
        List<PlaneSegment> there =
                grid.stream().filter(line -> line.distanceTo(point) < MEET).toList();
        return there.stream().anyMatch(line -> line.sine(there.get(0).direction()) > ALIGNED);
    }
}
