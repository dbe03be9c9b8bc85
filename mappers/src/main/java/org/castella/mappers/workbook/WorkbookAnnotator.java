package org.castella.mappers.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.castella.engine.result.Results;
import org.castella.mappers.Annotator;
import org.castella.mappers.InputFile;

/** Adds the results to the user's workbook. */
public final class WorkbookAnnotator implements Annotator {
    @Override
    public Optional<String> outputName(InputFile file) {
        return Optional.empty();
    }

    @Override
    public void annotate(InputFile file, Results results, OutputStream out) throws IOException {}
}
