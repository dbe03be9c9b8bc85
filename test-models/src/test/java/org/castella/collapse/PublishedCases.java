package org.castella.collapse;

import static org.castella.collapse.FeCase.beam;
import static org.castella.collapse.FeCase.row;

import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.SimpleBeam;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.OpeningShape;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.section.ISection;
import org.castella.engine.tasks.verify.Verification;
import org.castella.engine.tasks.verify.mesh.MeshDensity;

/** Members for which others have published a test or an analysis, and the continuum reference beams. */
public final class PublishedCases {
    private static final ISection FLOOR = ISection.of(600, 190, 9.4, 14.6, 0);
    private static final ISection CASTELLATED = ISection.of(600, 180, 8.6, 13.5, 0);
    private static final ISection SHALLOW = ISection.of(500, 200, 10, 16, 0);
    private static final Opening CIRCLE = Opening.circular(0, 400);
    private static final Opening HEXAGON = Opening.of(OpeningShape.HEXAGONAL, 0, 400, 400, 200);

    private PublishedCases() {}

    /** Ranisavljević (2023), Tables 3.1 and 3.2, under 1 kN. Where the two openings lay is not stated: 120 mm apart. */
    public static List<FeCase> stubColumns() {
        return List.of(
                stub("ICO1x200", 301, 151, 6.73, 10.315, Opening.circular(0, 200), 1),
                stub(
                        "ISO1x200",
                        302,
                        150,
                        6.75,
                        10.27,
                        Opening.rectangular(0, 200, 200).withCornerRadius(10),
                        1),
                stub("ICO2x120", 302, 150, 6.73, 10.25, Opening.circular(0, 120), 2),
                stub(
                        "ISO2x120",
                        300,
                        152,
                        6.72,
                        10.21,
                        Opening.rectangular(0, 120, 120).withCornerRadius(10),
                        2));
    }

    /** Ćorić (1982), Figure 11 and Table 2, under 1 kN. Web and flanges have their own strengths. */
    public static List<FeCase> slenderWebs() {
        return List.of(
                coric("C/2/1", 80, new Steel.Band(2.99, 244.7, 356.1), new Steel.Band(6.16, 300.5, 431.7)),
                coric("C/3/3", 100.2, new Steel.Band(4.94, 310.1, 482.4), new Steel.Band(9.99, 324.4, 451.1)));
    }

    public static List<FeCase> collapses() {
        return List.of(
                beam("narrow-posts", "11 circles at 500", 6000, FLOOR, 355, row(CIRCLE, 6000, 11, 500)),
                beam("castellated-6m", "9 hexagons", 6000, CASTELLATED, 355, row(HEXAGON, 6000, 9, 600)),
                beam(
                        "two-rectangles",
                        "2 rectangles",
                        8000,
                        SHALLOW,
                        355,
                        row(Opening.rectangular(0, 300, 600), 8000, 2, 4000)));
    }

    /** The collapses again, on the coarse and the fine mesh. */
    public static List<FeCase> otherMeshes() {
        return collapses().stream()
                .flatMap(beam -> Stream.of(MeshDensity.COARSE, MeshDensity.FINE)
                        .map(density -> beam.with(new Verification.Options(density, false, false))))
                .toList();
    }

    public static List<FeCase> deflections() {
        return Stream.of(
                        beam(
                                "rafter-linear",
                                "11 circles",
                                24000,
                                ISection.of(1200, 300, 18, 40, 0),
                                355,
                                row(Opening.circular(0, 600), 24000, 11, 2000)),
                        beam("floor-linear", "19 circles", 12000, FLOOR, 355, row(CIRCLE, 12000, 19, 600)),
                        beam("castellated-linear", "14 hexagons", 9000, CASTELLATED, 355, row(HEXAGON, 9000, 14, 600)),
                        beam(
                                "long-rectangles-linear",
                                "6 rectangles",
                                10000,
                                ISection.of(600, 220, 12, 19, 0),
                                355,
                                row(Opening.rectangular(0, 350, 700), 10000, 6, 1500)),
                        beam(
                                "two-rectangles-linear",
                                "2 rectangles",
                                8000,
                                SHALLOW,
                                355,
                                row(Opening.rectangular(0, 300, 600), 8000, 2, 4000)))
                .map(beam -> beam.with(FeCase.LINEAR))
                .toList();
    }

    /** The floor beam between forks, with and without its openings. */
    public static List<FeCase> lateralBuckling() {
        return Stream.of(
                        beam("floor-forks", "19 circles", 12000, FLOOR, 355, row(CIRCLE, 12000, 19, 600)),
                        beam("solid-forks", "no openings", 12000, FLOOR, 355, List.of()))
                .map(beam -> beam.with(beam.member().withRestraints(Restraints.ENDS_ONLY))
                        .with(FeCase.LINEAR))
                .toList();
    }

    /** The ordinary beam of the benchmark. */
    public static FeCase floorBeam() {
        return beam("floor", "19 circles", 12000, FLOOR, 355, row(CIRCLE, 12000, 19, 600));
    }

    private static FeCase stub(String name, double h, double b, double tw, double tf, Opening opening, int count) {
        Member member = Member.of(name, 600, ISection.of(h, b, tw, tf, 15), Steel.withStrengths(327.91, 450.01))
                .withOpenings(row(opening, 600, count, 240))
                .withRestraints(Restraints.ENDS_ONLY.withEnds(Restraints.End.FIXED, Restraints.End.FIXED));
        return new FeCase(
                name,
                "stub column",
                member,
                SimpleBeam.loading("ULS", LimitState.ULS, 600, -1000, List.of()),
                FeCase.USUAL);
    }

    private static FeCase coric(String name, double b, Steel.Band web, Steel.Band flange) {
        Member member = Member.of(
                name,
                2300,
                ISection.of(380 + 2 * flange.upTo(), b, web.upTo(), flange.upTo(), 0),
                new Steel(name, List.of(web, flange), Steel.E, Steel.G));
        return new FeCase(
                name,
                "slender web",
                member,
                SimpleBeam.loading(
                        "ULS", LimitState.ULS, 2300, 0, List.of(new SpanLoad.Point(1150, 1000, LoadLevel.TOP, 50))),
                FeCase.USUAL);
    }
}
