package org.castella.engine.rules.combinations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Severity;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.LoadCase.Nature;
import org.junit.jupiter.api.Test;

/** Expected factors are written out from EN 1990, 6.4.3, 6.5.3 and Table A1.1. */
class CombinationsTest {
    private static final LoadCase G = LoadCase.of("G", Nature.PERMANENT);
    private static final LoadCase Q = LoadCase.of("Q", Nature.IMPOSED);
    private static final LoadCase S = LoadCase.of("S", Nature.SNOW);

    private static List<String> made(LimitState state, Settings settings, LoadCase... cases) {
        return Combinations.of(List.of(cases), settings).combinations().stream()
                .filter(c -> c.limitState() == state)
                .map(c -> c.factors().entrySet().stream()
                        .map(e -> Numbers.text(e.getValue()) + e.getKey())
                        .collect(Collectors.joining("+")))
                .toList();
    }

    @Test
    void eachActionLeadsInTurnAndMayBeAbsent() {
        assertThat(made(LimitState.ULS, Settings.USUAL, G, Q, S))
                .containsExactlyInAnyOrder(
                        "1.35G+1.5Q+0.75S",
                        "1G+1.5Q+0.75S",
                        "1.35G+1.05Q+1.5S",
                        "1G+1.05Q+1.5S",
                        "1.35G+1.5Q",
                        "1G+1.5Q",
                        "1.35G+1.5S",
                        "1G+1.5S",
                        "1.35G");
    }

    @Test
    void thePairOfExpressionsReducesOneSideEach() {
        assertThat(made(
                        LimitState.ULS,
                        Settings.USUAL.with(Combinations.EXPRESSION, Combinations.Expression.PAIR),
                        G,
                        Q))
                .containsExactly("1.35G+1.05Q", "1.148G+1.5Q", "1G+1.5Q", "1.35G");
    }

    @Test
    void serviceCombinationsTakeTheirPsi() {
        assertThat(made(LimitState.SLS, Settings.USUAL, G, Q)).containsExactly("1G+1Q", "1G");
        assertThat(made(LimitState.SLS, Settings.USUAL.with(Combinations.SERVICE, Combinations.Service.ALL), G, Q))
                .containsExactly("1G+1Q", "1G+0.5Q", "1G+0.3Q", "1G");
    }

    @Test
    void groupsAndRoofLoadsExcludeEachOther() {
        List<String> all = made(
                LimitState.ULS,
                Settings.USUAL,
                G,
                LoadCase.of("R", Nature.ROOF),
                new LoadCase("L", Nature.WIND, "w"),
                new LoadCase("M", Nature.WIND, "w"));
        assertThat(all)
                .containsExactlyInAnyOrder(
                        "1.35G+1.5R", "1G+1.5R", "1.35G+1.5L", "1G+1.5L", "1.35G+1.5M", "1G+1.5M", "1.35G");
    }

    @Test
    void anAccidentActsWithFrequentValues() {
        assertThat(made(LimitState.ULS, Settings.USUAL, G, Q, LoadCase.of("A", Nature.ACCIDENTAL)))
                .filteredOn(c -> c.contains("A"))
                .containsExactly("1G+0.5Q+1A", "1G+1A");
    }

    @Test
    void anUnknownCaseIsNotReducedAndIsNamed() {
        LoadCase x = LoadCase.of("X", Nature.UNKNOWN);
        assertThat(made(LimitState.ULS, Settings.USUAL, Q, x)).contains("1.5Q+1.5X");
        assertThat(Combinations.of(List.of(x), Settings.USUAL).notes())
                .extracting(Note::kind)
                .contains(CombinationNote.UNKNOWN_NATURE);
    }

    @Test
    void tooManyIndependentCasesAreSampledAndSaidToBeIncomplete() {
        List<LoadCase> cases = IntStream.range(0, 40)
                .mapToObj(i -> LoadCase.of("Q" + i, Nature.IMPOSED))
                .toList();
        Combinations.Made made = Combinations.of(cases, Settings.USUAL);
        assertThat(made.combinations())
                .filteredOn(c -> c.limitState() == LimitState.ULS)
                .hasSize(41)
                .anyMatch(c -> c.factors().size() == 40);
        assertThat(made.notes())
                .anyMatch(note ->
                        note.severity() == Severity.INCOMPLETE && note.message().contains("40 load cases"));
    }
}
