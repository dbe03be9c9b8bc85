package org.castella.collapse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.section.ISection;
import org.castella.testing.Outside;

/** Twenty of the published cellular beams, drawn with a fixed seed, from each governing formula in turn. */
public final class CellularCases {
    private static final long SEED = 1993;
    private static final int COUNT = 20;

    private CellularCases() {}

    /** A beam, and its published loads in kN/m: by finite elements, and by the standard. */
    public record Drawn(FeCase beam, double published, double standard) {}

    public static List<Drawn> drawn() throws IOException {
        List<String> lines = Files.readAllLines(Outside.shared("reference/cellular-beams.csv"), StandardCharsets.UTF_8);
        List<String> header = List.of(lines.get(0).split(",", -1));
        Map<String, List<List<String>>> byFormula = lines.stream()
                .skip(1)
                .map(line -> List.of(line.split(",", -1)))
                .filter(row -> row.get(header.indexOf("en_applies")).equals("1")
                        && !row.get(header.indexOf("en_formula")).isEmpty())
                .collect(Collectors.groupingBy(
                        row -> row.get(header.indexOf("en_formula")),
                        TreeMap::new,
                        Collectors.toCollection(ArrayList::new)));
        List<String> formulas = List.copyOf(byFormula.keySet());
        Random random = new Random(SEED);
        List<Drawn> drawn = new ArrayList<>();
        for (int i = 0; i < COUNT; i++) {
            String formula = formulas.get(i % formulas.size());
            List<List<String>> rows = byFormula.get(formula);
            List<String> row = rows.remove(random.nextInt(rows.size()));
            java.util.function.ToDoubleFunction<String> cell =
                    name -> Double.parseDouble(row.get(header.indexOf(name)));
            double diameter = cell.applyAsDouble("diameter");
            List<Opening> openings = IntStream.range(0, (int) cell.applyAsDouble("count"))
                    .mapToObj(k -> Opening.circular(
                            cell.applyAsDouble("end_post") + diameter / 2 + k * cell.applyAsDouble("pitch"), diameter))
                    .toList();
            ISection section = ISection.of(
                    cell.applyAsDouble("h"),
                    cell.applyAsDouble("b"),
                    cell.applyAsDouble("tw"),
                    cell.applyAsDouble("tf"),
                    0);
            drawn.add(new Drawn(
                    FeCase.beam(
                            "cellular-" + row.get(0),
                            formula.replace('_', ' ').replace("stem10", "(stem cut)"),
                            cell.applyAsDouble("span"),
                            section,
                            cell.applyAsDouble("fy"),
                            openings),
                    cell.applyAsDouble("q_fe"),
                    cell.applyAsDouble("q_en")));
        }
        return drawn;
    }
}
