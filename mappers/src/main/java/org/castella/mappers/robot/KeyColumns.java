package org.castella.mappers.robot;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.TableColumn;

/** Where a force table has its keys: in one column, its parts in any order, or in a column for each part. */
final class KeyColumns {
    private static final Pattern SLASH = Pattern.compile("(?<!\\+)/\\s+");
    private static final List<Integer> USUAL_ORDER = List.of(0, 1, 2);

    private final List<TableColumn> columns;
    /** Where the bar, the point and the case stand among the parts of one cell. */
    private final List<Integer> order;

    private final boolean withMode;

    KeyColumns(Header header) {
        Optional<TableColumn> combined = combined(header);
        List<String> parts = combined.map(KeyColumns::parts).orElse(List.of());
        columns = combined.map(List::of)
                .orElseGet(() -> List.of(
                        HeaderWord.BAR.of(header),
                        HeaderWord.POINT.in(header) ? HeaderWord.POINT.of(header) : HeaderWord.NODE.of(header),
                        HeaderWord.CASE.of(header)));
        List<Integer> named = List.of(
                indexOf(parts, HeaderWord.BAR),
                Math.max(indexOf(parts, HeaderWord.NODE), indexOf(parts, HeaderWord.POINT)),
                indexOf(parts, HeaderWord.CASE));
        order = named.contains(-1) ? USUAL_ORDER : named;
        withMode = parts.size() > 3;
    }

    static boolean areIn(Header header) {
        return combined(header).isPresent()
                || (HeaderWord.BAR.in(header)
                        && HeaderWord.CASE.in(header)
                        && (HeaderWord.POINT.in(header) || HeaderWord.NODE.in(header))
                        && header.has("fx", "fz"));
    }

    /** The keys of the words between its label's slashes. */
    static List<String> parts(TableColumn column) {
        return Arrays.stream(column.label().replaceAll("[(\\[].*?[)\\]]", "").split("/", -1))
                .map(TableColumn::keyOf)
                .toList();
    }

    /** Whether the key's last part is a mode of vibration or of buckling. */
    boolean hasModes() {
        return columns.size() == 1 && indexOf(parts(first()), HeaderWord.MODE) >= 0;
    }

    TableColumn first() {
        return columns.get(0);
    }
    /** The column whose header gives the unit of distances. */
    TableColumn point() {
        return columns.get(columns.size() / 2);
    }

    Optional<ForceKey> read(Row row) {
        if (columns.size() > 1) {
            return ForceKey.parse(columns.stream().map(row::text).collect(Collectors.joining("/ ")), false);
        }
        String text = row.text(first());
        if (order.equals(USUAL_ORDER)) {
            return ForceKey.parse(text, withMode);
        }
        String[] parts = SLASH.split(text, -1);
        return parts.length != 3 || order.contains(3)
                ? Optional.empty()
                : ForceKey.parse(order.stream().map(i -> parts[i]).collect(Collectors.joining("/ ")), false);
    }

    /** The column that holds the whole key, such as "Bar/Node/Case". */
    private static Optional<TableColumn> combined(Header header) {
        return header.columns().stream()
                .filter(column -> column.label().indexOf('/') != column.label().lastIndexOf('/'))
                .filter(column -> {
                    List<String> parts = parts(column);
                    return parts.size() >= 3
                            && parts.stream().allMatch(part -> !part.isEmpty() && Character.isLetter(part.charAt(0)))
                            && (indexOf(parts, HeaderWord.BAR) >= 0
                                    || (!HeaderWord.NODE.is(parts.get(0)) && header.has("fx", "fz")));
                })
                .findFirst();
    }

    private static int indexOf(List<String> parts, HeaderWord word) {
        return IntStream.range(0, parts.size())
                .filter(i -> word.is(parts.get(i)))
                .findFirst()
                .orElse(-1);
    }
}
