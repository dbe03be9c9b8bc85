package org.castella.engine.rules.steel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.castella.engine.result.CheckId.*;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.mechanics.buckling.ThinWalledSection;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.forces.SimpleBeam;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Design;
import org.castella.engine.model.member.EndConnection;
import org.castella.engine.model.member.Hold;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.member.Web;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.Contour;
import org.castella.engine.model.section.DoubleAngle;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.RoundBar;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Status;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.tasks.check.Checker;
import org.junit.jupiter.api.Test;

/** Channels, angles, rods, flats and tees. Expected values are worked by hand, or come from closed forms. */
class BracingSectionsTest {
    private static final Steel S235 = Steel.withStrengths(235, 360);
    /** A = 1915 mm², I_u = 280.3, I_v = 73.0 and I_y = 176.7 cm⁴. */
    private static final Angle L100 = new Angle("L", 100, 100, 10, 12, 6);

    private static final Channel PFC200 = new Channel("PFC", 200, 75, 6, 12.5, 12, 0, 0);
    private static final EndConnection WELDED = EndConnection.of(EndConnection.Kind.WELDED);
    private static final EndConnection CONCENTRIC = EndConnection.of(EndConnection.Kind.CONCENTRIC);

    @Test
    void anAngleWithNoChordsEarnsNoEndFixity() {
        // Over 4 m λ_v = 2.182: χ = 0.1792.
        Member slender = member(L100, 4000);
        assertResistance(axial(slender, -1e4), MEMBER_FLEXURAL_V, 0.1792 * 450.1e3);
        assertResistance(axial(connected(slender, WELDED), -1e4), MEMBER_FLEXURAL_V, 0.1792 * 450.1e3);
        assertResistance(axial(connected(slender, bolts(1, 0)), -1e4), MEMBER_FLEXURAL_V, 0.8 * 0.1792 * 450.1e3);
        Member shortened = slender.withDesign(new Design(0, 4000, 4000, 0, null, WELDED));
        assertResistance(axial(shortened, -1e4), MEMBER_FLEXURAL_V, 0.1792 * 450.1e3);
    }

    @Test
    void aStockyAnglePaysForItsEccentricityUnlessItIsConcentric() {
        // Over 1 m λ_v = 0.5454: χ = 0.8636, or 0.7653 at 0.7318.
        assertResistance(axial(member(L100, 1000), -1e4), MEMBER_FLEXURAL_V, 0.7653 * 450.1e3);
        assertResistance(axial(connected(member(L100, 1000), CONCENTRIC), -1e4), MEMBER_FLEXURAL_V, 0.8636 * 450.1e3);
    }

    /** The mode that is symmetric about the hold has flexibilities along u and v that cancel there. */
    @Test
    void aHoldInOneDirectionEarnsAnAngleNoMoreThanTheExactGain() {
        for (Angle angle : List.of(L100, new Angle("L", 150, 90, 10, 12, 6), new Angle("L", 100, 200, 12, 15, 7.5))) {
            Contour principal = angle.principalContour();
            double euler = Math.PI * Math.PI * Steel.E * principal.iz() / 64e6;
            double alongV = Math.pow(Math.cos(angle.principalAngle()), 2);
            double low = 1.0001;
            double high = Math.min(4, principal.iy() / principal.iz()) - 1e-6;
            for (int i = 0; i < 40; i++) {
                double gain = (low + high) / 2;
                if ((1 - alongV) * flexibility(gain) + alongV * flexibility(gain * principal.iz() / principal.iy())
                        < 0) {
                    low = gain;
                } else {
                    high = gain;
                }
            }
            Restraints held = new Restraints(
                    Restraints.Flange.FREE,
                    Restraints.Flange.FREE,
                    Restraints.End.HELD,
                    Restraints.End.HELD,
                    false,
                    List.of(new Hold(4000, true, Hold.Level.NONE, 0, "a crossing")));
            MemberResult result = axial(connected(member(angle, 8000).withRestraints(held), CONCENTRIC), -1e3);
            double ours = Math.min(value(result, MEMBER_FLEXURAL_V, "NcrV"), value(result, MEMBER_FLEXURAL_Z, "NcrZ"));
            assertThat(1e3 * ours / euler).as(angle.toString()).isBetween(0.7 * low, 1.01 * low);
        }
    }

    /** At the middle of a strut under this share of its critical force, but for a common factor. */
    private static double flexibility(double share) {
        double u = Math.PI / 2 * Math.sqrt(share);
        return Math.tan(u) / u - 1;
    }

    @Test
    void anAngleBentAboutALegIsBentAboutBothPrincipalAxes() {
        // Of class 3, with sharp corners: the toe of the upright leg is at 70.71 and 36.38 mm from u and v.
        Angle sharp = new Angle("L", 100, 100, 8.8, 0, 0);
        Contour axes = sharp.principalContour();
        double toe = axes.points().stream()
                .mapToDouble(at -> Math.abs(at.z()) / axes.iy() + Math.abs(at.y()) / axes.iz())
                .max()
                .orElseThrow();
        double elastic = 1e6 * Math.sqrt(0.5) * toe / 235;
        MemberResult own =
                check(member(sharp, 500), constant(500, InternalForces.inPlane(0, 0, 1e6), Loading.Origin.FIRST_ORDER));
        assertThat(utilisation(own, SECTION_INTERACTION)).isBetween(elastic, 1.1 * elastic);
        assertThat(utilisation(own, SECTION_INTERACTION))
                .isGreaterThan(1.2 * 1e6 / sharp.properties().welY() / 235);
    }

    @Test
    void anImportedMomentMayBeAboutTheMinorPrincipalAxis() {
        Angle angle = new Angle("L", 150, 90, 12, 12, 6);
        InternalForces aboutZ = new InternalForces(0, 0, 0, 0, 0, 1e6);
        Contour aboutV = angle.principalContour().inAxes(Math.PI / 2);
        MemberResult imported = check(member(angle, 500), constant(500, aboutZ, Loading.Origin.IMPORTED));
        assertThat(utilisation(imported, SECTION_BENDING))
                .isCloseTo(1e6 * aboutV.reach() / aboutV.iy() / 235, withinPercentage(0.1));
    }

    @Test
    void aTieThatItsBoltsWouldTearIsWarnedUntilItsConnectionIsGiven() {
        // With holes of 26 mm, 0.4 × 1655 × 360/1.25 = 190.7 kN; the gross section has 450.1 kN.
        Member tie = member(L100, 2000);
        assertThat(axial(tie, 185e3).status()).isEqualTo(Status.PASS);
        assertThat(codes(axial(tie, 195e3))).contains("verdict-hangs-on");
        assertThat(axial(connected(tie, WELDED), 440e3).status()).isEqualTo(Status.PASS);
        assertResistance(axial(connected(tie, bolts(3, 110)), 1e4), SECTION_NET, 0.7 * (1915.5 - 220) * 288);
        assertResistance(axial(connected(tie, bolts(1, 0)), 1e4), SECTION_NET, 2 * (40 - 11) * 10 * 288);
    }

    @Test
    void anUnequalAngleByItsShorterLegCountsAsAnEqualOne() {
        Member tie = connected(member(new Angle("L", 150, 100, 10, 12, 6), 2000), WELDED);
        assertResistance(axial(tie, 1e4), SECTION_NET, 1915.5 * 235);
    }

    @Test
    void aRodIsWeakerAtItsThreadAndAFlatAtItsHoles() {
        // ISO 898-1: A_s of M20 is 245 mm².
        Member rod = member(new RoundBar(20), 2000);
        assertResistance(
                axial(connected(rod, EndConnection.of(EndConnection.Kind.THREADED)), 1e4),
                SECTION_NET,
                0.9 * 245 * 288);
        assertThat(codes(axial(rod, 70e3))).contains("verdict-hangs-on");
        assertThat(axial(rod, 60e3).status()).isEqualTo(Status.PASS);
        assertResistance(
                axial(connected(member(new FlatBar(80, 8), 2000), bolts(2, 0)), 1e4), SECTION_NET, 0.9 * 58 * 8 * 288);
    }

    @Test
    void aSlenderTieHangsUnderItsOwnWeightButNotUnderMore() {
        for (Section section :
                List.of(new RoundBar(12), new FlatBar(5, 60), new FlatBar(60, 5), new Angle("L", 40, 40, 4, 6, 3))) {
            Member tie = connected(member(section, 9000), WELDED);
            double tension = 0.95 * 235 * section.properties().area();
            double weight = 1.35 * 78.5e-6 * section.properties().area();
            MemberResult hanging = check(tie, spread(9000, tension, weight), spread(9000, 0, weight));
            assertThat(hanging.status()).as(section.name()).isEqualTo(Status.PASS);
            assertThat(hanging.governing().orElseThrow().utilisation()).isCloseTo(0.95, withinPercentage(0.1));
            assertThat(check(tie, spread(9000, tension, 3 * weight)).status())
                    .as(section.name())
                    .isEqualTo(Status.FAIL);
            assertThat(check(tie, spread(9000, tension, weight), spread(9000, -0.1 * tension, weight))
                            .status())
                    .as(section.name())
                    .isEqualTo(Status.FAIL);
        }
    }

    @Test
    void aChordThatIsHeldUpAtItsNodesDoesNotHangOverItsWholeLength() {
        List<Hold> nodes = IntStream.range(1, 10)
                .mapToObj(i -> new Hold(2000.0 * i, true, Hold.Level.NONE, 0, "a node"))
                .toList();
        Member chord = connected(member(L100, 20_000), WELDED)
                .withRestraints(new Restraints(
                        Restraints.Flange.FREE,
                        Restraints.Flange.FREE,
                        Restraints.End.HELD,
                        Restraints.End.HELD,
                        false,
                        nodes));
        MemberResult result =
                check(chord, constant(20_000, InternalForces.inPlane(4e5, 0, 3e6), Loading.Origin.IMPORTED));
        assertThat(result.status()).isEqualTo(Status.FAIL);
        assertThat(codes(result)).doesNotContain("own-weight-left-out");
    }

    @Test
    void twoAnglesAreKnownByName() {
        assertThat(Sections.find("2L100x10").orElseThrow().width()).isEqualTo(200);
        assertThat(Sections.find("2L4X4X1/4X3/8").orElseThrow().depth()).isCloseTo(101.6, withinPercentage(0.5));
        assertThat(Sections.find("2L6X4X1/2LLBB").orElseThrow().depth()).isCloseTo(152.4, withinPercentage(0.5));
        Section shortLegs = Sections.find("2L 150x90x10 SLBB").orElseThrow();
        assertThat(shortLegs.depth()).isEqualTo(90);
        assertThat(Sections.find(shortLegs.name())).contains(shortLegs);
        assertThat(Sections.find("2L150x90x10").orElseThrow().depth()).isEqualTo(90);
    }

    @Test
    void twoAnglesTearAsEachDoesAndBuckleSidewaysAsATeeTheWorseWayUp() {
        Member pair = member(new DoubleAngle("2L", L100, 10), 2000);
        assertResistance(axial(connected(pair, bolts(3, 110)), 1e4), SECTION_NET, 2 * 0.7 * (1915.5 - 220) * 288);
        // With no gap and sharp corners they have a tee's I_z and monosymmetry, but for the stem's I_t.
        Member sharp = member(new DoubleAngle("2L", new Angle("L", 100, 80, 10, 0, 0), 0), 2000);
        ThinWalledSection tee = ThinWalledSection.of(member(new TeeSection(100, 160, 20, 10, 0), 2000));
        assertThat(ThinWalledSection.of(sharp).wagner()).isCloseTo(tee.wagner(), withinPercentage(0.01));
        assertThat(ThinWalledSection.of(sharp).polarSquared()).isCloseTo(tee.polarSquared(), withinPercentage(0.01));
        double euler = Math.PI * Math.PI * tee.bending() / 4e6;
        double half = Math.abs(tee.wagner()) / 2;
        double stemCompressed =
                euler * (Math.sqrt(half * half + ThinWalledSection.of(sharp).torsion() / euler) - half);
        MemberResult sagging = check(sharp, constant(2000, InternalForces.inPlane(0, 0, 1e6), Loading.Origin.IMPORTED));
        assertThat(1e6 * value(sagging, MEMBER_LATERAL, "Mcr")).isCloseTo(stemCompressed, withinPercentage(0.3));
    }

    @Test
    void aTeeOnABarThatIsTurnedOverMayHaveItsStemCompressedBySagging() {
        Member upright = member(new TeeSection(200, 150, 7, 11, 0), 3000);
        Member turned = new Member(
                "M",
                3000,
                upright.section(),
                S235,
                S235,
                Web.SOLID,
                Restraints.ENDS_ONLY,
                Design.USUAL,
                List.of(new BarSpan("1", 0, 3000, false, true)),
                List.of(),
                List.of());
        double stemCompressed = worst(upright, gradient(3000, 0, -5e6, 0, 1));
        assertThat(stemCompressed).isGreaterThan(1.5 * worst(upright, gradient(3000, 0, 5e6, 0, 1)));
        assertThat(worst(turned, gradient(3000, 0, 5e6, 0, 1))).isCloseTo(stemCompressed, withinPercentage(0.1));
    }

    @Test
    void aChannelsShearAreaIsItsWebAndOneFillet() {
        MemberResult result =
                check(member(PFC200, 500), constant(500, InternalForces.inPlane(0, 1e4, 0), Loading.Origin.IMPORTED));
        assertResistance(result, SECTION_SHEAR, (2987 - 1875 + 18 * 12.5) * 235 / Math.sqrt(3));
    }

    @Test
    void aLoadInAChannelsWebTwistsItButEndMomentsDoNot() {
        // m a² (1 − 1/cosh(L/2a)), with m = 10 N/mm × 28.5 mm and a = 501 mm.
        MemberResult loaded = check(member(PFC200, 3000), spread(3000, 0, 10));
        assertThat(value(loaded, SECTION_INTERACTION, "BEd"))
                .isCloseTo(285 * 501.0 * 501 * 0.9 / 1e9, withinPercentage(3));
        Piece gradient =
                Piece.between(0, InternalForces.inPlane(0, 1e4, -15e6), 3000, InternalForces.inPlane(0, 1e4, 15e6));
        MemberResult bent = check(
                member(PFC200, 3000), Loading.imported("ULS", LimitState.ULS, new ForceDiagram(List.of(gradient))));
        assertThat(utilisation(bent, SECTION_INTERACTION)).isCloseTo(15e6 / 227e3 / 235, withinPercentage(0.3));
        MemberResult held = check(member(PFC200, 3000).withRestraints(Restraints.TOP_CONTINUOUS), spread(3000, 0, 10));
        assertThat(utilisation(held, SECTION_INTERACTION)).isCloseTo(11.25e6 / 227e3 / 235, withinPercentage(0.3));
    }

    @Test
    void aSlenderChannelLosesItsWebAndIsBentByTheShift() {
        // c/t = 73: λ_p = 1.285 and ρ = 0.6449, so 414.8 mm² go from 7.69 mm behind the centroid. The flanges lose
        // nothing.
        MemberResult result = axial(member(new Channel("U", 300, 55, 4, 4, 0, 0, 0), 500), -1e5);
        assertResistance(result, SECTION_AXIAL, (1608 - 414.8) * 235);
        assertThat(value(result, MEMBER_INTERACTION, "eNZ")).isCloseTo(414.8 * 6.977 / 1193.2, withinPercentage(0.5));
    }

    @Test
    void aChannelsWebIsCheckedUnderAPointLoad() {
        // m_1 = 12.5, l_y = 25 (1 + √12.5) = 113.4 mm, and λ_F is below 0.5.
        Loading point = SimpleBeam.loading(
                "ULS", LimitState.ULS, 2000, 0, List.of(new SpanLoad.Point(1000, 2e4, LoadLevel.TOP, 0)));
        assertThat(value(check(member(PFC200, 2000), point), WEB_PATCH, "FRd"))
                .isCloseTo(113.4 * 6 * 0.235, withinPercentage(0.3));
    }

    @Test
    void aFlatBucklesSidewaysWhicheverAxisIsItsMajorOne() {
        MemberResult upright = check(
                member(new FlatBar(200, 10), 2000),
                constant(2000, InternalForces.inPlane(0, 0, 1e6), Loading.Origin.IMPORTED));
        MemberResult lying = check(
                member(new FlatBar(10, 200), 2000),
                constant(2000, new InternalForces(0, 0, 0, 0, 0, 1e6), Loading.Origin.IMPORTED));
        // M_cr = 6.72 kNm, λ = 1.870 and χ = 0.1970.
        assertResistance(upright, MEMBER_LATERAL, 0.1970 * 23.5e6);
        assertResistance(lying, MEMBER_LATERAL, 0.1970 * 23.5e6);
    }

    @Test
    void theAnalysisGivesAnAngleItsLeastStiffnessAndItsDeflectionIsThatOfAFreeBeam() {
        assertThat(L100.inAnalysis().iy()).isCloseTo(73.0e4, withinPercentage(0.3));
        assertThat(L100.inDeflection().iy()).isCloseTo(2 / (1 / 280.3e4 + 1 / 73.0e4), withinPercentage(0.3));
    }

    @Test
    void everyMemberGetsAVerdictThatMirroringLeavesAndMoreLoadDoesNotImprove() {
        Random random = new Random(14);
        for (int i = 0; i < 150; i++) {
            Section section = anySection(random);
            SectionProperties gross = section.properties();
            double length = section.depth() * (5 + 35 * random.nextDouble()) + 300;
            // Without weight, no bending is left out as a hanging tie's.
            Steel weightless = new Steel("S235", S235.bands(), Steel.E, Steel.G, 0, List.of());
            Member member = connected(Member.of("M", length, section, weightless), CONCENTRIC);
            double n = 235 * gross.area() * 0.2 * (random.nextDouble() - 0.7);
            double my = 235 * gross.welY() * 0.3 * random.nextGaussian();
            double mz = random.nextBoolean() ? 0 : 235 * gross.welZ() * 0.1 * random.nextGaussian();
            double psi = 2 * random.nextDouble() - 1;
            MemberResult result = check(member, gradient(length, n, my, mz, psi));
            double used = result.governing().orElseThrow().utilisation();
            String what = i + ": " + section;
            assertThat(result.status()).as(what).isIn(Status.PASS, Status.FAIL);
            assertThat(worst(member, gradient(length, n, my, -mz, psi)))
                    .as(what)
                    .isCloseTo(used, withinPercentage(0.01));
            assertThat(worst(member, gradient(length, 1.2 * n, 1.2 * my, 1.2 * mz, psi)))
                    .as(what)
                    .isGreaterThan(used);
            double euler = Math.PI
                    * Math.PI
                    * Steel.E
                    * Math.min(section.inAnalysis().iy(), section.inAnalysis().iz())
                    / (length * length);
            double plastic = Math.abs(my) / gross.wplY() / 235;
            assertThat(used).as(what).isGreaterThan(Math.max(-n / euler, plastic - 1e-9));
        }
    }

    /** Perry's strut, with curve b's bow about v and both moments amplified exactly, must not yield below our load. */
    @Test
    void anElasticAngleInCompressionAndBendingDoesNotYieldBeforeItsCheckIsUsedUp() {
        Random random = new Random(7);
        Angle angle = new Angle("L", 150, 90, 11, 12, 6);
        Contour axes = angle.principalContour();
        double area = axes.area();
        double wv = axes.iz() / axes.inAxes(Math.PI / 2).reach();
        for (int i = 0; i < 40; i++) {
            double length = 800 + 4000 * random.nextDouble();
            double moment = 3e6 * random.nextDouble();
            Loading loading = constant(length, InternalForces.inPlane(-5e4, 0, moment), Loading.Origin.FIRST_ORDER);
            double factor = check(connected(member(angle, length), CONCENTRIC), loading)
                    .loadFactor()
                    .orElseThrow();
            double force = 5e4 * factor;
            double aboutV = Math.PI * Math.PI * Steel.E * axes.iz() / (length * length);
            double aboutU = aboutV * axes.iy() / axes.iz();
            double bow = 0.34 * (Math.sqrt(area * 235 / aboutV) - 0.2) * wv / area;
            double mu = factor
                    * moment
                    * Math.cos(angle.principalAngle())
                    / Math.cos(Math.PI / 2 * Math.sqrt(force / aboutU));
            double mv = factor
                            * moment
                            * Math.sin(angle.principalAngle())
                            / Math.cos(Math.PI / 2 * Math.sqrt(force / aboutV))
                    + force * bow / (1 - force / aboutV);
            double stress = force / area + mu * axes.reach() / axes.iy() + mv / wv;
            assertThat(stress / 235).as("%.0f mm, %.0f Nmm", length, moment).isBetween(0.6, 1.02);
        }
    }

    private static Section anySection(Random random) {
        double h = 40 + 200 * random.nextDouble();
        double b = h * (0.35 + 0.3 * random.nextDouble());
        double t = h / (7 + 12 * random.nextDouble());
        return switch (random.nextInt(7)) {
            case 0 -> new Channel("U", h, b, t / 3, t / 2, t / 2, t / 5, random.nextBoolean() ? 0 : 0.05);
            case 1 -> new Angle("L", h, h, t, t, t / 2);
            case 2 -> new Angle("L", h, 1.4 * b, t, t, t / 2);
            case 3 -> new RoundBar(h / 3);
            case 5 -> new DoubleAngle("2L", new Angle("L", h, 1.4 * b, t, t, t / 2), 10);
            case 4 -> new TeeSection(h, h, t, t, t);
            default -> random.nextBoolean() ? new FlatBar(h, t) : new FlatBar(t, h);
        };
    }

    private static Member member(Section section, double length) {
        return Member.of("M", length, section, S235);
    }

    private static Member connected(Member member, EndConnection connection) {
        return member.withDesign(member.design().withConnection(connection));
    }

    private static EndConnection bolts(int count, double pitch) {
        return new EndConnection(EndConnection.Kind.BOLTED, count, 1, 22, pitch, 40, false);
    }

    private static Loading constant(double length, InternalForces forces, Loading.Origin origin) {
        return new Loading(
                "ULS",
                LimitState.ULS,
                new ForceDiagram(List.of(Piece.between(0, forces, length, forces))),
                origin,
                null);
    }

    private static Loading gradient(double length, double n, double my, double mz, double psi) {
        double slope = (psi - 1) / length;
        Piece line = Piece.between(
                0,
                new InternalForces(n, slope * mz, slope * my, 0, my, mz),
                length,
                new InternalForces(n, slope * mz, slope * my, 0, psi * my, psi * mz));
        return Loading.imported("ULS", LimitState.ULS, new ForceDiagram(List.of(line)));
    }

    private static Loading spread(double length, double tension, double load) {
        return SimpleBeam.loading(
                "ULS " + tension,
                LimitState.ULS,
                length,
                tension,
                List.of(new SpanLoad.Spread(0, length, load, load, LoadLevel.CENTRE)));
    }

    private static MemberResult axial(Member member, double force) {
        return check(member, constant(member.length(), InternalForces.inPlane(force, 0, 0), Loading.Origin.IMPORTED));
    }

    private static MemberResult check(Member member, Loading... loadings) {
        return new Checker(List.of(new SteelMemberRules()))
                .check(Subject.alone(member, List.of(loadings), Settings.USUAL));
    }

    private static double worst(Member member, Loading loading) {
        return check(member, loading).governing().orElseThrow().utilisation();
    }

    private static double utilisation(MemberResult result, CheckId id) {
        return result.worst(id).orElseThrow().utilisation();
    }

    private static double value(MemberResult result, CheckId id, String key) {
        Map<String, Double> values = result.worst(id).orElseThrow().working().values();
        return Objects.requireNonNull(values.get(key), () -> key + " is not among " + values.keySet());
    }

    private static void assertResistance(MemberResult result, CheckId id, double expected) {
        assertThat(result.worst(id).orElseThrow().resistance()).as(id.id()).isCloseTo(expected, withinPercentage(0.3));
    }

    private static List<String> codes(MemberResult result) {
        return result.notes().stream().map(note -> note.kind().code()).toList();
    }
}
