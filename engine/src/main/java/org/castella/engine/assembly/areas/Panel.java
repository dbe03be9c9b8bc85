package org.castella.engine.assembly.areas;

import java.util.Collection;
import java.util.List;
import org.castella.engine.assembly.areas.bearers.Bearers;
import org.castella.engine.assembly.areas.geometry.PanelPlane;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/**
 * A plane slab, roof or wall panel, in global mm. A polygon lists its corners in order, either way round.
 *
 * @param name as notes call it, such as {@code panel S1}
 * @param bearers the only bars that it bears on; empty to find them by their places
 */
public record Panel(String name, List<Vector3> outline, List<List<Vector3>> holes, Span span, List<String> bearers) {
    /** How a panel carries its load. */
    public sealed interface Span {
        Span TWO_WAY = new TwoWay();
        Span UNKNOWN = new Unknown();

        /** The load travels along this global direction, to the bars that cross it. */
        record OneWay(Vector3 direction) implements Span {}

        record TwoWay() implements Span {}

        record Unknown() implements Span {}
    }

    public static Panel of(String name, List<Vector3> outline, Span span) {
        return new Panel(name, List.copyOf(outline), List.of(), span, List.of());
    }

    public Panel withHoles(List<List<Vector3>> openings) {
        return new Panel(name, outline, List.copyOf(openings), span, bearers);
    }

    public Panel bearingOn(Collection<String> bars) {
        return new Panel(name, outline, holes, span, List.copyOf(bars));
    }

    Bearers bearersIn(Structure structure, PanelPlane plane) {
        return Bearers.of(structure, bearers, plane, plane.polygon(outline));
    }
}
