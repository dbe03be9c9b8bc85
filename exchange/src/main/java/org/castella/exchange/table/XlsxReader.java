package org.castella.exchange.table;

import static org.castella.exchange.table.XlsxPackage.attribute;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** Streams an .xlsx workbook, taking the stored values and not the text that Excel shows for them. */
final class XlsxReader {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].|(?i:general|standard)");
    private static final Pattern DATE_PART = Pattern.compile("[dmyDMY]");

    private record Tab(String name, String relation, boolean hidden) {}

    private final XlsxPackage parts;
    private final CellStore store;
    private final List<Tab> tabs = new ArrayList<>();
    private final BitSet dateStyles = new BitSet();
    private long[] strings = new long[64];
    private int stringCount;
    private LocalDate dayZero = LocalDate.of(1899, 12, 30);

    private XlsxReader(ZipFile zip, FileLimits limits) {
        parts = new XlsxPackage(zip, limits);
        store = new CellStore(limits);
    }

    static List<Sheet> read(Path path, Predicate<String> wanted, FileLimits limits) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            return new XlsxReader(zip, limits).sheets(String.valueOf(path.getFileName()), wanted);
        } catch (ZipException | EOFException | XMLStreamException | RuntimeException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof UnreadableFile known) {
                    throw known;
                }
            }
            throw XlsxPackage.damaged();
        }
    }

    private List<Sheet> sheets(String file, Predicate<String> wanted) throws IOException, XMLStreamException {
        String main = parts.relationsOf("").values().stream()
                .filter(link -> link.type().equals("officeDocument"))
                .map(XlsxPackage.Relation::part)
                .findFirst()
                .orElse("");
        if (main.endsWith(".xml")) {
            readTabs(main);
        }
        if (tabs.isEmpty()) {
            throw new UnreadableFile(
                    UnreadableFile.Reason.WRONG_KIND,
                    "The file is a zip archive, such as .ods, .xlsb or .docx, but not an .xlsx workbook.");
        }
        Map<String, XlsxPackage.Relation> relations = parts.relationsOf(main);
        for (XlsxPackage.Relation link : relations.values()) {
            if (link.type().equals("sharedStrings")) {
                readStrings(link.part());
            } else if (link.type().equals("styles")) {
                readStyles(link.part());
            }
        }
        List<Sheet> sheets = new ArrayList<>();
        long[] shared = Arrays.copyOf(strings, stringCount);
        for (Tab tab : tabs) {
            XlsxPackage.Relation link = relations.get(tab.relation());
            if (link == null) {
                throw XlsxPackage.damaged();
            }
            if (link.type().equals("worksheet") && wanted.test(tab.name())) {
                SheetBuilder sheet = new SheetBuilder(store);
                parts.visit(link.part(), new XlsxSheetReader(sheet, store, shared, dateStyles, dayZero));
                sheets.add(sheet.build(file, tab.name(), tab.hidden()));
            }
        }
        return sheets;
    }

    private void readTabs(String part) throws IOException, XMLStreamException {
        parts.visit(part, element -> {
            if (element.getLocalName().equals("sheet")) {
                tabs.add(new Tab(
                        attribute(element, "name"),
                        attribute(element, "id"),
                        attribute(element, "state").endsWith("idden")));
            } else if (Set.of("1", "true").contains(attribute(element, "date1904"))) {
                dayZero = LocalDate.of(1904, 1, 1);
            }
        });
    }

    private void readStrings(String part) throws IOException, XMLStreamException {
        parts.visit(part, element -> {
            if (element.getLocalName().equals("si")) {
                store.count(1, 0);
                if (stringCount == strings.length) {
                    strings = Arrays.copyOf(strings, 2 * stringCount);
                }
                strings[stringCount++] = store.pack(CellKind.TEXT, XlsxSheetReader.richText(element));
            }
        });
    }

    private void readStyles(String part) throws IOException, XMLStreamException {
        // ECMA-376, 18.8.30: the built-in formats that show a day, the East Asian ones included.
        Set<String> dateFormats = new HashSet<>(List.of(
                "14", "15", "16", "17", "22", "27", "28", "29", "30", "31", "36", "50", "51", "54", "57", "58"));
        AtomicBoolean inCellFormats = new AtomicBoolean();
        AtomicInteger style = new AtomicInteger();
        parts.visit(part, element -> {
            String name = element.getLocalName();
            if (element.getDepth() == 2) {
                inCellFormats.set(name.equals("cellXfs"));
            } else if (name.equals("numFmt")
                    && DATE_PART
                            .matcher(LITERALS.matcher(attribute(element, "formatCode"))
                                    .replaceAll(""))
                            .find()) {
                dateFormats.add(attribute(element, "numFmtId"));
            } else if (name.equals("xf") && inCellFormats.get()) {
                dateStyles.set(style.getAndIncrement(), dateFormats.contains(attribute(element, "numFmtId")));
            }
        });
    }
}
