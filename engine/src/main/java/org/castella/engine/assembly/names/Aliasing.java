package org.castella.engine.assembly.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.Aliases;
import org.castella.engine.model.input.Aliases.Alias;
import org.castella.engine.model.input.MemberDescription;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.input.PhysicalMember;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.catalogue.SectionName;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Labels;

/** Gives an export's bars and physical members the sections and materials that their names stand for. */
public final class Aliasing {
    private final NameIndex<Alias<Aliases.Stock>> sections;
    private final NameIndex<Alias<Material>> materials;
    private final Problems problems;
    private final Map<String, Boolean> altered = new HashMap<>();

    /** By each name or id that they claim. */
    private final Map<String, MemberDescription> descriptions = new HashMap<>();

    /** What a bar and a physical member have in common. */
    private record Makeup(Section section, Material material, Labels labels, List<Note> notes) {}

    private Aliasing(Model model, Problems problems) {
        this.problems = problems;
        sections = new NameIndex<>(model.aliases().sections(), Alias::name);
        materials = new NameIndex<>(model.aliases().materials(), Alias::name);
        for (MemberDescription said : model.descriptions()) {
            said.barsOrOwnName().forEach(name -> descriptions.putIfAbsent(name, said));
        }
    }

    /** The model has no aliases left, so that loading it again maps nothing twice. */
    public static Model applied(Model model, Problems problems) {
        if (model.aliases().isEmpty()) {
            return model;
        }
        Aliasing aliasing = new Aliasing(model, problems);
        List<Bar> bars = model.structure().bars().values().stream()
                .map(bar -> model.aliases().typedBars().contains(bar.name()) ? bar : aliasing.bar(bar))
                .toList();
        List<PhysicalMember> members =
                model.physicalMembers().stream().map(aliasing::physical).toList();
        aliasing.warnOfUnused("section", aliasing.sections);
        aliasing.warnOfUnused("material", aliasing.materials);
        return model.withStructure(model.structure().withBars(bars))
                .withPhysicalMembers(members)
                .withAliases(Aliases.NONE);
    }

    private Bar bar(Bar bar) {
        Makeup makeup = mapped(
                new Makeup(bar.section(), bar.material(), bar.labels(), bar.notes()),
                described(bar.name(), bar.ids()),
                List.of());
        return bar.withSection(makeup.section(), makeup.material())
                .withLabels(makeup.labels())
                .withNotes(makeup.notes());
    }

    private PhysicalMember physical(PhysicalMember member) {
        Makeup makeup = mapped(
                new Makeup(member.section(), member.material(), member.labels(), member.notes()),
                described(member.name(), List.of(member.id())),
                member.openings());
        return member.withSection(makeup.section())
                .withMaterial(makeup.material())
                .withLabels(makeup.labels())
                .withNotes(makeup.notes());
    }

    private MemberDescription described(String name, List<String> ids) {
        return Stream.concat(Stream.of(name), ids.stream())
                .flatMap(key -> Stream.ofNullable(descriptions.get(key)))
                .findFirst()
                .orElseGet(() -> MemberDescription.ofBars(name, List.of()));
    }

    /** The labels keep the export's words, for the exclusions and for what those words say, such as "cellular". */
    private Makeup mapped(Makeup given, MemberDescription said, List<Opening> modelled) {
        Labels names = given.labels().or(given.section(), given.material());
        String shared = Labels.shared(names.section());
        Optional<Alias<Aliases.Stock>> stock = isAltered(shared)
                ? sections.find(names.section(), shared)
                : sections.find(
                        names.section(),
                        shared,
                        Labels.type(shared),
                        given.section().name());
        // A grade that was only assumed is not what the export calls it.
        Optional<Alias<Material>> material = materials.find(
                names.material(),
                given.material().notes().isEmpty() ? given.material().name() : "");
        if (stock.isEmpty() && material.isEmpty()) {
            return given;
        }
        List<Note> notes = new ArrayList<>(given.notes());
        notes.removeIf(note -> stock.isPresent() && note.kind().isOnSectionAsRead());
        Section section = stock.map(alias -> section(alias, shared, given.section(), said, modelled, notes))
                .orElse(given.section());
        material.ifPresent(alias -> notes.add(NameNote.MATERIAL_ALIAS
                .note("The material \"" + names.material() + "\" is taken as "
                        + alias.value().name() + ".")
                .at(alias.place())));
        return new Makeup(section, material.map(Alias::value).orElse(given.material()), names, notes);
    }

    /** A name that tells of a haunch or the like is settled only by an alias of that very name. */
    private boolean isAltered(String label) {
        return altered.computeIfAbsent(
                label,
                name -> SectionName.read(name).meanings().keySet().stream()
                        .anyMatch(meaning -> meaning != SectionName.Meaning.OPENINGS));
    }

    private Section section(
            Alias<Aliases.Stock> alias,
            String label,
            Section exported,
            MemberDescription said,
            List<Opening> modelled,
            List<Note> notes) {
        String mapped = "The section \"" + label + "\" is taken as ";
        if (!(alias.value() instanceof Aliases.Cut cut)) {
            Aliases.Plain plain = (Aliases.Plain) alias.value();
            notes.add(NameNote.SECTION_ALIAS
                    .note(mapped + plain.section().name() + ".")
                    .at(alias.place()));
            return plain.section();
        }
        SectionFromParent made = SectionFromParent.of(cut, exported, said.openings(), modelled);
        notes.add(NameNote.SECTION_ALIAS
                .note(mapped + made.section().name() + made.depthFrom() + ".")
                .at(alias.place()));
        if (modelled.isEmpty()) {
            notes.add(NameNote.ALIAS_NEEDS_OPENINGS.note(
                    "The alias of \"" + label + "\" makes it a beam cut from a parent, but no openings are given."));
        }
        return made.section();
    }

    private <T> void warnOfUnused(String what, NameIndex<Alias<T>> index) {
        index.unused()
                .forEach(alias -> problems.add(NameNote.ALIAS_UNUSED
                        .note("The imported files have no " + what + " \"" + alias.name() + "\"" + index.nearest(alias))
                        .at(alias.place())));
    }
}
