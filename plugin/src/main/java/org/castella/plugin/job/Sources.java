package org.castella.plugin.job;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.castella.engine.assembly.members.ModelMerge;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.Model;
import org.castella.engine.result.Results;
import org.castella.mappers.Importer;
import org.castella.mappers.InputFile;
import org.castella.mappers.project.ProjectFile;
import org.jspecify.annotations.Nullable;

/**
 * The user's files, read once. The project files are kept apart from the rest, so that they can be changed cheaply.
 *
 * @param files all that were read, project files too
 * @param notes those made while reading; an error among them stops a {@link Job}
 */
public record Sources(
        Toolkit toolkit,
        List<InputFile> files,
        Model imported,
        List<ProjectFile> projects,
        List<Note> notes,
        List<Results.Input> inputs) {
    /** No files at all. */
    public static final Sources NONE =
            new Sources(Toolkit.STANDARD, List.of(), Model.EMPTY, List.of(), List.of(), List.of());

    /** Reads files and folders, and whatever their project files import. */
    public static Sources read(List<Path> paths) {
        return read(Toolkit.STANDARD, paths, null);
    }

    /** If an upload folder is given, an import can reach only the file of that name directly in that folder. */
    public static Sources read(Toolkit toolkit, List<Path> paths, @Nullable Path uploadFolder) {
        Problems problems = new Problems();
        FileSearch search = new FileSearch(
                toolkit,
                uploadFolder == null ? null : uploadFolder.toAbsolutePath().normalize(),
                problems);
        paths.forEach(path -> search.add(path, ""));
        Model model = Model.EMPTY;
        // Tables first: where files overlap, the bars are those that the forces belong to.
        for (int i = toolkit.importers().size() - 1; i >= 0; i--) {
            Importer importer = toolkit.importers().get(i);
            try {
                model = search.filesOf(importer).isEmpty()
                        ? model
                        : ModelMerge.of(model, importer.read(search.filesOf(importer), problems), problems);
            } catch (InputException e) {
                problems.addAll(e.problems());
            }
        }
        List<Results.Input> inputs = search.files().stream()
                .map(file -> new Results.Input(file.name(), sha256(file, problems)))
                .toList();
        return new Sources(toolkit, search.files(), model, search.projects(), problems.notes(), inputs);
    }

    /**
     * Adds a project file that exists only as this text, YAML or JSON. Its imports are not followed.
     *
     * @throws InputException if it cannot be parsed
     */
    public Sources withProject(String name, String text) {
        Problems problems = new Problems();
        Optional<ProjectFile> parsed =
                ProjectFile.parse(name, text, toolkit.checker().settings(), problems);
        problems.stopOnErrors();
        Results.Input own = new Results.Input(
                name, HexFormat.of().formatHex(digest().digest(text.getBytes(StandardCharsets.UTF_8))));
        return new Sources(
                toolkit,
                files,
                imported,
                Stream.concat(projects.stream(), parsed.stream()).toList(),
                notes,
                Stream.concat(Stream.of(own), inputs.stream()).toList());
    }

    /**
     * The imported model with the project files laid over it. Errors in members are left in the problems.
     *
     * @throws InputException if a file could not be read, since what is said of its bars would then be wrong too
     */
    public Model model(Problems problems) {
        problems.addAll(notes);
        boolean unread = !problems.errors().isEmpty();
        Model model = imported;
        for (ProjectFile project : projects) {
            model = project.addTo(model, problems);
        }
        if (unread) {
            problems.stopOnErrors();
        }
        return model;
    }

    private static String sha256(InputFile file, Problems problems) {
        MessageDigest digest = digest();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file.path()), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            problems.add(JobNote.FILE_UNREADABLE
                    .note("It cannot be read: " + OutputFolder.reason(e) + ".")
                    .at(file.name()));
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }
}
