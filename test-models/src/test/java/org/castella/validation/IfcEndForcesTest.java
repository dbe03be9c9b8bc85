package org.castella.validation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.tasks.load.Pipeline;
import org.castella.mappers.InputFile;
import org.castella.mappers.ifc.IfcImporter;
import org.castella.mappers.table.Row;
import org.castella.testing.Outside;

/** buildingSMART's example of analysis results, against statics. */
class IfcEndForcesTest extends Study {
    private static final double INCH = 25.4;
    private static final double POUND_INCH = 4.44822162 * INCH;

    @Override
    protected String title() {
        return "Results read from IFC";
    }

    @Override
    protected String method() {
        return """
                buildingSMART's structural curve member example, in IFC4 and in IFC4X3, is a fixed portal frame. Its beam spans 192 in \
                and carries 100 lbf/in on its second half. The file gives only the forces on the members' ends, in inches and pounds, \
                and calls them global though they are local. The references are the file's own end values, and at 96 in \
                -104,030.36 + 96 × 2,278.522 by statics. Sagging and tension are positive.""";
    }

    @Override
    protected List<Row> rows() throws IOException {
        List<Row> rows = new ArrayList<>();
        for (String schema : List.of("IFC4", "IFC4X3")) {
            Path file = Outside.shared("files/ifc/bsi_curve_member_" + schema.toLowerCase(Locale.ROOT) + ".ifc");
            List<LoadedMember> members = Pipeline.load(
                            new IfcImporter().read(List.of(InputFile.of(file)), new Problems()))
                    .members();
            Loading beam = members.get(2).loadings().get(0);
            rows.add(Row.near(
                    schema + ": moment at the start, lbf·in",
                    -104_030.36,
                    beam.at(0).my() / POUND_INCH,
                    0.001));
            rows.add(Row.near(
                    schema + ": moment at 96 in, lbf·in",
                    114_707.77,
                    beam.at(96 * INCH).my() / POUND_INCH,
                    0.001));
            rows.add(Row.near(
                    schema + ": moment at the end, lbf·in",
                    -127_353.86,
                    beam.at(192 * INCH).my() / POUND_INCH,
                    0.001));
            rows.add(Row.near(
                    schema + ": axial force in the second column, lbf",
                    -7321.47,
                    members.get(1).loadings().get(0).at(0).n() * INCH / POUND_INCH,
                    0.001));
        }
        return rows;
    }
}
