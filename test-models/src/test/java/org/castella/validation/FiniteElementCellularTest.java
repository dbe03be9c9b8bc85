package org.castella.validation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.collapse.CellularCases;
import org.castella.collapse.Figures;
import org.castella.engine.base.trace.Numbers;
import org.castella.mappers.table.Row;

/** The finite-element model against a published finite-element study of cellular beams. */
class FiniteElementCellularTest extends Study {
    @Override
    protected String title() {
        return "Finite elements against published cellular beams";
    }

    @Override
    protected String method() {
        return """
            Twenty of the cellular beams published at github.com/Sinasrfz/Cellular-Beam-Inverse-Design-GUI, drawn with a fixed
            seed from those within the standard's limits, from each governing formula in turn. The ratio is the collapse load
            of `verify` over the published one. The source gives neither its imperfections nor its steel's hardening; ours are
            the defaults, with f_u = 1.1 f_y. The bounds are our own. Our figures are stored by `test-models/run collapse.RunStudies`.""";
    }

    @Override
    protected List<Row> rows() throws IOException {
        double[] ratios = CellularCases.drawn().stream()
                .mapToDouble(drawn -> Figures.stored(drawn.beam()).collapse() / drawn.published())
                .toArray();
        double mean = Arrays.stream(ratios).average().orElseThrow();
        double deviation = Math.sqrt(
                Arrays.stream(ratios).map(ratio -> Math.pow(ratio - mean, 2)).sum() / (ratios.length - 1));
        return List.of(
                Row.between("Mean ratio", mean, 0.9, 1.1),
                Row.between("Standard deviation", deviation, Double.NEGATIVE_INFINITY, 0.15));
    }

    @Override
    protected String appendix(Path images) throws IOException {
        StringBuilder table = new StringBuilder(
                "| Row | The standard's governing formula | Ours, kN/m | The path ended at | Ours / published | Ours / the standard |\n|---|---|---|---|---|---|\n");
        for (CellularCases.Drawn drawn : CellularCases.drawn()) {
            Figures figures = Figures.stored(drawn.beam());
            table.append(Stream.of(
                            drawn.beam().name().replace("cellular-", ""),
                            drawn.beam().description(),
                            Numbers.fixed(figures.collapse(), 1),
                            figures.ending(),
                            Numbers.fixed(figures.collapse() / drawn.published(), 2),
                            Numbers.fixed(figures.collapse() / drawn.standard(), 2))
                    .collect(Collectors.joining(" | ", "| ", " |\n")));
        }
        return table
                + "\nRow 2665 has openings of 0.77 h on a span of 29 h. There the published load is far below both the standard's and ours; the cause is unknown.\n";
    }
}
