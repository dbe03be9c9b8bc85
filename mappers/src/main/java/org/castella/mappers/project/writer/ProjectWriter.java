package org.castella.mappers.project.writer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.note.ProjectLines;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.structure.Labels;
import org.castella.engine.result.RunLayout;
import org.castella.exchange.document.DocumentWriter;
import org.castella.mappers.project.MemberEntry;
import org.castella.mappers.project.ProjectFile;
import org.jspecify.annotations.Nullable;

/** Writes project files. */
public final class ProjectWriter {
    private static final String GUIDE = """
            # Castella project file. Bare numbers are in mm, kN, kN/m, kNm and MPa; any may carry a unit, as in 12 m.
            # Every bar of the imported files is checked. Add to a member what its export lacks, for example:
            #
            #   - name: R1
            #     bars: 5 6 11to13          # one beam made of several bars, in order from its start
            #     section: {shape: I, h: 600, b: 190, tw: 9.4, tf: 14.6}     # replaces the imported one
            #     openings:
            #       - {shape: circular, height: 400, at: 600, spacing: 600, count: 19}
            #       - {shape: rectangular, height: 300, length: 500, at: 12400}
            #     restraints: {top: {spacing: 2000}}      # or nodes, or continuous; added to what the structure holds
            #     deflectionLimit: 250
            """;

    private ProjectWriter() {}

    /**
     * Writes a file to start from. It lists the members run by run, and changes nothing until the user edits it.
     *
     * @param runs the run of each member, by the member's name, where it is known
     */
    public static String starter(List<String> imports, List<Member> members, Map<String, RunLayout> runs) {
        StringBuilder text = new StringBuilder(GUIDE)
                .append(DocumentWriter.yaml(head(new EntryDraft(), imports).element()))
                .append(unknownNames(members))
                .append("members:\n");
        Map<String, List<Member>> byRun = members.stream()
                .collect(Collectors.groupingBy(
                        member -> runs.containsKey(member.name())
                                ? runs.get(member.name()).name()
                                : member.name(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Member> parts : byRun.values()) {
            RunLayout run = runs.get(parts.get(0).name());
            if (run != null) {
                text.append('\n');
                described(run).forEach(line -> text.append(comment("  ", line)));
            }
            for (Member member : parts) {
                text.append("  - ")
                        .append(DocumentWriter.yaml(
                                new EntryDraft().put("name", member.name()).element()))
                        .append(comment("    ", found(member)));
            }
        }
        return text.toString();
    }

    /** Writes the aliases and exclusions that the members need, as comments for the user to complete. */
    private static String unknownNames(List<Member> members) {
        List<Member> steel = members.stream()
                .filter(member -> !member.material().isNotSteel())
                .toList();
        List<String> aliases = Stream.concat(
                        namesToFillIn(
                                "sections",
                                steel.stream()
                                        .map(Member::section)
                                        .filter(OtherSection.class::isInstance)
                                        .map(section -> Labels.shared(section.name()))),
                        namesToFillIn(
                                "materials",
                                steel.stream()
                                        .map(Member::material)
                                        .filter(OtherMaterial.class::isInstance)
                                        .map(Material::name)))
                .toList();
        List<String> notSteel = members.stream()
                .map(Member::material)
                .filter(Material::isNotSteel)
                .map(Material::nameOrKind)
                .distinct()
                .toList();
        List<String> lines = new ArrayList<>();
        if (!aliases.isEmpty()) {
            lines.addAll(List.of("These names are not known. Say once what each stands for:", "aliases:"));
            lines.addAll(aliases);
        }
        if (!notSteel.isEmpty()) {
            lines.add("These are not steel. To leave them out of the verdict:");
            lines.add(ProjectLines.exclusion("materials", notSteel));
        }
        return lines.stream().map(line -> comment("", line)).collect(Collectors.joining());
    }

    private static Stream<String> namesToFillIn(String key, Stream<String> names) {
        List<String> lines = names.filter(name -> !name.isBlank())
                .distinct()
                .map(name -> "    " + ProjectLines.quoted(name) + ":")
                .toList();
        return lines.isEmpty() ? Stream.empty() : Stream.concat(Stream.of("  " + key + ":"), lines.stream());
    }

    /** Which bars make a run, and what holds it. */
    private static List<String> described(RunLayout run) {
        List<String> lines = new ArrayList<>();
        lines.add("Run " + run.name() + ", " + Unit.MM.text(run.length())
                + (run.hasSeveralParts() ? ":" : ", " + bars(run.parts().get(0)) + "."));
        if (run.hasSeveralParts()) {
            run.parts()
                    .forEach(part -> lines.add("  " + part.member().name() + " (" + bars(part) + ") from x = "
                            + Numbers.fixed(part.reversed() ? part.end() : part.start(), 0) + " to "
                            + Numbers.fixed(part.reversed() ? part.start() : part.end(), 0)
                            + (part.turned() ? ", upside down" : "")));
        }
        List<String> held = run.restraintsInWords();
        lines.add(held.isEmpty() ? "Nothing holds it." : "Held:");
        held.forEach(words -> lines.add("  " + words));
        return lines;
    }

    private static String bars(RunLayout.Part part) {
        List<String> bars = part.member().bars().stream().map(BarSpan::bar).toList();
        return (bars.size() == 1 ? "bar " : "bars ") + String.join(" ", bars);
    }

    private static String comment(String indent, String text) {
        return indent + "# " + text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + "\n";
    }

    /** What the inputs say of a member, in a line. */
    public static String found(Member member) {
        return Stream.of(
                        member.section().name().isEmpty()
                                ? "no section"
                                : member.section().name()
                                        + (member.section() instanceof OtherSection ? " (unknown section)" : ""),
                        member.material().name().isEmpty()
                                ? "no steel"
                                : member.material().name()
                                        + (member.material() instanceof OtherMaterial ? " (unknown grade)" : ""),
                        member.length() > 0 ? Unit.MM.text(member.length()) : "no length",
                        member.isPerforated() ? member.openings().size() + " openings" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** Writes the project file, or a new one, with these imports and with these members' sections and webs. */
    public static String withMembers(@Nullable ProjectFile project, List<String> imports, List<Member> members) {
        EntryDraft document = head(project == null ? new EntryDraft() : new EntryDraft(project.document()), imports);
        Map<String, EntryDraft> entries = new LinkedHashMap<>();
        document.items("members").stream()
                .map(EntryDraft::new)
                .forEach(entry -> entries.put(entry.textOf("name"), entry));
        members.forEach(member -> MemberWriter.withSectionAndWeb(
                entries.computeIfAbsent(member.name(), name -> new EntryDraft().put("name", name)), member));
        document.put("members", entries.values().stream().map(entry -> entry.ordered(MemberEntry.FORM.names())));
        return DocumentWriter.yaml(document.ordered(ProjectFile.form(List.of()).names()));
    }

    /** A member's name, bars, section, material and web as a project-file entry in JSON, every scalar a string. */
    public static String entryJson(Member member) {
        return DocumentWriter.json(MemberWriter.entry(member).ordered(MemberEntry.FORM.names()));
    }

    /** Writes the whole file as JSON in which every scalar is a string. */
    public static String json(ProjectFile project) {
        return DocumentWriter.json(project.document());
    }

    public static String yaml(ProjectFile project) {
        return DocumentWriter.yaml(project.document());
    }

    private static EntryDraft head(EntryDraft document, List<String> imports) {
        return document.put("format", ProjectFile.FORMAT)
                .put("import", imports.stream().map(EntryDraft::text));
    }
}
