package org.castella.engine.mechanics.frame;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.model.structure.Fixity;

/** Tells a mechanism from a freedom that moves nothing, such as a truss node's rotation or a bar's spin. */
public final class Mechanisms {
    /** A movement below this share of the largest is none. */
    private static final double STILL = 1e-4;

    private Mechanisms() {}

    /** Throws if a movement that costs no energy shifts a node or swings a bar. */
    public static void check(FrameMesh mesh, double[] free) {
        Frame frame = mesh.frame();
        double least = 0;
        for (int i = 0; i < free.length; i++) {
            least = Math.max(least, STILL * Math.abs(free[i]) * (mesh.isRotation(i) ? frame.size() : 1));
        }
        int worst = -1;
        for (int i = 0; i < 6 * frame.nodes().size(); i++) {
            if (!mesh.isRotation(i) && Math.abs(free[i]) > (worst < 0 ? least : (1 + STILL) * Math.abs(free[worst]))) {
                worst = i;
            }
        }
        if (worst >= 0) {
            throw new InputException(Stream.concat(floating(frame).stream(), Stream.of(note(freedom(mesh, worst))))
                    .toList());
        }
        for (FrameMesh.Release release : mesh.releases()) {
            if (release.movement() < 3 && Math.abs(free[release.unknown()]) > least) {
                throw refusal(freedom(mesh, release.unknown()));
            }
        }
        for (BarSegment segment : mesh.segments()) {
            for (BendingPlane plane : BendingPlane.BOTH) {
                double swing = segment.end().movement(plane.movement(), free)
                        - segment.start().movement(plane.movement(), free);
                if (Math.abs(swing) / segment.length() * frame.size() > 10 * least) {
                    throw refusal("bar " + segment.bar().name() + " can swing along its own "
                            + (plane == BendingPlane.WEB ? "z" : "y") + " axis on the offsets from its nodes");
                }
            }
        }
    }

    /** Names the bars from which no path leads to a support, as when an export leaves out its rigid links. */
    private static Optional<Note> floating(Frame frame) {
        Set<String> held = new HashSet<>(frame.structure().supports().keySet());
        held.removeIf(node -> Arrays.stream(frame.structure()
                        .supports()
                        .getOrDefault(node, Fixity.FIXED)
                        .toArray())
                .allMatch(k -> k == 0));
        Deque<String> waiting = new ArrayDeque<>(held);
        while (!waiting.isEmpty()) {
            frame.barsAt(waiting.pop()).stream()
                    .flatMap(bar -> Stream.of(bar.first().node(), bar.last().node()))
                    .filter(held::add)
                    .forEach(waiting::add);
        }
        List<String> loose = frame.bars().stream()
                .filter(bar -> !held.contains(bar.first().node()))
                .map(FrameBar::name)
                .toList();
        return loose.isEmpty()
                ? Optional.empty()
                : Optional.of(MechanicsNote.BARS_UNSUPPORTED.note(
                        "No support, and no bar that leads to one, holds " + Spelling.listed(loose) + "."));
    }

    /** Says in words what an unknown lets move. */
    public static String freedom(FrameMesh mesh, int unknown) {
        if (unknown < 6 * mesh.frame().nodes().size()) {
            String node = List.copyOf(mesh.frame().nodes().keySet()).get(unknown / 6);
            return "node " + node + (mesh.isRotation(unknown) ? " can turn about " : " can move along ")
                    + "XYZ".charAt(unknown % 3);
        }
        return mesh.releases().stream()
                .filter(release -> release.unknown() == unknown)
                .findFirst()
                .map(r -> "bar " + r.bar().name() + (r.movement() < 3 ? " can slide along" : " can turn about")
                        + " its own " + "xyz".charAt(r.movement() % 3) + " axis at node " + r.node())
                .orElse("a bar can spin or move between its nodes");
    }

    public static InputException refusal(String freedom) {
        return new InputException(note(freedom));
    }

    private static Note note(String freedom) {
        return MechanicsNote.MECHANISM.note("The frame is a mechanism: " + freedom + " with nothing to resist it.");
    }
}
