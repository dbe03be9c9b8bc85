package org.castella.engine.mechanics.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.mechanics.frame.Frame;
import org.castella.engine.mechanics.frame.FrameBar;
import org.castella.engine.mechanics.frame.FrameMember;
import org.castella.engine.mechanics.frame.FreeStrain;
import org.castella.engine.mechanics.frame.MechanicsNote;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Vector3;

/** Checks each load, puts those on nodes and the temperatures into their cases, and lists the others by bar in global axes. */
final class LoadSorter {
    /** A load may overrun its bar by this share of the length: files round their numbers. */
    private static final double OVERRUN = 1e-3;
    /** A component below this share of its load is rounding. */
    private static final double NEGLIGIBLE = 1e-4;

    private final Frame frame;
    private final List<String> names;
    private final List<CaseLoads> cases;
    private final boolean split;
    private final Problems problems = new Problems();
    private final Map<String, FrameBar> bars = new HashMap<>();
    private final List<List<BarLoad>> onBars = new ArrayList<>();
    private final Map<Integer, List<Note>> notes = new HashMap<>();

    /** Where there are more cases than names, the further ones take the horizontal parts. */
    LoadSorter(Frame frame, List<String> names, List<CaseLoads> cases) {
        this.frame = frame;
        this.names = names;
        this.cases = cases;
        split = cases.size() > names.size();
        for (FrameBar bar : frame.bars()) {
            bars.put(bar.name(), bar);
            onBars.add(new ArrayList<>());
        }
        frame.structure().loads().forEach(this::sort);
        problems.stopOnErrors();
    }

    List<BarLoad> on(FrameBar bar) {
        return onBars.get(bar.index());
    }

    /** What was left out on a member. */
    List<Note> notes(FrameMember member) {
        return notes.getOrDefault(member.index(), List.of());
    }

    private void sort(Load load) {
        int index = names.indexOf(load.loadCase());
        if (load instanceof Load.Nodal nodal) {
            nodal(index, nodal);
        } else if (load instanceof Load.Point point) {
            bar(load, point.bar()).ifPresent(bar -> point(index, bar, point));
        } else if (load instanceof Load.Spread spread) {
            bar(load, spread.bar()).ifPresent(bar -> spread(index, bar, spread));
        } else if (load instanceof Load.Temperature heat) {
            bar(load, heat.bar()).ifPresent(bar -> temperature(index, bar, heat));
        } else if (load instanceof Load.SelfWeight weight) {
            if (weight.bar().isEmpty()) {
                frame.bars().forEach(bar -> selfWeight(index, bar, weight));
            } else {
                bar(load, weight.bar()).ifPresent(bar -> selfWeight(index, bar, weight));
            }
        }
    }

    private void point(int index, FrameBar bar, Load.Point load) {
        if (isOn(load, bar, load.x(), load.x())) {
            Load.Direction axes =
                    load.direction() == Load.Direction.LOCAL ? Load.Direction.LOCAL : Load.Direction.GLOBAL;
            Vector3 force = global(bar, load.force(), axes);
            double x = bar.along(load.x());
            add(bar, new BarLoad(index, x, x, force, force, global(bar, load.moment(), axes), load.level()));
        }
    }

    private void selfWeight(int index, FrameBar bar, Load.SelfWeight load) {
        Vector3 perLength = load.factor().times(bar.owner().weight());
        if (bar.bar().tensionOnly()) {
            // A tie sags, and does not carry its weight as a beam.
            Vector3 half = perLength.times(bar.length() / 2);
            for (Bar.End end : List.of(bar.first(), bar.last())) {
                nodal(index, new Load.Nodal(load.loadCase(), end.node(), half, Vector3.ZERO));
            }
        } else {
            add(bar, new BarLoad(index, bar.from(), bar.to(), perLength, perLength, Vector3.ZERO, LoadLevel.CENTRE));
        }
        if (bar.owner().weight() == 0) {
            leftOut(bar, "The self-weight", load, "its material has no density");
        }
    }

    private void nodal(int index, Load.Nodal load) {
        if (!frame.nodes().containsKey(load.node())) {
            refuse(load.loadCase(), "is on node " + load.node() + ", which no bar meets");
            return;
        }
        checkPlane(index, "node " + load.node(), load.force(), load.moment());
        cases.get(index).add(frame.number(load.node()), load.force(), load.moment());
        if (split) {
            cases.get(index + names.size()).add(frame.number(load.node()), horizontal(load.force()), Vector3.ZERO);
        }
    }

    private void spread(int index, FrameBar bar, Load.Spread load) {
        double to = load.to() == Double.POSITIVE_INFINITY ? bar.length() : load.to();
        if (isOn(load, bar, load.from(), to) && to > load.from()) {
            double first = bar.along(load.from());
            double last = bar.along(to);
            Vector3 start = global(bar, load.start(), load.direction());
            Vector3 end = global(bar, load.end(), load.direction());
            add(
                    bar,
                    bar.span().reversed()
                            ? new BarLoad(index, last, first, end, start, Vector3.ZERO, load.level())
                            : new BarLoad(index, first, last, start, end, Vector3.ZERO, load.level()));
        }
    }

    private void temperature(int index, FrameBar bar, Load.Temperature load) {
        double expansion = bar.owner().member().material().thermalExpansion();
        double depth = bar.owner().member().section().depth();
        if (expansion == 0 || (load.difference() != 0 && depth == 0)) {
            leftOut(
                    bar,
                    "The temperature",
                    load,
                    expansion == 0 ? "its material has no coefficient of expansion" : "its section has no depth");
        }
        double hogging = depth == 0 ? 0 : expansion * load.difference() / depth;
        cases.get(index)
                .add(bar, new FreeStrain(expansion * load.rise(), bar.span().turned() ? hogging : -hogging, 0));
    }

    private void add(FrameBar bar, BarLoad load) {
        checkPlane(load.loadCase(), "bar " + bar.name(), load.start(), load.moment());
        checkPlane(load.loadCase(), "bar " + bar.name(), load.end(), load.moment());
        onBars.get(bar.index()).add(load);
        if (split) {
            onBars.get(bar.index())
                    .add(new BarLoad(
                            load.loadCase() + names.size(),
                            load.from(),
                            load.to(),
                            horizontal(load.start()),
                            horizontal(load.end()),
                            Vector3.ZERO,
                            load.level()));
        }
    }

    private static Vector3 global(FrameBar bar, Vector3 load, Load.Direction direction) {
        Vector3 x = bar.axes().x();
        return switch (direction) {
            case GLOBAL -> load;
            case LOCAL -> bar.fromOwnAxes(load);
            case PROJECTED ->
                new Vector3(
                        load.x() * Math.hypot(x.y(), x.z()),
                        load.y() * Math.hypot(x.x(), x.z()),
                        load.z() * Math.hypot(x.x(), x.y()));
        };
    }

    private static Vector3 horizontal(Vector3 force) {
        return new Vector3(force.x(), force.y(), 0);
    }

    private Optional<FrameBar> bar(Load load, String name) {
        if (!bars.containsKey(name)) {
            refuse(load.loadCase(), "is on bar " + name + ", which the model does not have");
        }
        return Optional.ofNullable(bars.get(name));
    }

    private boolean isOn(Load load, FrameBar bar, double from, double to) {
        boolean on = from <= to && from >= -OVERRUN * bar.length() && to <= (1 + OVERRUN) * bar.length();
        if (!on) {
            refuse(
                    load.loadCase(),
                    (from == to ? "is at " : "runs from " + Unit.MM.text(from) + " to ") + Unit.MM.text(to) + " on bar "
                            + bar.name() + ", which is " + Unit.MM.text(bar.length()) + " long");
        }
        return on;
    }

    private void checkPlane(int index, String where, Vector3 force, Vector3 moment) {
        if (!Double.isFinite(force.length() + moment.length())) {
            refuse(names.get(index), "on " + where + " is not a finite number");
        } else if (Math.abs(force.dot(frame.normal())) > NEGLIGIBLE * force.length()
                || moment.cross(frame.normal()).length() > NEGLIGIBLE * moment.length()) {
            refuse(
                    names.get(index),
                    "on " + where + " acts out of the frame's plane "
                            + frame.structure().plane() + ", where a plane frame cannot carry it");
        }
    }

    private void refuse(String loadCase, String why) {
        problems.add(MechanicsNote.LOAD_NOT_APPLICABLE.note("A load of case " + loadCase + " " + why + "."));
    }

    private void leftOut(FrameBar bar, String what, Load load, String why) {
        notes.computeIfAbsent(bar.owner().index(), i -> new ArrayList<>())
                .add(MechanicsNote.LOAD_NOT_CARRIED.note(
                        what + " of case " + load.loadCase() + " is left out on this member: " + why + "."));
    }
}
