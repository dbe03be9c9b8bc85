package org.castella.engine.rules.opening;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.SimpleBeam;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.Stiffener;
import org.castella.engine.model.section.ISection;
import org.castella.engine.result.Check;
import org.junit.jupiter.api.Test;

class RemediesTest {
    private static final Pattern FLATS = Pattern.compile(
            "Stiffen opening (\\d+) with flats (\\d+) × (\\d+) mm on (one|both) .* (\\d+) mm past each end, with fillet welds of (\\d+) mm .*");
    private static final Pattern FILL = Pattern.compile("Fill openings? (\\d+)(?: and (\\d+))?\\.");

    /** Each remedy is read back from its words, as an engineer would, and tried. */
    @Test
    void everyRemedyMendsItsCheck() {
        int stiffened = 0;
        int filled = 0;
        for (int seed = 0; seed < 60; seed++) {
            RandomBeam light = RandomBeam.of(seed);
            RandomBeam beam = light.times(1.25
                    * light.checks().stream()
                            .mapToDouble(Check::loadFactor)
                            .filter(factor -> factor > 0)
                            .min()
                            .orElseThrow());
            for (Check check : beam.check(new OpeningRules()).checks()) {
                assertThat(check.remedy().isEmpty()).isEqualTo(!check.fails());
                Matcher flats = FLATS.matcher(check.remedy());
                Matcher fill = FILL.matcher(check.remedy());
                ToIntFunction<Opening> number = beam.member().web()::numberOf;
                if (flats.matches()) {
                    stiffened++;
                    Stiffener stiffener = new Stiffener(
                            whole(flats, 2),
                            whole(flats, 3),
                            flats.group(4).equals("one") ? 1 : 2,
                            Stiffener.USUAL_GAP,
                            whole(flats, 5),
                            whole(flats, 6));
                    assertThat(beam.changing(cell -> number.applyAsInt(cell) == whole(flats, 1)
                                            ? cell.withStiffener(stiffener)
                                            : cell)
                                    .checks())
                            .filteredOn(other -> other.place().equals(check.place()))
                            .isNotEmpty()
                            .noneMatch(Check::fails);
                } else if (fill.matches()) {
                    filled++;
                    Predicate<Opening> named = cell ->
                            number.applyAsInt(cell) == whole(fill, 1) || number.applyAsInt(cell) == whole(fill, 2);
                    RandomBeam mended = beam.changing(cell -> named.test(cell) ? cell.withFilled(true) : cell);
                    double from = mended.member().openings().stream()
                            .mapToDouble(Opening::x)
                            .filter(x -> x < check.x())
                            .max()
                            .orElse(0);
                    double to = mended.member().openings().stream()
                            .mapToDouble(Opening::x)
                            .filter(x -> x > check.x())
                            .min()
                            .orElse(Double.MAX_VALUE);
                    assertThat(mended.checks())
                            .filteredOn(other -> other.x() > from && other.x() < to)
                            .noneMatch(Check::fails);
                }
            }
        }
        assertThat(stiffened).isGreaterThan(10);
        assertThat(filled).isGreaterThan(10);
    }

    @Test
    void aBeamThatIsTooSmallEvenWhenSolidIsToldSo() {
        ISection section = ISection.of(500, 200, 10, 16, 0);
        Member member = Member.of("B", 10_000, section, Steel.withYield(355))
                .withOpenings(List.of(Opening.circular(5000, 350)));
        RandomBeam beam =
                new RandomBeam(member, List.of(SimpleBeam.uniform("A", LimitState.ULS, 10_000, 150)), Settings.USUAL);
        assertThat(beam.check(new OpeningRules()).checks())
                .filteredOn(Check::fails)
                .isNotEmpty()
                .allMatch(check -> check.remedy().contains("heavier section"));
        assertThat(beam.checks()).allMatch(check -> check.remedy().isEmpty());
    }

    private static int whole(Matcher matcher, int group) {
        return matcher.group(group) == null ? -1 : Integer.parseInt(matcher.group(group));
    }
}
