package org.castella.mappers.saf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.exchange.table.Book;
import org.castella.exchange.table.Sheet;
import org.castella.mappers.saf.combinations.SafCases;
import org.castella.mappers.saf.combinations.SafCombinations;
import org.castella.mappers.saf.file.SafContents;
import org.castella.mappers.saf.file.SafConventions;
import org.castella.mappers.saf.file.SafFile;
import org.castella.mappers.saf.file.SafNote;
import org.castella.mappers.saf.loads.SafFrameLoads;
import org.castella.mappers.saf.loads.SafSurfaceLoads;
import org.castella.mappers.saf.members.SafFrame;
import org.castella.mappers.saf.members.SafMaterials;
import org.castella.mappers.saf.members.SafSections;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.ModelJoiner;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.Table;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.table.TableMapper;
import org.castella.mappers.table.TableNote;

/** Reads the Structural Analysis Format: a workbook with a sheet for each kind of object. */
public final class SafTables implements TableMapper {
    private static final Pattern SHEET = Pattern.compile(
            "structural(material|crosssection|point|curve|surface|edge|load|storey|proxy).*|relconnects.*|resultinternalforce.*|compositeshapedef|nonlinearfunction");

    /** A sheet that a later version may add is named as the others are. Any other is the user's own. */
    private static final Pattern NEW_SHEET = Pattern.compile("(Structural|RelConnects|Result)[A-Z]\\w+");

    @Override
    public boolean recognises(Header header) {
        return header.has("name", "resulton", "resultfor") && isSaf(header.sheetName());
    }

    @Override
    public boolean uses(Book book, Sheet sheet) {
        return (TableColumn.keyOf(sheet.name()).matches("model|project") || isSaf(sheet.name()))
                && book.sheets().stream()
                        .anyMatch(some ->
                                SHEET.matcher(TableColumn.keyOf(some.name())).matches());
    }

    private static boolean isSaf(String sheet) {
        return SHEET.matcher(TableColumn.keyOf(sheet)).matches()
                || NEW_SHEET.matcher(sheet).matches();
    }

    @Override
    public Model read(List<Table> tables, Model soFar, Problems problems) {
        Problems own = new Problems();
        try {
            SafFile file = new SafFile(tables, own);
            tables.stream().map(Table::book).distinct().forEach(book -> lookAtSheets(book, file));
            return read(file, soFar, tables.get(0).book().file());
        } finally {
            problems.addAll(own.notes());
        }
    }

    @Override
    public Optional<Function<Row, Optional<String>>> barOfRow(Table table) {
        String sheet = TableColumn.keyOf(table.sheet().name());
        if (!sheet.matches("structuralcurvemember|resultinternalforce1d")) {
            return Optional.empty();
        }
        TableColumn name = table.header().find(sheet.startsWith("result") ? "member" : "name");
        return Optional.of(
                row -> Optional.of(row.shown(name)).filter(text -> !text.isEmpty() && !table.isCaption(row)));
    }

    private static Model read(SafFile file, Model soFar, String place) {
        Map<String, SafMaterials.Definition> materials = SafMaterials.read(file);
        SafFrame frame = new SafFrame(file, new SafSections(file, materials));
        SafCases cases = new SafCases(file);
        SafCombinations listed = new SafCombinations(file, cases);
        SafResults results = new SafResults(file, frame);
        boolean exported = !results.isEmpty() || !soFar.forces().isEmpty();
        List<Combination> combinations = listed.combinations(results.combinations(), exported);
        List<Bar> bars = frame.bars().isEmpty() ? results.measuredBars() : frame.bars();
        List<Load> loads = new ArrayList<>(SafFrameLoads.read(file, frame, cases));
        SafSurfaceLoads surfaces =
                new SafSurfaceLoads(file, frame, structure(frame, bars, cases, List.of(), List.of()), cases, materials);
        loads.addAll(surfaces.loads());
        file.lookAtTheRest();
        List<String> loaded = loads.stream().map(Load::loadCase).distinct().toList();
        loaded.stream()
                .limit(1)
                .flatMap(name -> SafFrameLoads.atCrossings(frame, name))
                .forEach(loads::add);
        loads.addAll(file.gaps().loads(frame.users(), cases.cases().keySet(), loaded));
        List<Bar> noted = file.gaps()
                .noted(
                        bars.stream()
                                .map(bar -> results.has(bar.name())
                                                || soFar.forces().containsKey(bar.name())
                                        ? bar
                                        : surfaces.noted(bar))
                                .toList(),
                        frame.users());
        noteOthers(file, frame, place);
        return ModelJoiner.joined(
                soFar,
                structure(frame, noted, cases, loads, combinations),
                results.forces(listed),
                place,
                file.problems());
    }

    private static Structure structure(
            SafFrame frame, List<Bar> bars, SafCases cases, List<Load> loads, List<Combination> combinations) {
        return new Structure(
                Structure.Plane.SPACE,
                frame.nodes(),
                Structure.byName(bars),
                frame.supports(),
                List.copyOf(cases.cases().values()),
                loads,
                combinations);
    }

    private static void noteOthers(SafFile file, SafFrame frame, String place) {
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
    }

    /**
     * Looks at the Model sheet, and at the sheets on which no table was found: a sheet of loads that has lost its
     * header must not go unnoticed.
     */
    private static void lookAtSheets(Book book, SafFile file) {
        book.sheet("Model").ifPresent(model -> {
            SafContents.lookAtModel(model, file.gaps());
            SafConventions.settings(model).forEach((name, value) -> {
                if (TableColumn.keyOf(name).equals("nationalcode")
                        && !TableColumn.keyOf(value).startsWith("ec")) {
                    file.problems()
                            .add(SafNote.SAF_OTHER_STANDARD
                                    .note("The model is to " + value + ", and is checked to the Eurocodes.")
                                    .at(model.place()));
                }
            });
        });
        for (Sheet sheet : book.sheets()) {
            if (sheet.rowCount() < 2
                    || !isSaf(sheet.name())
                    || SafContents.isHarmless(sheet.name())
                    || file.tables(sheet.name()).stream()
                            .anyMatch(table -> table.sheet().equals(sheet))) {
                continue;
            }
            if (SafContents.isListed(sheet.name())) {
                file.problems()
                        .add(TableNote.BAD_HEADER
                                .note("The sheet has no header with the column \"Name\" or \"Result on\".")
                                .at(sheet.place()));
            } else {
                file.gaps()
                        .onAll(SafContents.unknown("the sheet " + sheet.name()).at(sheet.place()));
            }
        }
    }
}
