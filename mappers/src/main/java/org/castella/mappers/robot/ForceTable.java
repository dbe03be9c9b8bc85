package org.castella.mappers.robot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.InternalForces;
import org.castella.mappers.robot.common.RobotNote;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.Table;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.table.TableNote;
import org.castella.mappers.table.forces.ForceColumns;
import org.castella.mappers.table.forces.ForceRows;

/** Reads the rows of one of Robot's force tables. */
final class ForceTable {
    /** Robot's FX is positive in compression, its MX acts on the start face, and its MZ stretches the +y side. */
    private static final List<ForceColumns.Name> NAMES = List.of(
            ForceColumns.Name.of("FX", -1),
            ForceColumns.Name.of("FY", 1),
            ForceColumns.Name.of("FZ", 1),
            ForceColumns.Name.of("MX", -1),
            ForceColumns.Name.of("MY", 1),
            ForceColumns.Name.of("MZ", -1));
    /** In mm: the two sides of a jump are moved this far, which keeps them in order. */
    private static final double NUDGE = 1e-3;

    private static final int ROWS_SAMPLED = 50;
    private static final int MOST_DIVISIONS = 20;

    private final Table table;
    private final RobotBars bars;
    private final RobotCases cases;
    private final RobotForces forces;
    private final KeyColumns keys;
    private final ForceColumns columns;
    private final List<TableColumn> valueColumns;
    private final BiConsumer<String, Row> barData;
    /** Whether the table is Robot's envelope tab, whose rows are the extremes of whole bars. */
    private final boolean extremes;

    private final boolean plane;
    private final List<Row> skipped = new ArrayList<>();

    ForceTable(Table table, RobotBars bars, RobotCases cases, RobotForces forces) {
        this.table = table;
        this.bars = bars;
        this.cases = cases;
        this.forces = forces;
        keys = new KeyColumns(table.header());
        columns = new ForceColumns(table.header(), NAMES, "", "");
        valueColumns = columns.present();
        barData = bars.dataReader(table.header());
        extremes = IntStream.range(table.firstRow(), Math.min(table.endRow(), table.firstRow() + ROWS_SAMPLED))
                .anyMatch(row -> valueColumns.stream()
                        .anyMatch(column -> isMarked(table.sheet().text(row, column.index()))));
        plane = !columns.has(Component.VY)
                && !columns.has(Component.MX)
                && !columns.has(Component.MZ)
                && bars.mayBePlaneFrame();
    }

    void read(Problems problems) {
        Map<Integer, ForceKey> recovered = DatedKeys.of(table, keys.first(), bars, cases, problems);
        boolean modes = keys.hasModes();
        table.forEachRow(problems, row -> {
            Optional<ForceKey> key =
                    recovered.containsKey(row.index()) ? Optional.of(recovered.get(row.index())) : keys.read(row);
            if (key.isPresent()) {
                if (!cases.leavesOut(key.get().loadCase(), modes)) {
                    bars.guard(key.get().bar(), () -> read(row, key.get()));
                }
            } else if (row.shown(keys.first()).matches("\\d.*/.*|\\d+/?")) {
                throw row.error(keys.first(), "is not a key such as \"1/ 2/5/ 3 (C)\" (bar, node or point, case)");
            } else if (!table.isCaption(row)) {
                skipped.add(row);
            }
        });
        if (!skipped.isEmpty()) {
            problems.add(TableNote.ROWS_SKIPPED
                    .note("Rows of the force table that name no bar were not read: " + skipped.size()
                            + ", of which this is the first.")
                    .at(skipped.get(0).place()));
        }
    }

    private void read(Row row, ForceKey key) {
        barData.accept(key.bar(), row);
        InternalForces values = extremes ? columns.read(column -> unmarked(row, column)) : columns.read(row);
        if (plane && Math.abs(Math.sin(bars.gamma(key.bar()) / 2)) > 1e-6) {
            values = turned(values, key.bar());
        }
        RobotCases.ResultCase meaning = cases.meaning(key.loadCase());
        ForceRows.Point point = point(row, key);
        if (extremes) {
            forces.addExtreme(
                    key.bar(),
                    meaning,
                    values,
                    key.position() instanceof ForceKey.Share share ? share.points() : 2,
                    columns);
        } else {
            boolean repeats = !meaning.side().isEmpty()
                    || (key.position() instanceof ForceKey.Distance distance && !distance.bare());
            forces.add(
                    row,
                    columns,
                    key.bar(),
                    meaning,
                    point,
                    values,
                    repeats ? ForceRows.Repeats.ANY : ForceRows.Repeats.ONE_ROW);
        }
    }

    private ForceRows.Point point(Row row, ForceKey key) {
        if (key.position() instanceof ForceKey.Share share) {
            return new ForceRows.Point(share.share(), 0);
        }
        if (key.position() instanceof ForceKey.Node node) {
            return new ForceRows.Point(shareOf(node, key.bar(), row), 0);
        }
        ForceKey.Distance distance = (ForceKey.Distance) key.position();
        if (!distance.bare() || !keys.point().unit().isEmpty()) {
            return ForceRows.Point.at(Math.max(
                    0, distance.value() * forces.distanceUnit(keys.point(), table.header()) + NUDGE * distance.side()));
        }
        if (distance.value() > 1) {
            throw row.error(keys.point(), "has a point beyond 1, and the header gives no unit for a distance");
        }
        return new ForceRows.Point(unrounded(distance.value()), NUDGE * distance.side());
    }

    private double shareOf(ForceKey.Node node, String bar, Row row) {
        List<String> ends = bars.ends(bar);
        if (ends.isEmpty()) {
            return node.end()
                    .orElseGet(() -> forces.endByOrder(bar, node.name())
                            .orElseThrow(() -> row.error(
                                    keys.point(),
                                    "is at a third node of bar " + bar + "; export the bar and node tables too")));
        }
        int end = ends.indexOf(node.name());
        if (end >= 0 && node.end().orElse(end) == end) {
            return end;
        }
        return bars.shareAt(bar, node.name())
                .orElseThrow(() -> row.error(
                        keys.point(),
                        "is at node " + node.name() + ", but the bar table has bar " + bar + " from node " + ends.get(0)
                                + " to " + ends.get(1)));
    }

    /** The fraction that a share stands for: 0.33 is a third, printed to two decimals. */
    private static double unrounded(double share) {
        boolean twoDecimals = Math.abs(100 * share - Math.rint(100 * share)) < 1e-9;
        if (!twoDecimals || Math.round(100 * share) % 5 == 0) {
            return share;
        }
        for (int parts = 1; parts <= MOST_DIVISIONS; parts++) {
            double exact = Math.rint(share * parts) / parts;
            if (Math.abs(exact - share) <= 0.005 + 1e-9) {
                return exact;
            }
        }
        return share;
    }

    /** A plane frame's forces refer to the axes that the bar would have with no gamma angle. */
    private InternalForces turned(InternalForces f, String bar) {
        double gamma = bars.gamma(bar);
        forces.note(
                bar,
                RobotNote.PLANE_FRAME_GAMMA.note(
                        "The table is that of a plane frame, whose forces ignore gamma; those of bar " + bar
                                + " were turned by " + Unit.DEGREES.text(gamma) + "."));
        double cos = Math.rint(Math.cos(gamma) * 1e12) / 1e12;
        double sin = Math.rint(Math.sin(gamma) * 1e12) / 1e12;
        return new InternalForces(f.n(), sin * f.vz(), cos * f.vz(), 0, cos * f.my(), sin * f.my());
    }

    /** The envelope tab marks each row's governing value. */
    private static boolean isMarked(String text) {
        return text.endsWith(">>") || text.endsWith("<<");
    }

    private static double unmarked(Row row, TableColumn column) {
        String text = row.shown(column);
        double value = isMarked(text)
                ? row.sheet().number(text.substring(0, text.length() - 2).strip(), column.index())
                : Double.NaN;
        return Double.isNaN(value) ? row.number(column) : value;
    }
}
