package org.castella.engine.tasks.size;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.result.CheckId;

/** What no beam can do without, so that hopeless sections are dropped before any rule is run. */
final class LeastRequirements {
    /** Room for what longitudinal stiffeners add, and for the rough integration of the deflection. */
    private static final double SLACK = 1.05;

    private static final int STEPS = 40;

    private final double moment;
    private final double axial;
    private final double strength;
    private final double leastInertia;

    /** The parts' forces must be the least that any candidate carries: without the beam's own weight, or with it. */
    LeastRequirements(SameSectionParts like) {
        Member member = like.parts().get(0).member();
        Steel steel = (Steel) member.material();
        List<ForceDiagram> uls = like.parts().stream()
                .flatMap(part -> part.loadings().stream())
                .filter(loading -> loading.limitState() == LimitState.ULS)
                .map(Loading::diagram)
                .toList();
        moment = uls.stream()
                .mapToDouble(diagram -> Math.abs(diagram.peak(Component.MY).value()))
                .max()
                .orElse(0);
        axial = uls.stream()
                .mapToDouble(diagram -> Math.abs(diagram.peak(Component.N).value()))
                .max()
                .orElse(0);
        strength = Math.max(steel.fy(0), member.bottomMaterial() instanceof Steel bottom ? bottom.fy(0) : 0);
        double bending = !like.isOneSpan()
                ? 0
                : like.runLoadings().stream()
                        .filter(loading -> loading.limitState() == LimitState.SLS)
                        .mapToDouble(loading -> midSpan(loading.diagram()))
                        .max()
                        .orElse(0);
        double limit = like.members().stream()
                .mapToDouble(part -> part.design().deflectionLimit())
                .max()
                .orElseThrow();
        leastInertia = bending * limit / (steel.elasticModulus() * like.longestSpan());
    }

    /** The check that even this solid section must fail. */
    Optional<String> objection(ISection section, boolean stiffened) {
        SectionProperties gross = section.properties();
        double slack = stiffened ? 2 : SLACK;
        if (moment > slack * gross.wplY() * strength || axial > slack * gross.area() * strength) {
            return Optional.of(
                    (axial > slack * gross.area() * strength ? CheckId.SECTION_AXIAL : CheckId.SECTION_BENDING).id());
        }
        return leastInertia > slack * gross.iy() ? Optional.of(CheckId.MEMBER_DEFLECTION.id()) : Optional.empty();
    }

    /** EI times the deflection at mid-span, by unit load. Zero where the moment changes sign, since openings may then lessen it. */
    private static double midSpan(ForceDiagram diagram) {
        if (Math.min(
                        diagram.highest(Component.MY).value(),
                        -diagram.lowest(Component.MY).value())
                > 1e-3 * Math.abs(diagram.peak(Component.MY).value())) {
            return 0;
        }
        double step = diagram.length() / STEPS;
        return Math.abs(IntStream.range(0, STEPS)
                .mapToDouble(i -> (i + 0.5) * step)
                .map(x -> diagram.after(x).my() * Math.min(x, diagram.length() - x) / 2 * step)
                .sum());
    }
}
