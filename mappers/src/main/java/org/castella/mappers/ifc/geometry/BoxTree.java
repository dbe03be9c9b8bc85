package org.castella.mappers.ifc.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds, among many things, those whose boxes meet a box. */
public final class BoxTree<T> {
    private static final int LEAF = 8;

    private final Function<T, Box> boxOf;
    private final Box bounds;
    private final List<T> things;
    private final List<BoxTree<T>> halves;

    public BoxTree(List<T> things, Function<T, Box> boxOf) {
        this.boxOf = boxOf;
        List<T> near = new ArrayList<>();
        List<T> far = new ArrayList<>();
        if (things.size() > LEAF) {
            split(things, near, far);
        }
        boolean leaf = near.isEmpty() || far.isEmpty();
        this.things = leaf ? things : List.of();
        this.halves = leaf ? List.of() : List.of(new BoxTree<>(near, boxOf), new BoxTree<>(far, boxOf));
        Extent none = new Extent(0, 0);
        this.bounds = Stream.concat(
                        this.things.stream().map(boxOf), halves.stream().map(half -> half.bounds))
                .reduce(Box::with)
                .orElse(new Box(none, none, none));
    }

    /** Parts the things at the middle of the direction in which their centres spread most. */
    private void split(List<T> all, List<T> near, List<T> far) {
        double[] least = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        double[] most = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        for (T thing : all) {
            for (int axis = 0; axis < 3; axis++) {
                double centre = centre(thing, axis);
                least[axis] = centre < least[axis] ? centre : least[axis];
                most[axis] = centre > most[axis] ? centre : most[axis];
            }
        }
        int widest = 0;
        for (int axis = 1; axis < 3; axis++) {
            widest = most[axis] - least[axis] > most[widest] - least[widest] ? axis : widest;
        }
        // Centres within a millimetre of each other are not worth parting.
        double middle = (least[widest] + most[widest]) / 2 + 0.5;
        for (T thing : all) {
            (centre(thing, widest) <= middle ? near : far).add(thing);
        }
    }

    private double centre(T thing, int axis) {
        Box box = boxOf.apply(thing);
        return (axis == 0 ? box.x() : axis == 1 ? box.y() : box.z()).middle();
    }

    public List<T> meeting(Box box) {
        List<T> found = new ArrayList<>();
        collect(box, found);
        return found;
    }

    private void collect(Box box, List<T> found) {
        if (bounds.meets(box)) {
            for (T thing : things) {
                if (boxOf.apply(thing).meets(box)) {
                    found.add(thing);
                }
            }
            halves.forEach(half -> half.collect(box, found));
        }
    }
}
