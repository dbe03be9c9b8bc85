package org.castella.engine.rules.vierendeel.deflection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.assembly.runs.Excerpt;
import org.castella.engine.assembly.runs.Loadings;
import org.castella.engine.mechanics.vierendeel.DeflectedShape;
import org.castella.engine.mechanics.vierendeel.DeflectedShape.Reading;
import org.castella.engine.mechanics.vierendeel.DeflectedShape.Span;
import org.castella.engine.mechanics.vierendeel.ModelKind;
import org.castella.engine.mechanics.vierendeel.Rigidity;
import org.castella.engine.mechanics.vierendeel.Solution;
import org.castella.engine.mechanics.vierendeel.VierendeelModel;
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
record Deflections(List<Found> all, @Nullable Loading unsolved) {
    /** A truss's chord has an axial force of this many times its shear. */
    private static final double CHORD = 5;

    /**
     * One span under one loading.
     *
     * @param whole the whole run, from this span's datum
     * @param own from the span's supports
     * @param total from what stands still
     */
    record Found(Loading loading, DeflectedShape shape, Span span, Span whole, Reading own, Reading total) {
        double length() {
            return shape.reach(span);
        }
    }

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
                : Excerpt.partsWith(subject.loaded(), run);
        List<Member> members = parts.stream()
                .map(part -> change.apply(Excerpt.inRun(part.member(), part)))
                .toList();
        List<VierendeelModel> models = members.stream()
                .map(one -> own != null && one.equals(member) ? own : VierendeelModel.of(one, subject.settings()))
                .toList();
        List<Loading> service = Excerpt.loadings(subject.loaded().withLoadings(subject.sls()), parts).stream()
                .filter(loading -> loading.limitState() == LimitState.SLS)
                .toList();
        boolean alone = parts.size() == 1 && (run == null || run.settlements().isEmpty());
        List<Found> all = new ArrayList<>();
        for (Loading loading : alone && member.isPerforated()
                ? ProportionalLoadings.without(service, member.section().depth())
                : service) {
            List<DeflectedShape.Part> solved = new ArrayList<>();
            for (int i = 0; i < parts.size(); i++) {
                Loading onPart = Loadings.between(
                        loading, parts.get(i).start(), parts.get(i).end());
                Solution solution = models.get(i).solve(onPart);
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
            Run.Settlement settlement = run == null ? null : run.settlements().get(loading.combination());
            DeflectedShape shape = new DeflectedShape(
                    solved,
                    run == null || settlement == null || !isHinged(run)
                            ? List.of()
                            : ends(parts).stream()
                                    .map(x -> at(run, settlement.falls(), x))
                                    .toList());
            List<Span> spans = Stream.concat(spans(member, run, loading.diagram()).stream(), suspended(run))
                    .distinct()
                    .toList();
            boolean chord = Math.abs(loading.diagram().peak(Component.N).value())
                    > CHORD * Math.abs(loading.diagram().peak(Component.VZ).value());
            for (Span span : spans) {
                Span moved = new Span(
                        span.from(),
                        span.to(),
                        run == null || settlement == null || (chord && isWithinAnother(span, spans))
                                ? span.datum()
                                : moved(span.datum(), run, settlement));
                Reading fromSupports = shape.largest(span);
                all.add(new Found(
                        loading,
                        shape,
                        span,
                        new Span(0, loading.diagram().length(), moved.datum()),
                        fromSupports,
                        moved.equals(span) ? fromSupports : shape.largest(moved)));
            }
        }
        return new Deflections(all, null);
    }

    /** Whether a hinge lies between two of its parts. */
    static boolean isHinged(Run run) {
        return run.nodes().stream()
                .anyMatch(node -> node.hinge()
                        && run.parts().stream()
                                .anyMatch(part -> Math.abs(part.start() - node.x()) < Restraints.SAME_PLACE));
    }

    private static List<Double> ends(List<Run.Part> parts) {
        return Stream.concat(Stream.of(0.0), parts.stream().map(Run.Part::end)).toList();
    }

    /** A column's nodes all stand still, so its spans lie between those that are held. */
    private static List<Span> spans(Member member, @Nullable Run run, ForceDiagram diagram) {
        if (run == null) {
            return MeasuredSpans.of(
                    diagram,
                    member.restraints().isTip(true, member.length()),
                    member.restraints().isTip(false, member.length()),
                    List.of());
        }
        List<Run.Node> nodes = run.nodes();
        return MeasuredSpans.of(
                diagram,
                !nodes.get(0).hold().inPlane(),
                !nodes.get(nodes.size() - 1).hold().inPlane(),
                nodes.subList(1, nodes.size() - 1).stream()
                        .filter(node -> node.still() && node.hold().inPlane())
                        .map(Run.Node::x)
                        .toList());
    }

    /** A truss's span holds the movement of each panel's ends. */
    private static boolean isWithinAnother(Span span, List<Span> spans) {
        return spans.stream()
                .anyMatch(other -> !other.equals(span) && other.from() <= span.from() && other.to() >= span.to());
    }

    /** A drop-in beam also has a span of its own: between two hinges, or from one to the run's end. */
    private static Stream<Span> suspended(@Nullable Run run) {
        if (run == null) {
            return Stream.empty();
        }
        List<Run.Node> nodes = run.nodes();
        IntPredicate isEnd = i -> i == 0 || i == nodes.size() - 1;
        int[] stops = IntStream.range(0, nodes.size())
                .filter(i ->
                        isEnd.test(i) || nodes.get(i).hinge() || nodes.get(i).still())
                .toArray();
        IntPredicate rests = i ->
                nodes.get(i).hinge() || (isEnd.test(i) && nodes.get(i).hold().inPlane());
        return IntStream.range(1, stops.length)
                .filter(k -> rests.test(stops[k - 1])
                        && rests.test(stops[k])
                        && (nodes.get(stops[k - 1]).hinge()
                                || nodes.get(stops[k]).hinge()))
                .mapToObj(k -> {
                    double from = nodes.get(stops[k - 1]).x();
                    double to = nodes.get(stops[k]).x();
                    return new Span(from, to, new DeflectedShape.Through(from, to));
                });
    }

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

    /** Zero where no node lies. */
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
