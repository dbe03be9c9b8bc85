package org.castella.plugin.job;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.mappers.InputFile;

/** Writes outputs whole or not at all, and never over an input. */
public final class OutputFolder {
    private static final int BUFFER = 1 << 16;

    private record PlannedFile(Output output, Path target, Path draft) {}

    private OutputFolder() {}

    /**
     * Writes every output under a hidden name, and renames them only when all are complete.
     *
     * @return where they went
     * @throws InputException if one is locked or cannot be written
     */
    public static List<Path> write(Path folder, List<Output> outputs, List<InputFile> inputs) {
        List<PlannedFile> plan = new ArrayList<>();
        try {
            if (!outputs.isEmpty()) {
                Files.createDirectories(folder);
            }
            for (Output output : outputs) {
                Path target = free(folder.resolve(output.name()), inputs, plan);
                Path draft = folder.resolve("." + ProcessHandle.current().pid() + "-"
                        + Thread.currentThread().getId() + "-" + plan.size() + ".part");
                draft.toFile().deleteOnExit();
                plan.add(new PlannedFile(output, target, draft));
            }
            Problems locks = new Problems();
            plan.forEach(planned -> lockOn(planned.target()).ifPresent(locks::add));
            locks.stopOnErrors();
            // Failures are gathered, so that no writer is still at work when the drafts are removed.
            plan.parallelStream().map(OutputFolder::draft).toList().stream()
                    .flatMap(Optional::stream)
                    .findFirst()
                    .ifPresent(failure -> {
                        throw failure;
                    });
            for (PlannedFile planned : plan) {
                Files.move(planned.draft(), planned.target(), StandardCopyOption.ATOMIC_MOVE);
            }
            return plan.stream().map(PlannedFile::target).toList();
        } catch (IOException e) {
            throw failed(folder, e);
        } finally {
            plan.forEach(planned -> planned.draft().toFile().delete());
        }
    }

    /** Returns the paths by which a project file in that folder would import these files; relative if possible. */
    public static List<String> pathsFrom(Path folder, List<InputFile> files) {
        Path from = real(folder.toAbsolutePath());
        return files.stream()
                .map(file -> real(file.path().toAbsolutePath()))
                .map(path -> (Objects.equals(path.getRoot(), from.getRoot()) ? from.relativize(path) : path)
                        .toString()
                        .replace('\\', '/'))
                .toList();
    }

    /** Resolves links as far as the path exists, because ".." after a link leads elsewhere than it seems to. */
    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            Path parent = path.getParent();
            return parent == null
                    ? path
                    : real(parent).resolve(path.getFileName()).normalize();
        }
    }

    /** Why a file operation failed, in a few words. */
    static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "access is denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "the system refused" : reason;
    }

    private static Optional<RuntimeException> draft(PlannedFile planned) {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(planned.draft()), BUFFER)) {
            planned.output().content().writeTo(out);
        } catch (IOException e) {
            return Optional.of(failed(planned.target(), e));
        } catch (RuntimeException e) {
            return Optional.of(e.getCause() instanceof IOException cause ? failed(planned.target(), cause) : e);
        }
        return Optional.empty();
    }

    private static InputException failed(Path path, IOException failure) {
        return new InputException(JobNote.OUTPUT_FAILED
                .note("It cannot be written: " + reason(failure) + ".")
                .at(path.toString()));
    }

    /** Returns the wanted path, with a number added if an input or another output has it already. */
    private static Path free(Path wanted, List<InputFile> inputs, List<PlannedFile> plan) throws IOException {
        Set<Path> taken = plan.stream().map(PlannedFile::target).collect(Collectors.toSet());
        Path target = wanted;
        for (int number = 2; taken.contains(target) || isInput(target, inputs); number++) {
            target = wanted.resolveSibling(String.valueOf(wanted.getFileName())
                    .replaceFirst("((\\.checked)?\\.[^.]*)?$", "-" + number + "$0"));
        }
        return target;
    }

    private static boolean isInput(Path path, List<InputFile> inputs) throws IOException {
        for (InputFile input : inputs) {
            if (Files.exists(path) && Files.exists(input.path()) && Files.isSameFile(path, input.path())) {
                return true;
            }
        }
        return false;
    }

    /** Windows refuses to open a file that Excel holds; elsewhere a spreadsheet program leaves a marker beside it. */
    private static Optional<Note> lockOn(Path target) {
        if (!Files.exists(target)) {
            return Optional.empty();
        }
        Optional<String> marker = Stream.of("~$" + target.getFileName(), ".~lock." + target.getFileName() + "#")
                .filter(name -> Files.exists(target.resolveSibling(name)))
                .findFirst();
        if (marker.isPresent()) {
            return Optional.of(JobNote.OUTPUT_LOCKED
                    .note("It is open in Excel or another program, as " + marker.get() + " beside it shows.")
                    .at(target.toString()));
        }
        try {
            FileChannel.open(target, StandardOpenOption.WRITE).close();
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(JobNote.OUTPUT_LOCKED
                    .note("It cannot be replaced, perhaps because Excel has it open: " + reason(e) + ".")
                    .at(target.toString()));
        }
    }
}
