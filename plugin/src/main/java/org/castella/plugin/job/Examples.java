package org.castella.plugin.job;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The example models that ship in the jar. */
public final class Examples {
    private static final String FOLDER = "/examples/";

    private Examples() {}

    public static List<String> names() {
        return files().stream()
                .map(file -> file.substring(0, file.indexOf('/')))
                .distinct()
                .toList();
    }

    /** An example's files; none if there is no such example. */
    public static List<Output> of(String name) {
        return files().stream()
                .filter(file -> file.startsWith(name + "/"))
                .map(file -> new Output(file.substring(name.length() + 1), out -> {
                    try (InputStream in =
                            Objects.requireNonNull(Examples.class.getResourceAsStream(FOLDER + file), file)) {
                        in.transferTo(out);
                    }
                }))
                .toList();
    }

    /** Lists the files as "example/file", from the jar or from a folder on the class path. */
    private static List<String> files() {
        URL url = Examples.class.getResource(FOLDER + "beams/beams.yaml");
        if (url == null) {
            return List.of();
        }
        try {
            if (url.openConnection() instanceof JarURLConnection jar) {
                return sorted(jar.getJarFile().stream()
                        .map(entry -> "/" + entry.getName())
                        .filter(name -> name.startsWith(FOLDER))
                        .map(name -> name.substring(FOLDER.length())));
            }
            Path folder = Path.of(url.toURI()).resolve("../..").normalize().toRealPath();
            try (Stream<Path> paths = Files.walk(folder, 2)) {
                return sorted(paths.filter(Files::isRegularFile)
                        .map(path -> folder.relativize(path).toString().replace('\\', '/')));
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("The examples cannot be listed", e);
        }
    }

    private static List<String> sorted(Stream<String> names) {
        return names.filter(name -> name.matches("[^/]+/[^/]+")).sorted().toList();
    }
}
