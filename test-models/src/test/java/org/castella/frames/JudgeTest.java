package org.castella.frames;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.castella.frames.Profile.E;
import static org.castella.frames.Profile.G;
import static org.castella.frames.SteelFrame.Action.IMPOSED;
import static org.castella.frames.SteelFrame.Freedom.RX;
import static org.castella.frames.SteelFrame.Freedom.RY;
import static org.castella.frames.SteelFrame.Freedom.RZ;
import static org.castella.frames.SteelFrame.Freedom.UX;
import static org.castella.frames.SteelFrame.Freedom.UY;
import static org.castella.frames.SteelFrame.Freedom.UZ;

import java.util.Set;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.structure.Vector3;
import org.castella.frames.Draft.Line;
import org.junit.jupiter.api.Test;

/** The judge against the classical closed forms of elastic stability. */
class JudgeTest {
    private static final double L = 6000;
    private static final double KN = 1e3;
    private static final double KNM = 1e6;
    private static final Profile IPE = Profile.of("IPE 300");
    private static final SectionProperties I = IPE.properties();
    /** The same, with no warping stiffness. */
    private static final Profile NARROW = new Profile(
            "narrow", IPE.depth(), true, SectionProperties.ofStiffness(I.area(), 1e3 * I.iy(), I.iz(), I.it()));

    private static final double ROOT = Math.sqrt(E * I.iz() * G * I.it());

    private Draft draft = new Draft(/* plane= */ false);

    @Test
    void eulersStrut() {
        draft.force(IMPOSED, forked(1).node(1), Vector3.X.times(-KN));
        assertCritical(draft.frame(), euler(L) / KN, 0.05);
    }

    @Test
    void uniformMoment() {
        bend(forked(3), 1);
        assertCritical(draft.frame(), criticalMoment(L) / KNM, 0.05);
    }

    /** M² = i₀² (N_z − N)(N_T − N). */
    @Test
    void momentWithCompression() {
        double force = euler(L) / 2;
        double moment = Math.sqrt(polar() * (euler(L) - force) * (torsional(L) - force));
        Line beam = forked(2);
        bend(beam, moment / KNM);
        draft.force(IMPOSED, beam.node(2), Vector3.X.times(-force));
        assertCritical(draft.frame(), 1, 0.05);
    }

    /** With its section on its side, the beam is bent about z. */
    @Test
    void uniformMomentAboutTheOtherAxis() {
        bend(forked(2).top(Vector3.Y), 1);
        Profile turned =
                new Profile("turned", 0, true, SectionProperties.ofStiffness(I.area(), I.iz(), I.iy(), I.it()));
        assertCritical(all(turned), PI * ROOT / L / KNM, 0.05);
    }

    @Test
    void cantileverWithALoadAtItsTip() {
        int root = draft.node(0, 0, 0);
        int tip = draft.node(3600, 4800, 0);
        draft.member("arm", Role.BEAM, root, tip, 1);
        draft.support(root, Draft.FIXED);
        draft.force(IMPOSED, tip, Vector3.Z.times(-KN));
        assertCritical(all(NARROW), 4.013 * ROOT / (L * L) / KN, 0.1);
    }

    /** The three-factor formula, with C1 = 1.127 and C2 = 0.454. */
    @Test
    void spreadLoadOnTheTopFlange() {
        forked(1).load(IMPOSED, Vector3.Z.times(-1));
        double lever = 0.454 * IPE.depth() / 2;
        double moment = 1.127 * euler(L) * (Math.hypot(criticalMoment(L) / euler(L), lever) - lever);
        assertCritical(draft.frame(), moment / (L * L / 8), 1);
    }

    /** Held on its centre line, a strut can only twist. */
    @Test
    void torsionalBuckling() {
        Line strut = forked(8);
        strut.inner().forEach(node -> draft.support(node, Set.of(UY, UZ)));
        draft.force(IMPOSED, strut.node(8), Vector3.X.times(-KN));
        assertCritical(draft.frame(), torsional(L) / KN, 0.05);
    }

    /** About the held flange, M = (G I_t + π² E (I_w + I_z a²) / L²) / 2a. */
    @Test
    void hoggingUnderASlab() {
        bend(forked(2).stated(Holds.SLAB), -1);
        double a = IPE.depth() / 2;
        double moment = (G * I.it() + PI * PI * E * (I.iw() + I.iz() * a * a) / (L * L)) / (2 * a);
        assertCritical(draft.frame(), moment / KNM, 0.2);
    }

    /** The load is that of the sway mode, k h tan k h = 6 I_b h / (I_c b); with equal members, k h = 1.3496. */
    @Test
    void swayPortalOnPins() {
        draft = new Draft(/* plane= */ true);
        for (int side = 0; side < 2; side++) {
            int base = draft.node(side * L, 0, 0);
            int head = draft.node(side * L, 0, L);
            draft.member("column", Role.COLUMN, base, head, 1);
            draft.support(base, Draft.BASE);
            draft.force(IMPOSED, head, Vector3.Z.times(-KN));
        }
        draft.member("beam", Role.BEAM, draft.node(0, 0, L), draft.node(L, 0, L), 1);
        Profile tube = Profile.of("SHS 80x80x4");
        assertCritical(
                all(tube), Math.pow(1.3496 / L, 2) * E * tube.properties().iy() / KN, 0.1);
    }

    /** Two legs at right angles, bent in their plane, buckle at a straight beam's moment. */
    @Test
    void momentRoundACorner() {
        int left = draft.node(0, 0, 0);
        int apex = draft.node(L / Math.sqrt(2), 0, L / Math.sqrt(2));
        int right = draft.node(L * Math.sqrt(2), 0, 0);
        draft.member("leg", Role.BEAM, left, apex, 1);
        draft.member("leg", Role.BEAM, apex, right, 1);
        draft.support(left, Set.of(UX, UY, UZ, RX, RZ));
        draft.support(right, Set.of(UY, UZ, RX, RZ));
        draft.moment(IMPOSED, left, Vector3.Y.times(KNM));
        draft.moment(IMPOSED, right, Vector3.Y.times(-KNM));
        assertCritical(all(NARROW), PI * ROOT / L / KNM, 0.1);
    }

    @Test
    void aPlaneFrameIsHeldOnlyAtItsSupportsAndCorners() {
        draft = new Draft(/* plane= */ true);
        Line beam = forked(2);
        int apex = draft.node(L / 2, 0, -1000);
        draft.member("hanger", Role.STRUT, beam.node(1), apex, 1);
        bend(beam, 1);
        assertCritical(draft.frame(), criticalMoment(L) / KNM, 0.05);
    }

    @Test
    void statedRestraintsHalveTheLength() {
        Line beam = forked(2);
        bend(beam.stated(Holds.both(beam.inner())), 1);
        assertCritical(draft.frame(), criticalMoment(L / 2) / KNM, 0.1);
    }

    /** On the compressed flange it is a full restraint. Its own torsion is too slight to matter. */
    @Test
    void aCrossingBarHoldsOnlyIfItIsAnchored() {
        Line beam = forked(2);
        bend(beam, 1);
        int far = draft.node(L / 2, 4000, 0);
        draft.link("purlin", Role.BEAM, beam.node(1), far).section("IPE 120");
        draft.support(far, Set.of(UX, UY, UZ, RY));
        assertCritical(draft.frame(), criticalMoment(L / 2) / KNM, 0.1);
        draft.support(far, Set.of(UX, UZ, RY));
        assertCritical(draft.frame(), criticalMoment(L) / KNM, 0.1);
    }

    /** The three-factor formula, with C1 = 1.365 and C2 = 0.553 for a central load. */
    @Test
    void aCrossingBarLoadsTheTopFlange() {
        Line beam = forked(2);
        int far = draft.node(L / 2, 4000, 0);
        draft.link("purlin", Role.BEAM, beam.node(1), far).load(IMPOSED, Vector3.Z.times(-KN / 2000));
        draft.support(far, Set.of(UX, UZ, RY));
        double lever = 0.553 * IPE.depth() / 2;
        double moment = 1.365 * euler(L) * (Math.hypot(criticalMoment(L) / euler(L), lever) - lever);
        assertCritical(draft.frame(), moment / (KN * L / 4), 2);
    }

    private Line forked(int bars) {
        int start = draft.node(0, 0, 0);
        int end = draft.node(L, 0, 0);
        draft.support(start, Set.of(UX, UY, UZ, RX));
        draft.support(end, Set.of(UY, UZ, RX));
        return draft.member("beam", Role.BEAM, start, end, bars).section(IPE.name());
    }

    /** Sagging, in kNm. */
    private void bend(Line beam, double moment) {
        draft.moment(IMPOSED, beam.node(0), Vector3.Y.times(moment * KNM));
        draft.moment(IMPOSED, beam.node(beam.nodes().size() - 1), Vector3.Y.times(-moment * KNM));
    }

    private SteelFrame all(Profile section) {
        return draft.frame().withEach(member -> member.withSection(section));
    }

    /** The expected factor is on the imposed load as it is drawn. */
    private static void assertCritical(SteelFrame frame, double expected, double percent) {
        Judge.Buckling found = new Judge(frame).least();
        assertThat(found.factor() * found.combination().factor(IMPOSED)).isCloseTo(expected, withinPercentage(percent));
    }

    private static double euler(double length) {
        return PI * PI * E * I.iz() / (length * length);
    }

    private static double polar() {
        return (I.iy() + I.iz()) / I.area();
    }

    private static double torsional(double length) {
        return (G * I.it() + PI * PI * E * I.iw() / (length * length)) / polar();
    }

    private static double criticalMoment(double length) {
        return Math.sqrt(polar() * euler(length) * torsional(length));
    }
}
