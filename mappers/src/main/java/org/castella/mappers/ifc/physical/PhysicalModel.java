package org.castella.mappers.ifc.physical;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.input.PhysicalMember;
import org.castella.engine.model.input.Voids;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.structure.Line;
import org.castella.mappers.ifc.physical.voids.ForeignVoids;
import org.castella.mappers.ifc.physical.voids.ServiceClashes;
import org.castella.mappers.ifc.physical.voids.VoidElement;
import org.castella.mappers.ifc.physical.voids.VoidFinder;
import org.castella.mappers.ifc.source.IfcNote;
import org.castella.mappers.ifc.source.IfcSource;
import org.castella.mappers.ifc.source.Noted;

/**
 * Collects the members and the voids of one file or several. A services engineer's provisions for voids often come in a
 * file of their own.
 */
public final class PhysicalModel {
    /**
     * A part that is under this size every way, in mm, is not a member. Tekla exports each nut and washer as a beam.
     */
    private static final double SMALLEST = 100;

    private final Map<IfcSource, MemberReader> readers = new HashMap<>();
    private final List<MemberElement> elements = new ArrayList<>();
    private final List<VoidElement> voidElements = new ArrayList<>();
    private final List<ServiceClashes.Service> services = new ArrayList<>();
    private final List<PlatesAndProxies> bodies = new ArrayList<>();

    /** Reads a file. Returns whether it has a member, a duct or the like, or a void that belongs to no element. */
    public boolean add(IfcSource source, Problems problems) {
        MemberReader reader = new MemberReader(source);
        Map<Boolean, List<MemberElement>> small =
                reader.all().stream().collect(Collectors.partitioningBy(PhysicalModel::isFitting));
        List<MemberElement> read = small.getOrDefault(false, List.of());
        List<MemberElement> fittings = small.getOrDefault(true, List.of());
        if (!fittings.isEmpty()) {
            problems.add(IfcNote.IFC_FITTINGS_LEFT_OUT
                    .note("These parts are under " + Unit.MM.text(SMALLEST) + " every way, so they are no members: "
                            + Spelling.listed(fittings.stream()
                                    .map(part -> IfcSource.nameAndId(part.entity()))
                                    .toList())
                            + ".")
                    .at(source.name()));
        }
        List<VoidElement> voids = VoidFinder.of(source, reader.ownVoids(), problems);
        PlatesAndProxies.in(source).ifPresent(bodies::add);
        readers.put(source, reader);
        elements.addAll(read);
        voidElements.addAll(voids);
        List<ServiceClashes.Service> passing = ServiceClashes.in(source);
        services.addAll(passing);
        return !read.isEmpty()
                || passing.stream().anyMatch(service -> !service.isProxy())
                || voids.stream().anyMatch(voidElement -> voidElement.hosts().isEmpty());
    }

    /** Whether it is too small to be a member. An unknown shape has no sizes, so the area is tested too. */
    private static boolean isFitting(MemberElement element) {
        PhysicalMember member = element.member();
        Line axis = member.axis();
        Section section = member.section();
        return axis != null
                && member.linkedIds().isEmpty()
                // A whole member that is this small has the wrong unit, which is for the checks to say.
                && section.properties().area() > 10
                && Math.max(axis.length(), Math.max(section.depth(), section.width())) < SMALLEST
                && section.properties().area() < SMALLEST * SMALLEST / 4;
    }

    /** The members, and the voids that the bars without one are to be held against. */
    public Model model() {
        ForeignVoids foreignVoids = new ForeignVoids(
                voidElements,
                elements.stream().collect(Collectors.toMap(MemberElement::entity, MemberElement::member)),
                elements.stream().map(MemberElement::source).collect(Collectors.toSet()));
        ServiceClashes passing = new ServiceClashes(services);
        return Model.EMPTY
                .withPhysicalMembers(members(foreignVoids).parallelStream()
                        .map(member -> AnalyticalBarCuts.noting(member, passing.through(member)))
                        .toList())
                .withVoids(
                        voidElements.isEmpty() && bodies.isEmpty() && services.isEmpty()
                                ? Voids.NONE
                                : new AnalyticalBarCuts(voidElements, foreignVoids, passing, List.copyOf(bodies)));
    }

    /** The members, each cut by every void that passes through it, and without their uncut copies. */
    private List<PhysicalMember> members(ForeignVoids foreignVoids) {
        return DuplicateMembers.merged(elements.parallelStream()
                .map(element -> {
                    Noted<List<VoidElement>> found = foreignVoids.of(
                            element.member(),
                            Set.of(),
                            ForeignVoids.wholes(element.source(), List.of(element.entity())));
                    return found.notes().isEmpty()
                            ? element.member()
                            : Objects.requireNonNull(readers.get(element.source()))
                                    .member(element.entity(), found);
                })
                .toList());
    }
}
