package org.castella.mappers.ifc.physical;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.input.PhysicalMember;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.RoundBar;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.structure.Labels;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.ifc.Relation;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepException;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.physical.cuts.MeasuredBody;
import org.castella.mappers.ifc.physical.voids.VoidElement;
import org.castella.mappers.ifc.source.IfcNote;
import org.castella.mappers.ifc.source.IfcSource;
import org.castella.mappers.ifc.source.MaterialAssociations;
import org.castella.mappers.ifc.source.Noted;
import org.castella.mappers.ifc.source.PlacedSection;
import org.castella.mappers.ifc.source.ProfileSections;
import org.castella.mappers.ifc.source.SectionLabels;
import org.jspecify.annotations.Nullable;

/**
 * Reads the beams and columns of one file, and those other members that are steel bars or tied to an analytical member.
 */
final class MemberReader {
    static final Pattern KINDS = Pattern.compile("IFC(BEAM|COLUMN|MEMBER)(STANDARDCASE)?");

    private final IfcSource source;
    private final IfcFile file;
    private final MemberBodies bodies;

    MemberReader(IfcSource source) {
        this.source = source;
        this.file = source.file();
        this.bodies = new MemberBodies(source);
    }

    /** Reads every member, each cut by its own voids alone. */
    List<MemberElement> all() {
        return file.all(type -> KINDS.matcher(type).matches()).parallelStream()
                .map(entity -> new MemberElement(source, entity, member(entity, Noted.plainly(List.of()))))
                .filter(element -> !element.entity().type().startsWith("IFCMEMBER") || isBar(element.member()))
                .toList();
    }

    /** The voids of the members that have been read, by record number. */
    Map<Long, VoidElement> ownVoids() {
        return bodies.ownVoids();
    }

    /** Whether an IfcMember is a structural bar. Mullions, stair stringers and cleats are IfcMember too. */
    private static boolean isBar(PhysicalMember member) {
        Section section = member.section();
        Line axis = member.axis();
        if (!member.linkedIds().isEmpty()) {
            return true;
        } else if (section instanceof OtherSection || section instanceof FlatBar || section instanceof RoundBar) {
            return member.material() instanceof Steel
                    && (axis == null
                            || axis.length()
                                    > Math.max(MeasuredBody.SHORTEST, 10 * Math.max(section.depth(), section.width())));
        }
        return true;
    }

    /** Reads one member, cut by its own voids and by the given foreign ones. */
    PhysicalMember member(Entity element, Noted<List<VoidElement>> foreignVoids) {
        List<Note> notes = new ArrayList<>(foreignVoids.notes());
        List<String> labels = List.of();
        List<String> linked = List.of();
        Material material = OtherMaterial.named("");
        Optional<Section> associated = Optional.empty();
        List<Note> profileNotes = List.of();
        Labels own = Labels.NONE;
        String profileName = "";
        try {
            labels = source.labels(element);
            linked = Stream.of(Relation.IDEALISED, Relation.ASSIGNED)
                    .flatMap(relation -> file.related(element, relation).stream())
                    .filter(other -> other.type().startsWith("IFCSTRUCTURALCURVEMEMBER"))
                    .map(other -> other.text(IfcFile.GLOBAL_ID))
                    .toList();
            MaterialAssociations.Makeup makeup = source.associations().of(element);
            material = makeup.material();
            notes.addAll(makeup.materialNotes());
            profileNotes = makeup.profileNotes();
            own = makeup.labels();
            profileName = makeup.profile() == null ? "" : own.section();
            associated = Optional.ofNullable(makeup.profile())
                    .map(profile -> source.profiles().of(profile).section());
        } catch (StepException fault) {
            notes.add(
                    source.note(IfcNote.IFC_RECORD_LOST, "Its type, material or links cannot be read", fault, element));
        }
        MeasuredBody body = null;
        String bodyName = "";
        Placement placement = Placement.WORLD;
        try {
            placement = source.placements().of(element);
            body = bodies.of(element, placement, foreignVoids.value(), notes).orElse(null);
            notes.addAll(source.associations().unhonoured(element));
            Entity profile = body == null ? null : body.profile();
            if (profile != null) {
                notes.addAll(source.associations().unhonoured(profile));
                bodyName = ProfileSections.name(profile);
            }
        } catch (StepException fault) {
            notes.add(source.note(
                    IfcNote.IFC_GEOMETRY_UNREAD,
                    "Its geometry cannot be read, so any openings are unknown",
                    fault,
                    element));
        }
        notes.addAll(profileNotes);
        notes.addAll(body == null ? List.of() : body.cuts().notes());
        notes.addAll(source.lost(element));
        own = new Labels(SectionLabels.choose(List.of(profileName, bodyName), labels), own.material());
        Section section = section(body, associated, labels, notes);
        String name = element.text(IfcFile.NAME).strip();
        String id = element.text(IfcFile.GLOBAL_ID);
        List<Note> placed = notes.stream()
                .map(note -> source.placed(note, element))
                .distinct()
                .toList();
        if (body == null) {
            return new PhysicalMember(
                    name, id, null, Vector3.Z, section, material, List.of(), List.of(), linked, placed, own);
        }
        Line axis = new Line(
                placement.point(body.axis().start()),
                placement.point(body.axis().end()));
        Vector3 up = placement.direction(body.up()).unit();
        Vector3 aside = up.cross(axis.direction());

        Optional<Section> turned = PhysicalMember.onItsSide(section);
        if (turned.isPresent() && Math.abs(aside.z()) > Math.abs(up.z()) + 0.01) {
            // Loads that a project file gives act along the section's depth.
            section = turned.get();
            up = aside;
        }
        return new PhysicalMember(
                name,
                id,
                axis,
                up,
                section,
                material,
                body.cuts().openings(),
                body.cuts().flangeCuts(),
                linked,
                placed,
                own);
    }

    /**
     * Chooses the section. The geometry comes before the name, since a cellular beam is often named after the shallower
     * section that it was cut from.
     */
    private static Section section(
            @Nullable MeasuredBody body, Optional<Section> associated, List<String> labels, List<Note> notes) {
        List<String> names = Stream.concat(associated.stream().map(Section::name), labels.stream())
                .toList();
        Section measured = body == null ? OtherSection.named("") : body.shaped().named(names);
        Optional<Section> named =
                associated.filter(section -> !(section instanceof OtherSection)).or(() -> PlacedSection.byName(labels));
        if (!(measured instanceof OtherSection) || named.isEmpty()) {
            return body == null
                    ? associated.orElse(OtherSection.named(labels.isEmpty() ? "" : labels.get(0)))
                    : measured;
        }
        if (body != null) {
            notes.add(IfcNote.IFC_GEOMETRY_UNREAD.note(
                    "Its body does not have the shape of " + named.get().name() + ", so any openings are unknown."));
        } else if (associated.isEmpty()) {
            notes.add(IfcNote.IFC_SECTION_FROM_NAME.note(
                    "Its section, " + named.get().name() + ", is taken from its name."));
        }
        return named.get();
    }
}
