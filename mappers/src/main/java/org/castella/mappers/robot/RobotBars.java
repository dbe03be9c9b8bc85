package org.castella.mappers.robot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.robot.common.RobotNote;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.RowFaults;
import org.castella.mappers.table.Table;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.table.UnitKind;
import org.castella.mappers.words.WordList;

/** Reads Robot's tables of nodes and bars, and the bar data that users add to a force table. */
final class RobotBars {
    private static final WordList WORDS = WordList.of("robot-cells");
    private static final Pattern FIXED_LABEL = WORDS.pattern("FIXED_SUPPORT");
    private static final Pattern PINNED_LABEL = WORDS.pattern("PINNED_SUPPORT");
    private static final Pattern HARMLESS_COLUMN = WORDS.pattern("HARMLESS_BAR_COLUMN");

    private static final Pattern SUPPORT = Pattern.compile("(?i)[xf]{6}|[xf]{3}");
    /** Coordinates and lengths are printed to the centimetre. */
    private static final double LENGTH_ROUNDING = 25;

    private final Map<String, Vector3> nodes = new LinkedHashMap<>();
    private final Map<String, Fixity> supports = new LinkedHashMap<>();
    private final Set<String> names = new LinkedHashSet<>();
    private final Map<String, List<String>> ends = new HashMap<>();
    private final Map<String, String> sectionNames = new HashMap<>();
    private final Map<String, String> materialNames = new HashMap<>();
    private final Map<String, Double> lengths = new HashMap<>();
    private final Map<String, Double> gammas = new HashMap<>();
    private Structure.Plane plane = Structure.Plane.SPACE;
    private final Map<String, Note> haunches = new HashMap<>();
    private final RowFaults faults = new RowFaults();
    private final RowFaults nodeFaults = new RowFaults();
    private final RobotSections sections;
    private final RobotMaterials materials;

    RobotBars(RobotSections sections, RobotMaterials materials) {
        this.sections = sections;
        this.materials = materials;
    }

    /** Reads a row of the bar. If that fails, the bar is incomplete and the other bars are still read. */
    void guard(String bar, Runnable reading) {
        names.add(bar);
        faults.guard(bar, reading);
    }

    /**
     * Hands over the notes that keep a bar from passing. They go with its forces, since another input may give the bar
     * itself.
     */
    void forEachFault(BiConsumer<String, Note> taker) {
        faults.names().forEach(bar -> faults.of(bar).ifPresent(note -> taker.accept(bar, note)));
        haunches.forEach(taker);
    }

    void stopIfNoneIsSound(Problems problems) {
        faults.stopIfAllOf(names, problems);
    }

    /** The number of the row's bar or node; empty for a title, or the row for new entries that ends a table. */
    static Optional<String> numbered(Table table, Row row, TableColumn column) {
        return row.shown(column).equals("*") || (table.isCaption(row) && ForceKey.whole(row.shown(column)) < 0)
                ? Optional.empty()
                : Optional.of(number(row, column));
    }

    void readNodes(Table table, Problems problems) {
        Header header = table.header();
        TableColumn name = HeaderWord.NODE.of(header);
        TableColumn code = HeaderWord.SUPPORT_CODE.of(header);
        TableColumn label = HeaderWord.SUPPORT.of(header);
        Map<String, String> labels = new LinkedHashMap<>();
        List<TableColumn> axes = Stream.of("x", "y", "z").map(header::find).toList();
        double[] units = axes.stream()
                .mapToDouble(axis -> UnitKind.LENGTH.of(axis, header))
                .toArray();
        plane = !header.has("y") ? Structure.Plane.XZ : plane;
        table.forEachRow(
                problems,
                row -> numbered(table, row, name)
                        .ifPresent(node -> nodeFaults.guard(node, () -> {
                            double[] at = IntStream.range(0, 3)
                                    .mapToDouble(
                                            i -> axes.get(i).present() ? units[i] * row.number(axes.get(i)) + 0.0 : 0)
                                    .toArray();
                            row.putOnce(nodes, "Node", node, new Vector3(at[0], at[1], at[2]));
                            String held = TableColumn.keyOf(row.shown(code));
                            if (SUPPORT.matcher(held).matches()) {
                                supports.put(node, codedSupport(held));
                            } else if (!row.shown(label).isBlank() || !held.isEmpty()) {
                                labels.put(
                                        node, row.shown(label).isBlank() ? held : TableColumn.keyOf(row.shown(label)));
                            }
                        })));
        labels.forEach((node, text) -> supports.put(node, labelledSupport(text)));
    }

    /** The code has an x for each fixed direction and an f for each free one. A plane frame's gives only UX, UZ and RY. */
    private static Fixity codedSupport(String code) {
        String six = code.length() == 6 ? code : code.charAt(0) + "x" + code.charAt(1) + "x" + code.charAt(2) + "x";
        return Fixity.of(
                six.chars().mapToDouble(c -> c == 'x' ? Fixity.RIGID : 0).toArray());
    }

    /** Only Robot's own labels tell the directions. Under any other label, the forces must show them. */
    private static Fixity labelledSupport(String label) {
        if (FIXED_LABEL.matcher(label).matches()) {
            return Fixity.FIXED;
        }
        return PINNED_LABEL.matcher(label).matches() ? Fixity.PINNED : Fixity.UNKNOWN;
    }

    void readBars(Table table, Problems problems) {
        Header header = table.header();
        TableColumn name = HeaderWord.BAR.of(header);
        TableColumn start = HeaderWord.node(header, '1');
        TableColumn end = HeaderWord.node(header, '2');
        if (start.present() && !end.present()) {
            throw header.error("The table has \"" + start.label() + "\" but no second node.");
        }
        BiConsumer<String, Row> data = dataReader(header);
        table.forEachRow(
                problems,
                row -> numbered(table, row, name)
                        .ifPresent(bar -> guard(bar, () -> {
                            if (start.present()) {
                                row.putOnce(ends, "Bar", bar, List.of(number(row, start), number(row, end)));
                            }
                            data.accept(bar, row);
                        })));
        List<String> unread = header.columns().stream()
                .filter(column -> !isKnown(column.key()) && !isBracket(column))
                .map(TableColumn::label)
                .toList();
        if (!unread.isEmpty()) {
            problems.add(RobotNote.BAR_COLUMNS_NOT_READ
                    .note("These columns were not read: " + Spelling.listed(unread) + ".")
                    .at(table.place()));
        }
    }

    /** Takes a bar's section, material, length and gamma from whichever of those columns the table has. */
    BiConsumer<String, Row> dataReader(Header header) {
        TableColumn section =
                HeaderWord.SECTION.in(header) ? HeaderWord.SECTION.of(header) : HeaderWord.SECTION_NAME.of(header);
        TableColumn label = section.present() ? TableColumn.ABSENT : HeaderWord.NAME.of(header);
        TableColumn material = HeaderWord.MATERIAL.of(header);
        TableColumn length = HeaderWord.LENGTH.of(header);
        TableColumn gamma = HeaderWord.GAMMA.of(header);
        double lengthUnit = UnitKind.LENGTH.of(length, header);
        double angleUnit = UnitKind.ANGLE.of(gamma, header, "deg");
        BiConsumer<String, Row> sectionValues = sections.appendedReader(header);
        List<TableColumn> brackets =
                header.columns().stream().filter(RobotBars::isBracket).toList();
        return (bar, row) -> {
            for (TableColumn bracket : brackets) {
                if (!BlankCells.isBlank(row, bracket)) {
                    haunches.putIfAbsent(
                            bar,
                            RobotNote.BAR_PROPERTY_NOT_READ
                                    .note("It has the bracket \"" + row.shown(bracket)
                                            + "\". Haunches are not checked.")
                                    .at(row.place(bracket)));
                }
            }
            if (!row.isEmpty(section)) {
                row.putOnce(sectionNames, "The section of bar", bar, row.text(section));
                sectionValues.accept(row.text(section), row);
            }
            if (!row.isEmpty(label)) {
                sections.suggest(bar, row.shown(label));
            }
            if (!row.isEmpty(material)) {
                row.putOnce(materialNames, "The material of bar", bar, row.text(material));
            }
            if (!row.isEmpty(gamma)) {
                row.putOnce(gammas, "The gamma angle of bar", bar, angleUnit * row.number(gamma) + 0.0);
            }
            if (!row.isEmpty(length)) {
                if (row.number(length) <= 0) {
                    throw row.error(length, "is not above zero");
                }
                row.putOnce(lengths, "The length of bar", bar, Math.rint(1e6 * lengthUnit * row.number(length)) / 1e6);
            }
        };
    }

    /** The bar's two nodes; empty unless the bar table gives them. */
    List<String> ends(String bar) {
        return ends.getOrDefault(bar, List.of());
    }

    /** The share of the bar's length at which the node lies, if it is on the bar. */
    OptionalDouble shareAt(String bar, String node) {
        List<Vector3> at = Stream.concat(ends(bar).stream(), Stream.of(node))
                .map(nodes::get)
                .filter(Objects::nonNull)
                .toList();
        if (at.size() < 3) {
            return OptionalDouble.empty();
        }
        Line line = new Line(at.get(0), at.get(1));
        double share = line.along(at.get(2)) / line.length();
        return share > 0 && share < 1 && line.distanceTo(at.get(2)) < LENGTH_ROUNDING
                ? OptionalDouble.of(share)
                : OptionalDouble.empty();
    }

    /** 0 for the bar's start, 1 for its end. */
    OptionalInt endAt(String bar, String node) {
        return ends(bar).contains(node) ? OptionalInt.of(ends(bar).indexOf(node)) : OptionalInt.empty();
    }

    double gamma(String bar) {
        return gammas.getOrDefault(bar, 0.0);
    }

    boolean isPlaneFrame() {
        return plane == Structure.Plane.XZ;
    }

    boolean mayBePlaneFrame() {
        return nodes.values().stream().mapToDouble(Vector3::y).distinct().count() <= 1;
    }

    Structure structure(RobotCases cases) {
        List<Bar> bars = new ArrayList<>();
        for (String name : names) {
            List<String> joined = ends.getOrDefault(name, List.of("", ""));
            String label = sectionNames.getOrDefault(name, sections.listedFor(name));
            double length = lengths.getOrDefault(name, 0.0);
            String material = materialNames.getOrDefault(name, "");
            List<Note> notes = Stream.of(
                            faults.of(name).stream(),
                            joined.stream().flatMap(node -> nodeFaults.of(node).stream()),
                            materials.fault(material).stream(),
                            Stream.ofNullable(haunches.get(name)),
                            lengthDoubt(name, joined, length).stream(),
                            sections.notes(label).stream())
                    .<Note>flatMap(some -> some)
                    .toList();
            bars.add(new Bar(
                            name,
                            Bar.End.rigid(joined.get(0)),
                            Bar.End.rigid(joined.get(1)),
                            sections.section(label),
                            materials.material(material),
                            gamma(name),
                            length,
                            List.of(),
                            notes)
                    .labelled(label, material));
        }
        return new Structure(
                plane, nodes, Structure.byName(bars), supports, cases.loadCases(), List.of(), cases.combinations());
    }

    /** A table may have one such column for each end. */
    private static boolean isBracket(TableColumn column) {
        return Pattern.compile("\\P{L}+")
                .splitAsStream(column.label())
                .anyMatch(word -> HeaderWord.BRACKETS.is(TableColumn.keyOf(word)));
    }

    private static boolean isKnown(String key) {
        String word = key.replaceFirst("[12]$", "");
        return HARMLESS_COLUMN.matcher(key).matches()
                || Arrays.stream(HeaderWord.values()).anyMatch(known -> known.is(word));
    }

    private Optional<Note> lengthDoubt(String bar, List<String> joined, double stated) {
        Vector3 from = nodes.get(joined.get(0));
        Vector3 to = nodes.get(joined.get(1));
        double apart = from == null || to == null ? stated : to.minus(from).length();
        return stated == 0 || Math.abs(apart - stated) <= LENGTH_ROUNDING
                ? Optional.empty()
                : Optional.of(RobotNote.LENGTHS_DIFFER.note("Bar " + bar + " is listed as " + Unit.MM.text(stated)
                        + " long, but its nodes are " + Unit.MM.text(apart) + " apart; the nodes were followed."));
    }

    private static String number(Row row, TableColumn column) {
        double value = row.number(column);
        if (value != (int) value || value < 0) {
            throw row.error(column, "is not a whole number");
        }
        return Integer.toString((int) value);
    }
}
