package org.castella.mappers.sap.frames;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.castella.engine.assembly.members.AssemblyNote;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.sap.export.CsiExport;
import org.castella.mappers.sap.export.Facts;
import org.castella.mappers.sap.export.FieldQuantity;
import org.castella.mappers.sap.export.SapNote;
import org.castella.mappers.sap.export.TableKind;
import org.castella.mappers.table.forces.ForceRows;

/** Makes a bar of each frame. What cannot be read of a frame leaves that one incomplete. */
public final class CsiFrames {
    /** A modifier below this takes much of a member's load off it. */
    private static final double SOFTENED = 0.5;

    private static final List<List<String>> MODIFIERS = List.of(
            List.of("area", "amod", "areamodifier"),
            List.of("I33", "i33mod", "i3mod", "i33modifier"),
            List.of("I22", "i22mod", "i2mod", "i22modifier"));

    private final CsiExport export;
    private final CsiJoints joints;
    private final FrameSections sections;
    private final FrameMaterials materials;
    private final CsiSlabs slabs;
    private final Diaphragms diaphragms;
    private final Map<String, Vector3> nodes = new LinkedHashMap<>();
    private final Map<String, Fixity> supports = new LinkedHashMap<>();

    public CsiFrames(CsiExport export) {
        this.export = export;
        joints = new CsiJoints(export);
        sections = new FrameSections(export);
        materials = new FrameMaterials(export);
        slabs = new CsiSlabs(export, joints, materials);
        diaphragms = new Diaphragms(export);
    }

    /** The joints of the bars that were made. */
    public Map<String, Vector3> nodes() {
        return nodes;
    }

    public Map<String, Fixity> supports() {
        return supports;
    }

    /**
     * Builds the bar step by step. A step that fails leaves a note, and the others still run.
     *
     * @param reach where its forces end, which serves as its length where nothing else gives one
     * @param carried the forces that the export gives it
     */
    public Bar bar(String frame, double reach, Set<Component> carried) {
        DesignOverwrites overwrites = new DesignOverwrites(export, frame);
        FrameEnds ends = new FrameEnds(export, frame);
        Bar bar = Bar.of(frame, "", "", OtherSection.named(""), OtherMaterial.named(""));
        for (UnaryOperator<Bar> step : List.<UnaryOperator<Bar>>of(
                this::labelled,
                this::withSection,
                made -> joined(made, ends),
                made -> mirrored(made, ends.insertion()),
                this::supported,
                this::withModifiers,
                made -> made.withTensionOnly(takesOnlyTension(frame)),
                made -> measured(made, reach, ends),
                overwrites::weakened,
                made -> noted(made, overwrites.unhonoured(made, length(made), carried)),
                made -> reach == 0 || carried.contains(Component.N)
                        ? made
                        : noted(made, diaphragms.around(made).stream().toList()))) {
            try {
                bar = step.apply(bar);
            } catch (InputException refusal) {
                bar = bar.noting(SapNote.unreadable(refusal));
            }
        }
        return bar;
    }

    /** Adds the notes, unless the bar is of a material that is not checked, such as concrete. */
    private static Bar noted(Bar bar, List<Note> notes) {
        return bar.material() instanceof OtherMaterial other && other.family() != OtherMaterial.Family.UNKNOWN
                ? bar
                : bar.withNotes(
                        Stream.concat(bar.notes().stream(), notes.stream()).toList());
    }

    private double length(Bar bar) {
        Vector3 from = nodes.get(bar.start().node());
        Vector3 to = nodes.get(bar.end().node());
        return from == null || to == null ? bar.statedLength() : to.minus(from).length();
    }

    /** A user may add the section, the material and the length to the table of forces. */
    private Facts assigned(String frame) {
        return export.about(
                frame, TableKind.ASSIGNED_SECTIONS, TableKind.SUMMARY, TableKind.CONNECTIVITY, TableKind.FORCES);
    }

    private Bar labelled(Bar bar) {
        Facts facts = assigned(bar.name());
        // ETABS's section property may be an auto select list, whose choice is the analysis section.
        String analysed = facts.text("analsect", "analysissection");
        String name = analysed.isEmpty() ? facts.text("sectionproperty", "sectprop", "section", "size") : analysed;
        return bar.labelled(name, facts.text("matprop", "material"));
    }

    private Bar withSection(Bar bar) {
        Facts facts = assigned(bar.name());
        String name = bar.labels().section();
        String design = facts.text("designsect", "designsection");
        FrameSections.Definition defined = sections.named(name, facts.firstText("sectiontype", "shape"));
        Bar noted = bar;
        if (!design.isEmpty() && !name.isEmpty() && !design.equalsIgnoreCase(name)) {
            FrameSections.Definition other = sections.named(design, "");
            boolean lighter = other.section().properties().area()
                    < defined.section().properties().area();
            noted = bar.noting(SapNote.SAP_SECTIONS_DIFFER
                    .note("The forces were found with " + name + ", but the design section is " + design + ". "
                            + (lighter ? design : name) + " was checked, as the lighter.")
                    .at(facts.place()));
            name = lighter ? design : name;
            defined = lighter ? other : defined;
        }
        String material = bar.labels().material().isEmpty()
                ? defined.material()
                : bar.labels().material();
        noted = noted.labelled(name, material).withSection(defined.section(), materials.named(material));
        for (Note note : defined.notes()) {
            noted = noted.noting(note);
        }
        return noted;
    }

    private Bar joined(Bar bar, FrameEnds ends) {
        List<String> names = ends.joints();
        Bar joined = bar.withEnds(ends.end(names.get(0), "i"), ends.end(names.get(1), "j"));
        Optional<Vector3> from = joints.place(names.get(0));
        Optional<Vector3> to = joints.place(names.get(1));
        if (from.isEmpty() || to.isEmpty()) {
            return joined;
        }
        Bar placed = ends.placed(joined, from.get(), to.get());
        nodes.put(names.get(0), from.get());
        nodes.put(names.get(1), to.get());
        Line line = new Line(from.get(), to.get());
        Bar held = slabs.over(placed, line)
                .map(slab -> placed.noting(AssemblyNote.HELD_BY_SLAB.note("The model has the slab \"" + slab
                        + "\" on this beam, which was taken to hold its top flange all along.")))
                .orElse(placed);
        return noted(
                held,
                slabs.sharing(placed, line).stream()
                        .map(slab -> SapNote.SAP_SLAB_SHARES_LOAD.note("In the model, the slab \"" + slab
                                + "\" bends with this beam, so the exported forces are only the steel's share."))
                        .toList());
    }

    private Bar supported(Bar bar) {
        bar.nodes().forEach(joint -> joints.support(joint).ifPresent(held -> supports.put(joint, held)));
        return bar;
    }

    private static Bar mirrored(Bar bar, Facts insertion) {
        boolean sideways = insertion.yes("mirror2", "mirrorabout2");
        boolean over = insertion.yes("mirror3", "mirrorabout3");
        Section section = bar.section();
        if (over && section instanceof ISection shape) {
            return bar.withSection(shape.turnedOver(), bar.material());
        }
        return (sideways && (section instanceof Channel || section instanceof Angle))
                        || (over && (section instanceof TeeSection || section instanceof Angle))
                ? bar.noting(SapNote.SAP_NOT_HONOURED
                        .note("Its section is mirrored, and is not symmetric about that axis.")
                        .at(insertion.place()))
                : bar;
    }

    private Bar withModifiers(Bar bar) {
        Facts own = export.about(bar.name(), TableKind.MODIFIERS);
        Facts ofSection = sections.facts(bar.labels().section());
        List<String> softened = new ArrayList<>();
        for (List<String> modifier : MODIFIERS) {
            String[] keys = modifier.subList(1, modifier.size()).toArray(String[]::new);
            double factor = own.find(FieldQuantity.NUMBER, keys).orElse(1)
                    * ofSection.find(FieldQuantity.NUMBER, keys).orElse(1);
            if (factor < SOFTENED) {
                softened.add(modifier.get(0) + " times " + Numbers.text(factor));
            }
        }
        return softened.isEmpty() || bar.material() instanceof OtherMaterial
                ? bar
                : bar.noting(SapNote.SAP_STIFFNESS_MODIFIED
                        .note("It was analysed with its " + String.join(" and its ", softened)
                                + ", so its forces may be too small.")
                        .at(own.and(ofSection).place()));
    }

    /** Whether its compression limit is zero. SAP2000's CompLimit says if there is one; ETABS's is its value. */
    private boolean takesOnlyTension(String frame) {
        Facts limits = export.about(frame, TableKind.LIMITS);
        String[] included = {"includecompressionlimit", "includecomp"};
        String[] named = {"complimit", "compressionlimit"};
        return limits.text(included).isEmpty()
                ? limits.yes(named) && limits.number(FieldQuantity.NUMBER, "compression") == 0
                : limits.yes(included) && limits.number(FieldQuantity.NUMBER, named) == 0;
    }

    private Bar measured(Bar bar, double reach, FrameEnds ends) {
        if (nodes.containsKey(bar.start().node()) && nodes.containsKey(bar.end().node())) {
            return bar;
        }
        Facts facts = assigned(bar.name());
        OptionalDouble stated = facts.find(FieldQuantity.LENGTH, "length");
        if (stated.orElse(1) <= 0) {
            throw facts.error("The length of frame " + bar.name() + " is not above zero.");
        }
        EndZones zones = ends.endZones();
        boolean guessed = stated.isEmpty() && reach > 0;
        double length = guessed
                ? reach + (zones.equals(EndZones.AUTOMATIC) ? 0 : zones.end())
                : Math.rint(10 * stated.orElse(0)) / 10;
        return new Bar(
                bar.name(),
                bar.start(),
                bar.end(),
                bar.section(),
                bar.material(),
                bar.gamma(),
                length,
                bar.ids(),
                Stream.concat(
                                bar.notes().stream(),
                                guessed ? Stream.of(ForceRows.lengthTaken(bar.name(), length)) : Stream.empty())
                        .toList(),
                bar.tensionOnly(),
                bar.labels());
    }
}
