package org.castella.mappers.ifc.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.castella.engine.base.note.Note;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.ifc.IfcUnits;
import org.castella.exchange.ifc.Relation;
import org.castella.exchange.step.DamagedRecord;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepException;
import org.castella.exchange.step.StepValue;
import org.castella.mappers.ifc.geometry.Body;
import org.castella.mappers.ifc.geometry.BodyReader;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.geometry.Placements;
import org.castella.mappers.ifc.geometry.ProfileOutlines;

/**
 * One IFC file as its readers see it: its units, geometry, profiles and materials, and the lines that notes point to.
 */
public final class IfcSource {
    private final String name;
    private final IfcFile file;
    private final IfcUnits units;
    private final Placements placements;
    private final ProfileOutlines outlines;
    private final MaterialAssociations associations;
    private final ProfileSections profiles;

    /** The name is the file's, as notes give it. */
    public IfcSource(String name, IfcFile file) {
        this.name = name;
        this.file = file;
        units = new IfcUnits(file);
        placements = new Placements(
                1000 * units.of("LENGTHUNIT").orElse(1),
                units.of("PLANEANGLEUNIT").orElse(1));
        outlines = new ProfileOutlines(placements);
        associations = new MaterialAssociations(this);
        profiles = new ProfileSections(this);
    }

    public String name() {
        return name;
    }

    public IfcFile file() {
        return file;
    }

    public IfcUnits units() {
        return units;
    }

    public Placements placements() {
        return placements;
    }

    public ProfileOutlines outlines() {
        return outlines;
    }

    public MaterialAssociations associations() {
        return associations;
    }

    public ProfileSections profiles() {
        return profiles;
    }

    /** An element's body in the given axes, which are themselves given in the world's. */
    public Body body(Entity element, Placement axes) {
        List<Entity> shapes = IfcFile.bodies(element);
        if (shapes.isEmpty()) {
            throw element.fault("has no body");
        }
        return new BodyReader(placements, outlines).of(shapes, axes.local(placements.of(element)));
    }

    /**
     * The size in N and mm of a unit of force × length to a power. If it is not declared, it is made from the units of
     * force and length.
     */
    public double forceUnit(String unitType, int lengthPower) {
        double composed = units.of("FORCEUNIT").orElse(1)
                * Math.pow(units.of("LENGTHUNIT").orElse(1), lengthPower);
        return units.of(unitType).orElse(composed) * Math.pow(1000, lengthPower);
    }

    /** The size in mm of a unit of length to a power, found in the same way. */
    public double lengthUnit(String unitType, int power) {
        return units.of(unitType).orElse(Math.pow(units.of("LENGTHUNIT").orElse(1), power)) * Math.pow(1000, power);
    }

    /** The single values in the property sets of a material or a profile, by name. */
    public Map<String, Entity> properties(Entity owner) {
        Map<String, Entity> properties = new HashMap<>();
        for (Entity property : file.is2x3() ? List.<Entity>of() : file.related(owner, Relation.PROPERTIES)) {
            if (property.is("IFCPROPERTYSINGLEVALUE") && property.get(2).bare() instanceof StepValue.Real) {
                properties.putIfAbsent(property.text(0), property);
            }
        }
        return properties;
    }

    /** The texts of an object and of its type, in which exporters put the section's name. */
    public List<String> labels(Entity object) {
        List<String> labels =
                new ArrayList<>(List.of(object.text(IfcFile.OBJECT_TYPE), object.text(IfcFile.DESCRIPTION)));
        file.related(object, Relation.TYPE).forEach(type -> labels.add(type.text(IfcFile.NAME)));
        labels.add(object.text(IfcFile.NAME));
        return labels.stream()
                .filter(label -> !label.isBlank() && !label.equals("Undefined"))
                .distinct()
                .toList();
    }

    /** An element's name, if it has one, and its GlobalId: notes call it by these. */
    public static String nameAndId(Entity element) {
        return (element.text(IfcFile.NAME) + " " + element.text(IfcFile.GLOBAL_ID)).strip();
    }

    public String place(Entity entity) {
        return place(entity.line());
    }

    /** The note at a record's line, unless it has a place already. */
    public Note placed(Note note, Entity record) {
        return note.place().isEmpty() ? note.at(place(record)) : note;
    }

    public String place(int line) {
        return line > 0 ? name + ", line " + line : name;
    }

    /** A note that gives the consequence of a fault, and then the fault, at its line. */
    public Note note(IfcNote kind, String what, StepException fault, Entity subject) {
        return kind.note(what + ": " + fault.reason() + ".")
                .at(place(fault.line() > 0 ? fault.line() : subject.line()));
    }

    /** Notes for the damaged relationships that name an object, which has then lost an opening, a load or a joint. */
    public List<Note> lost(Entity object) {
        return file.damage().stream()
                .filter(damage -> damage.mentions().contains(object.id()) && matters(damage))
                .map(damage -> IfcNote.IFC_RECORD_LOST
                        .note("A damaged record refers to this member.")
                        .at(place(damage.line())))
                .toList();
    }

    /**
     * Whether a damaged record could change a result unseen: it is a member or a relationship, which no other record
     * would miss.
     */
    public static boolean matters(DamagedRecord damage) {
        return Pattern.matches(
                "|IFC(BEAM|COLUMN|MEMBER)(STANDARDCASE)?|IFCSTRUCTURAL.*|IFCREL(VOIDS|CONNECTSSTRUCTURAL|CONNECTSWITHECC|ASSIGNSTO(GROUP|PRODUCT)|ASSOCIATES(MATERIAL|PROFILE)).*",
                damage.type());
    }
}
