package org.castella.mappers.sap.frames;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.section.DoubleAngle;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.mappers.sap.export.CsiExport;
import org.castella.mappers.sap.export.Facts;
import org.castella.mappers.sap.export.FieldQuantity;
import org.castella.mappers.sap.export.SapNote;
import org.castella.mappers.sap.export.TableKind;
import org.castella.mappers.table.TableColumn;

/** Reads the sections of an export: from their dimensions, and from the catalogue only where the export gives none. */
final class FrameSections {
    /** Fillets and tapers explain no more of a difference in area than this. */
    private static final double MOST_AREA = 1.08;

    /** A section with the name of its material, and what was assumed in reading it. */
    record Definition(Section section, String material, List<Note> notes) {}

    private final CsiExport export;
    private final Map<List<String>, Definition> known = new HashMap<>();

    FrameSections(CsiExport export) {
        this.export = export;
    }

    /** The shape is what the frame's own row says, for an export without the sections' tables. */
    Definition named(String name, String shape) {
        return known.computeIfAbsent(List.of(name, shape), unused -> read(name, shape));
    }

    Facts facts(String name) {
        return export.about(name, TableKind.SECTIONS, TableKind.OTHER_SECTIONS);
    }

    private Definition read(String name, String assignedShape) {
        Facts facts = facts(name);
        String shape = shape(facts).orElse(assignedShape);
        Optional<Section> listed =
                Sections.find(name).or(() -> Sections.find(facts.text("sectinfile", "sectioninfile")));
        List<Note> notes = new ArrayList<>();
        String family = TableColumn.keyOf(shape).replaceFirst("^(steel|concrete|aluminum)", "");
        boolean plain = family.matches("iwideflange|wideflange|isection|channel|tee|angle|boxtube|box|tube|pipe"
                + "|rectangular|rectangle|plate|circle|rod");
        boolean dimensioned = facts.lines().stream().allMatch(line -> line.table().kind == TableKind.SECTIONS);
        Section section;
        if (plain && dimensioned) {
            SectionSizes sizes = SectionSizes.of(name, facts);
            section = sizes.h() > 0
                    ? sizes.section(family, listed, notes)
                    : listed.orElseGet(() -> stiffnessOnly(name, facts));
        } else if (family.equals("doubleangle") && SectionSizes.of(name, facts).h() > 0 && dimensioned) {
            section = SectionSizes.of(name, facts).doubleAngle(listed, notes);
        } else if (family.equals("doubleangle") && listed.orElse(null) instanceof DoubleAngle pair) {
            section = pair;
        } else if (shape.isEmpty()) {
            section = listed.orElseGet(() -> stiffnessOnly(name, facts));
        } else {
            section = stiffnessOnly(name, facts);
            notes.add(SapNote.SAP_SHAPE_NOT_READ
                    .note("The section \"" + name + "\" is of the kind \"" + shape + "\", whose shape is not read.")
                    .at(facts.place()));
        }
        double area = facts.number(FieldQuantity.AREA, "area");
        if (area > 0 && section.properties().area() > MOST_AREA * area) {
            notes.add(SapNote.SAP_NOT_HONOURED
                    .note("The section \"" + name + "\" states an area of " + Numbers.text(area)
                            + " mm², but its shape has "
                            + Numbers.text(section.properties().area()) + " mm².")
                    .at(facts.place()));
        }
        return new Definition(section, facts.firstText("material"), notes);
    }

    /** ETABS has a table for each shape, and says the shape in its title. */
    private static Optional<String> shape(Facts facts) {
        return facts.lines().stream()
                .map(line -> line.table().title())
                .filter(title -> title.matches("(?i)Frame Section Property Definitions - (?!Summary).*"))
                .map(title -> title.substring(title.indexOf(" - ") + 3))
                .findFirst()
                .or(() -> Optional.of(facts.firstText("shape")).filter(shape -> !shape.isEmpty()));
    }

    private static Section stiffnessOnly(String name, Facts facts) {
        return new OtherSection(
                name,
                SectionProperties.ofStiffness(
                        facts.number(FieldQuantity.AREA, "area"),
                        facts.number(FieldQuantity.INERTIA, "i33"),
                        facts.number(FieldQuantity.INERTIA, "i22"),
                        facts.number(FieldQuantity.INERTIA, "torsconst", "j")));
    }
}
