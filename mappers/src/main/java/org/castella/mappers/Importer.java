package org.castella.mappers;

import java.util.List;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.Model;

/** Reads one kind of input. */
public interface Importer {
    /** Whether the file is of its kind, judged by content. */
    boolean accepts(InputFile file);

    /** Reads all the files that it accepted, as one model. Errors go to the problems; the rest is still read. */
    Model read(List<InputFile> files, Problems problems);
}
