package org.castella.mappers.ifc.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.structure.Labels;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.ifc.Relation;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepValue;
import org.jspecify.annotations.Nullable;

/** Reads the profile and the material that a file associates with an object, or with its type. */
public final class MaterialAssociations {
    /**
     * What an object is made of.
     *
     * @param orientation a direction or an angle, as IFC2X3 gives it
     * @param link the record that holds the orientation
     * @param labels the names of its section and its material
     */
    public record Makeup(
            @Nullable Entity profile,
            Material material,
            StepValue orientation,
            @Nullable Entity link,
            List<Note> materialNotes,
            List<Note> profileNotes,
            Labels labels) {}

    private record Part(@Nullable Entity profile, Material material, String label) {
        boolean isSteel() {
            return material instanceof Steel;
        }
    }

    private static final int DEEPEST = 4;
    private static final int MOST_PARTS = 30;
    private static final Part NOTHING = new Part(null, OtherMaterial.named(""), "");

    /** Of several materials, steel is preferred, and of steels the weakest. */
    private static final Comparator<Part> PREFERRED =
            Comparator.comparingDouble(part -> part.material instanceof Steel steel ? steel.fy(0) : Double.MAX_VALUE);

    private final IfcSource source;
    private final VocabularyCheck vocabulary;
    private final Map<Long, List<Part>> parts = new ConcurrentHashMap<>();

    MaterialAssociations(IfcSource source) {
        this.source = source;
        this.vocabulary = new VocabularyCheck(source, IfcNote.IFC_RECORD_UNREAD, IfcNote.IFC_RECORD_UNREAD);
    }

    /**
     * Notes on whatever an element, a void, a material or a profile says that the list of IFC's contents does not
     * accept.
     */
    public List<Note> unhonoured(Entity record) {
        return vocabulary.unhonoured(record);
    }

    public Makeup of(Entity object) {
        List<Entity> definitions = links(object, Relation.MATERIAL).stream()
                .map(link -> link.ref(5))
                .toList();
        List<Part> all = definitions.stream()
                .flatMap(definition -> parts.computeIfAbsent(definition.id(), id -> parts(definition, 0)).stream())
                .distinct()
                .toList();
        Part chosen = all.stream().min(PREFERRED).orElse(NOTHING);
        List<Note> materialNotes = new ArrayList<>();
        if (all.stream()
                        .filter(Part::isSteel)
                        .map(part -> part.material)
                        .distinct()
                        .count()
                > 1) {
            materialNotes.add(IfcNote.IFC_MATERIAL_ASSUMED.note(
                    "It has several steels; the weakest, " + chosen.material.name() + ", is taken throughout."));
        }
        List<Note> profileNotes = new ArrayList<>();
        List<Part> profiled = all.stream().filter(part -> part.profile != null).toList();
        Entity profile = profiled.stream()
                .filter(part -> part.isSteel() == chosen.isSteel())
                .map(Part::profile)
                .min(Comparator.comparing(one -> one == null || !one.type().endsWith("ISHAPEPROFILEDEF")))
                .orElse(null);
        if (definitions.stream().anyMatch(definition -> definition.type().endsWith("TAPERING"))) {
            profileNotes.add(IfcNote.IFC_SECTION_VARIES
                    .note("It tapers from one profile to another.")
                    .at(source.place(object)));
        } else if (profile != null
                && profiled.stream().map(Part::profile).distinct().count() > 1) {
            profileNotes.add(IfcNote.IFC_SEVERAL_PROFILES
                    .note("Its profile set has " + profiled.size() + " profiles; \"" + profile.text(1)
                            + "\" alone is taken.")
                    .at(source.place(object)));
        }
        Entity link = links(object, Relation.PROFILE).stream().findFirst().orElse(null);
        if (link != null) {
            profile = link.ref(5).optionalRef(1).orElse(profile);
        }
        definitions.forEach(definition -> profileNotes.addAll(unhonoured(definition)));
        if (profile != null) {
            profileNotes.addAll(unhonoured(profile));
        }
        String section = SectionLabels.choose(
                List.of(
                        profile == null ? "" : ProfileSections.name(profile),
                        link == null ? "" : link.ref(5).text(0)),
                source.labels(object));
        return new Makeup(
                profile,
                chosen.material,
                link == null ? StepValue.Absent.UNSET : link.get(7),
                link,
                materialNotes,
                profileNotes,
                new Labels(section, chosen.label));
    }

    /** Reads an IfcMaterial by itself, such as a layer's. */
    public Material material(Entity material) {
        return parts.computeIfAbsent(material.id(), id -> List.of(part(null, material)))
                .get(0)
                .material;
    }

    private Part part(@Nullable Entity profile, @Nullable Entity material) {
        return material == null
                ? new Part(profile, NOTHING.material, "")
                : new Part(profile, MaterialProperties.of(source, material).material(), material.text(0));
    }

    private List<Entity> links(Entity object, Relation relation) {
        IfcFile file = source.file();
        List<Entity> own = file.links(object, relation);
        return own.isEmpty()
                ? file.related(object, Relation.TYPE).stream()
                        .flatMap(type -> file.links(type, relation).stream())
                        .toList()
                : own;
    }

    private List<Part> parts(Entity definition, int depth) {
        if (depth > DEEPEST) {
            throw definition.fault("is part of itself");
        }
        return switch (definition.type()) {
            case "IFCMATERIAL" -> List.of(part(null, definition));
            case "IFCMATERIALPROFILE", "IFCMATERIALPROFILEWITHOFFSETS" ->
                List.of(part(
                        definition.optionalRef(3).orElse(null),
                        definition.optionalRef(2).orElse(null)));
            case "IFCMATERIALPROFILESET", "IFCMATERIALCONSTITUENTSET", "IFCMATERIALCONSTITUENT" ->
                within(definition, 2, depth);
            default -> definition.type().startsWith("IFCMATERIAL") ? within(definition, 0, depth) : List.of();
        };
    }

    private List<Part> within(Entity definition, int attribute, int depth) {
        if (definition.ids(attribute).size() > MOST_PARTS) {
            throw definition.fault("has more than " + MOST_PARTS + " parts");
        }
        return definition.refs(attribute).stream()
                .flatMap(part -> parts(part, depth + 1).stream())
                .toList();
    }
}
