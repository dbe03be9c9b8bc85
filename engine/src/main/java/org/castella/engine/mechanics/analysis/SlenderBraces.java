package org.castella.engine.mechanics.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.mechanics.frame.BendingPlane;
import org.castella.engine.mechanics.frame.Frame;
import org.castella.engine.mechanics.frame.FrameBar;
import org.castella.engine.mechanics.frame.FrameMember;
import org.castella.engine.mechanics.frame.FrameMesh;
import org.castella.engine.mechanics.frame.FrameState;
import org.castella.engine.mechanics.frame.PinnedBrace;
import org.castella.engine.mechanics.solver.UpdatableCholesky;
import org.castella.engine.model.structure.Combination;

/** Finds the braces that are not said to be tension-only but can only act so: they bow aside, and a partner takes over. */
public final class SlenderBraces {
    /** Length over radius of gyration. From here a steel bar buckles below a seventh of its yield load, and recovers. */
    private static final double SLENDER = 250;

    /** A cross in a shallower panel, in mm, or of broader strips stands in for a web, as a Vierendeel model's does. */
    private static final double SHALLOWEST = 1500;

    private static final double FEWEST_WIDTHS = 10;

    /** The share of a brace's compression that its partners must take over as tension. */
    private static final double TAKEN_OVER = 0.25;

    /** A brace that takes over less than this share is no partner. */
    private static final double LEAST_SHARE = 0.02;

    /** The share of the work that stretches bars, where a brace that does not cross takes over. The rest bends them. */
    private static final double BY_STRETCHING = 0.5;

    private SlenderBraces() {}

    /** The bars of those braces, in the frame's order. */
    public static List<FrameBar> in(Frame frame, List<String> cases, List<Combination> combinations) {
        List<PinnedBrace> braces = PinnedBrace.in(frame);
        List<PinnedBrace> doubtful = braces.stream()
                .filter(brace -> isSlender(brace)
                        && !brace.bars().stream().allMatch(bar -> bar.bar().tensionOnly()))
                .toList();
        if (doubtful.isEmpty()) {
            return List.of();
        }
        LoadsByCase loads = new LoadsByCase(frame, cases, false);
        ElasticEquations elastic = new ElasticEquations(FrameMesh.whole(frame));
        SolvedCases solver = new SolvedCases(
                elastic, cases.size(), i -> elastic.solve(loads.cases().get(i)));
        double[] compression = new double[doubtful.size()];
        for (Combination combination : combinations) {
            FrameState state = solver.combined(loads.factors(combination, 1));
            Arrays.setAll(compression, i -> Math.max(compression[i], -force(solver, state, doubtful.get(i))));
        }
        BitSet found = new BitSet();
        for (int i = 0; i < compression.length; i++) {
            PinnedBrace brace = doubtful.get(i);
            if (compression[i] > brace.euler(frame)
                    && braces.stream().noneMatch(other -> other.crosses(brace) && other.gapTo(brace) < SHALLOWEST)) {
                withPartners(frame, brace, braces, solver)
                        .forEach(one -> one.bars().forEach(bar -> found.set(bar.index())));
            }
        }
        return found.stream()
                .mapToObj(frame.bars()::get)
                .filter(bar -> !bar.bar().tensionOnly())
                .toList();
    }

    /** The brace and the slender ones among its partners; none if too little of its load passes to partners. */
    private static List<PinnedBrace> withPartners(
            Frame frame, PinnedBrace brace, List<PinnedBrace> all, SolvedCases solver) {
        FrameState shed = solver.shortened(
                brace.bars(),
                brace.bars().stream()
                        .mapToDouble(bar -> bar.length() / brace.length())
                        .toArray());
        double own = force(solver, shed, brace);
        double stiffness = solver.mesh().segmentsOf(brace.bars().get(0)).get(0).axialStiffness();
        if (own <= UpdatableCholesky.SINGULAR * stiffness) {
            return List.of();
        }
        // In a Warren truss the shear of a lost diagonal passes through the chords' bending, not to another diagonal.
        boolean opposed = stretching(frame, solver, shed) >= BY_STRETCHING * own;
        List<PinnedBrace> partners = all.stream()
                .filter(other ->
                        other.bars().get(0).index() != brace.bars().get(0).index()
                                && force(solver, shed, other) > LEAST_SHARE * own
                                && ((opposed && isSlender(other)) || other.crosses(brace)))
                .toList();
        return partners.stream()
                                .mapToDouble(other -> force(solver, shed, other))
                                .sum()
                        < TAKEN_OVER * own
                ? List.of()
                : Stream.concat(Stream.of(brace), partners.stream().filter(SlenderBraces::isSlender))
                        .toList();
    }

    /** Twice the energy of the axial forces. After a shortening of 1, twice the whole energy is the brace's force. */
    private static double stretching(Frame frame, SolvedCases solver, FrameState shed) {
        return frame.bars().stream()
                .mapToDouble(bar -> Math.pow(shed.meanAxial(solver.mesh(), bar), 2)
                        * bar.length()
                        * bar.owner().parts().get(0).axial())
                .sum();
    }

    private static boolean isSlender(PinnedBrace brace) {
        return brace.slenderness() > SLENDER
                && brace.bars().stream()
                        .noneMatch(bar -> bar.owner().isHeldSideways() || brace.length() < FEWEST_WIDTHS * width(bar));
    }

    /** The width of a flat with the same greater radius of gyration as the bar. */
    private static double width(FrameBar bar) {
        FrameMember owner = bar.owner();
        return Math.sqrt(12
                * Math.max(owner.ei(BendingPlane.WEB), owner.ei(BendingPlane.LATERAL))
                * owner.parts().get(0).axial());
    }

    private static double force(SolvedCases solver, FrameState state, PinnedBrace brace) {
        return brace.bars().stream()
                        .mapToDouble(bar -> state.meanAxial(solver.mesh(), bar) * bar.length())
                        .sum()
                / brace.length();
    }
}
