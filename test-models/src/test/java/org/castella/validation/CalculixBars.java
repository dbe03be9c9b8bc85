package org.castella.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.testing.Outside;

/** A frame in the XZ plane under one load case, solved by CalculiX with each bar as a rectangle of its area and inertia. */
final class CalculixBars {
    private final Structure structure;
    private final List<String> nodes;
    private final Map<String, Vector3> loads = new LinkedHashMap<>();
    private final Map<Integer, Vector3> movements = new HashMap<>();
    private final Map<Integer, Vector3> forces = new HashMap<>();

    private CalculixBars(Structure structure) {
        this.structure = structure;
        nodes = List.copyOf(structure.nodes().keySet());
    }

    static CalculixBars solve(Structure structure, String loadCase, Path folder)
            throws IOException, InterruptedException {
        CalculixBars bars = new CalculixBars(structure);
        Files.writeString(folder.resolve("bars.inp"), bars.deck(loadCase));
        Process process = new ProcessBuilder(Outside.program("ccx").toString(), "bars")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("bars.log").toFile())
                .start();
        assertThat(process.waitFor())
                .as(Files.readString(folder.resolve("bars.log")))
                .isZero();
        Map<Integer, Vector3> block = bars.movements;
        for (String line : Files.readAllLines(folder.resolve("bars.dat"))) {
            String[] cells = line.strip().split("\\s+", -1);
            block = cells[0].equals("forces") ? bars.forces : block;
            if (cells.length >= 4 && cells[0].matches("\\d+")) {
                block.put(
                        Integer.parseInt(cells[0]),
                        new Vector3(
                                Double.parseDouble(cells[1]),
                                Double.parseDouble(cells[2]),
                                Double.parseDouble(cells[3])));
            }
        }
        return bars;
    }

    /** CalculiX prints the sum of the reaction and the load at a node. */
    double reactionAt(double x) {
        return nodes.stream()
                .filter(node -> Math.abs(structure.nodes().get(node).x() - x) < 1)
                .mapToDouble(node -> forces.get(number(node)).z()
                        - loads.getOrDefault(node, Vector3.ZERO).z())
                .sum();
    }

    double axialForce(String name) {
        Bar bar = structure.bar(name);
        Vector3 stretch = movements
                .get(number(bar.end().node()))
                .minus(movements.get(number(bar.start().node())));
        return stretch.dot(structure.axes(bar).orElseThrow().x())
                / structure.length(bar)
                * bar.material().elasticModulus()
                * bar.section().properties().area();
    }

    private int number(String node) {
        return nodes.indexOf(node) + 1;
    }

    private String deck(String loadCase) {
        StringBuilder deck = new StringBuilder("*NODE,NSET=ALL\n");
        structure.nodes().forEach((node, at) -> deck.append(line(number(node), at.x(), at.y(), at.z())));
        int count = 0;
        for (Bar bar : structure.bars().values()) {
            deck.append(element(++count, bar));
        }
        deck.append("*BOUNDARY\n");
        structure
                .supports()
                .forEach((node, held) -> IntStream.range(0, 3)
                        .filter(i -> held.toArray()[i] > 0)
                        .forEach(i -> deck.append(line(number(node), i + 1, i + 1))));
        for (Load load : structure.loads().stream()
                .filter(each -> each.loadCase().equals(loadCase))
                .toList()) {
            Load.Spread spread = (Load.Spread) load;
            Bar bar = structure.bar(spread.bar());
            Stream.of(bar.start(), bar.end())
                    .forEach(end ->
                            loads.merge(end.node(), spread.start().times(structure.length(bar) / 2), Vector3::plus));
        }
        deck.append("*STEP\n*STATIC\n*CLOAD\n");
        loads.forEach((node, force) -> deck.append(line(number(node), 3, force.z())));
        return deck.append("*NODE PRINT,NSET=ALL\nU\nRF\n*END STEP\n").toString();
    }

    /** With no lateral contraction, which the rigid joints would restrain. */
    private String element(int number, Bar bar) {
        Line line = structure.line(bar).orElseThrow();
        Vector3 middle = line.start().plus(line.end()).times(0.5);
        SectionProperties p = bar.section().properties();
        double depth = Math.sqrt(12 * p.iy() / p.area());
        return "*NODE\n" + line(nodes.size() + number, middle.x(), middle.y(), middle.z())
                + "*ELEMENT,TYPE=B32R,ELSET=E" + number + "\n"
                + line(
                        number,
                        number(bar.start().node()),
                        nodes.size() + number,
                        number(bar.end().node()))
                + "*MATERIAL,NAME=M" + number + "\n*ELASTIC\n"
                + line(bar.material().elasticModulus(), 0.0)
                + "*BEAM SECTION,ELSET=E" + number + ",MATERIAL=M" + number + ",SECTION=RECT\n"
                + line(p.area() / depth, depth) + "0.,1.,0.\n";
    }

    private static String line(Number... values) {
        return Arrays.stream(values)
                .map(value ->
                        value instanceof Double real ? String.format(Locale.ROOT, "%.9e", real) : value.toString())
                .collect(Collectors.joining(",", "", "\n"));
    }
}
