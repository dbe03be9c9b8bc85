package org.castella.engine.assembly.areas;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.castella.engine.assembly.areas.bearers.Bearer;
import org.castella.engine.assembly.areas.bearers.Bearers;
import org.castella.engine.assembly.areas.bearers.PointSupports;
import org.castella.engine.assembly.areas.geometry.LoadedArea;
import org.castella.engine.assembly.areas.geometry.PanelPlane;
import org.castella.engine.assembly.areas.geometry.PlaneVector;
import org.castella.engine.assembly.areas.geometry.Polygon;
import org.castella.engine.assembly.areas.sharing.BearerShare;
import org.castella.engine.assembly.areas.sharing.SharedArea;
import org.castella.engine.assembly.areas.sharing.SpanChoice;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/**
 * A panel's load as line loads on the bars under it.
 *
 * @param loads {@link Load.Spread}s, a {@link Load.Point} that stands over a bar, or one {@link Load.Uncarried} with the reason
 * @param notes what was assumed, by bar; see {@link #noted}
 */
public record TributaryLoads(List<Load> loads, Map<String, List<Note>> notes) {
    /** A corner may lie this share of the panel's size out of its plane. */
    private static final double WARP = 0.01;

    /** A shift of the resultant, over the panel's size, from which the sharing is doubted. */
    private static final double DOUBTED_SHIFT = 0.05;

    private static final TributaryLoads NONE = new TributaryLoads(List.of(), Map.of());

    /** Only the structure's nodes, bars and supports are read. */
    public static TributaryLoads of(Structure structure, Panel panel, Pressure pressure) {
        return of(structure, panel, pressure, List.of());
    }

    /** @param part a polygon to which the pressure is cut, besides its own patch; empty for none */
    static TributaryLoads of(Structure structure, Panel panel, Pressure pressure, List<Vector3> part) {
        if (pressure.value().length() == 0) {
            return NONE;
        }
        PanelPlane plane = PanelPlane.of(panel.outline()).orElse(null);
        if (plane == null) {
            return uncarried(panel, pressure, "whose outline encloses no area");
        }
        Polygon outline = plane.polygon(panel.outline());
        double size = outline.extent(new PlaneVector(0, 1)).length();
        if (panel.outline().stream().anyMatch(corner -> plane.distanceTo(corner) > Math.max(5, WARP * size))) {
            return uncarried(panel, pressure, "which is not plane");
        }
        LoadedArea area = new LoadedArea(
                outline,
                panel.holes().stream().map(plane::polygon).toList(),
                Stream.of(pressure.patch(), part)
                        .filter(patch -> !patch.isEmpty())
                        .map(plane::polygon)
                        .toList());
        if (area.area() < 1) {
            return NONE;
        }
        Bearers bearers = panel.bearersIn(structure, plane);
        if (bearers.all().isEmpty()) {
            return uncarried(panel, pressure, "under which lies no beam");
        }
        if (panel.bearers().isEmpty()
                && PointSupports.columns(structure, plane)
                        .anyMatch(head -> outline.reaches(head, 10) && !bearers.isNear(head))) {
            return uncarried(panel, pressure, "which bears on a column with no beam");
        }
        SpanChoice choice = spanChoice(panel.span(), plane, area, bearers.all());
        SharedArea taken = choice.taken();
        if (!taken.isWhole()) {
            return uncarried(panel, pressure, shortfall(taken));
        }
        double shift = taken.shift(area);
        if (shift > SpanChoice.UNBALANCED
                || (shift > DOUBTED_SHIFT && area.patches().isEmpty() && hasFreeCorner(area, bearers))) {
            return uncarried(panel, pressure, "whose nearest beams do not balance it");
        }
        double projection =
                pressure.projected() ? Math.abs(pressure.value().unit().dot(plane.normal())) : 1;
        Vector3 value = pressure.value().times(projection * taken.loadedArea() / taken.sharedArea());
        List<Load> loads = new ArrayList<>();
        for (BearerShare share : taken.shares()) {
            if (value.length() > 0) {
                loads.addAll(lineLoads(structure, plane, share, pressure.loadCase(), value));
            }
        }
        return new TributaryLoads(
                List.copyOf(loads),
                new AreaRemarks(structure, panel, plane, bearers, choice).byBar(shift > DOUBTED_SHIFT));
    }

    boolean isCarried() {
        return loads.stream().noneMatch(Load.Uncarried.class::isInstance);
    }

    /** The bar with those of its notes that it does not have yet. */
    public Bar noted(Bar bar) {
        Bar noted = bar;
        for (Note note : notes.getOrDefault(bar.name(), List.of())) {
            noted = noted.notes().contains(note) ? noted : noted.noting(note);
        }
        return noted;
    }

    /** A span direction that is nearly normal to the panel says nothing. */
    private static SpanChoice spanChoice(Panel.Span span, PanelPlane plane, LoadedArea area, List<Bearer> bearers) {
        if (span instanceof Panel.Span.OneWay oneWay
                && plane.direction(oneWay.direction()).length()
                        > 0.1 * oneWay.direction().length()) {
            return SpanChoice.oneWay(
                    area, bearers, plane.direction(oneWay.direction()).unit());
        }
        return span instanceof Panel.Span.TwoWay ? SpanChoice.twoWay(area, bearers) : SpanChoice.guessed(area, bearers);
    }

    private static TributaryLoads uncarried(Panel panel, Pressure pressure, String why) {
        return new TributaryLoads(
                List.of(new Load.Uncarried(pressure.loadCase(), "the load on " + panel.name() + ", " + why)), Map.of());
    }

    private static String shortfall(SharedArea taken) {
        double lacking = taken.loadedArea() - taken.sharedArea();
        return lacking < 0
                ? "whose beams overlap"
                : String.format(
                        Locale.ROOT,
                        "of which %.2f m² overhang by more than %.1f m or lie along an edge with no beam",
                        lacking / 1e6,
                        Bearers.OVERHANG / 1e3);
    }

    private static boolean hasFreeCorner(LoadedArea area, Bearers bearers) {
        return !area.outline().corners().stream().allMatch(bearers::isNear);
    }

    /** Which flange a wall is fixed to is not known: the load is put on the one where it destabilises. */
    static LoadLevel level(Structure structure, PanelPlane plane, Bar bar, Vector3 load) {
        return plane.isWall() && structure.axes(bar).orElseThrow().z().dot(load) > 0 ? LoadLevel.BOTTOM : LoadLevel.TOP;
    }

    private static List<Load> lineLoads(
            Structure structure, PanelPlane plane, BearerShare share, String loadCase, Vector3 pressure) {
        Bar bar = structure.bar(share.bearer().bar());
        double length = structure.length(bar);
        double flat = share.bearer().whole().length();
        LoadLevel level = level(structure, plane, bar, pressure);
        Vector3 perLength = pressure.times(flat / length);
        return share.widths().shifted(share.bearer().offset()).gatheredOn(flat).pieces().stream()
                .<Load>map(piece -> new Load.Spread(
                        loadCase,
                        bar.name(),
                        piece.from() / flat * length,
                        piece.to() / flat * length,
                        perLength.times(piece.start()),
                        perLength.times(piece.end()),
                        Load.Direction.GLOBAL,
                        level))
                .toList();
    }
}
