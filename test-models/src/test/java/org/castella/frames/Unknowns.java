package org.castella.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.castella.engine.mechanics.solver.SparseFactorisation;
import org.castella.engine.mechanics.solver.SymmetricMatrix;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Vector3;
import org.castella.frames.SteelFrame.Freedom;

/** Numbers a frame's unknowns: six at each node, and then those that the bars ask for. */
final class Unknowns {
    static final List<Freedom> OUT_OF_PLANE = List.of(Freedom.UY, Freedom.RX, Freedom.RZ);

    /** In Nmm/rad: settles a node at which every bar is hinged, and is a thousandth of the weakest bar's stiffness. */
    private static final double SLIGHT = 100;

    private final Map<Integer, Integer> firstOfNode = new HashMap<>();
    private final List<Integer> groups = new ArrayList<>();
    private int group;

    /** The supports of a plane frame hold it only in its plane. */
    Unknowns(SteelFrame frame) {
        for (int node : frame.nodes().keySet()) {
            firstOfNode.put(node, groups.size());
            more(Freedom.values().length);
        }
        frame.supports()
                .forEach((node, held) -> held.stream()
                        .filter(freedom -> !frame.plane() || !OUT_OF_PLANE.contains(freedom))
                        .forEach(freedom -> hold(node, freedom)));
    }

    void hold(int node, Freedom freedom) {
        groups.set(first(node) + List.of(Freedom.values()).indexOf(freedom), -1);
    }

    List<Form> more(int count) {
        List<Form> added = IntStream.range(groups.size(), groups.size() + count)
                .mapToObj(Form::of)
                .toList();
        added.forEach(form -> groups.add(group));
        group++;
        return added;
    }

    Form own() {
        return more(1).get(0);
    }

    Form movement(int node, Vector3 direction) {
        return Form.along(first(node), direction);
    }

    Form rotation(int node, Vector3 axis) {
        return Form.along(first(node) + 3, axis);
    }

    /** The seven freedoms of a bar's end. At a hinge its bending rotations are its own. */
    Form[] end(int node, Axes axes, boolean hinged, Form warping) {
        return new Form[] {
            movement(node, axes.x()),
            movement(node, axes.y()),
            movement(node, axes.z()),
            rotation(node, axes.x()),
            hinged ? own() : rotation(node, axes.y()),
            hinged ? own() : rotation(node, axes.z()),
            warping
        };
    }

    int size() {
        return groups.size();
    }

    /** Of the stiffness plus a multiple of a second energy. */
    SparseFactorisation factorise(Energy stiffness, Energy second, double times) {
        SymmetricMatrix matrix = new SymmetricMatrix(size());
        stiffness.addTo(matrix, 1);
        second.addTo(matrix, times);
        for (int first : firstOfNode.values()) {
            IntStream.range(first + 3, first + 6).forEach(i -> matrix.add(i, i, SLIGHT));
        }
        return new SparseFactorisation(
                matrix, groups.stream().mapToInt(Integer::intValue).toArray());
    }

    /** Throws if the frame is a mechanism. */
    SparseFactorisation factorise(Energy stiffness) {
        SparseFactorisation factors = factorise(stiffness, new Energy(), 0);
        if (factors.loose().length > 0) {
            throw new IllegalStateException("The frame is a mechanism: " + Arrays.toString(factors.loose()));
        }
        return factors;
    }

    private int first(int node) {
        return Objects.requireNonNull(firstOfNode.get(node));
    }
}
