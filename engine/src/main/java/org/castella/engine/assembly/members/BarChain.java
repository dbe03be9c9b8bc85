package org.castella.engine.assembly.members;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/**
 * Bars laid end to end as one member. Its top flange is the upper one; where neither is, as in a column, it is on the
 * first bar's +z side.
 *
 * @param startNode empty when not known, as is the end node
 * @param up towards the top flange; meaningful only where the nodes are placed
 * @param notes errors among them mean that the bars make no member
 */
public record BarChain(List<BarSpan> spans, String startNode, String endNode, Vector3 up, List<Note> notes) {
    /** A web that leans less than this from the horizontal has no upper flange. */
    private static final double LEVEL_WEB = 0.05;

    private static final double STRAIGHT = Math.cos(Math.toRadians(3));

    /** The bars must be in the structure. A bar of unknown length gets a span of zero. */
    public static BarChain of(Structure structure, List<String> names) {
        return of(structure, names, 0);
    }

    /** As above; a lone bar of unknown length gets the given one. */
    static BarChain of(Structure structure, List<String> names, double statedLength) {
        List<Bar> bars = names.stream().map(structure::bar).toList();
        List<Note> notes = new ArrayList<>();
        boolean[] reversed = directions(bars, notes);
        boolean placed = bars.stream().allMatch(bar -> structure.line(bar).isPresent());
        List<BarSpan> spans = new ArrayList<>();
        Vector3 along = Vector3.X;
        Vector3 up = Vector3.Z;
        double start = 0;
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            double sense = reversed[i] ? -1 : 1;
            Axes axes = placed ? structure.axes(bar).orElseThrow() : Axes.of(Vector3.X.times(sense), bar.gamma());
            if (i == 0) {
                along = axes.x().times(sense);
                up = axes.z().times(axes.z().z() < -LEVEL_WEB ? -1 : 1);
            } else if (axes.x().dot(along) * sense < STRAIGHT
                    || Math.abs(axes.z().dot(up)) < STRAIGHT) {
                notes.add(AssemblyNote.MEMBER_NOT_STRAIGHT.note(
                        "Bar " + bar.name() + " or its web turns more than 3° from bar " + names.get(0) + "."));
            }
            double length = structure.length(bar) == 0 && bars.size() == 1 ? statedLength : structure.length(bar);
            spans.add(
                    new BarSpan(bar.name(), start, length, reversed[i], axes.z().dot(up) < 0));
            start += length;
        }
        int last = bars.size() - 1;
        return new BarChain(spans, far(bars.get(0), !reversed[0]), far(bars.get(last), reversed[last]), up, notes);
    }

    /** Zero unless every bar's is known. */
    public double length() {
        return spans.stream().allMatch(span -> span.length() > 0)
                ? spans.stream().mapToDouble(BarSpan::length).sum()
                : 0;
    }

    private static boolean[] directions(List<Bar> bars, List<Note> notes) {
        boolean[] reversed = new boolean[bars.size()];
        if (bars.size() == 1) {
            return reversed;
        }
        if (bars.stream()
                .anyMatch(
                        bar -> bar.start().node().isEmpty() || bar.end().node().isEmpty())) {
            notes.add(
                    AssemblyNote.DIRECTIONS_ASSUMED.note(
                            "The inputs do not give the bars' nodes; each bar is taken to run from the member's start towards its end."));
            return reversed;
        }
        reversed[0] = !touches(bars.get(1), bars.get(0).end().node());
        for (int i = 1; i < bars.size(); i++) {
            String node = far(bars.get(i - 1), reversed[i - 1]);
            if (!touches(bars.get(i), node)) {
                notes.add(AssemblyNote.BARS_NOT_JOINED.note("Bar " + bars.get(i).name() + " does not go on from bar "
                        + bars.get(i - 1).name() + "."));
                break;
            }
            reversed[i] = !bars.get(i).start().node().equals(node);
        }
        return reversed;
    }

    private static boolean touches(Bar bar, String node) {
        return bar.start().node().equals(node) || bar.end().node().equals(node);
    }

    private static String far(Bar bar, boolean reversed) {
        return (reversed ? bar.start() : bar.end()).node();
    }
}
