package org.castella.plugin.cli;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.OpeningShape;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Results;
import org.castella.engine.tasks.load.Pipeline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code castella inspect}: says what was read. */
@Command(name = "inspect", description = "Says what was read: members, sections, openings, cases and problems.")
final class InspectCommand implements Callable<Integer> {
    @Mixin
    CommonOptions common = new CommonOptions();

    @Override
    public Integer call() {
        Results results;
        try (ProgressLine progress = new ProgressLine(common.terminal())) {
            results = common.job(Pipeline.Analysis.NEVER, progress).describe();
        }
        common.show(results, InspectCommand::print);
        return Main.PASSED;
    }

    private static void print(Results results, Terminal terminal) {
        TextTable table =
                new TextTable("Member", "Bars", ">Length (mm)", "Section", "Material", "Openings", ">ULS", ">SLS");
        for (MemberResult result : results.members()) {
            Member member = result.member();
            table.add(
                    member.name(),
                    Spelling.listed(member.bars().stream().map(BarSpan::bar).toList()),
                    member.length() > 0 ? Numbers.fixed(member.length(), 0) : "?",
                    member.section().name() + (member.section() instanceof OtherSection ? "?" : ""),
                    member.material().name() + (member.material() instanceof OtherMaterial ? "?" : ""),
                    openings(member),
                    Integer.toString(
                            combinations(Stream.of(result), LimitState.ULS).size()),
                    Integer.toString(
                            combinations(Stream.of(result), LimitState.SLS).size()));
        }
        table.print(terminal);
        Structure structure = results.model().structure();
        terminal.print("\nMembers: " + results.members().size() + ". Bars: "
                + structure.bars().size() + ", " + results.model().forces().size() + " with imported forces. Nodes: "
                + structure.nodes().size() + ". Loads on the frame: "
                + structure.loads().size() + ". A \"?\" marks what is not given or has no rules here.");
        list("Load cases", structure.cases().stream().map(LoadCase::name).toList(), terminal);
        for (LimitState state : LimitState.values()) {
            Set<String> names = combinations(results.members().stream(), state);
            if (results.model().forces().isEmpty()) {
                structure.combinations().stream()
                        .filter(combination -> combination.limitState() == state)
                        .forEach(combination -> names.add(combination.name()));
            }
            list(state + " combinations", names, terminal);
        }
        TerminalSummary.notes(results, terminal);
    }

    private static void list(String what, Collection<String> names, Terminal terminal) {
        terminal.print(what + ": " + (names.isEmpty() ? "none" : Spelling.listed(names)) + ".");
    }

    private static Set<String> combinations(Stream<MemberResult> members, LimitState state) {
        return members.flatMap(member -> member.loadings().stream())
                .filter(loading -> loading.limitState() == state)
                .map(Loading::combination)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static String openings(Member member) {
        Map<String, Long> kinds = member.openings().stream()
                .collect(Collectors.groupingBy(
                        opening -> opening.shape().label() + " " + Numbers.fixed(opening.height(), 0)
                                + (opening.shape() == OpeningShape.CIRCULAR
                                        ? ""
                                        : "x" + Numbers.fixed(opening.length(), 0)),
                        LinkedHashMap::new,
                        Collectors.counting()));
        return kinds.isEmpty()
                ? "-"
                : Spelling.listed(kinds.entrySet().stream()
                        .map(kind -> kind.getValue() + " " + kind.getKey())
                        .toList());
    }
}
