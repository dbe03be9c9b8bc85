package org.castella.plugin.job;

import java.util.List;
import java.util.Optional;
import org.castella.engine.design.Checker;
import org.castella.mappers.Annotator;
import org.castella.mappers.Importer;
import org.castella.mappers.InputFile;
import org.castella.mappers.ifc.IfcAnnotator;
import org.castella.mappers.ifc.IfcImporter;
import org.castella.mappers.programs.ProgramTables;
import org.castella.mappers.project.OpeningsSheet;
import org.castella.mappers.robot.StrImporter;
import org.castella.mappers.table.TableImporter;
import org.castella.mappers.workbook.WorkbookAnnotator;

/** The rules, readers and writers that a run uses. */
public record Toolkit(Checker checker, List<Importer> importers, List<Annotator> annotators) {
    private static final TableImporter TABLES = ProgramTables.importer(new OpeningsSheet());

    /** The first importer that accepts a file reads it; tables come last, since almost any text may be one. */
    public static final Toolkit STANDARD = new Toolkit(
            Checker.STANDARD,
            List.of(new IfcImporter(), new StrImporter(), TABLES),
            List.of(new IfcAnnotator(), new WorkbookAnnotator()));

    Optional<Importer> importerOf(InputFile file) {
        return importers.stream().filter(importer -> importer.accepts(file)).findFirst();
    }
}
