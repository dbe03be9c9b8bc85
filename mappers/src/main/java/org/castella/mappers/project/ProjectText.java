package org.castella.mappers.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.OtherSection;
import org.castella.exchange.document.DocumentText;
import org.jspecify.annotations.Nullable;

/** Writes project files. */
public final class ProjectText {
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
            #     restraints: {top: {spacing: 2000}}      # or continuous; without it, held at the ends alone
            #     deflectionLimit: 250
            """;

    private ProjectText() {}

    /** A file to start from, which lists the members and changes nothing of them. */
    public static String starter(List<String> imports, List<Member> members) {
        StringBuilder text = new StringBuilder(GUIDE)
                .append(DocumentText.yaml(head(new Written(), imports).element()))
                .append("members:\n");
        for (Member member : members) {
            text.append("  - ")
                    .append(DocumentText.yaml(
                            new Written().put("name", member.name()).element()));
            text.append("    # ")
                    .append(found(member).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "))
                    .append('\n');
        }
        return text.toString();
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

    /** A project file, or an empty one, with other imports and with these members' sections and webs. */
    public static String withMembers(@Nullable ProjectFile project, List<String> imports, List<Member> members) {
        Written document = head(project == null ? new Written() : new Written(project.document()), imports);
        Map<String, Written> entries = new LinkedHashMap<>();
        document.items("members").stream().map(Written::new).forEach(entry -> entries.put(entry.textOf("name"), entry));
        members.forEach(member -> MemberWriter.withSectionAndWeb(
                entries.computeIfAbsent(member.name(), name -> new Written().put("name", name)), member));
        document.put("members", entries.values().stream().map(entry -> entry.ordered(MemberEntry.FORM.names())));
        return DocumentText.yaml(document.ordered(ProjectFile.form(List.of()).names()));
    }

    /** A member's name, bars, section, material and web as a project-file entry in JSON, every scalar a string. */
    public static String entryJson(Member member) {
        return DocumentText.json(MemberWriter.entry(member).ordered(MemberEntry.FORM.names()));
    }

    /** In JSON, every scalar a string. */
    public static String json(ProjectFile project) {
        return DocumentText.json(project.document());
    }

    public static String yaml(ProjectFile project) {
        return DocumentText.yaml(project.document());
    }

    private static Written head(Written document, List<String> imports) {
        return document.put("format", ProjectFile.FORMAT)
                .put("import", imports.stream().map(Written::text));
    }
}
