package org.castella.plugin.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.input.AnalysisResult;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.result.Listing;
import org.castella.engine.result.Results;

/** One combination of the built-in analysis as the templates show it. */
public record AnalysisView(AnalysisResult result) {
    /** With more supports than this, the report gives only the sum of the reactions; the workbook has them all. */
    private static final int LISTED = 40;

    /** The combination nearest to buckling, of those with a mode. */
    public static Optional<AnalysisResult> critical(Results results) {
        return results.analysis().stream()
                .filter(run -> !run.mode().isEmpty() && Double.isFinite(run.alphaCr()))
                .min(Comparator.comparingDouble(AnalysisResult::alphaCr));
    }

    public String alphaCr() {
        return Double.isNaN(result.alphaCr()) ? "–" : Numbers.fixed(result.alphaCr(), 2);
    }

    public Optional<Map.Entry<String, AnalysisResult.Six>> nodeThatMovesMost() {
        return result.displacements().entrySet().stream()
                .max(Comparator.comparingDouble(node -> node.getValue().along().length()));
    }

    public Vector3 sumOfReactions() {
        return result.reactions().values().stream()
                .map(AnalysisResult.Six::along)
                .reduce(Vector3.ZERO, Vector3::plus);
    }

    public String largestMovement() {
        return nodeThatMovesMost()
                .map(node -> Numbers.fixed(node.getValue().along().length(), 1) + " mm at " + node.getKey())
                .orElse("–");
    }

    public Listing reactions() {
        List<List<String>> rows = new ArrayList<>();
        if (result.reactions().size() <= LISTED) {
            result.reactions()
                    .forEach((node, reaction) ->
                            rows.add(row(node, reaction.along(), three(reaction.about(), Unit.KNM))));
        }
        rows.add(row("Sum of " + result.reactions().size(), sumOfReactions(), Stream.of("", "", "")));
        return new Listing(
                "Reactions",
                List.of("Node", "F_X (kN)", "F_Y (kN)", "F_Z (kN)", "M_X (kNm)", "M_Y (kNm)", "M_Z (kNm)"),
                rows);
    }

    private static List<String> row(String name, Vector3 force, Stream<String> moments) {
        return Stream.concat(Stream.concat(Stream.of(name), three(force, Unit.KN)), moments)
                .toList();
    }

    private static Stream<String> three(Vector3 vector, Unit unit) {
        return Stream.of(vector.x(), vector.y(), vector.z()).map(value -> Numbers.fixed(unit.shown(value), 2));
    }
}
