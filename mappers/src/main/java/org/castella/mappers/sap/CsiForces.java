package org.castella.mappers.sap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.castella.engine.assembly.stations.ExportedCase;
import org.castella.engine.assembly.stations.ExportedForces;
import org.castella.engine.assembly.stations.Rounding;
import org.castella.engine.assembly.stations.StatedLoads;
import org.castella.engine.assembly.stations.Station;
import org.castella.engine.assembly.stations.Stations;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.forces.BarForces;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;
import org.castella.mappers.sap.export.CsiExport;
import org.castella.mappers.sap.export.CsiTable;
import org.castella.mappers.sap.export.Facts;
import org.castella.mappers.sap.export.FieldQuantity;
import org.castella.mappers.sap.export.SapNote;
import org.castella.mappers.sap.export.TableKind;
import org.castella.mappers.sap.frames.EndZones;
import org.castella.mappers.sap.frames.FrameEnds;
import org.castella.mappers.sap.loads.CombinationTree;
import org.castella.mappers.sap.loads.CsiCases;
import org.castella.mappers.sap.loads.CsiFrameLoads;
import org.castella.mappers.sap.loads.DesignCombinations;
import org.castella.mappers.sap.loads.UnexportedLoads;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.RowFaults;
import org.castella.mappers.table.Table;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.table.UnitKind;
import org.castella.mappers.table.forces.ForceColumns;
import org.castella.mappers.table.forces.ForceRows;

/** Reads the tables of frame forces, and turns them into the engine's axes and signs. */
final class CsiForces {
    /** Axis 2 is the engine's z and axis 3 its -y. M3 sags, M2 stretches the -3 side, and each shear is minus its moment's slope. */
    private static final List<ForceColumns.Name> NAMES = List.of(
            ForceColumns.Name.of("P", 1),
            ForceColumns.Name.of("V3", 1),
            ForceColumns.Name.of("V2", -1),
            ForceColumns.Name.of("T", 1),
            ForceColumns.Name.of("M3", 1),
            ForceColumns.Name.of("M2", -1));

    /** ETABS before version 18 has no fields for the step, and puts it after the case's name. */
    private static final Pattern STEP_IN_NAME = Pattern.compile("(?i)(.*\\S)\\s+(max|min|\\d+)");

    /** In N or Nmm: less is the solver's noise. */
    private static final double NOUGHT = 1;

    /** The rows of one case or combination: one step of it, or one side of its envelope. */
    private record Series(String name, String parent, CsiCases.Type type, String side) {
        String key() {
            return side.isEmpty() ? name : name + " (" + side + ")";
        }

        boolean isSimple() {
            return type == CsiCases.Type.LINEAR || type == CsiCases.Type.SPECTRUM;
        }
    }

    private record Fields(
            ForceColumns forces,
            TableColumn station,
            TableColumn output,
            TableColumn type,
            TableColumn stepType,
            TableColumn step) {}

    private final CsiExport export;
    private final CsiCases cases;
    private final ForceRows rows = new ForceRows();
    private final Map<CsiTable, Fields> fields = new HashMap<>();
    private final Map<String, CsiCases.Type> definedTypes = new HashMap<>();
    private final Map<String, Series> series = new LinkedHashMap<>();
    private final RowFaults faults = new RowFaults();

    CsiForces(CsiExport export, CsiCases cases, Problems problems) {
        this.export = export;
        this.cases = cases;
        for (CsiTable table : export.tables()) {
            if (table.kind == TableKind.FORCES) {
                Table.readEach(List.of(table.table), problems, unused -> fields.put(table, fields(table)));
            }
        }
        for (String frame : export.names(TableKind.FORCES)) {
            for (Facts.Line line : export.about(frame, TableKind.FORCES).lines()) {
                faults.guard(frame, () -> read(frame, line));
            }
        }
        faults.stopIfAllOf(export.names(TableKind.FORCES), problems);
    }

    Set<String> frames() {
        return rows.bars();
    }

    /** Why a row of the frame's forces could not be read. */
    Optional<Note> fault(String frame) {
        return faults.of(frame);
    }

    /** Whether the frame's stations lie on several elements. */
    boolean isMeshed(String frame) {
        return export.about(frame, TableKind.FORCES).lines().stream()
                        .map(line -> line.row().shown(line.column("frameelem", "element")))
                        .filter(element -> !element.isEmpty())
                        .distinct()
                        .limit(2)
                        .count()
                == 2;
    }

    /** The forces that are not zero all along the frame, but for rounding. */
    Set<Component> carried(String frame) {
        Set<Component> carried = EnumSet.noneOf(Component.class);
        for (Stations stations : rows.cases(frame).values()) {
            for (Station station : stations.along(stations.reach())) {
                Arrays.stream(Component.values())
                        .filter(component -> Math.abs(component.of(station.forces())) > NOUGHT)
                        .forEach(carried::add);
            }
        }
        return carried;
    }

    /** Where the frame's stations end. */
    double reach(String frame) {
        return rows.reach(frame);
    }

    List<LoadCase> simpleCases() {
        return series.values().stream()
                .filter(Series::isSimple)
                .map(one -> cases.loadCase(one.name, one.parent))
                .distinct()
                .toList();
    }

    /** Whether the results under a name come step by step, each under a name of its own. */
    boolean hasSteps(String name) {
        return series.values().stream().anyMatch(one -> one.parent.equals(name) && !one.name.equals(name));
    }

    /**
     * All the frames' forces under a simple case, for comparing two cases. Moments are divided by a lever of one metre.
     */
    double[] under(String name) {
        return frames().stream()
                .flatMap(frame -> Stream.ofNullable(rows.cases(frame).get(name)))
                .flatMap(stations -> stations.along(stations.reach()).stream())
                .map(Station::forces)
                .flatMapToDouble(forces -> DoubleStream.of(forces.n(), forces.my() / 1000, forces.mz() / 1000))
                .toArray();
    }

    private CombinationTree tree() {
        return new CombinationTree(
                export,
                cases,
                series.values().stream()
                        .filter(one -> one.isSimple() && !one.name.equals(one.parent))
                        .collect(Collectors.groupingBy(
                                Series::parent, Collectors.mapping(Series::name, Collectors.toList()))));
    }

    DesignCombinations combinations() {
        return new DesignCombinations(
                export,
                cases,
                tree(),
                parents(one -> !one.isSimple()),
                parents(one -> one.type == CsiCases.Type.NONLINEAR),
                parents(one -> one.type == CsiCases.Type.SPECTRUM));
    }

    UnexportedLoads gaps(DesignCombinations combinations) {
        return new UnexportedLoads(
                export,
                cases,
                tree(),
                combinations,
                parents(Series::isSimple),
                series.values().stream()
                        .filter(one -> one.type == CsiCases.Type.LINEAR && one.side.isEmpty())
                        .map(Series::name)
                        .collect(Collectors.toSet()));
    }

    private Set<String> parents(Predicate<Series> such) {
        return series.values().stream()
                .filter(such)
                .map(Series::parent)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The forces of each of these frames that has any, each with the notes on what the export leaves out. */
    Map<String, BarForces> along(Structure structure, DesignCombinations combinations, List<Note> gaps) {
        Rounding rounding = rows.rounding();
        CsiFrameLoads loads = new CsiFrameLoads(export, cases);
        Map<String, Map<String, Double>> definitions = structure.combinations().stream()
                .collect(Collectors.toMap(Combination::name, Combination::factors, (first, second) -> first));
        Map<String, BarForces> all = new LinkedHashMap<>();
        for (String frame : frames()) {
            List<Note> notes = new ArrayList<>(rows.missingColumns(frame));
            notes.addAll(combinations.notes());
            notes.addAll(gaps);
            List<ExportedCase> own = exported(frame, structure.length(structure.bar(frame)), combinations, notes);
            all.put(
                    frame,
                    ExportedForces.of(own, rounding, notes)
                            .withLoads(new StatedLoads(loads.on(structure.bar(frame), structure), definitions)));
        }
        return all;
    }

    private List<ExportedCase> exported(
            String frame, double length, DesignCombinations combinations, List<Note> notes) {
        EndZones zones = endZones(frame, notes);
        Map<String, Stations> stations = rows.cases(frame);
        Map<String, List<Series>> byName = stations.keySet().stream()
                .map(key -> Objects.requireNonNull(series.get(key)))
                .collect(Collectors.groupingBy(Series::name, LinkedHashMap::new, Collectors.toList()));
        List<ExportedCase> exported = new ArrayList<>();
        byName.forEach((name, sides) -> {
            Series first = sides.get(0);
            if (!first.isSimple() && combinations.isRedundant(name, byName.keySet())) {
                return;
            }
            List<List<Station>> lists = new ArrayList<>(sides.stream()
                    .map(side ->
                            Objects.requireNonNull(stations.get(side.key())).along(length))
                    .distinct()
                    .toList());
            boolean lone = sides.stream().filter(side -> !side.side.isEmpty()).count() == 1;
            if (first.type == CsiCases.Type.SPECTRUM) {
                lists.add(lists.get(0).stream()
                        .map(station ->
                                new Station(station.x(), station.forces().times(-1)))
                        .toList());
            } else if (lone) {
                notes.add(ForceRows.oneSideOnly(name));
            }
            // A nonlinear case that is saved at its last step has the same maxima and minima.
            boolean concurrent = lists.size() == 1 && !lone;
            Stations covered = new Stations();
            lists.forEach(list -> zones.covered(list, length, concurrent)
                    .forEach(station -> covered.addAt(station.x(), station.forces())));
            exported.add(new ExportedCase(
                    name,
                    first.isSimple() ? null : combinations.limitState(first.parent),
                    concurrent ? ExportedCase.Form.CONCURRENT : ExportedCase.Form.ENVELOPE,
                    covered));
        });
        return exported;
    }

    private EndZones endZones(String frame, List<Note> notes) {
        try {
            return new FrameEnds(export, frame).endZones();
        } catch (InputException refusal) {
            notes.add(SapNote.unreadable(refusal));
            return new EndZones(0, 0);
        }
    }

    private static Fields fields(CsiTable table) {
        Header header = table.header();
        TableColumn station = header.require("Station");
        UnitKind.LENGTH.of(station, header, table.usualUnit(FieldQuantity.LENGTH));
        return new Fields(
                new ForceColumns(
                        header, NAMES, table.usualUnit(FieldQuantity.FORCE), table.usualUnit(FieldQuantity.MOMENT)),
                station,
                header.require("OutputCase", "loadcasecombo"),
                header.find("casetype"),
                header.find("steptype"),
                header.find("stepnum", "stepnumber"));
    }

    private void read(String frame, Facts.Line line) {
        Fields own = fields.get(line.table());
        if (own == null) {
            return;
        }
        Row row = line.row();
        Series one = series(row, own);
        if (one.type == CsiCases.Type.MODES) {
            return;
        }
        if (!one.equals(series.computeIfAbsent(one.key(), unused -> one))) {
            throw row.error(own.output, "has another case type in an earlier row");
        }
        rows.add(
                row,
                own.forces,
                frame,
                one.key(),
                ForceRows.Point.at(line.table().size(own.station, FieldQuantity.LENGTH) * row.number(own.station)),
                own.forces.read(row),
                one.side.isEmpty() ? ForceRows.Repeats.JUMPS : ForceRows.Repeats.ANY);
    }

    private Series series(Row row, Fields own) {
        String parent = row.name(own.output);
        String stepType = row.text(own.stepType);
        String step = row.text(own.step);
        Matcher inName = STEP_IN_NAME.matcher(parent);
        if (!own.stepType.present() && defined(parent) == CsiCases.Type.UNKNOWN && inName.matches()) {
            boolean numbered = Character.isDigit(inName.group(2).charAt(0));
            if (!numbered || defined(inName.group(1)) != CsiCases.Type.UNKNOWN) {
                parent = inName.group(1);
                stepType = numbered ? "Step" : inName.group(2);
                step = numbered ? inName.group(2) : "";
            }
        }
        CsiCases.Type type =
                stepType.equalsIgnoreCase("Mode") ? CsiCases.Type.MODES : CsiCases.Type.of(row.text(own.type));
        type = type == CsiCases.Type.UNKNOWN || cases.isLinearSum(parent) ? defined(parent) : type;
        boolean envelope = stepType.equalsIgnoreCase("max") || stepType.equalsIgnoreCase("min");
        return new Series(
                envelope || stepType.isEmpty() ? parent : (parent + "/" + stepType + " " + step).strip(),
                parent,
                type == CsiCases.Type.UNKNOWN ? CsiCases.Type.COMBINATION : type,
                envelope ? stepType.toLowerCase(Locale.ROOT) : "");
    }

    /** Both programs call the modal case that they make themselves "Modal". */
    private CsiCases.Type defined(String name) {
        return definedTypes.computeIfAbsent(name, unused -> {
            CsiCases.Type type = cases.type(name);
            return type == CsiCases.Type.UNKNOWN && name.equalsIgnoreCase("Modal") ? CsiCases.Type.MODES : type;
        });
    }
}
