package org.castella.mappers;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.castella.engine.result.Results;

/** Writes results into a copy of the user's own file. */
public interface Annotator {
    /** The copy's file name, {@code NAME.checked.EXT}; empty when the file is not of its kind. */
    Optional<String> outputName(InputFile file);

    /** Does not close the stream. */
    void annotate(InputFile file, Results results, OutputStream out) throws IOException;
}
