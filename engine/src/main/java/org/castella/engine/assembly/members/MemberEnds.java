package org.castella.engine.assembly.members;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.RestraintLayout;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Vector3;

/** Looks for ends that are not held as the checks assume: a cantilever's tip, or a node in the middle of a beam. */
public final class MemberEnds {
    /** An end force below this share of the member's largest is none. */
    private static final double NONE = 0.01;

    private static final double LEAST_MOMENT = 1e5;

    private final Joints joints;
    private final Assembler.Assembled assembled;
    private final List<ForceDiagram> bent;
    /** The analysis was ours, so no bar and no support is missing. */
    private final boolean isWhole;

    private final List<Note> notes = new ArrayList<>();

    private MemberEnds(Joints joints, Assembler.Assembled assembled, List<Loading> loadings) {
        this.joints = joints;
        this.assembled = assembled;
        this.isWhole = loadings.stream().noneMatch(loading -> loading.origin() == Loading.Origin.IMPORTED);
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
        Restraints found = ends.overSupports(restraints.withEnds(start, end));
        return new LoadedMember(
                loaded.member().withRestraints(found).noting(ends.notes), loaded.loadings(), loaded.effects());
    }

    private Restraints.End at(String node, String farNode, boolean isStart) {
        List<BarSpan> spans = assembled.member().bars();
        Bar own =
                joints.structure().bar(spans.get(isStart ? 0 : spans.size() - 1).bar());
        List<Bar> others = joints.barsAt(node).stream()
                .filter(bar -> !bar.name().equals(own.name()))
                .toList();
        String which = "Its " + (isStart ? "start" : "end") + (node.isEmpty() ? "" : ", node " + node + ",");
        if (joints.structure().supports().containsKey(node)) {
            return Restraints.End.HELD;
        }
        boolean loose = joints.isLoose(node) && others.stream().allMatch(bar -> joints.hangsFrom(bar, node));
        boolean free = others.isEmpty() ? isWhole || isTip(node, isStart) : isWhole && loose;
        List<Bar> onward = others.stream()
                .filter(bar -> joints.inLine(own, bar) || !(isWhole && joints.hangsFrom(bar, node)))
                .toList();
        if (onward.size() == 1 && joints.inLine(own, onward.get(0))) {
            notes.add(AssemblyNote.MEMBER_CONTINUES.note(which + " is taken as " + (free ? "free" : "held")
                    + ", though only bar " + onward.get(0).name() + " goes on from it."));
        } else if (free) {
            notes.add(AssemblyNote.FREE_END.note(which
                    + (others.isEmpty()
                            ? " meets no other bar and no support"
                            : " meets no support, and only bars that hang from it")
                    + ": it is taken as a cantilever's tip."));
        } else if (others.isEmpty() && !isFoot(node, farNode) && looksLikeTip(isStart)) {
            notes.add(AssemblyNote.MAYBE_CANTILEVER.note(
                    which + " is taken as held, but its forces are also those of a cantilever's tip."));
        } else if (loose || (others.isEmpty() && isFoot(farNode, node))) {
            notes.add(AssemblyNote.MAYBE_CANTILEVER.note(
                    which + " is taken as held, but the inputs show nothing that holds it."));
        }
        return free ? Restraints.End.FREE : Restraints.End.HELD;
    }

    /** An export may lack the bar that holds a lone end, so its forces must be those of a tip as well. */
    private boolean isTip(String node, boolean isStart) {
        boolean supportsKnown =
                !node.isEmpty() && !joints.structure().supports().isEmpty();
        return vanishes(Component.MY, isStart)
                && growsFrom(isStart)
                && (supportsKnown || (!bent.isEmpty() && vanishes(Component.VZ, isStart)));
    }

    private boolean looksLikeTip(boolean isStart) {
        return !bent.isEmpty()
                && vanishes(Component.MY, isStart)
                && (growsFrom(isStart) || vanishes(Component.VZ, isStart));
    }

    /** An overhang is held where it passes over its support, as the end of a member would be. */
    private Restraints overSupports(Restraints restraints) {
        OptionalDouble first =
                restraints.start() == Restraints.End.FREE ? supportNearest(true) : OptionalDouble.empty();
        OptionalDouble last = restraints.end() == Restraints.End.FREE ? supportNearest(false) : OptionalDouble.empty();
        List<Double> added = DoubleStream.concat(first.stream(), last.stream())
                .distinct()
                .boxed()
                .toList();
        if (added.isEmpty()) {
            return restraints;
        }
        notes.add(AssemblyNote.OVERHANG.note("It overhangs at x = "
                + Spelling.listed(added.stream().map(Unit.MM::text).toList())
                + ", and is taken as held there against sideways movement and twist."));
        double length = assembled.member().length();
        UnaryOperator<Restraints.Flange> held = flange -> new Restraints.Flange(
                flange.continuous(),
                Stream.concat(flange.at().stream(), added.stream()).toList());
        return new Restraints(
                held.apply(restraints.top()),
                held.apply(restraints.bottom()),
                restraints.start(),
                restraints.end(),
                restraints.stated(),
                first.orElse(0) + length - last.orElse(length));
    }

    /** Of the nodes within the member that have a support, or another bar that does not just hang there. */
    private OptionalDouble supportNearest(boolean isStart) {
        DoubleStream places = assembled.member().bars().stream()
                .skip(1)
                .filter(span -> {
                    String node = joints.nodeAtStart(span);
                    return joints.structure().supports().containsKey(node)
                            || (!joints.isLoose(node)
                                    && joints.barsAt(node).stream()
                                            .anyMatch(bar -> !joints.hangsFrom(bar, node)
                                                    && assembled.member().bars().stream()
                                                            .noneMatch(own ->
                                                                    own.bar().equals(bar.name()))));
                })
                .mapToDouble(BarSpan::start);
        return isStart ? places.min() : places.max();
    }

    /** The lower end of a column stands on the ground. */
    private boolean isFoot(String node, String farNode) {
        Vector3 here = joints.structure().nodes().get(node);
        Vector3 there = joints.structure().nodes().get(farNode);
        return here != null && there != null && there.minus(here).unit().z() > Math.sqrt(0.5);
    }

    private boolean vanishes(Component component, boolean isStart) {
        return bent.stream()
                .allMatch(diagram -> Math.abs(component.of(diagram.at(isStart ? 0 : diagram.length())))
                        <= NONE * Math.abs(diagram.peak(component).value()));
    }

    /** Whether the moment is greatest at the nearest support, or else at the other end, and keeps its sign on the way. */
    private boolean growsFrom(boolean isStart) {
        double length = assembled.member().length();
        double tip = isStart ? 0 : length;
        return DoubleStream.concat(supportNearest(isStart).stream(), DoubleStream.of(length - tip))
                .anyMatch(root -> bent.stream().allMatch(diagram -> grows(diagram, tip, root)));
    }

    private static boolean grows(ForceDiagram diagram, double tip, double root) {
        double from = Math.min(tip, root);
        double to = Math.max(tip, root);
        double peak = diagram.peak(Component.MY, from, to).value();
        double slack = NONE * Math.abs(diagram.peak(Component.MY).value());
        return Math.abs(diagram.at(root).my()) >= Math.abs(peak) - slack
                && Arrays.stream(diagram.stations())
                        .filter(x -> x > from && x < to)
                        .allMatch(x -> Math.signum(peak) * diagram.at(x).my() >= -slack);
    }
}
