package org.castella.mappers.ifc.analytical.frame;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Labels;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.ifc.Relation;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepException;
import org.castella.exchange.step.StepValue;
import org.castella.mappers.ifc.analytical.items.ModelScope;
import org.castella.mappers.ifc.analytical.items.StructuralTypes;
import org.castella.mappers.ifc.analytical.items.Topology;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.geometry.Placements;
import org.castella.mappers.ifc.source.IfcNote;
import org.castella.mappers.ifc.source.IfcSource;
import org.castella.mappers.ifc.source.MaterialAssociations;
import org.castella.mappers.ifc.source.PlacedSection;
import org.jspecify.annotations.Nullable;

/** Reads curve members: their ends, orientation, section and material. */
final class CurveMemberReader {
    private record Joint(Entity link, String node, double along) {
        boolean isEccentric() {
            return link.is("IFCRELCONNECTSWITHECCENTRICITY");
        }
    }

    private final IfcSource source;
    private final Topology topology;
    private final Nodes nodes;
    private final InnerReleases releases;
    private final UnsetStiffnesses unset;
    private final RecordNotes recordNotes;
    private final Eccentricities eccentricities;

    /** The file has loads and no results, so Castella will analyse the frame itself. */
    private final boolean analysed;

    CurveMemberReader(
            IfcSource source,
            Nodes nodes,
            InnerReleases releases,
            UnsetStiffnesses unset,
            RecordNotes recordNotes,
            boolean analysed) {
        this.source = source;
        this.topology = new Topology(source);
        this.nodes = nodes;
        this.releases = releases;
        this.unset = unset;
        this.recordNotes = recordNotes;
        this.eccentricities = new Eccentricities(source, recordNotes);
        this.analysed = analysed;
    }

    /** Reads the model's members. A varying member that has parts is left out, and its parts are read instead. */
    Map<Entity, CurveMember> read(ModelScope scope) {
        Map<Entity, CurveMember> members = new LinkedHashMap<>();
        scope.names(source.file().all(StructuralTypes::isCurve)).forEach((curve, name) -> {
            if (scope.isUnclaimed(curve)) {
                recordNotes.approximate(curve, "Member " + name + " is in none of the file's analysis models.");
            }
            if (!hasParts(curve)) {
                members.put(curve, read(curve, name));
            } else if (source.file().links(curve, Relation.CONNECTIONS).stream()
                    .anyMatch(link -> link.has(6) || link.has(10))) {
                recordNotes.approximate(
                        curve, "The releases and offsets of member " + name + " are not passed on to its parts.");
            }
        });
        return members;
    }

    private boolean hasParts(Entity member) {
        return member.type().endsWith("VARYING")
                && source.file().relatedIfPresent(member, Relation.PARTS).stream()
                        .anyMatch(part -> part.is("IFCSTRUCTURALCURVEMEMBER"));
    }

    private CurveMember read(Entity member, String name) {
        List<Note> notes = new ArrayList<>();
        PlacedSection shaped = new PlacedSection(OtherSection.named(""), Placement.WORLD);
        MaterialAssociations.Makeup makeup = null;
        try {
            makeup = source.associations().of(member);
            notes.addAll(makeup.materialNotes());
            notes.addAll(makeup.profileNotes());
            shaped = makeup.profile() != null ? source.profiles().of(makeup.profile()) : byName(member, notes);
        } catch (StepException fault) {
            notes.add(source.note(IfcNote.IFC_RECORD_LOST, "Its section or material cannot be read", fault, member));
        }
        Bar bar = Bar.of(name, "", "", shaped.section(), makeup == null ? OtherMaterial.named("") : makeup.material());
        CurveMember read = new CurveMember(bar, null, null, List.of());
        try {
            Optional<Line> line =
                    topology.edge(member).or(() -> betweenNodes(member)).filter(found -> found.length() > 0.01);
            if (line.isPresent()) {
                Axes axes = axes(member, line.get(), makeup, notes);
                Vector3 centroid = analysed
                        ? eccentricities.ofProfile(member, makeup == null ? null : makeup.profile(), shaped, axes)
                        : Vector3.ZERO;
                read = placed(member, bar, line.get(), axes, shaped.axes(), axes.toGlobal(centroid));
            }
            if (topology.isCurved(member) || member.type().endsWith("VARYING")) {
                notes.add(IfcNote.IFC_SECTION_VARIES.note(
                        "It is curved, or its section varies; it is taken as straight and of one section."));
            }
        } catch (StepException fault) {
            notes.add(source.note(IfcNote.IFC_RECORD_LOST, "Its ends cannot be read", fault, member));
        }
        notes.addAll(source.lost(member));
        if (read.line() == null) {
            source.file()
                    .relatedIfPresent(member, Relation.CONNECTIONS)
                    .forEach(node ->
                            recordNotes.approximate(node, "Member " + name + " cannot be placed, and is left out."));
        } else if (notes.stream()
                .map(Note::kind)
                .anyMatch(Set.of(IfcNote.IFC_SECTION_VARIES, IfcNote.IFC_RECORD_LOST)::contains)) {
            recordNotes.approximate(member, "The analysis lacks the true shape or joints of member " + name + ".");
        }
        return read.with(read.bar()
                .withIds(List.of(member.text(IfcFile.GLOBAL_ID)))
                .withNotes(
                        notes.stream().map(note -> source.placed(note, member)).toList())
                .withTensionOnly(isTie(member))
                .withLabels(makeup == null ? Labels.NONE : makeup.labels()));
    }

    private PlacedSection byName(Entity member, List<Note> notes) {
        Optional<Section> named = PlacedSection.byName(source.labels(member));
        named.ifPresent(section -> notes.add(
                IfcNote.IFC_SECTION_FROM_NAME.note("Its section, " + section.name() + ", is taken from its name.")));
        return new PlacedSection(named.orElse(OtherSection.named("")), Placement.WORLD);
    }

    private Optional<Line> betweenNodes(Entity member) {
        List<Vector3> ends = source.file().related(member, Relation.CONNECTIONS).stream()
                .flatMap(node -> nodes.nameOf(node).stream())
                .map(nodes::place)
                .toList();
        return ends.size() == 2 ? Optional.of(new Line(ends.get(0), ends.get(1))) : Optional.empty();
    }

    private Axes axes(Entity member, Line line, MaterialAssociations.@Nullable Makeup makeup, List<Note> notes) {
        Placement placement = source.placements().of(member);
        Vector3 x = line.direction();
        Optional<Entity> axis = member.optionalRef(8);
        double turn = 0;
        if (makeup != null && makeup.link() != null && makeup.orientation() instanceof StepValue.Ref direction) {
            axis = Optional.of(makeup.link().ref(direction));
        } else if (makeup != null && makeup.orientation().bare() instanceof StepValue.Real angle) {
            turn = source.placements().angle(angle.value());
        }
        Optional<Vector3> z = axis.map(Placements::direction)
                .map(placement::direction)
                .filter(given -> given.cross(x).length() > 1e-3);
        if (z.isEmpty() && (axis.isPresent() || !source.file().is2x3())) {
            notes.add(
                    IfcNote.IFC_AXIS_ASSUMED.note(
                            "It has no Axis across its length; its web is taken as vertical, or in a column as facing global Y."));
        }
        boolean placedAlong = placement.x().dot(x) > 0.999;
        return Axes.of(
                x,
                turn + z.map(given -> Axes.gammaOf(x, given)).orElse(placedAlong ? Axes.gammaOf(x, placement.z()) : 0));
    }

    private CurveMember placed(Entity member, Bar bar, Line line, Axes axes, Placement profile, Vector3 centroid) {
        List<Joint> joints = new ArrayList<>();
        for (Entity link : source.file().links(member, Relation.CONNECTIONS)) {
            nodes.nameOf(link.ref(5))
                    .ifPresent(node -> joints.add(new Joint(link, node, line.along(nodes.place(node)))));
        }
        joints.sort(Comparator.comparingDouble(Joint::along));
        Joint first = joints.isEmpty() || joints.get(0).along() > reach(joints.get(0), line) ? null : joints.remove(0);
        Joint last = joints.isEmpty() ? null : joints.get(joints.size() - 1);
        last = last == null || line.length() - last.along() > reach(last, line)
                ? null
                : joints.remove(joints.size() - 1);
        double gamma = Axes.gammaOf(
                axes.x(),
                axes.toGlobal(new Vector3(0, profile.y().x(), profile.y().y())));
        Placement own = BoundaryConditions.seenFrom(Axes.of(axes.x(), gamma), axes);
        Bar joined = bar.withGamma(Math.abs(gamma) < 1e-9 ? 0 : gamma)
                .withEnds(
                        shifted(end(member, first, line.start(), bar.name() + " start", axes, own), centroid),
                        shifted(end(member, last, line.end(), bar.name() + " end", axes, own), centroid));
        Line between = new Line(
                nodes.place(joined.start().node()).plus(joined.start().offset()),
                nodes.place(joined.end().node()).plus(joined.end().offset()));
        if (between.length() < 0.01) {
            throw member.fault("begins and ends at one node");
        }
        CurveMember alone = new CurveMember(joined, between, axes, List.of());
        Set<String> inner = new LinkedHashSet<>();
        for (Joint joint : joints) {
            if (joined.nodes().anyMatch(joint.node()::equals)) {
                continue;
            }
            if (joint.along() > Topology.SAME_POINT && joint.along() < line.length() - Topology.SAME_POINT) {
                inner.add(joint.node());
            }
            if (alone.meets(joint.node(), nodes) && stated(member, joint, axes).length() < Topology.SAME_POINT) {
                releases.add(member, joint.node(), fixity(member, joint, Fixity.FIXED, axes, own));
            } else {
                recordNotes.approximate(
                        member,
                        "Node " + joint.node() + " is connected to member " + bar.name()
                                + " off its line, or beside the node at its end; the analysis does not join them.");
            }
        }
        return new CurveMember(joined, between, axes, List.copyOf(inner));
    }

    private static Bar.End shifted(Bar.End end, Vector3 by) {
        return new Bar.End(end.node(), end.fixity(), end.offset().plus(by));
    }

    /** How far from an end, along the member, that end's node may be. */
    private static double reach(Joint joint, Line line) {
        return Math.min(joint.isEccentric() ? Double.MAX_VALUE : Topology.SAME_POINT, 0.49 * line.length());
    }

    private Bar.End end(Entity member, @Nullable Joint joint, Vector3 point, String newName, Axes axes, Placement own) {
        Fixity usual = member.symbol(7).equals("PIN_JOINED_MEMBER") || isTie(member) ? Fixity.HINGE : Fixity.FIXED;
        if (joint == null) {
            return new Bar.End(nodes.at(point, newName), usual, Vector3.ZERO);
        }
        Vector3 offset = point.minus(nodes.place(joint.node()));
        return new Bar.End(
                joint.node(),
                fixity(member, joint, usual, axes, own),
                offset.length() < Topology.SAME_POINT ? stated(member, joint, axes) : offset);
    }

    /**
     * Reads a joint's stiffnesses in the bar's axes. {@code own} holds the member's own axes, expressed in the bar's.
     */
    private Fixity fixity(Entity member, Joint joint, Fixity usual, Axes axes, Placement own) {
        Placement given = source.placements().axes(joint.link(), 9);
        Placement global = new Placement(Vector3.ZERO, axes.x(), axes.y(), axes.z()).place(given);
        String what = "A member's joint at node " + joint.node();
        Fixity fixity = joint.link()
                .optionalRef(6)
                .map(condition -> BoundaryConditions.of(
                        source,
                        condition,
                        unset.ofJoint(member, what, condition, usual, global),
                        note -> recordNotes.add(member, note)))
                .orElse(usual);
        Optional<Fixity> turned = BoundaryConditions.turned(fixity, own.place(given));
        if (turned.isEmpty()) {
            recordNotes.approximate(
                    member, "A release at node " + joint.node() + " is skew; it is taken in the section's axes.");
        }
        return turned.orElse(fixity);
    }

    private Vector3 stated(Entity member, Joint joint, Axes axes) {
        return joint.isEccentric() && analysed ? eccentricities.ofConnection(member, joint.link(), axes) : Vector3.ZERO;
    }

    private static boolean isTie(Entity member) {
        return Set.of("CABLE", "TENSION_MEMBER").contains(member.symbol(7));
    }
}
