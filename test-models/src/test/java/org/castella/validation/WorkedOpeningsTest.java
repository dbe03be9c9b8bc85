package org.castella.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.model.section.ISection;
import org.castella.engine.result.Check;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.MemberResult;
import org.castella.mappers.table.Row;

class WorkedOpeningsTest extends Study {
    private record Worked(String name, CheckId governs, CellularBeam beam, Map<String, Double> values) {}

    private static final List<Worked> WORKED = List.of(
            new Worked(
                    "Post shear",
                    CheckId.POST_SHEAR,
                    beam(ISection.of(445, 216, 15, 25, 0), 12_600, 280, 308, 308, 39, 355, 20.044),
                    Map.of("heff", 408.64)),
            new Worked(
                    "Post buckling",
                    CheckId.POST_BUCKLING,
                    beam(ISection.of(725, 162, 9, 25, 0), 10_500, 560, 722.4, 635.6, 13, 355, 47.364),
                    Map.of("lambda", 1.4838, "chi", 0.3794)),
            new Worked(
                    "Shear",
                    CheckId.OPENING_SHEAR,
                    beam(ISection.of(725, 216, 12, 25, 0), 10_500, 560, 834.4, 380.8, 12, 355, 75.031),
                    Map.of()),
            new Worked(
                    "Bending",
                    CheckId.OPENING_BENDING,
                    beam(ISection.of(575, 270, 15, 15, 0), 14_000, 448, 577.92, 418.88, 23, 275, 29.511),
                    Map.of("AT", 4777.5, "heff", 550.33)),
            new Worked(
                    "Bending, stem cut",
                    CheckId.OPENING_BENDING,
                    beam(ISection.of(715, 216, 12, 15, 0), 17_500, 411.765, 613.529, 568.235, 27, 355, 27.414),
                    Map.of("AT", 4411.6)),
            new Worked(
                    "Vierendeel, elastic",
                    CheckId.OPENING_VIERENDEEL,
                    beam(ISection.of(435, 270, 12, 15, 0), 10_500, 336, 500.64, 576.24, 19, 355, 26.285),
                    Map.of("AT", 4665.6, "WelT", 14_665.0)));

    @Override
    protected String title() {
        return "Cellular beams: one for each failure mode";
    }

    @Override
    protected String method() {
        return """
            Six beams of the data set of github.com/Sinasrfz/Cellular-Beam-Inverse-Design-GUI, with the failure load that its authors computed
            by EN 1993-1-13. Ours is the least of the five checks that make that load, and must come from the check that is named. The
            intermediate values were worked from the formulas outside Castella, and carry their keys in `results.json`.
            """;
    }

    @Override
    protected List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (Worked worked : WORKED) {
            MemberResult result = worked.beam().check(Beams.OPENING_RULES, Settings.USUAL);
            Check check = result.checks().stream()
                    .filter(each -> CellularBeam.FIVE.contains(each.id()))
                    .min(Comparator.comparingDouble(Check::loadFactor))
                    .orElseThrow();
            assertThat(check.id()).isEqualTo(worked.governs());
            rows.add(Row.near(
                    worked.name() + ": failure load, kN/m",
                    worked.beam().en(),
                    worked.beam().leastOfFive(result),
                    0.1));
            new TreeMap<>(worked.values())
                    .forEach((key, value) -> rows.add(Row.near(
                            worked.name() + ": `" + key + "`",
                            value,
                            check.working().values().getOrDefault(key, Double.NaN),
                            0.1)));
        }
        return rows;
    }

    private static CellularBeam beam(
            ISection section,
            double span,
            double diameter,
            double pitch,
            double endPost,
            int count,
            double fy,
            double load) {
        return new CellularBeam(section, span, diameter, pitch, endPost, count, fy, Double.NaN, load, Double.NaN);
    }
}
