package org.castella.mappers.programs;

import java.util.ArrayList;
import java.util.List;
import org.castella.mappers.plain.PlainTable;
import org.castella.mappers.robot.RobotTables;
import org.castella.mappers.saf.SafTables;
import org.castella.mappers.sap.SapTables;
import org.castella.mappers.table.TableImporter;
import org.castella.mappers.table.TableMapper;

/** Lists the mappers of the analysis programs' tables. {@link TableMapper} tells how to add one. */
public final class ProgramTables {
    private ProgramTables() {}

    /** Reads the programs' tables, then those of the further mappers. */
    public static TableImporter importer(TableMapper... further) {
        List<TableMapper> all =
                new ArrayList<>(List.of(new RobotTables(), new PlainTable(), new SapTables(), new SafTables()));
        all.addAll(List.of(further));
        return new TableImporter(all);
    }
}
