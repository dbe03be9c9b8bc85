package org.castella.mappers.table;

import java.util.List;
import org.castella.engine.model.Model;
import org.castella.engine.note.Problems;
import org.castella.mappers.Importer;
import org.castella.mappers.InputFile;

/** Reads workbooks and delimited text, and hands each table to the mapper that knows it. */
public final class TableImporter implements Importer {
    @Override
    public boolean accepts(InputFile file) {
        return false;
    }

    @Override
    public Model read(List<InputFile> files, Problems problems) {
        return Model.EMPTY;
    }
}
