package org.castella.mappers.saf.members;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.castella.engine.model.section.Contour;
import org.castella.engine.model.section.Contour.Point;
import org.castella.mappers.saf.file.SafRow;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.table.UnitKind;

/** The polygons of a row of CompositeShapeDef, in the member's y and z. Openings run clockwise. */
record SectionOutline(List<Contour> polygons) {
    /** In mm: polygons nearer than this touch. */
    private static final double TOUCH = 0.01;

    /** A stretch of material along y. */
    record Interval(double from, double to) {
        double length() {
            return to - from;
        }

        double middle() {
            return (from + to) / 2;
        }
    }

    static SectionOutline of(SafRow row) {
        List<Contour> polygons = new ArrayList<>();
        for (TableColumn column : row.header().columns()) {
            if (column.key().startsWith("polygoncontour") && !row.row().isEmpty(column)) {
                double unit = UnitKind.LENGTH.of(
                        column, row.header(), row.conventions().smallLength());
                List<Point> points = new ArrayList<>();
                for (String corner :
                        row.row().text(column).replaceAll("\\|\\s*$", "").split("\\|", -1)) {
                    double[] yz = row.numbers(column, corner);
                    if (yz.length != 2) {
                        throw row.row().error(column, "is not a list of corners such as 0; 0|100; 0|100; 50");
                    }
                    points.add(new Point(yz[0] * unit, yz[1] * unit));
                }
                polygons.add(new Contour(points));
            }
        }
        SectionOutline outline = new SectionOutline(polygons);
        if (!(outline.area() > 0)) {
            throw row.error("Name", "has no anticlockwise polygon around an area");
        }
        return outline.centred();
    }

    double area() {
        return sum(Contour::area);
    }

    double iy() {
        return sum(Contour::iy);
    }

    double iz() {
        return sum(Contour::iz);
    }

    /** In axes that are turned by quarters from y towards z. */
    SectionOutline inAxes(int turns) {
        return new SectionOutline(polygons.stream()
                .map(polygon -> polygon.inAxes(turns * Math.PI / 2))
                .toList());
    }

    Stream<Point> points() {
        return polygons.stream().flatMap(polygon -> polygon.points().stream());
    }

    Interval extent(ToDoubleFunction<Point> along) {
        return new Interval(
                points().mapToDouble(along).min().orElseThrow(),
                points().mapToDouble(along).max().orElseThrow());
    }

    /** From the lowest to the highest corner on the line at y; the whole height if it has none. */
    Interval extentAt(double y, double tolerance) {
        double[] heights = points().filter(point -> Math.abs(point.y() - y) < tolerance)
                .mapToDouble(Point::z)
                .sorted()
                .toArray();
        return heights.length == 0 ? extent(Point::z) : new Interval(heights[0], heights[heights.length - 1]);
    }

    /** The material along y at a height. */
    List<Interval> across(double z) {
        List<Double> crossings = new ArrayList<>();
        for (Contour polygon : polygons) {
            List<Point> points = polygon.points();
            for (int i = 0; i < points.size(); i++) {
                Point a = points.get(i);
                Point b = points.get((i + 1) % points.size());
                if ((a.z() > z) != (b.z() > z)) {
                    crossings.add(a.y() + (b.y() - a.y()) * (z - a.z()) / (b.z() - a.z()));
                }
            }
        }
        Collections.sort(crossings);
        List<Interval> runs = new ArrayList<>();
        for (int i = 0; i + 1 < crossings.size(); i += 2) {
            boolean joins = !runs.isEmpty()
                    && crossings.get(i) - runs.get(runs.size() - 1).to() < TOUCH;
            runs.add(
                    new Interval(joins ? runs.remove(runs.size() - 1).from() : crossings.get(i), crossings.get(i + 1)));
        }
        return runs;
    }

    /** The material along z at a distance y, from the bottom up. */
    List<Interval> upright(double y) {
        return inAxes(1).across(-y);
    }

    private SectionOutline centred() {
        List<Contour> solid = polygons.stream().filter(one -> one.area() != 0).toList();
        double y = solid.stream()
                        .mapToDouble(one -> one.area() * one.centroid().y())
                        .sum()
                / area();
        double z = solid.stream()
                        .mapToDouble(one -> one.area() * one.centroid().z())
                        .sum()
                / area();
        return new SectionOutline(solid.stream()
                .map(one -> new Contour(one.points().stream()
                        .map(p -> new Point(p.y() - y, p.z() - z))
                        .toList()))
                .toList());
    }

    private double sum(ToDoubleFunction<Contour> property) {
        return polygons.stream().mapToDouble(property).sum();
    }
}
