package org.castella.plugin.cli;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.castella.engine.base.note.Severity;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.AnalysisResult;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Results;
import org.castella.engine.tasks.load.Pipeline;
import org.castella.plugin.job.Job;
import org.castella.plugin.job.Output;
import org.castella.plugin.report.AnalysisView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code castella analyse}: runs the built-in analysis, and checks nothing. */
@Command(
        name = "analyse",
        description =
                "Finds a frame's forces, displacements, reactions and critical load factors, and writes results.json.")
final class AnalyseCommand implements Callable<Integer> {
    private static final int MOST_ROWS = 40;

    @Mixin
    CommonOptions common = new CommonOptions();

    @Override
    public Integer call() {
        try (ProgressLine progress = new ProgressLine(common.terminal())) {
            Job job = common.job(Pipeline.Analysis.ALWAYS, progress);
            Results results = job.describe();
            common.write(
                    Output.of(
                            results,
                            job.sources(),
                            common.kinds().contains(Output.Kind.JSON) ? Set.of(Output.Kind.JSON) : Set.of()),
                    job.sources(),
                    progress);
            common.show(results, AnalyseCommand::print);
            // A frame that buckles under its loads has no forces to report.
            boolean unstable = Stream.concat(
                            results.notes().stream(),
                            results.members().stream().flatMap(member -> member.notes().stream()))
                    .anyMatch(note -> note.severity() == Severity.FAILURE);
            return unstable ? Main.NOT_PASSED : Main.PASSED;
        }
    }

    private static void print(Results results, Terminal terminal) {
        if (!results.analysis().isEmpty()) {
            TextTable frame = new TextTable(
                    "Combination",
                    "Type",
                    "Analysis",
                    ">alpha_cr",
                    ">Largest movement (mm)",
                    "at node",
                    ">Reactions X (kN)",
                    ">Y",
                    ">Z");
            results.analysis().forEach(analysis -> combination(analysis, frame));
            frame.print(terminal);
            terminal.print("");
        }
        TextTable forces =
                new TextTable("Member", "Section", ">N (kN)", ">Vz (kN)", ">My (kNm)", ">Mz (kNm)", "My under");
        results.members().stream()
                .filter(member -> !member.loadings().isEmpty())
                .limit(MOST_ROWS)
                .forEach(member -> forces.add(
                        member.name(),
                        member.member().section().name(),
                        peak(member, Component.N, Unit.KN),
                        peak(member, Component.VZ, Unit.KN),
                        peak(member, Component.MY, Unit.KNM),
                        peak(member, Component.MZ, Unit.KNM),
                        worst(member, Component.MY).combination()));
        forces.print(terminal);
        terminal.print("These are the largest of each force"
                + (results.members().size() > MOST_ROWS ? ", for the first " + MOST_ROWS + " members." : ".")
                + " Tension and sagging are positive.");
        TerminalSummary.notes(results, terminal);
    }

    private static void combination(AnalysisResult analysis, TextTable table) {
        AnalysisView view = new AnalysisView(analysis);
        Optional<Map.Entry<String, AnalysisResult.Six>> largest = view.nodeThatMovesMost();
        Vector3 sum = view.sumOfReactions();
        table.add(
                analysis.combination(),
                analysis.limitState().name(),
                analysis.order(),
                Double.isFinite(analysis.alphaCr()) ? Numbers.fixed(analysis.alphaCr(), 2) : "-",
                largest.map(node -> Numbers.fixed(node.getValue().along().length(), 1))
                        .orElse("-"),
                largest.map(Map.Entry::getKey).orElse("-"),
                shown(sum.x(), Unit.KN),
                shown(sum.y(), Unit.KN),
                shown(sum.z(), Unit.KN));
    }

    private static Loading worst(MemberResult member, Component force) {
        return Collections.max(
                member.loadings(),
                Comparator.comparingDouble(
                        loading -> Math.abs(loading.diagram().peak(force).value())));
    }

    private static String peak(MemberResult member, Component force, Unit unit) {
        return shown(worst(member, force).diagram().peak(force).value(), unit);
    }

    private static String shown(double value, Unit unit) {
        return Numbers.fixed(unit.shown(value), 1);
    }
}
