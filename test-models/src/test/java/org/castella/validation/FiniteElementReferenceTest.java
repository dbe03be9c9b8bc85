package org.castella.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.castella.collapse.FeCase;
import org.castella.collapse.Figures;
import org.castella.collapse.PublishedCases;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.tasks.verify.Verification;
import org.castella.engine.tasks.verify.mesh.MeshDensity;
import org.castella.mappers.table.Row;

/** The finite-element model against other models of the same beams, and against itself on other meshes. */
class FiniteElementReferenceTest extends Study {
    private static final List<Double> COLLAPSES = List.of(94.7, 128.0, 65.2);
    private static final List<Double> CRITICAL = List.of(179.0, 199.1, 292.0);
    private static final List<Double> DEFLECTIONS = List.of(21.08, 23.75, 9.02, 9.22, 6.49);
    private static final List<Double> MOMENTS = List.of(104.1, 109.3);

    @Override
    protected String title() {
        return "Finite elements against other continuum models";
    }

    @Override
    protected String method() {
        return """
            The references were computed for this project and are not published: deflections by plane-stress elements;
            collapse and buckling by a separately written CalculiX model of quadratic wedges, which shares the solver with
            `verify` but not its mesh, loading or steel. The beams are simply supported, of f_y 355 MPa, under a uniform load
            on the top flange, which is held sideways except between forks. Our figures are stored by `test-models/run collapse.RunStudies`.""";
    }

    @Override
    protected List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < COLLAPSES.size(); i++) {
            FeCase beam = PublishedCases.collapses().get(i);
            rows.add(Row.near(
                    "Collapse, " + words(beam) + ", kN/m",
                    COLLAPSES.get(i),
                    Figures.stored(beam).collapse(),
                    10));
            rows.add(Row.near(
                    "Elastic buckling, " + words(beam) + ", kN/m",
                    CRITICAL.get(i),
                    Figures.stored(beam).critical(),
                    5));
        }
        for (int i = 0; i < DEFLECTIONS.size(); i++) {
            FeCase beam = PublishedCases.deflections().get(i);
            rows.add(Row.near(
                    "Deflection under 10 kN/m, " + words(beam) + ", mm",
                    DEFLECTIONS.get(i),
                    10 * Figures.stored(beam).deflection(),
                    3));
        }
        for (int i = 0; i < MOMENTS.size(); i++) {
            FeCase beam = PublishedCases.lateralBuckling().get(i);
            rows.add(Row.near(
                    "M_cr between forks, " + words(beam) + ", kNm",
                    MOMENTS.get(i),
                    Figures.stored(beam).critical() * Math.pow(beam.member().length() / 1000, 2) / 8,
                    5));
        }
        return rows;
    }

    @Override
    protected String appendix(Path images) {
        StringBuilder table = new StringBuilder(
                "Collapse load in kN/m on each mesh, with the solver's processor time (one core of an Intel Xeon server):\n\n| Beam | coarse | normal | fine |\n|---|---|---|---|\n");
        for (FeCase beam : PublishedCases.collapses()) {
            table.append("| ").append(words(beam)).append(" |");
            for (MeshDensity density : MeshDensity.values()) {
                Figures figures = Figures.stored(beam.with(new Verification.Options(density, false, false)));
                table.append(' ')
                        .append(Numbers.fixed(figures.collapse(), 1))
                        .append(" (")
                        .append(Numbers.fixed(figures.seconds(), 0))
                        .append(" s) |");
            }
            table.append('\n');
        }
        return table.toString();
    }

    private static String words(FeCase beam) {
        return Numbers.text(beam.member().length() / 1000) + " m with " + beam.description();
    }
}
