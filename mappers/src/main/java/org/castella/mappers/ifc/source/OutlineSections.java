package org.castella.mappers.ifc.source;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.ifc.geometry.Extent;
import org.castella.mappers.ifc.geometry.Loop;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.geometry.Region;

/** Recognises a section by measuring its outline, as one would with callipers. */
public final class OutlineSections {
    /** Sizes that differ by less than this, in mm, are the same. */
    static final double SAME = 0.5;

    /** The most that root fillets add to the plates of a rolled section. */
    private static final double MOST_FILLETS = 0.15;

    private static final double SPANDRELS = 4 - Math.PI;

    private OutlineSections() {}

    /**
     * Recognises an outline at whatever angle it lies. An unknown shape becomes a nameless section with the outline's
     * properties.
     */
    public static PlacedSection measure(Region outline) {
        Vector3 side = longestSide(outline);
        List<Placement> turns = Stream.of(Vector3.X, Vector3.Y, side, Vector3.Z.cross(side))
                .flatMap(x -> Stream.of(x, x.times(-1)))
                .sorted(Comparator.comparingDouble(x -> -x.unit().x()))
                .map(x -> Placement.of(Vector3.ZERO, Vector3.Z, x))
                .toList();
        for (Placement turn : turns) {
            Region upright = outline.placed(turn.local(Placement.WORLD));
            Optional<Section> section = girder(upright)
                    .or(() -> tube(upright))
                    .or(() -> solid(upright))
                    .or(() -> tee(upright))
                    .or(() -> ChannelsAndAngles.measure(upright));
            if (section.isPresent()) {
                return new PlacedSection(
                        section.get(),
                        turn.shifted(upright.across().middle(), upright.up().middle(), 0));
            }
        }
        return other(outline);
    }

    static PlacedSection other(Region outline) {
        return new PlacedSection(
                new OtherSection("", properties(outline)),
                Placement.WORLD.movedTo(
                        new Vector3(outline.across().middle(), outline.up().middle(), 0)));
    }

    private static Vector3 longestSide(Region outline) {
        Vector3 longest = Vector3.X;
        for (Loop loop : outline.loops()) {
            for (int i = 0; i < loop.size(); i++) {
                longest = loop.side(i) > longest.length()
                        ? new Vector3(loop.u(i + 1) - loop.u(i), loop.v(i + 1) - loop.v(i), 0)
                        : longest;
            }
        }
        return longest;
    }

    private static Optional<Section> girder(Region outline) {
        Region centred = outline.placed(Placement.WORLD.movedTo(
                new Vector3(-outline.across().middle(), -outline.up().middle(), 0)));
        Optional<TeeSection> top = half(centred);
        Region over = centred.placed(new Placement(Vector3.ZERO, Vector3.X, Vector3.Y.times(-1), Vector3.Z));
        Optional<TeeSection> bottom = half(over);
        if (top.isEmpty() || bottom.isEmpty() || centred.transposed().spansAt(0).size() != 1) {
            return Optional.empty();
        }
        double plates = plates(top.get()) + plates(bottom.get());
        double fillets = centred.area() - plates;
        if (fillets < -0.02 * plates || fillets > MOST_FILLETS * plates) {
            return Optional.empty();
        }
        double r = Math.min(
                Math.min(top.get().r(), bottom.get().r()), rounded(Math.sqrt(Math.max(0, fillets) / SPANDRELS)));
        TeeSection upper = withRadius(top.get(), r);
        TeeSection lower = withRadius(bottom.get(), r);
        boolean alike = Math.abs(upper.b() - lower.b()) < SAME
                && Math.abs(upper.tf() - lower.tf()) < 0.15
                && Math.abs(upper.tw() - lower.tw()) < 0.15;
        upper = tapered(centred, upper, top.get().r(), centred.area() * plates(upper) / plates);
        lower = alike ? upper : tapered(over, lower, bottom.get().r(), centred.area() * plates(lower) / plates);
        return Optional.of(SectionShapes.girder(upper, lower));
    }

    private static Optional<Section> tee(Region outline) {
        Region standing = outline.placed(Placement.WORLD.movedTo(
                new Vector3(-outline.across().middle(), -outline.up().from(), 0)));
        return half(standing)
                .filter(tee -> outline.loops().size() == 1
                        && isCentred(standing.spansAt(2 * SAME))
                        && standing.spansAt(2 * SAME).get(0).length() < tee.tw() + SAME
                        && outline.area() > 0.98 * plates(tee)
                        && outline.area() < (1 + MOST_FILLETS) * plates(tee))
                .map(tee -> {
                    double r = Math.sqrt(2 * Math.max(0, outline.area() - plates(tee)) / SPANDRELS);
                    return tapered(standing, withRadius(tee, Math.min(tee.r(), rounded(r))), tee.r(), outline.area());
                });
    }

    /**
     * The tee with the slope, if any, that its flange has between a quarter and three eighths of the width from the
     * web.
     *
     * @param runOut how far below the flange's nominal underside the web becomes straight
     */
    private static TeeSection tapered(Region centred, TeeSection tee, double runOut, double area) {
        List<Extent> spans = centred.transposed().spansAt(0.375 * tee.b());
        double loss =
                spans.isEmpty() ? 0 : tee.tf() - spans.get(spans.size() - 1).length();
        double slope = Math.rint(8000 * loss / tee.b()) / 1000;
        if (loss < 0.2 || tee.tw() / 2 + tee.r() > tee.b() / 4 || slope * tee.b() / 4 >= tee.tf()) {
            return tee;
        }
        double halfTurn = Math.PI / 4 - Math.atan(slope) / 2;
        TeeSection rooted =
                withRadius(tee, rounded((runOut - slope * (tee.b() / 4 - tee.tw() / 2)) / Math.tan(halfTurn)));
        double excess =
                Math.max(0, SectionShapes.sloped(rooted, slope, 0).profile().area() - area);
        return SectionShapes.sloped(rooted, slope, rounded(Math.sqrt(excess / (2 * (Math.tan(halfTurn) - halfTurn)))));
    }

    /** A rectangle, or a circle drawn with eight sides or more. */
    private static Optional<Section> solid(Region outline) {
        double h = outline.up().length();
        double b = outline.across().length();
        if (outline.loops().size() != 1 || Math.min(h, b) < SAME) {
            return Optional.empty();
        }
        if (outline.area() > 0.995 * h * b) {
            return Optional.of(SectionShapes.rectangle(rounded(h), rounded(b)));
        }
        DoubleSummaryStatistics radii = radii(outline.loops().get(0).simplified(0.002 * h), outline);
        return radii.getMin() > 0.98 * radii.getMax() && outline.area() > 0.89 * Math.PI * Math.pow(radii.getMax(), 2)
                ? Optional.of(SectionShapes.circle(Math.rint(20 * radii.getMax()) / 10))
                : Optional.empty();
    }

    /** The tee above the centre of a centred outline; its radius is the height of its fillets. */
    private static Optional<TeeSection> half(Region outline) {
        double depth = outline.up().to();
        List<Extent> flange = outline.spansAt(depth - SAME);
        List<Extent> web = outline.spansAt(0.3 * depth);
        if (!isCentred(flange)
                || !isCentred(web)
                || web.get(0).length() > flange.get(0).length() / 2.5) {
            return Optional.empty();
        }
        double b = flange.get(0).length();
        double tw = web.get(0).length();
        // A tapered flange has its nominal thickness a quarter of the width from its edge.
        List<Extent> left = outline.transposed().spansAt(-b / 4);
        List<Extent> right = outline.transposed().spansAt(b / 4);
        if (left.isEmpty() || right.isEmpty()) {
            return Optional.empty();
        }
        Extent plate = right.get(right.size() - 1);
        if (plate.to() < depth - SAME
                || plate.from() < 0.3 * depth
                || Math.abs(left.get(left.size() - 1).from() - plate.from()) > SAME) {
            return Optional.empty();
        }
        double straight = 0;
        for (Loop loop : outline.loops()) {
            for (int i = 0; i < loop.size(); i++) {
                straight = Math.abs(Math.abs(loop.u(i)) - tw / 2) < 0.03 && loop.v(i) < plate.from() + SAME
                        ? Math.max(straight, loop.v(i))
                        : straight;
            }
        }
        return Optional.of(new TeeSection(
                rounded(2 * depth) / 2,
                rounded(b),
                rounded(tw),
                rounded(plate.length()),
                rounded(plate.from() - straight)));
    }

    private static Optional<Section> tube(Region outline) {
        List<Extent> sides = outline.spansAt(outline.up().middle() + 0.01);
        List<Extent> faces = outline.transposed().spansAt(outline.across().middle() + 0.01);
        if (outline.loops().size() != 2 || sides.size() != 2 || faces.size() != 2) {
            return Optional.empty();
        }
        double t = sides.get(0).length();
        double h = outline.up().length();
        double b = outline.across().length();
        if (Stream.concat(sides.stream(), faces.stream()).anyMatch(wall -> Math.abs(wall.length() - t) > 0.05 * t)
                || t > Math.min(h, b) / 5
                || t < SAME) {
            return Optional.empty();
        }
        double fullness =
                Math.max(outline.loops().get(0).area(), outline.loops().get(1).area()) / (h * b);
        if (fullness > 0.9) {
            return Optional.of(new RectangularTube(rounded(h), rounded(b), rounded(t), true));
        }
        if (Math.abs(fullness - Math.PI / 4) > 0.04 || Math.abs(h / b - 1) > 0.04) {
            return Optional.empty();
        }
        // The corners of a faceted tube lie on the true circles.
        double first = radii(outline.loops().get(0), outline).getMax();
        double second = radii(outline.loops().get(1), outline).getMax();
        return Optional.of(new CircularTube(
                Math.rint(20 * Math.max(first, second)) / 10, rounded(Math.abs(first - second)), true));
    }

    /** The distances of a loop's corners from the middle of the outline. */
    private static DoubleSummaryStatistics radii(Loop loop, Region outline) {
        return IntStream.range(0, loop.size())
                .mapToDouble(i -> Math.hypot(
                        loop.u(i) - outline.across().middle(),
                        loop.v(i) - outline.up().middle()))
                .summaryStatistics();
    }

    /**
     * An outline's properties about its centroid, in its own directions. The torsion constant is Saint-Venant's
     * estimate, or a thin open shape's.
     */
    static SectionProperties properties(Region outline) {
        double area = 0;
        double perimeter = 0;
        double[] first = new double[2];
        double[] second = new double[2];
        for (Loop loop : outline.loops()) {
            double turning = IntStream.range(0, loop.size())
                    .mapToDouble(i -> loop.u(i) * loop.v(i + 1) - loop.u(i + 1) * loop.v(i))
                    .sum();
            double sign = Math.signum(turning) * (outline.isHole(loop) ? -1 : 1);
            for (int i = 0; i < loop.size(); i++) {
                double cross = sign * (loop.u(i) * loop.v(i + 1) - loop.u(i + 1) * loop.v(i));
                area += cross / 2;
                perimeter += loop.side(i);
                for (int axis = 0; axis < 2; axis++) {
                    double a = axis == 0 ? loop.v(i) : loop.u(i);
                    double b = axis == 0 ? loop.v(i + 1) : loop.u(i + 1);
                    first[axis] += cross * (a + b) / 6;
                    second[axis] += cross * (a * a + a * b + b * b) / 12;
                }
            }
        }
        if (area <= 0) {
            return SectionProperties.UNKNOWN;
        }
        double iy = second[0] - first[0] * first[0] / area;
        double iz = second[1] - first[1] * first[1] / area;
        double compact = Math.pow(area, 4) / (40 * (iy + iz));
        return SectionProperties.ofStiffness(
                area,
                iy,
                iz,
                perimeter * perimeter < 25 * area ? compact : area * Math.pow(2 * area / perimeter, 2) / 3);
    }

    private static boolean isCentred(List<Extent> spans) {
        return spans.size() == 1
                && Math.abs(spans.get(0).middle()) < SAME
                && spans.get(0).length() > SAME;
    }

    private static double plates(TeeSection tee) {
        return tee.b() * tee.tf() + (tee.depth() - tee.tf()) * tee.tw();
    }

    private static TeeSection withRadius(TeeSection tee, double r) {
        return new TeeSection(tee.depth(), tee.b(), tee.tw(), tee.tf(), r < 1 ? 0 : r);
    }

    /** Measured sizes are good to a hundredth of a millimetre at best. */
    static double rounded(double size) {
        return Math.rint(size * 100) / 100;
    }
}
