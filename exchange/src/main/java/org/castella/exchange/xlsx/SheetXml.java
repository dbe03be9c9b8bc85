package org.castella.exchange.xlsx;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.castella.exchange.xlsx.content.SheetCell;
import org.castella.exchange.xlsx.content.SheetColumn;
import org.castella.exchange.xlsx.content.TableSheet;
import org.castella.exchange.xlsx.content.Tone;
import org.castella.exchange.xlsx.parts.OoxmlDialect;
import org.castella.exchange.xlsx.parts.XmlOut;

/** Writes a worksheet part, row by row. */
final class SheetXml {
    private static final byte[] ROW_START = XmlOut.bytes("<row r=\"");
    private static final byte[] ROW_OPEN = XmlOut.bytes("\">");
    private static final byte[] ROW_END = XmlOut.bytes("</row>");
    /** Drop-down lists reach this far below the table. */
    private static final int SPARE_ROWS = 2000;

    /** A longer sheet's cells get no addresses. These are optional, and take most of the time to compress. */
    private static final int MOST_ADDRESSED = 5000;

    private static final int LONGEST_FOOTER = 100;

    private final SheetLayout layout;
    private final TableSheet sheet;
    private final StylesXml styles;
    private final XmlOut out;
    private int row;

    SheetXml(SheetLayout layout, StylesXml styles, XmlOut out) {
        this.layout = layout;
        this.sheet = layout.sheet();
        this.styles = styles;
        this.out = out;
    }

    /** If the sheet has a chart, its drawing must be the sheet's first relationship. */
    void write(OoxmlDialect dialect) {
        int count = sheet.columns().size();
        String last = CellAddress.of(layout.lastRow(), Math.max(0, count - 1));
        out.raw(XmlOut.DECLARATION + "<worksheet xmlns=\"" + dialect.spreadsheet() + "\" xmlns:r=\""
                + dialect.relationships() + "\"><sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr><dimension ref=\"A1:"
                + last + "\"/>");
        view();
        widths();
        rows();
        if (isFiltered(sheet)) {
            out.raw("<autoFilter ref=\"" + CellAddress.of(sheet.headerRow(), 0) + ":" + last + "\"/>");
        }
        colourScales();
        choices();
        printing();
        out.raw("<ignoredErrors><ignoredError sqref=\"A1:" + last + "\" numberStoredAsText=\"1\"/></ignoredErrors>");
        out.raw(sheet.chart() == null ? "</worksheet>" : "<drawing r:id=\"rId1\"/></worksheet>");
    }

    static boolean isFiltered(TableSheet sheet) {
        return sheet.chart() == null && !sheet.columns().isEmpty();
    }

    /** In a footer an ampersand starts a code. */
    private static String footer(TableSheet sheet) {
        String text = sheet.footer();
        return "&L&8 "
                + text.substring(0, Math.min(text.length(), LONGEST_FOOTER)).replace("&", "&&")
                + "&R&8 &A, page &P of &N";
    }

    private void view() {
        int frozen = sheet.headerRow() + 1;
        out.raw("<sheetViews><sheetView" + (sheet.heading().isEmpty() ? "" : " showGridLines=\"0\"")
                + " workbookViewId=\"0\">");
        if (isFiltered(sheet)) {
            out.raw("<pane xSplit=\"1\" ySplit=\"" + frozen + "\" topLeftCell=\"" + CellAddress.of(frozen, 1)
                    + "\" activePane=\"bottomRight\" state=\"frozen\"/>");
        }
        out.raw("</sheetView></sheetViews><sheetFormatPr defaultRowHeight=\"" + SheetLayout.ROW
                + "\" customHeight=\"1\"/>");
    }

    private void widths() {
        if (sheet.columns().isEmpty()) {
            return;
        }
        out.raw("<cols>");
        for (int i = 0; i < sheet.columns().size(); i++) {
            String typed = sheet.heading().isEmpty()
                    ? " style=\"" + styles.index(CellLook.of(sheet.columns().get(i), SheetCell.BLANK)) + "\""
                    : "";
            out.raw("<col min=\"" + (i + 1) + "\" max=\"" + (i + 1) + "\" width=\""
                    + layout.widths().get(i) + "\"" + typed + " customWidth=\"1\"/>");
        }
        out.raw("</cols>");
    }

    private void rows() {
        List<SheetColumn> columns = sheet.columns();
        CellXml[] cells = IntStream.range(0, columns.size())
                .mapToObj(i ->
                        new CellXml(columns.get(i), layout.count() > MOST_ADDRESSED ? CellXml.IN_ORDER : i, styles, ""))
                .toArray(CellXml[]::new);
        out.raw("<sheetData>");
        for (String line : sheet.heading()) {
            tallRow(row == 0 ? 24 : 18);
            new CellXml(SheetColumn.text(""), 0, styles, "")
                    .write(out, row, line, row == 0 ? CellLook.TITLE : CellLook.SUBTITLE);
            endRow();
        }
        tallRow(layout.headerHeight());
        for (CellXml cell : cells) {
            cell.writeHeader(out, row);
        }
        endRow();
        sheet.rows().get().forEachOrdered(values -> {
            int height = layout.height(values);
            if (height > SheetLayout.ROW) {
                tallRow(height);
            } else {
                out.raw(ROW_START).number(row + 1, 0).raw(ROW_OPEN);
            }
            for (int i = 0; i < cells.length; i++) {
                cells[i].write(out, row, i < values.size() ? values.get(i) : SheetCell.BLANK);
            }
            endRow();
        });
        out.raw("</sheetData>");
    }

    private void tallRow(int points) {
        out.raw("<row r=\"" + (row + 1) + "\" ht=\"" + points + "\" customHeight=\"1\">");
    }

    private void endRow() {
        out.raw(ROW_END);
        row++;
    }

    /** The scale has no green, which is kept for a verdict. */
    private void colourScales() {
        for (int i = 0; i < sheet.columns().size() && layout.count() > 0; i++) {
            if (sheet.columns().get(i).kind() == SheetColumn.Kind.RATIO) {
                String first = CellAddress.of(sheet.headerRow() + 1, i);
                out.raw(String.format(
                        Locale.ROOT,
                        """
                        <conditionalFormatting sqref="%1$s:%2$s">\
                        <cfRule type="expression" dxfId="%3$d" priority="%4$d" stopIfTrue="1">\
                        <formula>AND(ISNUMBER(%1$s),%1$s&gt;1)</formula></cfRule>\
                        <cfRule type="colorScale" priority="%5$d"><colorScale>\
                        <cfvo type="num" val="0"/><cfvo type="num" val="0.9"/><cfvo type="num" val="1.1"/>\
                        <color rgb="FFFFFFFF"/><color rgb="FFFBDF9C"/><color rgb="FFF7B4AD"/>\
                        </colorScale></cfRule></conditionalFormatting>""",
                        first,
                        CellAddress.of(layout.lastRow(), i),
                        styles.overlay(Tone.BAD),
                        2 * i + 1,
                        2 * i + 2));
            }
        }
    }

    private void choices() {
        StringBuilder lists = new StringBuilder();
        for (int i = 0; i < sheet.columns().size(); i++) {
            List<String> choices = sheet.columns().get(i).choices();
            if (!choices.isEmpty()) {
                lists.append("<dataValidation type=\"list\" allowBlank=\"1\" sqref=\""
                        + CellAddress.of(sheet.headerRow() + 1, i) + ":"
                        + CellAddress.of(Math.min(layout.lastRow() + SPARE_ROWS, CellAddress.ROWS - 1), i)
                        + "\"><formula1>\""
                        + XmlOut.escaped(String.join(",", choices).replace("\"", "\"\""))
                        + "\"</formula1></dataValidation>");
            }
        }
        if (!lists.isEmpty()) {
            out.raw("<dataValidations>" + lists + "</dataValidations>");
        }
    }

    private void printing() {
        out.raw("<pageMargins left=\"0.5\" right=\"0.5\" top=\"0.6\" bottom=\"0.7\" header=\"0.3\" footer=\"0.35\"/>"
                + "<pageSetup paperSize=\"9\" orientation=\"landscape\" fitToWidth=\"1\" fitToHeight=\""
                + (sheet.chart() == null ? 0 : 1) + "\"/>"
                + "<headerFooter><oddFooter>" + XmlOut.escaped(footer(sheet)) + "</oddFooter></headerFooter>");
    }
}
