package org.castella.engine.assembly.runs.lines;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.castella.engine.assembly.members.AssemblyNote;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.structure.Bar;

/**
 * Judges by its forces whether a lone end is a cantilever's tip. An end is lone if the export shows no bar and no
 * support there.
 */
public record LoneEnds(ConnectedStructure connected) {
    /** An end force below this share of the line's largest is none. */
    private static final double NONE = 0.01;

    private static final double LEAST_MOMENT = 1e5;

    public boolean isLone(BarLine line, int end) {
        String node = line.name(end);
        return !connected.isSupported(node)
                && connected.connections().barsAt(node).stream()
                        .allMatch(bar ->
                                line.has(bar) || (connected.connections().hangsFrom(bar, node) && isTipBar(bar, node)));
    }

    /** The export may lack the bar that holds a lone end, so its forces must be those of a tip as well. */
    public boolean isTip(BarLine line, int end) {
        if (!isLone(line, end)) {
            return false;
        }
        if (isPressedDown(line, end, true)) {
            return true;
        }
        List<ForceDiagram> bent = bent(line);
        boolean supportsKnown =
                !line.name(end).isEmpty() && !connected.structure().supports().isEmpty();
        return line.legs().stream().allMatch(leg -> connected.forces().hasForces(leg.bar()))
                && vanishes(bent, Component.MY, line.x(end))
                && growsFrom(line, end, bent)
                && (supportsKnown || (!bent.isEmpty() && vanishes(bent, Component.VZ, line.x(end))));
    }

    /**
     * Whether a beam's end has no moment, and hogs all the way to where it is next borne: what meets it there loads it.
     *
     * @param always under every combination, or else under some
     */
    public boolean isPressedDown(BarLine line, int end, boolean always) {
        if (connected.isSupported(line.name(end))
                || line.isUpright()
                || line.legs().stream()
                        .anyMatch(leg -> !connected.forces().hasForces(leg.bar())
                                || connected.forces().isAxial(leg.bar(), 2))) {
            return false;
        }
        List<ForceDiagram> bent = bent(line);
        if (bent.isEmpty() || !vanishes(bent, Component.MY, line.x(end))) {
            return false;
        }
        Predicate<ForceDiagram> hogs = diagram -> hogsFrom(line, end, diagram);
        return always ? bent.stream().allMatch(hogs) : bent.stream().anyMatch(hogs);
    }

    /** A beam that hogs from both ends to one peak may as well be lifted there. */
    private static boolean hogsFrom(BarLine line, int end, ForceDiagram diagram) {
        int far = line.last() - end;
        int step = end == 0 ? 1 : -1;
        int root = end + step;
        while (root != far
                && diagram.at(line.x(root + step)).my()
                        < diagram.at(line.x(root)).my()) {
            root += step;
        }
        double peak = Math.abs(diagram.peak(Component.MY).value());
        return diagram.at(line.x(root)).my() < -5 * NONE * peak
                && grows(diagram, line.x(end), line.x(root))
                && (root == far
                        || diagram.highest(Component.MY).value() > NONE * peak
                        || Math.abs(diagram.at(line.x(far)).my()) > NONE * peak);
    }

    /** The warning for a lone end that is taken as held, but might not be. */
    public Optional<Note> doubt(BarLine line, int end, String which) {
        if (!isLone(line, end)
                || isTip(line, end)
                || !connected.forces().hasForces(line.leg(end).bar())) {
            return Optional.empty();
        }
        List<ForceDiagram> bent = bent(line);
        if (!isFoot(line, end)
                && !bent.isEmpty()
                && vanishes(bent, Component.MY, line.x(end))
                && (growsFrom(line, end, bent)
                        || isPressedDown(line, end, false)
                        || vanishes(bent, Component.VZ, line.x(end)))) {
            return Optional.of(AssemblyNote.MAYBE_CANTILEVER.note(
                    which + " is taken as held, but its forces are also those of a cantilever's tip."));
        }
        return connected.connections().isLoose(line.name(end)) || isFoot(line, line.last() - end)
                ? Optional.of(AssemblyNote.MAYBE_CANTILEVER.note(
                        which + " is taken as held, but the inputs show nothing that holds it."))
                : Optional.empty();
    }

    /** The lower end of a column stands on the ground. */
    public boolean isFoot(BarLine line, int end) {
        return connected.structure().line(line.leg(end).bar()).isPresent()
                && line.axes(line.leg(end)).x().z() * (end == 0 ? 1 : -1) > Math.sqrt(0.5);
    }

    /** The node nearest to an end that has a support, or a bar that does not just hang there; else the other end. */
    public int root(BarLine line, int end) {
        IntStream borne = IntStream.range(1, line.last())
                .filter(node -> connected.isSupported(line.name(node))
                        || (!connected.connections().isLoose(line.name(node))
                                && !connected.crossing(line, node).isEmpty()));
        return (end == 0 ? borne.min() : borne.max()).orElse(line.last() - end);
    }

    /** A bar that seems to hang from a node may stand on a support that the export lacks; an unloaded one does not. */
    private boolean isTipBar(Bar bar, String node) {
        return connected.forces().hasForces(bar)
                && bar.nodes()
                        .filter(far -> !far.equals(node))
                        .allMatch(far -> connected.forces().greatestAt(bar, far, Component.N)
                                        + connected.forces().greatestAt(bar, far, Component.VZ)
                                < 100);
    }

    private static List<ForceDiagram> bent(BarLine line) {
        return RunLoadings.joined(line.parts(0, line.last())).stream()
                .map(Loading::diagram)
                .filter(diagram -> Math.abs(diagram.peak(Component.MY).value()) > LEAST_MOMENT)
                .toList();
    }

    private static boolean vanishes(List<ForceDiagram> bent, Component component, double x) {
        return bent.stream()
                .allMatch(diagram -> Math.abs(component.of(diagram.at(x)))
                        <= NONE * Math.abs(diagram.peak(component).value()));
    }

    /** Whether the moment is greatest at the nearest support, or else at the other end, and keeps its sign on the way. */
    private boolean growsFrom(BarLine line, int end, List<ForceDiagram> bent) {
        return IntStream.of(root(line, end), line.last() - end)
                .anyMatch(root -> bent.stream().allMatch(diagram -> grows(diagram, line.x(end), line.x(root))));
    }

    private static boolean grows(ForceDiagram diagram, double tip, double root) {
        double from = Math.min(tip, root);
        double to = Math.max(tip, root);
        double peak = diagram.peak(Component.MY, from, to).value();
        double slack = NONE * Math.abs(diagram.peak(Component.MY).value());
        return Math.abs(diagram.at(root).my()) >= Math.abs(peak) - slack
                && Arrays.stream(diagram.stations())
                        .filter(x -> x > from && x < to)
                        .allMatch(x -> Math.signum(peak) * diagram.at(x).my() >= -slack);
    }
}
