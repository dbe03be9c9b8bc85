package org.castella.validation;

import static org.castella.engine.result.CheckId.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.castella.engine.base.settings.Factors;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.base.trace.Term;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.rules.steel.stability.StabilitySettings;
import org.castella.engine.rules.steel.stability.bending.LateralSettings;
import org.castella.engine.rules.strut.BucklingCurve;
import org.castella.mappers.table.Row;

/** Worked examples of EN 1993-1-1 and EN 1993-1-5. */
class SteelMembersTest extends Study {
    private final List<Row> rows = new ArrayList<>();

    @Override
    protected String title() {
        return "Steel members: worked examples";
    }

    @Override
    protected String method() {
        return """
            Each member is given by its dimensions, strength and forces, and goes through the same rules as in `check`. \
            Books round χ to two digits, so resistances are held to 1 %, and a figure printed to two digits to half a unit of the last \
            plus 1 %. Only example 8 was read in the publication; the others are as quoted by other projects' tests.

            | | Member | Source |
            |---|---|---|
            | 1, 3 | IPE 400 beam; HEB 340 column | Simões, JRC Eurocodes workshop 2014, examples 2 and 1 |
            | 2, 4 | UB 457x191x98 under N and M; CHS 244.5x10 column | Designers' Guide to EN 1993-1-1, examples 6.6 and 6.7 |
            | 5 | UC 356x368x129 column | SCI P364, example 9 |
            | 6 | IPE 330, loaded on its top flange | Access Steel SX001a |
            | 7 | IPE 500 with hogging ends | ECCS No. 119, example 5, as in SOFiSTiK's DCE-EN24 |
            | 8 | IPE 450 rafter segment | Steel Buildings in Europe, Multi-Storey Part 8, example 2 |
            | 9 | HEA 200 beam-column | Schneider Bautabellen, example 8-41, as in SOFiSTiK's DCE-EN29 |
            | 10 | SHS 150x150x6.3 | SCI P374, example 5 |
            | 11 | HEB 300 column, Annex A | a recorded run of SCIA Engineer; not a publication |
            | 15 | UB 457x191x74, load at an unstiffened end | SCI Blue Book |

            Example 9 takes M_cr = 220.9 kNm from a DIN 18800 formula. Ours is by eigenvalue: 282 kNm, or without the fillets another program's 256. \
            The example's two sums are rebuilt from our interaction factors and its own M_cr.""";
    }

    @Override
    protected List<Row> rows() {
        rows.clear();
        sections();
        columns();
        beams();
        beamColumns();
        tubeAndAnnexA();
        patchLoad();
        return List.copyOf(rows);
    }

    private void sections() {
        SteelCase beam = SteelCase.of(SteelCase.rolled("IPE 400"), 355, 6000).uniform(0, 25.4, LoadLevel.TOP);
        exact("1: class", 1, beam.value(SECTION_BENDING, "class"));
        near("1: web c/t", 38.49, beam.value(SECTION_BENDING, "ratioW"));
        near("1: M_pl,Rd, kNm", 464.0, beam.resistance(SECTION_BENDING));
        near("1: V_pl,Rd, kN", 875.0, beam.resistance(SECTION_SHEAR));
        SteelCase strut = SteelCase.of(ISection.of(467.2, 192.8, 11.4, 19.6, 10.2), 265, 1000)
                .loaded(1400)
                .endMoments(400, 400, 0, 0);
        exact("2: class", 2, strut.value(SECTION_INTERACTION, "class"));
        near("2: N_pl,Rd, kN", 3312.5, strut.resistance(SECTION_AXIAL));
        near("2: M_N,y,Rd, kNm", 425.3, strut.resistance(SECTION_INTERACTION));
    }

    private void columns() {
        SteelCase heb = SteelCase.of(SteelCase.rolled("HEB 340"), 355, 4335).loaded(3326);
        near("3: N_c,Rd, kN", 6067, heb.resistance(SECTION_AXIAL));
        twoDigits("3: λ_y", 0.39, heb.value(MEMBER_FLEXURAL_Y, "lambdaY"));
        near("3: N_b,z,Rd, kN", 4186.2, heb.resistance(MEMBER_FLEXURAL_Z));
        SteelCase tube =
                SteelCase.of(new CircularTube(244.5, 10, false), 355, 4000).loaded(1630);
        near("4: N_c,Rd, kN", 2616, tube.resistance(SECTION_AXIAL));
        near("4: N_cr, kN", 6571, tube.value(MEMBER_FLEXURAL_Z, "NcrZ"));
        near("4: N_b,Rd, kN", 2297, tube.resistance(MEMBER_FLEXURAL_Y));
        SteelCase column = SteelCase.of(ISection.of(355.6, 368.6, 10.4, 17.5, 15.2), 345, 6000)
                .loaded(3500);
        exact("5: class", 3, column.value(SECTION_AXIAL, "class"));
        near("5: N_b,z,Rd, kN", 3678, column.resistance(MEMBER_FLEXURAL_Z));
        near("5: N_cr,T, kN", 11000, column.value(MEMBER_TORSIONAL, "NcrT"));
        near("5: N_b,T,Rd, kN", 4017, column.resistance(MEMBER_TORSIONAL));
    }

    private void beams() {
        SteelCase top = SteelCase.of(SteelCase.rolled("IPE 330"), 235, 5700).uniform(0, 22.28, LoadLevel.TOP);
        near("6: M_cr, kNm", 113.9, top.value(MEMBER_LATERAL, "Mcr"));
        near("6: f", 0.984, top.value(MEMBER_LATERAL, "f"));
        near("6: M_b,Rd, kNm", 92.24, top.resistance(MEMBER_LATERAL));
        SteelCase plain = SteelCase.of(SteelCase.rolled("IPE 500"), 235, 3750)
                .with(Settings.USUAL.with(LateralSettings.CURVES, LateralSettings.Curves.GENERAL));
        SteelCase hogging = plain.uniform(0, 170, LoadLevel.CENTRE).endMoments(-100, -100, 0, 0);
        double uniform = plain.endMoments(100, 100, 0, 0).value(MEMBER_LATERAL, "Mcr");
        near("7: M_cr,0, kNm", 895, uniform);
        near("7: C_1", 1.194, hogging.value(MEMBER_LATERAL, "Mcr") / uniform);
        near("7: χ_LT", 0.787, hogging.value(MEMBER_LATERAL, "chiLT"));
    }

    private void beamColumns() {
        SteelCase rafter =
                SteelCase.of(SteelCase.rolled("IPE 450"), 355, 1700).loaded(127).endMoments(356, 356, 0, 0);
        exact("8: class", 1, rafter.value(MEMBER_INTERACTION, "class"));
        near("8: M_cr, kNm", 2733, rafter.value(MEMBER_LATERAL, "Mcr"));
        near("8: M_b,Rd, kNm", 581, rafter.resistance(MEMBER_LATERAL));
        near("8: N_b,z,Rd, kN", 3034, rafter.resistance(MEMBER_FLEXURAL_Z));
        near("8: eq. 6.61", 0.647, rafter.value(MEMBER_INTERACTION, "etaY"));
        near("8: eq. 6.62", 0.653, rafter.value(MEMBER_INTERACTION, "etaZ"));
        Restraints.Flange middle = new Restraints.Flange(false, List.of(4000.0));
        SteelCase held = SteelCase.of(SteelCase.rolled("HEA 200"), 235, 8000)
                .changed(member -> member.withRestraints(
                        new Restraints(middle, middle, Restraints.End.HELD, Restraints.End.HELD, true)))
                .with(Settings.USUAL.with(Factors.GAMMA_M1, 1.1).with(LateralSettings.MODIFICATION, false))
                .uniform(300, 4, LoadLevel.TOP);
        Map<String, Double> values = held.check(MEMBER_INTERACTION).working().values();
        ToDoubleFunction<String> value = key -> Objects.requireNonNull(values.get(key), key);
        near(
                "9: M_cr without the fillets, kNm",
                256,
                held.changed(member -> member.withSection(ISection.of(190, 200, 6.5, 10, 0)))
                        .value(MEMBER_LATERAL, "Mcr"));
        near("9: C_my", 0.95, value.applyAsDouble("Cmy"));
        near("9: C_mLT", 0.80, value.applyAsDouble("CmLT"));
        near("9: k_yy", 1.292, value.applyAsDouble("kyy"));
        near("9: k_zy", 0.936, value.applyAsDouble("kzy"));
        double plastic = value.applyAsDouble("MyRk");
        double chi = BucklingCurve.B
                .chiRolled(Term.number(Math.sqrt(plastic / 220.9)), "LT")
                .value();
        double bending = 32 * 1.1 / (chi * plastic);
        twoDigits(
                "9: eq. 6.61 with the example's M_cr",
                0.96,
                value.applyAsDouble("ny") + value.applyAsDouble("kyy") * bending);
        twoDigits(
                "9: eq. 6.62 with the example's M_cr",
                0.79,
                value.applyAsDouble("nz") + value.applyAsDouble("kzy") * bending);
    }

    private void tubeAndAnnexA() {
        SteelCase box = SteelCase.of(new RectangularTube(150, 150, 6.3, false), 355, 3500)
                .loaded(600)
                .endMoments(20, 0, 5, 0);
        near("10: N_pl,Rd, kN", 1271, box.resistance(SECTION_AXIAL));
        rows.add(Row.near("10: M_N,y,Rd, kNm", 47, box.resistance(SECTION_INTERACTION), 2));
        twoDigits("10: eq. 6.41", 0.16, box.value(SECTION_INTERACTION, "etaBiaxial"));
        twoDigits("10: eq. 6.61", 0.86, box.value(MEMBER_INTERACTION, "etaY"));
        twoDigits("10: eq. 6.62", 0.79, box.value(MEMBER_INTERACTION, "etaZ"));
        SteelCase column = SteelCase.of(SteelCase.rolled("HEB 300"), 225, 5000)
                .with(Settings.USUAL.with(StabilitySettings.ANNEX, StabilitySettings.Annex.ANNEX_A))
                .loaded(1400)
                .endMoments(0, 70, 0, 0);
        near("11: N_b,y,Rd, kN", 3105.47, column.resistance(MEMBER_FLEXURAL_Y));
        near("11: N_b,z,Rd, kN", 2457.24, column.resistance(MEMBER_FLEXURAL_Z));
        near("11: C_my,0", 0.782, column.value(MEMBER_INTERACTION, "Cmy0"));
        near("11: eq. 6.61", 0.600, column.value(MEMBER_INTERACTION, "etaY"));
        near("11: eq. 6.62", 0.648, column.value(MEMBER_INTERACTION, "etaZ"));
    }

    /** A cantilever, with the bearing flush with its tip. */
    private void patchLoad() {
        SteelCase tip = SteelCase.of(ISection.of(457, 190.4, 9, 14.5, 10.2), 355, 500)
                .changed(member ->
                        member.withRestraints(Restraints.ENDS_ONLY.withEnds(Restraints.End.FIXED, Restraints.End.FREE)))
                .loaded(0, new SpanLoad.Point(450, 300e3, LoadLevel.TOP, 100))
                .endMoments(-135, 0, 0, 0);
        near("15: F_Rd, kN", 408, tip.value(WEB_PATCH, "FRd"));
        near("15: M_c,y,Rd, kNm", 586, tip.resistance(SECTION_BENDING));
        near(
                "15: V_c,Rd with η = 1, kN",
                895,
                tip.with(Settings.USUAL.with(Factors.ETA, 1)).resistance(SECTION_SHEAR));
    }

    private void exact(String what, int expected, double ours) {
        rows.add(Row.near(what, expected, ours, 0));
    }

    private void near(String what, double expected, double ours) {
        rows.add(Row.near(what, expected, ours, 1));
    }

    private void twoDigits(String what, double expected, double ours) {
        rows.add(Row.near(what, expected, ours, Math.round(10 + 5 / expected) / 10.0));
    }
}
