package org.castella.engine.rules.steel.stability;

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
import org.castella.engine.rules.steel.section.Classification;
import org.castella.engine.rules.steel.section.Cut;
import org.castella.engine.rules.steel.section.Moduli;
import org.castella.engine.rules.steel.section.NetModuli;
import org.castella.engine.rules.steel.section.SteelI;
import org.castella.engine.rules.steel.section.SteelSection;
import org.castella.engine.rules.steel.section.Stretch;
import org.jspecify.annotations.Nullable;

/** Finds the cross-section whose class and moduli stand for the member under one combination. */
final class CriticalSections {
    /** A moment below this share of the greatest compresses no flange that matters. */
    private static final double NEGLIGIBLE = 1e-3;

    private final Member member;
    private final SteelSection section;
    private final @Nullable NetModuli net;
    private final List<Stretch> solid = new ArrayList<>();
    private final List<Stretch> perforated = new ArrayList<>();

    /** The moment is signed; the moduli are those of the class under it and the member's greatest compression. */
    record Critical(double x, double moment, Classification sectionClass, Moduli moduli) {
        double ratio() {
            return Math.abs(moment) / moduli.wy().value();
        }
    }

    /** @param unheld the worst section whose compressed flange is not held all along, if there is one */
    record Found(Critical worst, @Nullable Critical unheld) {}

    CriticalSections(Member member, SteelSection section) {
        this.member = member;
        this.section = section;
        List<Opening> openings = member.openings();
        net = section instanceof SteelI beam && !openings.isEmpty() ? new NetModuli(beam, openings) : null;
        // An opening weakens the member for a depth on either side.
        double reach = member.section().depth();
        double from = 0;
        for (Stretch whole : Stretch.solid(member, 2 * reach)) {
            Stretch clear = new Stretch(
                    whole.from() == 0 ? 0 : whole.from() + reach,
                    whole.to() == member.length() ? whole.to() : whole.to() - reach);
            if (clear.length() > 1) {
                solid.add(clear);
                if (clear.from() > from) {
                    perforated.add(new Stretch(from, clear.from()));
                }
                from = clear.to();
            }
        }
        if (from < member.length()) {
            perforated.add(new Stretch(from, member.length()));
        }
    }

    Found under(ForceDiagram diagram, double compression, double minorMoment) {
        List<Critical> candidates = new ArrayList<>();
        addPeaks(candidates, diagram, false, compression, minorMoment);
        addPeaks(candidates, diagram, true, compression, minorMoment);
        double greatest = candidates.stream()
                .mapToDouble(candidate -> Math.abs(candidate.moment()))
                .max()
                .orElse(0);
        Critical worst = null;
        Critical unheld = null;
        for (Critical candidate : candidates) {
            worst = worse(worst, candidate);
            Restraints.Flange compressed = candidate.moment() > 0
                    ? member.restraints().top()
                    : member.restraints().bottom();
            if (!compressed.continuous() && Math.abs(candidate.moment()) > NEGLIGIBLE * greatest) {
                unheld = worse(unheld, candidate);
            }
        }
        return new Found(
                worst != null ? worst : at(diagram.lowest(Component.N).x(), 0, false, compression, minorMoment),
                unheld);
    }

    /** The modulus at any section, for the class that stands for the member. */
    Term modulus(Cut cut, int sectionClass) {
        boolean isNet = net != null && perforated.stream().anyMatch(stretch -> stretch.contains(cut.x()));
        boolean sagging = cut.forces().my() >= 0;
        return (net != null && isNet ? net.of(sectionClass, sagging) : section.moduli(sectionClass, sagging)).wy();
    }

    List<Cut> cuts(ForceDiagram diagram) {
        List<Cut> cuts = Cut.along(diagram, solid);
        cuts.addAll(Cut.along(diagram, perforated));
        return cuts;
    }

    /** The greatest sagging and hogging moments of the solid lengths, or of the perforated ones. */
    private void addPeaks(
            List<Critical> candidates, ForceDiagram diagram, boolean isNet, double compression, double minorMoment) {
        Cut highest = null;
        Cut lowest = null;
        for (Cut cut : Cut.along(diagram, isNet ? perforated : solid)) {
            double moment = cut.forces().my();
            highest = moment > (highest == null ? 0 : highest.forces().my()) ? cut : highest;
            lowest = moment < (lowest == null ? 0 : lowest.forces().my()) ? cut : lowest;
        }
        for (Cut peak : Arrays.asList(highest, lowest)) {
            if (peak != null) {
                candidates.add(at(peak.x(), peak.forces().my(), isNet, compression, minorMoment));
            }
        }
    }

    private Critical at(double x, double moment, boolean isNet, double compression, double minorMoment) {
        Classification sectionClass = section.classify(new InternalForces(-compression, 0, 0, 0, moment, minorMoment));
        Moduli moduli = section.moduliUnder(sectionClass.number(), moment);
        if (net != null) {
            Moduli least = net.of(sectionClass.number(), moment >= 0);
            moduli = isNet ? least : new Moduli(least.area(), moduli.wy(), least.wz(), least.shift());
        }
        return new Critical(x, moment, sectionClass, moduli);
    }

    private static Critical worse(@Nullable Critical first, Critical second) {
        return first == null || second.ratio() > first.ratio() * (1 + 1e-9) ? second : first;
    }
}
