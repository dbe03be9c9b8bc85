package org.castella.mappers.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.castella.engine.model.Model;
import org.castella.engine.note.InputException;
import org.castella.engine.note.Problems;
import org.castella.exchange.table.Book;
import org.castella.exchange.table.Limits;
import org.castella.exchange.table.Sheet;
import org.castella.exchange.table.TextFile;
import org.castella.mappers.Importer;
import org.castella.mappers.InputFile;

/** Reads workbooks and delimited text, and hands each table to the mapper that knows it. */
public final class TableImporter implements Importer {
    private static final Pattern BINARY = Pattern.compile("[\\x00-\\x08\\x0e-\\x19]");
    private static final Pattern OTHER_TEXT = Pattern.compile(
            "(?im)\\A\\s*(ISO-10303|[<{]|%PDF|---\\s*$)|^(\\s*ROBOT97|(format|members|frame|import|settings) *:)");
    private static final Pattern SEPARATED = Pattern.compile("[\\t;,|].*[\\t;,|]|(?i:sep=)");

    private final List<TableMapper> mappers;

    /** They read in this order. A table that several recognise goes to the last. */
    public TableImporter(List<TableMapper> mappers) {
        this.mappers = List.copyOf(mappers);
    }

    /** Any workbook, and any text with separators that is not plainly something else: ask other importers first. */
    @Override
    public boolean accepts(InputFile file) {
        if (isWorkbook(file)) {
            return !file.name().toLowerCase(Locale.ROOT).endsWith(".ifczip");
        }
        String text = TextFile.decodeHead(file.head());
        return !BINARY.matcher(text).find()
                && !OTHER_TEXT.matcher(text).find()
                && SEPARATED.matcher(text).find();
    }

    @Override
    public Model read(List<InputFile> files, Problems problems) {
        List<Table> tables = new ArrayList<>();
        for (InputFile file : files) {
            try {
                tables.addAll(tables(open(file), problems));
            } catch (IOException e) {
                problems.add(TableNote.of(e, file.name()));
            }
        }
        Model model = Model.EMPTY;
        for (TableMapper mapper : mappers) {
            List<Table> own = tables.stream()
                    .filter(table -> mapperOf(table.header()).equals(Optional.of(mapper)))
                    .toList();
            try {
                model = own.isEmpty() ? model : mapper.read(own, model, problems);
            } catch (InputException e) {
                problems.addAll(e.problems());
            }
        }
        return model;
    }

    /** The workbook's tables of bars and of forces. This reads the file again. */
    public List<BarRows> barRows(InputFile file) throws IOException {
        List<BarRows> found = new ArrayList<>();
        Problems reportedBefore = new Problems();
        for (Table table : tables(open(file), reportedBefore)) {
            mapperOf(table.header()).flatMap(mapper -> mapper.barOfRow(table)).ifPresent(barOf -> {
                SortedMap<Integer, String> bars = new TreeMap<>();
                Map<String, String> names = new HashMap<>();
                table.forEachRow(
                        reportedBefore,
                        row -> barOf.apply(row)
                                .ifPresent(bar -> bars.put(row.number(), names.computeIfAbsent(bar, same -> same))));
                found.add(new BarRows(
                        table.sheet().name(),
                        table.sheet().rowNumber(table.headerRow()),
                        table.firstColumn(),
                        table.lastColumn(),
                        table.header().has("fx", "fz", "my", "myed", "m3")
                                ? BarRows.Content.FORCES
                                : BarRows.Content.BARS,
                        bars));
            });
        }
        return found;
    }

    private static boolean isWorkbook(InputFile file) {
        return file.head().startsWith("PK\3\4") || file.head().startsWith(Book.COMPOUND_FILE);
    }

    private static Book open(InputFile file) throws IOException {
        return Book.read(file.path(), name -> !OwnMarks.isSheet(name), Limits.USUAL);
    }

    private Optional<TableMapper> mapperOf(Header header) {
        return header.columns().isEmpty()
                ? Optional.empty()
                : mappers.stream().filter(mapper -> mapper.recognises(header)).reduce((earlier, later) -> later);
    }

    private List<Table> tables(Book book, Problems problems) {
        List<Table> tables = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        for (Sheet sheet : book.sheets()) {
            if (OwnMarks.isResults(sheet)) {
                continue;
            }
            TableFinder finder =
                    new TableFinder(book, sheet, header -> mapperOf(header).isPresent());
            tables.addAll(finder.tables());
            problems.addAll(finder.notes());
            if (finder.tables().isEmpty()
                    && sheet.rowCount() > 1
                    && mappers.stream().noneMatch(mapper -> mapper.uses(book, sheet))) {
                unread.add(sheet.name());
            } else if (sheet.hidden() && !finder.tables().isEmpty()) {
                problems.add(TableNote.HIDDEN_SHEET
                        .note("The sheet is hidden, and was read like the others.")
                        .at(sheet.place()));
            }
        }
        if (tables.isEmpty() && book.sheets().stream().anyMatch(OwnMarks::isResults)) {
            problems.add(TableNote.TABLE_NOT_READ
                    .note("The workbook holds the results of an earlier check.")
                    .at(book.file()));
        } else if (tables.isEmpty()) {
            problems.add(TableNote.NO_TABLE
                    .note("No row of the file is the header of a known table.")
                    .at(book.file()));
        } else if (!unread.isEmpty()) {
            problems.add(TableNote.TABLE_NOT_READ
                    .note("These sheets hold no known table: " + String.join(", ", unread) + ".")
                    .at(book.file()));
        }
        if (!book.guessedEncoding().isEmpty()) {
            problems.add(TableNote.CODE_PAGE
                    .note("The text is not Unicode, and was read as " + book.guessedEncoding() + ".")
                    .at(book.file()));
        }
        return tables;
    }
}
