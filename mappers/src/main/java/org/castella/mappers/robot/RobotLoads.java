package org.castella.mappers.robot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.assembly.stations.StatedLoads;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.str.NumberList;
import org.castella.mappers.robot.common.RobotNote;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.Table;
import org.castella.mappers.table.TableColumn;

/**
 * The table of loads, from its Values tab or its Table edition tab. Nothing is checked against these loads: they only
 * fill the lengths between the stations, and only where the forces agree. So a row that cannot be read is no error.
 */
final class RobotLoads {
    private static final Pattern CASE_NUMBER = Pattern.compile("0*(\\d{1,9})(?![\\d.,]).*");

    /** A load this far beyond a flange is still on it, in mm. */
    private static final double ON_THE_FLANGE = 10;

    private record ListedLoad(String loadCase, LoadText values, String place) {}

    private final Map<String, List<ListedLoad>> byBar = new HashMap<>();
    private final Set<String> cases = new LinkedHashSet<>();

    void read(Table table, LoadText.Units units, Set<String> bars) {
        TableColumn loadCase = HeaderWord.CASE.of(table.header());
        TableColumn list = HeaderWord.LIST.of(table.header());
        List<Integer> others = List.of(
                loadCase.index(),
                list.index(),
                HeaderWord.LOAD_TYPE.of(table.header()).index());
        for (int i = table.firstRow(); i < table.endRow(); i++) {
            Row row = new Row(table.sheet(), i);
            Matcher number = CASE_NUMBER.matcher(row.shown(loadCase));
            if (number.matches()) {
                cases.add(number.group(1));
                // The values of the Table edition tab stand in columns that have no header.
                String values = IntStream.range(0, row.sheet().width(i))
                        .filter(column -> !others.contains(column))
                        .mapToObj(column -> row.sheet().text(row.index(), column))
                        .collect(Collectors.joining(" "));
                ListedLoad listed = new ListedLoad(number.group(1), new LoadText(values, units), row.place());
                numbers(row.shown(list))
                        .filter(bars::contains)
                        .forEach(bar -> byBar.computeIfAbsent(bar, unused -> new ArrayList<>())
                                .add(listed));
            }
        }
    }

    /** @param definitions the factors of each combination, also of those whose forces are no sum */
    StatedLoads on(Bar bar, Structure structure, Map<String, Map<String, Double>> definitions) {
        double length = structure.length(bar);
        if (cases.isEmpty() || length == 0) {
            return StatedLoads.NONE;
        }
        Axes axes = structure.axes(bar).orElseGet(() -> Axes.of(Vector3.X, bar.gamma()));
        double weight = bar.section().properties().area() * bar.material().density() * Material.GRAVITY * 1e-9;
        Map<String, List<StatedLoads.BarLoad>> byCase = new HashMap<>();
        cases.forEach(name -> byCase.put(name, new ArrayList<>()));
        for (ListedLoad listed : byBar.getOrDefault(bar.name(), List.of())) {
            byCase.computeIfAbsent(listed.loadCase(), unused -> new ArrayList<>())
                    .addAll(listed.values().on(axes, length, weight));
        }
        return new StatedLoads(byCase, definitions);
    }

    /** The checks put a load on a flange at worst. One beyond it makes the member buckle sooner. */
    Optional<Note> beyondFlange(Bar bar) {
        double depth = bar.section().depth();
        return byBar.getOrDefault(bar.name(), List.of()).stream()
                .filter(listed -> depth > 0 && listed.values().height() > depth / 2 + ON_THE_FLANGE)
                .findFirst()
                .map(listed -> RobotNote.BAR_PROPERTY_NOT_READ
                        .note(
                                "A load of case " + listed.loadCase() + " acts "
                                        + Unit.MM.text(listed.values().height())
                                        + " above the bar's axis, beyond its flange. The buckling checks do not allow for that.")
                        .at(listed.place()));
    }

    private static Stream<String> numbers(String list) {
        try {
            return NumberList.leading(list).numbers().stream().map(String::valueOf);
        } catch (NumberList.Refused e) {
            return Stream.empty();
        }
    }
}
