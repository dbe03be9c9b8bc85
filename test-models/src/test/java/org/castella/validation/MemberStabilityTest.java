package org.castella.validation;

import static org.castella.engine.result.CheckId.*;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.base.settings.Factors;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.mechanics.buckling.LateralBuckling;
import org.castella.engine.mechanics.buckling.ThinWalledSection;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.SimpleBeam;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.member.Design;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.section.ISection;
import org.castella.engine.rules.steel.stability.StabilitySettings;
import org.castella.engine.rules.steel.stability.bending.LateralSettings;
import org.castella.engine.rules.strut.BucklingCurve;
import org.castella.mappers.table.Row;

/** The papers' members. */
class MemberStabilityTest extends Study {
    @Override
    protected String title() {
        return "Member stability: the papers' members";
    }

    @Override
    protected String method() {
        return """
            **Fric, Marković and Spremić**: an HEA 140 of 5 m under 112.8 kN and 4.32 kN/m on its top flange. The paper's α_cr,op of 3.52 \
            cannot be right (see [member stability](theory/member-stability.md)), so the references for the general method are a recalculation; \
            those for Annexes A and B are the paper's, with the curves of 6.3.2.2.

            **Ćorić (1982)**: three welded beams of 2.3 m under a central load on the top flange. His first result needs the section \
            constants of his listing, whose I_w does not follow from the dimensions; the reference for its true dimensions is a recalculation.

            **The cellular floor beam** (12 m, 600 deep, 19 openings of 400) is compared with a solid finite-element model made for this project.

            **Robot's printout** for the welded 1200 x 450 column is in Ranisavljević (2023), with η = 1.""";
    }

    @Override
    protected List<Row> rows() {
        return Stream.of(fric(), coric(), cellular(), robot())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Row> fric() {
        Settings general = Settings.USUAL.with(LateralSettings.CURVES, LateralSettings.Curves.GENERAL);
        SteelCase bare = SteelCase.of(SteelCase.rolled("HEA 140"), 235, 5000).with(general);
        SteelCase top = bare.uniform(112.8, 4.32, LoadLevel.TOP);
        return List.of(
                Row.near("Fric: α_cr,op", 1.971, top.value(MEMBER_GENERAL, "alphaCrOp"), 0.5),
                Row.near(
                        "Fric: α_cr,op, load at the shear centre",
                        2.076,
                        bare.uniform(112.8, 4.32, LoadLevel.CENTRE).value(MEMBER_GENERAL, "alphaCrOp"),
                        0.5),
                Row.near(
                        "Fric: α_cr,op, load on the bottom flange",
                        2.165,
                        bare.uniform(112.8, 4.32, LoadLevel.BOTTOM).value(MEMBER_GENERAL, "alphaCrOp"),
                        0.5),
                Row.near("Fric: second-order moment, kNm", 18.21, top.value(MEMBER_GENERAL, "MyEd"), 0.5),
                Row.near("Fric: α_ult,k", 1.667, top.value(MEMBER_GENERAL, "alphaUltK"), 0.5),
                Row.near(
                        "Fric: utilisation by the general method",
                        1.02,
                        top.check(MEMBER_GENERAL).utilisation(),
                        0.5),
                Row.near(
                        "Fric: χ from the paper's own 1.69 and 3.52",
                        0.73,
                        BucklingCurve.C.chi(Math.sqrt(1.69 / 3.52)),
                        1),
                Row.near(
                                "Fric: utilisation by Annex A",
                                0.96,
                                top.with(general.with(StabilitySettings.ANNEX, StabilitySettings.Annex.ANNEX_A))
                                        .check(MEMBER_INTERACTION)
                                        .utilisation(),
                                1.5)
                        .missed(
                                0.9306,
                                "The paper quotes this figure from another and gives no working, so the difference could not be traced."),
                Row.near(
                        "Fric: utilisation by Annex B",
                        0.92,
                        top.check(MEMBER_INTERACTION).utilisation(),
                        1.5));
    }

    private static List<Row> coric() {
        ThinWalledSection listed = new ThinWalledSection(
                210e3 * 0.26e6,
                80_600 * 2470,
                210e3 * 6.13e9,
                0,
                0,
                0,
                new ThinWalledSection.Edge(191, 191),
                new ThinWalledSection.Edge(-191, -191));
        Loading unit = SimpleBeam.loading(
                "ULS", LimitState.ULS, 2300, 0, List.of(new SpanLoad.Point(1150, 1e3, LoadLevel.TOP, 50)));
        return List.of(
                Row.near(
                        "Ćorić: first beam, from his constants, kN",
                        20.7,
                        new LateralBuckling(2300, listed, Restraints.ENDS_ONLY)
                                .underBending(unit.diagram(), unit.loads()),
                        1),
                Row.near("Ćorić: first beam, from its dimensions, kN", 28.2, criticalLoad(1.96, 3.05, 80), 2),
                Row.near("Ćorić: second beam, kN", 62.3, criticalLoad(2.97, 6.16, 80), 2),
                Row.near("Ćorić: third beam, kN", 211.9, criticalLoad(4.94, 10, 100), 2));
    }

    private static double criticalLoad(double tw, double tf, double b) {
        return SteelCase.of(ISection.of(380 + 2 * tf, b, tw, tf, 0), 275, 2300)
                        .loaded(0, new SpanLoad.Point(1150, 1e4, LoadLevel.TOP, 50))
                        .value(MEMBER_LATERAL, "Mcr")
                * 4
                / 2.3;
    }

    private static List<Row> cellular() {
        SteelCase solid =
                SteelCase.of(ISection.of(600, 190, 9.4, 14.6, 0), 355, 12_000).uniform(0, 4, LoadLevel.TOP);
        List<Opening> cells = IntStream.rangeClosed(1, 19)
                .mapToObj(i -> Opening.circular(600 * i, 400))
                .toList();
        return List.of(
                Row.near(
                        "Floor beam: M_cr, kNm",
                        104.1,
                        solid.changed(member -> member.withOpenings(cells)).value(MEMBER_LATERAL, "Mcr"),
                        6),
                Row.near("Floor beam without openings: M_cr, kNm", 109.3, solid.value(MEMBER_LATERAL, "Mcr"), 3));
    }

    private static List<Row> robot() {
        SteelCase bare = SteelCase.of(ISection.of(1200, 450, 18, 40, 0), 355, 20_000)
                .changed(member -> member.withDesign(new Design(0, 23_400, 4000, 0, null)))
                .with(Settings.USUAL.with(Factors.ETA, 1));
        SteelCase column = bare.loaded(657.77).endMoments(-7564.57, -7564.57, 0, 0);
        SteelCase sheared = bare.endMoments(0, 100, 0, 0);
        return List.of(
                Row.near("Robot's column: class", 3, column.value(SECTION_INTERACTION, "class"), 0),
                Row.near("Robot's column: N_c,Rd, kN", 19_936.8, column.resistance(SECTION_AXIAL), 0.1),
                Row.near("Robot's column: M_y,c,Rd, kNm", 8415.03, column.resistance(SECTION_BENDING), 0.1),
                Row.near(
                        "Robot's column: M_z,c,Rd, kNm",
                        959.36,
                        column.endMoments(0, 0, 1, 1).value(SECTION_INTERACTION, "McZRd"),
                        0.1),
                Row.near("Robot's column: V_z,Rd, kN", 4129.9, sheared.resistance(SECTION_SHEAR), 0.1),
                Row.near(
                        "Robot's column: section utilisation",
                        0.93,
                        column.check(SECTION_INTERACTION).utilisation(),
                        0.6),
                Row.near("Robot's column: χ_y", 0.83, column.value(MEMBER_FLEXURAL_Y, "chiY"), 0.6),
                Row.near("Robot's column: χ_z", 0.84, column.value(MEMBER_FLEXURAL_Z, "chiZ"), 0.6),
                Row.near("Robot's column: N_b,Rd, kN", 16_602.31, column.resistance(MEMBER_FLEXURAL_Y), 0.1));
    }
}
