package org.castella.validation;

import static org.castella.engine.result.CheckId.MEMBER_FLEXURAL_Y;
import static org.castella.engine.result.CheckId.MEMBER_LATERAL;
import static org.castella.engine.result.CheckId.MEMBER_TORSIONAL;
import static org.castella.engine.result.CheckId.SECTION_AXIAL;
import static org.castella.engine.result.CheckId.SECTION_BENDING;
import static org.castella.engine.result.CheckId.SECTION_NET;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.castella.engine.mechanics.buckling.ThinWalledSection;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Design;
import org.castella.engine.model.member.EndConnection;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.DoubleAngle;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.result.CheckId;
import org.castella.engine.rules.strut.BucklingCurve;

class ChannelsAndAnglesTest extends Study {
    private static final double INCH = 25.4;
    private static final double KSI = 6.89476;
    private static final double KIP_INCH = 0.112985;

    private static final Channel PFC200 = new Channel("PFC 200x75", 200, 75, 6, 12.5, 12, 0, 0);
    private static final Channel PFC430 = new Channel("PFC 430x100", 430, 100, 11, 19, 15, 0, 0);
    private static final Channel UPN200 = new Channel("UPN 200", 200, 75, 8.5, 11.5, 11.5, 6, 0.08);
    private static final Channel C15 = Channel.measuredAtMidOutstand(
            "C15x33.9", 15 * INCH, 3.4 * INCH, 0.4 * INCH, 0.65 * INCH, 0.5 * INCH, 0.24 * INCH, 1.0 / 6);
    private static final Angle L100 = new Angle("L 100x100x10", 100, 100, 10, 12, 6);
    private static final Angle L150 = new Angle("L 150x150x15", 150, 150, 15, 16, 8);
    private static final Angle L150X90 = new Angle("L 150x90x10", 150, 90, 10, 12, 6);

    private final List<Row> rows = new ArrayList<>();

    @Override
    protected String title() {
        return "Channels and angles: tables and worked examples";
    }

    @Override
    protected String method() {
        return """
            Each section is given by its dimensions, and each member goes through the same rules as in `check`. \
            Figures printed to three digits are held to 1 %, and constants that the tables take from thin-walled formulas to 2 or 3 %.

            | | What | Source |
            |---|---|---|
            | 1 | Properties of PFC, UPN and angles | SCI P363 (the Blue Book) and ArcelorMittal's tables, as copied in the `steelsnakes` project |
            | 2 | M_cr under a uniform moment | the Blue Book's parameters U and X of a channel and φ_a and ψ_a of an angle, in their formulas as recalled |
            | 3 | C15x33.9 as a beam | AISC Design Examples v15, F.2, as quoted in STAAD.Pro's verification manual; M_cr is 0.7 F_y S_x at L_r = 14.5 ft |
            | 4 | C15x33.9 as a strut | the AISC table's J, C_w, r_o and H, in the closed form |
            | 5 | Diagonal of two L 150x150x15 | Steel Buildings in Europe, Single-Storey Part 5, 4.1.3 |
            | 6 | L 70x70x7 with two bolts | the wind brace of the Steelynx calculation sheets; f_u = 470 MPa follows from its figures |
            | 7 | L 200x200x24, welded | FPP Engineering's worked example of a Pratt truss |
            | 8 | Unrestrained channels under a uniform load on the web | the rule of Snijder and others (2008), as recalled; its range is from SCIA Engineer's manual |

            The Blue Book's slenderness counts on the gain from deflection before buckling, which we leave out; the rows of 2 take it off. \
            No published example was found of a channel or a single angle under compression and bending together.""";
    }

    @Override
    protected List<Row> rows() {
        rows.clear();
        properties();
        criticalMoments();
        americanChannel();
        angles();
        againstSnijder();
        return List.copyOf(rows);
    }

    private void near(String what, double expected, double ours, double percent) {
        rows.add(Row.near(what, expected, ours, percent));
    }

    private void properties() {
        SectionProperties pfc = PFC200.properties();
        near("1. PFC 200x75: W_pl,y (cm³)", 227, pfc.wplY() / 1e3, 1);
        near("1. PFC 200x75: W_pl,z (cm³)", 60.6, pfc.wplZ() / 1e3, 1);
        near("1. PFC 200x75: I_t (cm⁴)", 11.1, pfc.it() / 1e4, 1);
        near("1. PFC 200x75: I_w (dm⁶)", 0.0107, pfc.iw() / 1e12, 1);
        near("1. PFC 200x75: shear centre from the web (cm)", 2.91, PFC200.shearCentre() / 10, 3);
        SectionProperties upn = UPN200.properties();
        near("1. UPN 200: I_y (cm⁴)", 1910, upn.iy() / 1e4, 1);
        near("1. UPN 200: I_z (cm⁴)", 148, upn.iz() / 1e4, 1);
        near("1. UPN 200: I_t (cm⁴)", 11.9, upn.it() / 1e4, 1);
        rows.add(Row.near("1. UPN 200: I_w (dm⁶)", 0.00907, upn.iw() / 1e12, 3)
                .missed(0.00954, "Our formula is that of parallel flanges, given the tapered section's I_y and I_z."));
        near("1. L 100x100x10: I_u (cm⁴)", 280, L100.principalContour().iy() / 1e4, 1);
        near("1. L 100x100x10: I_v (cm⁴)", 73.0, L100.principalContour().iz() / 1e4, 1);
        near("1. L 100x100x10: I_t (cm⁴)", 6.97, L100.properties().it() / 1e4, 2);
        near("1. L 150x90x10: I_v (cm⁴)", 88.3, L150X90.principalContour().iz() / 1e4, 1);
        near("1. L 150x90x10: tan α", 0.360, Math.tan(L150X90.principalAngle()), 1);
        near(
                "1. L 150x90x10: monosymmetry index ψ_a",
                9.03,
                Math.abs(ThinWalledSection.principal(L150X90, Steel.withYield(355), 1)
                                .wagner())
                        / 10,
                2);
    }

    private static double critical(Section section, double length) {
        return SteelCase.of(section, 355, length).endMoments(1, 1, 0, 0).value(MEMBER_LATERAL, "Mcr");
    }

    /** In kNm, of a modulus in cm³ and a slenderness L/i. */
    private static double momentAt(double modulus, double slenderness) {
        return modulus * Math.PI * Math.PI * Steel.E / (slenderness * slenderness) / 1e3;
    }

    private void criticalMoments() {
        double slenderness = 4000 / 23.9;
        double pfc = 0.956 * slenderness / Math.pow(1 + Math.pow(slenderness / 14.7, 2) / 20, 0.25);
        near(
                "2. PFC 200x75 over 4 m: M_cr (kNm)",
                momentAt(227, pfc) * Math.sqrt(1 - 170.0 / 1960),
                critical(PFC200, 4000),
                2);
        slenderness = 6000 / 29.7;
        pfc = 0.916 * slenderness / Math.pow(1 + Math.pow(slenderness / 22.5, 2) / 20, 0.25);
        near(
                "2. PFC 430x100 over 6 m: M_cr (kNm)",
                momentAt(1220, pfc) * Math.sqrt(1 - 722.0 / 21900),
                critical(PFC430, 6000),
                2);
        double equal = 2.25 * Math.sqrt(2.94 * 3000 / 19.5);
        near(
                "2. L 100x100x10 over 3 m: M_cr about u (kNm)",
                momentAt(280 / 7.07, equal) * Math.sqrt(1 - 73.0 / 280),
                critical(L100, 3000),
                2);
        slenderness = 3000 / 19.5;
        double skew = 4.5 * 9.03 / slenderness;
        double unequal = 2.25 * Math.sqrt(3.89 * slenderness / (Math.hypot(1, skew) - skew));
        double modulus = 591 / (L150X90.principalContour().reach() / 10);
        near(
                "2. L 150x90x10 over 3 m, long leg compressed: M_cr about u (kNm)",
                momentAt(modulus, unequal) * Math.sqrt(1 - 88.3 / 591),
                critical(L150X90, 3000),
                3);
    }

    private static SteelCase american(double feet) {
        Steel a36 = Steel.withYield(36 * KSI).withModuli(29_000 * KSI, 11_200 * KSI);
        return SteelCase.of(C15, 36 * KSI, 12 * INCH * feet).changed(member -> member.withMaterials(a36, a36));
    }

    private void americanChannel() {
        SteelCase beam = american(14.5).endMoments(10, 10, 0, 0);
        near("3. C15x33.9: M_pl (kip·in)", 1830, beam.resistance(SECTION_BENDING) / KIP_INCH, 1);
        near(
                "3. C15x33.9 over 14.5 ft: M_cr (kip·in)",
                0.7 * 36 * 42.0,
                beam.value(MEMBER_LATERAL, "Mcr") / KIP_INCH,
                3);
        double length = 120;
        double twist = (11_200 * 1.01 + Math.PI * Math.PI * 29_000 * 358 / (length * length)) / (5.94 * 5.94);
        double bend = Math.PI * Math.PI * 29_000 * 315 / (length * length);
        double coupled =
                (twist + bend) / (2 * 0.92) * (1 - Math.sqrt(1 - 4 * twist * bend * 0.92 / Math.pow(twist + bend, 2)));
        double ours = american(10).loaded(100).value(MEMBER_TORSIONAL, "NcrTF") / 4.44822;
        rows.add(Row.near("4. C15x33.9 over 10 ft: N_cr,TF (kip)", coupled, ours, 3)
                .missed(495.7, "Our I_w, from the tapered section's I_y and I_z, is 14 % below the table's."));
    }

    private static SteelCase connected(SteelCase given, EndConnection connection) {
        return given.changed(member -> member.withDesign(member.design().withConnection(connection)));
    }

    private void angles() {
        SteelCase half =
                connected(SteelCase.of(L150, 355, 4918).loaded(312.2), EndConnection.of(EndConnection.Kind.CONCENTRIC));
        near("5. One angle: class", 4, half.value(MEMBER_FLEXURAL_Y, "class"), 0);
        near("5. One angle: A_eff (mm²)", 4300, half.value(MEMBER_FLEXURAL_Y, "Aeff"), 1);
        near("5. One angle: N_cr in the truss's plane (kN)", 1539 / 2.0, half.value(MEMBER_FLEXURAL_Y, "NcrY"), 1);
        near("5. One angle: χ in the truss's plane", 0.378, half.value(MEMBER_FLEXURAL_Y, "chiY"), 1);

        DoubleAngle pair = new DoubleAngle("2L 150x150x15", L150, 10);
        near("5. The pair: I_z (cm⁴)", 3737, pair.properties().iz() / 1e4, 1);
        SteelCase diagonal = SteelCase.of(pair, 355, 5464)
                .changed(member -> member.withDesign(new Design(0, 4918, 0, 0, null)))
                .loaded(624.4)
                .endMoments(2.2, 2.2, 0, 0);
        near(
                "5. The pair: N_cr out of the truss's plane (kN)",
                2594,
                diagonal.value(CheckId.MEMBER_FLEXURAL_Z, "NcrZ"),
                1);
        rows.add(Row.between(
                "5. The pair under its own weight, with the packs that we assume: our utilisation over its 0.635",
                diagonal.check(CheckId.MEMBER_INTERACTION).utilisation() / 0.635,
                1,
                1.15));

        Steel s355 = Steel.withStrengths(355, 470);
        SteelCase brace = connected(
                SteelCase.of(new Angle("L 70x70x7", 70, 70, 7, 9, 4.5), 355, 3000)
                        .changed(member -> member.withMaterials(s355, s355))
                        .loaded(-56),
                new EndConnection(EndConnection.Kind.BOLTED, 2, 1, 18, 80, 35, false));
        near("6. L 70x70x7: A_net (mm²)", 814, brace.value(SECTION_NET, "Anet"), 1);
        near("6. L 70x70x7: β_2", 0.63, brace.value(SECTION_NET, "beta"), 1);
        near("6. L 70x70x7: N_u,Rd (kN)", 194, brace.resistance(SECTION_NET), 1);

        SteelCase welded = connected(
                SteelCase.of(new Angle("L 200x200x24", 200, 200, 24, 18, 9), 265, 4300)
                        .loaded(-45.93),
                EndConnection.of(EndConnection.Kind.WELDED));
        near("7. L 200x200x24: N_t,Rd (kN)", 2400.9, welded.resistance(SECTION_AXIAL), 1);
    }

    private void againstSnijder() {
        DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
        for (Channel channel : List.of(PFC200, PFC430, UPN200)) {
            for (int depths = 15; depths <= 40; depths += 5) {
                double length = depths * channel.h();
                SteelCase beam = SteelCase.of(channel, 235, length).uniform(0, 1, LoadLevel.TOP);
                double plain = beam.value(MEMBER_LATERAL, "lambdaLT");
                double twisted = plain < 0.8 ? 1 : plain < 1.5 ? 0.43 + 0.71 * plain : plain;
                double theirs =
                        BucklingCurve.A.chi(twisted) * channel.properties().wplY() * 235;
                ratios.accept(beam.result().loadFactor().orElseThrow() * length * length / 8 / theirs);
            }
        }
        rows.add(Row.between(
                "8. Our load over Snijder's, 18 beams of 15 to 40 depths: greatest",
                ratios.getMax(),
                Double.NEGATIVE_INFINITY,
                1));
        rows.add(Row.between("8. The same: least", ratios.getMin(), 0.7, Double.POSITIVE_INFINITY));
    }
}
