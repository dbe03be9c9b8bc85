package org.castella.engine.tasks.size;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Web;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.result.CheckId;
import org.castella.engine.tasks.load.Pipeline;

/** The strength and stiffness that any beam must have, so that hopeless sections are dropped before any rule is run. */
final class LeastRequirements {
    /** Room for the rough integration of the deflection. */
    private static final double SLACK = 1.05;
    /** Room for what longitudinal stiffeners may add. */
    private static final double SLACK_WITH_FLATS = 2;

    private static final int STEPS = 40;

    private final double moment;
    private final double axial;
    private final double strength;
    private final double leastInertia;

    /**
     * The requirements for the candidates of each blank. They vary only for a free-standing beam, whose forces include
     * its own weight. That weight may load it or relieve it, so for each combination the milder forces are taken, of
     * those with no weight and those with the blank's greatest.
     */
    static Function<Blank, LeastRequirements> byBlank(LoadedModel model, SameSectionParts like) {
        LoadedMember first = like.parts().get(0);
        if (first.run() != null) {
            LeastRequirements ofAll = new LeastRequirements(like);
            return blank -> ofAll;
        }
        Function<Member, LoadedMember> reloading = Pipeline.reloading(model, first);
        Member solid = first.member().withWeb(Web.SOLID);
        List<Loading> weightless =
                reloading.apply(solid.withSection(OtherSection.named(""))).loadings();
        return blank -> {
            List<Loading> heavy =
                    reloading.apply(solid.withSection(blank.strongest())).loadings();
            List<Loading> milder = IntStream.range(0, heavy.size())
                    .mapToObj(i -> peak(weightless.get(i), Component.MY) <= peak(heavy.get(i), Component.MY)
                            ? weightless.get(i)
                            : heavy.get(i))
                    .toList();
            return new LeastRequirements(new SameSectionParts(List.of(first.withLoadings(milder))));
        };
    }

    private static double peak(Loading loading, Component force) {
        return Math.abs(loading.diagram().peak(force).value());
    }

    private LeastRequirements(SameSectionParts like) {
        Member member = like.parts().get(0).member();
        Steel steel = (Steel) member.material();
        List<Loading> uls = like.parts().stream()
                .flatMap(part -> part.loadings().stream())
                .filter(loading -> loading.limitState() == LimitState.ULS)
                .toList();
        moment = uls.stream()
                .mapToDouble(loading -> peak(loading, Component.MY))
                .max()
                .orElse(0);
        axial = uls.stream()
                .mapToDouble(loading -> peak(loading, Component.N))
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

    /** The id of a check that this section must fail even with no openings; empty if there is none. */
    Optional<String> objection(ISection section, boolean stiffened) {
        SectionProperties gross = section.properties();
        double slack = stiffened ? SLACK_WITH_FLATS : SLACK;
        if (axial > slack * gross.area() * strength) {
            return Optional.of(CheckId.SECTION_AXIAL.id());
        }
        if (moment > slack * gross.wplY() * strength) {
            return Optional.of(CheckId.SECTION_BENDING.id());
        }
        return leastInertia > slack * gross.iy() ? Optional.of(CheckId.MEMBER_DEFLECTION.id()) : Optional.empty();
    }

    /**
     * EI times the deflection at mid-span, by unit load. Zero where the moment changes sign, since openings may then
     * lessen it.
     */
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
