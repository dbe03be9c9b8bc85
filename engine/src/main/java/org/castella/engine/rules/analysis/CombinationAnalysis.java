package org.castella.engine.rules.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.base.settings.Factors;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.base.trace.Working;
import org.castella.engine.mechanics.analysis.BowingShortening;
import org.castella.engine.mechanics.analysis.BucklingMode;
import org.castella.engine.mechanics.analysis.MemberDiagrams;
import org.castella.engine.mechanics.analysis.NodeValues;
import org.castella.engine.mechanics.analysis.SlackBars;
import org.castella.engine.mechanics.analysis.SolvedCases;
import org.castella.engine.mechanics.analysis.TensionBars;
import org.castella.engine.mechanics.frame.Frame;
import org.castella.engine.mechanics.frame.FrameMember;
import org.castella.engine.mechanics.frame.FrameState;
import org.castella.engine.mechanics.solver.Vectors;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.AnalysisResult;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.rules.analysis.AnalysisOptions.Imperfections;
import org.castella.engine.rules.analysis.AnalysisOptions.Order;
import org.jspecify.annotations.Nullable;

/** Chooses the order and the imperfections for one combination, EN 1993-1-1, 5.2 and 5.3, and finds its forces. */
final class CombinationAnalysis {

    /**
     * The frame's forces on one mesh.
     *
     * @param states one for each way in which the imperfections are laid
     * @param words how they were found, as the results say it
     */
    private record Forces(
            SolvedCases solver, double amplifier, List<FrameState> states, Loading.Origin origin, String words) {}

    /**
     * An imperfection that bends the members. It is laid both ways.
     *
     * @param replacesLean whether it sways the frame too, so that no lean is added
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Curvature(double[] shape, String words, boolean replacesLean) {}

    private final SolvedFrame solved;
    private final Combination combination;
    private final String label;
    private final Imperfections imperfections;
    private final double[] factors;
    private final FrameState first;
    private final SlackBars slack;

    /** By axis, what a lean of one radian adds with every bar taut. */
    private final Map<Vector3, FrameState> leaning;

    /** The ties that are slack, and so give no stiffness against buckling: one set for each way that the frame may lean. */
    private final List<BitSet> slackTies;

    private final SwayImperfection sway;
    private final SwayFormula formula;

    // What the analysis finds as it goes, for the outcome.
    private final List<Term> working = new ArrayList<>();
    private Set<Integer> bowed = Set.of();
    private boolean modeIsImperfection;

    /** The imperfect shapes of the finest mesh, one for each state. */
    private List<double[]> shapes = List.of();

    private double snapThrough = Double.POSITIVE_INFINITY;
    private double rise;
    private BitSet pushing = new BitSet();

    private CombinationAnalysis(SolvedFrame solved, Combination combination, TensionBars ties) {
        this.solved = solved;
        this.combination = combination;
        label = "combination " + combination.name();
        imperfections =
                combination.limitState() == LimitState.ULS ? solved.options().imperfections() : Imperfections.NONE;
        factors = solved.loads().factors(combination, 1);
        slack = new SlackBars(ties);
        first = slack.settled(solved.whole(), solved.whole().combined(factors));
        leaning = slack.isPossible()
                ? leanEffects(solved.whole())
                : solved.leaning().effects(factors);
        Vector3 nudge =
                leaning.keySet().stream().reduce(Vector3.ZERO, Vector3::plus).times(SwayFormula.NOTIONAL);
        slackTies = slack.isPossible() && solved.options().needsStability(combination)
                ? Stream.of(nudge, nudge.times(-1))
                        .map(lean -> slack.withoutStiffness(solved.whole(), first, leant(lean)))
                        .distinct()
                        .toList()
                : List.of(new BitSet());
        sway = new SwayImperfection(solved.skeleton(), solved.whole().mesh(), first);
        formula = slackTies.stream()
                .map(bars -> bars.isEmpty() || leaning.isEmpty()
                        ? leaning
                        : leanEffects(solved.whole().without(bars)))
                .map(effects ->
                        new SwayFormula(solved.skeleton(), solved.whole().mesh(), first, effects))
                .min(Comparator.comparingDouble(SwayFormula::value))
                .orElseThrow();
    }

    static CombinationOutcome of(SolvedFrame solved, Combination combination) {
        try {
            return new CombinationAnalysis(solved, combination, solved.ties()).run();
        } catch (SlackBars.Collapse collapse) {
            return new CombinationAnalysis(solved, combination, TensionBars.NONE).mechanism(collapse.bars());
        }
    }

    private Map<Vector3, FrameState> leanEffects(SolvedCases solver) {
        Map<Vector3, FrameState> effects = new LinkedHashMap<>();
        solved.leaning()
                .axes()
                .forEach(axis ->
                        effects.put(axis, solver.effectOf(solver.geometry().leaning(axis), first, label)));
        return effects;
    }

    /** The first-order state with the effects of a lean added. */
    private FrameState leant(Vector3 lean) {
        FrameState state = new FrameState(solved.whole().mesh());
        state.add(1, first);
        leaning.forEach((axis, effect) -> state.add(lean.dot(axis), effect));
        return state;
    }

    /** The outcome for a frame that stands only if these tension-only bars push. */
    private CombinationOutcome mechanism(BitSet bars) {
        pushing = bars;
        return outcome(
                unstable(),
                Double.NaN,
                null,
                true,
                bars.stream()
                        .mapToObj(bar -> solved.frame().bars().get(bar).owner().index())
                        .collect(Collectors.toSet()));
    }

    private CombinationOutcome run() {
        Order order = solved.options().order();
        boolean ultimate = combination.limitState() == LimitState.ULS;
        if (ultimate) {
            formula.term().ifPresent(working::add);
        }
        if (!solved.options().seeksBuckling(combination)) {
            return withLargeDisplacements(
                    Optional.of(firstOrder()),
                    Double.NaN,
                    null,
                    formula.value() >= AnalysisOptions.STIFF && formula.breach().isEmpty());
        }
        FrameState fine = slack.settled(solved.divided(), solved.divided().combined(factors));
        BucklingMode mode = slackTies.stream()
                .flatMap(bars -> BucklingMode.of(solved.divided().without(bars), fine).stream())
                .min(Comparator.comparingDouble(BucklingMode::factor))
                .orElse(null);
        double alphaCr = mode == null ? Double.POSITIVE_INFINITY : mode.factor();
        if (mode != null) {
            working.add(mode.term());
            working.addAll(ReportedColumnLength.ofLeadingColumn(
                    solved, first, mode, formula.term().isPresent()));
        }
        boolean sensitive = alphaCr < AnalysisOptions.STIFF;
        Optional<Forces> forces;
        if (alphaCr <= 1) {
            forces = Optional.empty();
        } else if (!sensitive
                && order != Order.SECOND_ORDER
                && !solved.options().curved()) {
            forces = Optional.of(firstOrder());
        } else if (mode != null && order == Order.AMPLIFIED && alphaCr >= AnalysisOptions.LEAST_FOR_AMPLIFYING) {
            forces = Optional.of(amplified(fine, mode));
        } else {
            forces = secondOrder(fine, mode, sensitive);
        }
        return withLargeDisplacements(forces, alphaCr, mode, !sensitive || imperfections != Imperfections.NONE);
    }

    /** Follows the frame through large displacements where those may matter, and makes the outcome. Forces are absent if it is unstable. */
    private CombinationOutcome withLargeDisplacements(
            Optional<Forces> found, double alphaCr, @Nullable BucklingMode mode, boolean swayIncluded) {
        Forces forces = found.orElseGet(this::unstable);
        if (!shapes.isEmpty()
                && new BowingShortening(forces.solver()).matters(forces.states().get(0), label)) {
            SolvedCases solver = solved.finest();
            LargeDisplacements path = LargeDisplacements.of(
                    solver,
                    slack.settled(solver, solver.combined(factors)),
                    shapes,
                    slack,
                    combination.limitState() == LimitState.ULS ? LargeDisplacements.MARGIN : 1);
            snapThrough = path.limit();
            if (Double.isFinite(snapThrough)) {
                working.add(Term.given(
                        "alpha_lim", snapThrough, Unit.NONE, "on the loads at snap-through, with large displacements"));
            }
            if (path.states().isEmpty()) {
                return collapsed(path.work().stream().mapToDouble(part -> part).toArray(), alphaCr, mode);
            }
            for (int i = 0; found.isPresent() && i < shapes.size(); i++) {
                rise = Math.max(
                        rise,
                        new BowingShortening(solver)
                                .rise(
                                        path.states().get(i),
                                        forces.solver(),
                                        forces.states().get(i)));
            }
            if (rise > LargeDisplacements.NOTICEABLE && solved.options().order() != Order.FIRST_ORDER) {
                forces = new Forces(
                        solver,
                        1,
                        path.states(),
                        Loading.Origin.SECOND_ORDER,
                        forces.words().replaceFirst("^[^,]*", "second order, large displacements"));
            }
        }
        return found.isPresent()
                ? outcome(forces, alphaCr, mode, swayIncluded, Set.of())
                : collapsed(mode == null ? new double[solved.frame().members().size()] : mode.work(), alphaCr, mode);
    }

    /** The outcome for a frame that collapses, given each member's part in that. */
    private CombinationOutcome collapsed(double[] work, double alphaCr, @Nullable BucklingMode mode) {
        bowed = Set.of();
        double most = Arrays.stream(work).max().orElseThrow();
        Set<Integer> buckling = IntStream.range(0, work.length)
                .filter(i -> work[i] >= Math.min(most, BucklingMode.TAKES_PART * most))
                .boxed()
                .collect(Collectors.toSet());
        return outcome(unstable(), alphaCr, mode, false, buckling);
    }

    private Forces unstable() {
        return new Forces(
                solved.whole(), 1, List.of(first), Loading.Origin.FIRST_ORDER, "unstable; first-order forces");
    }

    private Forces firstOrder() {
        List<Vector3> leans = leans(false);
        shapes = leans.stream().map(solved.finest().geometry()::leaning).toList();
        return new Forces(
                solved.whole(),
                1,
                leans.stream()
                        .map(lean -> slack.settled(solved.whole(), leant(lean)))
                        .toList(),
                Loading.Origin.FIRST_ORDER,
                "first order" + leanInWords(leans));
    }

    /** 5.2.2(5)B. The sway that vertical loads give is their share of the mode, and is amplified too. */
    private Forces amplified(FrameState fine, BucklingMode mode) {
        Term amplifier = Term.number(1)
                .over(Term.number(1).minus(Term.number(1).over(mode.term())))
                .named("k_amp", Unit.NONE, "on sway effects, EN 1993-1-1, 5.2.2(5)B");
        working.add(amplifier);
        SolvedCases solver = solved.divided();
        double k = amplifier.value();
        double[] raised = solved.loads().factors(combination, k);
        double share = mode.sways(solved.skeleton())
                ? mode.shareOf(mode.onItsBars(solver.combined(solved.loads().factors(combination, 0)), label))
                : 0;
        List<Vector3> leans = leans(true);
        shapes = leans.stream().map(solver.geometry()::leaning).toList();
        List<FrameState> states = new ArrayList<>();
        for (Vector3 lean : leans) {
            double[] shape = solver.geometry().leaning(lean.times(k));
            Vectors.add(shape, k * share, mode.shape());
            FrameState state = solver.combined(raised);
            state.add(1, solver.effectOf(shape, fine, label));
            states.add(slack.settled(solver, state));
        }
        return new Forces(solver, k, states, Loading.Origin.SECOND_ORDER, "amplified sway" + leanInWords(leans));
    }

    /** Empty if the frame finds no stable equilibrium on one of its imperfect shapes. */
    private Optional<Forces> secondOrder(FrameState fine, @Nullable BucklingMode mode, boolean sensitive) {
        SolvedCases solver = solved.divided();
        Optional<Curvature> curvature = modeAsImperfection(fine, mode).or(() -> bows(fine));
        List<Vector3> directions =
                curvature.filter(Curvature::replacesLean).isPresent() ? List.of(Vector3.ZERO) : leans(sensitive);
        shapes = new ArrayList<>();
        for (Vector3 lean : directions) {
            if (curvature.isEmpty()) {
                shapes.add(solver.geometry().leaning(lean));
            } else {
                for (int sense : new int[] {1, -1}) {
                    double[] shape = solver.geometry().leaning(lean);
                    Vectors.add(shape, sense, curvature.get().shape());
                    shapes.add(shape);
                }
            }
        }
        List<FrameState> states = new ArrayList<>();
        for (double[] shape : shapes) {
            Optional<FrameState> state = solver.secondOrder(fine, shape, slack, label);
            if (state.isEmpty()) {
                return Optional.empty();
            }
            states.add(state.get());
        }
        String words = "second order" + leanInWords(directions)
                + curvature.map(Curvature::words).orElse("");
        return Optional.of(new Forces(solver, 1, states, Loading.Origin.SECOND_ORDER, words));
    }

    /** 5.3.2(11), where the settings ask for it. The mode is laid the way that the loads already push the frame. */
    private Optional<Curvature> modeAsImperfection(FrameState fine, @Nullable BucklingMode mode) {
        if (mode == null || imperfections != Imperfections.MODE) {
            return Optional.empty();
        }
        Term amplitude = new ModeImperfection(solved.divided(), fine, mode)
                .amplitude(Factors.of(solved.settings()).gammaM1())
                .orElse(null);
        if (amplitude == null) {
            return Optional.empty();
        }
        working.add(amplitude);
        modeIsImperfection = true;
        double size = mode.shareOf(fine) < -1e-6 ? -amplitude.value() : amplitude.value();
        return Optional.of(new Curvature(
                Vectors.times(size, mode.shape()), ", mode as imperfection", mode.sways(solved.skeleton())));
    }

    /** Bows on every compressed member where the settings ask for them; else, in a frame that is sensitive to sway, by 5.3.2(6). */
    private Optional<Curvature> bows(FrameState fine) {
        boolean onAll = imperfections == Imperfections.SWAY_AND_BOW;
        if (onAll || (imperfections != Imperfections.NONE && formula.value() < AnalysisOptions.STIFF)) {
            BowImperfections bows = new BowImperfections(solved.skeleton(), solved.divided(), fine, onAll);
            if (!bows.isEmpty()) {
                bowed = bows.wholeMembers();
                return Optional.of(new Curvature(bows.shape(), ", bow imperfections", false));
            }
        }
        return Optional.empty();
    }

    /** Each lean that must be tried, in radians. If the columns cannot drift, a lean would change only the reactions, so there is none. */
    private List<Vector3> leans(boolean sensitive) {
        if (imperfections == Imperfections.NONE || formula.term().isEmpty()) {
            return List.of(Vector3.ZERO);
        }
        List<Vector3> directions = sway.directions(sensitive);
        directions.stream()
                .filter(direction -> direction.length() > 0)
                .findFirst()
                .map(sway::angle)
                .ifPresent(working::add);
        return directions.stream()
                .map(direction -> direction.length() == 0
                        ? direction
                        : direction.times(sway.angle(direction).value()))
                .toList();
    }

    private static String leanInWords(List<Vector3> leans) {
        return leans.stream().anyMatch(lean -> lean.length() > 0) ? ", sway imperfection" : "";
    }

    private CombinationOutcome outcome(
            Forces forces, double alphaCr, @Nullable BucklingMode mode, boolean swayIncluded, Set<Integer> buckling) {
        Frame frame = solved.frame();
        double[] used = solved.loads().factors(combination, forces.amplifier());
        List<MemberDiagrams> readings = forces.states().stream()
                .map(state -> new MemberDiagrams(forces.solver().mesh(), solved.loads(), used, state))
                .toList();
        List<List<Loading>> loadings = new ArrayList<>(frame.members().size());
        for (FrameMember member : frame.members()) {
            List<Loading> own = new ArrayList<>(readings.size());
            for (MemberDiagrams reading : readings) {
                own.add(reading.loading(member, combination.name(), combination.limitState(), forces.origin()));
            }
            loadings.add(own);
        }
        FrameState shown = forces.states().get(0);
        AnalysisResult result = new AnalysisResult(
                combination.name(),
                combination.limitState(),
                alphaCr,
                forces.words(),
                NodeValues.movements(frame, shown.movements()),
                NodeValues.reactions(frame, shown),
                mode == null ? Map.of() : NodeValues.movements(frame, mode.movements()),
                new Working(working));
        List<Double> compression = solved.skeleton().columns().stream()
                .map(column -> column.compression(solved.whole().mesh(), first))
                .toList();
        return new CombinationOutcome(
                result,
                loadings,
                pushing.isEmpty() ? formula.value() : Double.POSITIVE_INFINITY,
                formula.breach(),
                swayIncluded,
                modeIsImperfection,
                bowed,
                buckling,
                compression,
                mode == null ? List.of() : mode.planes(),
                new Nonlinearity(
                        (pushing.isEmpty() ? slack.idle(forces.solver().mesh(), shown) : pushing)
                                .stream()
                                        .mapToObj(bar -> frame.bars().get(bar).name())
                                        .toList(),
                        !pushing.isEmpty(),
                        snapThrough,
                        rise));
    }
}
