package org.castella.engine.assembly.runs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.assembly.members.AssemblyNote;
import org.castella.engine.assembly.runs.lines.BarLine;
import org.castella.engine.assembly.runs.lines.ConnectedStructure;
import org.castella.engine.assembly.runs.lines.ForcesByBar;
import org.castella.engine.assembly.runs.lines.RunOnLine;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.mechanics.frame.BendingPlane;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.Run;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.structure.Bar;

/**
 * Gives each member of a run its restraints, its run, and the notes that say what was found.
 *
 * @param hasPlaces whether the nodes have coordinates
 * @param loneEnd gives any doubt about an end of the line, from the end's number and the words that name it
 */
record RunRemarks(
        ConnectedStructure connected,
        RunOnLine placed,
        boolean hasPlaces,
        BiFunction<Integer, String, Optional<Note>> loneEnd) {
    LoadedMember member(Run.Part part) {
        Run run = placed.run();
        int first = nodeAt(part.start());
        int last = nodeAt(part.end());
        List<Note> notes = new ArrayList<>();
        if (run.parts().size() > 1) {
            notes.add(
                    RunNote.CHECKED_AS_RUN.note("Buckling, deflection and loads on the web are judged on the whole run "
                            + run.name() + ", " + Unit.MM.text(run.length()) + " long."));
        }
        for (int node : new int[] {first, last}) {
            if (node == 0 || node == run.nodes().size() - 1) {
                atEnd(part, node, (node == first) != part.reversed()).ifPresent(notes::add);
            }
        }
        overhang(part).ifPresent(notes::add);
        if (part.member().design().deflectionLimit() > 0 && (turnsUnseen(true) || turnsUnseen(false))) {
            notes.add(
                    RunNote.ROOT_NOT_SHOWN.note(
                            "It is a cantilever, and the inputs do not show how far its root turns, which adds to its deflection."));
        }
        if (part.member().design().deflectionLimit() > 0
                && IntStream.range(placed.from() + 1, placed.to()).anyMatch(this::movesUnseen)) {
            notes.add(
                    RunNote.DEFLECTION_NEEDS_NODES.note(
                            "By its forces it has a hinge or is a truss's chord, and the inputs lack the geometry from which its deflection follows."));
        }
        if (hasPlaces && isBareOutOfFrame(part, first, last)) {
            notes.add(
                    RunNote.HELD_OUT_OF_PLANE.note(
                            "Out of the frame's plane, supports and the corners where members end are taken as held. A node inside a member, a ridge too, is held only as is typed."));
        }
        Member member = part.member().withRestraints(RunRestraints.ofPart(run, part, first, last));
        return part.loaded()
                .withMember(part.loaded().loadings().isEmpty() ? member : member.noting(notes))
                .withRun(run);
    }

    /** Whether a part has a joint or a crank that looks as if it held it out of a plane frame, but does not. */
    private boolean isBareOutOfFrame(Run.Part part, int first, int last) {
        BarLine line = placed.line();
        return connected.planesOutOfFrame(placed).stream()
                .anyMatch(plane -> IntStream.range(
                                Math.max(1, first),
                                Math.min(last + 1, placed.run().nodes().size() - 1))
                        .filter(node -> line.isCranked(placed.from() + node)
                                || !connected
                                        .crossing(line, placed.from() + node)
                                        .isEmpty())
                        .anyMatch(node -> !placed.isHeld(node, plane)
                                && (!part.member().restraints().stated() || placed.isHeld(node, BendingPlane.WEB))));
    }

    /** Whether one end is the root of a cantilever, of which neither the export nor the user says what holds it. */
    private boolean turnsUnseen(boolean atStart) {
        List<Run.Node> nodes = placed.run().nodes();
        Run.Node root = nodes.get(atStart ? 0 : nodes.size() - 1);
        BarLine line = placed.line();
        BarLine.Link link = line.leg(atStart ? placed.from() : placed.to() - 1).link();
        return root.hold().inPlane()
                && !nodes.get(atStart ? nodes.size() - 1 : 0).hold().inPlane()
                && !line.isUpright()
                && link.entry().typedEnd(atStart != link.reversed()) == null
                && (hasPlaces
                        ? connected.assumed().contains(root.name())
                        : !root.name().isEmpty() && !connected.isSupported(root.name()))
                && !connected
                        .forces()
                        .hasNoMoment(
                                line.leg(atStart ? placed.from() : placed.to() - 1)
                                        .bar(),
                                root.name());
    }

    /** Whether a node's fall does not follow from the run's own bending, and nothing in the inputs gives it. */
    private boolean movesUnseen(int node) {
        BarLine line = placed.line();
        Bar before = line.leg(node - 1).bar();
        Bar after = line.leg(node).bar();
        String name = line.name(node);
        ForcesByBar forces = connected.forces();
        if (hasPlaces) {
            return connected.assumed().contains(name)
                    && forces.isChordLike(before)
                    && forces.isChordLike(after)
                    && !line.isUpright()
                    && !connected.continuity().passes(before, after, name, Component.N);
        }
        return forces.showHinge(before, after, name)
                ? connected.continuity().passesShear(line, node)
                : connected.continuity().isPanelPoint(line, node);
    }

    private int nodeAt(double x) {
        List<Run.Node> nodes = placed.run().nodes();
        return IntStream.range(0, nodes.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(nodes.get(i).x() - x)))
                .orElseThrow();
    }

    private Optional<Note> atEnd(Run.Part part, int node, boolean isStart) {
        BarLine line = placed.line();
        int inLine = placed.from() + node;
        Run.Node end = placed.run().nodes().get(node);
        Bar own = line.leg(node == 0 ? inLine : inLine - 1).bar();
        if (!line.isEnd(inLine)
                || connected.forces().entry(own).typedEnd(isStart) != null
                || part.loaded().loadings().isEmpty()) {
            return Optional.empty();
        }
        String which =
                "Its " + (isStart ? "start" : "end") + (end.name().isEmpty() ? "" : ", node " + end.name() + ",");
        List<Bar> others = connected.connections().barsAt(end.name()).stream()
                .filter(bar -> !line.has(bar))
                .toList();
        if (end.end() == Restraints.End.FREE) {
            String held = end.hold().directions();
            return Optional.of(AssemblyNote.FREE_END.note(which
                    + (others.isEmpty()
                            ? " meets no other bar and no support: it is taken as a cantilever's tip."
                            : held.isEmpty()
                                    ? " meets no support, and no bar that holds it: it is taken as a cantilever's tip."
                                    : " is held only " + held + ".")));
        }
        if (!hasPlaces
                && others.size() == 1
                && others.get(0).section().equals(own.section())
                && !connected.isSupported(end.name())) {
            return Optional.of(AssemblyNote.MEMBER_CONTINUES.note(which + " is taken as held, though only bar "
                    + others.get(0).name() + " goes on from it."));
        }
        return loneEnd.apply(inLine, which);
    }

    private Optional<Note> overhang(Run.Part part) {
        List<Run.Node> nodes = placed.run().nodes();
        List<Run.Node> full =
                nodes.stream().filter(node -> node.hold().isFull()).toList();
        if (full.isEmpty()) {
            return Optional.empty();
        }
        List<String> places = Stream.of(full.get(0), full.get(full.size() - 1))
                .filter(node ->
                        (node.equals(full.get(0)) && !nodes.get(0).hold().inPlane())
                                || (node.equals(full.get(full.size() - 1))
                                        && !nodes.get(nodes.size() - 1).hold().inPlane()))
                .map(Run.Node::x)
                .filter(x -> x > 0
                        && x < placed.run().length()
                        && x > part.start() - Restraints.SAME_PLACE
                        && x < part.end() + Restraints.SAME_PLACE)
                .map(x -> Unit.MM.text(part.own(x)))
                .distinct()
                .toList();
        return places.isEmpty()
                ? Optional.empty()
                : Optional.of(AssemblyNote.OVERHANG.note("It overhangs at x = " + Spelling.listed(places)
                        + ", and is taken as held there against sideways movement and twist."));
    }
}
