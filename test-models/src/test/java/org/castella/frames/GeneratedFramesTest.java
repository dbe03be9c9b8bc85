package org.castella.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.castella.api.Verdict;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Results;
import org.castella.frames.Outcome.Finding;
import org.castella.plugin.job.Job;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The frames, their files and their changes are what they claim to be, so that a failed property is the product's fault. */
@Tag("slow")
class GeneratedFramesTest {
    @TempDir
    Path folder;

    static IntStream oneOfEachKind() {
        return IntStream.range(0, Kind.values().length);
    }

    /** The tables come from our own analysis and the project file goes through the product's, so each proves the other. */
    @ParameterizedTest
    @MethodSource("oneOfEachKind")
    void bothSourcesGiveTheSameForces(int seed) throws IOException {
        SteelFrame drawn = Designer.rough(seed).withEach(member -> member.withStated(Holds.NONE));
        SteelFrame frame = Change.TURN
                .apply(Change.REVERSE.apply(drawn, seed).frame(), seed)
                .frame();
        Path project = Source.ANALYSED
                .write(frame, Typing.LEAST, folder.resolve("analysed"))
                .get(0);
        String plain = "settings: {analysis: first-order, imperfections: none, shearDeformation: false, ";
        Files.writeString(project, Files.readString(project).replace("settings: {", plain));
        Results analysed = Job.of(List.of(project)).check();
        Results tables = Job.of(Source.TABLES.write(frame, Typing.LEAST, folder.resolve("tables")))
                .check();
        for (Drawn bar : Drawn.all(frame)) {
            MemberResult one = analysed.member(Source.ANALYSED.bar(frame.labels(), bar.id()))
                    .orElseThrow();
            MemberResult other =
                    tables.member(Source.TABLES.bar(frame.labels(), bar.id())).orElseThrow();
            double[] expected = forces(one);
            double[] found = forces(other);
            for (int i = 0; i < expected.length; i++) {
                assertThat(found[i]).as("%s, force %d", one.name(), i).isCloseTo(expected[i], within(0.02));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("oneOfEachKind")
    void changesOfDrawingLeaveTheCriticalLoad(int seed) {
        SteelFrame frame = Designer.rough(seed);
        double factor = new Judge(frame).least().factor();
        for (Change change : List.of(Change.SPLIT, Change.TURN, Change.HANG, Change.NUDGE)) {
            assertThat(new Judge(change.apply(frame, seed).frame()).least().factor())
                    .as(change.name())
                    .isCloseTo(factor, within(0.01 * factor));
        }
    }

    @ParameterizedTest
    @MethodSource("oneOfEachKind")
    void framesOnTheBrinkBuckleJustBelowTheirLoad(int seed) {
        assertThat(new Judge(BucklingProperty.onTheBrink(seed)).least().factor())
                .isBetween(0.84, 0.99);
    }

    @Test
    void onlyANeutralChangeMayNotRaise() {
        assertThat(faults(Change.SPLIT, 0.8, 0.81)).isEmpty();
        assertThat(faults(Change.SPLIT, 0.8, 0.82)).singleElement().asString().startsWith("raised");
        assertThat(faults(Change.REMOVE, 0.8, 0.82)).isEmpty();
        assertThat(faults(Change.REMOVE, 0.8, 0.78)).singleElement().asString().startsWith("lowered");
        assertThat(faults(Change.NUDGE, 1.005, 0.995))
                .singleElement()
                .asString()
                .startsWith("NOW PASSES");
    }

    private static List<String> faults(Change change, double before, double after) {
        Member member = Kind.layout(0).members().get(0);
        return ChangeProperty.faults(change, List.of(member), outcome(member, before), outcome(member, after));
    }

    private static Outcome outcome(Member member, double utilisation) {
        Verdict verdict = utilisation > 1 ? Verdict.FAIL : Verdict.PASS;
        Finding finding = new Finding(verdict, utilisation, "member.lateral", "B1", List.of());
        return new Outcome(verdict, Map.of(member.name(), finding), false, "");
    }

    /** In kN and kNm, at a fifth of the length, under the last ultimate combination. */
    private static double[] forces(MemberResult result) {
        Loading loading = result.loadings().stream()
                .filter(one -> one.limitState() == LimitState.ULS)
                .reduce((earlier, later) -> later)
                .orElseThrow();
        InternalForces at = loading.at(loading.diagram().length() / 5);
        return new double[] {at.n() / 1e3, at.vy() / 1e3, at.vz() / 1e3, at.mx() / 1e6, at.my() / 1e6, at.mz() / 1e6};
    }
}
