package org.castella.mappers.ifc.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.Entity;

/**
 * Draws IFC's profiles as outlines. The root radii and tapers of rolled shapes are left out, since they do not bear on
 * the web.
 */
public final class ProfileOutlines {
    private static final Pattern DRAWN =
            Pattern.compile("IFC(ARBITRARY|DERIVED|MIRRORED|COMPOSITE|CENTERLINE|PROFILEDEF)");
    private static final Loop UNIT_CIRCLE =
            Loop.of(Curves.arc(Placement.WORLD, 0, 2 * Math.PI).stream().skip(1).toList());
    private static final int DEEPEST = 3;
    private static final int MOST_PARTS = 20;

    /** Outlines are cached, since openings often share a profile. The cache is emptied at this size. */
    private static final int MOST_KEPT = 2000;

    private final Placements placements;
    private final Curves curves;
    private final Map<Long, Region> kept = new ConcurrentHashMap<>();

    public ProfileOutlines(Placements placements) {
        this.placements = placements;
        this.curves = new Curves(placements);
    }

    public static boolean isParametric(Entity profile) {
        return !DRAWN.matcher(profile.type()).lookingAt();
    }

    public static boolean isDerived(Entity profile) {
        return profile.is("IFCDERIVEDPROFILEDEF") || profile.is("IFCMIRROREDPROFILEDEF");
    }

    /** What a derived or a mirrored profile does to its parent. */
    public Placement derivation(Entity profile) {
        return profile.is("IFCMIRROREDPROFILEDEF")
                ? new Placement(Vector3.ZERO, Vector3.X.times(-1), Vector3.Y, Vector3.Z)
                : placements.operator(profile.ref(3));
    }

    /** A profile's outline, with its own position applied. */
    public Region of(Entity profile) {
        Region outline = kept.get(profile.id());
        if (outline == null) {
            outline = of(profile, 0);
            if (kept.size() >= MOST_KEPT) {
                kept.clear();
            }
            kept.put(profile.id(), outline);
        }
        return outline;
    }

    private Region of(Entity profile, int depth) {
        if (depth > DEEPEST
                || (profile.is("IFCCOMPOSITEPROFILEDEF") && profile.ids(2).size() > MOST_PARTS)) {
            throw profile.fault("is part of itself, or has too many parts");
        }
        return switch (profile.type()) {
            case "IFCARBITRARYCLOSEDPROFILEDEF" -> Region.of(curves.loop(profile.ref(2)));
            case "IFCARBITRARYPROFILEDEFWITHVOIDS" ->
                profile.refs(3).stream()
                        .map(inner -> Region.of(curves.loop(inner)))
                        .reduce(Region.of(curves.loop(profile.ref(2))), Region::minus);
            case "IFCDERIVEDPROFILEDEF", "IFCMIRROREDPROFILEDEF" ->
                of(profile.ref(2), depth + 1).placed(derivation(profile));
            case "IFCCENTERLINEPROFILEDEF" -> Region.of(strip(curves.points(profile.ref(2)), size(profile, 3)));
            case "IFCCOMPOSITEPROFILEDEF" ->
                profile.refs(2).stream().map(part -> of(part, depth + 1)).reduce(Region.EMPTY, Region::plus);
            default -> new Region(parametric(profile)).placed(placements.axes(profile, 2));
        };
    }

    private List<Loop> parametric(Entity profile) {
        if (!isParametric(profile)) {
            throw profile.fault("is a kind of profile that is not read");
        }
        double a = size(profile, 3);
        return switch (profile.type()) {
            case "IFCCIRCLEPROFILEDEF" -> List.of(ellipse(a, a));
            case "IFCELLIPSEPROFILEDEF" -> List.of(ellipse(a, size(profile, 4)));
            case "IFCCIRCLEHOLLOWPROFILEDEF" ->
                List.of(ellipse(a, a), ellipse(a - size(profile, 4), a - size(profile, 4)));
            case "IFCRECTANGLEPROFILEDEF" -> List.of(rectangle(a, size(profile, 4), 0));
            case "IFCROUNDEDRECTANGLEPROFILEDEF" ->
                List.of(rectangle(a, size(profile, 4), placements.optionalLength(profile, 5)));
            case "IFCRECTANGLEHOLLOWPROFILEDEF" ->
                List.of(
                        rectangle(a, size(profile, 4), placements.optionalLength(profile, 7)),
                        rectangle(
                                a - 2 * size(profile, 5),
                                size(profile, 4) - 2 * size(profile, 5),
                                placements.optionalLength(profile, 6)));
            case "IFCTRAPEZIUMPROFILEDEF" -> {
                double y = size(profile, 5) / 2;
                double left = placements.length(profile, 6) - a / 2;
                yield List.of(polygon(at(-a / 2, -y), at(a / 2, -y), at(left + size(profile, 4), y), at(left, y)));
            }
            default -> List.of(rolled(profile, a));
        };
    }

    private Loop rolled(Entity profile, double first) {
        double second = profile.is("IFCLSHAPEPROFILEDEF") && !profile.has(4) ? first : size(profile, 4);
        double web = size(profile, 5);
        double x = second / 2;
        double y = first / 2;
        if (profile.is("IFCLSHAPEPROFILEDEF")) {
            return polygon(at(-x, -y), at(x, -y), at(x, web - y), at(web - x, web - y), at(web - x, y), at(-x, y));
        }
        double flange = size(profile, 6);
        double w = web / 2;
        return switch (profile.type()) {
            case "IFCISHAPEPROFILEDEF" -> girder(x, w, first / 2, flange, first / 2, flange);
            case "IFCASYMMETRICISHAPEPROFILEDEF" ->
                girder(x, w, first / 2, flange, size(profile, 8) / 2, profile.has(9) ? size(profile, 9) : flange);
            case "IFCTSHAPEPROFILEDEF" ->
                polygon(
                        at(-w, -y),
                        at(w, -y),
                        at(w, y - flange),
                        at(x, y - flange),
                        at(x, y),
                        at(-x, y),
                        at(-x, y - flange),
                        at(-w, y - flange));
            case "IFCUSHAPEPROFILEDEF" ->
                polygon(
                        at(-x, -y),
                        at(x, -y),
                        at(x, flange - y),
                        at(web - x, flange - y),
                        at(web - x, y - flange),
                        at(x, y - flange),
                        at(x, y),
                        at(-x, y));
            case "IFCCSHAPEPROFILEDEF" ->
                polygon(
                        at(-x, -y),
                        at(x, -y),
                        at(x, flange - y),
                        at(x - web, flange - y),
                        at(x - web, web - y),
                        at(web - x, web - y),
                        at(web - x, y - web),
                        at(x - web, y - web),
                        at(x - web, y - flange),
                        at(x, y - flange),
                        at(x, y),
                        at(-x, y));
            case "IFCZSHAPEPROFILEDEF" ->
                polygon(
                        at(-w, -y),
                        at(second - w, -y),
                        at(second - w, flange - y),
                        at(w, flange - y),
                        at(w, y),
                        at(w - second, y),
                        at(w - second, y - flange),
                        at(-w, y - flange));
            default -> throw profile.fault("is a kind of profile that is not read");
        };
    }

    /** An I-shape. The depth, the web's thickness and the flanges' widths are given by their halves. */
    private static Loop girder(double y, double w, double bottom, double tfBottom, double top, double tfTop) {
        return polygon(
                at(-bottom, -y),
                at(bottom, -y),
                at(bottom, tfBottom - y),
                at(w, tfBottom - y),
                at(w, y - tfTop),
                at(top, y - tfTop),
                at(top, y),
                at(-top, y),
                at(-top, y - tfTop),
                at(-w, y - tfTop),
                at(-w, tfBottom - y),
                at(-bottom, tfBottom - y));
    }

    /** The outline of a bent sheet that runs along a line, mitred at its bends. */
    private static Loop strip(List<Vector3> line, double thickness) {
        List<Vector3> points = new ArrayList<>();
        for (int i = 0; i < line.size(); i++) {
            Vector3 before = line.get(i).minus(line.get(Math.max(0, i - 1)));
            Vector3 after = line.get(Math.min(line.size() - 1, i + 1)).minus(line.get(i));
            if (before.length() + after.length() > 1e-6) {
                Vector3 in = (before.length() > 1e-9 ? before : after).unit();
                Vector3 out = (after.length() > 1e-9 ? after : before).unit();
                Vector3 aside = Vector3.Z.cross(in.plus(out)).times(thickness / 2 / Math.max(0.1, 1 + in.dot(out)));
                points.add(line.get(i).plus(aside));
                points.add(0, line.get(i).minus(aside));
            }
        }
        return Loop.of(points);
    }

    /** Reads a dimension, which must be above zero. */
    public double size(Entity profile, int attribute) {
        double size = placements.length(profile, attribute);
        if (size <= 0) {
            throw profile.fault("has a dimension of " + size + " mm");
        }
        return size;
    }

    static Loop ellipse(double first, double second) {
        return UNIT_CIRCLE.placed(
                new Placement(Vector3.ZERO, Vector3.X.times(first), Vector3.Y.times(second), Vector3.Z));
    }

    static Loop rectangle(double width, double height, double rounding) {
        double radius = Math.min(rounding, Math.min(width, height) / 2);
        if (radius <= 0) {
            return polygon(
                    at(-width / 2, -height / 2),
                    at(width / 2, -height / 2),
                    at(width / 2, height / 2),
                    at(-width / 2, height / 2));
        }
        List<Vector3> points = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            Vector3 centre = new Vector3(
                    (corner % 3 == 0 ? 1 : -1) * (width / 2 - radius),
                    (corner < 2 ? 1 : -1) * (height / 2 - radius),
                    0);
            points.addAll(Curves.arc(
                    new Placement(centre, Vector3.X.times(radius), Vector3.Y.times(radius), Vector3.Z),
                    corner * Math.PI / 2,
                    Math.PI / 2));
        }
        return Loop.of(points);
    }

    private static Loop polygon(Vector3... corners) {
        return Loop.of(List.of(corners));
    }

    private static Vector3 at(double x, double y) {
        return new Vector3(x, y, 0);
    }
}
