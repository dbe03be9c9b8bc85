package org.castella.mappers.robot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.castella.engine.base.note.Problems;
import org.castella.mappers.robot.common.RobotNote;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.Table;
import org.castella.mappers.table.TableColumn;

/**
 * Recovers keys that a spreadsheet took for dates: {@code 1/ 2/ 3} becomes 1 February or 2 January 2003, or a day in
 * 2001. An order of day, month and year is accepted only if it alone puts every such row at an end of its bar.
 */
final class DatedKeys {
    private static final Pattern YEAR_FIRST =
            Pattern.compile("((?:19|20)\\d\\d)[-/.](\\d\\d)[-/.](\\d\\d)(?:[ T]0?0:00.*)?");
    private static final Pattern YEAR_LAST =
            Pattern.compile("(\\d\\d?)[-/.](\\d\\d?)[-/.]((?:19|20)\\d\\d)(?: 0?0:00.*)?");
    /** Where bar, node and case are among day, month and year. */
    private static final List<List<Integer>> ORDERS = List.of(List.of(0, 1, 2), List.of(1, 0, 2), List.of(2, 1, 0));

    private DatedKeys() {}

    /** By the row's index. Rows that cannot be recovered are an error. */
    static Map<Integer, ForceKey> of(
            Table table, TableColumn column, RobotBars bars, RobotCases cases, Problems problems) {
        Map<Integer, List<Integer>> dates = new TreeMap<>();
        for (int i = table.firstRow(); i < table.endRow(); i++) {
            String text = table.sheet().text(i, column.index());
            if (text.contains("/ ")) {
                continue;
            }
            Matcher first = YEAR_FIRST.matcher(text);
            Matcher last = YEAR_LAST.matcher(text);
            if (first.matches()) {
                dates.put(
                        i,
                        List.of(
                                ForceKey.whole(first.group(3)),
                                ForceKey.whole(first.group(2)),
                                ForceKey.whole(first.group(1)) % 100));
            } else if (last.matches() && !cases.lists(last.group(3))) {
                dates.put(
                        i,
                        List.of(
                                ForceKey.whole(last.group(1)),
                                ForceKey.whole(last.group(2)),
                                ForceKey.whole(last.group(3)) % 100));
            }
        }
        if (dates.isEmpty()) {
            return Map.of();
        }
        List<Map<Integer, ForceKey>> readings = ORDERS.stream()
                .map(order -> keys(dates, order))
                .filter(keys -> keys.values().stream()
                        .allMatch(key -> key.position() instanceof ForceKey.Node node
                                && bars.endAt(key.bar(), node.name()).isPresent()))
                .distinct()
                .toList();
        Row row = new Row(table.sheet(), dates.keySet().iterator().next());
        if (readings.size() != 1) {
            throw row.error(
                    column,
                    "is one of " + dates.size()
                            + " keys that a spreadsheet turned into dates, and the bar table does not tell what they were. Format the column as text before pasting");
        }
        problems.add(RobotNote.KEY_WAS_DATE
                .note("A spreadsheet turned " + dates.size()
                        + " keys into dates. They were recovered from the bar table.")
                .at(row.place(column)));
        return readings.get(0);
    }

    private static Map<Integer, ForceKey> keys(Map<Integer, List<Integer>> dates, List<Integer> order) {
        Map<Integer, ForceKey> keys = new HashMap<>();
        dates.forEach((row, date) -> keys.put(
                row,
                new ForceKey(
                        date.get(order.get(0)).toString(),
                        new ForceKey.Node(date.get(order.get(1)).toString(), OptionalInt.empty()),
                        date.get(order.get(2)).toString())));
        return keys;
    }
}
