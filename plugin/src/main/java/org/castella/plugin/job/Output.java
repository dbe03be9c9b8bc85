package org.castella.plugin.job;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.castella.engine.result.Results;
import org.castella.engine.tasks.submodel.Submodel;
import org.castella.mappers.Annotator;
import org.castella.mappers.InputFile;
import org.castella.mappers.submodel.SubmodelFormat;
import org.castella.mappers.submodel.schedule.ScheduleWriter;
import org.castella.mappers.workbook.UtilisationWorkbook;
import org.castella.plugin.json.ResultsJson;
import org.castella.plugin.report.Report;

/** A file to be written, by its name without folders. */
public record Output(String name, Content content) {
    /** Writes the bytes, and leaves the stream open. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The outputs that {@code --write} names. */
    public enum Kind {
        JSON,
        XLSX,
        HTML,
        ANNOTATED
    }

    public static Output text(String name, String text) {
        return new Output(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** A sub-model's file, and its schedule. */
    public static List<Output> of(Submodel submodel, SubmodelFormat format, String name) {
        return List.of(
                new Output(format.fileName(name), out -> format.write(submodel, name, out)),
                new Output(ScheduleWriter.fileName(name), out -> ScheduleWriter.write(submodel, out)));
    }

    /** The files of these kinds that show the results. */
    public static List<Output> of(Results results, Sources sources, Set<Kind> kinds) {
        List<Output> outputs = new ArrayList<>();
        if (kinds.contains(Kind.JSON)) {
            outputs.add(new Output("results.json", out -> ResultsJson.write(results, out)));
        }
        if (kinds.contains(Kind.XLSX)) {
            outputs.add(new Output("utilisation.xlsx", out -> UtilisationWorkbook.write(results, out)));
        }
        if (kinds.contains(Kind.HTML)) {
            outputs.add(new Output("report.html", out -> Report.write(results, out)));
        }
        for (InputFile file : kinds.contains(Kind.ANNOTATED) ? sources.files() : List.<InputFile>of()) {
            for (Annotator annotator : sources.toolkit().annotators()) {
                annotator
                        .outputName(file)
                        .ifPresent(
                                name -> outputs.add(new Output(name, out -> annotator.annotate(file, results, out))));
            }
        }
        return outputs;
    }
}
