package org.castella.engine.assembly.runs.lines;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Connections;

/** Judges from their forces alone whether two bars go on from one another, as an export without coordinates needs. */
public record ForceContinuity(Connections connections, ForcesByBar forces) {
    /** A force passes a node if it changes by less than this share of its greatest value. */
    private static final double CONTINUOUS = 0.05;

    /** The step in a beam's axial force that is allowed besides, as a share of its shear. */
    private static final double BRACED = 0.25;

    /** A truss's diagonal has an axial force of this many times its shear. */
    private static final double TRUSS = 10;

    /** Whether they have one section, and either pass on the moment and the axial force unchanged, or are a truss's chord. */
    boolean goesOn(Bar first, Bar second, String node) {
        if (!forces.section(first).equals(forces.section(second))
                || !forces.hasForces(first)
                || !forces.hasForces(second)) {
            return false;
        }
        boolean bent = !forces.hasNoMoment(first, node);
        boolean pushed =
                Math.min(forces.greatestAt(first, node, Component.N), forces.greatestAt(second, node, Component.N))
                        > ForcesByBar.LEAST_MOMENT;
        return ((connections.barsAt(node).size() == 2 || bent || pushed)
                        && (passes(first, second, node, Component.MY) || isOpposed(first, second, node))
                        && passes(first, second, node, Component.N))
                || isChord(first, second, node);
    }

    /** Whether the moment passes with its sign changed, as it does where one bar of a column is drawn downwards. */
    boolean isOpposed(Bar first, Bar second, String node) {
        return !passes(first, second, node, Component.MY)
                && forces.isAxial(first, 0.5)
                && matches(first, second, node, Component.MY, -1);
    }

    /** Whether a truss's web meets a line at a node inside it. */
    public boolean isPanelPoint(BarLine line, int node) {
        return !line.isEnd(node)
                && isChord(line.leg(node - 1).bar(), line.leg(node).bar(), line.name(node));
    }

    /** Whether a force is the same on both sides of a node, under every ULS combination. */
    public boolean passes(Bar first, Bar second, String node, Component component) {
        return matches(first, second, node, component, 1);
    }

    /** The same for the shear, whose sign depends on the way that each member runs and on which flange is its top. */
    public boolean passesShear(BarLine line, int node) {
        BarLine.Leg before = line.leg(node - 1);
        BarLine.Leg after = line.leg(node);
        boolean opposed = (before.link().reversed() != after.link().reversed())
                != (before.link().turned() != after.link().turned());
        return matches(before.bar(), after.bar(), line.name(node), Component.VZ, opposed ? -1 : 1);
    }

    /**
     * Whether two bars are a truss's chord: they are the most loaded of their section at the node, and diagonals take
     * the difference of their forces.
     */
    private boolean isChord(Bar first, Bar second, String node) {
        List<Bar> others = connections.barsAt(node).stream()
                .filter(bar -> !bar.equals(first) && !bar.equals(second) && forces.hasForces(bar))
                .toList();
        Section section = forces.section(first);
        double most = Math.max(forces.greatest(first, Component.N), forces.greatest(second, Component.N));
        double least = Math.min(forces.greatest(first, Component.N), forces.greatest(second, Component.N));
        List<Bar> web =
                others.stream().filter(bar -> forces.isAxial(bar, TRUSS)).toList();
        return (forces.isChordLike(first) || forces.isChordLike(second))
                && !web.isEmpty()
                && web.stream()
                                .mapToDouble(bar -> forces.greatest(bar, Component.N))
                                .sum()
                        >= (most - least) * (1 - CONTINUOUS)
                && web.stream()
                        .noneMatch(bar -> forces.section(bar).properties().area()
                                > section.properties().area())
                && others.stream()
                        .noneMatch(bar ->
                                forces.section(bar).equals(section) && forces.greatest(bar, Component.N) > least);
    }

    private boolean matches(Bar first, Bar second, String node, Component component, int sign) {
        ToDoubleFunction<Component> greatest =
                force -> Math.max(forces.greatest(first, force), forces.greatest(second, force));
        // Bracing on plan changes a beam's axial force a little; at a knee it changes by as much as the shear.
        double slack = CONTINUOUS * greatest.applyAsDouble(component)
                + (component == Component.MY ? ForcesByBar.LEAST_MOMENT : 100)
                + (component == Component.N && !forces.hasNoMoment(first, node)
                        ? BRACED * greatest.applyAsDouble(Component.VZ)
                        : 0);
        return forces.ultimate().stream()
                .allMatch(combination -> Math.abs(component.of(forces.at(first, node, combination))
                                - sign * component.of(forces.at(second, node, combination)))
                        <= slack);
    }
}
