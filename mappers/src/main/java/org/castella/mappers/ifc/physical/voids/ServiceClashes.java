package org.castella.mappers.ifc.physical.voids;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.model.input.PhysicalMember;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepException;
import org.castella.mappers.ifc.geometry.Body;
import org.castella.mappers.ifc.geometry.Box;
import org.castella.mappers.ifc.geometry.BoxTree;
import org.castella.mappers.ifc.geometry.Extent;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.geometry.Region;
import org.castella.mappers.ifc.physical.cuts.BoltHoles;
import org.castella.mappers.ifc.physical.cuts.MemberGeometry;
import org.castella.mappers.ifc.source.IfcNote;
import org.castella.mappers.ifc.source.IfcSource;

/** Finds the ducts, pipes, cable trays and proxies that pass through a web where it has no opening. */
public final class ServiceClashes {
    private static final Pattern RUNS = Pattern.compile("IFC(FLOW|DUCT|PIPE|CABLECARRIER)(SEGMENT|FITTING)");
    private static final String PROXY = "IFCBUILDINGELEMENTPROXY";

    private final BoxTree<Service> services;

    /** A duct, a pipe, a tray or a proxy, with its box in the world's coordinates. */
    public record Service(IfcSource source, Entity element, Box box) {
        public boolean isProxy() {
            return element.is(PROXY);
        }
    }

    public ServiceClashes(List<Service> services) {
        this.services = new BoxTree<>(services, Service::box);
    }

    /** The services of a file whose bodies can be read. */
    public static List<Service> in(IfcSource source) {
        return source
                .file()
                .all(type -> type.equals(PROXY) || RUNS.matcher(type).matches())
                .parallelStream()
                .filter(element -> !element.is(PROXY) || !VoidFinder.isProvision(source.file(), element))
                .flatMap(element -> read(source, element))
                .toList();
    }

    private static Stream<Service> read(IfcSource source, Entity element) {
        try {
            return Stream.of(new Service(source, element, Box.around(source.body(element, Placement.WORLD))));
        } catch (StepException unread) {
            return Stream.empty();
        }
    }

    /** One note that lists all the services that pass through a member's web; empty if none does. */
    public List<Note> through(PhysicalMember member) {
        Line axis = member.axis();
        if (axis == null
                || member.section() instanceof OtherSection
                || member.material().isNotSteel()) {
            return List.of();
        }
        Placement axes = MemberGeometry.axes(member, axis);
        Box box = Box.around(member.section(), new Extent(0, axis.length()));
        List<Service> found = services.meeting(box.placed(axes)).stream()
                .filter(service -> pierces(service, member, axes, axis.length()))
                .sorted(Comparator.comparingInt(service -> service.element.line()))
                .toList();
        return found.stream()
                .limit(1)
                .map(first -> IfcNote.IFC_VOID_CLASHES
                        .note("Its web has no opening for "
                                + Spelling.listed(found.stream()
                                        .map(service -> IfcSource.nameAndId(service.element))
                                        .toList())
                                + (found.size() == 1 ? ", which passes" : ", which pass")
                                + " through it; the member is checked as uncut there.")
                        .at(first.source.place(first.element)))
                .toList();
    }

    private static boolean pierces(Service service, PhysicalMember member, Placement axes, double length) {
        try {
            Body solid = service.source.body(service.element, axes);
            VoidCrossing crossing = VoidCrossing.of(solid, member, length);
            if (crossing == VoidCrossing.NONE || crossing == VoidCrossing.GRAZE) {
                return false;
            }
            List<Region> cuts = MemberGeometry.webPlanes(member.section()).stream()
                    .map(z -> solid.slice(Placement.WORLD.movedTo(new Vector3(0, 0, z))))
                    .toList();
            // A proxy may be a stiffener, a slab or a casing, which is thin or takes in a flange.
            return cuts.stream().noneMatch(cut -> cut.isEmpty() || isInHole(cut, member))
                    && (!service.isProxy()
                            || (crossing == VoidCrossing.HOLE && cuts.stream().allMatch(ServiceClashes::isThick)));
        } catch (StepException unread) {
            return false;
        }
    }

    private static boolean isThick(Region cut) {
        return cut.loops().stream()
                .anyMatch(loop -> Math.min(loop.across().length(), loop.up().length()) > BoltHoles.LARGEST_DIAMETER);
    }

    private static boolean isInHole(Region cut, PhysicalMember member) {
        return member.cuts().stream()
                .anyMatch(hole -> hole.isOfWholeSection()
                        && new Extent(hole.from(), hole.to()).widened(2).holds(cut.across()));
    }
}
