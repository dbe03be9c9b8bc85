package org.castella.manual;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Clause;
import org.castella.engine.tasks.check.Checker;
import org.castella.mappers.project.ProjectFile;
import org.castella.mappers.project.syntax.ValueShape;
import org.castella.plugin.json.ProjectSchema;
import org.castella.testing.Classes;

/** The manual's pages that are made from the code, and the project file's schema. */
final class Reference {
    private Reference() {}

    /** By path from the project's root. */
    static Map<String, String> files() {
        ValueShape.Form project = ProjectFile.form(Checker.STANDARD.settings());
        ByteArrayOutputStream schema = new ByteArrayOutputStream();
        ProjectSchema.write(project, schema);
        Map<String, String> files = new HashMap<>(FormatPages.files());
        files.putAll(Map.of(
                "docs/notes.md",
                notes(),
                "docs/checks.md",
                checks(),
                "docs/project-keys.md",
                keys(project),
                "schemas/project.schema.json",
                schema.toString(StandardCharsets.UTF_8)));
        return files;
    }

    private static String notes() {
        StringBuilder page = new StringBuilder(
                Markdown.GENERATED
                        + "# Notes and errors\n\nEach note has a code, a message with the value and the limit, and a remedy. Codes do not change between releases.\n");
        for (Severity severity :
                List.of(Severity.FAILURE, Severity.INCOMPLETE, Severity.WARNING, Severity.INFO, Severity.ERROR)) {
            page.append("\n## ")
                    .append(
                            switch (severity) {
                                case FAILURE -> "Failure\nThe member fails, whatever its utilisation.";
                                case INCOMPLETE ->
                                    "Incomplete\nA check that the member needs could not be made, so it cannot pass.";
                                case WARNING ->
                                    "Warning\nThe result stands, but lies outside good practice or a rule's tested range.";
                                case INFO -> "Info\nAn assumption or a reading that you should know of.";
                                case ERROR ->
                                    "Error\nThe input or the call is wrong. Nothing is checked, and the exit status is 2.";
                            })
                    .append("\n\n")
                    .append(Markdown.table(
                            List.of("Code", "Remedy"),
                            Classes.constants(NoteKind.class).stream()
                                    .filter(kind -> kind.severity() == severity)
                                    .sorted(Comparator.comparing(NoteKind::code))
                                    .map(kind -> List.of(
                                            "`" + kind.code() + "`",
                                            kind.remedy().isEmpty() ? "None is needed." : kind.remedy()))));
        }
        return page.toString();
    }

    private static String checks() {
        Stream<List<String>> ids = Classes.constants(CheckId.class).stream()
                .sorted(Comparator.comparing(CheckId::id))
                .map(id -> List.of(
                        "`" + id.id() + "`",
                        id.title(),
                        switch (id.role()) {
                            case ALWAYS -> "yes";
                            case STATICS -> "unless `route: frame`";
                            case FRAME -> "unless `route: statics`";
                            case COMPARISON -> "never";
                        }));
        Stream<List<String>> clauses = Classes.constants(Clause.class).stream()
                .sorted(Comparator.comparing(Clause::text).thenComparing(Clause::title))
                .map(clause ->
                        List.of(clause.text(), clause.title(), clause.basis().label()));
        return Markdown.GENERATED
                + "# Checks and clauses\n\nWhat is not here is not checked; [coverage](coverage.md) names the main gaps and explains `basis`.\n\n## Checks\n"
                + Markdown.table(List.of("Id", "Check", "Has a say in the verdict"), ids)
                + "\n## Clauses\nAn indicative clause number could not be confirmed from the standard's text.\n\n"
                + Markdown.table(List.of("Source", "Rule", "Basis"), clauses);
    }

    private static String keys(ValueShape.Form project) {
        StringBuilder page = new StringBuilder(
                Markdown.GENERATED
                        + "# Keys and settings of the project file\n\n[The project file](project-file.md) shows them in use. A unit here is that of a bare number. Where a list is allowed, so is one value.\n");
        List<ValueShape.Form> forms = new ArrayList<>(List.of(project));
        for (int i = 0; i < forms.size(); i++) {
            ValueShape.Form form = forms.get(i);
            page.append("\n## ")
                    .append(Character.toUpperCase(form.title().charAt(0)))
                    .append(form.title().substring(1))
                    .append('\n')
                    .append(Markdown.table(
                            List.of("Key", "Value", "Meaning"),
                            form.keys().stream()
                                    .map(key -> List.of(
                                            "`" + key.name() + "`", value(key.shape(), forms), key.meaning()))));
        }
        return page.toString();
    }

    private static String value(ValueShape shape, List<ValueShape.Form> forms) {
        if (shape instanceof ValueShape.Form form) {
            if (!forms.contains(form)) {
                forms.add(form);
            }
            return "[" + form.title() + "](#" + form.title().replace("'", "").replace(' ', '-') + ")";
        } else if (shape instanceof ValueShape.Words words) {
            return words.words().stream().map(word -> "`" + word + "`").collect(Collectors.joining(", "));
        } else if (shape instanceof ValueShape.ListOf list) {
            return "list: " + value(list.item(), forms);
        } else if (shape instanceof ValueShape.Named named) {
            return "by name: " + value(named.value(), forms);
        } else if (shape instanceof ValueShape.Either either) {
            return value(either.first(), forms) + ", or " + value(either.second(), forms);
        } else if (shape instanceof ValueShape.Amount amount) {
            return amount.unit().isEmpty() ? "number" : amount.unit();
        }
        return shape instanceof ValueShape.Flag ? "`true`, `false`" : "text";
    }
}
