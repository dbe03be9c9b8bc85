package org.castella.frames;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The ways in which a frame reaches the product. */
enum Source {
    /** A project file, for the built-in analysis. */
    ANALYSED,
    /** Robot's tables, with a project file beside them. */
    TABLES;

    String bar(Labels labels, int id) {
        return this == ANALYSED ? labels.bar(id) : Integer.toString(labels.number(id));
    }

    /** Writes the input files, and gives them. Tubes are taken as bolted to gussets, so their joints are not checked. */
    List<Path> write(SteelFrame frame, Typing typing, Path folder) {
        List<String> project = new ArrayList<>(List.of("format: 1", "settings: {tubeJoints: false}"));
        project.addAll(typing.lines(frame, id -> bar(frame.labels(), id), /* firstOrder= */ this == TABLES));
        Map<String, List<String>> files = new TreeMap<>(Map.of("project.yaml", project));
        if (this == ANALYSED) {
            project.addAll(FrameYaml.lines(frame));
        } else {
            files.putAll(new RobotCsv(frame).tables());
        }
        try {
            Files.createDirectories(folder);
            List<Path> written = new ArrayList<>();
            for (Map.Entry<String, List<String>> file : files.entrySet()) {
                written.add(Files.write(folder.resolve(file.getKey()), file.getValue()));
            }
            return written;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
