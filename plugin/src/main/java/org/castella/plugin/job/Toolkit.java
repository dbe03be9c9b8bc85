package org.castella.plugin.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.castella.api.spi.ExtraCheck;
import org.castella.api.spi.ForceImporter;
import org.castella.engine.rules.check.Rule;
import org.castella.engine.tasks.check.Checker;
import org.castella.mappers.Annotator;
import org.castella.mappers.Importer;
import org.castella.mappers.InputFile;
import org.castella.mappers.ifc.IfcAnnotator;
import org.castella.mappers.ifc.IfcImporter;
import org.castella.mappers.programs.ProgramTables;
import org.castella.mappers.project.sheet.OpeningsSheet;
import org.castella.mappers.robot.StrImporter;
import org.castella.mappers.submodel.schedule.ScheduleReader;
import org.castella.mappers.table.TableImporter;
import org.castella.mappers.workbook.WorkbookAnnotator;
import org.castella.plugin.extension.ExtensionImporter;
import org.castella.plugin.extension.ExtensionRule;

/** The rules, readers and writers that a run uses. */
public record Toolkit(Checker checker, List<Importer> importers, List<Annotator> annotators) {
    private static final TableImporter TABLES = ProgramTables.importer(new OpeningsSheet(), new ScheduleReader());

    /** Castella's own, and the extensions on the class path. */
    public static final Toolkit STANDARD =
            of(ServiceLoader.load(ForceImporter.class), ServiceLoader.load(ExtraCheck.class));

    /** The first importer that accepts a file reads it; tables come last, since almost any text may be one. */
    public static Toolkit of(Iterable<ForceImporter> moreImporters, Iterable<ExtraCheck> moreChecks) {
        List<Importer> importers = new ArrayList<>();
        moreImporters.forEach(importer -> importers.add(new ExtensionImporter(importer)));
        importers.addAll(List.of(new IfcImporter(), new StrImporter(), TABLES));
        List<Rule> rules = new ArrayList<>(Checker.STANDARD.rules());
        moreChecks.forEach(check -> rules.add(new ExtensionRule(check)));
        return new Toolkit(new Checker(rules), importers, List.of(new IfcAnnotator(), new WorkbookAnnotator()));
    }

    Optional<Importer> importerOf(InputFile file) {
        return importers.stream().filter(importer -> importer.accepts(file)).findFirst();
    }
}
