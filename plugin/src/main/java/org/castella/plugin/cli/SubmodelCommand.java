package org.castella.plugin.cli;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.model.member.Member;
import org.castella.engine.result.Results;
import org.castella.engine.result.VierendeelView;
import org.castella.engine.tasks.load.Pipeline;
import org.castella.engine.tasks.submodel.Submodel;
import org.castella.engine.tasks.submodel.SubmodelNote;
import org.castella.mappers.InputFile;
import org.castella.mappers.project.ProjectFile;
import org.castella.mappers.submodel.SubmodelFormat;
import org.castella.plugin.job.Job;
import org.castella.plugin.job.Output;
import org.castella.plugin.job.Sources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code castella submodel}: writes the Vierendeel models for another analysis program. */
@Command(
        name = "submodel",
        description =
                "Writes the Vierendeel models for an analysis program, with a schedule that lets check read their forces back.")
final class SubmodelCommand implements Callable<Integer> {
    private static final Set<NoteKind> FIGURES = Set.of(SubmodelNote.SUBMODEL_WRITTEN, SubmodelNote.SUBMODEL_NEAREST);
    private static final int MOST_FIGURES = 20;

    @Mixin
    CommonOptions common = new CommonOptions();

    @Option(
            names = "--format",
            required = true,
            paramLabel = "FORMAT",
            description = "ifc, saf (an Excel workbook) or str (Robot's text file).")
    SubmodelFormat format = SubmodelFormat.IFC;

    @Option(
            names = "--frame",
            description = "The whole frame with its perforated members replaced, in place of each member alone.")
    boolean frame;

    @Override
    public Integer call() {
        try (ProgressLine progress = new ProgressLine(common.terminal())) {
            Job job = common.job(Pipeline.Analysis.IF_NEEDED, progress);
            if (job.judged().isEmpty()) {
                throw new InputException(SubmodelNote.NO_SUBMODEL.note("Every member that was chosen is excluded."));
            }
            progress.stage("Finding the governing combinations", 0);
            Results checked = job.check();
            Submodel submodel = format.adapt(frame ? Submodel.inFrame(checked, job.loaded()) : Submodel.alone(checked));
            common.write(Output.of(submodel, format, nameOf(job.sources())), job.sources(), progress);
            common.show(described(job, submodel), (results, terminal) -> print(submodel, results, terminal));
            return Main.PASSED;
        }
    }

    /** The outputs are named after the project file, or else after the first input. */
    private static String nameOf(Sources sources) {
        InputFile file = sources.files().stream()
                .filter(ProjectFile::accepts)
                .findFirst()
                .orElse(sources.files().get(0));
        return file.name().replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    private static Results described(Job job, Submodel submodel) {
        Results all = job.describe();
        Set<String> written = submodel.members().stream()
                .map(source -> source.member().name())
                .collect(Collectors.toSet());
        return all.withMembers(all.members().stream()
                        .filter(member -> written.contains(member.name()))
                        .toList())
                .withNotes(Stream.concat(all.notes().stream(), submodel.notes().stream())
                        .toList());
    }

    private static void print(Submodel submodel, Results results, Terminal terminal) {
        TextTable table =
                new TextTable("Member", "Section", ">Openings", ">Bars", ">of them links", "Numbers", "Combinations");
        Map<String, List<Submodel.Part>> parts =
                submodel.parts().stream().collect(Collectors.groupingBy(Submodel.Part::member));
        for (Submodel.Source source : submodel.members()) {
            Member member = source.member();
            List<Submodel.Part> own = parts.getOrDefault(member.name(), List.of());
            IntSummaryStatistics numbers = own.stream()
                    .mapToInt(part -> submodel.numbers().bar(part.bar()))
                    .summaryStatistics();
            table.add(
                    member.name(),
                    member.section().name(),
                    Integer.toString(member.openings().size()),
                    Integer.toString(own.size()),
                    Long.toString(own.stream()
                            .filter(part -> part.role() == VierendeelView.Role.LINK)
                            .count()),
                    numbers.getMin() + " to " + numbers.getMax(),
                    Spelling.listed(source.peaks().keySet()));
        }
        table.print(terminal);
        // The summary shows one note of a kind, but these give each member's own figures.
        List<Note> figures = submodel.notes().stream()
                .filter(note -> FIGURES.contains(note.kind()))
                .toList();
        terminal.print("");
        figures.stream().limit(MOST_FIGURES).forEach(note -> terminal.print(note.message()));
        if (figures.size() > MOST_FIGURES) {
            terminal.print("--json gives these figures for the other members.");
        }
        TerminalSummary.notes(
                results.withNotes(results.notes().stream()
                        .filter(note -> !FIGURES.contains(note.kind()))
                        .toList()),
                terminal);
    }
}
