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
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.Model;
import org.castella.exchange.table.Book;
import org.castella.exchange.table.CsiText;
import org.castella.exchange.table.FileLimits;
import org.castella.exchange.table.Sheet;
import org.castella.exchange.table.TextFile;
import org.castella.mappers.Importer;
import org.castella.mappers.InputFile;

/** Reads workbooks and delimited text, and hands each table to the mapper that knows it. */
public final class TableImporter implements Importer {
    private static final Pattern BINARY = Pattern.compile("[\\x00-\\x08\\x0e-\\x19]");
    private static final Pattern OTHER_TEXT = Pattern.compile(
            "(?im)\\A\\s*(ISO-10303|[<{]|%PDF|---\\s*$)|^(\\s*ROBOT97|(format|members|frame|import|settings) *:)");
    /** Short fields in a row, which the commas of prose do not make. */
    private static final Pattern SEPARATED =
            Pattern.compile("\\t.*\\R?.*\\t|([;,|])(?:[^;,|\\r\\n]{0,30}\\1){2}|([;,|])\\S.{0,30}\\R.{1,30}\\2\\S");

    private final List<TableMapper> mappers;

    /** The mappers read in this order. A table that several of them recognise goes to the last. */
    public TableImporter(List<TableMapper> mappers) {
        this.mappers = List.copyOf(mappers);
    }

    /**
     * Takes any workbook, and any text with separators that is not plainly something else. So ask the other importers
     * first.
     */
    @Override
    public boolean accepts(InputFile file) {
        if (isWorkbook(file)) {
            return !file.name().toLowerCase(Locale.ROOT).endsWith(".ifczip");
        }
        String text = TextFile.decodeHead(file.head());
        if (CsiText.recognises(text)) {
            return true;
        }
        return !file.name().endsWith(".md")
                && BINARY.matcher(text).results().count() <= text.length() / 100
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
        if (tables.isEmpty()) {
            problems.notes().stream()
                    .filter(note -> note.kind() == TableNote.FILE_NOT_READ)
                    .forEach(note ->
                            problems.add(TableNote.NO_TABLE.note(note.message()).at(note.place())));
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
                found.add(new BarRows(table.sheet().name(), table.sheet().rowNumber(table.headerRow()), bars));
            });
        }
        return found;
    }

    private static boolean isWorkbook(InputFile file) {
        return file.head().startsWith("PK\3\4") || file.head().startsWith(Book.COMPOUND_FILE);
    }

    private static Book open(InputFile file) throws IOException {
        return Book.read(file.path(), name -> !ResultMarks.isSheet(name), FileLimits.USUAL);
    }

    private Optional<TableMapper> mapperOf(Header header) {
        return header.columns().isEmpty()
                ? Optional.empty()
                : mappers.stream()
                        .filter(mapper -> mapper.recognises(header))
                        .reduce((earlier, later) -> later)
                        .or(() -> mappers.stream()
                                .filter(mapper -> !header.title().isEmpty() && mapper.takesUnknownTitles())
                                .findFirst());
    }

    private List<Table> tables(Book book, Problems problems) {
        List<Table> tables = new ArrayList<>();
        List<Sheet> unread = new ArrayList<>();
        for (Sheet sheet : book.sheets().stream()
                .filter(sheet -> !ResultMarks.isResults(sheet))
                .toList()) {
            TableFinder finder =
                    new TableFinder(book, sheet, header -> mapperOf(header).isPresent());
            tables.addAll(finder.tables());
            problems.addAll(finder.notes());
            if (finder.tables().isEmpty() && mappers.stream().noneMatch(mapper -> mapper.uses(book, sheet))) {
                unread.add(sheet);
            } else if (sheet.hidden()) {
                problems.add(TableNote.HIDDEN_SHEET
                        .note("The sheet is hidden, and was read like the others.")
                        .at(sheet.place()));
            }
        }
        problems.addAll(UnreadSheets.notes(book, unread, tables.isEmpty()));
        if (!book.guessedEncoding().isEmpty()) {
            problems.add(TableNote.CODE_PAGE
                    .note("The text is not Unicode, and was read as " + book.guessedEncoding() + ".")
                    .at(book.file()));
        }
        return tables;
    }
}
