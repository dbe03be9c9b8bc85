package org.castella.validation;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.mechanics.buckling.LateralBuckling;
import org.castella.engine.mechanics.buckling.ThinWalledSection;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.forces.SimpleBeam;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.TeeSection;
import org.castella.mappers.table.Row;

/** The thin-walled element against exact solutions. */
class CriticalLoadTest extends Study {
    private static final double SPAN = 8000;
    private static final Restraints.End HELD = Restraints.End.HELD;
    private static final Restraints.Flange FREE = Restraints.Flange.FREE;

    @Override
    protected String title() {
        return "Elastic critical loads: closed forms";
    }

    @Override
    protected String method() {
        return """
            The thin-walled beam element against the classical solutions of Timoshenko and Gere (Theory of Elastic Stability, chapters 5 to 7) \
            and the energy solutions for a sine wave, which are exact under a uniform moment or force. The members are 8 m long: a welded \
            500 x 200 x 10 x 16, the same with a top flange of 300 x 20, and a flat of 400 x 20.""";
    }

    @Override
    protected List<Row> rows() {
        return Stream.of(symmetric(), monosymmetric(), flat(), arch())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Row> symmetric() {
        ThinWalledSection s = thinWalled(ISection.of(500, 200, 10, 16, 0));
        Restraints.Flange thirds = new Restraints.Flange(false, List.of(SPAN / 3, 2 * SPAN / 3));
        LateralBuckling roof = new LateralBuckling(SPAN, s, Restraints.TOP_CONTINUOUS);
        double a = s.top().flange();
        double aboutTop = euler(s, SPAN) * a * a + twisting(s, SPAN);
        return List.of(
                moment(
                        "Forks",
                        uniform(s, SPAN),
                        new LateralBuckling(SPAN, s, Restraints.ENDS_ONLY).uniformMoment(true)),
                moment(
                        "Fixed ends",
                        uniform(s, SPAN / 2),
                        new LateralBuckling(
                                        SPAN,
                                        s,
                                        Restraints.ENDS_ONLY.withEnds(Restraints.End.FIXED, Restraints.End.FIXED))
                                .uniformMoment(true)),
                moment(
                        "Both flanges held at the third points",
                        uniform(s, SPAN / 3),
                        new LateralBuckling(SPAN, s, new Restraints(thirds, thirds, HELD, HELD, true))
                                .uniformMoment(true)),
                moment("Tension flange held all along", aboutTop / (2 * a), roof.uniformMoment(false)),
                force("Strut with one flange held all along", aboutTop / (a * a + s.polarSquared()), roof.torsional()),
                force(
                        "Cantilever strut",
                        euler(s, 2 * SPAN),
                        new LateralBuckling(SPAN, s, new Restraints(FREE, FREE, HELD, Restraints.End.FREE, true))
                                .flexural()));
    }

    /** The constants come from the plates' centre lines, not from the code. */
    private static List<Row> monosymmetric() {
        ThinWalledSection s = thinWalled(
                new ISection("mono", new TeeSection(250, 300, 10, 20, 0), new TeeSection(250, 200, 10, 16, 0)));
        double[] areas = {6000, 4640, 3200};
        double[] depths = {10, 252, 492};
        double area = 13_840;
        double centroid = (6000 * 10 + 4640 * 252 + 3200 * 492) / area;
        double upper = 20 * 27e6 / 12;
        double lower = 16 * 8e6 / 12;
        double zs = centroid - (10 + 482 * lower / (upper + lower));
        double iy = 10 * Math.pow(464, 3) / 12;
        for (int i = 0; i < 3; i++) {
            iy += areas[i] * Math.pow(centroid - depths[i], 2);
        }
        double zt = centroid - 10;
        double zb = centroid - 492;
        double integral = zt * (upper + 6000 * zt * zt)
                + zb * (lower + 3200 * zb * zb)
                + 10 * (Math.pow(centroid - 20, 4) - Math.pow(centroid - 484, 4)) / 4;
        double zj = zs - integral / (2 * iy);
        double nz = euler(s, SPAN);
        double root = Math.sqrt(twisting(s, SPAN) / nz + zj * zj);
        double polar = (iy + upper + lower) / area + zs * zs;
        double nt = twisting(s, SPAN) / polar;
        double share = 1 - zs * zs / polar;
        LateralBuckling element = new LateralBuckling(SPAN, s, Restraints.ENDS_ONLY);
        return List.of(
                moment("Monosymmetric, larger flange compressed", nz * (root + zj), element.uniformMoment(true)),
                moment("Monosymmetric, smaller flange compressed", nz * (root - zj), element.uniformMoment(false)),
                force(
                        "Monosymmetric strut, flexural-torsional",
                        (nz + nt - Math.sqrt(Math.pow(nz + nt, 2) - 4 * share * nz * nt)) / (2 * share),
                        element.torsional()));
    }

    private static List<Row> flat() {
        ThinWalledSection s = thinWalled(new FlatBar(400, 20));
        double unit = Math.sqrt(s.bending() * s.torsion()) / (SPAN * SPAN);
        Loading central = SimpleBeam.loading(
                "", LimitState.ULS, SPAN, 0, List.of(new SpanLoad.Point(SPAN / 2, unit, LoadLevel.CENTRE, 0)));
        ForceDiagram tip = new ForceDiagram(List.of(Piece.between(
                0, InternalForces.inPlane(0, unit, -unit * SPAN), SPAN, InternalForces.inPlane(0, unit, 0))));
        return List.of(
                Row.near(
                        "Flat on forks, central load: P L²/√(EI GI_t)",
                        16.94,
                        new LateralBuckling(SPAN, s, Restraints.ENDS_ONLY)
                                .underBending(central.diagram(), central.loads()),
                        0.2),
                Row.near(
                        "Flat cantilever, tip load: P L²/√(EI GI_t)",
                        4.013,
                        new LateralBuckling(
                                        SPAN,
                                        s,
                                        Restraints.ENDS_ONLY.withEnds(Restraints.End.FIXED, Restraints.End.FREE))
                                .underBending(tip, List.of()),
                        0.2));
    }

    /** The flat, curved through 0.4 rad by 24 equal cranks. */
    private static List<Row> arch() {
        ThinWalledSection s = thinWalled(new FlatBar(400, 20));
        double radius = SPAN / 0.4;
        LateralBuckling element = new LateralBuckling(
                SPAN,
                s,
                Restraints.ENDS_ONLY,
                List.of(),
                IntStream.range(0, 24)
                        .mapToObj(i -> new LoadedMember.Crank((i + 0.5) * SPAN / 24, -0.4 / 24))
                        .toList());
        double mean = (s.bending() + s.torsion()) / (2 * radius);
        double root = Math.sqrt(Math.pow((s.bending() - s.torsion()) / (2 * radius), 2) + euler(s, SPAN) * s.torsion());
        return List.of(
                moment("Flat arched through 0.4 rad, sagging", root - mean, element.uniformMoment(true)),
                moment(
                        "The same, hogging, with no credit for the curve",
                        uniform(s, SPAN),
                        element.uniformMoment(false)));
    }

    private static ThinWalledSection thinWalled(Section section) {
        return ThinWalledSection.of(Member.of("M", SPAN, section, Steel.withYield(355)));
    }

    private static double euler(ThinWalledSection s, double length) {
        return Math.PI * Math.PI * s.bending() / (length * length);
    }

    private static double twisting(ThinWalledSection s, double length) {
        return s.torsion() + Math.PI * Math.PI * s.warping() / (length * length);
    }

    private static double uniform(ThinWalledSection s, double length) {
        return Math.sqrt(euler(s, length) * twisting(s, length));
    }

    private static Row moment(String what, double expected, double ours) {
        return Row.near(what + ": M_cr, kNm", expected / 1e6, ours / 1e6, 0.2);
    }

    private static Row force(String what, double expected, double ours) {
        return Row.near(what + ": N_cr, kN", expected / 1e3, ours / 1e3, 0.2);
    }
}
