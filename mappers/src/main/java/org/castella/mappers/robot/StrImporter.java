package org.castella.mappers.robot;

import java.util.List;
import org.castella.engine.model.Model;
import org.castella.engine.note.Problems;
import org.castella.mappers.Importer;
import org.castella.mappers.InputFile;

/** Reads Robot's text file of a structure. */
public final class StrImporter implements Importer {
    @Override
    public boolean accepts(InputFile file) {
        return false;
    }

    @Override
    public Model read(List<InputFile> files, Problems problems) {
        return Model.EMPTY;
    }
}
