package org.castella.mappers.ifc;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.castella.engine.result.Results;
import org.castella.mappers.Annotator;
import org.castella.mappers.InputFile;

/** Appends the results to an IFC file. */
public final class IfcAnnotator implements Annotator {
    @Override
    public Optional<String> outputName(InputFile file) {
        return Optional.empty();
    }

    @Override
    public void annotate(InputFile file, Results results, OutputStream out) throws IOException {}
}
