package org.castella.validation;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.section.ISection;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.MemberResult;
import org.castella.engine.tasks.check.Checker;
import org.castella.testing.Outside;

/** One beam of the published study of cellular beams, with its loads in kN/m: by finite elements and by the standard. */
record CellularBeam(
        ISection section,
        double span,
        double diameter,
        double pitch,
        double endPost,
        int count,
        double fy,
        double fe,
        double en,
        double enRadial) {
    /** The five checks that make the study's EN load. */
    static final Set<CheckId> FIVE = Set.of(
            CheckId.OPENING_SHEAR,
            CheckId.OPENING_BENDING,
            CheckId.OPENING_VIERENDEEL,
            CheckId.POST_SHEAR,
            CheckId.POST_BUCKLING);

    /** Those within the standard's limits. */
    static List<CellularBeam> withinScope() throws IOException {
        List<String> lines = Files.readAllLines(Outside.shared("reference/cellular-beams.csv"), StandardCharsets.UTF_8);
        List<String> header = List.of(lines.get(0).split(",", -1));
        List<CellularBeam> beams = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            ToDoubleFunction<String> value = name -> Double.parseDouble(cells[header.indexOf(name)]);
            if (value.applyAsDouble("en_applies") == 1) {
                double[] v = Stream.of(
                                "h",
                                "b",
                                "tw",
                                "tf",
                                "span",
                                "diameter",
                                "pitch",
                                "end_post",
                                "count",
                                "fy",
                                "q_fe",
                                "q_en",
                                "q_en_radial")
                        .mapToDouble(value)
                        .toArray();
                beams.add(new CellularBeam(
                        ISection.of(v[0], v[1], v[2], v[3], 0),
                        v[4],
                        v[5],
                        v[6],
                        v[7],
                        (int) v[8],
                        v[9],
                        v[10],
                        v[11],
                        v[12]));
            }
        }
        return beams;
    }

    /** Under its EN load. */
    MemberResult check(Checker checker, Settings settings) {
        List<Opening> openings = IntStream.range(0, count)
                .mapToObj(i -> Opening.circular(endPost + diameter / 2 + i * pitch, diameter))
                .toList();
        Member member = Member.of("B", span, section, Steel.withYield(fy))
                .withOpenings(openings)
                .withRestraints(Restraints.TOP_CONTINUOUS);
        return Beams.underUniformLoad(checker, member, en, settings);
    }

    double leastOfFive(MemberResult result) {
        return en * Beams.leastFactor(result, check -> FIVE.contains(check.id()));
    }

    /** With posts of 0.3 h_o and end posts of 0.5 h_o, or wider. */
    boolean isOrdinary() {
        return pitch - diameter >= 0.3 * diameter && endPost >= 0.5 * diameter;
    }
}
