package org.castella.engine.mechanics.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.castella.engine.base.note.Note;
import org.castella.engine.mechanics.frame.BarStatics;
import org.castella.engine.mechanics.frame.Frame;
import org.castella.engine.mechanics.frame.FrameBar;
import org.castella.engine.mechanics.frame.FrameMember;
import org.castella.engine.model.structure.Combination;

/** The structure's loads, checked and sorted into cases. */
public final class LoadsByCase {
    /** Places of loads nearer than this, in mm, are one place. */
    private static final double SAME_PLACE = 0.01;

    private final List<String> names;
    private final List<CaseLoads> cases = new ArrayList<>();
    private final List<double[]> breaks = new ArrayList<>();
    private final LoadSorter sorted;

    /**
     * Sorts the loads of the named cases.
     *
     * @param split follow the cases with their horizontal parts, as cases of their own
     */
    public LoadsByCase(Frame frame, List<String> names, boolean split) {

        this.names = names;

        for (int i = 0; i < (split ? 2 : 1) * names.size(); i++) {
            cases.add(new CaseLoads(names.get(i % names.size()), frame));
        }
        sorted = new LoadSorter(frame, names, cases);
        frame.bars().forEach(this::place);
    }

    public List<CaseLoads> cases() {
        return cases;
    }

    /** Where a bar's loads start, stop or act, its ends included. */
    double[] breaks(FrameBar bar) {
        return breaks.get(bar.index());
    }

    public List<Note> notes(FrameMember member) {
        return sorted.notes(member);
    }

    /** A factor for each case, with the horizontal loads multiplied by the amplifier. */
    public double[] factors(Combination combination, double amplifier) {
        double[] factors = new double[cases.size()];
        Arrays.setAll(
                factors,
                i -> combination.factors().getOrDefault(cases.get(i).name(), 0.0)
                        * (i < names.size() ? 1 : amplifier - 1));
        return factors;
    }

    BarStatics combined(FrameBar bar, double[] factors) {
        BarStatics sum = new BarStatics(breaks(bar));
        for (int i = 0; i < factors.length; i++) {
            BarStatics part = factors[i] == 0 ? null : cases.get(i).statics(bar);
            if (part != null) {
                sum.add(factors[i], part);
            }
        }
        return sum;
    }

    private void place(FrameBar bar) {
        NavigableSet<Double> places = new TreeSet<>(List.of(bar.from(), bar.to()));
        List<BarLoad> snapped = sorted.on(bar).stream()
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
}
