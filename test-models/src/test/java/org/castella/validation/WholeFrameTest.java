package org.castella.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.mechanics.solver.Vectors;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.result.MemberResult;
import org.castella.engine.rules.analysis.AnalysisOptions;
import org.castella.engine.tasks.check.Checker;
import org.castella.engine.tasks.load.Pipeline;
import org.castella.engine.tasks.submodel.Submodel;
import org.castella.mappers.table.Row;
import org.castella.plugin.job.Job;
import org.castella.plugin.job.Sources;
import org.castella.testing.Cli;
import org.castella.testing.Outside;
import org.junit.jupiter.api.Tag;

@Tag("slow")
class WholeFrameTest extends Study {
    private static final double POUND = 4.4482216;
    private static final double POUND_INCH = POUND * 25.4;

    @Override
    protected String title() {
        return "Whole frames";
    }

    @Override
    protected String method() {
        return """
            **The portal** is buildingSMART's example of a structural curve member, which stores another program's results. \
            Castella analyses it from its loads alone, in first order. Its thrust and base moments depend on the shear area, which the file does not give. \
            Castella takes the web's area; the last rows repeat the analysis with 5/6 of the whole area, a rectangle's value, to show that this is the whole difference.

            **The hall** is the example `hall`. Its rafters enter the frame condensed; the same frame is then analysed with each rafter's Vierendeel model \
            spelt out bar by bar, as `castella submodel` writes it, which is without the temperature cases. Differences are a share of the largest such force in the frame, over every column and combination. \
            Last, the hall is checked from its project file and from the workbook of the example `hall-robot`, which holds the same forces at 11 points of each bar. \
            Both comparisons are between two of Castella's own routes.""";
    }

    @Override
    protected List<Row> rows() {
        return Stream.of(portal(), speltOut(), workbook()).flatMap(List::stream).toList();
    }

    private static List<Row> portal() {
        Model model = Sources.read(List.of(Outside.shared("files/ifc/bsi_curve_member_ifc4.ifc")))
                .model(new Problems());
        List<ForceDiagram> members = characteristic(model);
        List<ForceDiagram> stiffer = characteristic(model.withStructure(model.structure()
                .withBars(model.structure().bars().values().stream()
                        .map(WholeFrameTest::withRectanglesShearArea)
                        .toList())));
        InternalForces left = members.get(2).after(0);
        InternalForces right = members.get(2).before(members.get(2).length());
        return List.of(
                Row.near("Portal's beam: compression, lbf", 1422.7, -left.n() / POUND, 2)
                        .missed(
                                1383,
                                "The stored results fit a shear area of 5/6 A, 2.4 times the web's, which an I-section does not have."),
                Row.near("Portal's beam: shear at the left, lbf", 2278.5, left.vz() / POUND, 2),
                Row.near("Portal's beam: shear at the right, lbf", 7321.5, -right.vz() / POUND, 2),
                Row.near("Portal's beam: hogging at the left, kip·in", 104.03, -left.my() / POUND_INCH / 1e3, 2),
                Row.near("Portal's beam: hogging at the right, kip·in", 127.35, -right.my() / POUND_INCH / 1e3, 2),
                Row.near(
                        "With 5/6 A in shear: compression, lbf",
                        1422.7,
                        -stiffer.get(2).after(0).n() / POUND,
                        2),
                Row.near(
                        "With 5/6 A in shear: left base moment, kip·in",
                        66.69,
                        Math.abs(stiffer.get(0).after(0).my()) / POUND_INCH / 1e3,
                        2),
                Row.near(
                        "With 5/6 A in shear: right base moment, kip·in",
                        43.38,
                        Math.abs(stiffer.get(1).after(0).my()) / POUND_INCH / 1e3,
                        2));
    }

    private static List<ForceDiagram> characteristic(Model model) {
        return Pipeline.load(model, Pipeline.Analysis.ALWAYS, new Problems()).members().stream()
                .map(member -> member.loadings().stream()
                        .filter(loading -> loading.limitState() == LimitState.SLS)
                        .findFirst()
                        .orElseThrow()
                        .diagram())
                .toList();
    }

    private static Bar withRectanglesShearArea(Bar bar) {
        SectionProperties p = bar.section().properties();
        return bar.withSection(
                new OtherSection(
                        "given",
                        new SectionProperties(p.area(), p.iy(), p.iz(), p.it(), 0, 0, 0, 0, 0, 0, 5 * p.area() / 6)),
                bar.material());
    }

    private static List<Row> speltOut() {
        Settings plain = Settings.USUAL
                .with(AnalysisOptions.ORDER, AnalysisOptions.Order.FIRST_ORDER)
                .with(AnalysisOptions.IMPERFECTIONS, AnalysisOptions.Imperfections.NONE);
        Model hall =
                Sources.read(List.of(Cli.example("hall"))).model(new Problems()).withSettings(plain);
        Structure s = hall.structure();
        List<Load> loads = s.loads().stream()
                .filter(load -> !(load instanceof Load.Temperature))
                .toList();
        LoadedModel condensed = Pipeline.load(hall.withStructure(
                new Structure(s.plane(), s.nodes(), s.bars(), s.supports(), s.cases(), loads, s.combinations())));
        Structure bars = Submodel.inFrame(Checker.STANDARD.describe(condensed, condensed.members()), condensed)
                .structure();
        LoadedModel spelt = Pipeline.load(Model.of(bars, Map.of()).withSettings(plain));
        List<Row> rows = new ArrayList<>();
        for (Component force : List.of(Component.N, Component.VZ, Component.MY)) {
            double[] ours = columnForces(condensed, force);
            double[] gap = columnForces(spelt, force);
            assertThat(gap).hasSameSizeAs(ours).isNotEmpty();
            Vectors.add(gap, -1, ours);
            rows.add(Row.between(
                    "Hall, condensed against spelt out: difference in "
                            + Map.of(Component.N, "N", Component.VZ, "V_z", Component.MY, "M_y")
                                    .get(force) + ", %",
                    100 * Vectors.largest(gap) / Vectors.largest(ours),
                    Double.NEGATIVE_INFINITY,
                    0.1));
        }
        return rows;
    }

    /** At both ends of the columns, which fixes the rafters' forces by statics. */
    private static double[] columnForces(LoadedModel model, Component force) {
        return model.members().stream()
                .filter(member -> member.member().name().matches("C\\d"))
                .flatMap(member -> member.loadings().stream())
                .flatMapToDouble(loading -> DoubleStream.of(
                        force.of(loading.at(0)),
                        force.of(loading.at(loading.diagram().length()))))
                .toArray();
    }

    private static List<Row> workbook() {
        Map<String, Double> own = utilisations("hall");
        Map<String, Double> imported = utilisations("hall-robot");
        assertThat(imported.keySet()).isEqualTo(own.keySet());
        double gap = own.entrySet().stream()
                .mapToDouble(check -> Math.abs(imported.getOrDefault(check.getKey(), 0.0) / check.getValue() - 1))
                .max()
                .orElseThrow();
        return List.of(Row.between(
                "Hall, workbook against project file: greatest difference in any member's utilisation for any check, %",
                100 * gap, Double.NEGATIVE_INFINITY, 1));
    }

    private static Map<String, Double> utilisations(String example) {
        Map<String, Double> worst = new TreeMap<>();
        for (MemberResult member : Job.of(List.of(Cli.example(example))).check().members()) {
            member.checks().stream()
                    .filter(check -> check.utilisation() > 0)
                    .forEach(check -> worst.merge(member.name() + " " + check.id(), check.utilisation(), Math::max));
        }
        return worst;
    }
}
