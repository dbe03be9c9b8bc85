package org.castella.mappers.ifc.geometry;

import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.StepException;

/** Part of a plane: the points that lie inside an odd number of its loops. */
public record Region(List<Loop> loops) {
    public static final Region EMPTY = new Region(List.of());

    /** Parts that are nearer than this, in mm, are taken to touch, since exporters round their coordinates. */
    private static final double TOUCH = 0.3;

    /** Corners are put on a grid of this many to the millimetre, so that sides that should coincide do. */
    private static final double GRID = 1024;

    public static Region of(Loop loop) {
        return new Region(List.of(loop));
    }

    public static Region rectangle(Extent across, Extent up) {
        return of(new Loop(
                new double[] {across.from(), across.to(), across.to(), across.from()},
                new double[] {up.from(), up.from(), up.to(), up.to()}));
    }

    public boolean isEmpty() {
        return loops.isEmpty();
    }

    public Extent across() {
        return loops.stream().map(Loop::across).reduce(Extent::with).orElse(new Extent(0, 0));
    }

    public Extent up() {
        return loops.stream().map(Loop::up).reduce(Extent::with).orElse(new Extent(0, 0));
    }

    public boolean contains(double u, double v) {
        boolean inside = false;
        for (Loop loop : loops) {
            inside ^= loop.contains(u, v);
        }
        return inside;
    }

    public boolean isHole(Loop loop) {
        boolean inside = false;
        for (Loop other : loops) {
            inside ^= other.across().length() > loop.across().length()
                    && other.up().length() > loop.up().length()
                    && other.contains(loop.u(0), loop.v(0));
        }
        return inside;
    }

    public double area() {
        return loops.stream()
                .mapToDouble(loop -> isHole(loop) ? -loop.area() : loop.area())
                .sum();
    }

    /** The stretches of material on the line at that v, in ascending u. */
    public List<Extent> spansAt(double v) {
        double[] us = new double[8];
        int count = 0;
        for (Loop loop : loops) {
            if (!loop.up().holds(v)) {
                continue;
            }
            for (int i = 0; i < loop.size(); i++) {
                if ((loop.v(i) > v) != (loop.v(i + 1) > v)) {
                    us = count < us.length ? us : Arrays.copyOf(us, 2 * count);
                    us[count++] =
                            loop.u(i) + (v - loop.v(i)) * (loop.u(i + 1) - loop.u(i)) / (loop.v(i + 1) - loop.v(i));
                }
            }
        }
        Arrays.sort(us, 0, count);
        List<Extent> spans = new ArrayList<>();
        for (int i = 0; i + 1 < count; i += 2) {
            boolean joined =
                    !spans.isEmpty() && us[i] - spans.get(spans.size() - 1).to() < TOUCH;
            spans.add(new Extent(joined ? spans.remove(spans.size() - 1).from() : us[i], us[i + 1]));
        }
        return spans;
    }

    /** The region with u and v exchanged. */
    public Region transposed() {
        return new Region(loops.stream().map(Loop::transposed).toList());
    }

    public Region placed(Placement frame) {
        return new Region(loops.stream().map(loop -> loop.placed(frame)).toList());
    }

    public Region minus(Region tool) {
        if (tool.isEmpty()) {
            return this;
        }
        // A cell mostly lies clear of every other loop, and is then just one more loop.
        if (tool.loops.size() == 1 && isClearOf(tool.loops.get(0))) {
            Loop cut = tool.loops.get(0);
            return contains(cut.u(0), cut.v(0)) ? joined(tool.loops) : this;
        }
        Map<Boolean, List<Loop>> touched = loops.stream()
                .collect(Collectors.partitioningBy(loop -> tool.contains(loop.u(0), loop.v(0))
                        || tool.loops.stream().anyMatch(cut -> cut.enters(loop))));
        return new Region(touched.getOrDefault(true, List.of()))
                .combined(tool, Area::subtract)
                .joined(touched.getOrDefault(false, List.of()));
    }

    public Region plus(Region other) {
        return isEmpty() ? other : other.isEmpty() ? this : combined(other, Area::add);
    }

    public Region common(Region other) {
        return isEmpty() || other.isEmpty() ? EMPTY : combined(other, Area::intersect);
    }

    /** The same points, bounded by loops that neither cross nor run along each other. */
    Region untangled() {
        return combined(EMPTY, Area::add);
    }

    private boolean isClearOf(Loop other) {
        for (Loop loop : loops) {
            if (loop.enters(other)) {
                return false;
            }
        }
        return true;
    }

    private Region joined(List<Loop> more) {
        List<Loop> all = new ArrayList<>(loops);
        all.addAll(more);
        return new Region(all);
    }

    private Region combined(Region other, BiConsumer<Area, Area> operation) {
        Area area;
        try {
            area = shape();
            operation.accept(area, other.shape());
        } catch (InternalError e) {
            // This is how java.awt.geom gives up on sides that all but coincide.
            throw new StepException("its solids meet in a way that cannot be resolved");
        }
        List<Loop> result = new ArrayList<>();
        List<Vector3> corners = new ArrayList<>();
        double[] at = new double[6];
        for (PathIterator path = area.getPathIterator(null); !path.isDone(); path.next()) {
            if (path.currentSegment(at) != PathIterator.SEG_CLOSE) {
                corners.add(new Vector3(at[0], at[1], 0));
                continue;
            }
            Loop loop = Loop.of(corners);
            if (loop.area() > 0.01 * (loop.across().length() + loop.up().length())) {
                result.add(loop);
            }
            corners.clear();
        }
        return new Region(result);
    }

    private Area shape() {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (Loop loop : loops) {
            path.moveTo(Math.rint(loop.u(0) * GRID) / GRID, Math.rint(loop.v(0) * GRID) / GRID);
            for (int i = 1; i < loop.size(); i++) {
                path.lineTo(Math.rint(loop.u(i) * GRID) / GRID, Math.rint(loop.v(i) * GRID) / GRID);
            }
            path.closePath();
        }
        return new Area(path);
    }
}
