package org.castella.exchange.table;

import static org.castella.exchange.table.XlsxPackage.attribute;

import java.io.IOException;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLStreamReader2;
import tools.jackson.core.io.NumberInput;

/** Reads the rows of one worksheet part. */
final class XlsxSheetReader implements XlsxPackage.Visitor {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):[A-Z]+(\\d{1,7})");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final int LAST_DAY = 2_958_465;

    private final SheetBuilder sheet;
    private final CellStore store;
    private final long[] strings;
    private final BitSet dateStyles;
    private final LocalDate dayZero;
    private int row;

    XlsxSheetReader(SheetBuilder sheet, CellStore store, long[] strings, BitSet dateStyles, LocalDate dayZero) {
        this.sheet = sheet;
        this.store = store;
        this.strings = strings;
        this.dateStyles = dateStyles;
        this.dayZero = dayZero;
    }

    @Override
    public void at(XMLStreamReader2 xml) throws XMLStreamException, IOException {
        if (xml.getLocalName().equals("row") && xml.getDepth() == 3) {
            readRow(xml);
        } else if (xml.getLocalName().equals("mergeCell")) {
            Matcher range = RANGE.matcher(attribute(xml, "ref"));
            if (range.matches()) {
                sheet.mergeDown(
                        column(range.group(1)), Integer.parseInt(range.group(2)), Integer.parseInt(range.group(3)));
            }
        }
    }

    /** Joins the differently formatted pieces of a text, and leaves out their phonetic readings. */
    static String richText(XMLStreamReader2 xml) throws XMLStreamException, UnreadableFile {
        String text = "";
        int depth = xml.getDepth();
        while (nextInside(xml, depth)) {
            if (xml.getLocalName().equals("rPh")) {
                xml.skipElement();
            } else if (xml.getLocalName().equals("t")) {
                text = withText(text, xml);
            }
        }
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    private static String withText(String before, XMLStreamReader2 xml) throws XMLStreamException, UnreadableFile {
        String text = before;
        while (XlsxPackage.next(xml) != XMLStreamReader.END_ELEMENT) {
            if (xml.isCharacters() || xml.getEventType() == XMLStreamReader.CDATA) {
                text = text.isEmpty() ? xml.getText() : text + xml.getText();
                FileLimits.require(text.length(), FileLimits.CELL_CHARACTERS, "characters in one cell");
            }
        }
        return text;
    }

    /** Moves to the next start of an element, or to the end of the one at that depth. */
    private static boolean nextInside(XMLStreamReader2 xml, int depth) throws XMLStreamException, UnreadableFile {
        while (true) {
            int event = XlsxPackage.next(xml);
            if (event == XMLStreamReader.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamReader.END_ELEMENT && xml.getDepth() <= depth) {
                return false;
            }
        }
    }

    private void readRow(XMLStreamReader2 xml) throws XMLStreamException, UnreadableFile {
        String number = attribute(xml, "r");
        row = number.isEmpty() ? row + 1 : Integer.parseInt(number);
        int column = -1;
        while (nextInside(xml, 3)) {
            if (xml.getLocalName().equals("c")) {
                String reference = attribute(xml, "r");
                column = reference.isEmpty() ? column + 1 : column(reference);
                sheet.set(column, readCell(xml));
            }
        }
        sheet.endRow(row);
    }

    private long readCell(XMLStreamReader2 xml) throws XMLStreamException, UnreadableFile {
        String type = attribute(xml, "t");
        String style = dateStyles.isEmpty() ? "" : attribute(xml, "s");
        String value = "";
        boolean formula = false;
        boolean saved = false;
        while (nextInside(xml, 4)) {
            switch (xml.getLocalName()) {
                case "v" -> {
                    value = withText("", xml);
                    saved = !value.isEmpty() || type.equals("str");
                }
                case "is" -> {
                    value = richText(xml);
                    saved = true;
                }
                case "f" -> formula = true;
                default -> {}
            }
        }
        if (!saved) {
            return formula ? store.pack(CellKind.UNCALCULATED, "=") : CellStore.EMPTY;
        }
        return switch (type) {
            case "s" -> strings[Integer.parseInt(value.strip())];
            case "str", "inlineStr" -> store.pack(CellKind.TEXT, value);
            case "b" -> store.pack(CellKind.TEXT, value.equals("1") ? "TRUE" : "FALSE");
            case "e" -> store.pack(CellKind.ERROR, value);
            case "d" -> store.pack(CellKind.DATE, value.substring(0, Math.min(10, value.length())));
            default ->
                numeric(
                        NumberInput.parseDouble(value, true),
                        !style.isEmpty() && dateStyles.get(Integer.parseInt(style)));
        };
    }

    private long numeric(double value, boolean shownAsDate) throws UnreadableFile {
        return shownAsDate && value >= 1 && value <= LAST_DAY
                ? store.pack(CellKind.DATE, dayZero.plusDays((long) value).toString())
                : store.number(value);
    }

    private static int column(String reference) {
        int column = 0;
        for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
            column = 26 * column + (reference.charAt(i) & 31);
        }
        return column - 1;
    }
}
