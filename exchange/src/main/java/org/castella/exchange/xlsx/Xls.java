package org.castella.exchange.xlsx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.castella.exchange.xlsx.content.Additions;
import org.castella.exchange.xlsx.content.SheetCell;
import org.castella.exchange.xlsx.content.SheetColumn;
import org.castella.exchange.xlsx.content.SideColumns;
import org.castella.exchange.xlsx.content.TableSheet;
import org.castella.exchange.xlsx.content.Tone;

/**
 * Adds sheets and columns to a copy of an Excel 97-2003 workbook, through Apache POI. Such a file is small enough to
 * hold in memory. It gets no charts and no colour scales.
 */
public final class Xls {
    private static final int ROWS = 65_536;
    private static final int COLUMNS = 256;
    private static final int CHARACTER = 256;
    private static final int LONGEST_TEXT = 32_767;

    /** Held here, since the logging system forgets the level of a logger that nothing refers to. */
    private static final Logger POI_LOG = Logger.getLogger("org.apache.poi");

    static {
        // POI warns on the console of a workbook with no document properties, which is as good as any other.
        POI_LOG.setLevel(Level.OFF);
    }

    private final HSSFWorkbook workbook;
    private final Map<CellLook, CellStyle> styles = new HashMap<>();

    private Xls(HSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    /** Does not close the stream. */
    public static void copy(Path file, Additions additions, OutputStream out) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                HSSFWorkbook workbook = new HSSFWorkbook(in)) {
            new Xls(workbook).add(additions);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            bytes.writeTo(out);
        }
    }

    private void add(Additions additions) throws IOException {
        List<String> names = IntStream.range(0, workbook.getNumberOfSheets())
                .mapToObj(workbook::getSheetName)
                .toList();
        List<String> earlier = names.stream()
                .filter(name -> {
                    Row first = workbook.getSheet(name).getRow(0);
                    return additions.mayHaveAdded(name)
                            && first != null
                            && text(first, 0).startsWith(additions.mark());
                })
                .toList();
        for (SideColumns side : additions.sides()) {
            if (!earlier.contains(side.sheet())) {
                extend(workbook.getSheet(side.sheet()), side);
            }
        }
        List<TableSheet> tables = additions.sheets().stream()
                .filter(sheet -> sheet.chart() == null)
                .toList();
        SheetLayout.of(new Additions(additions.prefix(), additions.mark(), tables, List.of()), names, earlier, ROWS)
                .forEach(this::put);
        if (!earlier.isEmpty()) {
            workbook.setForceFormulaRecalculation(true);
        }
    }

    private void extend(HSSFSheet sheet, SideColumns side) throws IOException {
        SideColumnPlaces search = new SideColumnPlaces(side, COLUMNS);
        sheet.getMergedRegions().forEach(range -> search.noteMergeTo(range.getLastColumn()));
        for (Row row : sheet) {
            for (int i = 0; i < row.getLastCellNum(); i++) {
                search.noteCell(i, row.getCell(i, Row.MissingCellPolicy.RETURN_BLANK_AS_NULL) != null);
                if (side.headerRows().contains(row.getRowNum())) {
                    search.noteHeader(i, text(row, i));
                }
            }
        }
        int[] places = search.places();
        for (int i = 0; i < places.length; i++) {
            SheetColumn column = side.columns().get(i);
            sheet.setColumnWidth(places[i], SideColumnPlaces.WIDTH * CHARACTER);
            sheet.setColumnHidden(places[i], false);
            for (int row : new TreeSet<>(side.headerRows())) {
                set(sheet, row, places[i], SheetCell.of(column.header()), CellLook.header(column));
            }
            for (Map.Entry<Integer, List<SheetCell>> row : new TreeMap<>(side.rows()).entrySet()) {
                SheetCell cell = row.getValue().get(i);
                set(sheet, row.getKey(), places[i], cell, CellLook.of(column, cell));
            }
        }
    }

    private void put(SheetLayout layout) {
        TableSheet table = layout.sheet();
        HSSFSheet sheet = workbook.getSheet(table.name()) == null
                ? workbook.createSheet(table.name())
                : workbook.getSheet(table.name());
        for (int row = sheet.getLastRowNum(); row >= 0; row--) {
            if (sheet.getRow(row) != null) {
                sheet.removeRow(sheet.getRow(row));
            }
        }
        int header = table.headerRow();
        for (int row = 0; row < header; row++) {
            set(sheet, row, 0, SheetCell.of(table.heading().get(row)), row == 0 ? CellLook.TITLE : CellLook.SUBTITLE);
        }
        List<SheetColumn> columns = table.columns();
        for (int i = 0; i < columns.size(); i++) {
            set(sheet, header, i, SheetCell.of(columns.get(i).header()), CellLook.header(columns.get(i)));
            sheet.setColumnWidth(i, (layout.widths().get(i) + 2) * CHARACTER);
        }
        CellUtil.getRow(header, sheet).setHeightInPoints(layout.headerHeight());
        int[] row = {header};
        table.rows().get().forEachOrdered(cells -> {
            row[0]++;
            CellUtil.getRow(row[0], sheet).setHeightInPoints(layout.height(cells));
            for (int i = 0; i < cells.size(); i++) {
                set(sheet, row[0], i, cells.get(i), CellLook.of(columns.get(i), cells.get(i)));
            }
        });
        if (!columns.isEmpty()) {
            sheet.createFreezePane(1, header + 1);
            sheet.setRepeatingRows(new CellRangeAddress(header, header, -1, -1));
            filter(sheet, new CellRangeAddress(header, layout.lastRow(), 0, columns.size() - 1));
        }
        sheet.setDisplayGridlines(false);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
        sheet.getFooter().setRight("&A, page &P of &N");
    }

    /** POI draws a filter's buttons anew at each call, so the buttons of an earlier filter are removed first. */
    private static void filter(HSSFSheet sheet, CellRangeAddress range) {
        if (sheet.getDrawingPatriarch() != null) {
            sheet.getDrawingPatriarch().clear();
        }
        sheet.setAutoFilter(range);
    }

    private void set(HSSFSheet sheet, int row, int column, SheetCell value, CellLook style) {
        var cell = CellUtil.getRow(row, sheet).createCell(column);
        cell.setCellStyle(styles.computeIfAbsent(style, this::style));
        if (value instanceof SheetCell.Figure figure) {
            cell.setCellValue(figure.value());
        } else if (value instanceof SheetCell.Text words && !words.text().isEmpty()) {
            cell.setCellValue(words.text().substring(0, Math.min(words.text().length(), LONGEST_TEXT)));
        }
    }

    private static String text(Row row, int column) {
        var cell = row.getCell(column);
        return cell != null && cell.getCellType() == CellType.STRING
                ? cell.getStringCellValue().strip()
                : "";
    }

    /**
     * Takes its colours from the standard palette, because changing the palette would change the user's colours too.
     */
    private CellStyle style(CellLook style) {
        boolean header = style.isHeader();
        Font font = workbook.createFont();
        font.setBold(style.bold());
        font.setItalic(style.italic());
        font.setFontHeightInPoints((short) style.points());
        font.setColor(
                (header ? IndexedColors.WHITE : style.italic() ? IndexedColors.GREY_50_PERCENT : IndexedColors.BLACK)
                        .getIndex());
        CellStyle made = workbook.createCellStyle();
        made.setFont(font);
        made.setDataFormat(workbook.createDataFormat().getFormat(style.numberFormat()));
        made.setRotation((short) (style.isUpright() ? 90 : 0));
        made.setWrapText(style.wraps());
        made.setVerticalAlignment(VerticalAlignment.TOP);
        made.setAlignment(style.alignsRight() ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
        made.setBorderBottom(style.inTable() ? BorderStyle.HAIR : BorderStyle.NONE);
        if (!style.fill().isEmpty()) {
            made.setFillPattern(FillPatternType.SOLID_FOREGROUND);
            made.setFillForegroundColor((header ? IndexedColors.DARK_TEAL : fill(style.tone())).getIndex());
        }
        return made;
    }

    private static IndexedColors fill(Tone tone) {
        return switch (tone) {
            case GOOD -> IndexedColors.LIGHT_GREEN;
            case CAUTION -> IndexedColors.LIGHT_CORNFLOWER_BLUE;
            case WARNING -> IndexedColors.LIGHT_YELLOW;
            case BAD -> IndexedColors.CORAL;
            case PLAIN, ASIDE -> IndexedColors.WHITE;
        };
    }
}
