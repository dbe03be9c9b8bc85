package org.castella.exchange.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;

/** Reads Excel 97-2003 workbooks, whose sheets end at 65,536 rows and so fit in memory. */
final class XlsReader {
    private XlsReader() {}

    static List<Sheet> read(Path path, Predicate<String> wanted, FileLimits limits) throws IOException {
        FileLimits.require(Files.size(path), limits.fileBytes() / 4, "bytes, the limit for .xls");
        try (InputStream in = Files.newInputStream(path);
                POIFSFileSystem container = new POIFSFileSystem(in)) {
            if (container.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
                throw encrypted();
            }
            if (!container.getRoot().hasEntryCaseInsensitive("Workbook")) {
                throw new UnreadableFile(
                        UnreadableFile.Reason.WRONG_KIND, "The file is not a workbook of Excel 97 or later.");
            }
            try (HSSFWorkbook book = new HSSFWorkbook(container, true)) {
                return sheets(book, String.valueOf(path.getFileName()), wanted, new CellStore(limits));
            }
        } catch (UnreadableFile e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw encrypted();
        } catch (IOException | RuntimeException e) {
            throw XlsxPackage.damaged();
        }
    }

    private static UnreadableFile encrypted() {
        return new UnreadableFile(UnreadableFile.Reason.ENCRYPTED, "The workbook is encrypted with a password.");
    }

    private static List<Sheet> sheets(HSSFWorkbook book, String file, Predicate<String> wanted, CellStore store)
            throws UnreadableFile {
        List<Sheet> sheets = new ArrayList<>();
        for (int i = 0; i < book.getNumberOfSheets(); i++) {
            if (!wanted.test(book.getSheetName(i))) {
                continue;
            }
            SheetBuilder sheet = new SheetBuilder(store);
            for (Row row : book.getSheetAt(i)) {
                for (Cell cell : row) {
                    sheet.set(cell.getColumnIndex(), pack(cell, store));
                }
                sheet.endRow(row.getRowNum() + 1);
            }
            for (CellRangeAddress merged : book.getSheetAt(i).getMergedRegions()) {
                sheet.mergeDown(merged.getFirstColumn(), merged.getFirstRow() + 1, merged.getLastRow() + 1);
            }
            sheets.add(sheet.build(file, book.getSheetName(i), book.isSheetHidden(i) || book.isSheetVeryHidden(i)));
        }
        return sheets;
    }

    private static long pack(Cell cell, CellStore store) throws UnreadableFile {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                DateUtil.isCellDateFormatted(cell)
                        ? store.pack(
                                CellKind.DATE,
                                cell.getLocalDateTimeCellValue().toLocalDate().toString())
                        : store.number(cell.getNumericCellValue());
            case STRING -> store.pack(CellKind.TEXT, cell.getStringCellValue());
            case BOOLEAN -> store.pack(CellKind.TEXT, cell.getBooleanCellValue() ? "TRUE" : "FALSE");
            case ERROR -> store.pack(CellKind.ERROR, cell.toString());
            default -> CellStore.EMPTY;
        };
    }
}
