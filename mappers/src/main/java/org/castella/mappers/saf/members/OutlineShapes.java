package org.castella.mappers.saf.members;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.Contour.Point;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.RoundBar;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.section.TeeSection;
import org.castella.mappers.saf.members.SectionOutline.Interval;

/** Measures an outline as each shape that has rules, and takes the one whose area and inertias it has. */
final class OutlineShapes {
    /** Arcs are drawn as chords, and toes are rounded. */
    private static final double ALIKE = 0.025;

    /** In mm. */
    private static final double NEAR = 0.05;

    private final SectionOutline outline;
    private final Interval y;
    private final Interval z;

    private OutlineShapes(SectionOutline outline) {
        this.outline = outline;
        y = outline.extent(Point::y);
        z = outline.extent(Point::z);
    }

    static Optional<TurnedSection> of(SectionOutline outline, int firstTurns) {
        return inAnyTurn(outline, firstTurns, shapes -> shapes.candidates().filter(shapes::isAlike));
    }

    /** The outer flanges and the web of an I-section with a tee welded under it, as a haunch is made. */
    static Optional<TurnedSection> withoutMiddleFlange(SectionOutline outline, int firstTurns) {
        return inAnyTurn(outline, firstTurns, shapes -> shapes.withFlanges(3).stream());
    }

    private static Optional<TurnedSection> inAnyTurn(
            SectionOutline outline, int firstTurns, Function<OutlineShapes, Stream<Section>> measure) {
        return IntStream.range(firstTurns, firstTurns + 4)
                .boxed()
                .flatMap(turns -> measure.apply(new OutlineShapes(outline.inAxes(turns)))
                        .map(section -> new TurnedSection(section, turns % 4)))
                .findFirst();
    }

    private Stream<Section> candidates() {
        double h = tidy(z.length());
        double b = tidy(y.length());
        List<Interval> walls = outline.across(z.middle() + NEAR);
        if (walls.size() == 2) {
            double t = tidy(walls.get(0).length());
            return Stream.of(new RectangularTube(h, b, t, true), new CircularTube(Math.max(h, b), t, true));
        }
        if (walls.size() != 1) {
            return Stream.empty();
        }
        return Stream.of(
                        Stream.<Section>of(new FlatBar(h, b), new RoundBar(Math.max(h, b))),
                        withFlanges(2).stream(),
                        withFlanges(1).stream(),
                        withWebAtSide(walls.get(0)).stream())
                .flatMap(Function.identity());
    }

    private boolean isAlike(Section section) {
        if (!ParametricShapes.hasPlates(section)) {
            return false;
        }
        SectionProperties p = section.properties();
        // The engine's tubes have round corners, and so less than an outline with sharp ones.
        double least = section instanceof RectangularTube ? 1 - 5 * ALIKE : 1 - ALIKE;
        return DoubleStream.of(p.area() / outline.area(), p.iy() / outline.iy(), p.iz() / outline.iz())
                .allMatch(ratio -> ratio > least && ratio < 1 + ALIKE);
    }

    /** A tee or an I-section, if every level has one run of material, centred on a web of one thickness. */
    private Optional<Section> withFlanges(int count) {
        double[] levels = outline.points().mapToDouble(Point::z).sorted().toArray();
        double tw = Double.POSITIVE_INFINITY;
        for (int i = 1; i < levels.length; i++) {
            if (levels[i] - levels[i - 1] > NEAR) {
                List<Interval> runs = outline.across((levels[i] + levels[i - 1]) / 2);
                if (runs.size() != 1 || Math.abs(runs.get(0).middle()) > 10 * NEAR) {
                    return Optional.empty();
                }
                tw = Math.min(tw, runs.get(0).length());
            }
        }
        double top = width(z.to() - NEAR);
        double bottom = width(z.from() + NEAR);
        List<Interval> atTop = outline.upright((tw + top) / 4);
        List<Interval> atBottom = outline.upright((tw + bottom) / 4);
        if (top < 1.5 * tw || atTop.isEmpty() || atBottom.isEmpty() || (count > 1) != (bottom > 1.5 * tw)) {
            return Optional.empty();
        }
        if (count == 3 && Math.max(atTop.size(), atBottom.size()) != 3) {
            return Optional.empty();
        }
        Interval upper = atTop.get(atTop.size() - 1);
        Interval lower = atBottom.get(0);
        Interval face = outline.extentAt(tw / 2, NEAR);
        double depth = tidy(z.length()) / Math.min(2, count);
        TeeSection tee =
                new TeeSection(depth, tidy(top), tidy(tw), tidy(upper.length()), tidy(upper.from() - face.to()));
        return Optional.of(
                        count == 1
                                ? tee
                                : ParametricShapes.twoTees(
                                        tee,
                                        new TeeSection(
                                                depth,
                                                tidy(bottom),
                                                tidy(tw),
                                                tidy(lower.length()),
                                                tidy(face.from() - lower.to()))))
                .filter(section -> ParametricShapes.hasPlates(section) && fitsInside(section));
    }

    /** A radius that was misjudged, as on a sloping flange, must not add steel. */
    private boolean fitsInside(Section section) {
        return section.properties().area() < (1 + ALIKE) * outline.area()
                && section.properties().iy() < (1 + ALIKE) * outline.iy();
    }

    /** A channel or an angle whose toes point to +y. */
    private Optional<Section> withWebAtSide(Interval web) {
        List<Interval> flanges = outline.upright((web.to() + y.to()) / 2);
        if (web.from() > y.from() + NEAR || flanges.isEmpty() || flanges.get(0).from() > z.from() + NEAR) {
            return Optional.empty();
        }
        double h = tidy(z.length());
        double b = tidy(y.length());
        double tf = tidy(flanges.get(0).length());
        double r = tidy(outline.extentAt(web.to(), NEAR).from() - flanges.get(0).to());
        if (flanges.size() == 2) {
            return Optional.of(ParametricShapes.channel(h, b, tidy(web.length()), tf, r));
        }
        return Math.abs(web.length() - tf) > NEAR
                ? Optional.empty()
                : Optional.of(ParametricShapes.angle(
                        h,
                        b,
                        tf,
                        r,
                        tidy(z.to() - outline.extentAt(web.to(), NEAR).to())));
    }

    private double width(double level) {
        return outline.across(level).stream().mapToDouble(Interval::length).sum();
    }

    private static double tidy(double size) {
        return Math.max(0, Math.rint(size * 100) / 100);
    }
}
