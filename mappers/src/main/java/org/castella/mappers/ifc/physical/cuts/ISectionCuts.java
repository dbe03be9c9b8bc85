package org.castella.mappers.ifc.physical.cuts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.member.FlangeCut;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.OpeningShape;
import org.castella.engine.model.section.ISection;
import org.castella.engine.result.Status;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.step.StepException;
import org.castella.mappers.ifc.geometry.Body;
import org.castella.mappers.ifc.geometry.Box;
import org.castella.mappers.ifc.geometry.Extent;
import org.castella.mappers.ifc.geometry.Loop;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.geometry.Region;
import org.castella.mappers.ifc.geometry.SurfaceMesh;
import org.castella.mappers.ifc.source.IfcNote;

/** Finds the openings of an I-section by slicing it just inside each face of the web, and measures its other cuts. */
final class ISectionCuts {

    private final Body body;
    private final List<CuttingTool> tools;
    private final ISection section;
    private final Placement axes;
    private final Map<CuttingTool, Region> cutBy = new LinkedHashMap<>();
    private final List<Note> notes = new ArrayList<>();
    private final Region front;
    private final Extent reach;

    /** The axes have x along the member and y towards the section's top flange. */
    ISectionCuts(Body body, List<CuttingTool> tools, ISection section, Placement axes) {
        this.body = body;
        this.tools = tools;
        this.section = section;
        this.axes = axes;
        this.front = slice(0.4 * section.tw(), cutBy);
        if (front.isEmpty()) {
            throw new StepException("nothing is left of its web");
        }
        this.reach = cellSpans().isEmpty() ? front.across() : atMidDepth();
    }

    /** A raked end takes steel from the end post, so a perforated beam ends where its web does at mid-depth. */
    private Extent atMidDepth() {
        List<Extent> web = front.spansAt(0);
        return web.isEmpty() ? front.across() : web.get(0).with(web.get(web.size() - 1));
    }

    private List<Extent> cellSpans() {
        return holes(front).stream()
                .filter(hole -> !BoltHoles.isBoltSize(hole))
                .map(Loop::across)
                .toList();
    }

    /** Where the member lies along x. */
    Extent reach() {
        return reach;
    }

    /** Finds the openings and the other cuts, with x from the start of the reach. */
    BodyCuts cuts(Extent uncut) {
        Map<CuttingTool, Region> cutBehind = new HashMap<>();
        Region back = slice(-0.4 * section.tw(), cutBehind);
        requireClosed();
        List<HoleShape> cells = new ArrayList<>();
        int boltHoles = 0;
        for (Loop hole : holes(front)) {
            if (BoltHoles.isBoltSize(hole)) {
                boltHoles++;
            } else if (passesThrough(hole, back)) {
                HoleShape shape = HoleShape.of(hole);
                cells.add(new HoleShape(tidied(shape.opening()).withId(idAt(hole)), shape.reading(), shape.sides()));
            } else {
                recess(hole);
            }
        }
        holes(back).stream()
                .filter(hole -> !BoltHoles.isBoltSize(hole) && !passesThrough(hole, front))
                .forEach(this::recess);
        cells.sort(Comparator.comparingDouble(cell -> cell.opening().x()));
        noteReadings(cells);
        EdgeCuts edges = new EdgeCuts(section, front, reach.from(), this::unchecked);
        double edge = 0.42 * Math.min(section.top().b(), section.bottom().b());
        boolean coped = edges.examineFlanges(
                List.of(front, slice(edge, new HashMap<>()), slice(-edge, new HashMap<>())), cellSpans());
        edges.examineEnds();
        // A flange that leaves its line cannot be measured, and has its note.
        List<FlangeCut> cuts = Status.of(notes) == Status.INCOMPLETE ? List.of() : flangeCuts(edges);
        boltHoles += (int) cuts.stream()
                .filter(cut -> cut.kind() == FlangeCut.Kind.BOLT_HOLES)
                .count();
        coped |= cuts.stream().anyMatch(FlangeCut::takesWeb);
        if (coped || boltHoles > 0) {
            notes.add(IfcNote.IFC_CUT_IGNORED.note(
                    "Its " + (boltHoles == 0 ? "end cuts" : coped ? "end cuts and bolt holes" : "bolt holes")
                            + " are not taken as openings."));
        }
        cutBy.forEach((tool, cut) -> examineTool(tool, uncut, cut.isEmpty() ? cutBehind.getOrDefault(tool, cut) : cut));
        return new BodyCuts(
                cells.stream().map(HoleShape::opening).toList(),
                cuts,
                notes.stream().distinct().toList());
    }

    private List<FlangeCut> flangeCuts(EdgeCuts edges) {
        List<FlangeCut> cuts = new ArrayList<>(Copes.in(front, section, reach.from()));
        Body left =
                new Body.Difference(body, tools.stream().map(CuttingTool::solid).toList());
        for (double level : EdgeCuts.flangeLevels(section)) {
            Region flange = left.slice(Placement.of(axes.point(0, level, 0), axes.y(), axes.x()));
            edges.examineNotches(flange, level);
            cuts.addAll(FlangeHoles.in(flange, front, level, reach.from()));
        }
        cuts.addAll(new NetSections(left, axes, section, reach)
                .atBolts(holes(front).stream()
                        .filter(BoltHoles::isBoltSize)
                        .map(Loop::across)
                        .toList()));
        return Status.of(notes) == Status.INCOMPLETE ? List.of() : cuts;
    }

    /** Slices the member parallel to the web, at a distance from it, and keeps what each tool cuts there. */
    private Region slice(double distance, Map<CuttingTool, Region> cuts) {
        Placement plane = axes.shifted(0, 0, distance);
        Region left = body.slice(plane);
        for (CuttingTool tool : tools) {
            Region cut = tool.solid().slice(plane);
            cuts.put(tool, cut);
            if (!tool.reference()
                    || left.contains(cut.across().middle(), cut.up().middle())) {
                left = left.minus(cut);
            }
        }
        return left;
    }

    /**
     * Throws if a mesh has a hole without walls. Such a hole does not show in a cut along the web, but breaks one
     * across it.
     */
    private void requireClosed() {
        List<Body> parts = body instanceof Body.Union union ? union.parts() : List.of(body);
        for (double share : new double[] {-0.21, 0.013, 0.21}) {
            Placement level = Placement.of(axes.point(0, share * section.depth(), 0), axes.y(), axes.x());
            parts.stream().filter(SurfaceMesh.class::isInstance).forEach(mesh -> mesh.slice(level));
        }
    }

    private static List<Loop> holes(Region web) {
        return web.loops().stream()
                .filter(web::isHole)
                .filter(hole -> hole.area() > hole.across().length() + hole.up().length())
                .toList();
    }

    private static boolean passesThrough(Loop hole, Region otherFace) {
        return otherFace.loops().stream()
                .anyMatch(other -> other.across().holds(hole.across().middle())
                        && other.up().holds(hole.up().middle())
                        && Math.abs(other.area() / hole.area() - 1) < 0.05);
    }

    private String idAt(Loop hole) {
        return cutBy.entrySet().stream()
                .filter(cut -> cut.getValue()
                        .contains(hole.across().middle(), hole.up().middle()))
                .map(cut -> cut.getKey().element().text(IfcFile.GLOBAL_ID))
                .findFirst()
                .orElse("");
    }

    private Opening tidied(Opening opening) {
        return Opening.of(
                        opening.shape(), 0, tenths(opening.height()), tenths(opening.length()), tenths(opening.flat()))
                .at(tenths(opening.x() - reach.from()), tenths(opening.offset()))
                .withCornerRadius(tenths(opening.cornerRadius()));
    }

    private static double tenths(double size) {
        return Math.rint(10 * size) / 10 + 0.0;
    }

    private void recess(Loop hole) {
        unchecked("The cut at " + along(hole.across().middle())
                + " does not pass through the web; it is not taken as an opening.");
    }

    private void noteReadings(List<HoleShape> cells) {
        Map<HoleShape.Reading, List<HoleShape>> byReading = new EnumMap<>(HoleShape.Reading.class);
        cells.forEach(cell -> byReading
                .computeIfAbsent(cell.reading(), key -> new ArrayList<>())
                .add(cell));
        byReading.forEach((reading, some) -> {
            HoleShape first = some.get(0);
            String which = some.size() == 1 ? "One opening is " : some.size() + " openings are each ";
            switch (reading) {
                case POLYGON ->
                    notes.add(IfcNote.IFC_POLYGON_AS_CIRCLE.note(which + "a polygon of " + first.sides()
                            + " sides, taken as the circle through its corners."));
                case REGULAR_HEXAGON ->
                    notes.add(IfcNote.IFC_HEXAGON_AMBIGUOUS.note(which + "a regular hexagon, taken as "
                            + (first.opening().shape() == OpeningShape.CIRCULAR
                                    ? "a circle, not a castellation, since a corner"
                                    : "a castellation, not a circle, since a side")
                            + " is uppermost."));
                case ENCLOSED ->
                    notes.add(IfcNote.IFC_OPENING_ENCLOSED.note(
                            which + "of no standard shape, and taken as the rectangle that encloses it."));
                case PLAIN -> {}
            }
        });
    }

    private void examineTool(CuttingTool tool, Extent uncut, Region cut) {
        if (!cut.isEmpty() && cut.across().meets(front.across()) && cut.up().meets(front.up())) {
            return;
        }
        Box box = tool.box(axes).orElse(null);
        if (box == null) {
            return;
        }
        Extent along = box.x();
        Extent up = box.y();
        boolean facesWeb = along.meets(reach)
                && up.meets(new Extent(-section.hw() / 4, section.hw() / 4))
                && up.length() < section.hw();
        if (facesWeb
                && reach.holds(along.from())
                && reach.holds(along.to())
                && Math.min(along.length(), up.length()) > BoltHoles.LARGEST_DIAMETER) {
            // Most likely a cell that was extruded the wrong way, or not far enough: the web must not pass as solid.
            notes.add(IfcNote.IFC_CUT_UNCHECKED
                    .note(tool.called() + " faces the web at " + along(along.middle())
                            + " but does not reach it; it is not taken as an opening.")
                    .at(tool.place()));
        } else if (facesWeb && box.z().meets(Extent.about(0, section.width()))) {
            notes.add(IfcNote.IFC_VOID_CLASHES
                    .note(tool.called() + " lies beside the web and does not pass through it.")
                    .at(tool.place()));
        } else {
            tool.missing(section, axes, uncut).ifPresent(notes::add);
        }
    }

    private String along(double x) {
        return Unit.MM.text(Math.rint(x - reach.from()));
    }

    private void unchecked(String message) {
        notes.add(IfcNote.IFC_CUT_UNCHECKED.note(message));
    }
}
