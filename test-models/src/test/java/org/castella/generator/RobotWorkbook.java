package org.castella.generator;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.table.UnitKind;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes a structure and its forces in the layout of Robot's English tables. Bars, nodes, cases and combinations that
 * are not named by numbers are numbered in their order, see {@link #numbers}.
 *
 * @param loadings by bar, in the bar's own axes; called once for each
 * @param points on each bar, ends included
 * @param forceUnit such as kN or daN
 */
public record RobotWorkbook(
        Structure structure, Function<Bar, List<Loading>> loadings, int points, String forceUnit, int decimals) {
    public static final String ORIGIN =
            "Written by Castella's generator in the layout of Robot's tables; not exported from Robot.";

    /** In kN to two decimals. */
    public static RobotWorkbook of(Structure structure, Map<String, List<Loading>> loadings, int points) {
        return new RobotWorkbook(structure, bar -> loadings.getOrDefault(bar.name(), List.of()), points, "kN", 2);
    }

    public RobotWorkbook in(String unit, int places) {
        return new RobotWorkbook(structure, loadings, points, unit, places);
    }

    /** The names themselves if all are numbers, else 1, 2, 3 and so on. */
    public static Map<String, Integer> numbers(Collection<String> names) {
        boolean own = names.stream().allMatch(name -> name.matches("\\d+"));
        Map<String, Integer> numbers = new LinkedHashMap<>();
        names.forEach(name -> numbers.putIfAbsent(name, own ? Integer.parseInt(name) : numbers.size() + 1));
        return numbers;
    }

    public Path write(Path file) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file));
                Workbook book = new Workbook(out, "Castella", "0.1")) {
            book.properties().setDescription(ORIGIN);
            Map<String, Integer> nodes = numbers(structure.nodes().keySet());
            writeNodes(sheet(book, "Nodes", "Node", "X (m)", "Y (m)", "Z (m)", "Support code"), nodes);
            writeBars(
                    sheet(
                            book,
                            "Bars",
                            "Bar",
                            "Node 1",
                            "Node 2",
                            "Section",
                            "Material",
                            "Length (m)",
                            "Gamma (Deg)",
                            "Type"),
                    nodes);
            Map<String, Integer> cases = numbers(Stream.concat(
                            structure.cases().stream().map(LoadCase::name),
                            structure.combinations().stream().map(Combination::name))
                    .toList());
            Map<String, LimitState> kinds = new LinkedHashMap<>();
            structure.combinations().forEach(combination -> kinds.put(combination.name(), combination.limitState()));
            String moment = " (" + forceUnit + "m)";
            String force = " (" + forceUnit + ")";
            writeForces(
                    sheet(
                            book,
                            "Forces",
                            "Bar/Point/Case",
                            "FX" + force,
                            "FY" + force,
                            "FZ" + force,
                            "MX" + moment,
                            "MY" + moment,
                            "MZ" + moment),
                    nodes,
                    cases,
                    kinds);
            writeCombinations(
                    sheet(
                            book,
                            "Combinations",
                            "Combinations",
                            "Name",
                            "Analysis type",
                            "Combination type",
                            "Definition"),
                    cases,
                    kinds);
            book.newWorksheet("About").value(0, 0, ORIGIN);
        }
        return file;
    }

    private void writeNodes(Worksheet sheet, Map<String, Integer> numbers) throws IOException {
        int row = 1;
        for (Map.Entry<String, Vector3> node : structure.nodes().entrySet()) {
            Vector3 at = node.getValue();
            Fixity held = structure.supports().get(node.getKey());
            String code = held == null
                    ? ""
                    : Arrays.stream(held.toArray())
                            .mapToObj(stiffness -> stiffness > 0 ? "x" : "f")
                            .collect(Collectors.joining());
            put(sheet, row++, number(numbers, node.getKey()), metres(at.x()), metres(at.y()), metres(at.z()), code);
        }
        sheet.finish();
    }

    private void writeBars(Worksheet sheet, Map<String, Integer> nodes) throws IOException {
        Map<String, Integer> numbers = numbers(structure.bars().keySet());
        int row = 1;
        for (Bar bar : structure.bars().values()) {
            put(
                    sheet,
                    row++,
                    number(numbers, bar.name()),
                    number(nodes, bar.start().node()),
                    number(nodes, bar.end().node()),
                    bar.section().name(),
                    bar.material().name(),
                    metres(structure.length(bar)),
                    Math.rint(Math.toDegrees(bar.gamma())),
                    "Simple bar");
        }
        sheet.finish();
    }

    private void writeForces(
            Worksheet sheet, Map<String, Integer> nodes, Map<String, Integer> cases, Map<String, LimitState> kinds)
            throws IOException {
        Map<String, Integer> numbers = numbers(structure.bars().keySet());
        double unit = UnitKind.FORCE.size(forceUnit).orElseThrow();
        int row = 1;
        for (Bar bar : structure.bars().values()) {
            List<Loading> own = loadings.apply(bar);
            for (int k = 0; k < points; k++) {
                String point = k == 0 || k == points - 1
                        ? Integer.toString(number(nodes, (k == 0 ? bar.start() : bar.end()).node()))
                        : (k + 1) + "/" + points;
                for (Loading loading : own) {
                    kinds.putIfAbsent(loading.combination(), loading.limitState());
                    int combination = cases.computeIfAbsent(
                            loading.combination(),
                            name -> 1
                                    + cases.values().stream()
                                            .max(Integer::compare)
                                            .orElse(0));
                    InternalForces f =
                            loading.diagram().before(loading.diagram().length() * k / (points - 1));
                    put(
                            sheet,
                            row++,
                            " " + number(numbers, bar.name()) + "/ " + point + "/ " + combination + " (C)",
                            rounded(-f.n() / unit),
                            rounded(f.vy() / unit),
                            rounded(f.vz() / unit),
                            rounded(-f.mx() / unit / 1e3),
                            rounded(f.my() / unit / 1e3),
                            rounded(-f.mz() / unit / 1e3));
                }
            }
            sheet.flush();
        }
        sheet.finish();
    }

    private void writeCombinations(Worksheet sheet, Map<String, Integer> cases, Map<String, LimitState> kinds)
            throws IOException {
        int row = 1;
        for (Map.Entry<String, LimitState> kind : kinds.entrySet()) {
            String definition = structure.combinations().stream()
                    .filter(combination -> combination.name().equals(kind.getKey()))
                    .flatMap(combination -> combination.factors().entrySet().stream())
                    .filter(factor -> cases.containsKey(factor.getKey()))
                    .map(factor -> cases.get(factor.getKey()) + "*" + Numbers.fixed(factor.getValue(), 2))
                    .collect(Collectors.joining("+"));
            put(
                    sheet,
                    row++,
                    cases.get(kind.getKey()) + " (C)",
                    kind.getKey(),
                    "Linear Combination",
                    kind.getValue().name(),
                    definition);
        }
        sheet.finish();
    }

    private static Worksheet sheet(Workbook book, String name, String... header) {
        Worksheet sheet = book.newWorksheet(name);
        for (int column = 0; column < header.length; column++) {
            sheet.width(column, 18);
            sheet.value(0, column, header[column]);
            sheet.style(0, column).bold().set();
        }
        return sheet;
    }

    private static void put(Worksheet sheet, int row, Object... cells) {
        for (int column = 0; column < cells.length; column++) {
            if (cells[column] instanceof Number number) {
                sheet.value(row, column, number);
            } else if (!cells[column].toString().isEmpty()) {
                sheet.value(row, column, cells[column].toString());
            }
        }
    }

    private static int number(Map<String, Integer> numbers, String name) {
        return Objects.requireNonNull(numbers.get(name), name);
    }

    private static double metres(double mm) {
        return Math.rint(mm) / 1e3;
    }

    private double rounded(double value) {
        return Math.rint(value * Math.pow(10, decimals)) / Math.pow(10, decimals) + 0.0;
    }
}
