package org.castella.plugin.serve;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.castella.plugin.job.Sources;
import org.castella.plugin.job.Toolkit;

/** The files that the user handed over, in a private temporary folder. Nothing else on the computer is read. */
final class Uploads {
    static final long MOST_BYTES = 250L << 20;
    private static final long MOST_IN_ALL = 1000L << 20;
    private static final int MOST_FILES = 100;
    /**
     * A name that means one plain file on every system: it has no path, is no Windows stream or device, and is not
     * hidden.
     */
    private static final Pattern PLAIN_NAME = Pattern.compile(
            "(?i)(?!\\.|(con|prn|aux|nul|com\\d|lpt\\d) *(\\.|$))[^/\\\\:*?\"<>|\\p{Cc}]{1,200}(?<![. ])");

    private final Path root;
    private final Path folder;

    Uploads() throws IOException {
        root = Files.createTempDirectory("castella-").toRealPath();
        folder = Files.createDirectory(root.resolve("files"));
    }

    /** Takes in a file without yet counting it among the inputs. */
    Path receive(String name, long announced, InputStream content) throws IOException {
        Path target = path(name);
        List<Path> others =
                paths().stream().filter(path -> !path.equals(target)).toList();
        long room = Math.min(
                MOST_BYTES,
                MOST_IN_ALL
                        - others.stream()
                                .mapToLong(path -> path.toFile().length())
                                .sum());
        Refusal tooLarge = new Refusal(
                Refusal.TOO_LARGE,
                name + " was not taken: the page holds " + MOST_FILES + " files, of " + (MOST_BYTES >> 20)
                        + " MB each and " + (MOST_IN_ALL >> 20) + " MB in all. The command castella check takes more.");
        if (announced > room || others.size() >= MOST_FILES) {
            throw tooLarge;
        }
        Path arriving = Files.createTempDirectory(root, "arriving").resolve(name);
        try (OutputStream out = Files.newOutputStream(arriving)) {
            byte[] buffer = new byte[1 << 16];
            for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
                room -= read;
                if (room < 0) {
                    throw tooLarge;
                }
                out.write(buffer, 0, read);
            }
        } catch (IOException | Refusal e) {
            discard(arriving);
            throw e;
        }
        return arriving;
    }

    void keep(Path received) throws IOException {
        Files.move(received, folder.resolve(received.getFileName()), StandardCopyOption.REPLACE_EXISTING);
    }

    void discard(Path received) throws IOException {
        delete(Objects.requireNonNull(received.getParent()));
    }

    void remove(String name) throws IOException {
        Files.deleteIfExists(path(name));
    }

    List<String> names() {
        return paths().stream().map(path -> String.valueOf(path.getFileName())).toList();
    }

    /** The files as they are now, to be read when they are first needed. */
    Supplier<Sources> sources() {
        List<Path> paths = paths();
        return new Lazy<>(() -> Sources.read(Toolkit.STANDARD, paths, folder));
    }

    /** The user knows the files by their names alone. */
    String withoutFolder(String text) {
        return text.replace(folder + folder.getFileSystem().getSeparator(), "");
    }

    void close() throws IOException {
        delete(root);
    }

    private List<Path> paths() {
        try (Stream<Path> listing = Files.list(folder)) {
            return listing.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path path(String name) {
        if (!PLAIN_NAME.matcher(name).matches()) {
            throw new Refusal(
                    Refusal.BAD_REQUEST,
                    "\"" + name
                            + "\" is not a plain file name. Rename the file, without folders or any of \\ / : * ? \" < > |.");
        }
        try {
            return folder.resolve(name);
        } catch (InvalidPathException e) {
            throw new Refusal(
                    Refusal.BAD_REQUEST,
                    "This computer's language settings cannot spell \"" + name
                            + "\". Rename the file, without accents.");
        }
    }

    private static void delete(Path tree) throws IOException {
        if (Files.exists(tree)) {
            try (Stream<Path> walk = Files.walk(tree)) {
                for (Path path : walk.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(path);
                }
            }
        }
    }
}
