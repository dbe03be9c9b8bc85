package org.castella.exchange.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.castella.exchange.xlsx.content.Additions;
import org.castella.exchange.xlsx.content.BarChart;
import org.castella.exchange.xlsx.content.SheetColumn;
import org.castella.exchange.xlsx.content.SideColumns;
import org.castella.exchange.xlsx.content.TableSheet;
import org.castella.exchange.xlsx.parts.OoxmlDialect;
import org.castella.exchange.xlsx.parts.PackageParts;
import org.castella.exchange.xlsx.parts.XmlElement;
import org.castella.exchange.xlsx.parts.XmlOut;

/**
 * Writes a new .xlsx workbook, or adds to a copy of the user's. Rows are streamed, so memory does not limit its size.
 */
public final class Xlsx {
    private final PackageParts parts;
    private final OoxmlDialect dialect;
    private final String path;
    private final String folder;
    private final XmlElement workbook;
    private final StylesXml styles;

    private Xlsx(PackageParts parts) throws IOException {
        this.parts = parts;
        PackageParts.Link main = main(parts).orElseThrow(() -> new IOException("it is not an Excel workbook"));
        dialect = OoxmlDialect.of(main.type());
        path = main.target();
        folder = PackageParts.folderOf(path);
        workbook = parts.edit(
                path,
                "<workbook xmlns=\"" + dialect.spreadsheet() + "\" xmlns:r=\"" + dialect.relationships() + "\"/>");
        XmlElement views = workbook.child(
                "bookViews",
                "fileVersion",
                "fileSharing",
                "workbookPr",
                "AlternateContent",
                "revisionPtr",
                "workbookProtection");
        views.child("workbookView");
        String stylesPath = parts.links(path).stream()
                .filter(link -> link.is("styles"))
                .map(PackageParts.Link::target)
                .findFirst()
                .orElse(null);
        if (stylesPath == null) {
            stylesPath = folder + "styles.xml";
            parts.declare(stylesPath, "spreadsheetml.styles");
            parts.link(path, dialect.relationship("styles"), stylesPath);
        }
        styles = new StylesXml(
                parts.edit(stylesPath, String.format(Locale.ROOT, StylesXml.BLANK, dialect.spreadsheet())));
    }

    /** Writes a new workbook. Does not close the stream. */
    public static void write(List<TableSheet> sheets, OutputStream out) throws IOException {
        PackageParts parts = new PackageParts(null);
        parts.declare("xl/workbook.xml", "spreadsheetml.sheet.main");
        parts.link("", OoxmlDialect.TRANSITIONAL.relationship("officeDocument"), "xl/workbook.xml");
        Xlsx xlsx = new Xlsx(parts);
        for (SheetLayout layout :
                SheetLayout.of(new Additions("", "", sheets, List.of()), List.of(), List.of(), CellAddress.ROWS)) {
            xlsx.put(layout);
        }
        // Some readers cannot do without this part, though all our text is inline.
        parts.edit(
                "xl/sharedStrings.xml",
                "<sst xmlns=\"" + xlsx.dialect.spreadsheet() + "\" count=\"0\" uniqueCount=\"0\"/>");
        parts.declare("xl/sharedStrings.xml", "spreadsheetml.sharedStrings");
        parts.link(xlsx.path, xlsx.dialect.relationship("sharedStrings"), "xl/sharedStrings.xml");
        parts.write(out);
    }

    /** Whether the file is a workbook of XML parts, with or without macros. */
    public static boolean isWorkbook(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            PackageParts parts = new PackageParts(zip);
            Optional<PackageParts.Link> main = main(parts);
            return main.isPresent()
                    && main.get().target().endsWith(".xml")
                    && parts.links(main.get().target()).stream().anyMatch(link -> link.is("worksheet"));
        } catch (IOException notOne) {
            return false;
        }
    }

    /** Writes a copy of a workbook with our additions; all else stays byte for byte. Does not close the stream. */
    public static void copy(Path file, Additions additions, OutputStream out) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            PackageParts parts = new PackageParts(zip);
            new Xlsx(parts).add(additions);
            parts.write(out);
        }
    }

    private static Optional<PackageParts.Link> main(PackageParts parts) throws IOException {
        return parts.links("").stream()
                .filter(link -> link.is("officeDocument"))
                .findFirst();
    }

    private void add(Additions additions) throws IOException {
        Set<String> headers = additions.sides().stream()
                .flatMap(side -> side.columns().stream())
                .map(SheetColumn::header)
                .collect(Collectors.toSet());
        MarkerTexts texts =
                new MarkerTexts(parts, path, text -> text.startsWith(additions.mark()) || headers.contains(text));
        Map<String, PackageParts.Link> existing = existingSheets();
        Map<String, PackageParts.Link> earlier = new LinkedHashMap<>();
        for (Map.Entry<String, PackageParts.Link> sheet : existing.entrySet()) {
            if (additions.mayHaveAdded(sheet.getKey())) {
                try (InputStream in = parts.open(sheet.getValue().target())) {
                    if (texts.first(in).startsWith(additions.mark())) {
                        earlier.put(sheet.getKey(), sheet.getValue());
                    }
                }
            }
        }
        boolean overwritten = false;
        for (SideColumns side : additions.sides()) {
            PackageParts.Link link = existing.get(side.sheet());
            if (link == null) {
                throw new IOException("it has no sheet " + side.sheet());
            }
            if (!earlier.containsKey(side.sheet())) {
                overwritten |= extend(link.target(), side, texts);
            }
        }
        if (!earlier.isEmpty() || overwritten) {
            // The order of calculation may list a formula that was typed in a replaced cell. Excel makes it anew.
            Stream<PackageParts.Link> chain = parts.links(path).stream().filter(link -> link.is("calcChain"));
            parts.unlink(
                    path,
                    Stream.concat(earlier.values().stream(), chain)
                            .map(PackageParts.Link::id)
                            .collect(Collectors.toSet()));
            // The user's formulas may refer to the replaced cells, and must not go on showing the old values.
            workbook.child("calcPr", "sheets", "functionGroups", "externalReferences", "definedNames")
                    .set("fullCalcOnLoad", "1");
        }
        for (SheetLayout layout : SheetLayout.of(additions, existing.keySet(), earlier.keySet(), CellAddress.ROWS)) {
            put(layout);
        }
    }

    private Map<String, PackageParts.Link> existingSheets() throws IOException {
        Map<String, PackageParts.Link> links = new HashMap<>();
        parts.links(path).forEach(link -> links.put(link.id(), link));
        Map<String, PackageParts.Link> sheets = new LinkedHashMap<>();
        for (XmlElement sheet : sheets().all("sheet")) {
            sheets.put(sheet.get("name"), links.getOrDefault(sheet.get("id"), new PackageParts.Link("", "", "")));
        }
        return sheets;
    }

    /** Returns whether columns from an earlier check are written over. */
    private boolean extend(String part, SideColumns side, MarkerTexts texts) throws IOException {
        SideColumnsXml edit;
        try (InputStream in = parts.open(part)) {
            edit = new SideColumnsXml(side, styles, in, texts);
        }
        parts.stream(part, out -> {
            try (InputStream in = parts.open(part)) {
                edit.copy(in, out);
            }
        });
        return edit.overwrites();
    }

    /** Adds a sheet, or gives a new part to the one of that name. */
    private void put(SheetLayout layout) throws IOException {
        TableSheet sheet = layout.sheet();
        String part = parts.create(folder + "worksheets/sheet", "spreadsheetml.worksheet");
        parts.stream(part, out -> new SheetXml(layout, styles, out).write(dialect));
        BarChart chart = sheet.chart();
        if (chart != null) {
            String drawing = parts.create(folder + "drawings/drawing", "drawing");
            parts.edit(drawing, ChartXml.drawing(layout, dialect));
            parts.link(part, dialect.relationship("drawing"), drawing);
            String plot = parts.create(folder + "charts/chart", "drawingml.chart");
            parts.edit(plot, ChartXml.chart(layout, chart, dialect));
            parts.link(drawing, dialect.relationship("chart"), plot);
        }
        List<XmlElement> listed = sheets().all("sheet");
        int index = (int) listed.stream()
                .takeWhile(other -> !other.get("name").equalsIgnoreCase(sheet.name()))
                .count();
        int number = listed.stream()
                        .mapToInt(other -> other.integer("sheetId"))
                        .max()
                        .orElse(0)
                + 1;
        XmlElement entry = index < listed.size()
                ? listed.get(index)
                : sheets().add("<sheet name=\"" + XmlOut.escaped(sheet.name()) + "\" sheetId=\"" + number + "\"/>");
        entry.setLink(dialect.relationships(), parts.link(path, dialect.relationship("worksheet"), part), workbook);
        defineNames(layout, index);
    }

    /** Defines the names by which Excel knows a sheet's filter and the row to repeat on each printed page. */
    private void defineNames(SheetLayout layout, int index) {
        TableSheet sheet = layout.sheet();
        XmlElement names = workbook.child("definedNames", "sheets", "functionGroups", "externalReferences");
        names.remove(name -> name.get("localSheetId").equals(Integer.toString(index))
                && name.get("name").startsWith("_xlnm."));
        String scope = "\" localSheetId=\"" + index + "\"";
        String on = XmlOut.escaped(CellAddress.on(sheet.name()));
        int header = sheet.headerRow() + 1;
        if (SheetXml.isFiltered(sheet)) {
            names.add("<definedName name=\"_xlnm._FilterDatabase" + scope + " hidden=\"1\">" + on
                    + CellAddress.fixed(sheet.headerRow(), 0) + ":"
                    + CellAddress.fixed(layout.lastRow(), sheet.columns().size() - 1) + "</definedName>");
        }
        names.add("<definedName name=\"_xlnm.Print_Titles" + scope + ">" + on + "$" + header + ":$" + header
                + "</definedName>");
    }

    private XmlElement sheets() {
        return workbook.child("sheets", "bookViews");
    }
}
