package org.castella.plugin.report;

import java.io.IOException;
import java.io.OutputStream;
import org.castella.engine.result.Results;

/** Writes report.html. */
public final class Report {
    private Report() {}
    /** Does not close the stream. */
    public static void write(Results results, OutputStream out) throws IOException {}
}
