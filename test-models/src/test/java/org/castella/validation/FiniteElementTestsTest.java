package org.castella.validation;

import java.util.ArrayList;
import java.util.List;
import org.castella.collapse.FeCase;
import org.castella.collapse.Figures;
import org.castella.collapse.PublishedCases;
import org.castella.mappers.table.Row;

/** The finite-element model against laboratory tests. */
class FiniteElementTestsTest extends Study {
    private static final List<Double> STUB_TESTS = List.of(1327.7, 1272.7, 1474.2, 1440.8);

    @Override
    protected String title() {
        return "Finite elements against laboratory tests";
    }

    @Override
    protected String method() {
        return """
            The collapse loads of `verify`, with its default mesh and imperfections, as `test-models/run collapse.RunStudies` stores them.
            The four stub columns are those of Ranisavljević (2023), with their measured dimensions and strengths, a root
            radius of 15 mm and ends that are fixed out of the web's plane; two openings are taken to lie 120 mm apart. The two beams are those that
            Ćorić (1982) loaded to collapse: 2.3 m between forks, with a central load on 50 mm of the top flange.""";
    }

    @Override
    protected List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < STUB_TESTS.size(); i++) {
            rows.add(row("Stub column ", PublishedCases.stubColumns().get(i), STUB_TESTS.get(i), 6));
        }
        rows.add(row("Beam ", PublishedCases.slenderWebs().get(0), 36, 15));
        rows.add(
                row("Beam ", PublishedCases.slenderWebs().get(1), 94, 15)
                        .missed(
                                115.9,
                                "Unsafe. The beam is sensitive to its imperfections, whose measured values we lack: twice the default ones (a bow of 15 mm) give 94.1 kN. "
                                        + "The fine mesh gives 116.6 kN and residual stresses 124.6 kN, so neither is the cause."));
        return rows;
    }

    private static Row row(String kind, FeCase subject, double test, double percent) {
        return Row.near(
                kind + subject.name() + ", kN", test, Figures.stored(subject).collapse(), percent);
    }
}
