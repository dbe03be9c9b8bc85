package org.castella.exchange.xlsx;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.castella.exchange.xlsx.content.SheetCell;
import org.castella.exchange.xlsx.content.SheetColumn;
import org.castella.exchange.xlsx.content.Tone;
import org.castella.exchange.xlsx.parts.XmlElement;
import org.castella.exchange.xlsx.parts.XmlOut;

/** Writes the cells of one column. Text is written inline, which leaves a workbook's shared strings alone. */
final class CellXml {
    /** Given in place of a column's index, it leaves the cells without addresses: each then follows the one before. */
    static final int IN_ORDER = -1;

    private static final byte[] QUOTE = {'"'};
    private static final int HIDDEN_DECIMALS = 4;
    private static final int MOST_REMEMBERED = 4096;

    private final SheetColumn column;
    private final StylesXml styles;
    private final String prefix;
    private final boolean addressed;
    private final byte[] start;
    private final byte[] numberEnd;
    private final Map<Tone, byte[]> numberStarts = new EnumMap<>(Tone.class);
    private final Map<SheetCell, byte[]> texts = new HashMap<>();

    CellXml(SheetColumn column, int index, StylesXml styles, String prefix) {
        this.column = column;
        this.styles = styles;
        this.prefix = prefix;
        addressed = index != IN_ORDER;
        start = markup(addressed ? "<c r=\"" + CellAddress.letters(index) : "<c");
        numberEnd = markup("</v></c>");
    }

    void write(XmlOut out, int row, SheetCell cell) {
        open(out, row);
        if (cell instanceof SheetCell.Figure figure) {
            out.raw(numberStart(figure));
            boolean fixed = column.kind() != SheetColumn.Kind.GENERAL && !column.isText();
            if (fixed || figure.value() == Math.rint(figure.value())) {
                out.number(figure.value(), column.decimals() + figure.moreDecimals() + HIDDEN_DECIMALS);
            } else {
                out.raw(Double.toString(figure.value()));
            }
            out.raw(numberEnd);
        } else {
            if (texts.size() > MOST_REMEMBERED) {
                texts.clear();
            }
            out.raw(texts.computeIfAbsent(
                    cell, key -> textMarkup(((SheetCell.Text) key).text(), CellLook.of(column, key))));
        }
    }

    void write(XmlOut out, int row, String text, CellLook style) {
        open(out, row).raw(textMarkup(text, style));
    }

    void writeHeader(XmlOut out, int row) {
        write(out, row, column.header(), CellLook.header(column));
    }

    private XmlOut open(XmlOut out, int row) {
        return addressed ? out.raw(start).number(row + 1, 0).raw(QUOTE) : out.raw(start);
    }

    private byte[] numberStart(SheetCell.Figure figure) {
        return figure.moreDecimals() == 0
                ? numberStarts.computeIfAbsent(figure.tone(), tone -> numberMarkup(figure))
                : numberMarkup(figure);
    }

    private byte[] numberMarkup(SheetCell.Figure figure) {
        return markup(" s=\"" + styles.index(CellLook.of(column, figure)) + "\"><v>");
    }

    private byte[] textMarkup(String text, CellLook style) {
        String space = text.equals(text.strip()) ? "" : " xml:space=\"preserve\"";
        return markup(" s=\"" + styles.index(style)
                + (text.isEmpty()
                        ? "\"/>"
                        : "\" t=\"inlineStr\"><is><t" + space + ">" + XmlOut.escaped(text) + "</t></is></c>"));
    }

    private byte[] markup(String plain) {
        return XmlOut.bytes(XmlElement.prefixed(prefix, plain));
    }
}
