package org.castella.mappers.ifc;

import java.util.List;
import org.castella.engine.model.Model;
import org.castella.engine.note.Problems;
import org.castella.mappers.Importer;
import org.castella.mappers.InputFile;

/** Reads the analysis model and the physical model of IFC files. */
public final class IfcImporter implements Importer {
    @Override
    public boolean accepts(InputFile file) {
        return false;
    }

    @Override
    public Model read(List<InputFile> files, Problems problems) {
        return Model.EMPTY;
    }
}
