package org.castella.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.SimpleBeam;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.material.Grades;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.testing.Outside;

/** A floor of simply supported 12 m beams at 3 m centres, with forces by statics. Its main writes the example robot-floor. */
public final class RobotFloor {
    private static final double SPAN = 12_000;
    private static final double CENTRES = 3000;
    /** In kN/m. */
    private static final double PERMANENT = 13;

    private static final double IMPOSED = 9;

    private RobotFloor() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Outside.root().resolve("test-models/examples/robot-floor"));
        workbook(4, 2, 5).write(folder.resolve("floor.xlsx"));
    }

    /** The last combination is SLS, the others ULS; no beam's or combination's forces are a copy of another's. */
    public static RobotWorkbook workbook(int beams, int combinationCount, int points) {
        Map<String, Vector3> nodes = new LinkedHashMap<>();
        Map<String, Fixity> supports = new LinkedHashMap<>();
        List<Bar> bars = new ArrayList<>();
        for (int i = 0; i < beams; i++) {
            for (int end = 0; end < 2; end++) {
                nodes.put(String.valueOf(2 * i + end + 1), new Vector3(end * SPAN, i * CENTRES, 0));
                supports.put(
                        String.valueOf(2 * i + end + 1),
                        new Fixity(end == 0 ? Fixity.RIGID : 0, Fixity.RIGID, Fixity.RIGID, Fixity.RIGID, 0, 0));
            }
            bars.add(Bar.of(
                    String.valueOf(i + 1),
                    String.valueOf(2 * i + 1),
                    String.valueOf(2 * i + 2),
                    Sections.findOrOther("IPE 600"),
                    Grades.findOrOther("S355")));
        }
        List<Combination> combinations = IntStream.range(0, combinationCount)
                .mapToObj(i -> i == combinationCount - 1
                        ? new Combination("SLS", LimitState.SLS, new TreeMap<>(Map.of("G", 1.0, "Q", 1.0)))
                        : new Combination(
                                "ULS " + (i + 1),
                                LimitState.ULS,
                                new TreeMap<>(Map.of("G", 1.35 - i % 2 * 0.2, "Q", 1.5 - i % 50 * 0.02))))
                .toList();
        Structure structure = new Structure(
                Structure.Plane.SPACE,
                nodes,
                Structure.byName(bars),
                supports,
                List.of(LoadCase.of("G", LoadCase.Nature.PERMANENT), LoadCase.of("Q", LoadCase.Nature.IMPOSED)),
                List.of(),
                combinations);
        return new RobotWorkbook(
                structure,
                bar -> {
                    int number = Integer.parseInt(bar.name());
                    double share = number == 1 || number == beams ? 0.55 : 1 - 0.2 * (number - 2) / beams;
                    return IntStream.range(0, combinationCount)
                            .mapToObj(i -> loading(combinations.get(i), share, i))
                            .toList();
                },
                points,
                "kN",
                2);
    }

    /** Beyond the first, the ultimate combinations differ in shape too, as pattern loads and wind make them. */
    private static Loading loading(Combination combination, double share, int index) {
        double permanent = share * PERMANENT * combination.factors().getOrDefault("G", 0.0);
        double imposed = share * IMPOSED * combination.factors().getOrDefault("Q", 0.0);
        int pattern = combination.limitState() == LimitState.ULS ? index : 0;
        double tilt = 0.4 * Math.sin(1.7 * pattern);
        return SimpleBeam.loading(
                combination.name(),
                combination.limitState(),
                SPAN,
                3e4 * Math.sin(pattern),
                List.of(new SpanLoad.Spread(
                        0, SPAN, permanent + imposed * (1 - tilt), permanent + imposed * (1 + tilt), LoadLevel.TOP)));
    }

    /** A project file that gives every beam the same cells. */
    public static String project(int beams, int openings) {
        StringBuilder yaml = new StringBuilder("format: 1\nmembers:\n");
        for (int i = 1; i <= beams; i++) {
            yaml.append("  - {name: B")
                    .append(i)
                    .append(", bars: ")
                    .append(i)
                    .append(
                            ", restraints: {top: continuous}, openings: [{shape: circular, height: 380, spacing: 580, count: ")
                    .append(openings)
                    .append("}]}\n");
        }
        return yaml.toString();
    }
}
