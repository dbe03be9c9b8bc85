package org.castella.mappers.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.input.Title;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Results;
import org.castella.exchange.xlsx.Cell;
import org.castella.exchange.xlsx.Column;
import org.castella.exchange.xlsx.Sheet;
import org.castella.mappers.Product;

/** The sheets about the run as a whole: its notes, its assumptions, and the frame's reactions. */
final class RunSheets {
    private RunSheets() {}

    private record Said(String member, Note note) {}

    static Sheet notes(Results results, List<MemberResult> members) {
        List<Said> notes = Stream.concat(
                        results.notes().stream().map(note -> new Said("(all)", note)),
                        members.stream()
                                .flatMap(member -> member.notes().stream().map(note -> new Said(member.name(), note))))
                .sorted(Comparator.comparing((Said said) -> said.note().severity())
                        .reversed())
                .toList();
        List<Column> columns = List.of(
                Column.text("Member"),
                Column.text("Severity"),
                Column.text("Code"),
                Column.prose("Note"),
                Column.prose("Remedy"),
                Column.text("In the input"));
        return Sheet.streamed(
                "Notes",
                columns,
                () -> notes.stream()
                        .map(said -> List.of(
                                Cell.of(said.member()),
                                Verdicts.severity(said.note().severity()),
                                Cell.of(said.note().kind().code()),
                                Cell.of(said.note().message()),
                                Cell.of(said.note().kind().remedy()),
                                Cell.of(said.note().place()))));
    }

    static Sheet assumptions(Results results) {
        List<List<Cell>> rows = new ArrayList<>();
        Title title = results.model().title();
        rows.add(row("Program", Product.NAME, Product.VERSION, ""));
        Stream.of(
                        Map.entry("Project", title.project()),
                        Map.entry("Author", title.author()),
                        Map.entry("Date", title.date()))
                .filter(entry -> !entry.getValue().isEmpty())
                .forEach(entry -> rows.add(row("Title", entry.getKey(), entry.getValue(), "")));
        results.inputs().forEach(input -> rows.add(row("Input", input.name(), input.sha256(), "SHA-256 of the file")));
        results.settings()
                .forEach(setting -> rows.add(row(
                        setting.chosen() ? "Setting, chosen" : "Setting, default",
                        setting.key(),
                        setting.value(),
                        setting.meaning())));
        rows.add(row("Convention", "Signs", "Tension and sagging are positive", "Whatever the signs of the input"));
        rows.add(row("Convention", "x, z", "From the member's start; above its mid-depth", ""));
        rows.add(row(
                "Convention",
                "Load factor",
                "The multiple of the combination at which a check reaches 1",
                "999 stands for no limit"));
        rows.add(row(
                "Convention",
                "Members",
                "What was assumed of each is on the sheet of notes",
                "Under the severity info"));
        return Sheet.of(
                "Assumptions",
                List.of(Column.text("Kind"), Column.text("Name"), Column.prose("Value"), Column.prose("Meaning")),
                rows);
    }

    static Sheet combinations(Results results) {
        return Sheet.of(
                "Combinations",
                List.of(Column.text("Combination"), Column.text("Limit state"), Column.prose("Cases and factors")),
                results.model().structure().combinations().stream()
                        .map(one -> row(one.name(), one.limitState().name(), definition(one)))
                        .toList());
    }

    static Sheet reactions(Results results) {
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("Combination"),
                Column.text("Limit state"),
                Column.text("Analysis"),
                Column.number("αcr", 2),
                Column.text("Node")));
        Stream.of("FX (kN)", "FY (kN)", "FZ (kN)", "MX (kNm)", "MY (kNm)", "MZ (kNm)")
                .forEach(header -> columns.add(Column.number(header, 2)));
        return Sheet.streamed(
                "Reactions",
                columns,
                () -> results.analysis().stream()
                        .flatMap(run -> run.reactions().entrySet().stream().map(node -> {
                            Vector3 force = node.getValue().along().times(Unit.KN.shown(1));
                            Vector3 moment = node.getValue().about().times(Unit.KNM.shown(1));
                            return List.of(
                                    Cell.of(run.combination()),
                                    Cell.of(run.limitState().name()),
                                    Cell.of(run.order()),
                                    Cell.of(run.alphaCr()),
                                    Cell.of(node.getKey()),
                                    Cell.of(force.x()),
                                    Cell.of(force.y()),
                                    Cell.of(force.z()),
                                    Cell.of(moment.x()),
                                    Cell.of(moment.y()),
                                    Cell.of(moment.z()));
                        })));
    }

    private static String definition(Combination combination) {
        return combination.factors().entrySet().stream()
                .map(part -> Numbers.text(part.getValue())
                        + (part.getKey().matches("\\d+") ? " × case " : " × ")
                        + part.getKey())
                .collect(Collectors.joining(" + "));
    }

    private static List<Cell> row(String... texts) {
        return Arrays.stream(texts).map(Cell::of).toList();
    }
}
