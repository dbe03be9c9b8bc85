package org.castella.plugin.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.castella.mappers.InputFile;

/** Waits for an input to be saved. It polls, since editors save by renaming and network drives send no events. */
final class InputWatcher {
    private static final long POLL_MILLIS = 250;

    private record Stamp(long modified, long size) {}

    private final List<Path> named;
    private final Path out;
    private final Set<File> imported = new HashSet<>();
    private Map<File, Stamp> seen;
    private long lookedAt = System.currentTimeMillis();

    /** Create it before the first run, so that a save during that run is seen. */
    InputWatcher(List<Path> named, Path out) {
        this.named = named;
        this.out = out.toAbsolutePath().normalize();
        this.seen = stamps();
    }

    /** Returns true once a file has changed and is at rest; false if the thread is interrupted. */
    boolean awaitChange(List<InputFile> read) {
        for (InputFile input : read) {
            File file = input.path().toFile();
            if (imported.add(file) && file.lastModified() <= lookedAt) {
                seen.putIfAbsent(file, stamp(file));
            }
        }
        try {
            Map<File, Stamp> before = seen;
            Map<File, Stamp> now = stamps();
            while (now.equals(seen) || !now.equals(before)) {
                Thread.sleep(POLL_MILLIS);
                before = now;
                now = stamps();
            }
            seen = now;
            lookedAt = System.currentTimeMillis();
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private Map<File, Stamp> stamps() {
        Map<File, Stamp> stamps = new HashMap<>();
        Stream.concat(named.stream().flatMap(this::filesOf), imported.stream())
                .forEach(file -> stamps.put(file, stamp(file)));
        return stamps;
    }

    /** Our own outputs must not set off the next run. */
    private Stream<File> filesOf(Path path) {
        File[] listed =
                path.toFile().listFiles(file -> file.isFile() && !file.getName().matches("[.~].*"));
        if (listed == null) {
            return Stream.of(path.toFile());
        }
        return path.toAbsolutePath().normalize().equals(out) ? Stream.empty() : Arrays.stream(listed);
    }

    private static Stamp stamp(File file) {
        return new Stamp(file.lastModified(), file.length());
    }
}
