package org.castella.engine.rules.vierendeel.deflection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.assembly.runs.RunExcerpt;
import org.castella.engine.assembly.runs.lines.RunLoadings;
import org.castella.engine.mechanics.vierendeel.DeflectedShape;
import org.castella.engine.mechanics.vierendeel.DeflectedShape.Reading;
import org.castella.engine.mechanics.vierendeel.DeflectedShape.Span;
import org.castella.engine.mechanics.vierendeel.ModelKind;
import org.castella.engine.mechanics.vierendeel.Rigidity;
import org.castella.engine.mechanics.vierendeel.VierendeelModel;
import org.castella.engine.mechanics.vierendeel.VierendeelSolution;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.Run;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.section.FilledTube;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.vierendeel.common.ProportionalLoadings;
import org.jspecify.annotations.Nullable;

/**
 * The deflection of a member's run under every SLS loading, span by span.
 *
 * @param unsolved a loading for which a Vierendeel model found no equilibrium, if there is one
 */
record Deflections(List<SpanDeflection> all, @Nullable Loading unsolved) {
    /** A member whose axial force is more than this many times its shear is taken as the chord of a truss. */
    private static final double CHORD = 5;

    /** The model is the member's own. Every other part of its run must have a known stiffness. */
    static Deflections of(Subject subject, VierendeelModel model) {
        Run run = subject.loaded().run();
        Supplier<Deflections> work = () -> find(subject, model, UnaryOperator.identity());
        return run != null && run.isSharedWith(subject.loaded())
                ? run.memo()
                        .get(
                                List.of(Deflections.class, subject.settings().get(ModelKind.SETTING)),
                                Deflections.class,
                                work)
                : work.get();
    }

    /** As if no part had openings. */
    static Deflections ofSolid(Subject subject) {
        return find(subject, null, member -> member.withOpenings(List.of()));
    }

    private static Deflections find(Subject subject, @Nullable VierendeelModel own, UnaryOperator<Member> change) {
        Run run = subject.loaded().run();
        Member member = subject.member();
        List<Run.Part> parts = run == null
                ? List.of(new Run.Part(subject.loaded(), 0, false, false, 0))
                : RunExcerpt.partsWith(subject.loaded(), run);
        List<Member> members = parts.stream()
                .map(part -> change.apply(RunExcerpt.inRun(part.member(), part)))
                .toList();
        List<VierendeelModel> models = members.stream()
                .map(one -> own != null && one.equals(member) ? own : VierendeelModel.of(one, subject.settings()))
                .toList();
        List<Loading> service = RunExcerpt.loadings(subject.loaded().withLoadings(subject.sls()), parts).stream()
                .filter(loading -> loading.limitState() == LimitState.SLS)
                .toList();
        boolean alone = parts.size() == 1 && (run == null || run.settlements().isEmpty());
        List<SpanDeflection> all = new ArrayList<>();
        for (Loading loading : alone && member.isPerforated()
                ? ProportionalLoadings.without(service, member.section().depth())
                : service) {
            List<DeflectedShape.Part> solved = new ArrayList<>();
            for (int i = 0; i < parts.size(); i++) {
                Loading onPart = RunLoadings.between(
                        loading, parts.get(i).start(), parts.get(i).end());
                VierendeelSolution solution = models.get(i).solve(onPart);
                if (!solution.isBalanced()) {
                    return new Deflections(List.of(), loading);
                }
                solved.add(new DeflectedShape.Part(
                        models.get(i).layout(),
                        solution,
                        onPart.diagram(),
                        sideways(members.get(i)),
                        parts.get(i).slope()));
            }
            all.addAll(bySpan(member, run, loading, new DeflectedShape(solved, fallsAtHinges(run, parts, loading))));
        }
        return new Deflections(all, null);
    }

    /** How far the ends of the parts fall, where hinges leave that to the frame's analysis; else empty. */
    private static List<Double> fallsAtHinges(@Nullable Run run, List<Run.Part> parts, Loading loading) {
        Run.Settlement settlement = run == null ? null : run.settlements().get(loading.combination());
        if (run == null || settlement == null || !isHinged(run)) {
            return List.of();
        }
        return Stream.concat(Stream.of(0.0), parts.stream().map(Run.Part::end))
                .map(x -> at(run, settlement.falls(), x))
                .toList();
    }

    private static List<SpanDeflection> bySpan(
            Member member, @Nullable Run run, Loading loading, DeflectedShape shape) {
        ForceDiagram diagram = loading.diagram();
        Run.Settlement settlement = run == null ? null : run.settlements().get(loading.combination());
        List<Span> spans = MeasuredSpans.of(member, run, diagram);
        boolean chord = Math.abs(diagram.peak(Component.N).value())
                > CHORD * Math.abs(diagram.peak(Component.VZ).value());
        List<SpanDeflection> all = new ArrayList<>();
        for (Span span : spans) {
            // The movement of a truss's panel points is counted in the truss's whole span, and not again in each panel.
            Span moved = run == null || settlement == null || (chord && isWithinAnother(span, spans))
                    ? span
                    : new Span(span.from(), span.to(), moved(span.datum(), run, settlement));
            Reading fromSupports = shape.largest(span);
            all.add(new SpanDeflection(
                    loading,
                    shape,
                    span,
                    new Span(0, diagram.length(), moved.datum()),
                    fromSupports,
                    moved.equals(span) ? fromSupports : shape.largest(moved)));
        }
        return all;
    }

    /** Whether a hinge lies between two of its parts. */
    private static boolean isHinged(Run run) {
        return run.nodes().stream()
                .anyMatch(node -> node.hinge()
                        && run.parts().stream()
                                .anyMatch(part -> Math.abs(part.start() - node.x()) < Restraints.SAME_PLACE));
    }

    private static boolean isWithinAnother(Span span, List<Span> spans) {
        return spans.stream()
                .anyMatch(other -> !other.equals(span) && other.from() <= span.from() && other.to() >= span.to());
    }

    /** The datum once the supports that fix it have sunk or turned. */
    private static DeflectedShape.Datum moved(DeflectedShape.Datum datum, Run run, Run.Settlement settlement) {
        if (datum instanceof DeflectedShape.Through line) {
            return new DeflectedShape.Through(
                    line.first(),
                    line.second(),
                    at(run, settlement.sinking(), line.first()),
                    at(run, settlement.sinking(), line.second()));
        }
        boolean atStart = ((DeflectedShape.Tangent) datum).atStart();
        return new DeflectedShape.Tangent(
                atStart,
                at(run, settlement.sinking(), atStart ? 0 : run.length()),
                atStart ? settlement.startSlope() : settlement.endSlope());
    }

    /** The value of the run's node at x, or zero where no node lies. Adding 0.0 turns a negative zero positive. */
    private static double at(Run run, List<Double> byNode, double x) {
        return IntStream.range(0, byNode.size())
                        .filter(i -> Math.abs(run.nodes().get(i).x() - x) < 1)
                        .mapToDouble(byNode::get)
                        .findFirst()
                        .orElse(0)
                + 0.0;
    }

    private static Rigidity sideways(Member member) {
        SectionProperties properties = member.section().inDeflection();
        double modulus = member.material().elasticModulus();
        double ga = member.material().shearModulus() * properties.shearAreaY();
        return new Rigidity(
                0,
                member.section() instanceof FilledTube filled
                        ? filled.analysisStiffness(modulus).value()
                        : properties.iz() > 0 ? modulus * properties.iz() : Double.POSITIVE_INFINITY,
                ga > 0 ? ga : Double.POSITIVE_INFINITY);
    }
}
