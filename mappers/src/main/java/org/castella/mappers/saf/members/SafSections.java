package org.castella.mappers.saf.members;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.material.StatedMaterial;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.section.catalogue.SectionName;
import org.castella.engine.model.structure.Labels;
import org.castella.mappers.saf.file.SafFile;
import org.castella.mappers.saf.file.SafNote;
import org.castella.mappers.saf.file.SafReference;
import org.castella.mappers.saf.file.SafRow;
import org.castella.mappers.table.UnitKind;

/** Reads the cross-sections of a SAF file. A section's stated properties are used only if it has no known shape. */
public final class SafSections {
    /** A stated area that differs by more from the shape's is that of another section. */
    private static final double SAME_AREA = 0.08;

    /**
     * A section with its material.
     *
     * @param uses the rows that define it
     * @param weightLeftOut the weight of what the section leaves out of its outline, as a share of its own
     */
    public record Definition(
            TurnedSection placed,
            Material material,
            Labels labels,
            List<Note> notes,
            List<SafReference> uses,
            double weightLeftOut) {}

    private final Map<String, SafMaterials.Definition> materials;
    private final Map<String, SectionOutline> outlines = new HashMap<>();
    private final Map<String, Note> badOutlines = new HashMap<>();
    private final Map<String, Definition> sections = new HashMap<>();

    public SafSections(SafFile file, Map<String, SafMaterials.Definition> materials) {
        this.materials = materials;
        file.each(
                SafReference.OUTLINES,
                row -> row.row().putOnce(outlines, "Outline", row.name(), SectionOutline.of(row)),
                (row, fault) -> badOutlines.put(row.shown("Name"), fault));
        file.each(
                SafReference.SECTIONS,
                row -> row.row().putOnce(sections, "Cross-section", row.name(), definition(row)));
    }

    /** The section that the member's row names; one with no stiffness if the file lacks it. */
    Definition named(String name, SafRow member) {
        Definition definition = sections.get(name);
        return definition != null
                ? definition
                : new Definition(
                        new TurnedSection(
                                OtherSection.named(name), member.conventions().sectionTurns()),
                        OtherMaterial.named(""),
                        new Labels(name, ""),
                        List.of(SafNote.SAF_SECTION_UNREAD
                                .note("The file does not define its cross-section \"" + name + "\".")
                                .at(member.row().place())),
                        List.of(new SafReference(SafReference.SECTIONS, name)),
                        0);
    }

    private Definition definition(SafRow row) {
        String type = row.choice("Cross-section type");
        boolean general = type.equals("general");
        String profile = row.text("Profile").isEmpty() ? row.name() : row.text("Profile");
        List<String> names = row.names("Material").stream().distinct().toList();
        String materialName = names.size() == 1 ? names.get(0) : row.text("Material");
        SafMaterials.Definition material = materials.getOrDefault(
                materialName,
                new SafMaterials.Definition(StatedMaterial.named(materialName).material(), false));
        Optional<SectionOutline> outline =
                Optional.ofNullable(outlines.get(profile)).filter(unused -> names.size() <= 1);
        int turns = row.conventions().sectionTurns();
        List<Note> notes = new ArrayList<>();
        Optional<TurnedSection> known = Optional.empty();
        try {
            if (type.equals("parametric")) {
                known = ParametricShapes.of(row, material.coldFormed());
            } else if (type.matches("manufactured|")) {
                known = ManufacturedProfiles.of(row, profile, material.coldFormed());
            }
            if (general && badOutlines.containsKey(profile)) {
                throw new InputException(badOutlines.get(profile));
            }
            if (known.isEmpty() && type.matches("general|manufactured")) {
                boolean cold = material.coldFormed() || ManufacturedProfiles.isSpecial(row);
                known = outline.flatMap(drawn -> OutlineShapes.of(drawn, turns))
                        .filter(placed -> !cold || !ParametricShapes.isBentFromStrip(placed.section()));
            }
        } catch (InputException refusal) {
            Note fault = refusal.problems().get(0);
            notes.add(SafNote.SAF_SECTION_UNREAD
                    .note("Its cross-section " + row.name() + " cannot be read. " + fault.message())
                    .at(fault.place()));
        }
        known.flatMap(placed -> differing(row, placed.section())).ifPresent(notes::add);
        double leftOut = 0;
        if (known.isEmpty() && general && outline.isPresent()) {
            known = OutlineShapes.withoutMiddleFlange(outline.get(), turns);
            if (known.isPresent()) {
                leftOut = outline.get().area()
                                / known.get().section().properties().area()
                        - 1;
                notes.add(SafNote.SAF_FLANGE_LEFT_OUT.note("Its cross-section " + row.name()
                        + " has three flanges, and was taken as "
                        + known.get().section().name()
                        + ". The middle flange adds its weight, but no strength or stiffness."));
            }
        }
        String name = type.equals("parametric")
                ? row.text("Shape") + " " + row.text("Parameters")
                : type.equals("compound") ? row.text("Shape") + " of " + profile : profile;
        return new Definition(
                known.orElseGet(() -> new TurnedSection(new OtherSection(name, stiffness(row, outline)), turns)),
                material.material(),
                new Labels(
                        type.matches("manufactured|") ? label(profile, row.name()) : label(row.name(), profile),
                        materialName),
                notes,
                Stream.concat(
                                Stream.of(
                                        new SafReference(SafReference.SECTIONS, row.name()),
                                        new SafReference(SafReference.OUTLINES, profile)),
                                SafReference.of(SafReference.MATERIALS, names))
                        .toList(),
                leftOut);
    }

    /** A section has a name and a profile, and a word such as "cellular" must not be lost from either. */
    private static String label(String usual, String other) {
        return SectionName.read(usual).meanings().isEmpty()
                        && !SectionName.read(other).meanings().isEmpty()
                ? other
                : usual;
    }

    private static Optional<Note> differing(SafRow row, Section section) {
        double stated = row.quantityOrZero("A", UnitKind.AREA);
        double own = section.properties().area();
        return stated > 0 && Math.abs(own / stated - 1) > SAME_AREA
                ? Optional.of(SafNote.SAF_SECTION_DIFFERS
                        .note("Its cross-section " + row.name() + " was taken as " + section.name() + ", of "
                                + Numbers.text(own) + " mm², but the file states " + Numbers.text(stated) + " mm².")
                        .at(row.row().place(row.column("A"))))
                : Optional.empty();
    }

    /** Stated inertias are about the member's axes, and the bar's z axis points to the top of the drawing. */
    private static SectionProperties stiffness(SafRow row, Optional<SectionOutline> outline) {
        double area = stated(row, "A", UnitKind.AREA, outline.map(SectionOutline::area));
        double iy = stated(row, "Iy", UnitKind.INERTIA, outline.map(SectionOutline::iy));
        double iz = stated(row, "Iz", UnitKind.INERTIA, outline.map(SectionOutline::iz));
        // St Venant's estimate for a solid or open section.
        double it = stated(
                row,
                "It",
                UnitKind.INERTIA,
                outline.map(one -> Math.pow(one.area(), 4) / (40 * (one.iy() + one.iz()))));
        return row.conventions().sectionTurns() % 2 == 0
                ? SectionProperties.ofStiffness(area, iy, iz, it)
                : SectionProperties.ofStiffness(area, iz, iy, it);
    }

    private static double stated(SafRow row, String column, UnitKind measure, Optional<Double> drawn) {
        double value = row.quantityOrZero(column, measure);
        return value > 0 ? value : drawn.orElse(0.0);
    }
}
