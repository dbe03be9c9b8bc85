package org.castella.engine.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.castella.engine.forces.Component;
import org.castella.engine.forces.ForceDiagram;
import org.castella.engine.forces.Loading;
import org.castella.engine.member.BarSpan;
import org.castella.engine.member.Restraints;
import org.castella.engine.model.LoadedMember;
import org.castella.engine.model.RestraintLayout;
import org.castella.engine.note.Note;
import org.castella.engine.structure.Bar;
import org.castella.engine.structure.Line;
import org.castella.engine.structure.Structure;
import org.castella.engine.structure.Vector3;

/** Looks for ends that are not held as the checks assume: a cantilever's tip, or a node in the middle of a beam. */
public final class MemberEnds {
    /** An end force below this share of the member's largest is none. */
    private static final double NONE = 0.01;

    private static final double LEAST_MOMENT = 1e5;
    private static final double STRAIGHT = Math.cos(Math.toRadians(3));

    private final Joints joints;
    private final Assembler.Assembled assembled;
    private final List<ForceDiagram> bent;
    private final List<Note> notes = new ArrayList<>();

    private MemberEnds(Joints joints, Assembler.Assembled assembled, List<Loading> loadings) {
        this.joints = joints;
        this.assembled = assembled;
        this.bent = loadings.stream()
                .map(Loading::diagram)
                .filter(diagram -> Math.abs(diagram.peak(Component.MY).value()) > LEAST_MOMENT)
                .toList();
    }

    /** The member with its free ends marked. What the user stated stands. */
    public static LoadedMember examine(LoadedMember loaded, Assembler.Assembled assembled, Joints joints) {
        Chain chain = assembled.chain();
        if (chain == null || loaded.loadings().isEmpty()) {
            return loaded;
        }
        MemberEnds ends = new MemberEnds(joints, assembled, loaded.loadings());
        RestraintLayout stated = assembled.description().restraints();
        Restraints restraints = loaded.member().restraints();
        Restraints.End start = stated != null && stated.start() != null
                ? restraints.start()
                : ends.at(chain.startNode(), chain.endNode(), true);
        Restraints.End end = stated != null && stated.end() != null
                ? restraints.end()
                : ends.at(chain.endNode(), chain.startNode(), false);
        return new LoadedMember(
                loaded.member().withRestraints(restraints.withEnds(start, end)).noting(ends.notes),
                loaded.loadings(),
                loaded.effects());
    }

    private Restraints.End at(String node, String farNode, boolean isStart) {
        Structure structure = joints.structure();
        List<BarSpan> spans = assembled.member().bars();
        Bar own = structure.bar(spans.get(isStart ? 0 : spans.size() - 1).bar());
        List<Bar> others = joints.barsAt(node).stream()
                .filter(bar -> !bar.name().equals(own.name()))
                .toList();
        String which = "Its " + (isStart ? "start" : "end") + (node.isEmpty() ? "" : ", node " + node + ",");
        double x = isStart ? 0 : assembled.member().length();
        if (structure.supports().containsKey(node)) {
            return Restraints.End.HELD;
        }
        if (others.size() == 1 && continues(own, others.get(0))) {
            notes.add(AssemblyNote.MEMBER_CONTINUES.note(which + " is taken as held, though only bar "
                    + others.get(0).name() + " goes on from it."));
        } else if (others.isEmpty() && bent.stream().allMatch(diagram -> vanishes(diagram, Component.MY, x))) {
            boolean analysed = !node.isEmpty()
                    && !structure.supports().isEmpty()
                    && (bent.isEmpty() || bent.stream().allMatch(diagram -> growsFrom(diagram, x)));
            if (analysed
                    || (!bent.isEmpty()
                            && bent.stream()
                                    .allMatch(
                                            diagram -> vanishes(diagram, Component.VZ, x) && growsFrom(diagram, x)))) {
                notes.add(AssemblyNote.FREE_END.note(
                        which + " meets no other bar and no support: it is taken as a cantilever's tip."));
                return Restraints.End.FREE;
            }
            if (!bent.isEmpty() && !isFoot(node, farNode) && bent.stream().allMatch(diagram -> growsFrom(diagram, x))) {
                notes.add(AssemblyNote.MAYBE_CANTILEVER.note(
                        which + " is taken as held, but its forces are also those of a cantilever's tip."));
            }
        }
        return Restraints.End.HELD;
    }

    private boolean continues(Bar own, Bar other) {
        Optional<Line> line = joints.structure().line(own);
        Optional<Line> next = joints.structure().line(other);
        return (line.isPresent() && next.isPresent())
                ? Math.abs(line.get().direction().dot(next.get().direction())) > STRAIGHT
                : own.section().equals(other.section());
    }

    /** The lower end of a column stands on the ground. */
    private boolean isFoot(String node, String farNode) {
        Vector3 here = joints.structure().nodes().get(node);
        Vector3 there = joints.structure().nodes().get(farNode);
        return here != null && there != null && there.minus(here).unit().z() > Math.sqrt(0.5);
    }

    private static boolean vanishes(ForceDiagram diagram, Component component, double x) {
        return Math.abs(component.of(diagram.at(x)))
                <= NONE * Math.abs(diagram.peak(component).value());
    }

    /** Whether the moment is greatest at the other end, and keeps its sign on the way. */
    private static boolean growsFrom(ForceDiagram diagram, double x) {
        double peak = Math.abs(diagram.peak(Component.MY).value());
        double opposite = Math.min(
                diagram.highest(Component.MY).value(),
                -diagram.lowest(Component.MY).value());
        return Math.abs(diagram.at(diagram.length() - x).my()) >= (1 - NONE) * peak && opposite <= NONE * peak;
    }
}
