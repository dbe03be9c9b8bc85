package org.castella.mappers.robot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.castella.engine.assembly.stations.ExportedForces;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.rules.combinations.Combinations;
import org.castella.mappers.robot.common.RobotNote;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.ModelJoiner;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.Table;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.table.TableMapper;
import org.castella.mappers.table.UnitKind;
import org.castella.mappers.table.forces.TrussTables;
import org.jspecify.annotations.Nullable;

/** Reads the tables of Autodesk Robot Structural Analysis. Forces stay in each bar's own axes. */
public final class RobotTables implements TableMapper {
    @Override
    public boolean recognises(Header header) {
        return RobotTableKind.of(header).isPresent();
    }

    @Override
    public Model read(List<Table> tables, Model soFar, Problems problems) {
        RobotSections sections = new RobotSections();
        RobotMaterials materials = new RobotMaterials();
        RobotBars bars = new RobotBars(sections, materials);
        RobotCases cases = new RobotCases();
        RobotForces rows = new RobotForces();
        Map<RobotTableKind, List<Table>> byKind = tables.stream()
                .collect(Collectors.groupingBy(
                        table -> RobotTableKind.of(table.header()).orElseThrow()));
        BiConsumer<RobotTableKind, Consumer<Table>> each =
                (kind, reader) -> Table.readEach(byKind.getOrDefault(kind, List.of()), problems, reader);
        each.accept(RobotTableKind.NODES, table -> bars.readNodes(table, problems));
        each.accept(RobotTableKind.SECTIONS, table -> sections.read(table, problems));
        each.accept(RobotTableKind.MATERIALS, table -> materials.read(table, problems));
        each.accept(RobotTableKind.BARS, table -> bars.readBars(table, problems));
        each.accept(RobotTableKind.CASES, table -> cases.readCases(table, problems));
        each.accept(RobotTableKind.COMBINATIONS, table -> cases.readCombinations(table, problems));
        each.accept(RobotTableKind.FORCES, table -> new ForceTable(table, bars, cases, rows).read(problems));

        bars.forEachFault(rows::note);
        Map<String, ExportedForces> forces = rows.byBar(cases, bars.isPlaneFrame());
        Structure structure = bars.structure(cases);
        bars.stopIfNoneIsSound(problems);
        cases.modesLeftOut().ifPresent(problems::add);
        RobotLoads loads = new RobotLoads();
        each.accept(
                RobotTableKind.LOADS,
                table -> loads.read(
                        table, units(byKind.getOrDefault(RobotTableKind.FORCES, List.of())), forces.keySet()));
        Map<String, Map<String, Double>> definitions = cases.definitions();
        forces.replaceAll((bar, own) -> own.withLoads(loads.on(structure.bar(bar), structure, definitions)));
        if (TrussTables.isTruss(structure, forces)) {
            forces.replaceAll((bar, own) -> TrussTables.asTruss(own));
        }
        if (forces.keySet().stream().anyMatch(bar -> !rows.endsSeen(bar).isEmpty())) {
            problems.add(RobotNote.BAR_ENDS_BY_ORDER.note(
                    "Where no bar table gives a bar's nodes, the node of its first row was taken as its start."));
        }
        List<Bar> completed = structure.bars().values().stream()
                .map(bar -> completed(bar, structure, rows.endsSeen(bar.name()), forces.get(bar.name())))
                .map(bar -> loads.beyondFlange(bar).map(bar::noting).orElse(bar))
                .toList();
        return ModelJoiner.joined(
                cases.hasHighSnow() ? soFar.withSettings(soFar.settings().with(Combinations.HIGH_SNOW, true)) : soFar,
                structure.withBars(completed),
                new LinkedHashMap<>(forces),
                tables.get(0).place(),
                problems);
    }

    @Override
    public Optional<Function<Row, Optional<String>>> barOfRow(Table table) {
        RobotTableKind kind = RobotTableKind.of(table.header()).orElseThrow();
        if (kind == RobotTableKind.FORCES) {
            KeyColumns keys = new KeyColumns(table.header());
            return Optional.of(row -> keys.read(row).map(ForceKey::bar));
        }
        TableColumn bar = kind == RobotTableKind.BARS ? HeaderWord.BAR.of(table.header()) : TableColumn.ABSENT;
        return bar.present() ? Optional.of(row -> RobotBars.numbered(table, row, bar)) : Optional.empty();
    }

    /** The Table edition tab prints no units. They are the project's, which the force table shows. */
    private static LoadText.Units units(List<Table> forceTables) {
        return forceTables.stream()
                .map(Table::header)
                .flatMap(header -> UnitKind.FORCE.size(header.find("fz").unit()).stream()
                        .flatMap(force -> UnitKind.MOMENT.size(header.find("my").unit()).stream()
                                .map(moment -> new LoadText.Units(force, moment / force))))
                .findFirst()
                .orElse(new LoadText.Units(1e3, 1e3));
    }

    /** Adds what only the force table tells of a bar: its nodes, and whether its forces fit any length. */
    private static Bar completed(Bar bar, Structure structure, List<String> endsSeen, @Nullable ExportedForces forces) {
        Bar joined = endsSeen.size() == 2
                ? bar.withEnds(Bar.End.rigid(endsSeen.get(0)), Bar.End.rigid(endsSeen.get(1)))
                : bar;
        if (forces == null || structure.length(joined) > 0) {
            return joined;
        }
        return forces.disagreementAtAnyLength().map(joined::noting).orElse(joined);
    }
}
