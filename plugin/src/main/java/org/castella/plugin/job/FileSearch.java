package org.castella.plugin.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.mappers.Importer;
import org.castella.mappers.InputFile;
import org.castella.mappers.project.ProjectFile;
import org.castella.mappers.table.TableImporter;
import org.jspecify.annotations.Nullable;

/** Finds the input files: those named, those in named folders, and those that project files import. */
final class FileSearch {
    /** Documents that often lie beside the exports in a folder, and that might be mistaken for tables. */
    private static final Pattern DOCUMENT = Pattern.compile(
            "(?i).*\\.(md|html?|pdf|docx?|pptx?|odt|rtf|log|bak|dwg|dxf|png|jpe?g|svg|py)|readme.*|licen[cs]e.*");

    private static final Pattern OUR_OUTPUT = Pattern.compile("results\\.json|utilisation\\.xlsx");

    private final Toolkit toolkit;
    private final @Nullable Path uploadFolder;
    private final Problems problems;
    private final Set<Path> seen = new HashSet<>();
    private final List<InputFile> files = new ArrayList<>();
    private final List<ProjectFile> projects = new ArrayList<>();
    private final Map<Importer, List<InputFile>> byImporter = new HashMap<>();

    FileSearch(Toolkit toolkit, @Nullable Path uploadFolder, Problems problems) {
        this.toolkit = toolkit;
        this.uploadFolder = uploadFolder;
        this.problems = problems;
    }

    List<InputFile> files() {
        return files;
    }

    /** The project files, each after those that it imports. */
    List<ProjectFile> projects() {
        return projects;
    }

    List<InputFile> filesOf(Importer importer) {
        return byImporter.getOrDefault(importer, List.of());
    }

    void add(Path path, String place) {
        try {
            if (Files.isDirectory(path)) {
                addFolder(path);
            } else if (!Files.isRegularFile(path)) {
                problems.add(JobNote.FILE_NOT_FOUND
                        .note("There is no file " + path + ".")
                        .at(place));
            } else if (!addFile(path)) {
                Note unknown = JobNote.FILE_NOT_RECOGNISED.note(
                        Files.size(path) == 0
                                ? "The file is empty."
                                : "Its content is of no kind that Castella reads.");
                problems.add(OtherProgram.adviceOn(InputFile.of(path))
                        .map(JobNote.FILE_OF_OTHER_PROGRAM::note)
                        .orElse(unknown)
                        .at(path.toString()));
            }
        } catch (IOException e) {
            problems.add(JobNote.FILE_UNREADABLE
                    .note("It cannot be read: " + OutputFolder.reason(e) + ".")
                    .at(path.toString()));
        }
    }

    private void addFolder(Path folder) throws IOException {
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            entries = listing.filter(Files::isRegularFile).sorted().toList();
        }
        Map<String, String> advice = new LinkedHashMap<>();
        boolean anyRead = false;
        for (Path path : entries) {
            String name = String.valueOf(path.getFileName());
            boolean checkedCopy =
                    name.contains(".checked.") && entries.contains(path.resolveSibling(name.replace(".checked.", ".")));
            if (name.startsWith(".")
                    || name.startsWith("~$")
                    || OUR_OUTPUT.matcher(name).matches()
                    || DOCUMENT.matcher(name).matches()) {
                continue;
            }
            if (!checkedCopy && addFile(path)) {
                anyRead = true;
                continue;
            }
            Optional<String> ofProgram = checkedCopy ? Optional.empty() : OtherProgram.adviceOn(InputFile.of(path));
            if (ofProgram.isPresent()) {
                advice.put(name, ofProgram.get());
            } else {
                problems.add(JobNote.FILE_SKIPPED
                        .note(
                                checkedCopy
                                        ? "It was skipped, as a checked copy of another input."
                                        : "It was skipped, being of no kind that Castella reads.")
                        .at(name));
            }
        }
        // Beside an export, the model that it came from is no error.
        JobNote kind = anyRead ? JobNote.FILE_SKIPPED : JobNote.FILE_OF_OTHER_PROGRAM;
        advice.forEach((name, text) -> problems.add(kind.note(text).at(name)));
    }

    /** Returns false if the file is of no known kind. */
    private boolean addFile(Path path) throws IOException {
        if (seen.contains(path.toRealPath())) {
            return true;
        }
        InputFile file = InputFile.of(path);
        boolean project = ProjectFile.accepts(file);
        Optional<Importer> importer = project ? Optional.empty() : toolkit.importerOf(file);
        // Almost any text or archive can pass for a table.
        boolean foreign = importer.filter(TableImporter.class::isInstance).isPresent()
                && OtherProgram.adviceOn(file).isPresent();
        if (foreign || (!project && importer.isEmpty())) {
            return false;
        }
        seen.add(path.toRealPath());
        files.add(file);
        importer.ifPresent(reader ->
                byImporter.computeIfAbsent(reader, key -> new ArrayList<>()).add(file));
        if (project) {
            ProjectFile.open(file, toolkit.checker().settings(), problems).ifPresent(opened -> {
                opened.imports(problems).forEach(wanted -> addImport(path, wanted));
                projects.add(opened);
            });
        }
        return true;
    }

    private void addImport(Path project, ProjectFile.Import wanted) {
        // Project files travel between Windows and other systems.
        String written = wanted.path().replace('\\', '/');
        try {
            if (uploadFolder == null) {
                add(project.resolveSibling(written), wanted.place());
                return;
            }
            Path upload = uploadFolder
                    .resolve(written.substring(written.lastIndexOf('/') + 1))
                    .normalize();
            if (uploadFolder.equals(upload.getParent()) && Files.isRegularFile(upload)) {
                add(upload, wanted.place());
            } else {
                problems.add(JobNote.IMPORT_REFUSED
                        .note("\"" + wanted.path() + "\" is not among the files that were given.")
                        .at(wanted.place()));
            }
        } catch (InvalidPathException e) {
            problems.add(JobNote.FILE_NOT_FOUND
                    .note("\"" + wanted.path() + "\" is not a file's name here.")
                    .at(wanted.place()));
        }
    }
}
