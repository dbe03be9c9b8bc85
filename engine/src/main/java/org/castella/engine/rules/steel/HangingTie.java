package org.castella.engine.rules.steel;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.Cubic;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.DoubleAngle;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.RoundBar;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.rules.check.ChecksOnRun;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.section.SectionNote;

/**
 * A slender rod, flat or angle that is a tie hangs like a cable, and tension pulls it straight. A linear analysis has it
 * span as a beam instead, with moments from its own weight that can exceed its strength.
 */
final class HangingTie {
    /** A tie hangs if its length is at least this many times its radius of gyration. */
    private static final double SLENDER = 150;

    /** The same limit for a bar that no combination stretches. */
    private static final double VERY_SLENDER = 300;

    /** This exceeds any partial factor on its weight. */
    private static final double WEIGHT_FACTOR = 1.5;

    private HangingTie() {}

    /** Keeps only the tension of each combination that bends and compresses the tie no more than its own weight can. */
    static Subject straightened(Subject subject, Findings findings) {
        Member member = subject.member();
        Section section = member.section();
        if (!(section instanceof RoundBar
                || section instanceof FlatBar
                || section instanceof Angle
                || section instanceof DoubleAngle)) {
            return subject;
        }
        Member span = ChecksOnRun.longestSpan(subject).member();
        SectionProperties gross = section.inAnalysis();
        double length = hangingLength(subject, span);
        double weight = WEIGHT_FACTOR * Material.GRAVITY * member.mass() * length / member.length();
        if (span.isCantilever()
                || length < SLENDER * Math.sqrt(Math.min(gross.iy(), gross.iz()) / gross.area())
                || !(isTie(subject, weight) || isIdle(subject, weight, length))) {
            return subject;
        }
        List<Loading> loadings = subject.loaded().loadings().stream()
                .map(loading -> hangs(loading, weight, length) ? tensionOf(loading) : loading)
                .toList();
        if (!loadings.equals(subject.loaded().loadings())) {
            findings.note(
                    SectionNote.OWN_WEIGHT_LEFT_OUT.note(
                            "It is a slender tie, which hangs between its ends. Bending that is no more than its own weight gives is left out."));
        }
        return subject.with(subject.loaded().withLoadings(loadings));
    }

    /** The longest gap between the points that hold it up; the shorter of its two if which way is up is not known. */
    private static double hangingLength(Subject subject, Member span) {
        double alongZ = Restraints.bucklingLength(span.restraints().inPlane(span.length()), span.length());
        double alongY = Restraints.bucklingLength(span.restraints().sideways(span.length()), span.length());
        Structure structure = subject.model().model().structure();
        return subject.member().bars().stream()
                .limit(1)
                .flatMap(part -> Stream.ofNullable(structure.bars().get(part.bar())))
                .flatMap(bar -> structure.axes(bar).stream())
                .filter(axes -> !axes.isUpright())
                .mapToDouble(axes -> Math.abs(axes.z().z()) >= Math.abs(axes.y().z()) ? alongZ : alongY)
                .findFirst()
                .orElse(Math.min(alongZ, alongY));
    }

    private static boolean isTie(Subject subject, double weight) {
        Map<String, Bar> bars = subject.model().model().structure().bars();
        return subject.uls().stream()
                        .anyMatch(loading ->
                                loading.diagram().highest(Component.N).value() > weight)
                || subject.member().bars().stream()
                        .flatMap(span -> Stream.ofNullable(bars.get(span.bar())))
                        .anyMatch(Bar::tensionOnly);
    }

    /**
     * Whether it is a brace that carries nothing but its weight. A flat that is deep enough to span on edge is a beam
     * instead.
     */
    private static boolean isIdle(Subject subject, double weight, double length) {
        SectionProperties gross = subject.member().section().inAnalysis();
        return !subject.member().bars().isEmpty()
                && length >= VERY_SLENDER * Math.sqrt(Math.min(gross.iy(), gross.iz()) / gross.area())
                && length >= SLENDER * Math.sqrt(Math.max(gross.iy(), gross.iz()) / gross.area())
                && subject.uls().stream().allMatch(loading -> hangs(loading, weight, length));
    }

    private static boolean hangs(Loading loading, double weight, double length) {
        ForceDiagram diagram = loading.diagram();
        double moment = Math.hypot(
                diagram.peak(Component.MY).value(), diagram.peak(Component.MZ).value());
        double shear = Math.hypot(
                diagram.peak(Component.VY).value(), diagram.peak(Component.VZ).value());
        return loading.limitState() == LimitState.ULS
                && moment > 0
                && moment <= weight * length / 8
                && shear <= weight
                && -diagram.lowest(Component.N).value() <= weight;
    }

    private static Loading tensionOf(Loading loading) {
        List<Piece> pieces = loading.diagram().pieces().stream()
                .map(Piece::withoutCompression)
                .map(piece -> Piece.of(
                        piece.from(),
                        piece.to(),
                        force -> force == Component.N || force == Component.MX ? piece.curve(force) : Cubic.ZERO))
                .toList();
        return loading.withDiagram(new ForceDiagram(pieces)).withKnownLoads(List.of());
    }
}
