package org.castella.engine.mechanics.buckling;

import java.util.List;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.member.Hold;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.NetSection;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.section.ISection;

/** The critical force, in the web's plane, of a strut whose section changes along it. */
public final class SteppedStrut {
    private SteppedStrut() {}

    /** The critical value of the reference force, with the compression spread as in the diagram. */
    public static double criticalForce(LoadedMember loaded, ForceDiagram diagram, double reference) {
        Member member = loaded.member();
        Restraints given = member.restraints();
        // With twist prevented, the sideways element is a plain strut in whichever plane its stiffness is of.
        Restraints held = new Restraints(
                Restraints.Flange.FREE,
                Restraints.Flange.FREE,
                given.isTip(true, member.length()) ? Restraints.End.FREE : Restraints.End.HELD,
                given.isTip(false, member.length()) ? Restraints.End.FREE : Restraints.End.HELD,
                false,
                given.inPlane(member.length()).stream()
                        .map(x -> new Hold(x, true, Hold.Level.CENTRE, 0, ""))
                        .toList());
        LateralBuckling strut = new LateralBuckling(
                member.length(),
                inPlane(member, member.section().properties().iy()),
                held,
                loaded.steps().stream()
                        .map(step -> new LateralBuckling.Step(
                                step.from(), step.to(), inPlane(step.other(), leastInertia(step.other()))))
                        .filter(step -> step.section().bending() > 0)
                        .toList(),
                List.of());
        return strut.flexural(reference > 0 ? strut.compression(diagram, reference) : strut.uniform());
    }

    private static double leastInertia(Member member) {
        double gross = member.section().properties().iy();
        return member.section() instanceof ISection shape
                ? member.openings().stream()
                        .mapToDouble(opening ->
                                NetSection.at(shape, opening).profile().iy())
                        .min()
                        .orElse(gross)
                : gross;
    }

    private static ThinWalledSection inPlane(Member member, double inertia) {
        double bending = member.material().elasticModulus() * inertia;
        return new ThinWalledSection(
                bending, bending, 0, 0, 1, 0, new ThinWalledSection.Edge(1, 1), new ThinWalledSection.Edge(-1, -1));
    }
}
