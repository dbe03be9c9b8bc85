package org.castella.mappers.robot;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.castella.engine.assembly.members.AssemblyNote;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.Model;
import org.castella.exchange.str.StrFile;
import org.castella.mappers.Importer;
import org.castella.mappers.InputFile;
import org.castella.mappers.robot.str.StrReader;
import org.castella.mappers.table.TableNote;

/** Reads Robot's text file of a structure, whose extension is .str. */
public final class StrImporter implements Importer {
    @Override
    public boolean accepts(InputFile file) {
        return StrFile.isOne(file.head());
    }

    @Override
    public Model read(List<InputFile> files, Problems problems) {
        InputFile file = files.get(0);
        files.stream()
                .skip(1)
                .forEach(other -> problems.add(AssemblyNote.MODELS_CLASH
                        .note("It is a second model, beside " + file.name() + ".")
                        .at(other.name())));
        try {
            return Model.of(StrReader.read(StrFile.read(file.path()), file.name(), problems), Map.of());
        } catch (IOException e) {
            problems.add(TableNote.of(e, file.name()));
            return Model.EMPTY;
        }
    }
}
