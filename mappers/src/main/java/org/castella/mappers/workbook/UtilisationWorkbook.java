package org.castella.mappers.workbook;

import java.io.IOException;
import java.io.OutputStream;
import org.castella.engine.result.Results;

/** Writes utilisation.xlsx. */
public final class UtilisationWorkbook {
    private UtilisationWorkbook() {}
    /** Does not close the stream. */
    public static void write(Results results, OutputStream out) throws IOException {}
}
