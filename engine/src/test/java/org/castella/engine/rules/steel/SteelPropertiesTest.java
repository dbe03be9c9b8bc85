package org.castella.engine.rules.steel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.mechanics.buckling.LateralBuckling;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.member.TransverseStiffener;
import org.castella.engine.model.member.Web;
import org.castella.engine.model.section.ISection;
import org.castella.engine.result.Check;
import org.castella.engine.result.MemberResult;
import org.castella.engine.rules.check.CheckNote;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.RandomMembers.Sample;
import org.castella.engine.rules.steel.stability.StabilitySettings;
import org.castella.engine.tasks.check.Checker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SteelPropertiesTest {
    private static final int SAMPLES = Integer.getInteger("samples", 120);
    private static final Checker CHECKER = new Checker(List.of(new SteelMemberRules()));

    @ParameterizedTest
    @EnumSource(StabilitySettings.Annex.class)
    void everyResultIsANumberAndReachesOneAtItsLoadFactor(StabilitySettings.Annex annex) {
        Settings settings = Settings.USUAL.with(StabilitySettings.ANNEX, annex);
        for (int seed = 0; seed < SAMPLES; seed++) {
            Sample sample = new RandomMembers(seed).next(false);
            MemberResult result = CHECKER.check(Subject.alone(sample.member(), List.of(sample.loading()), settings));
            assertThat(result.notes()).as("seed %d", seed).noneMatch(note -> note.kind() == CheckNote.NO_RESULT);
            for (Check check : result.worstOfEach()) {
                assertThat(check.working().values().values())
                        .as("seed %d, %s", seed, check.id().id())
                        .allMatch(Double::isFinite);
                double factor = result.checks().stream()
                        .filter(other -> other.id().equals(check.id()))
                        .mapToDouble(Check::loadFactor)
                        .min()
                        .orElseThrow();
                if (factor < 100) {
                    MemberResult scaled = CHECKER.check(Subject.alone(
                            sample.member(), List.of(sample.loading().times(factor)), settings));
                    assertThat(scaled.worst(check.id()).orElseThrow().utilisation())
                            .as("seed %d, %s", seed, check.id().id())
                            .isCloseTo(1, within(1e-3));
                }
            }
        }
    }

    @Test
    void aMirroredMemberGivesTheSameUtilisations() {
        for (int seed = 0; seed < SAMPLES; seed++) {
            Sample sample = new RandomMembers(seed).next(false);
            Member member = sample.member();
            double length = member.length();
            Restraints held = member.restraints();
            Member mirrored = member.withRestraints(new Restraints(
                            mirror(held.top(), length),
                            mirror(held.bottom(), length),
                            /* start= */ held.end(),
                            /* end= */ held.start(),
                            true))
                    .withWeb(new Web(
                            member.openings().stream()
                                    .map(cell -> cell.at(length - cell.x(), cell.offset()))
                                    .toList(),
                            member.web().stiffeners().stream()
                                    .map(flats -> new TransverseStiffener(
                                            length - flats.x(), flats.width(), flats.thickness(), flats.sides()))
                                    .toList()));
            List<SpanLoad> loads = sample.loads().stream()
                    .<SpanLoad>map(load -> load instanceof SpanLoad.Spread spread
                            ? new SpanLoad.Spread(
                                    0, length, /* start= */ spread.end(), /* end= */ spread.start(), load.level())
                            : new SpanLoad.Point(
                                    length - ((SpanLoad.Point) load).x(),
                                    ((SpanLoad.Point) load).force(),
                                    load.level(),
                                    ((SpanLoad.Point) load).bearing()))
                    .toList();
            assertSame(seed, sample, mirrored, sample.loading().diagram().reversed(), loads);
        }
    }

    @Test
    void aMemberTurnedOverWithItsLoadsGivesTheSameUtilisations() {
        for (int seed = 0; seed < SAMPLES; seed++) {
            Sample sample = new RandomMembers(seed).next(true);
            Member member = sample.member();
            Restraints held = member.restraints();
            Member turned = member.withSection(((ISection) member.section()).turnedOver())
                    .withMaterials(member.bottomMaterial(), member.material())
                    .withRestraints(new Restraints(
                            /* top= */ held.bottom(), /* bottom= */ held.top(), held.start(), held.end(), true))
                    .withOpenings(member.openings().stream()
                            .map(cell -> cell.at(cell.x(), -cell.offset()))
                            .toList());
            List<SpanLoad> loads = sample.loads().stream()
                    .<SpanLoad>map(load -> {
                        LoadLevel level = load.level() == LoadLevel.CENTRE
                                ? LoadLevel.CENTRE
                                : load.level() == LoadLevel.TOP ? LoadLevel.BOTTOM : LoadLevel.TOP;
                        return load instanceof SpanLoad.Spread spread
                                ? new SpanLoad.Spread(0, spread.to(), -spread.start(), -spread.end(), level)
                                : new SpanLoad.Point(
                                        ((SpanLoad.Point) load).x(),
                                        -((SpanLoad.Point) load).force(),
                                        level,
                                        ((SpanLoad.Point) load).bearing());
                    })
                    .toList();
            assertSame(seed, sample, turned, sample.loading().diagram().turnedOver(), loads);
        }
    }

    /** To within the change of mesh that a new node brings. */
    @Test
    void moreRestraintNeverLowersTheCriticalMoment() {
        for (int seed = 0; seed < SAMPLES; seed++) {
            RandomMembers random = new RandomMembers(seed);
            Sample sample = random.next(true);
            Restraints held = sample.member().restraints();
            List<Double> more = new ArrayList<>(held.bottom().at());
            more.add(sample.member().length() * random.between(0, 1));
            double before = criticalFactor(sample, held);
            for (Restraints stiffer : List.of(
                    new Restraints(
                            held.top(),
                            new Restraints.Flange(held.bottom().continuous(), more),
                            held.start(),
                            held.end(),
                            true),
                    new Restraints(Restraints.Flange.CONTINUOUS, held.bottom(), held.start(), held.end(), true),
                    held.withEnds(Restraints.End.FIXED, held.end()))) {
                assertThat(Math.min(criticalFactor(sample, stiffer), 100))
                        .as("seed %d", seed)
                        .isGreaterThanOrEqualTo(0.995 * Math.min(before, 100));
            }
        }
    }

    @Test
    void combinationsCheckedTogetherGiveTheWorstOfEachAlone() {
        for (int seed = 0; seed < SAMPLES / 4; seed++) {
            Sample sample = new RandomMembers(seed).next(true);
            Loading other = new Sample(
                            sample.member(),
                            2 * sample.axial(),
                            sample.loads().subList(0, 1),
                            InternalForces.ZERO,
                            InternalForces.ZERO)
                    .loading();
            List<Loading> all =
                    List.of(sample.loading().times(0.6), other, sample.loading().times(-0.8), sample.loading());
            Map<String, Double> worst = new TreeMap<>();
            all.forEach(one -> utilisations(sample.member(), List.of(one))
                    .forEach((id, value) -> worst.merge(id, value, Math::max)));
            assertClose(seed, worst, utilisations(sample.member(), all));
        }
    }

    private static double criticalFactor(Sample sample, Restraints restraints) {
        return LateralBuckling.of(sample.member().withRestraints(restraints))
                .underBending(sample.loading().diagram(), sample.loads());
    }

    private static Restraints.Flange mirror(Restraints.Flange flange, double length) {
        return new Restraints.Flange(
                flange.continuous(), flange.at().stream().map(x -> length - x).toList());
    }

    private static void assertSame(int seed, Sample sample, Member other, ForceDiagram diagram, List<SpanLoad> loads) {
        assertClose(
                seed,
                utilisations(sample.member(), List.of(sample.loading())),
                utilisations(
                        other,
                        List.of(new Loading("ULS", LimitState.ULS, diagram, Loading.Origin.FIRST_ORDER, loads))));
    }

    private static void assertClose(int seed, Map<String, Double> expected, Map<String, Double> actual) {
        assertThat(actual.keySet()).as("seed %d", seed).isEqualTo(expected.keySet());
        expected.forEach((id, value) ->
                assertThat(actual.get(id)).as("seed %d, %s", seed, id).isCloseTo(value, within(1e-4 * value)));
    }

    private static Map<String, Double> utilisations(Member member, List<Loading> loadings) {
        return CHECKER.check(Subject.alone(member, loadings, Settings.USUAL)).worstOfEach().stream()
                .collect(Collectors.toMap(check -> check.id().id(), Check::utilisation));
    }
}
