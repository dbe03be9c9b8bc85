package org.castella.mappers.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.castella.engine.assembly.stations.ExportedForces;
import org.castella.engine.assembly.stations.Station;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.InputFile;
import org.castella.mappers.programs.ProgramTables;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** What is read from a workbook that a test gives as text. "# Name" starts a sheet, bars part the cells, and ¦ is a bar in one. */
public record InlineTables(Model model, List<Note> notes) {
    public static InlineTables read(String text, TableMapper... further) {
        try {
            Path file = Files.createTempFile("tables", ".xlsx");
            try {
                write(text, file);
                Problems problems = new Problems();
                Model model = ProgramTables.importer(further).read(List.of(InputFile.of(file)), problems);
                return new InlineTables(model, problems.notes());
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void assertNear(Vector3 actual, double x, double y, double z) {
        assertThat(new double[] {actual.x(), actual.y(), actual.z()})
                .containsExactly(new double[] {x, y, z}, within(1e-6));
    }

    public Structure structure() {
        return model.structure();
    }

    public Bar bar(String name) {
        return structure().bar(name);
    }

    public Axes axes(String bar) {
        return structure().axes(bar(bar)).orElseThrow();
    }

    public ExportedForces forces(String bar) {
        return (ExportedForces) Objects.requireNonNull(model.forces().get(bar), notes::toString);
    }

    public List<Station> stations(String bar, String loadCase) {
        return forces(bar).cases().stream()
                .filter(one -> one.name().equals(loadCase))
                .findFirst()
                .orElseThrow()
                .stations()
                .along(structure().length(bar(bar)));
    }

    /** The codes of the notes on the files. */
    public List<String> codes() {
        return notes.stream().map(note -> note.kind().code()).toList();
    }

    /** The codes of the notes on a bar and on its forces. */
    public List<String> codes(String bar) {
        return Stream.concat(
                        bar(bar).notes().stream(),
                        model.forces().containsKey(bar) ? forces(bar).notes().stream() : Stream.empty())
                .map(note -> note.kind().code())
                .toList();
    }

    private static void write(String text, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            for (String block : Pattern.compile("(?m)^# ")
                    .splitAsStream(text)
                    .filter(one -> !one.isBlank())
                    .toList()) {
                List<String> lines = block.lines().toList();
                Worksheet sheet = book.newWorksheet(lines.get(0));
                for (int row = 1; row < lines.size(); row++) {
                    String[] cells = lines.get(row).split("\\|", -1);
                    for (int column = 0; column < cells.length; column++) {
                        if (!cells[column].isEmpty()) {
                            sheet.value(row - 1, column, cells[column].replace('¦', '|'));
                        }
                    }
                }
            }
        }
    }
}
