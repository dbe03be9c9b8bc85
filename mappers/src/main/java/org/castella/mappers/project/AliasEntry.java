package org.castella.mappers.project;

import static org.castella.mappers.project.syntax.Keys.TEXT;
import static org.castella.mappers.project.syntax.Keys.either;
import static org.castella.mappers.project.syntax.Keys.key;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.castella.engine.assembly.members.AssemblyNote;
import org.castella.engine.assembly.members.SectionWords;
import org.castella.engine.model.input.Aliases;
import org.castella.engine.model.input.Aliases.Alias;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.section.Section;
import org.castella.mappers.project.syntax.ProjectEntry;
import org.castella.mappers.project.syntax.ProjectNote;
import org.castella.mappers.project.syntax.ValueShape;
import org.jspecify.annotations.Nullable;

/** Reads what an export's names stand for. */
final class AliasEntry {
    private static final ValueShape.Form ALLOY =
            ValueShape.Form.of("an alias to aluminium", key("aluminium", MaterialEntry.ALUMINIUM, "As for a member"));

    static final ValueShape.Form FORM = ValueShape.Form.of(
            "the aliases",
            key(
                    "sections",
                    new ValueShape.Named(either(TEXT, SectionEntry.FORM)),
                    "By the export's name, whatever its case and spacing: the section, as for a member"),
            key(
                    "materials",
                    new ValueShape.Named(either(MaterialEntry.STEEL, ALLOY)),
                    "By the export's name: the steel, as for a member"));

    private AliasEntry() {}

    /** An alias that has an error is left out. */
    static Aliases read(ProjectEntry entry, Set<String> typedBars) {
        return new Aliases(
                aliases(entry.as(FORM).get("sections"), value -> Optional.ofNullable(stock(value))),
                aliases(entry.get("materials"), value -> Optional.ofNullable(material(value))),
                typedBars);
    }

    private static <T> List<Alias<T>> aliases(ProjectEntry named, Function<ProjectEntry, Optional<T>> reader) {
        List<Alias<T>> aliases = new ArrayList<>();
        named.byName().forEach((name, entry) -> {
            if (!entry.isGiven()) {
                entry.note(ProjectNote.MISSING_KEY.note("What \"" + name + "\" stands for is missing."));
                return;
            }
            reader.apply(entry)
                    .filter(value -> !entry.isWrong())
                    .ifPresent(value -> aliases.add(new Alias<>(name.strip(), value, entry.place())));
        });
        return aliases;
    }

    private static Aliases.@Nullable Stock stock(ProjectEntry entry) {
        if (entry.has("parent")) {
            Aliases.Cut cut = SectionEntry.parents(entry);
            if (cut != null) {
                SectionWords.of(SectionEntry.label(entry), cut.top()).stream()
                        .filter(words -> words.kind() == AssemblyNote.NAME_SAYS_ALTERED)
                        .forEach(words -> entry.refuse(words.message() + " A parent is one plain section."));
            }
            return cut;
        }
        Section section = SectionEntry.read(entry, List.of());
        if (section != null
                && entry.isText()
                && !SectionWords.of(entry.text(), section).isEmpty()) {
            entry.refuse("\"" + entry.text() + "\" says more than a section. Give " + section.name()
                    + " alone, or the dimensions.");
            return null;
        }
        return section == null ? null : new Aliases.Plain(section);
    }

    private static @Nullable Material material(ProjectEntry entry) {
        return entry.has("aluminium") ? MaterialEntry.read(entry.as(ALLOY)) : MaterialEntry.steel(entry);
    }
}
