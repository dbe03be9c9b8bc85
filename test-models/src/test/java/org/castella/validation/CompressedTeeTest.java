package org.castella.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.SimpleBeam;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.section.ISection;
import org.castella.engine.result.Check;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.MemberResult;
import org.castella.engine.rules.check.Subject;
import org.castella.mappers.table.Row;

class CompressedTeeTest extends Study {
    private static final double SPAN = 13_000;

    @Override
    protected String title() {
        return "Buckling of the compressed tee over a long opening";
    }

    @Override
    protected String method() {
        return """
            The Steel Construction Institute's example to EN 1993-1-13 in New Steel Construction, May 2024, as quoted in the tests of
            github.com/lukegardner43/EngineeringTools: a welded beam 650 deep over 13 m under 30 kN/m, with an opening 1000 × 450 at 5 m.
            Each figure is held to its printed digits. The example reads χ from a table; the formula of curve c gives 0.9445, and with it
            the example's sum is 0.98.
            """;
    }

    @Override
    protected List<Row> rows() {
        Member member = Member.of("B", SPAN, ISection.of(650, 220, 10, 20, 0), Steel.withYield(345))
                .withOpenings(List.of(Opening.rectangular(5000, 450, 1000)));
        MemberResult result = Beams.OPENING_RULES.check(Subject.alone(
                member,
                List.of(
                        SimpleBeam.uniform("ULS", LimitState.ULS, SPAN, 30),
                        SimpleBeam.uniform("SLS", LimitState.SLS, SPAN, 31_600 / 1500.0)),
                Settings.USUAL));
        Check buckling = result.worst(CheckId.OPENING_TEE_BUCKLING).orElseThrow();
        Map<String, Double> values = new HashMap<>(
                result.worst(CheckId.OPENING_BENDING).orElseThrow().working().values());
        values.putAll(buckling.working().values());
        ToDoubleFunction<String> ours = key -> values.getOrDefault(key, Double.NaN);
        return List.of(
                printed("A_T, mm²", 5200, 1, ours.applyAsDouble("AT")),
                printed("z_T, mm", 18, 1, ours.applyAsDouble("zT")),
                Row.near(
                        "I_T, 10³ mm⁴ (published with its last digit cut off)",
                        2265,
                        ours.applyAsDouble("IT") / 1000,
                        0.05),
                printed("i_T, mm", 20.9, 0.1, ours.applyAsDouble("iT")),
                printed("N_T,Rd, kN", 1794, 1, ours.applyAsDouble("NTRd")),
                Row.near("M_o,Rd, kNm (published with z_T rounded)", 1102, ours.applyAsDouble("MoRd"), 0.1),
                printed("M_T,Rd, kNm", 21.1, 0.1, ours.applyAsDouble("MTRd")),
                printed("M_Ed at 5.5 m, kNm", 619, 1, ours.applyAsDouble("MEd")),
                Row.near("N_T,Ed, kN (published as 619/0.614, both rounded)", 1008, ours.applyAsDouble("NTEd"), 0.25),
                printed("λ", 0.31, 0.01, ours.applyAsDouble("lambda")),
                Row.near("χ (published from a table)", 0.93, ours.applyAsDouble("chi"), 2),
                printed("M_T,Ed, kNm", 11.3, 0.1, ours.applyAsDouble("MTEd")),
                printed("w, mm", 2.8, 0.1, ours.applyAsDouble("w")),
                printed("M_add, kNm", 2.5, 0.1, ours.applyAsDouble("Madd")),
                printed("Utilisation, with χ by formula", 0.98, 0.01, buckling.utilisation()));
    }

    private static Row printed(String what, double value, double lastDigit, double ours) {
        double slack = 0.5001 * lastDigit;
        return new Row(what, Numbers.text(value), ours, value - slack, value + slack, "as printed", "");
    }
}
