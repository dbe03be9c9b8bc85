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
import org.castella.engine.mechanics.analysis.BucklingMode;
import org.castella.engine.mechanics.analysis.Diagrams;
import org.castella.engine.mechanics.analysis.NodeValues;
import org.castella.engine.mechanics.analysis.Shortening;
import org.castella.engine.mechanics.analysis.Slack;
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

    /** The states of one mesh, each with the imperfections laid another way. */
    private record Forces(
            SolvedCases solver, double amplifier, List<FrameState> states, Loading.Origin origin, String words) {}

    private final SolvedFrame setup;
    private final Combination combination;
    private final String what;
    private final Imperfections imperfections;
    private final double[] factors;
    private final FrameState first;
    private final Slack slack;

    /** By axis, what a lean of one radian adds with every bar taut. */
    private final Map<Vector3, FrameState> leaning;

    /** The sets of bars that give no stiffness against buckling, as the frame leans one way or the other. */
    private final List<BitSet> limp;

    private final SwayImperfection sway;
    private final SwayFormula formula;
    private final List<Term> working = new ArrayList<>();
    private Set<Integer> bowed = Set.of();
    private boolean modeIsImperfection;

    /** The imperfect shapes of the finest mesh, one for each state. */
    private List<double[]> shapes = List.of();

    private double limit = Double.POSITIVE_INFINITY;
    private double rise;
    private BitSet pushing = new BitSet();

    private CombinationAnalysis(SolvedFrame setup, Combination combination, TensionBars ties) {
        this.setup = setup;
        this.combination = combination;
        what = "combination " + combination.name();
        imperfections =
                combination.limitState() == LimitState.ULS ? setup.options().imperfections() : Imperfections.NONE;
        factors = setup.actions().factors(combination, 1);
        slack = new Slack(ties);
        first = slack.settled(setup.whole(), setup.whole().combined(factors));
        leaning = slack.isPossible()
                ? leanEffects(setup.whole())
                : setup.leaning().effects(factors);
        Vector3 nudge =
                leaning.keySet().stream().reduce(Vector3.ZERO, Vector3::plus).times(SwayFormula.NOTIONAL);
        limp = slack.isPossible() && setup.options().needsStability(combination)
                ? Stream.of(nudge, nudge.times(-1))
                        .map(lean -> slack.withoutStiffness(setup.whole(), first, leant(lean)))
                        .distinct()
                        .toList()
                : List.of(new BitSet());
        sway = new SwayImperfection(setup.skeleton(), setup.whole().mesh(), first);
        formula = limp.stream()
                .map(bars -> bars.isEmpty() || leaning.isEmpty()
                        ? leaning
                        : leanEffects(setup.whole().without(bars)))
                .map(effects -> new SwayFormula(setup.skeleton(), setup.whole().mesh(), first, effects))
                .min(Comparator.comparingDouble(SwayFormula::value))
                .orElseThrow();
    }

    static CombinationOutcome of(SolvedFrame setup, Combination combination) {
        try {
            return new CombinationAnalysis(setup, combination, setup.ties()).run();
        } catch (Slack.Collapse collapse) {
            return new CombinationAnalysis(setup, combination, TensionBars.NONE).mechanism(collapse.bars());
        }
    }

    private Map<Vector3, FrameState> leanEffects(SolvedCases solver) {
        Map<Vector3, FrameState> effects = new LinkedHashMap<>();
        setup.leaning()
                .axes()
                .forEach(axis ->
                        effects.put(axis, solver.effectOf(solver.geometry().leaning(axis), first, what)));
        return effects;
    }

    /** The first-order state with the effects of a lean added. */
    private FrameState leant(Vector3 lean) {
        FrameState state = new FrameState(setup.whole().mesh());
        state.add(1, first);
        leaning.forEach((axis, effect) -> state.add(lean.dot(axis), effect));
        return state;
    }

    private CombinationOutcome mechanism(BitSet bars) {
        pushing = bars;
        return outcome(
                unstable(),
                Double.NaN,
                null,
                true,
                bars.stream()
                        .mapToObj(bar -> setup.frame().bars().get(bar).owner().index())
                        .collect(Collectors.toSet()));
    }

    private CombinationOutcome run() {
        Order order = setup.options().order();
        boolean ultimate = combination.limitState() == LimitState.ULS;
        if (ultimate) {
            formula.term().ifPresent(working::add);
        }
        if (!setup.options().seeksBuckling(combination)) {
            return followed(
                    Optional.of(firstOrder()),
                    Double.NaN,
                    null,
                    formula.value() >= AnalysisOptions.STIFF && formula.breach().isEmpty());
        }
        FrameState fine = slack.settled(setup.divided(), setup.divided().combined(factors));
        BucklingMode mode = limp.stream()
                .flatMap(bars -> BucklingMode.of(setup.divided().without(bars), fine).stream())
                .min(Comparator.comparingDouble(BucklingMode::factor))
                .orElse(null);
        double alphaCr = mode == null ? Double.POSITIVE_INFINITY : mode.factor();
        if (mode != null) {
            working.add(mode.term());
            working.addAll(ReportedColumnLength.ofLeadingColumn(
                    setup, first, mode, formula.term().isPresent()));
        }
        boolean sensitive = alphaCr < AnalysisOptions.STIFF;
        Optional<Forces> forces;
        if (alphaCr <= 1) {
            forces = Optional.empty();
        } else if (!sensitive && order != Order.SECOND_ORDER && !setup.options().curved()) {
            forces = Optional.of(firstOrder());
        } else if (mode != null && order == Order.AMPLIFIED && alphaCr >= AnalysisOptions.LEAST_FOR_AMPLIFYING) {
            forces = Optional.of(amplified(fine, mode));
        } else {
            forces = secondOrder(fine, mode, sensitive);
        }
        return followed(forces, alphaCr, mode, !sensitive || imperfections != Imperfections.NONE);
    }

    /** With large displacements, where the screen finds that they may matter. */
    private CombinationOutcome followed(
            Optional<Forces> found, double alphaCr, @Nullable BucklingMode mode, boolean swayIncluded) {
        Forces forces = found.orElseGet(this::unstable);
        if (!shapes.isEmpty()
                && new Shortening(forces.solver()).matters(forces.states().get(0), what)) {
            SolvedCases solver = setup.finest();
            LargeDisplacements path = LargeDisplacements.of(
                    solver,
                    slack.settled(solver, solver.combined(factors)),
                    shapes,
                    slack,
                    combination.limitState() == LimitState.ULS ? LargeDisplacements.MARGIN : 1);
            limit = path.limit();
            if (Double.isFinite(limit)) {
                working.add(Term.given(
                        "alpha_lim", limit, Unit.NONE, "on the loads at snap-through, with large displacements"));
            }
            if (path.states().isEmpty()) {
                return fallen(path.work().stream().mapToDouble(part -> part).toArray(), alphaCr, mode);
            }
            for (int i = 0; found.isPresent() && i < shapes.size(); i++) {
                rise = Math.max(
                        rise,
                        new Shortening(solver)
                                .rise(
                                        path.states().get(i),
                                        forces.solver(),
                                        forces.states().get(i)));
            }
            if (rise > LargeDisplacements.NOTICEABLE && setup.options().order() != Order.FIRST_ORDER) {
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
                : fallen(mode == null ? new double[setup.frame().members().size()] : mode.work(), alphaCr, mode);
    }

    /** Takes each member's part in the collapse. */
    private CombinationOutcome fallen(double[] work, double alphaCr, @Nullable BucklingMode mode) {
        bowed = Set.of();
        double most = Arrays.stream(work).max().orElseThrow();
        Set<Integer> buckling = IntStream.range(0, work.length)
                .filter(i -> work[i] >= Math.min(most, BucklingMode.TAKES_PART * most))
                .boxed()
                .collect(Collectors.toSet());
        return outcome(unstable(), alphaCr, mode, false, buckling);
    }

    private Forces unstable() {
        return new Forces(setup.whole(), 1, List.of(first), Loading.Origin.FIRST_ORDER, "unstable; first-order forces");
    }

    private Forces firstOrder() {
        List<Vector3> leans = leans(false);
        shapes = leans.stream().map(setup.finest().geometry()::leaning).toList();
        return new Forces(
                setup.whole(),
                1,
                leans.stream()
                        .map(lean -> slack.settled(setup.whole(), leant(lean)))
                        .toList(),
                Loading.Origin.FIRST_ORDER,
                "first order" + with(leans));
    }

    /** 5.2.2(5)B. The sway that vertical loads give is their share of the mode, and is amplified too. */
    private Forces amplified(FrameState fine, BucklingMode mode) {
        Term amplifier = Term.number(1)
                .over(Term.number(1).minus(Term.number(1).over(mode.term())))
                .named("k_amp", Unit.NONE, "on sway effects, EN 1993-1-1, 5.2.2(5)B");
        working.add(amplifier);
        SolvedCases solver = setup.divided();
        double k = amplifier.value();
        double[] raised = setup.actions().factors(combination, k);
        double share = mode.sways(setup.skeleton())
                ? mode.shareOf(mode.onItsBars(solver.combined(setup.actions().factors(combination, 0)), what))
                : 0;
        List<Vector3> leans = leans(true);
        shapes = leans.stream().map(solver.geometry()::leaning).toList();
        List<FrameState> states = new ArrayList<>();
        for (Vector3 lean : leans) {
            double[] shape = solver.geometry().leaning(lean.times(k));
            Vectors.add(shape, k * share, mode.shape());
            FrameState state = solver.combined(raised);
            state.add(1, solver.effectOf(shape, fine, what));
            states.add(slack.settled(solver, state));
        }
        return new Forces(solver, k, states, Loading.Origin.SECOND_ORDER, "amplified sway" + with(leans));
    }

    private Optional<Forces> secondOrder(FrameState fine, @Nullable BucklingMode mode, boolean sensitive) {
        SolvedCases solver = setup.divided();
        double[] curved = new double[0];
        String words = "";
        boolean leans = true;
        Optional<Term> amplitude = mode == null || imperfections != Imperfections.MODE
                ? Optional.empty()
                : new ModeImperfection(solver, fine, mode)
                        .amplitude(Factors.of(setup.settings()).gammaM1());
        if (mode != null && amplitude.isPresent()) {
            working.add(amplitude.get());
            curved = Vectors.times(
                    mode.shareOf(fine) < -1e-6
                            ? -amplitude.get().value()
                            : amplitude.get().value(),
                    mode.shape());
            words = ", mode as imperfection";
            modeIsImperfection = true;
            leans = !mode.sways(setup.skeleton());
        } else if (imperfections == Imperfections.SWAY_AND_BOW
                || (imperfections != Imperfections.NONE && formula.value() < AnalysisOptions.STIFF)) {
            BowImperfections bows =
                    new BowImperfections(setup.skeleton(), solver, fine, imperfections == Imperfections.SWAY_AND_BOW);
            if (!bows.isEmpty()) {
                curved = bows.shape();
                words = ", bow imperfections";
                bowed = bows.wholeMembers();
            }
        }
        List<Vector3> directions = leans ? leans(sensitive) : List.of(Vector3.ZERO);
        shapes = new ArrayList<>();
        for (Vector3 lean : directions) {
            for (int sense : curved.length == 0 ? new int[] {0} : new int[] {1, -1}) {
                double[] shape = solver.geometry().leaning(lean);
                if (sense != 0) {
                    Vectors.add(shape, sense, curved);
                }
                shapes.add(shape);
            }
        }
        List<FrameState> states = new ArrayList<>();
        for (double[] shape : shapes) {
            Optional<FrameState> state = solver.secondOrder(fine, shape, slack, what);
            if (state.isEmpty()) {
                return Optional.empty();
            }
            states.add(state.get());
        }
        return Optional.of(
                new Forces(solver, 1, states, Loading.Origin.SECOND_ORDER, "second order" + with(directions) + words));
    }

    /** A frame whose columns cannot drift gains nothing from a lean but its supports' reactions. */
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

    private static String with(List<Vector3> leans) {
        return leans.stream().anyMatch(lean -> lean.length() > 0) ? ", sway imperfection" : "";
    }

    private CombinationOutcome outcome(
            Forces forces, double alphaCr, @Nullable BucklingMode mode, boolean swayIncluded, Set<Integer> buckling) {
        Frame frame = setup.frame();
        double[] used = setup.actions().factors(combination, forces.amplifier());
        List<Diagrams> readings = forces.states().stream()
                .map(state -> new Diagrams(forces.solver().mesh(), setup.actions(), used, state))
                .toList();
        List<List<Loading>> loadings = new ArrayList<>(frame.members().size());
        for (FrameMember member : frame.members()) {
            List<Loading> own = new ArrayList<>(readings.size());
            for (Diagrams reading : readings) {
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
        List<Double> compression = setup.skeleton().columns().stream()
                .map(column -> column.compression(setup.whole().mesh(), first))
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
                        limit,
                        rise));
    }
}
