package org.castella.plugin.report.drawing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.result.Chart;
import org.castella.engine.result.Check;
import org.castella.engine.result.Deflection;
import org.castella.engine.result.MemberResult;

/** Draws the diagrams of a member's forces and deflection. */
public final class ForcePlots {
    private static final int SAMPLES = 40;
    /** Once there are this many stations, the jumps of further combinations get none of their own. */
    private static final int MOST_STATIONS = 160;

    private static final double HEIGHT = 84;
    private static final double MARGIN = 16;
    /** A force or a moment below this, in kN or kNm, is only round-off. */
    private static final double LEAST = 0.005;

    private final MemberResult result;
    private final LengthScale span;
    private final List<Loading> envelope;
    private final Optional<Loading> shown;

    public ForcePlots(MemberResult result) {
        this.result = result;
        span = LengthScale.of(result.member());
        List<Loading> uls = result.loadings().stream()
                .filter(loading -> loading.limitState() == LimitState.ULS)
                .toList();
        envelope = uls.isEmpty() ? result.loadings() : uls;
        String governing = result.checks().stream()
                .filter(check -> check.decides() && !check.id().isServiceability())
                .max(Comparator.comparingDouble(Check::utilisation))
                .map(Check::combination)
                .orElse("");
        shown = envelope.stream()
                .max(Comparator.comparing(
                                (Loading loading) -> loading.combination().equals(governing))
                        .thenComparingDouble(loading ->
                                Math.abs(loading.diagram().peak(Component.MY).value())));
    }

    /** Says which combination is drawn, and which forces are nil; empty when there are no forces. */
    public String caption() {
        return shown.map(
                        loading -> "Forces under " + Typeset.combination(loading.combination())
                                + (envelope.size() > 1
                                        ? "; in grey, the envelope of all "
                                                + (loading.limitState() == LimitState.ULS ? "ULS " : "")
                                                + "combinations"
                                        : "")
                                + ". Tension and sagging are positive, and moments are drawn on the tension side; a force that is not drawn is nil.")
                .orElse("");
    }

    public List<Markup> forces() {
        if (shown.isEmpty()) {
            return List.of();
        }
        TreeSet<Double> stations = new TreeSet<>();
        IntStream.rangeClosed(0, SAMPLES)
                .forEach(i -> stations.add(result.member().length() * i / SAMPLES));
        Arrays.stream(shown.get().diagram().stations()).forEach(stations::add);
        envelope.stream()
                .takeWhile(loading -> stations.size() < MOST_STATIONS)
                .forEach(loading -> loading.diagram().pieces().forEach(piece -> stations.add(piece.to())));
        double[] xs =
                stations.stream().flatMapToDouble(x -> DoubleStream.of(x, x)).toArray();
        List<InternalForces[]> all =
                envelope.stream().map(loading -> sample(loading, xs)).toList();
        InternalForces[] drawn = sample(shown.get(), xs);
        return Stream.of(Component.N, Component.VZ, Component.MY, Component.VY, Component.MZ, Component.MX)
                .map(component -> force(component, xs, drawn, all))
                .filter(markup -> !markup.isEmpty())
                .toList();
    }

    /** Each station comes twice, for the values before and after it. */
    private static InternalForces[] sample(Loading loading, double[] xs) {
        InternalForces[] forces = new InternalForces[xs.length];
        Arrays.setAll(
                forces,
                i -> i % 2 == 0
                        ? loading.diagram().before(xs[i])
                        : loading.diagram().after(xs[i]));
        return forces;
    }

    private Markup force(Component component, double[] xs, InternalForces[] drawn, List<InternalForces[]> all) {
        Unit unit = component.compareTo(Component.MX) >= 0 ? Unit.KNM : Unit.KN;
        double[] line = Arrays.stream(drawn).mapToDouble(component::of).toArray();
        double[] low = line.clone();
        double[] high = line.clone();
        for (InternalForces[] forces : all) {
            for (int i = 0; i < xs.length; i++) {
                low[i] = Math.min(low[i], component.of(forces[i]));
                high[i] = Math.max(high[i], component.of(forces[i]));
            }
        }
        double least = Math.min(0, Arrays.stream(low).min().orElse(0));
        double most = Math.max(0, Arrays.stream(high).max().orElse(0));
        if (unit.shown(most - least) < LEAST) {
            return Markup.NONE;
        }
        String name = component == Component.N
                ? "N"
                : component.name().charAt(0) + "_"
                        + component.name().substring(1).toLowerCase(Locale.ROOT);
        double height = component == Component.VZ || component == Component.MY ? HEIGHT : 0.7 * HEIGHT;
        Scale y = unit == Unit.KNM
                ? new Scale(least, most, MARGIN, height - MARGIN)
                : new Scale(least, most, height - MARGIN, MARGIN);
        Svg svg = new Svg(height, "Diagram of " + name.replace("_", ""));
        if (all.size() > 1) {
            svg.path(
                    "envelope",
                    area(xs, Arrays.stream(low).map(value -> Math.min(0, value)).toArray(), y));
            svg.path(
                    "envelope",
                    area(
                            xs,
                            Arrays.stream(high).map(value -> Math.max(0, value)).toArray(),
                            y));
        }
        svg.path("force", area(xs, line, y));
        svg.line("axis", LengthScale.LEFT, y.at(0), span.right(), y.at(0));
        peaks(svg, "figure", shown.stream().toList(), component, unit, y);
        peaks(svg, "faint", envelope, component, unit, y);
        LengthScale.caption(svg, height / 2 - 2, name, unit.label());
        return svg.done();
    }

    private Svg.Trace area(double[] xs, double[] values, Scale y) {
        Svg.Trace trace = Svg.trace().to(LengthScale.LEFT, y.at(0));
        int kept = 0;
        trace.to(LengthScale.LEFT, y.at(values[0]));
        for (int i = 1; i < xs.length; i++) {
            int next = Math.min(i + 1, xs.length - 1);
            // A point on the straight line from the last one kept to the next adds only bytes.
            double off = (y.at(values[i]) - y.at(values[kept])) * (xs[next] - xs[kept])
                    - (y.at(values[next]) - y.at(values[kept])) * (xs[i] - xs[kept]);
            boolean repeated = xs[next] == xs[i] && next > i && Math.abs(y.at(values[next]) - y.at(values[i])) < 0.02;
            if (!repeated && (next == i || Math.abs(off) > 0.02 * (xs[next] - xs[kept]))) {
                trace.to(span.at(xs[i]), y.at(values[i]));
                kept = i;
            }
        }
        return trace.to(span.right(), y.at(0)).close();
    }

    private void peaks(Svg svg, String style, List<Loading> loadings, Component component, Unit unit, Scale y) {
        for (int sign = -1; sign <= 1; sign += 2) {
            int side = sign;
            loadings.stream()
                    .map(loading -> side > 0
                            ? loading.diagram().highest(component)
                            : loading.diagram().lowest(component))
                    .max(Comparator.comparingDouble(peak -> side * peak.value()))
                    .filter(peak -> side * unit.shown(peak.value()) >= LEAST)
                    .ifPresent(peak ->
                            peak(svg, style, peak.x(), peak.value(), y, Numbers.text(unit.shown(peak.value()))));
        }
    }

    private void peak(Svg svg, String style, double x, double value, Scale y, String text) {
        svg.label(style, span.at(x), y.at(value) + (y.at(value) > y.at(0) ? 13 : -4), text.replace('-', '−'));
    }

    public Markup deflection() {
        return result.exhibit(Deflection.class)
                .filter(shape -> !shape.curve().isEmpty())
                .map(shape -> {
                    DoubleSummaryStatistics range =
                            shape.curve().stream().mapToDouble(Chart.Point::y).summaryStatistics();
                    double height = 0.8 * HEIGHT;
                    Scale y = new Scale(
                            Math.min(0, range.getMin()), Math.max(0, range.getMax()), MARGIN, height - MARGIN);
                    Svg svg = new Svg(height, "Deflected shape");
                    Svg.Trace curve = Svg.trace();
                    shape.curve().forEach(point -> curve.to(span.at(point.x()), y.at(point.y())));
                    svg.line("axis", LengthScale.LEFT, y.at(0), span.right(), y.at(0));
                    svg.path("curve", curve);
                    double own = -range.getMin() > range.getMax() ? range.getMin() : range.getMax();
                    // The largest of a run may lie on another of its members.
                    double shown = result.run().hasSeveralParts() ? Math.abs(own) : shape.largest();
                    peak(
                            svg,
                            "figure",
                            shape.x(),
                            own,
                            y,
                            Numbers.fixed(shown, 1) + " under " + Typeset.combination(shape.combination()));
                    LengthScale.caption(svg, height / 2 - 2, "Deflection", "mm");
                    return svg.done();
                })
                .orElse(Markup.NONE);
    }
}
