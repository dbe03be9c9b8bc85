package org.castella.mappers.submodel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.exchange.xlsx.content.SheetCell;
import org.castella.exchange.xlsx.content.SheetColumn;
import org.castella.exchange.xlsx.content.TableSheet;

/** A sheet that is filled row by row. A column is formatted for numbers if any of its cells holds one. */
public final class SheetDraft {
    private final String name;
    private final List<String> headers;
    private final List<List<SheetCell>> rows = new ArrayList<>();

    /** The headers are parted by "|". */
    public SheetDraft(String name, String headers) {
        this.name = name;
        this.headers = List.of(headers.split("\\|", -1));
    }

    /** Each value is a number, a text, or a list of those that fills several cells. */
    public void add(Object... values) {
        rows.add(Arrays.stream(values).flatMap(SheetDraft::cells).toList());
    }

    int size() {
        return rows.size();
    }

    public TableSheet sheet() {
        return TableSheet.of(
                name,
                IntStream.range(0, headers.size())
                        .mapToObj(i ->
                                rows.stream().anyMatch(row -> i < row.size() && row.get(i) instanceof SheetCell.Figure)
                                        ? SheetColumn.number(headers.get(i))
                                        : SheetColumn.text(headers.get(i)))
                        .toList(),
                rows);
    }

    static List<TableSheet> filled(SheetDraft... drafts) {
        return Arrays.stream(drafts)
                .filter(draft -> draft.size() > 0)
                .map(SheetDraft::sheet)
                .toList();
    }

    private static Stream<SheetCell> cells(Object value) {
        if (value instanceof List<?> several) {
            return several.stream().flatMap(SheetDraft::cells);
        }
        if (!(value instanceof Number number)) {
            return Stream.of(SheetCell.of(value.toString()));
        }
        double figure = number.doubleValue();
        return Stream.of(SheetCell.of(
                !Double.isFinite(figure)
                        ? figure
                        : Math.abs(figure) < 1e-13 ? 0 : new BigDecimal(figure, new MathContext(13)).doubleValue()));
    }
}
