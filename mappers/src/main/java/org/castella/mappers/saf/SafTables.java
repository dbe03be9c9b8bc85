package org.castella.mappers.saf;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.exchange.table.Book;
import org.castella.exchange.table.Sheet;
import org.castella.mappers.table.Column;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.Models;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.Table;
import org.castella.mappers.table.TableMapper;
import org.castella.mappers.table.TableNote;

/** Reads the Structural Analysis Format: a workbook with a sheet for each kind of object. */
public final class SafTables implements TableMapper {
    private static final Pattern SHEET = Pattern.compile(
            "structural(material|crosssection|point|curve|surface|edge|load|storey|proxy).*|relconnects.*|resultinternalforce.*|compositeshapedef");

    @Override
    public boolean recognises(Header header) {
        return header.has("name", "resulton", "resultfor")
                && SHEET.matcher(Column.keyOf(header.sheetName())).matches();
    }

    @Override
    public boolean uses(Book book, Sheet sheet) {
        Predicate<Sheet> saf = some -> SHEET.matcher(Column.keyOf(some.name())).matches();
        String key = Column.keyOf(sheet.name());
        return (key.matches("model|project") || key.startsWith("structuralproxy"))
                && book.sheets().stream().anyMatch(saf);
    }

    @Override
    public Model read(List<Table> tables, Model soFar, Problems problems) {
        Problems own = new Problems();
        try {
            Model model =
                    read(new SafFile(tables, own), soFar, tables.get(0).book().file());
            requireHeaders(tables, own);
            return model;
        } finally {
            problems.addAll(own.notes());
        }
    }

    @Override
    public Optional<Function<Row, Optional<String>>> barOfRow(Table table) {
        String sheet = Column.keyOf(table.sheet().name());
        if (!sheet.matches("structuralcurvemember|resultinternalforce1d")) {
            return Optional.empty();
        }
        Column name = table.header().find(sheet.startsWith("result") ? "member" : "name");
        return Optional.of(
                row -> Optional.of(row.shown(name)).filter(text -> !text.isEmpty() && !table.isCaption(row)));
    }

    private static Model read(SafFile file, Model soFar, String place) {
        SafFrame frame = new SafFrame(file);
        SafCases cases = new SafCases(file);
        SafResults results = new SafResults(file, frame.members());
        boolean exported = !results.isEmpty() || !soFar.forces().isEmpty();
        List<Load> loads = SafLoads.read(file, frame, cases);
        List<Bar> bars = frame.members().isEmpty()
                ? results.reaches().entrySet().stream()
                        .map(reach -> Models.measuredBar(reach.getKey(), reach.getValue()))
                        .toList()
                : frame.members().values().stream().map(SafMember::bar).toList();
        List<String> others = Stream.of("StructuralSurfaceMember", "StructuralCurveMemberRib")
                .filter(sheet -> file.tables(sheet).stream().anyMatch(table -> table.endRow() > table.firstRow()))
                .toList();
        if (!others.isEmpty()) {
            file.problems()
                    .add(SafNote.SAF_NOT_CHECKED
                            .note("Only curve members are checked, of which the file has "
                                    + frame.members().size() + "; the objects of " + String.join(" and ", others)
                                    + " are not.")
                            .at(place));
        }
        Structure structure = new Structure(
                Structure.Plane.SPACE,
                frame.nodes(),
                Structure.byName(bars),
                frame.supports(),
                List.copyOf(cases.cases().values()),
                loads,
                cases.combinations(results.combinations(), exported, file.problems()));
        return Models.joined(soFar, structure, results.forces(cases), place, file.problems());
    }

    /** A sheet of loads that lost its header would otherwise only be mentioned. */
    private static void requireHeaders(List<Table> tables, Problems problems) {
        tables.stream()
                .map(Table::book)
                .distinct()
                .flatMap(book -> book.sheets().stream())
                .filter(sheet -> sheet.rowCount() > 1
                        && SHEET.matcher(Column.keyOf(sheet.name())).matches()
                        && !Column.keyOf(sheet.name()).matches(".*(proxy|storey|2dedge).*"))
                .filter(sheet ->
                        tables.stream().noneMatch(table -> table.sheet().equals(sheet)))
                .forEach(sheet -> problems.add(TableNote.BAD_HEADER
                        .note("The sheet has no header with the column \"Name\" or \"Result on\".")
                        .at(sheet.place())));
    }
}
