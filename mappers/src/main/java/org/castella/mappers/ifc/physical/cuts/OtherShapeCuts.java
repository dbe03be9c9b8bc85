package org.castella.mappers.ifc.physical.cuts;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.member.FlangeCut;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.Section;
import org.castella.mappers.ifc.geometry.Body;
import org.castella.mappers.ifc.geometry.BodyMeasures;
import org.castella.mappers.ifc.geometry.Extent;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.geometry.Region;
import org.castella.mappers.ifc.source.IfcNote;

/** Looks for holes, cuts and bends in a shape other than an I. Only small holes can be checked in such a shape. */
final class OtherShapeCuts {
    /** A loss of more than this share of the area, between the ends, is more than the faceting of a curve explains. */
    private static final double LEAST_LOSS = 0.1;

    private final Body body;
    private final Placement axes;
    private final Section section;
    private final Extent span;
    private final double start;
    private final List<FlangeCut> holes;

    /** The axes have x along the member and y along the section's depth. */
    OtherShapeCuts(Body body, Placement axes, Extent reach, Section section) {
        this.body = body;
        this.axes = axes;
        this.section = section;
        this.start = reach.from();
        this.holes = section instanceof OtherSection ? List.of() : new NetSections(body, axes, section, reach).all();
        this.span =
                reach.widened(-Math.min(Math.max(2 * section.depth(), MeasuredBody.SHORTEST), 0.3 * reach.length()));
    }

    List<Note> notes() {
        double[] stations = DoubleStream.concat(
                        DoubleStream.of(BodyMeasures.stations(body, axes.origin(), axes.x()))
                                .filter(span::holds),
                        DoubleStream.of(0.013, 0.487, 0.981).map(share -> span.from() + share * span.length()))
                .toArray();
        List<Region> cuts = DoubleStream.of(stations).mapToObj(this::across).toList();
        double whole = Math.max(
                cuts.stream().mapToDouble(this::inLine).max().orElse(0),
                section instanceof OtherSection
                        ? 0
                        : 0.95 * section.properties().area());
        for (int i = 0; i < stations.length; i++) {
            Region cut = cuts.get(i);
            // Revit stops a beam at each face of a column that it passes, which leaves a cut empty.
            if (!cut.isEmpty() && inLine(cut) < (1 - LEAST_LOSS) * whole && !isInSmallHole(stations[i])) {
                return List.of(
                        cut.area() < (1 - LEAST_LOSS) * whole
                                ? BodyCuts.uncheckedShape()
                                : IfcNote.IFC_SECTION_VARIES.note("It is curved or bent between its ends."));
            }
        }
        return hasHole() ? List.of(BodyCuts.uncheckedShape()) : List.of();
    }

    /** The copes, and the holes and slots that are not merely those copes. */
    List<FlangeCut> cuts() {
        List<FlangeCut> copes = copes();
        return Stream.concat(copes.stream(), holes.stream().filter(hole -> !isCope(hole, copes)))
                .toList();
    }

    private static boolean isCope(FlangeCut hole, List<FlangeCut> copes) {
        return hole.kind() == FlangeCut.Kind.SLOTTED_END
                && copes.stream()
                        .anyMatch(cope -> Math.abs(cope.from() - hole.from()) + Math.abs(cope.to() - hole.to()) < 4);
    }

    /**
     * The copes of a channel or a rectangular tube. Other shapes are cut at their ends only to fit a gusset or a chord.
     */
    List<FlangeCut> copes() {
        double wall = section instanceof Channel channel
                ? channel.tw()
                : section instanceof RectangularTube tube ? tube.t() : 0;
        if (wall == 0) {
            return List.of();
        }
        return DoubleStream.of(1, -1)
                .mapToObj(side -> body.slice(axes.shifted(0, 0, side * (section.width() - wall) / 2)))
                .max(Comparator.comparingDouble(Region::area))
                .map(web -> Copes.in(web, section, start))
                .orElseThrow();
    }

    /** Whether x lies in a hole so small that the engine judges it by its net section. */
    private boolean isInSmallHole(double x) {
        return holes.stream()
                .anyMatch(hole -> new Extent(hole.from(), hole.to()).widened(1).holds(x - start)
                        && (hole.isForBolts() || hole.length() <= smallHole()));
    }

    private double smallHole() {
        return FlangeCut.SMALL_HOLE * section.depth() + 1;
    }

    private boolean hasHole() {
        return !(section instanceof OtherSection)
                && MemberGeometry.webPlanes(section).stream()
                        .map(z -> body.slice(axes.shifted(0, 0, z)))
                        .anyMatch(wall -> wall.loops().stream()
                                .anyMatch(loop -> wall.isHole(loop)
                                        && loop.up().length() > BoltHoles.LARGEST_DIAMETER
                                        && loop.across().length() > BoltHoles.LARGEST_DIAMETER
                                        && Math.max(
                                                        loop.up().length(),
                                                        loop.across().length())
                                                > smallHole()));
    }

    /** The cut across the member at x, with u along the section's depth. */
    private Region across(double x) {
        return body.slice(Placement.of(axes.point(x, 0, 0), axes.x(), axes.y()));
    }

    /** The area that lies where the straight section would. */
    private double inLine(Region cut) {
        return section instanceof OtherSection
                ? cut.area()
                : cut.common(Region.rectangle(
                                Extent.about(0, section.depth() + 2), Extent.about(0, section.width() + 2)))
                        .area();
    }
}
