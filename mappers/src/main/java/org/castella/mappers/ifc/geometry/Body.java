package org.castella.mappers.ifc.geometry;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.model.structure.Vector3;

/** A solid body, held as the tree of operations that the file gives. Nothing is evaluated until a plane slices it. */
public sealed interface Body
        permits SurfaceMesh, Prism, Body.HalfSpace, Body.Difference, Body.Union, Body.Intersection, Body.Swept {
    /** Half the side, in mm, of a square that stands for a whole plane. */
    double FAR = 1e6;

    /** The cut that the given xy plane makes, in that plane's coordinates. Its axes must be unit and square. */
    Region slice(Placement plane);

    /** The bounded pieces that it is made from. If {@code tools} is true, those that are cut from it are included. */
    Stream<SurfaceMesh> pieces(boolean tools);

    /** The body before anything was subtracted from it. */
    default Body uncut() {
        Body base = this;
        while (base instanceof Difference difference) {
            base = difference.base();
        }
        return base;
    }

    /** All that lies behind a plane. */
    record HalfSpace(Vector3 point, Vector3 outward) implements Body {
        @Override
        public Region slice(Placement plane) {
            Vector3 normal = new Vector3(outward.dot(plane.x()), outward.dot(plane.y()), 0);
            double reach = point.minus(plane.origin()).dot(outward);
            boolean parallel = Math.abs(reach) >= FAR * normal.length();
            if (parallel && reach <= 0) {
                return Region.EMPTY;
            }
            Placement edge = Placement.of(Vector3.ZERO, Vector3.Z, normal);
            double front = parallel ? FAR : reach / normal.length();
            return Region.of(Loop.of(List.of(
                    edge.point(front, -FAR, 0),
                    edge.point(front, FAR, 0),
                    edge.point(-FAR, FAR, 0),
                    edge.point(-FAR, -FAR, 0))));
        }

        @Override
        public Stream<SurfaceMesh> pieces(boolean tools) {
            return Stream.empty();
        }
    }

    /** A body with others cut from it. */
    record Difference(Body base, List<Body> cuts) implements Body {
        @Override
        public Region slice(Placement plane) {
            Region left = base.slice(plane);
            for (Body cut : cuts) {
                left = left.minus(cut.slice(plane));
            }
            return left;
        }

        @Override
        public Stream<SurfaceMesh> pieces(boolean tools) {
            return tools
                    ? Stream.concat(base.pieces(true), cuts.stream().flatMap(cut -> cut.pieces(true)))
                    : base.pieces(false);
        }
    }

    /** Several solids as one. */
    record Union(List<Body> parts) implements Body {
        public static Body of(List<Body> parts) {
            return parts.size() == 1 ? parts.get(0) : new Union(List.copyOf(parts));
        }

        @Override
        public Region slice(Placement plane) {
            return parts.stream().map(part -> part.slice(plane)).reduce(Region.EMPTY, Region::plus);
        }

        @Override
        public Stream<SurfaceMesh> pieces(boolean tools) {
            return parts.stream().flatMap(part -> part.pieces(tools));
        }
    }

    /** One profile swept along a line that bends, held as its straight stretches. */
    record Swept(List<Prism> stretches) implements Body {
        public Prism longest() {
            return Collections.max(
                    stretches,
                    Comparator.comparingDouble(stretch -> stretch.frame().z().length()));
        }

        @Override
        public Region slice(Placement plane) {
            return stretches.stream().map(stretch -> stretch.slice(plane)).reduce(Region.EMPTY, Region::plus);
        }

        @Override
        public Stream<SurfaceMesh> pieces(boolean tools) {
            return stretches.stream().flatMap(stretch -> stretch.pieces(tools));
        }
    }

    /** What two solids share. */
    record Intersection(Body first, Body second) implements Body {
        @Override
        public Region slice(Placement plane) {
            return first.slice(plane).common(second.slice(plane));
        }

        @Override
        public Stream<SurfaceMesh> pieces(boolean tools) {
            return first.pieces(tools);
        }
    }
}
