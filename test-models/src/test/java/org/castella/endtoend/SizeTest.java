package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.base.note.Severity;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Status;
import org.castella.engine.tasks.check.Checker;
import org.castella.engine.tasks.size.Candidate;
import org.castella.engine.tasks.size.SameSectionParts;
import org.castella.engine.tasks.size.Screening;
import org.castella.engine.tasks.size.SearchSpace;
import org.castella.plugin.job.Job;
import org.castella.testing.Cli;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class SizeTest {
    private static final String BEAM = """
            members:
              - name: B1
                span: 8 m
                steel: S355
                restraints: {top: continuous}
                deflectionLimit: 250
                sizing: {families: [IPE], maxDepth: 560, minOpening: 280, keepSolid: [3000]}
                loads:
                  - {case: G, selfWeight: true}
                  - {case: G, uniform: 10}
                  - {case: Q, point: 30, at: 3000}
            """;

    @TempDir
    Path folder;

    private Cli size(String yaml, Object... more) throws IOException {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "size",
                                Files.writeString(folder.resolve("beam.yaml"), yaml),
                                "--json",
                                "--write",
                                "json",
                                "--out",
                                folder.resolve("sized")),
                        Arrays.stream(more))
                .toArray());
    }

    private Cli checkSized() {
        return Cli.check(folder, folder.resolve("sized/sized.yaml"));
    }

    /** Brute force makes the full check of every candidate, with no bounds and no screening. */
    @Test
    void findsTheOptimumOfBruteForce() throws IOException {
        JsonNode sized = size(BEAM).member("B1");
        LoadedModel model = Job.of(List.of(folder.resolve("beam.yaml"))).loaded();
        SameSectionParts beam = new SameSectionParts(model.members());
        Screening screening = new Screening(Checker.STANDARD, model, beam);
        List<Candidate> all = new SearchSpace(beam, beam.limits())
                .perforated().stream()
                        .flatMap(blank -> blank.candidates().get().stream()
                                .peek(candidate ->
                                        assertThat(candidate.mass()).isGreaterThanOrEqualTo(blank.leastMass())))
                        .sorted(Comparator.comparingDouble(Candidate::mass))
                        .toList();
        Candidate lightest = all.stream()
                .filter(candidate -> {
                    MemberResult result =
                            Checker.STANDARD.check(screening.subjects(candidate).get(0));
                    return result.status() == Status.PASS
                            && result.notes().stream().allMatch(note -> note.severity() == Severity.INFO);
                })
                .findFirst()
                .orElseThrow();
        assertThat(all.indexOf(lightest)).isGreaterThan(50);
        assertThat(sized.get("mass").asDouble()).isCloseTo(lightest.mass(), within(1e-3));
    }

    @Test
    void theSizedFileKeepsTheLimitsAndPassesWithNoWarning() throws IOException {
        JsonNode sized = size(BEAM).member("B1");
        Cli checked = checkSized();
        assertThat(checked.status()).isZero();
        assertThat(checked.member("B1").get("utilisation")).isEqualTo(sized.get("utilisation"));
        assertThat(checked.member("B1").get("notes"))
                .allMatch(note -> note.get("severity").asString().equals("info"));
        assertThat(sized.get("section").get("h").asDouble()).isLessThanOrEqualTo(560);
        assertThat(sized.get("openings")).isNotEmpty().allSatisfy(opening -> {
            assertThat(opening.get("height").asDouble()).isGreaterThanOrEqualTo(280);
            assertThat(Math.abs(opening.get("x").asDouble() - 3000))
                    .isGreaterThan(opening.get("length").asDouble() / 2);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "families: [welded], maxDepth: 500, minOpening: 250",
                "families: [IPE], shapes: [hexagonal]",
                "families: [IPE], shapes: [rectangular], minOpening: 200"
            })
    void sizesOtherKindsOfBeam(String limits) throws IOException {
        assertThat(size(BEAM.replaceFirst("families.*3000]", limits)).status()).isZero();
        assertThat(checkSized().status()).isZero();
    }

    /** 300 kN is 2 % of the resistance of 42,000 mm² of S355, three times the largest IPE. */
    @Test
    void aThrustThatNoSensibleBeamHidesIsAcceptedAndSaid() throws IOException {
        Cli run = size(BEAM + "      - {case: G, compression: 220}\n");
        assertThat(run.status()).isZero();
        assertThat(run.noteCodes("B1")).contains("axial-force-at-openings", "sized-with-warning");
        assertThat(checkSized().status()).isZero();
    }

    @Test
    void saysWhichLimitBinds() throws IOException {
        Cli run = size(BEAM.replace("maxDepth: 560, minOpening: 280", "maxDepth: 300, minOpening: 150"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.member("B1").get("notes").toString()).contains("The limit that binds is maxDepth");
        assertThat(folder.resolve("sized/sized.yaml")).doesNotExist();
    }

    @Test
    void aFrameIsAnalysedAgainWithItsNewRafter() throws IOException {
        Cli run = size("""
                members:
                  - {name: R, steel: S355, restraints: {top: continuous, bottom: {spacing: 2000}}, deflectionLimit: 250, sizing: {families: [IPE], minOpening: 200}}
                frame:
                  plane: XZ
                  nodes: {A: [0, 0, 0], B: [0, 0, 4000], C: [10000, 0, 4000], D: [10000, 0, 0]}
                  bars:
                    - {name: C1, from: A, to: B, section: HEA 260, steel: S355}
                    - {name: R, from: B, to: C}
                    - {name: C2, from: D, to: C, section: HEA 260, steel: S355}
                  supports: {A: fixed, D: fixed}
                  loads:
                    - {case: G, bar: R, uniform: 14}
                """);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(checkSized().member("C1").get("utilisation"))
                .isEqualTo(run.member("C1").get("utilisation"));
    }

    /** The first round, under the stiff first guess's forces, prefers a perforated beam. */
    @Test
    void aSolidBeamStaysInTheRunningWhileTheFrameSettles() throws IOException {
        Cli run = size("""
                members: [{name: R, sizing: {families: [IPE, HEB]}}]
                frame:
                  plane: XZ
                  nodes: {A: [0, 0, 0], B: [0, 0, 4000], C: [6000, 0, 4000], D: [6000, 0, 0]}
                  bars:
                    - {name: C1, from: A, to: B, section: HEA 300, steel: S355}
                    - {name: R, from: B, to: C, section: IPE 400, steel: S355, hinges: [end]}
                    - {name: C2, from: D, to: C, section: HEA 300, steel: S355}
                  supports: {A: fixed, D: pinned}
                  loads: [{case: G, bar: R, uniform: 12}, {case: Q, node: B, force: [10, 0, 0]}]
                combinations: [{name: ULS1, type: ULS, factors: {G: 1.35, Q: 1.5}}]
                """);
        assertThat(run.member("R").get("openings")).isEmpty();
        assertThat(run.noteCodes("R")).contains("lighter-size-refused");
    }

    @Test
    void importedForcesAreSaidToBeKeptOrStale() {
        Cli run = Cli.run(
                "size", Cli.example("robot-floor"), "--json", "--write", "json", "--out", folder.resolve("sized"));
        assertThat(run.json().get("members"))
                .isNotEmpty()
                .allMatch(member -> member.get("notes").toString().matches(".*forces-(kept|stale).*"));
        assertThat(checkSized().status()).isZero();
    }
}
