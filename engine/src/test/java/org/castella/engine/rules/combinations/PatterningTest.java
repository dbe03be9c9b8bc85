package org.castella.engine.rules.combinations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.mechanics.frame.Frame;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.input.AnalysisResult;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.LoadCase.Nature;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.rules.analysis.AnalysisOptions;
import org.castella.engine.tasks.load.Pipeline;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Expected values are the tabulated reactions of equal continuous spans, statics, and patterns typed in full. */
class PatterningTest {
    private static final double L = 6000;
    private static final double Q = 10;
    private static final ISection HEAVY = ISection.of(500, 200, 10, 16, 0);
    private static final ISection LIGHT = ISection.of(240, 120, 6, 10, 0);
    private static final Settings SETTINGS = Settings.USUAL.with(Frame.SHEAR, false);
    private static final Fixity FORK = new Fixity(Fixity.RIGID, Fixity.RIGID, Fixity.RIGID, Fixity.RIGID, 0, 0);

    @Test
    void equalSpansGetTheirTabulatedReactions() {
        LoadedModel three = analyse(beam(3).structure());
        assertThat(reaction(three, "N0").getMax()).isCloseTo(0.450 * Q * L, withinPercentage(0.1));
        assertThat(reaction(three, "N0").getMin()).isCloseTo(-0.050 * Q * L, withinPercentage(0.1));
        assertThat(reaction(three, "N1").getMax()).isCloseTo(1.200 * Q * L, withinPercentage(0.1));
        LoadedModel four = analyse(beam(4).structure());
        assertThat(reaction(four, "N1").getMax()).isCloseTo(1.223 * Q * L, withinPercentage(0.1));
        // The table loads spans 1, 2 and 4. The pattern loads span 5 too, which takes off 0.007.
        assertThat(reaction(analyse(beam(5).structure()), "N1").getMax())
                .isCloseTo((1.218 - 0.007) * Q * L, withinPercentage(0.1));
    }

    @Test
    void anOverhangIsLoadedAlone() {
        Draft draft = beam(2);
        draft.supports.remove("N2");
        assertThat(reaction(analyse(draft.structure()), "N0").getMin()).isCloseTo(-Q * L / 2, withinPercentage(0.01));
    }

    @Test
    void theNumberOfCombinationsDoesNotGrowAndTheOldOnesStay() {
        List<Combination> few = combinations(beam(6).structure(), SETTINGS);
        List<Combination> plain = combinations(beam(6).structure(), SETTINGS.with(Patterning.SETTING, false));
        assertThat(combinations(beam(41).structure(), SETTINGS)).hasSameSizeAs(few);
        assertThat(few).startsWith(plain.toArray(Combination[]::new)).hasSize(6 * plain.size());
    }

    @Test
    void simpleSpansAndGivenCombinationsAreLeftAlone() {
        Draft simple = beam(3);
        simple.bars.replaceAll(PatterningTest::hinged);
        simple.supports.replaceAll((node, old) -> Fixity.FIXED);
        assertThat(combinations(simple.structure(), SETTINGS))
                .noneMatch(combination -> combination.source() == Combination.Source.PATTERN);
        List<Combination> given = List.of(new Combination("mine", LimitState.ULS, Map.of("Q", 1.5)));
        assertThat(combinations(beam(3).structure().withCombinations(given), SETTINGS))
                .isEqualTo(given);
    }

    @Test
    void aStructureIsPatternedOnce() {
        Structure once = analyse(beam(3).structure()).model().structure();
        assertThat(analyse(once).model().structure()).isEqualTo(once);
    }

    @Test
    void secondariesFollowTheSpanOfThePrimaryThatCarriesThem() {
        // Each primary takes q L / 2 at each midspan; one such load lifts the far support by 3/32 of it.
        Draft floor = new Draft();
        for (int row = 0; row < 2; row++) {
            for (int i = 0; i <= 4; i++) {
                floor.nodes.put(row + "/" + i, new Vector3(i * L / 2, row * L, 0));
                if (i > 0) {
                    floor.bar(row + "/" + (i - 1), row + "/" + i, HEAVY);
                }
                if (i % 2 == 0) {
                    floor.supports.put(row + "/" + i, FORK);
                }
            }
        }
        for (int i : new int[] {1, 3}) {
            floor.load(floor.bar("0/" + i, "1/" + i, LIGHT));
            floor.bars.add(hinged(floor.bars.remove(floor.bars.size() - 1)));
        }
        assertThat(reaction(analyse(floor.structure()), "0/0").getMin())
                .isCloseTo(-3.0 / 32 * Q * L / 2, withinPercentage(0.1));
    }

    @Test
    void storeysAreLoadedLikeAChessboard() {
        Draft frame = frame(new Random(1), 3, 3, 0);
        List<Load> chessboard = frame.loads.stream()
                .filter(load -> frame.spans.getOrDefault(load.bar(), "").matches("m(1/0/2|[02]/0/[13])"))
                .toList();
        Settings plain = SETTINGS.with(Patterning.SETTING, false);
        assertThat(middleSpan(analyse(frame.structure())))
                .isCloseTo(middleSpan(analyse(frame.structure(chessboard), plain)), withinPercentage(0.01))
                .isLessThan(1.5 * middleSpan(analyse(frame.structure(), plain)));
    }

    @Test
    void theResultIgnoresHowTheModelIsDrawn() {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            Draft draft = frame(random, 2 + random.nextInt(3), 1 + random.nextInt(2), 1 + random.nextInt(2));
            LoadedModel before = analyse(draft.structure());
            LoadedModel after = analyse(redrawn(draft, random).structure());
            for (String node : draft.nodes.keySet()) {
                assertThat(sag(after, node)).as("seed %d, %s", seed, node).isCloseTo(sag(before, node), within(1e-5));
            }
        }
    }

    private static final class Draft {
        final Map<String, Vector3> nodes = new LinkedHashMap<>();
        final List<Bar> bars = new ArrayList<>();
        final Map<String, Fixity> supports = new LinkedHashMap<>();
        final List<Load> loads = new ArrayList<>();
        final Map<String, String> spans = new HashMap<>();

        Bar bar(String from, String to, ISection section) {
            Bar bar = Bar.of(from + "-" + to, from, to, section, Steel.withYield(355));
            bars.add(bar);
            return bar;
        }

        void load(Bar bar) {
            Vector3 down = new Vector3(0, 0, -Q);
            loads.add(new Load.Spread(
                    "Q", bar.name(), 0, Double.POSITIVE_INFINITY, down, down, Load.Direction.GLOBAL, LoadLevel.TOP));
        }

        Vector3 at(String node) {
            return Objects.requireNonNull(nodes.get(node));
        }

        /** In two bars, which meet at the middle node. */
        void span(String from, String middle, String to, ISection section) {
            nodes.put(middle, at(from).plus(at(to)).times(0.5));
            for (Bar half : List.of(bar(from, middle, section), bar(middle, to, section))) {
                load(half);
                spans.put(half.name(), middle);
            }
        }

        Structure structure() {
            return structure(loads);
        }

        Structure structure(List<Load> acting) {
            return new Structure(
                    Structure.Plane.SPACE,
                    nodes,
                    Structure.byName(bars),
                    supports,
                    List.of(LoadCase.of("Q", Nature.IMPOSED)),
                    acting,
                    List.of());
        }
    }

    private static Draft beam(int spans) {
        Draft draft = new Draft();
        for (int i = 0; i <= spans; i++) {
            draft.nodes.put("N" + i, new Vector3(i * L, -50_000, 0));
            draft.supports.put("N" + i, FORK);
            if (i > 0) {
                draft.load(draft.bar("N" + (i - 1), "N" + i, HEAVY));
            }
        }
        return draft;
    }

    /** Rigid frames of unequal bays, with secondaries between them. The last frame may lack its first bay. */
    private static Draft frame(Random random, int bays, int storeys, int rows) {
        Draft draft = new Draft();
        double[] xs = new double[bays + 1];
        Arrays.setAll(xs, i -> i * L + random.nextInt(1500));
        int missing = rows > 0 ? random.nextInt(2) : 0;
        for (int row = 0; row <= rows; row++) {
            int first = row == rows ? missing : 0;
            for (int i = first; i <= bays; i++) {
                for (int level = 0; level <= storeys; level++) {
                    String node = i + "/" + row + "/" + level;
                    draft.nodes.put(node, new Vector3(xs[i], row * 5000, level * 3500));
                    if (level == 0) {
                        draft.supports.put(node, Fixity.FIXED);
                        continue;
                    }
                    draft.bar(i + "/" + row + "/" + (level - 1), node, LIGHT);
                    String back = "/" + (row - 1) + "/" + level;
                    if (row > 0) {
                        draft.span(i + back, "s" + node, node, LIGHT);
                    }
                    if (i > first) {
                        String left = (i - 1) + "/" + row + "/" + level;
                        draft.span(left, "m" + left, node, HEAVY);
                        if (row > 0) {
                            draft.span("m" + (i - 1) + back, "t" + left, "m" + left, LIGHT);
                        }
                    }
                }
            }
        }
        return draft;
    }

    /** Turned on plan, with its bars split, reversed and shuffled, beside a beam of its own. */
    private static Draft redrawn(Draft old, Random random) {
        Draft draft = beam(5);
        double turn = 2 * Math.PI * random.nextDouble();
        List<String> nodes = new ArrayList<>(old.nodes.keySet());
        Collections.shuffle(nodes, random);
        for (String node : nodes) {
            Vector3 p = old.at(node);
            draft.nodes.put(
                    node,
                    new Vector3(
                            p.x() * Math.cos(turn) - p.y() * Math.sin(turn),
                            p.x() * Math.sin(turn) + p.y() * Math.cos(turn),
                            p.z()));
        }
        draft.supports.putAll(old.supports);
        for (Bar bar : old.bars) {
            boolean reversed = random.nextBoolean();
            String from = (reversed ? bar.end() : bar.start()).node();
            String to = (reversed ? bar.start() : bar.end()).node();
            if (!old.spans.containsKey(bar.name())) {
                draft.bars.add(bar.withGamma(turn));
            } else if (random.nextBoolean()) {
                draft.span(from, "cut " + bar.name(), to, (ISection) bar.section());
            } else {
                draft.load(draft.bar(from, to, (ISection) bar.section()));
            }
        }
        Collections.shuffle(draft.bars, random);
        return draft;
    }

    /** The greatest sag of the middle storey's middle span, from its chord. */
    private static double middleSpan(LoadedModel model) {
        return model.analysis().stream()
                .filter(result -> result.limitState() == LimitState.SLS)
                .mapToDouble(
                        result -> height(result, "m1/0/2") - (height(result, "1/0/2") + height(result, "2/0/2")) / 2)
                .min()
                .orElseThrow();
    }

    private static double height(AnalysisResult result, String node) {
        return Objects.requireNonNull(result.displacements().get(node)).along().z();
    }

    private static Bar hinged(Bar bar) {
        return bar.withEnds(
                new Bar.End(bar.start().node(), Fixity.HINGE, Vector3.ZERO),
                new Bar.End(
                        bar.end().node(), new Fixity(Fixity.RIGID, Fixity.RIGID, Fixity.RIGID, 0, 0, 0), Vector3.ZERO));
    }

    private static List<Combination> combinations(Structure structure, Settings settings) {
        return analyse(structure, settings).model().structure().combinations();
    }

    private static LoadedModel analyse(Structure structure) {
        return analyse(structure, SETTINGS);
    }

    private static LoadedModel analyse(Structure structure, Settings settings) {
        return Pipeline.load(Model.of(structure, Map.of())
                .withSettings(settings.with(AnalysisOptions.ORDER, AnalysisOptions.Order.FIRST_ORDER)));
    }

    private static DoubleSummaryStatistics reaction(LoadedModel model, String node) {
        return service(model, result -> result.reactions().get(node));
    }

    private static double sag(LoadedModel model, String node) {
        return service(model, result -> result.displacements().get(node)).getMin();
    }

    private static DoubleSummaryStatistics service(
            LoadedModel model, Function<AnalysisResult, AnalysisResult.@Nullable Six> read) {
        return model.analysis().stream()
                .filter(result -> result.limitState() == LimitState.SLS)
                .mapToDouble(result ->
                        Objects.requireNonNull(read.apply(result)).along().z())
                .summaryStatistics();
    }
}
