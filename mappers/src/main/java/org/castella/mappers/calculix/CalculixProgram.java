package org.castella.mappers.calculix;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.castella.engine.base.note.InputException;
import org.jspecify.annotations.Nullable;

/** Finds the solver. Its path comes from the user's command line or environment alone, never from an input file. */
public final class CalculixProgram {
    public static final String VARIABLE = "CASTELLA_CCX";
    /** The names under which CalculiX is distributed, the usual one first. */
    private static final Pattern NAME = Pattern.compile("ccx(_?\\d+\\.\\d+)?(_static|_dynamic|_MT)?(\\.exe)?");

    private CalculixProgram() {}

    /**
     * The given program; or else that of the environment variable; or else the first on the PATH.
     *
     * @throws InputException that says how to install it
     */
    public static Path find(@Nullable Path given, Function<String, @Nullable String> environment) {
        if (given != null) {
            return named(given.toString(), "--ccx");
        }
        String variable = environment.apply(VARIABLE);
        if (variable != null && !variable.isBlank()) {
            return named(variable, VARIABLE);
        }
        // A relative entry would let the folder of somebody's project supply the program.
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(Objects.requireNonNullElse(environment.apply("PATH"), ""))
                .flatMap(entry -> path(entry).stream())
                .filter(Path::isAbsolute)
                .flatMap(folder -> in(folder).stream())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        CalculixNote.NO_CALCULIX.note("The CalculiX solver, ccx, is not on the PATH.")));
    }

    private static Path named(String text, String place) {
        return path(text)
                .flatMap(path ->
                        Files.isDirectory(path) ? in(path) : Optional.of(path).filter(CalculixProgram::runs))
                .orElseThrow(() -> new InputException(CalculixNote.NO_CALCULIX
                        .note("\"" + text + "\" is neither a program nor a folder that holds ccx.")
                        .at(place)));
    }

    private static Optional<Path> in(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file ->
                            NAME.matcher(String.valueOf(file.getFileName())).matches() && runs(file))
                    .min(Comparator.naturalOrder());
        } catch (IOException | UncheckedIOException unreadable) {
            return Optional.empty();
        }
    }

    private static boolean runs(Path file) {
        return Files.isRegularFile(file) && Files.isExecutable(file);
    }

    private static Optional<Path> path(String text) {
        try {
            return Optional.of(Path.of(text.strip().replaceAll("^\"|\"$", "")));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
