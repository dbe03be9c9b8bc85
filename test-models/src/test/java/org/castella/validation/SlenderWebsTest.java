package org.castella.validation;

import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Term;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.TransverseStiffener;
import org.castella.engine.model.member.Web;
import org.castella.engine.model.section.ISection;
import org.castella.engine.result.CheckId;
import org.castella.engine.rules.slender.DistortionalBuckling;
import org.castella.mappers.table.Row;

/** Ćorić's beams. */
class SlenderWebsTest extends Study {
    @Override
    protected String title() {
        return "Slender webs: Ćorić's tests";
    }

    @Override
    protected String method() {
        return """
            Ćorić (1982) loaded welded beams of 2.3 m span, with webs 380 mm deep, over 50 mm at mid-span. For web distortion his formula is \
            tried with his own critical loads, and then with ours from the dimensions, as `check` does it. For the patch load the references \
            are his equations solved exactly (he rounds θ to whole degrees, which moves the result by up to 5 %; for C/1/1 he does not, and his own figure stands), his tests, and a separate \
            calculation to EN 1993-1-5 with E = 210,000 MPa. Beams C/4 to C/6 have stiffeners at the third points.""";
    }

    @Override
    protected List<Row> rows() {
        return Stream.of(
                        distortion("C/1", 1.96, 3.05, 80, 201.5, 20.7, 13.9),
                        distortion("C/2", 2.97, 6.16, 80, 244.7, 62.3, 34.4),
                        distortion("C/3", 4.94, 10, 100, 310, 211.9, 95.5),
                        patch("C/1/1", beam(1.96, 3.05, 79.9, 171, 275, 202_700), 27.34, 27.2, 18.2),
                        patch("C/2/2", beam(2.97, 6.16, 80, 250, 300, 217_500), 74.47, 75, 52.8),
                        patch("C/3/2", beam(4.94, 10.01, 100, 299, 289, 215_000), 188.98, 201, 167.5),
                        patch("C/4", stiffened(beam(1.96, 3.05, 80, 171, 275, 202_700)), 30.47, 32, 18.8),
                        patch("C/5", stiffened(beam(2.99, 6.25, 80, 250, 300, 217_500)), 75.1, 84, 55.5),
                        patch("C/6", stiffened(beam(4.94, 9.97, 99.6, 299, 289, 215_000)), 189.68, 204, 173.3))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Row> distortion(
            String name, double tw, double tf, double b, double fy, double critical, double printed) {
        Row ours = Row.near(
                name + ": with distortion, from the dimensions, kN",
                printed,
                beam(tw, tf, b, fy, fy, Steel.E).resistance(CheckId.COMPARE_DISTORTION),
                1.5);
        return List.of(
                Row.near(
                        name + ": with distortion, from his critical load, kN",
                        printed,
                        DistortionalBuckling.collapseLoad(Term.number(fy), Term.number(1e3 * critical))
                                        .value()
                                / 1e3,
                        0.5),
                tw > 2
                        ? ours
                        : ours.missed(
                                17.2,
                                "His critical load of 20.7 kN comes from a warping constant that is too small for these dimensions, which give 28.1 kN."));
    }

    private static List<Row> patch(String name, SteelCase beam, double exact, double test, double standard) {
        double ours = beam.resistance(CheckId.COMPARE_PATCH_MECHANISM);
        Steel nominal = ((Steel) beam.member().material()).withModuli(Steel.E, Steel.G);
        return List.of(
                Row.near(name + ": mechanism, kN", exact, ours, 1),
                Row.between(
                        name + ": test of " + Numbers.text(test) + " kN over the mechanism", test / ours, 0.85, 1.15),
                Row.near(
                        name + ": EN 1993-1-5, kN",
                        standard,
                        beam.changed(member -> member.withMaterials(nominal, nominal))
                                .value(CheckId.WEB_PATCH, "FRd"),
                        1));
    }

    private static SteelCase beam(double tw, double tf, double b, double fyWeb, double fyFlange, double modulus) {
        Steel steel = new Steel(
                "as tested",
                List.of(new Steel.Band(tw, fyWeb, 1.1 * fyWeb), new Steel.Band(40, fyFlange, 1.1 * fyFlange)),
                modulus,
                modulus / 2.6);
        return SteelCase.of(ISection.of(380 + 2 * tf, b, tw, tf, 0), fyFlange, 2300)
                .changed(member -> member.withMaterials(steel, steel))
                .loaded(0, new SpanLoad.Point(1150, 1e4, LoadLevel.TOP, 50));
    }

    private static SteelCase stiffened(SteelCase beam) {
        List<TransverseStiffener> thirds =
                List.of(new TransverseStiffener(766.65, 38, 5, 2), new TransverseStiffener(1533.35, 38, 5, 2));
        return beam.changed(member -> member.withWeb(new Web(List.of(), thirds)));
    }
}
