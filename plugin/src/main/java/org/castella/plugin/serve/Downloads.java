package org.castella.plugin.serve;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.castella.plugin.job.Output;

/** The files that the page offers: those of {@code check}, the sub-models, and the project file. */
final class Downloads {
    /** A file's name, and what it is in a few words. */
    record Offer(String name, String title) {}

    private Downloads() {}

    static List<Offer> offers(Revision revision) {
        return outputs(revision).stream()
                .map(output -> new Offer(output.name(), title(output.name())))
                .toList();
    }

    static Output named(Revision revision, String name) {
        return outputs(revision).stream()
                .filter(output -> output.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Refusal.NOT_FOUND,
                        "There is no \"" + name + "\" to download"
                                + (revision.loaded().errors().isEmpty() ? "." : " until the errors are mended.")));
    }

    /** The project file can be had whatever its errors, so that no typing is lost. */
    private static List<Output> outputs(Revision revision) {
        List<Output> outputs = new ArrayList<>();
        revision.loaded().job().ifPresent(job -> {
            for (Output.Kind kind :
                    List.of(Output.Kind.HTML, Output.Kind.XLSX, Output.Kind.ANNOTATED, Output.Kind.JSON)) {
                outputs.addAll(Output.of(revision.results(), job.sources(), Set.of(kind)));
            }
        });
        Project project = revision.project();
        outputs.add(new Output(
                project.name(),
                out -> out.write(project.yaml(revision.uploads()).getBytes(StandardCharsets.UTF_8))));
        return outputs;
    }

    private static String title(String name) {
        return switch (name) {
            case "report.html" -> "Report";
            case "utilisation.xlsx" -> "Utilisation workbook";
            case "results.json" -> "Results for programs";
            default -> name.contains(".checked.") ? "Your file, with the results" : "Project file, with your edits";
        };
    }
}
