package org.castella.collapse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.tasks.verify.FeOutcome;
import org.castella.mappers.calculix.CalculixSolver;
import org.castella.testing.Outside;

/**
 * What our own finite-element analysis gave for one case, as {@link RunStudies} stores it.
 *
 * @param mass in kg; it shows when a case has changed since its run
 * @param seconds of the solver's processor time
 */
public record Figures(
        String name,
        String mesh,
        String solver,
        int elements,
        double mass,
        double deflection,
        double critical,
        double collapse,
        String ending,
        double seconds) {
    private static final List<String> HEAD = List.of(
            "# Castella's own results, not published ones. Written by org.castella.collapse.RunStudies; do not edit.",
            "case,mesh,calculix,elements,mass,deflection,critical,collapse,ending,seconds");

    static Figures of(FeCase subject, FeOutcome outcome, CalculixSolver solver) {
        return new Figures(
                subject.name(),
                subject.options().density().label(),
                solver.version(),
                outcome.mesh().elements().size(),
                subject.member().mass(),
                outcome.deflection(),
                outcome.criticalFactor(),
                outcome.loadFactor(),
                outcome.nonlinear() == null
                        ? "linear"
                        : outcome.nonlinear().ending().label(),
                solver.processorTime().toMillis() / 1000.0);
    }

    /** The stored figures of a case, which must not have changed since. */
    public static Figures stored(FeCase subject) {
        Figures found =
                all().get(subject.name() + "," + subject.options().density().label());
        assertThat(found)
                .as("the figures of %s: run test-models/run collapse.RunStudies", subject.name())
                .isNotNull();
        assertThat(found.mass)
                .as("%s has changed: run test-models/run collapse.RunStudies", subject.name())
                .isCloseTo(subject.member().mass(), org.assertj.core.data.Percentage.withPercentage(0.01));
        return found;
    }

    /** Adds them to the file, in place of the case's earlier ones. */
    void store() throws IOException {
        synchronized (HEAD) {
            Map<String, Figures> all = all();
            all.put(name + "," + mesh, this);
            Files.writeString(
                    file(),
                    Stream.concat(HEAD.stream(), all.values().stream().map(Figures::line))
                            .collect(Collectors.joining("\n", "", "\n")),
                    StandardCharsets.UTF_8);
        }
    }

    String line() {
        return String.format(
                Locale.ROOT,
                "%s,%s,%s,%d,%.6g,%.5g,%.5g,%.5g,%s,%.1f",
                name,
                mesh,
                solver,
                elements,
                mass,
                deflection,
                critical,
                collapse,
                ending,
                seconds);
    }

    private static Map<String, Figures> all() {
        Map<String, Figures> all = new TreeMap<>();
        try {
            for (String line : Files.exists(file()) ? Files.readAllLines(file(), StandardCharsets.UTF_8) : HEAD) {
                String[] cells = line.split(",", -1);
                if (!HEAD.contains(line)) {
                    all.put(
                            cells[0] + "," + cells[1],
                            new Figures(
                                    cells[0],
                                    cells[1],
                                    cells[2],
                                    Integer.parseInt(cells[3]),
                                    Double.parseDouble(cells[4]),
                                    Double.parseDouble(cells[5]),
                                    Double.parseDouble(cells[6]),
                                    Double.parseDouble(cells[7]),
                                    cells[8],
                                    Double.parseDouble(cells[9])));
                }
            }
        } catch (IOException e) {
            throw new java.io.UncheckedIOException(e);
        }
        return all;
    }

    private static Path file() {
        return Outside.root().resolve("test-models/fe-figures.csv");
    }
}
