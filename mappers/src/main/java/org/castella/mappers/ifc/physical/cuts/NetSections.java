package org.castella.mappers.ifc.physical.cuts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.castella.engine.model.member.FlangeCut;
import org.castella.engine.model.member.NetShares;
import org.castella.engine.model.section.Profile;
import org.castella.engine.model.section.Section;
import org.castella.mappers.ifc.geometry.Body;
import org.castella.mappers.ifc.geometry.BodyMeasures;
import org.castella.mappers.ifc.geometry.Extent;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.geometry.Region;

/** Measures what holes leave of a section, by cutting across the body. */
final class NetSections {
    /** The share of the area below which a loss is an exporter's rounding. */
    private static final double LEAST_LOSS = 0.005;

    /** Corners that are nearer than this along the member, in mm, are the facets of a curve. */
    private static final double FACET = 6;

    /** An end cut that is shorter than this, in mm, is a clearance or the preparation for a weld. */
    private static final double CLEARANCE = 20;

    /** The least share of a property that is reported, so that nothing is divided by zero. */
    private static final double NOTHING = 1e-6;

    private final Body body;
    private final Placement axes;
    private final Section section;
    private final Extent reach;

    /** A cut across the body, with u along the section's depth; the gap is the stretch without corners around it. */
    private record Slice(Extent gap, Region steel, double area) {}

    /** The axes have x along the member and y along the section's depth. Positions run from the start of the reach. */
    NetSections(Body body, Placement axes, Section section, Extent reach) {
        this.body = body;
        this.axes = axes;
        this.section = section;
        this.reach = reach;
    }

    /** The net sections at bolt holes whose places are known. */
    List<FlangeCut> atBolts(List<Extent> holes) {
        if (holes.isEmpty()) {
            return List.of();
        }
        Slice whole = whole(DoubleStream.of(BodyMeasures.stations(body, axes.origin(), axes.x()))
                .mapToObj(x -> slice(x, Extent.about(x, 0)))
                .toList());
        return holes.stream()
                .map(hole -> new Extent(Math.rint(hole.from()), Math.rint(hole.to())))
                .distinct()
                .map(hole -> slice(hole.middle() + 0.013, hole))
                .map(slice -> cut(FlangeCut.Kind.BOLTED_SECTION, slice.gap, net(slice.steel, whole.steel)))
                .toList();
    }

    /** The net sections wherever steel is missing, except on the slope of an end that is raked or shaped to fit. */
    List<FlangeCut> all() {
        List<Slice> slices = slices(List.copyOf(corners()));
        Slice whole = whole(slices);
        List<FlangeCut> cuts = new ArrayList<>();
        int first = 0;
        for (int i = 0; i <= slices.size(); i++) {
            if (i < slices.size() && isShortOf(slices.get(i), whole)) {
                continue;
            }
            if (i > first) {
                // Revit stops a beam at each face of a column that it passes, which makes two more ends.
                boolean opensBack = first == 0 || slices.get(first - 1).steel.isEmpty();
                boolean opensOn = i == slices.size() || slices.get(i).steel.isEmpty();
                List<Slice> run = slices.subList(first, i);
                if (opensBack != opensOn) {
                    cuts.addAll(atEnd(run, whole));
                } else if (opensBack) {
                    // A sliver that an end cut leaves beyond the member is no part of it.
                    if (extent(run).length() > CLEARANCE) {
                        cuts.add(hole(run, extent(run), whole));
                    }
                } else {
                    // The facets at a round hole's edges were not sliced, so it reaches to its whole neighbours.
                    Extent between = new Extent(
                            slices.get(first - 1).gap.to(), slices.get(i).gap.from());
                    cuts.add(hole(run, extent(run).with(between), whole));
                }
            }
            first = i + 1;
        }
        return cuts;
    }

    private static Extent extent(List<Slice> run) {
        return run.get(0).gap.with(run.get(run.size() - 1).gap);
    }

    private FlangeCut hole(List<Slice> run, Extent along, Slice whole) {
        return cut(kind(run, along, whole), along, least(run, whole));
    }

    /**
     * Finds the slots and holes at an end. A mere slope only gains steel inwards; a slot keeps its section for some
     * way, and a hole loses some again.
     */
    private List<FlangeCut> atEnd(List<Slice> run, Slice whole) {
        double same = 0.1 * LEAST_LOSS * whole.area;
        return IntStream.range(1, run.size() - 1)
                .filter(i -> {
                    double before = run.get(i - 1).area - run.get(i).area;
                    double after = run.get(i + 1).area - run.get(i).area;
                    return (before > same && after > -same)
                            || (after > same && before > -same && run.get(i).gap.length() < FACET)
                            || (Math.abs(before) <= same
                                    && Math.abs(after) <= same
                                    && run.get(i).gap.length() > CLEARANCE);
                })
                .mapToObj(run::get)
                .map(slice -> cut(FlangeCut.Kind.SLOTTED_END, slice.gap, net(slice.steel, whole.steel)))
                .distinct()
                .toList();
    }

    private FlangeCut.Kind kind(List<Slice> run, Extent along, Slice whole) {
        Slice least = run.stream().min(Comparator.comparingDouble(Slice::area)).orElseThrow();
        double widest = whole.steel.minus(least.steel).loops().stream()
                .filter(lost -> lost.area() > LEAST_LOSS * whole.area / 2)
                .mapToDouble(lost -> Math.max(lost.across().length(), lost.up().length()))
                .max()
                .orElse(0);
        // Staggered holes run into each other.
        boolean bolts = widest <= BoltHoles.LARGEST_DIAMETER + 0.5
                ? along.length() <= BoltHoles.LONGEST_SLOT
                : BoltHoles.isBoltSize(along.length(), widest);
        return bolts ? FlangeCut.Kind.BOLTED_SECTION : FlangeCut.Kind.PIERCED_SECTION;
    }

    private NetShares least(List<Slice> run, Slice whole) {
        return run.stream().map(slice -> net(slice.steel, whole.steel)).reduce(NetShares.WHOLE, NetShares::least);
    }

    private static boolean isShortOf(Slice slice, Slice whole) {
        return !slice.steel.isEmpty() && slice.area < (1 - LEAST_LOSS) * whole.area;
    }

    private FlangeCut cut(FlangeCut.Kind kind, Extent along, NetShares net) {
        double from = Math.rint(along.from() - reach.from());
        return FlangeCut.leaving(net, kind, from, Math.max(from + 1, Math.rint(along.to() - reach.from())));
    }

    /** The fullest section that has no plate welded to it. */
    private Slice whole(List<Slice> slices) {
        double most = 1.1 * section.properties().area();
        Comparator<Slice> byArea = Comparator.comparingDouble(Slice::area);
        return slices.stream()
                .filter(slice -> slice.area <= most && slice.area > most / 2)
                .max(byArea)
                .or(() -> slices.stream().max(byArea))
                .orElseGet(() -> slice(reach.middle(), reach));
    }

    /** The places along the member at which the body or a tool has a corner. */
    private NavigableSet<Double> corners() {
        NavigableSet<Double> corners = new TreeSet<>();
        double base = axes.origin().dot(axes.x());
        body.pieces(true)
                .forEach(piece -> piece.forEachCorner(corner -> {
                    double x = Math.max(reach.from(), Math.min(reach.to(), corner.dot(axes.x()) - base));
                    corners.add(Math.rint(10 * x) / 10 + 0.0);
                }));
        return corners;
    }

    /**
     * Slices at both ends and the middle of each wide gap, and in the widest facet of a curve, which is at a round
     * hole's centre.
     */
    private List<Slice> slices(List<Double> corners) {
        List<Extent> gaps = IntStream.range(1, corners.size())
                .mapToObj(i -> new Extent(corners.get(i - 1), corners.get(i)))
                .filter(gap -> gap.length() > 0.25)
                .toList();
        List<Slice> slices = new ArrayList<>();
        for (int i = 0; i < gaps.size(); i++) {
            Extent gap = gaps.get(i);
            if (gap.length() >= FACET) {
                DoubleStream.of(gap.from() + 0.4, gap.middle(), gap.to() - 0.4).forEach(x -> slices.add(slice(x, gap)));
            } else if (isWidest(gap, gaps, i - 1) && isWidest(gap, gaps, i + 1)) {
                slices.add(slice(gap.middle(), gap));
            }
        }
        return slices;
    }

    private static boolean isWidest(Extent gap, List<Extent> gaps, int neighbour) {
        return neighbour < 0
                || neighbour >= gaps.size()
                || gaps.get(neighbour).length() >= FACET
                || gaps.get(neighbour).length() <= gap.length() + 0.05;
    }

    private Slice slice(double x, Extent gap) {
        Region steel = body.slice(Placement.of(axes.point(x, 0, 0), axes.x(), axes.y()));
        return new Slice(gap, steel, steel.area());
    }

    private NetShares net(Region left, Region whole) {
        Profile upright = layers(left.transposed());
        Profile wholeUpright = layers(whole.transposed());
        Profile flat = layers(left);
        Profile wholeFlat = layers(whole);
        if (upright.layers().isEmpty() || flat.layers().isEmpty() || whole.isEmpty()) {
            return new NetShares(NOTHING, NOTHING, NOTHING, NOTHING, NOTHING, NOTHING, NOTHING, 0);
        }
        return new NetShares(
                share(left.area(), whole.area()),
                share(upright.welY(), wholeUpright.welY()),
                share(flat.welY(), wholeFlat.welY()),
                share(upright.wplY(), wholeUpright.wplY()),
                share(flat.wplY(), wholeFlat.wplY()),
                shearShare(flat, wholeFlat, whole.up()),
                shearShare(upright, wholeUpright, whole.across()),
                Math.hypot(upright.centroid() - wholeUpright.centroid(), flat.centroid() - wholeFlat.centroid()));
    }

    /** The share that is left of the steel between the outer plates. */
    private double shearShare(Profile left, Profile whole, Extent size) {
        Extent inner = size.widened(-Math.min(section.thickness(), size.length() / 4));
        return share(
                left.between(inner.from(), inner.to()).area(),
                whole.between(inner.from(), inner.to()).area());
    }

    private static double share(double part, double whole) {
        return Math.max(NOTHING, Math.min(1, part / whole));
    }

    /** The region as layers along v, one between each two corners. */
    private static Profile layers(Region region) {
        double[] levels = region.loops().stream()
                .flatMapToDouble(loop -> IntStream.range(0, loop.size()).mapToDouble(loop::v))
                .map(level -> Math.rint(100 * level) / 100 + 0.0)
                .distinct()
                .sorted()
                .toArray();
        return new Profile(IntStream.range(1, levels.length)
                .mapToObj(i -> new Profile.Layer(
                        levels[i - 1],
                        levels[i],
                        region.spansAt((levels[i - 1] + levels[i]) / 2).stream()
                                .mapToDouble(Extent::length)
                                .sum()))
                .filter(layer -> layer.width() > 0)
                .toList());
    }
}
