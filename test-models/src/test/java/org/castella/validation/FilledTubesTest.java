package org.castella.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.FilledTube;
import org.castella.engine.result.Chart;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.MemberResult;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.tasks.check.Checker;
import org.castella.mappers.table.Row;

/** The paper's tube, and a verification example with bars. */
class FilledTubesTest extends Study {
    private static final CircularTube PAPER = new CircularTube(323.9, 6.3, true);
    private static final FilledTube REINFORCED =
            new FilledTube(new CircularTube(406.4, 10, false), 40, new FilledTube.Bars(10, 16, 30, 460), 0, 0);

    @Override
    protected String title() {
        return "Concrete-filled tubes";
    }

    @Override
    protected String method() {
        return """
                The first rows are the 323.9 x 6.3 tube of Lazović and others, in S235 and C30/37, recalculated with its exact area; for confinement its length is set to give λ = 0.1, with e/d = 0.01. \
                The continuous curve is compared, at every point of the report's chart, with a sum over a grid of fibres. The last rows are CSI's verification example "EC 4 2004 CCD Example 002", of which only \
                the loads and the results were seen. Its section (406.4 x 10, S355, C40/50, 2011 mm² of bars) was inferred from four of those results, so these rows show plausibility and are not independent. \
                The bars' layout (10 of 16 mm, cover 30) and the absence of creep are our assumptions.""";
    }

    @Override
    protected List<Row> rows() {
        FilledTube plain = new FilledTube(PAPER, 30);
        double stiffness = plain.bucklingStiffness(Steel.E).value();
        double length =
                0.1 * Math.PI * Math.sqrt(stiffness / (PAPER.properties().area() * 235 + plain.concreteArea() * 30));
        MemberResult stub =
                checked(SteelCase.of(plain, 235, length).loaded(1000).endMoments(3.239, 3.239, 0, 0));
        MemberResult bars =
                checked(SteelCase.of(REINFORCED, 355, 4500).loaded(6000).endMoments(135, 0, 0, 0));
        return List.of(
                Row.near("N_pl,Rd, kN", 2999.4, value(stub, CheckId.FILLED_AXIAL, "NplRd"), 0.01),
                Row.near("With confinement, kN", 3406, value(stub, CheckId.FILLED_AXIAL, "NbRd"), 0.05),
                Row.near("N_pm,Rd, kN", 1522.2, value(stub, CheckId.FILLED_INTERACTION, "NpmRd"), 0.01),
                Row.near("M_max,Rd, kNm", 199.64, value(stub, CheckId.FILLED_INTERACTION, "MmaxRd"), 0.01),
                Row.near("M_pl,Rd, kNm", 175.78, value(stub, CheckId.FILLED_INTERACTION, "MplRd"), 0.01),
                Row.between(
                        "Continuous curve: greatest difference from the fibres, % of M_max,Rd",
                        fibreError(stub, plain, 235), 0, 0.2),
                Row.between("The same with bars, %", fibreError(bars, REINFORCED, 355), 0, 0.2),
                Row.near("CSI: N_pl,Rd, kN", 8299, value(bars, CheckId.FILLED_AXIAL, "NplRd"), 0.1),
                Row.near("CSI: N_pl,Rk, kN", 9956, value(bars, CheckId.FILLED_AXIAL, "NplRk"), 0.1),
                Row.near("CSI: N_pm,Rd, kN", 3073, value(bars, CheckId.FILLED_INTERACTION, "NpmRd"), 0.1),
                Row.near("CSI: V_pl,a,Rd, kN", 1625, value(bars, CheckId.SECTION_SHEAR, "VplARd"), 0.1),
                Row.near("CSI: χ", 0.91, value(bars, CheckId.FILLED_AXIAL, "chi"), 2),
                Row.near("CSI: M_max,Rd, kNm", 747, value(bars, CheckId.FILLED_INTERACTION, "MmaxRd"), 3),
                Row.near(
                        "CSI: utilisation in compression",
                        0.80,
                        bars.worst(CheckId.FILLED_AXIAL).orElseThrow().utilisation(),
                        2),
                Row.near("CSI: M_pl,Rd, kNm", 707, value(bars, CheckId.FILLED_INTERACTION, "MplRd"), 3),
                Row.near(
                                "CSI: utilisation with bending",
                                0.80,
                                bars.worst(CheckId.FILLED_INTERACTION)
                                        .orElseThrow()
                                        .utilisation(),
                                3)
                        .missed(
                                0.861,
                                "We amplify the bow's moment to second order, as 6.7.3.4(5) asks; the row below leaves that out."),
                Row.near(
                        "CSI: the same with first-order moments, 135 + 90 kNm",
                        0.80,
                        225 / value(bars, CheckId.FILLED_INTERACTION, "MRd"),
                        3));
    }

    private static MemberResult checked(SteelCase column) {
        return Checker.STANDARD.check(Subject.alone(column.member(), List.of(column.loading()), column.settings()));
    }

    private static double value(MemberResult result, CheckId id, String key) {
        Map<String, Double> values = result.worst(id).orElseThrow().working().values();
        return Objects.requireNonNull(values.get(key), () -> key + " is not among " + values.keySet());
    }

    private static double fibreError(MemberResult result, FilledTube shape, double fy) {
        Chart chart = result.exhibits().stream()
                .filter(Chart.class::isInstance)
                .map(Chart.class::cast)
                .findFirst()
                .orElseThrow();
        List<Chart.Point> curve = chart.series().get(0).points();
        List<double[][]> turns =
                Stream.of(0.0, 0.5).map(turn -> strips(shape, fy, turn)).toList();
        double error = curve.stream()
                .mapToDouble(point -> Math.abs(point.x()
                        - turns.stream()
                                        .mapToDouble(strips -> moment(strips, 1e3 * point.y()))
                                        .min()
                                        .orElseThrow()
                                / 1e6))
                .max()
                .orElseThrow();
        return 100 * error / value(result, CheckId.FILLED_INTERACTION, "MmaxRd");
    }

    /** For each row of fibres from the top: its level, its force when compressed, and its force when stretched. */
    private static double[][] strips(FilledTube shape, double fy, double turn) {
        int rows = 800;
        double size = shape.depth() / rows;
        FilledTube.Bars bars = shape.bars();
        double[][] strips = new double[rows][3];
        for (int i = 0; i < rows; i++) {
            double z = shape.depth() / 2 - (i + 0.5) * size;
            strips[i][0] = z;
            for (int j = 0; j < rows; j++) {
                double y = shape.depth() / 2 - (j + 0.5) * size;
                double r = Math.sqrt(y * y + z * z);
                boolean bar = false;
                if (Math.abs(r - shape.barRadius()) < bars.diameter()) {
                    double step = 2 * Math.PI / bars.count();
                    double nearest = (Math.rint(Math.atan2(z, y) / step - turn) + turn) * step;
                    bar = Math.hypot(
                                    y - shape.barRadius() * Math.cos(nearest),
                                    z - shape.barRadius() * Math.sin(nearest))
                            < bars.diameter() / 2;
                }
                double steel =
                        r > shape.depth() / 2 ? 0 : r > shape.coreDiameter() / 2 ? fy : bar ? bars.fsk() / 1.15 : 0;
                strips[i][1] += size * size * (steel == 0 && r < shape.depth() / 2 ? shape.fck() / 1.5 : steel);
                strips[i][2] -= size * size * steel;
            }
        }
        return strips;
    }

    /** From full tension, rows are compressed from the top until the force is reached. */
    private static double moment(double[][] strips, double compression) {
        double wanted = compression
                - Arrays.stream(strips).mapToDouble(strip -> strip[2]).sum();
        double moment = 0;
        for (double[] strip : strips) {
            double gain = Math.min(wanted, strip[1] - strip[2]);
            moment += (strip[2] + gain) * strip[0];
            wanted -= gain;
        }
        return moment;
    }
}
