package org.castella.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** What tests need from outside the project. Where it is missing a test is skipped, or fails when CI is true. */
public final class Outside {
    private Outside() {}

    /** The project's root folder. */
    public static Path root() {
        return Path.of(System.getProperty("castella.root", ".."))
                .toAbsolutePath()
                .normalize();
    }

    /** A file or folder of the reference material beside the project. */
    public static Path shared(String relative) {
        Path path = root().resolveSibling("shared").resolve(relative);
        return Files.exists(path) ? path : missing("the reference file " + path);
    }

    /** A program on the PATH. */
    public static Path program(String name) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseGet(() -> missing("the program " + name));
    }

    public static Path missing(String what) {
        String message = "This test needs " + what;
        return "true".equals(System.getenv("CI")) ? fail(message) : abort(message);
    }
}
