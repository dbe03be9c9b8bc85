package org.castella.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.castella.engine.mechanics.buckling.FiniteStrip;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Opening;
import org.castella.engine.result.Check;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Place;
import org.castella.mappers.table.Row;

/** The four perforated stub columns, and the finite strips behind them. */
class StubColumnsTest extends Study {
    private static final double E = 210_000;

    @Override
    protected String title() {
        return "Perforated stub columns";
    }

    @Override
    protected String method() {
        return """
            Ranisavljević (2023) tested four IPE 300 stubs, 600 mm long, with f_y 327.91 and f_u 450.01 MPa: circular (C) or square (S) openings, \
            one of 200 mm or two of 120 mm. Each row is the test load over the prediction for the nominal section. The references are those of \
            Table 4.1 of the thesis, but for the standard with its eccentricity and the most slender plate, where they are a recalculation \
            (see [strength methods](theory/strength-methods.md)).

            The finite strips are compared with the classical plate coefficients, and with the exact solution of the plate equation for \
            a web between two flanges.""";
    }

    @Override
    protected List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        rows.addAll(stub("ICO1x200", 1327.7, 1.02, 1.070, 1.061, Opening.circular(300, 200)));
        rows.addAll(stub("ISO1x200", 1272.7, 0.98, 1.045, 1.017, Opening.rectangular(300, 200, 200)));
        rows.addAll(
                stub("ICO2x120", 1474.2, 0.99, 1.005, 1.030, Opening.circular(180, 120), Opening.circular(420, 120)));
        rows.addAll(stub(
                "ISO2x120",
                1440.8,
                0.97,
                0.988,
                1.007,
                Opening.rectangular(180, 120, 120),
                Opening.rectangular(420, 120, 120)));
        List<FiniteStrip.Plate> plate = List.of(new FiniteStrip.Plate(100, 1, 1));
        double unit = Math.PI * Math.PI * rigidity(1) / 1e4;
        rows.add(Row.near(
                "Strips: k of a plate with hinged edges",
                4,
                new FiniteStrip(plate, false, false, E).least(1000).stress() / unit,
                0.1));
        rows.add(Row.near(
                "Strips: k of a long outstand",
                0.4255,
                new FiniteStrip(plate, false, true, E).least(1e4).stress() / unit,
                0.1));
        FiniteStrip.Buckle buckle =
                FiniteStrip.of(SteelCase.rolled("IPE 300"), E).least(1500);
        rows.add(Row.near("Strips: σ_cr of the solid IPE 300, MPa", exact(buckle.halfWave()), buckle.stress(), 0.5));
        return rows;
    }

    private static List<Row> stub(
            String name, double test, double net, double eccentric, double slenderPlate, Opening... openings) {
        Steel steel = Steel.withStrengths(327.91, 450.01);
        SteelCase stub = SteelCase.of(SteelCase.rolled("IPE 300"), 327.91, 600)
                .changed(member -> member.withMaterials(steel, steel).withOpenings(List.of(openings)))
                .loaded(test);
        Map<Place.Kind, Double> csm = stub.result().checks().stream()
                .filter(check -> check.id().equals(CheckId.COMPARE_CSM))
                .collect(Collectors.toMap(check -> check.place().kind(), Check::utilisation));
        return List.of(
                Row.near(
                        name + ": prEN 1993-1-13 without eccentricity",
                        net,
                        test / stub.value(CheckId.COMPARE_CSM, "NEN"),
                        1),
                Row.near(
                        name + ": prEN 1993-1-13 with eccentricity",
                        eccentric,
                        test / stub.value(CheckId.COMPARE_CSM, "NENE"),
                        1),
                Row.near(
                        name + ": direct strength",
                        net,
                        stub.check(CheckId.COMPARE_DSM).utilisation(),
                        1),
                Row.near(
                        name + ": continuous strength at the opening",
                        net,
                        csm.getOrDefault(Place.Kind.OPENING, 0.0),
                        1),
                Row.near(
                        name + ": continuous strength, most slender plate",
                        slenderPlate,
                        csm.getOrDefault(Place.Kind.MEMBER, 0.0),
                        1));
    }

    /** The stress at which the web's and the outstands' rotational stiffnesses at their junction sum to nothing. */
    private static double exact(double halfWave) {
        double k = Math.PI / halfWave;
        DoubleUnaryOperator sum = stress -> web(stress, k, 289.3, 7.1) + 2 * outstand(stress, k, 75, 10.7);
        double stress = 460;
        while (sum.applyAsDouble(stress) > 0) {
            stress += 0.05;
        }
        return stress;
    }

    /** w = A cosh(a y) + B cos(b y), from the middle of the web. */
    private static double web(double stress, double k, double width, double t) {
        double root = k * Math.sqrt(stress * t / rigidity(t));
        double a = Math.sqrt(root + k * k);
        double b = Math.sqrt(root - k * k);
        return rigidity(t) * 2 * root / (a * Math.tanh(a * width / 2) + b * Math.tan(b * width / 2));
    }

    /** Integrates the plate equation from the free edge to the junction, for the edge's two free values. */
    private static double outstand(double stress, double k, double width, double t) {
        double k2 = k * k;
        double[][] w = {{1, 0, 0.3 * k2, 0}, {0, 1, 0, 1.7 * k2}};
        int steps = 400;
        double h = width / steps;
        for (double[] y : w) {
            for (int i = 0; i < steps; i++) {
                double fourth = 2 * k2 * y[2] + k2 * (stress * t / rigidity(t) - k2) * y[0];
                y[0] += h * (y[1] + h * y[2] / 2);
                y[1] += h * (y[2] + h * y[3] / 2);
                y[2] += h * (y[3] + h * fourth / 2);
                y[3] += h * fourth;
            }
        }
        double mix = -w[0][0] / w[1][0];
        return rigidity(t) * (w[0][2] + mix * w[1][2]) / (w[0][1] + mix * w[1][1]);
    }

    private static double rigidity(double t) {
        return E * t * t * t / (12 * 0.91);
    }
}
