package org.castella.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.castella.api.spi.ForceImporter;
import org.castella.api.spi.Forces;

/** Reads a list of simply supported joists: under a line "JOISTS", lines of name;section;grade;span in mm;ULS load in kN/m. */
public final class JoistListImporter implements ForceImporter {
    @Override
    public boolean accepts(Path file, String head) {
        return head.startsWith("JOISTS");
    }

    @Override
    public void read(Path file, Sink sink) throws IOException {
        List<String> lines = Files.readAllLines(file);
        for (String line : lines.subList(1, lines.size())) {
            if (!line.matches("([^;]+;){3}\\d+;\\d+(\\.\\d+)?")) {
                throw new IOException("\"" + line + "\" is not name;section;grade;span;load.");
            }
            String[] cells = line.split(";", -1);
            double span = Double.parseDouble(cells[3]);
            double reaction = Double.parseDouble(cells[4]) * span / 2;
            sink.bar(cells[0], span, cells[1], cells[2]);
            sink.forces(cells[0], "ULS", true, 0, new Forces(0, 0, reaction, 0, 0, 0));
            sink.forces(cells[0], "ULS", true, span, new Forces(0, 0, -reaction, 0, 0, 0));
        }
    }
}
