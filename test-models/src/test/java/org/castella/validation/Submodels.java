package org.castella.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.tasks.load.Pipeline;
import org.castella.generator.RobotWorkbook;
import org.castella.plugin.job.Job;
import org.castella.plugin.job.Sources;
import org.castella.testing.Cli;

/** Sub-models as a user makes them, and the projects from which they are made. */
public final class Submodels {
    public static final List<String> FORMATS = List.of("ifc", "saf", "str");

    /** Every kind of opening, unequal tees, narrow and wide end posts, point loads, axial force and end moments. */
    public static final String BEAMS = """
      format: 1
      members:
        - name: floor
          span: 12 m
          section: {shape: I, h: 600, b: 190, tw: 9.4, tf: 14.6}
          steel: S355
          openings: [{shape: circular, height: 400, at: 450, spacing: 600, count: 19}]
          restraints: {top: continuous}
          deflectionLimit: 200
          loads: [{case: G, uniform: 12}, {case: Q, uniform: 8}]
        - name: mixed
          span: 10 m
          section: IPE 600
          steel: S355
          openings:
            - {shape: rectangular, height: 300, length: 600, at: 1500, offset: 40, stiffener: {width: 80, thickness: 10, sides: 2, anchorage: 250, weld: 5}}
            - {shape: hexagonal, height: 360, length: 400, flat: 200, at: 2600}
            - {shape: elongated, height: 300, length: 600, at: 5500, offset: -30}
            - {shape: sinusoidal, height: 360, length: 700, flat: 150, at: 6600}
            - {shape: circular, height: 350, at: 8000, spacing: 550, count: 3, filled: [2]}
          restraints: {top: continuous, bottom: {spacing: 2500}}
          loads:
            - {case: G, uniform: 15}
            - {case: Q, point: 60, at: 4000}
            - {case: Q, point: 10, at: 5600, level: bottom}
            - {case: Q, compression: 100}
      combinations:
        - {name: ULS1, type: ULS, factors: {G: 1.35, Q: 1.5}}
        - {name: SLS1, type: SLS, factors: {G: 1, Q: 1}}
      """;

    /** A sloping rafter of two bars, one drawn backwards, hinged at one end and with a post standing on it. */
    public static final String PORTAL = """
      format: 1
      settings: {imperfections: none, analysis: first-order}
      members:
        - {name: R1, bars: 2 3, openings: [{shape: circular, height: 380, at: 600, spacing: 560, count: 20}], restraints: {top: continuous, bottom: {spacing: 2000}}}
      frame:
        plane: XZ
        nodes: {1: [0, 0, 0], 2: [0, 0, 4000], 3: [4800, 0, 4400], 4: [12000, 0, 5000], 5: [12000, 0, 0], 6: [4800, 0, 5400]}
        bars:
          - {name: 1, from: 1, to: 2, section: HEB 400, steel: S355}
          - {name: 2, from: 2, to: 3, section: IPE 600, steel: S355}
          - {name: 3, from: 4, to: 3, section: IPE 600, steel: S355, hinges: [start]}
          - {name: 4, from: 5, to: 4, section: HEB 400, steel: S355}
          - {name: 5, from: 3, to: 6, section: HEA 200, steel: S355}
        supports: {1: fixed, 5: pinned}
        loads:
          - {case: G, selfWeight: true}
          - {case: G, bar: [2, 3], uniform: 14}
          - {case: Q, bar: [2, 3], uniform: 9, projected: true}
          - {case: Q, node: 2, force: [25, 0, 0]}
          - {case: Q, node: 6, force: [0, 0, -20]}
          - {case: T, bar: [2, 3], temperature: 30}
      combinations:
        - {name: ULS1, type: ULS, factors: {G: 1.35, Q: 1.5, T: 0.9}}
        - {name: SLS1, type: SLS, factors: {G: 1, Q: 1, T: 0.6}}
      """;

    /** What {@code submodel} wrote. */
    public record Written(Path project, Path model, Path schedule) {}

    private Submodels() {}

    public static Written write(Path folder, String yaml, String format, String... options) throws IOException {
        Path own = Files.createTempDirectory(folder, format);
        Path project = Files.writeString(own.resolve("job.yaml"), yaml);
        Cli run = Cli.run(
                Stream.concat(Stream.of("submodel", project, "--format", format, "--out", own), Arrays.stream(options))
                        .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return new Written(
                project,
                own.resolve("job.vierendeel." + (format.equals("saf") ? "xlsx" : format)),
                own.resolve("job.schedule.xlsx"));
    }

    static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    /** As {@code analyse} solves it, in first order and without imperfections. */
    public static LoadedModel analyse(Path file) {
        Sources sources = Sources.read(List.of(file))
                .withProject("settings.yaml", "format: 1\nsettings: {imperfections: none, analysis: first-order}");
        return Job.of(sources, Pipeline.Analysis.ALWAYS, List.of()).loaded();
    }

    /** The forces of a written text file, as Robot's tables would hold them. */
    public static RobotWorkbook forceTable(Path str, int points) {
        return forceTable(analyse(str), points);
    }

    /** The forces of an analysed frame whose members are its bars. */
    public static RobotWorkbook forceTable(LoadedModel solved, int points) {
        return RobotWorkbook.of(
                solved.model().structure(),
                solved.members().stream()
                        .collect(Collectors.toMap(
                                bar -> bar.member().name(),
                                bar -> bar.loadings().stream()
                                        .map(loading -> Loading.imported(
                                                loading.combination(),
                                                loading.limitState(),
                                                bar.member().bars().get(0).inMemberAxes(loading.diagram())))
                                        .toList())),
                points);
    }
}
