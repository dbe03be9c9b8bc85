package org.castella.engine.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.castella.engine.forces.LoadLevel;
import org.castella.engine.note.Note;
import org.castella.engine.note.Problems;
import org.castella.engine.structure.Combination;
import org.castella.engine.structure.Load;
import org.castella.engine.structure.Vector3;
import org.castella.engine.trace.Unit;

/** The structure's loads, checked and sorted into cases. */
final class Actions {
    /** Places of loads nearer than this, in mm, are one place. */
    private static final double SAME_PLACE = 0.01;
    /** A load may overrun its bar by this share of the length: files round their numbers. */
    private static final double OVERRUN = 1e-3;
    /** A component below this share of its load is rounding. */
    private static final double NEGLIGIBLE = 1e-4;

    private final Frame frame;
    private final Problems problems = new Problems();
    private final List<String> names;
    private final boolean split;
    private final List<CaseLoads> cases = new ArrayList<>();
    private final Map<String, FrameBar> bars = new HashMap<>();
    private final List<List<BarLoad>> onBars = new ArrayList<>();
    private final List<double[]> breaks = new ArrayList<>();
    private final Map<Integer, List<Note>> notes = new HashMap<>();

    /**
     * Sorts the loads of the named cases.
     *
     * @param split follow the cases with their horizontal parts, as cases of their own
     */
    Actions(Frame frame, List<String> names, boolean split) {
        this.frame = frame;
        this.names = names;
        this.split = split;
        for (int i = 0; i < (split ? 2 : 1) * names.size(); i++) {
            cases.add(new CaseLoads(names.get(i % names.size()), frame));
        }
        for (FrameBar bar : frame.bars()) {
            bars.put(bar.name(), bar);
            onBars.add(new ArrayList<>());
        }
        frame.structure().loads().stream()
                .filter(load -> names.contains(load.loadCase()))
                .forEach(this::sort);
        problems.stopOnErrors();
        frame.bars().forEach(this::place);
    }

    List<CaseLoads> cases() {
        return cases;
    }

    /** Where a bar's loads start, stop or act, its ends included. */
    double[] breaks(FrameBar bar) {
        return breaks.get(bar.index());
    }

    List<Note> notes(FrameMember member) {
        return notes.getOrDefault(member.index(), List.of());
    }

    /** A factor for each case, with the horizontal loads multiplied by the amplifier. */
    double[] factors(Combination combination, double amplifier) {
        double[] factors = new double[cases.size()];
        Arrays.setAll(
                factors,
                i -> combination.factors().getOrDefault(cases.get(i).name(), 0.0)
                        * (i < names.size() ? 1 : amplifier - 1));
        return factors;
    }

    Statics combined(FrameBar bar, double[] factors) {
        Statics sum = new Statics(breaks(bar));
        for (int i = 0; i < factors.length; i++) {
            Statics part = factors[i] == 0 ? null : cases.get(i).statics(bar);
            if (part != null) {
                sum.add(factors[i], part);
            }
        }
        return sum;
    }

    private void sort(Load load) {
        int index = names.indexOf(load.loadCase());
        if (load instanceof Load.Nodal nodal) {
            nodal(index, nodal);
        } else if (load instanceof Load.Point point) {
            bar(load, point.bar())
                    .filter(bar -> isOn(load, bar, point.x(), point.x()))
                    .ifPresent(bar -> {
                        Load.Direction axes =
                                point.direction() == Load.Direction.LOCAL ? point.direction() : Load.Direction.GLOBAL;
                        Vector3 force = global(bar, point.force(), axes);
                        add(
                                bar,
                                new BarLoad(
                                        index,
                                        bar.along(point.x()),
                                        bar.along(point.x()),
                                        force,
                                        force,
                                        global(bar, point.moment(), axes),
                                        point.level()));
                    });
        } else if (load instanceof Load.Spread spread) {
            bar(load, spread.bar()).ifPresent(bar -> spread(index, bar, spread));
        } else if (load instanceof Load.Temperature heat) {
            bar(load, heat.bar()).ifPresent(bar -> temperature(index, bar, heat));
        } else if (load instanceof Load.SelfWeight weight) {
            for (FrameBar bar : weight.bar().isEmpty()
                    ? frame.bars()
                    : bar(load, weight.bar()).stream().toList()) {
                Vector3 perLength = weight.factor().times(bar.owner().weight());
                add(
                        bar,
                        new BarLoad(index, bar.from(), bar.to(), perLength, perLength, Vector3.ZERO, LoadLevel.CENTRE));
                if (bar.owner().weight() == 0) {
                    leftOut(bar, "The self-weight", load, "its material has no density");
                }
            }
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
            cases.get(index + names.size()).add(frame.number(load.node()), level(load.force()), Vector3.ZERO);
        }
    }

    private void spread(int index, FrameBar bar, Load.Spread load) {
        double to = load.to() == Double.POSITIVE_INFINITY ? bar.length() : load.to();
        if (isOn(load, bar, load.from(), to) && to > load.from()) {
            Vector3 start = global(bar, load.start(), load.direction());
            Vector3 end = global(bar, load.end(), load.direction());
            add(
                    bar,
                    bar.span().reversed()
                            ? new BarLoad(
                                    index,
                                    bar.along(to),
                                    bar.along(load.from()),
                                    end,
                                    start,
                                    Vector3.ZERO,
                                    load.level())
                            : new BarLoad(
                                    index,
                                    bar.along(load.from()),
                                    bar.along(to),
                                    start,
                                    end,
                                    Vector3.ZERO,
                                    load.level()));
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
        cases.get(index).add(bar, new Strain(expansion * load.rise(), bar.span().turned() ? hogging : -hogging, 0));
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
                            level(load.start()),
                            level(load.end()),
                            Vector3.ZERO,
                            load.level()));
        }
    }

    private void place(FrameBar bar) {
        NavigableSet<Double> places = new TreeSet<>(List.of(bar.from(), bar.to()));
        List<BarLoad> snapped = onBars.get(bar.index()).stream()
                .map(load -> load.between(snap(load.from(), places), snap(load.to(), places)))
                .toList();
        double[] own = places.stream().mapToDouble(x -> x).toArray();
        breaks.add(own);
        snapped.forEach(load -> cases.get(load.loadCase()).add(bar, own, load));
    }

    private static double snap(double x, NavigableSet<Double> places) {
        double within = Math.max(places.first(), Math.min(places.last(), x));
        Double near = places.ceiling(within - SAME_PLACE);
        if (near != null && near <= within + SAME_PLACE) {
            return near;
        }
        places.add(within);
        return within;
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

    private static Vector3 level(Vector3 force) {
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
        problems.add(AnalysisNote.LOAD_NOT_APPLICABLE.note("A load of case " + loadCase + " " + why + "."));
    }

    private void leftOut(FrameBar bar, String what, Load load, String why) {
        notes.computeIfAbsent(bar.owner().index(), i -> new ArrayList<>())
                .add(AnalysisNote.LOAD_NOT_CARRIED.note(
                        what + " of case " + load.loadCase() + " is left out on this member: " + why + "."));
    }
}
