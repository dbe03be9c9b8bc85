package org.castella.engine.assembly.runs.lines;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/** The forces in a structure's bars, read from the members that they make. */
public final class ForcesByBar {
    /** Moments below this, in Nmm, are rounding. */
    public static final double LEAST_MOMENT = 1e4;

    /** An end moment below this share of the bar's greatest is a hinge's. */
    private static final double HINGE = 0.005;

    /** A truss's chord has an axial force of this many times its shear. */
    private static final double CHORD = 5;

    private record Owner(MemberOfBars entry, BarSpan span, Map<String, Loading> first) {}

    private final Map<String, Owner> bars = new HashMap<>();
    private final Set<String> ultimate = new LinkedHashSet<>();
    private final Set<String> service = new LinkedHashSet<>();

    public ForcesByBar(List<MemberOfBars> entries) {
        for (MemberOfBars entry : entries) {
            Map<String, Loading> first = new HashMap<>();
            for (Loading loading : entry.loaded().loadings()) {
                first.putIfAbsent(loading.combination(), loading);
                (loading.limitState() == LimitState.ULS ? ultimate : service).add(loading.combination());
            }
            entry.member().bars().forEach(span -> bars.put(span.bar(), new Owner(entry, span, first)));
        }
    }

    public Set<String> ultimate() {
        return ultimate;
    }

    public Set<String> service() {
        return service;
    }

    public MemberOfBars entry(Bar bar) {
        return owner(bar).entry();
    }

    /** That of its member, which may differ from the bar's own. */
    public Section section(Bar bar) {
        return entry(bar).member().section();
    }

    public BarSpan span(Bar bar) {
        return owner(bar).span();
    }

    public boolean hasForces(Bar bar) {
        return !owner(bar).first().isEmpty();
    }

    /** The first reading of a combination, along the bar's member. */
    public Optional<Loading> loading(Bar bar, String combination) {
        return Optional.ofNullable(owner(bar).first().get(combination));
    }

    /** The forces at one end, in the member's axes; zero under a combination that the bar lacks. */
    public InternalForces at(Bar bar, String node, String combination) {
        return loading(bar, combination).map(loading -> at(bar, node, loading)).orElse(InternalForces.ZERO);
    }

    /** The compression at the bar's middle; negative in tension. */
    public double compression(Bar bar, String combination) {
        BarSpan span = span(bar);
        Loading loading = owner(bar).first().get(combination);
        return loading == null
                ? 0
                : -loading.diagram().after(span.start() + span.length() / 2).n();
    }

    /** The greatest size of a force at one end, under any loading. */
    public double greatestAt(Bar bar, String node, Component component) {
        return entry(bar).loaded().loadings().stream()
                .mapToDouble(loading -> Math.abs(component.of(at(bar, node, loading))))
                .max()
                .orElse(0);
    }

    /** The greatest size of a force anywhere along the bar, under any loading. */
    public double greatest(Bar bar, Component component) {
        BarSpan span = span(bar);
        return entry(bar).loaded().loadings().stream()
                .mapToDouble(loading -> Math.abs(loading.diagram()
                        .peak(component, span.start(), span.start() + span.length())
                        .value()))
                .max()
                .orElse(0);
    }

    /** Whether one end has no moment about y under any loading. */
    public boolean hasNoMoment(Bar bar, String node) {
        return greatestAt(bar, node, Component.MY) <= Math.max(LEAST_MOMENT, HINGE * greatest(bar, Component.MY));
    }

    /** Whether two bent bars pass no moment to each other. */
    public boolean showHinge(Bar first, Bar second, String node) {
        return Stream.of(first, second)
                .allMatch(bar -> greatest(bar, Component.MY) > 100 * LEAST_MOMENT && hasNoMoment(bar, node));
    }

    /** Whether its axial force is many times its shear, as a strut's, a tie's or a column's is. */
    public boolean isAxial(Bar bar, double times) {
        return greatest(bar, Component.N) > times * Math.max(100, greatest(bar, Component.VZ));
    }

    /** Whether its forces are those of a truss's chord. */
    public boolean isChordLike(Bar bar) {
        return isAxial(bar, CHORD);
    }

    /** The force, in global axes, that a bar with coordinates puts on one of its nodes. */
    public Vector3 pull(Structure structure, Bar bar, String node, String combination) {
        return pulls(structure, bar, node).apply(combination);
    }

    /** The same, by combination. */
    public Function<String, Vector3> pulls(Structure structure, Bar bar, String node) {
        BarSpan span = span(bar);
        Axes axes = axes(structure, bar, span.reversed(), span.turned());
        int sense = isFirst(bar, node) ? 1 : -1;
        return combination -> {
            InternalForces forces = at(bar, node, combination);
            return axes.toGlobal(new Vector3(forces.n(), -forces.vy(), -forces.vz()))
                    .times(sense);
        };
    }

    /** The axes of a bar with coordinates, seen from its other end or turned over. */
    static Axes axes(Structure structure, Bar bar, boolean reversed, boolean turned) {
        Axes own = structure.axes(bar).orElseThrow();
        Vector3 x = own.x().times(reversed ? -1 : 1);
        Vector3 z = own.z().times(turned ? -1 : 1);
        return new Axes(x, z.cross(x), z);
    }

    private InternalForces at(Bar bar, String node, Loading loading) {
        BarSpan span = span(bar);
        return isFirst(bar, node)
                ? loading.diagram().after(span.start())
                : loading.diagram().before(span.start() + span.length());
    }

    private boolean isFirst(Bar bar, String node) {
        return bar.start().node().equals(node) != span(bar).reversed();
    }

    private Owner owner(Bar bar) {
        return Objects.requireNonNull(bars.get(bar.name()), bar.name());
    }
}
