package org.castella.plugin.serve;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Problems;
import org.castella.mappers.InputFile;
import org.castella.mappers.project.ProjectFile;
import org.castella.mappers.project.writer.ProjectWriter;
import org.castella.plugin.job.JobNote;
import org.castella.plugin.job.Toolkit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * The project file that the form edits.
 *
 * @param document without its imports, which on the page are simply the uploads; never changed once it is here
 * @param awaited the files that it imports and that have not been handed over
 */
record EditedProject(String name, ObjectNode document, List<String> awaited) {
    static final EditedProject EMPTY =
            new EditedProject("project.yaml", JsonMapper.shared().createObjectNode(), List.of());

    /** @throws InputException if the file cannot be parsed */
    static EditedProject read(InputFile file, List<String> uploads) {
        Problems problems = new Problems();
        Optional<ProjectFile> parsed;
        try {
            parsed = ProjectFile.open(file, Toolkit.STANDARD.checker().settings(), problems);
        } catch (IOException e) {
            throw new InputException(JobNote.FILE_UNREADABLE
                    .note("It cannot be read: " + e.getMessage() + ".")
                    .at(file.name()));
        }
        List<ProjectFile.Import> imports =
                parsed.map(project -> project.imports(problems)).orElse(List.of());
        problems.stopOnErrors();
        ObjectNode document = (ObjectNode) JsonMapper.shared().readTree(ProjectWriter.json(parsed.orElseThrow()));
        document.remove(List.of("format", "import"));
        List<String> awaited = imports.stream()
                .map(wanted -> wanted.path().replaceFirst("(?s).*[/\\\\]", ""))
                .filter(name -> !name.matches("\\.*") && !uploads.contains(name))
                .distinct()
                .toList();
        return new EditedProject(file.stem() + ".yaml", document, awaited);
    }

    EditedProject edited(ObjectNode other) {
        return new EditedProject(name, other, awaited);
    }

    EditedProject given(String file) {
        return new EditedProject(
                name,
                document,
                awaited.stream().filter(other -> !other.equals(file)).toList());
    }

    /** What the project says of a member; a missing node if nothing. */
    JsonNode entry(String member) {
        return document.path("members")
                .valueStream()
                .filter(entry -> entry.path("name").asString("").strip().equals(member))
                .findFirst()
                .orElse(JsonMapper.shared().missingNode());
    }

    /** Writes the project file that gives the page's results when it is checked beside the uploads. */
    String yaml(List<String> uploads) {
        ObjectNode whole = JsonMapper.shared().createObjectNode().put("format", ProjectFile.FORMAT);
        if (!uploads.isEmpty() || !awaited.isEmpty()) {
            Stream.concat(uploads.stream(), awaited.stream()).forEach(whole.putArray("import")::add);
        }
        document.properties().stream()
                .filter(key -> !key.getKey().equals("import"))
                .forEach(key -> whole.putIfAbsent(key.getKey(), key.getValue()));
        Problems problems = new Problems();
        Optional<ProjectFile> parsed = ProjectFile.parse(name, whole.toString(), List.of(), problems);
        problems.stopOnErrors();
        return ProjectWriter.yaml(parsed.orElseThrow());
    }
}
