package org.castella.mappers.ifc.physical;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.model.input.PhysicalMember;
import org.castella.engine.model.input.Voids;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepException;
import org.castella.mappers.ifc.geometry.Body;
import org.castella.mappers.ifc.geometry.Box;
import org.castella.mappers.ifc.geometry.Extent;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.geometry.Prism;
import org.castella.mappers.ifc.geometry.Region;
import org.castella.mappers.ifc.physical.cuts.BodyCuts;
import org.castella.mappers.ifc.physical.cuts.BoltHoles;
import org.castella.mappers.ifc.physical.cuts.CuttingTool;
import org.castella.mappers.ifc.physical.cuts.MeasuredBody;
import org.castella.mappers.ifc.physical.cuts.MemberGeometry;
import org.castella.mappers.ifc.physical.cuts.UncutBar;
import org.castella.mappers.ifc.physical.voids.ForeignVoids;
import org.castella.mappers.ifc.physical.voids.ServiceClashes;
import org.castella.mappers.ifc.physical.voids.VoidElement;
import org.castella.mappers.ifc.source.IfcNote;
import org.castella.mappers.ifc.source.IfcSource;
import org.castella.mappers.ifc.source.Noted;
import org.castella.mappers.ifc.source.Shaped;

/** Cuts the bars that have no beam or column: as the plates or the proxy that lie on them are cut, or else by the voids in their way. */
final class BarsWithoutBodies implements Voids {
    private final List<VoidElement> hollows;
    private final ForeignVoids strays;
    private final ServiceClashes services;
    private final List<PlatesAndProxies> files;

    BarsWithoutBodies(
            List<VoidElement> hollows, ForeignVoids strays, ServiceClashes services, List<PlatesAndProxies> files) {
        this.hollows =
                hollows.stream().filter(hollow -> hollow.hosts().isEmpty()).toList();
        this.strays = strays;
        this.services = services;
        this.files = files;
    }

    @Override
    public Optional<PhysicalMember> cutFrom(PhysicalMember bar) {
        Line line = Objects.requireNonNull(bar.axis());
        if (bar.section() instanceof OtherSection) {
            return Optional.empty();
        }
        PhysicalMember cut;
        try {
            cut = asModelled(bar, line);
        } catch (StepException fault) {
            cut = noting(
                    bar,
                    List.of(IfcNote.IFC_GEOMETRY_UNREAD.note(
                            "What lies on it cannot be read, so any openings are unknown: " + fault.reason() + ".")));
        }
        return Optional.of(noting(cut, services.through(cut)))
                .filter(member -> !(member.openings().isEmpty()
                        && member.cuts().isEmpty()
                        && member.notes().isEmpty()));
    }

    @Override
    public Optional<Note> unplaced() {
        return hollows.stream()
                .filter(hollow -> !strays.isPlaced(hollow))
                .findFirst()
                .map(hollow -> IfcNote.IFC_VOID_UNPLACED
                        .note("The inputs do not say where it lies, so the " + hollow.kind() + " "
                                + IfcSource.nameAndId(hollow.element()) + " may pass through it.")
                        .at(hollow.source().place(hollow.element())));
    }

    @Override
    public List<Note> astray() {
        return hollows.stream()
                .filter(strays::isAstray)
                .map(hollow -> hollow.source().name())
                .distinct()
                .map(file -> IfcNote.IFC_VOIDS_ASTRAY
                        .note("None of its provisions for voids meets a member, so it may have another origin.")
                        .at(file))
                .toList();
    }

    private PhysicalMember asModelled(PhysicalMember bar, Line line) {
        Placement axes = MemberGeometry.axes(bar, line);
        List<Note> doubts = new ArrayList<>();
        for (PlatesAndProxies file : files) {
            List<Entity> along = file.along(bar, axes, line.length());
            Optional<PhysicalMember> built = along.isEmpty() ? Optional.empty() : builtUp(bar, axes, file, along);
            if (built.isPresent()) {
                return built.get();
            }
            List<Entity> linked = file.linkedTo(bar);
            Stream.concat(along.stream(), linked.stream())
                    .filter(element -> along.contains(element)
                            ? hasHole(file, element, bar, axes, linked.contains(element))
                            : along.isEmpty()
                                    && (!file.voidsOf(element).isEmpty()
                                            || (element.has(IfcFile.SHAPE)
                                                    && file.box(element, axes).isEmpty())))
                    .findFirst()
                    .ifPresent(element -> doubts.add(IfcNote.IFC_CUT_UNCHECKED
                            .note(IfcSource.nameAndId(element)
                                    + " may be its steel and may have openings, but cannot be read as "
                                    + bar.section().name() + " along it.")
                            .at(file.source.place(element))));
        }
        return noting(onItsLine(bar, line, axes), doubts);
    }

    /** Empty unless the elements make one section of the bar's kind, about as deep. */
    private Optional<PhysicalMember> builtUp(
            PhysicalMember bar, Placement axes, PlatesAndProxies file, List<Entity> parts) {
        IfcSource source = file.source;
        Body body = Body.Union.of(
                parts.stream().map(part -> source.body(part, axes)).toList());
        UncutBar stock;
        try {
            stock = UncutBar.of(body, source.profiles());
        } catch (StepException shapeless) {
            return Optional.empty();
        }
        Section section = stock.shaped().named(List.of(bar.section().name()));
        if (!section.getClass().equals(bar.section().getClass())
                || Math.abs(stock.axes().x().x()) < 0.99
                || section.depth() < 0.7 * bar.section().depth()) {
            return Optional.empty();
        }
        List<CuttingTool> tools = new ArrayList<>();
        parts.stream()
                .flatMap(part -> file.voidsOf(part).stream())
                .distinct()
                .forEach(own -> tools.add(new CuttingTool(own, source.place(own), source.body(own, axes), false)));
        String id = parts.get(0).text(IfcFile.GLOBAL_ID);
        PhysicalMember member = member(bar, id, section, axes, MeasuredBody.of(body, tools, stock, null));
        Noted<List<VoidElement>> others = strays.of(member, Set.copyOf(parts), ForeignVoids.wholes(source, parts));
        if (!others.value().isEmpty()) {
            tools.addAll(tools(others.value(), axes));
            member = member(bar, id, section, axes, MeasuredBody.of(body, tools, stock, null));
        }
        boolean cut = !member.openings().isEmpty() || !member.cuts().isEmpty();
        return Optional.of(noting(
                member,
                Stream.concat(
                                others.notes().stream(),
                                Stream.of(IfcNote.IFC_OPENING_INHERITED
                                                .note("It is cut as these elements are, which lie on it: "
                                                        + Spelling.listed(parts.stream()
                                                                .map(IfcSource::nameAndId)
                                                                .toList())
                                                        + ".")
                                                .at(source.place(parts.get(0))))
                                        .filter(note -> cut))
                        .toList()));
    }

    /** Whether an element that is tied to the bar, or lies in its web, has more than bolt holes through it. */
    private static boolean hasHole(
            PlatesAndProxies file, Entity element, PhysicalMember bar, Placement axes, boolean linked) {
        Body body = file.source.body(element, axes);
        Box box = Box.around(body);
        double depth = bar.section().depth();
        if (!linked
                && !(box.z().holds(0) && box.y().length() > depth / 2 && box.y().meets(Extent.about(0, depth / 2)))) {
            return false;
        }
        Placement plane = Placement.WORLD.movedTo(new Vector3(0, 0, box.z().middle()));
        Region cut = body.slice(plane);
        return Stream.concat(
                        cut.loops().stream().filter(cut::isHole),
                        file.voidsOf(element).stream()
                                .flatMap(own -> file.source.body(own, axes).slice(plane).loops().stream()))
                .anyMatch(hole -> !BoltHoles.isBoltSize(hole));
    }

    /** With the middle of its section on its line. */
    private PhysicalMember onItsLine(PhysicalMember bar, Line line, Placement axes) {
        Noted<List<VoidElement>> found = strays.of(bar, Set.of(), Set.of());
        if (found.value().isEmpty()) {
            return noting(noting(bar, found.notes()), below(bar, line));
        }
        if (!(bar.section() instanceof ISection section)) {
            return noting(noting(bar, found.notes()), List.of(BodyCuts.uncheckedShape()));
        }
        Placement across = new Placement(Vector3.ZERO, Vector3.Z.times(-1), Vector3.Y, Vector3.X.times(line.length()));
        UncutBar stock = new UncutBar(new Shaped(section, Placement.WORLD), null, Placement.WORLD);
        MeasuredBody reading = MeasuredBody.of(
                new Prism(outline(section), across, null),
                tools(found.value(), axes),
                stock,
                new Line(Vector3.ZERO, Vector3.X));
        return noting(
                noting(member(bar, bar.id(), section, axes, reading), found.notes()),
                List.of(
                        IfcNote.IFC_OPENING_INHERITED.note(
                                "It has no physical member, so the voids are held against its section with the middle of that on the bar's line.")));
    }

    /** Bars are often drawn at the top of the steel, where a void that lies in the web misses them. */
    private List<Note> below(PhysicalMember bar, Line line) {
        Vector3 drop = bar.up().times(-Math.signum(bar.up().z()) * bar.section().depth() / 2);
        PhysicalMember hung =
                bar.withAxis(new Line(line.start().plus(drop), line.end().plus(drop)));
        return Math.abs(bar.up().z()) < 0.5
                ? List.of()
                : strays.of(hung, Set.of(), Set.of()).value().stream()
                        .limit(1)
                        .map(hollow -> IfcNote.IFC_VOID_UNPLACED
                                .note("The " + hollow.kind() + " " + IfcSource.nameAndId(hollow.element())
                                        + " passes through its web if the bar is drawn at the top of the steel.")
                                .at(hollow.source().place(hollow.element())))
                        .toList();
    }

    private static Region outline(ISection section) {
        double half = section.depth() / 2;
        return Region.rectangle(Extent.about(0, section.tw()), new Extent(-half, half))
                .plus(Region.rectangle(
                        Extent.about(0, section.top().b()),
                        new Extent(half - section.top().tf(), half)))
                .plus(Region.rectangle(
                        Extent.about(0, section.bottom().b()),
                        new Extent(-half, section.bottom().tf() - half)));
    }

    private static List<CuttingTool> tools(List<VoidElement> voids, Placement axes) {
        return voids.stream().map(one -> one.asTool(axes)).toList();
    }

    /** The reading is in the given axes. */
    private static PhysicalMember member(
            PhysicalMember bar, String id, Section section, Placement axes, MeasuredBody reading) {
        BodyCuts cutting = reading.cutting();
        Line axis = new Line(
                axes.point(reading.axis().start()), axes.point(reading.axis().end()));
        return bar.withId(id)
                .withAxis(axis)
                .withUp(axes.direction(reading.up()).unit())
                .withSection(section)
                .withOpenings(cutting.openings())
                .withCuts(cutting.cuts())
                .withNotes(cutting.notes());
    }

    static PhysicalMember noting(PhysicalMember member, List<Note> more) {
        return member.withNotes(
                Stream.concat(member.notes().stream(), more.stream()).toList());
    }
}
