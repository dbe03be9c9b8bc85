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
import org.castella.mappers.ifc.source.PlacedSection;

/**
 * Finds the openings of analytical bars that have no beam or column in the physical model. A bar is cut as the plates
 * or the proxy that lie along it are, or else by the voids in its way.
 */
final class AnalyticalBarCuts implements Voids {
    private final List<VoidElement> voidElements;
    private final ForeignVoids foreignVoids;
    private final ServiceClashes services;
    private final List<PlatesAndProxies> files;

    AnalyticalBarCuts(
            List<VoidElement> voidElements,
            ForeignVoids foreignVoids,
            ServiceClashes services,
            List<PlatesAndProxies> files) {
        this.voidElements = voidElements.stream()
                .filter(voidElement -> voidElement.hosts().isEmpty())
                .toList();
        this.foreignVoids = foreignVoids;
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
        return voidElements.stream()
                .filter(voidElement -> !foreignVoids.isPlaced(voidElement))
                .findFirst()
                .map(voidElement -> IfcNote.IFC_VOID_UNPLACED
                        .note("The inputs do not say where it lies, so the " + voidElement.kind() + " "
                                + IfcSource.nameAndId(voidElement.element()) + " may pass through it.")
                        .at(voidElement.source().place(voidElement.element())));
    }

    @Override
    public List<Note> astray() {
        return voidElements.stream()
                .filter(foreignVoids::isAstray)
                .map(voidElement -> voidElement.source().name())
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

    /** Reads the elements as one built-up member; empty unless they make a section of the bar's kind, about as deep. */
    private Optional<PhysicalMember> builtUp(
            PhysicalMember bar, Placement axes, PlatesAndProxies file, List<Entity> parts) {
        IfcSource source = file.source;
        Body body = Body.Union.of(
                parts.stream().map(part -> source.body(part, axes)).toList());
        UncutBar uncutBar;
        try {
            uncutBar = UncutBar.of(body, source.profiles());
        } catch (StepException shapeless) {
            return Optional.empty();
        }
        Section section = uncutBar.shaped().named(List.of(bar.section().name()));
        if (!section.getClass().equals(bar.section().getClass())
                || Math.abs(uncutBar.axes().x().x()) < 0.99
                || section.depth() < 0.7 * bar.section().depth()) {
            return Optional.empty();
        }
        List<CuttingTool> tools = new ArrayList<>();
        parts.stream()
                .flatMap(part -> file.voidsOf(part).stream())
                .distinct()
                .forEach(own -> tools.add(new CuttingTool(own, source.place(own), source.body(own, axes), false)));
        String id = parts.get(0).text(IfcFile.GLOBAL_ID);
        PhysicalMember member = member(bar, id, section, axes, MeasuredBody.of(body, tools, uncutBar, null));
        Noted<List<VoidElement>> others =
                foreignVoids.of(member, Set.copyOf(parts), ForeignVoids.wholes(source, parts));
        if (!others.value().isEmpty()) {
            tools.addAll(tools(others.value(), axes));
            member = member(bar, id, section, axes, MeasuredBody.of(body, tools, uncutBar, null));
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

    /** Cuts the bar by the voids in its way, taking the middle of its section to be on its line. */
    private PhysicalMember onItsLine(PhysicalMember bar, Line line, Placement axes) {
        Noted<List<VoidElement>> found = foreignVoids.of(bar, Set.of(), Set.of());
        if (found.value().isEmpty()) {
            return noting(noting(bar, found.notes()), below(bar, line));
        }
        if (!(bar.section() instanceof ISection section)) {
            return noting(noting(bar, found.notes()), List.of(BodyCuts.uncheckedShape()));
        }
        Placement across = new Placement(Vector3.ZERO, Vector3.Z.times(-1), Vector3.Y, Vector3.X.times(line.length()));
        UncutBar uncutBar = new UncutBar(new PlacedSection(section, Placement.WORLD), null, Placement.WORLD);
        MeasuredBody measured = MeasuredBody.of(
                new Prism(outline(section), across, null),
                tools(found.value(), axes),
                uncutBar,
                new Line(Vector3.ZERO, Vector3.X));
        return noting(
                noting(member(bar, bar.id(), section, axes, measured), found.notes()),
                List.of(
                        IfcNote.IFC_OPENING_INHERITED.note(
                                "It has no physical member, so the voids are held against its section with the middle of that on the bar's line.")));
    }

    /** Notes a void that would pass through the web if the bar is drawn at the top of the steel, as bars often are. */
    private List<Note> below(PhysicalMember bar, Line line) {
        Vector3 drop = bar.up().times(-Math.signum(bar.up().z()) * bar.section().depth() / 2);
        PhysicalMember hung =
                bar.withAxis(new Line(line.start().plus(drop), line.end().plus(drop)));
        return Math.abs(bar.up().z()) < 0.5
                ? List.of()
                : foreignVoids.of(hung, Set.of(), Set.of()).value().stream()
                        .limit(1)
                        .map(voidElement -> IfcNote.IFC_VOID_UNPLACED
                                .note("The " + voidElement.kind() + " " + IfcSource.nameAndId(voidElement.element())
                                        + " passes through its web if the bar is drawn at the top of the steel.")
                                .at(voidElement.source().place(voidElement.element())))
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

    /** The bar with the axis and the cuts of a body that was measured in the given axes. */
    private static PhysicalMember member(
            PhysicalMember bar, String id, Section section, Placement axes, MeasuredBody measured) {
        BodyCuts found = measured.cuts();
        Line axis = new Line(
                axes.point(measured.axis().start()), axes.point(measured.axis().end()));
        return bar.withId(id)
                .withAxis(axis)
                .withUp(axes.direction(measured.up()).unit())
                .withSection(section)
                .withOpenings(found.openings())
                .withCuts(found.flangeCuts())
                .withNotes(found.notes());
    }

    static PhysicalMember noting(PhysicalMember member, List<Note> more) {
        return member.withNotes(
                Stream.concat(member.notes().stream(), more.stream()).toList());
    }
}
