package org.castella.engine.rules.steel.stability.bending;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.castella.engine.base.trace.Term;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.rules.steel.section.MemberStretch;
import org.castella.engine.rules.steel.section.SectionForces;
import org.castella.engine.rules.steel.section.shape.Classification;
import org.castella.engine.rules.steel.section.shape.Moduli;
import org.castella.engine.rules.steel.section.shape.NetModuli;
import org.castella.engine.rules.steel.section.shape.SteelI;
import org.castella.engine.rules.steel.section.shape.SteelSection;
import org.jspecify.annotations.Nullable;

/** Finds the cross-section whose class and moduli stand for the member under one combination. */
public final class CriticalSections {
    /** A moment below this share of the greatest compresses no flange that matters. */
    private static final double NEGLIGIBLE = 1e-3;

    private final Member member;
    private final SteelSection section;
    private final @Nullable NetModuli net;
    private final List<MemberStretch> solid = new ArrayList<>();
    private final List<MemberStretch> perforated = new ArrayList<>();

    /** The worst section, and the worst one whose compressed flange is not held all along, if there is one. */
    public record Governing(CriticalSection worst, @Nullable CriticalSection unheld) {}

    public CriticalSections(Member member, SteelSection section) {
        this.member = member;
        this.section = section;
        List<Opening> openings = member.openings();
        net = section instanceof SteelI beam && !openings.isEmpty() ? new NetModuli(beam, openings) : null;
        // An opening weakens the member for a depth on either side.
        double reach = member.section().depth();
        double from = 0;
        for (MemberStretch whole : MemberStretch.solid(member, 2 * reach)) {
            MemberStretch clear = new MemberStretch(
                    whole.from() == 0 ? 0 : whole.from() + reach,
                    whole.to() == member.length() ? whole.to() : whole.to() - reach);
            if (clear.length() > 1) {
                solid.add(clear);
                if (clear.from() > from) {
                    perforated.add(new MemberStretch(from, clear.from()));
                }
                from = clear.to();
            }
        }
        if (from < member.length()) {
            perforated.add(new MemberStretch(from, member.length()));
        }
    }

    public Governing under(ForceDiagram diagram, double compression, double minorMoment) {
        List<CriticalSection> candidates = new ArrayList<>();
        addPeaks(candidates, diagram, false, compression, minorMoment);
        addPeaks(candidates, diagram, true, compression, minorMoment);
        double greatest = candidates.stream()
                .mapToDouble(candidate -> Math.abs(candidate.moment()))
                .max()
                .orElse(0);
        CriticalSection worst = null;
        CriticalSection unheld = null;
        for (CriticalSection candidate : candidates) {
            worst = worse(worst, candidate);
            Restraints.Flange compressed = candidate.moment() > 0
                    ? member.restraints().top()
                    : member.restraints().bottom();
            if (!compressed.continuous() && Math.abs(candidate.moment()) > NEGLIGIBLE * greatest) {
                unheld = worse(unheld, candidate);
            }
        }
        return new Governing(
                worst != null ? worst : at(diagram.lowest(Component.N).x(), 0, false, compression, minorMoment),
                unheld);
    }

    /** The modulus at any section, for the class that stands for the member. */
    public Term modulus(SectionForces cut, int sectionClass) {
        boolean isNet = net != null && perforated.stream().anyMatch(stretch -> stretch.contains(cut.x()));
        boolean sagging = cut.forces().my() >= 0;
        return (net != null && isNet ? net.of(sectionClass, sagging) : section.moduli(sectionClass, sagging)).wy();
    }

    public List<SectionForces> cuts(ForceDiagram diagram) {
        List<SectionForces> cuts = SectionForces.along(diagram, solid);
        cuts.addAll(SectionForces.along(diagram, perforated));
        return cuts;
    }

    /** Adds the sections with the greatest sagging and hogging moments of the solid lengths, or of the perforated ones. */
    private void addPeaks(
            List<CriticalSection> candidates,
            ForceDiagram diagram,
            boolean isNet,
            double compression,
            double minorMoment) {
        SectionForces highest = null;
        SectionForces lowest = null;
        for (SectionForces cut : SectionForces.along(diagram, isNet ? perforated : solid)) {
            double moment = cut.forces().my();
            highest = moment > (highest == null ? 0 : highest.forces().my()) ? cut : highest;
            lowest = moment < (lowest == null ? 0 : lowest.forces().my()) ? cut : lowest;
        }
        for (SectionForces peak : Arrays.asList(highest, lowest)) {
            if (peak != null) {
                candidates.add(at(peak.x(), peak.forces().my(), isNet, compression, minorMoment));
            }
        }
    }

    private CriticalSection at(double x, double moment, boolean isNet, double compression, double minorMoment) {
        Classification sectionClass = section.classify(new InternalForces(-compression, 0, 0, 0, moment, minorMoment));
        Moduli moduli = section.moduliUnder(sectionClass.number(), moment);
        if (net != null) {
            Moduli least = net.of(sectionClass.number(), moment >= 0);
            moduli = isNet ? least : new Moduli(least.area(), moduli.wy(), least.wz(), least.shift());
        }
        return new CriticalSection(x, moment, sectionClass, moduli);
    }

    private static CriticalSection worse(@Nullable CriticalSection first, CriticalSection second) {
        return first == null || second.stress() > first.stress() * (1 + 1e-9) ? second : first;
    }
}
