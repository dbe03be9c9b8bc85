package org.castella.engine.mechanics.frame;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.castella.engine.mechanics.solver.SymmetricMatrix;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * The frame cut into segments, with its unknowns: six for each node, in the frame's order; then six for each point
 * within a bar, and one for each release.
 */
public final class FrameMesh {

    private static final List<Vector3> GLOBAL = List.of(Vector3.X, Vector3.Y, Vector3.Z);

    /** An unknown by which a bar's end slips along or turns about one of its axes. */
    record Release(int unknown, FrameBar bar, String node, int movement) {}

    private record Spring(int unknown, double stiffness) {}

    private final Frame frame;
    private final List<BarSegment> segments = new ArrayList<>();
    private final List<List<BarSegment>> byBar = new ArrayList<>();
    private final List<Release> releases = new ArrayList<>();
    private final List<Spring> springs = new ArrayList<>();
    private final BitSet slack = new BitSet();
    private final BitSet rotations = new BitSet();
    private final IntStream.Builder numbering = IntStream.builder();
    private final int[] groups;
    private int size;
    private int points;

    private FrameMesh(Frame frame, Function<FrameBar, double[]> stations) {
        this.frame = frame;
        frame.nodes()
                .keySet()
                .forEach(node -> point(frame.structure().supports().get(node)));
        for (FrameBar bar : frame.bars()) {
            double[] xs = stations.apply(bar);
            List<BarSegment> own = new ArrayList<>();
            SegmentEnd start = joint(bar, bar.first());
            for (int i = 1; i < xs.length; i++) {
                SegmentEnd end = i + 1 < xs.length
                        ? new SegmentEnd(point(null), bar.axes(), Vector3.ZERO, new int[0])
                        : joint(bar, bar.last());
                own.add(new BarSegment(segments.size() + own.size(), bar, xs[i - 1], xs[i], start, end));
                start = end;
            }
            segments.addAll(own);
            byBar.add(own);
        }
        groups = numbering.build().toArray();
    }

    private FrameMesh(FrameMesh taut, BitSet slack) {
        this.slack.or(slack);
        frame = taut.frame;
        groups = taut.groups;
        size = taut.size;
        releases.addAll(taut.releases);
        springs.addAll(taut.springs);
        rotations.or(taut.rotations);
        for (FrameBar bar : frame.bars()) {
            List<BarSegment> own = new ArrayList<>(taut.segmentsOf(bar));
            if (slack.get(bar.index())) {
                own.set(0, own.get(0).slackened());
            }
            segments.addAll(own);
            byBar.add(own);
        }
    }

    /** With the same unknowns, and next to no axial stiffness in the bars of these indices. */
    public FrameMesh slackened(BitSet slack) {
        return new FrameMesh(this, slack);
    }

    public IntStream slackBars() {
        return slack.stream();
    }

    /** One segment for each bar, which is exact in first order. */
    public static FrameMesh whole(Frame frame) {
        return new FrameMesh(frame, bar -> new double[] {bar.from(), bar.to()});
    }

    /** Each bar cut at the given points, its ends among them. */
    public static FrameMesh divided(Frame frame, Function<FrameBar, double[]> stations) {
        return new FrameMesh(frame, stations);
    }

    public Frame frame() {
        return frame;
    }

    public int size() {
        return size;
    }

    public List<BarSegment> segments() {
        return segments;
    }

    public List<BarSegment> segmentsOf(FrameBar bar) {
        return byBar.get(bar.index());
    }

    List<Release> releases() {
        return releases;
    }

    /** For each unknown, its point's number; negative where it is held. */
    public int[] groups() {
        return groups;
    }

    public boolean isRotation(int unknown) {
        return rotations.get(unknown);
    }

    public SymmetricMatrix stiffness() {
        SymmetricMatrix matrix = new SymmetricMatrix(size);
        segments.forEach(segment -> segment.assemble(matrix));
        springs.forEach(spring -> matrix.add(spring.unknown(), spring.unknown(), spring.stiffness()));
        return matrix;
    }

    /** Adds the forces with which the springs of supports and joints resist. */
    public void addSprings(double[] movements, double[] nodal) {
        springs.forEach(spring -> nodal[spring.unknown()] += spring.stiffness() * movements[spring.unknown()]);
    }

    private int point(@Nullable Fixity support) {
        double[] held = support == null ? new double[6] : support.toArray();
        for (int i = 0; i < held.length; i++) {
            unknown(frame.confines(GLOBAL.get(i % 3), i >= 3) ? Fixity.RIGID : held[i], i >= 3);
        }
        points++;
        return size - held.length;
    }

    private SegmentEnd joint(FrameBar bar, Bar.End end) {
        double[] fixity = end.fixity().toArray();
        List<Vector3> axes = List.of(bar.axes().x(), bar.axes().y(), bar.axes().z());
        int[] slips = new int[fixity.length];
        for (int i = 0; i < slips.length; i++) {
            slips[i] = fixity[i] == Fixity.RIGID || frame.confines(axes.get(i % 3), i >= 3)
                    ? -1
                    : unknown(fixity[i], i >= 3);
            if (slips[i] >= 0) {
                releases.add(new Release(slips[i], bar, end.node(), i));
            }
        }
        points += end.fixity().equals(Fixity.FIXED) ? 0 : 1;
        return new SegmentEnd(6 * frame.number(end.node()), bar.axes(), end.offset(), slips);
    }

    private int unknown(double stiffness, boolean rotation) {
        numbering.add(stiffness == Fixity.RIGID ? -1 : points);
        rotations.set(size, rotation);
        if (stiffness != 0 && stiffness != Fixity.RIGID) {
            springs.add(new Spring(size, stiffness));
        }
        return size++;
    }
}
